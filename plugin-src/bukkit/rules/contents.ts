import { World } from "java:org.bukkit";
import { Block } from "java:org.bukkit.block";
import { Entity } from "java:org.bukkit.entity";
import type { Bounds } from "../../core/border/bounds.ts";
import { type Environment, worldNameOf } from "../../core/realm/realm.ts";
import type { StoredContents, Thing, WorldContents } from "../../core/rules/ports.ts";
import { readContents } from "../../storage/contents/stored-contents.ts";
import type { Host } from "../host.ts";

const DIMENSION_FOLDERS: Readonly<Record<Environment, string>> = { normal: "", nether: "DIM-1", the_end: "DIM1" };

export class BukkitWorldContents implements WorldContents {
  constructor(private readonly host: Host) {}

  isChunkLoaded(realmId: string, chunkX: number, chunkZ: number): boolean {
    return this.world(realmId).isChunkLoaded(chunkX, chunkZ);
  }

  blockTypeAt(realmId: string, x: number, y: number, z: number): string {
    return this.world(realmId).getBlockAt(x, y, z).getType().name();
  }

  entitiesIn(realmId: string): Thing[] {
    return [...this.world(realmId).getEntities()].map(entityThing);
  }

  readStored(
    realmId: string,
    environment: Environment,
    bounds: Bounds,
    kinds: readonly string[],
  ): Promise<StoredContents> {
    const folder = this.world(realmId).getWorldFolder().toPath().resolve(DIMENSION_FOLDERS[environment]);
    const wanted = [...kinds];
    return this.host.fileWorkers.run(() => readContents(folder, bounds, wanted));
  }

  private world(realmId: string): World {
    const world = this.host.server.getWorld(worldNameOf(realmId));
    if (world === null) throw new Error(`The realm ${realmId} is not loaded`);
    return world;
  }
}

export function entityThing(entity: Entity): Thing {
  const at = entity.getLocation();
  return { type: entity.getType().name(), x: at.getX(), y: at.getY(), z: at.getZ() };
}

export function blockThing(block: Block, type: string): Thing {
  return { type, x: block.getX(), y: block.getY(), z: block.getZ() };
}
