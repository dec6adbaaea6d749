import { Server, World } from "java:org.bukkit";
import type { RealmBlocks } from "../../core/presets/ports.ts";
import { worldNameOf } from "../../core/realm/realm.ts";
import { blockDataOf } from "./game-names.ts";

export class BukkitRealmBlocks implements RealmBlocks {
  constructor(private readonly server: Server) {}

  at(realmId: string, x: number, y: number, z: number): string {
    const material = this.worldOf(realmId).getBlockAt(x, y, z).getType();
    return material.isAir() ? "air" : material.name().toLowerCase();
  }

  set(realmId: string, x: number, y: number, z: number, block: string): void {
    this.worldOf(realmId).getBlockAt(x, y, z).setBlockData(blockDataOf(block), false);
  }

  highestAt(realmId: string, x: number, z: number): number {
    return this.worldOf(realmId).getHighestBlockYAt(x, z);
  }

  spawnHeight(realmId: string): number {
    return this.worldOf(realmId).getSpawnLocation().getBlockY();
  }

  private worldOf(realmId: string): World {
    const world = this.server.getWorld(worldNameOf(realmId));
    if (world === null) throw new Error(`The realm ${realmId} is not loaded`);
    return world;
  }
}
