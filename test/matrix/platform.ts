import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync, gzipSync } from "node:zlib";
import nbt, { type NBT } from "prismarine-nbt";

/** Far from the origin and unequal, so that a border with a lost or swapped coordinate shows. */
export const SPAWN = { x: 1000, y: 64, z: -504 };
/** That of 1.16.3, so that every server may load it. */
const DATA_VERSION = nbt.int(2580);
const SECTOR = 4096;
const ZLIB = 2;

/** Writes a world of one chunk, with stone up to the feet of a player at `SPAWN`. A nether's is in `DIM-1`. */
export function writePlatform(folder: string, dimension = ""): void {
  const [chunkX, chunkZ] = [SPAWN.x >> 4, SPAWN.z >> 4];
  const spawn = { SpawnX: nbt.int(SPAWN.x), SpawnY: nbt.int(SPAWN.y), SpawnZ: nbt.int(SPAWN.z) };
  const section = {
    Y: nbt.byte(SPAWN.y / 16 - 1),
    Palette: nbt.list(nbt.comp([{ Name: nbt.string("minecraft:stone") }])),
    BlockStates: { type: "longArray", value: Array.from({ length: 256 }, () => [0, 0]) },
  };
  const position = { xPos: nbt.int(chunkX), zPos: nbt.int(chunkZ) };
  const level = { ...position, Status: nbt.string("full"), Sections: nbt.list(nbt.comp([section])) };
  const chunk = deflateSync(encode({ DataVersion: DATA_VERSION, Level: nbt.comp(level) }));

  const region = Buffer.alloc(3 * SECTOR);
  region.writeUInt32BE((2 << 8) | 1, 4 * ((chunkX & 31) + 32 * (chunkZ & 31)));
  region.writeUInt32BE(chunk.length + 1, 2 * SECTOR);
  region.set([ZLIB, ...chunk], 2 * SECTOR + 4);
  mkdirSync(join(folder, dimension, "region"), { recursive: true });
  writeFileSync(join(folder, dimension, "region", `r.${chunkX >> 5}.${chunkZ >> 5}.mca`), region);
  const data = nbt.comp({ DataVersion: DATA_VERSION, initialized: nbt.byte(1), ...spawn });
  writeFileSync(join(folder, "level.dat"), gzipSync(encode({ Data: data })));
}

function encode(tags: object): Buffer {
  return nbt.writeUncompressed(nbt.comp(tags, "") as NBT);
}
