import { ByteBuffer, ByteOrder } from "java:java.nio";
import { CompoundBinaryTag, ListBinaryTag } from "java:net.kyori.adventure.nbt";
import { blockKind } from "../../core/rules/limits/kinds.ts";
import type { Thing } from "../../core/rules/ports.ts";

const SECTION_VOLUME = 4096;
const FEWEST_BITS = 4;
const FIRST_WITH_PALETTES = 1451;
/** From here on, no index is split between two longs. */
const FIRST_PADDED = 2529;

/** The blocks of some kinds in a stored chunk of any version. A section whose palette has none is not unpacked. */
export function blocksIn(chunk: CompoundBinaryTag, kinds: readonly string[]): Thing[] {
  const version = chunk.getInt("DataVersion");
  const isOld = chunk.get("Level") !== null;
  const level = isOld ? chunk.getCompound("Level") : chunk;
  if (version < FIRST_WITH_PALETTES) return blockEntitiesIn(level, kinds);

  const [originX, originZ] = [level.getInt("xPos") * 16, level.getInt("zPos") * 16];
  const found: Thing[] = [];
  for (const section of compoundsOf(level.getList(isOld ? "Sections" : "sections"))) {
    const states = isOld ? section : section.getCompound("block_states");
    const palette = compoundsOf(states.getList(isOld ? "Palette" : "palette")).map((state) => state.getString("Name"));
    const isWanted = palette.map((name) => kinds.includes(blockKind(name)));
    if (!isWanted.includes(true)) continue;
    const indexAt = unpacker(states, isOld ? "BlockStates" : "data", palette.length, version >= FIRST_PADDED);
    const originY = section.getByte("Y") * 16;
    for (let at = 0; at < SECTION_VOLUME; at++) {
      const index = indexAt(at);
      if (index >= palette.length || !isWanted[index]) continue;
      found.push({
        type: palette[index],
        x: originX + (at & 15),
        y: originY + (at >> 8),
        z: originZ + ((at >> 4) & 15),
      });
    }
  }
  return found;
}

export function compoundsOf(list: ListBinaryTag): CompoundBinaryTag[] {
  return Array.from({ length: list.size() }, (_, index) => list.getCompound(index));
}

/** Before 1.13 blocks were numbers, and only those with a block entity are named. */
function blockEntitiesIn(level: CompoundBinaryTag, kinds: readonly string[]): Thing[] {
  return compoundsOf(level.getList("TileEntities"))
    .map((tag): Thing => {
      const type = tag.getString("id").replace(/mob_?spawner/i, "spawner");
      return { type, x: tag.getInt("x"), y: tag.getInt("y"), z: tag.getInt("z") };
    })
    .filter(({ type }) => kinds.includes(blockKind(type)));
}

function unpacker(
  states: CompoundBinaryTag,
  key: string,
  paletteSize: number,
  isPadded: boolean,
): (at: number) => number {
  if (paletteSize === 1) return () => 0;
  const longs = states.getLongArray(key);
  const bits = Math.max(FEWEST_BITS, 32 - Math.clz32(paletteSize - 1));
  const perLong = Math.floor(64 / bits);
  // In this order the longs are one run of bits, from which any index is a single read.
  const run = ByteBuffer.allocate(longs.length * 8 + 4).order(ByteOrder.LITTLE_ENDIAN);
  run.asLongBuffer().put(longs);
  return (at) => {
    const bit = isPadded ? Math.floor(at / perLong) * 64 + (at % perLong) * bits : at * bits;
    return (run.getInt(bit >> 3) >>> (bit & 7)) & ((1 << bits) - 1);
  };
}
