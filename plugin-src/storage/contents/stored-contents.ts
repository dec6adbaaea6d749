import { Path } from "java:java.nio.file";
import { CompoundBinaryTag, ListBinaryTag } from "java:net.kyori.adventure.nbt";
import type { Bounds } from "../../core/border/bounds.ts";
import type { StoredContents, Thing } from "../../core/rules/ports.ts";
import { forEachStoredChunk } from "../anvil/stored-chunks.ts";
import { blocksIn, compoundsOf } from "./chunk-blocks.ts";

/** `folder` is the dimension's, which holds `region`. It blocks, so call it on a worker. */
export function readContents(folder: Path, bounds: Bounds, kinds: readonly string[]): StoredContents {
  const blocks: Thing[] = [];
  const entities: Thing[] = [];
  const isWanted = (x: number, z: number): boolean =>
    x * 16 < bounds.maxX && (x + 1) * 16 > bounds.minX && z * 16 < bounds.maxZ && (z + 1) * 16 > bounds.minZ;
  const damagedLand = forEachStoredChunk(folder.resolve("region"), isWanted, (chunk) => {
    for (const block of blocksIn(chunk, kinds)) blocks.push(block);
    // Before 1.17, entities were kept with the land.
    entities.push(...entitiesIn(chunk.getCompound("Level").getList("Entities")));
  });
  const damagedEntities = forEachStoredChunk(folder.resolve("entities"), isWanted, (chunk) => {
    entities.push(...entitiesIn(chunk.getList("Entities")));
  });
  return { blocks, entities, unreadableChunks: damagedLand + damagedEntities };
}

function entitiesIn(list: ListBinaryTag): Thing[] {
  return compoundsOf(list).flatMap((tag) => [thingOf(tag), ...entitiesIn(tag.getList("Passengers"))]);
}

function thingOf(entity: CompoundBinaryTag): Thing {
  const at = entity.getList("Pos");
  const coordinate = (index: number): number => (index < at.size() ? at.getDouble(index) : 0);
  return { type: entity.getString("id"), x: coordinate(0), y: coordinate(1), z: coordinate(2) };
}
