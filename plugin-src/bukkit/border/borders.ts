import { UUID } from "java:java.util";
import { Server, WorldBorder } from "java:org.bukkit";
import type { BorderPorts, BorderStore, Position } from "../../core/border/ports.ts";
import { worldNameOf } from "../../core/realm/realm.ts";

/** The game's default, which is 60,000,000 on older versions. */
const FULL_SIZE = 59_999_968;

export class BukkitBorders implements BorderPorts {
  constructor(
    private readonly server: Server,
    readonly store: BorderStore,
  ) {}

  clearWorldBorder(realmId: string): void {
    const border = this.borderOf(realmId);
    border?.reset();
    border?.setDamageAmount(0);
  }

  isWorldBorderClear(realmId: string): boolean {
    const border = this.borderOf(realmId);
    if (border === undefined) return true;
    const centre = border.getCenter();
    return border.getSize() >= FULL_SIZE && centre.getX() === 0 && centre.getZ() === 0;
  }

  mainWorldBorder(): string {
    const border = this.server.getWorlds().get(0).getWorldBorder();
    const centre = border.getCenter();
    return [
      centre.getX(),
      centre.getZ(),
      border.getSize(),
      border.getWarningDistance(),
      border.getWarningTime(),
    ].join();
  }

  positionOf(playerId: string): Position | undefined {
    const player = this.server.getPlayer(UUID.fromString(playerId));
    if (player === null || player.isDead()) return undefined;
    const location = player.getLocation();
    return { x: location.getX(), z: location.getZ() };
  }

  hurt(playerId: string, damage: number): void {
    this.server.getPlayer(UUID.fromString(playerId))?.damage(damage);
  }

  private borderOf(realmId: string): WorldBorder | undefined {
    return this.server.getWorld(worldNameOf(realmId))?.getWorldBorder();
  }
}
