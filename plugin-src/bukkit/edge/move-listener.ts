import { EventHandler, EventPriority, Listener } from "java:org.bukkit.event";
import { PlayerMoveEvent, PlayerTeleportEvent } from "java:org.bukkit.event.player";
import { VehicleMoveEvent } from "java:org.bukkit.event.vehicle";
import type { Edge } from "../../core/edge/edge.ts";
import { idOf } from "../rules/rules-listener.ts";
import { isOutside } from "./places.ts";
import type { Returns } from "./returns.ts";

/** Each handler first asks only whether the destination is outside, since every step on the server comes here. */
export class MoveListener implements Listener {
  constructor(
    private readonly edge: Edge,
    private readonly returns: Returns,
  ) {}

  @EventHandler({ priority: EventPriority.HIGH, ignoreCancelled: true })
  onMove(event: PlayerMoveEvent): void {
    if (!isOutside(this.edge, event.getTo())) return;
    const player = event.getPlayer();
    if (!this.edge.refusesMove(idOf(player))) return;
    const from = event.getFrom();
    // A cancel would put the player back, but leave their vehicle where it is.
    if (isOutside(this.edge, from)) this.returns.bringBack(player);
    else if (player.isInsideVehicle()) this.returns.put(player, from);
    else event.setCancelled(true);
  }

  /** Pearls, chorus fruit, gateways, dismounts and commands. Whoever arrives outside from another world is fetched. */
  @EventHandler({ priority: EventPriority.HIGHEST, ignoreCancelled: true })
  onTeleport(event: PlayerTeleportEvent): void {
    const [from, to] = [event.getFrom(), event.getTo()];
    if (!isOutside(this.edge, to) || to?.getWorld() !== from.getWorld() || isOutside(this.edge, from)) return;
    if (this.edge.refusesMove(idOf(event.getPlayer()))) event.setCancelled(true);
  }

  /** It comes after the move, and cannot be cancelled. */
  @EventHandler
  onVehicleMove(event: VehicleMoveEvent): void {
    const from = event.getFrom();
    if (isOutside(this.edge, event.getTo()) && !isOutside(this.edge, from))
      this.returns.turnBack(event.getVehicle(), from);
  }
}
