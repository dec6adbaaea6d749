import { chmodSync, cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, inflateSync } from "node:zlib";
import { parseUncompressed, simplify } from "prismarine-nbt";
import { packageRoot } from "../../codegen/paths.ts";

const SECTOR = 4096;
const SAMPLES = join(packageRoot(), "..", "shared", "worlds");

export const lacksSamples = !existsSync(SAMPLES) && process.env.REALM_REQUIRE_ALL !== "1";

/** Copies a folder of real world data, and makes the copy writable. */
export function copySample(path: string, target: string): void {
  cpSync(join(SAMPLES, path), target, { recursive: true });
  for (const entry of ["", ...readdirSync(target, { recursive: true, encoding: "utf8" })]) {
    chmodSync(join(target, entry), 0o755);
  }
}

export function readLevel(world: string) {
  return simplify(parseUncompressed(gunzipSync(readFileSync(join(world, "level.dat"))))).Data;
}

/** Reads exactly as many bytes as the chunk's header states, so a length that is one short fails. */
export function readChunk(world: string, x: number, z: number) {
  const file = readFileSync(join(world, "region", `r.${x >> 5}.${z >> 5}.mca`));
  if (file.length % SECTOR !== 0) throw new Error("The region file is not a whole number of sectors.");
  const start = file.readUIntBE(((z & 31) * 32 + (x & 31)) * 4, 3) * SECTOR;
  return simplify(parseUncompressed(inflateSync(file.subarray(start + 5, start + 4 + file.readUInt32BE(start)))));
}

/** The first chunk that a region file holds. */
export function firstChunk(world: string): { x: number; z: number } {
  const [name] = readdirSync(join(world, "region"));
  const [regionX, regionZ] = name.split(".").slice(1, 3).map(Number);
  const file = readFileSync(join(world, "region", name));
  const slot = [...Array(1024).keys()].find((index) => file.readUInt32BE(index * 4) !== 0)!;
  return { x: regionX * 32 + (slot % 32), z: regionZ * 32 + (slot >> 5) };
}
