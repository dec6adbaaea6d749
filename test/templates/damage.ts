import { deflateSync, gzipSync } from "node:zlib";
import nbt from "prismarine-nbt";
import { chunkNbt, chunksOf, levelDat, noise, region, SECTOR, seeded } from "./worlds.ts";
import { zip } from "./zips.ts";

const SEED = Number(process.env.REALM_DAMAGE_SEED ?? 1);
const COUNT = Number(process.env.REALM_DAMAGE_COUNT ?? 120);

const body = (x: number) => chunkNbt(x, 0, 2586, noise(2500 * (x + 1), x));
const REGION = region(
  { x: 0, z: 0, bytes: deflateSync(body(0)) },
  { x: 1, z: 0, kind: 1, bytes: gzipSync(body(1)) },
  { x: 2, z: 0, bytes: deflateSync(body(2)) },
);
const WORLD = { "level.dat": levelDat(), "region/r.0.0.mca": REGION };

/** A cut, a flipped bit, a random byte or a run of zeros, half of the time within the `tender` bytes. */
function damaged(bytes: Buffer, tender: readonly number[], below: (limit: number) => number) {
  const at = below(2) === 0 ? tender[below(tender.length)] : below(bytes.length);
  const copy = Buffer.from(bytes);
  const kind = below(6);
  if (kind === 0) return copy.subarray(0, at);
  if (kind === 1) copy.fill(0, at, Math.min(copy.length, at + 1 + below(600)));
  else if (kind === 2) copy[at] = below(256);
  else copy[at] ^= 1 << below(8);
  return copy;
}

const range = (from: number, count: number) => Array.from({ length: count }, (_, index) => from + index);

/** How many chunks the second reader finds whole, or 0 if any is damaged. */
function soundChunks(file: Buffer) {
  try {
    const chunks = [...chunksOf({ "region/r.0.0.mca": file }).values()];
    return chunks.map((chunk) => nbt.parseUncompressed(chunk)).length;
  } catch {
    return 0;
  }
}

export function damagedRegions() {
  const below = seeded(SEED);
  const tender = [...range(0, 16), ...[2, 3, 5].flatMap((sector) => range(sector * SECTOR, 8))];
  return range(0, COUNT).map((index) => {
    const file = damaged(REGION, tender, below);
    return {
      name: `damaged-region-${index}`,
      files: { ...WORLD, "region/r.0.0.mca": file },
      chunks: soundChunks(file),
    };
  });
}

export function damagedZips() {
  const below = seeded(SEED + 1);
  return range(0, COUNT).map((index) => {
    const whole = zip(WORLD, { zip64: index % 2 === 1 });
    const directory = whole.indexOf("PK\x01\x02");
    const tender = [...range(0, 40), ...range(directory, whole.length - directory)];
    return { name: `damaged-zip-${index}`, bytes: damaged(whole, tender, below) };
  });
}

export const UNDAMAGED_CHUNKS = chunksOf(WORLD);
