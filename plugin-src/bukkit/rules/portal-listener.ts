import { World } from "java:org.bukkit";
import { Player } from "java:org.bukkit.entity";
import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { EntityPortalEvent } from "java:org.bukkit.event.entity";
import { PlayerPortalEvent, PlayerTeleportEvent } from "java:org.bukkit.event.player";
import type { PortalKind } from "../../core/rules/portals.ts";
import { idOf, realmOf, RulesListener } from "./rules-listener.ts";

/** Late, so that a plugin which takes a portal over for its own teleport has cancelled the event by then. */
export class PortalListener extends RulesListener {
  /** Before the server looks for a portal on the other side, or builds one. */
  @EventHandler({ priority: EventPriority.HIGHEST, ignoreCancelled: true })
  onPortal(event: PlayerPortalEvent): void {
    this.guard(event, portalKindOf(event) ?? "nether");
  }

  /** A gateway raises only this one. */
  @EventHandler({ priority: EventPriority.HIGHEST, ignoreCancelled: true })
  onTeleport(event: PlayerTeleportEvent): void {
    const kind = portalKindOf(event);
    if (kind !== undefined) this.guard(event, kind);
  }

  @EventHandler({ priority: EventPriority.MONITOR, ignoreCancelled: true })
  onTeleported(event: PlayerTeleportEvent): void {
    if (portalKindOf(event) !== undefined && leavesRealm(event.getFrom().getWorld(), event.getTo()?.getWorld())) {
      this.rules.portals.playerLeft(idOf(event.getPlayer()));
    }
  }

  @EventHandler({ priority: EventPriority.HIGHEST, ignoreCancelled: true })
  onEntityPortal(event: EntityPortalEvent): void {
    if (!leavesRealm(event.getFrom().getWorld(), event.getTo()?.getWorld())) return;
    event.setCancelled(true);
    const riders = [...event.getEntity().getPassengers()].filter((rider) => rider instanceof Player);
    this.rules.portals.stoppedEntity(riders.map(idOf));
  }

  private guard(event: PlayerTeleportEvent, kind: PortalKind): void {
    if (!leavesRealm(event.getFrom().getWorld(), event.getTo()?.getWorld())) return;
    if (this.rules.portals.refusesPlayer(idOf(event.getPlayer()), kind)) event.setCancelled(true);
  }
}

function leavesRealm(from: World | null, to: World | null | undefined): boolean {
  return to !== from && realmOf(from) !== undefined;
}

function portalKindOf(event: PlayerTeleportEvent): PortalKind | undefined {
  const cause = event.getCause();
  if (cause === PlayerTeleportEvent.TeleportCause.NETHER_PORTAL) return "nether";
  const isEnd =
    cause === PlayerTeleportEvent.TeleportCause.END_PORTAL || cause === PlayerTeleportEvent.TeleportCause.END_GATEWAY;
  return isEnd ? "end" : undefined;
}
