import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { constants, deflateSync, gunzipSync, gzipSync, inflateSync } from "node:zlib";
import nbt from "prismarine-nbt";

export const SECTOR = 4096;
export type Files = Record<string, Buffer | string>;

export function levelDat(dataVersion = 2586, more = {}) {
  const data = {
    DataVersion: nbt.int(dataVersion),
    SpawnX: nbt.int(8),
    SpawnY: nbt.int(64),
    SpawnZ: nbt.int(8),
    ...more,
  };
  return gzipSync(nbt.writeUncompressed(nbt.comp({ Data: nbt.comp(data) }, "")));
}

export function chunkNbt(x: number, z: number, dataVersion = 2586, filling = Buffer.from("some blocks")) {
  const blocks = { type: "byteArray", value: [...new Int8Array(filling)] };
  const level = nbt.comp({ xPos: nbt.int(x), zPos: nbt.int(z), Blocks: blocks });
  return nbt.writeUncompressed(nbt.comp({ Level: level, DataVersion: nbt.int(dataVersion) }, ""));
}

export function region(...chunks: { x: number; z: number; kind?: number; bytes?: Buffer }[]) {
  const header = Buffer.alloc(2 * SECTOR);
  let next = 2;
  const bodies = chunks.map(({ x, z, kind = 2, bytes = deflateSync(chunkNbt(x, z)) }) => {
    const sectors = Math.ceil((bytes.length + 5) / SECTOR);
    const body = Buffer.alloc(sectors * SECTOR);
    body.writeUInt32BE(bytes.length + 1);
    body[4] = kind;
    bytes.copy(body, 5);
    header.writeUInt32BE(next * 256 + Math.min(sectors, 255), ((z & 31) * 32 + (x & 31)) * 4);
    next += sectors;
    return body;
  });
  return Buffer.concat([header, ...bodies]);
}

export const world = (more: Files = {}): Files => ({
  "level.dat": levelDat(),
  "region/r.0.0.mca": region({ x: 0, z: 0 }, { x: 1, z: 0 }),
  ...more,
});

export const renamed = (files: Files, rename: (path: string) => string): Files =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [rename(path), content]));

export const inside = (folder: string, files: Files) => renamed(files, (path) => `${folder}/${path}`);

export function patched(bytes: Buffer | string, change: (copy: Buffer) => unknown) {
  const copy = Buffer.from(bytes);
  change(copy);
  return copy;
}

export function writeFiles(folder: string, files: Files) {
  mkdirSync(folder, { recursive: true });
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

export function readFiles(folder: string): Record<string, Buffer> {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name)).sort();
  return Object.fromEntries(paths.map((path) => [relative(folder, path).replaceAll("\\", "/"), readFileSync(path)]));
}

/** A second reader, to judge the plugin's by: each chunk's NBT under `folder x z`. It throws on any damage. */
export function chunksOf(files: Record<string, Buffer>) {
  const chunks = new Map<string, Buffer>();
  for (const [path, file] of Object.entries(files)) {
    const [, folder, regionX, regionZ] = /^(.*)\/r\.(-?\d+)\.(-?\d+)\.mca$/.exec(path) ?? [];
    if (folder === undefined || file.length === 0) continue;
    const used = new Set([0, 1]);
    for (let slot = 0; slot < 1024; slot++) {
      const [sector, count] = [file.readUIntBE(slot * 4, 3), file[slot * 4 + 3]];
      if (sector === 0 && count === 0) continue;
      for (let taken = sector; taken < sector + count; taken++) {
        if (used.size === used.add(taken).size) throw new Error("Two chunks share a sector");
      }
      const [x, z] = [Number(regionX) * 32 + (slot % 32), Number(regionZ) * 32 + (slot >> 5)];
      const start = sector * SECTOR;
      const end = start + 4 + file.readUInt32BE(start);
      if (end > file.length || (count < 255 && end > start + count * SECTOR)) throw new Error("A chunk is too long");
      const kind = file[start + 4];
      const packed = kind > 127 ? files[`${folder}/c.${x}.${z}.mcc`] : file.subarray(start + 5, end);
      const unpack = { 1: gunzipSync, 2: inflateSync, 3: (bytes: Buffer) => bytes }[kind & 127]!;
      chunks.set(`${folder} ${x} ${z}`, unpack(packed, { finishFlush: constants.Z_SYNC_FLUSH }));
    }
  }
  return chunks;
}

/** Whole numbers below a limit, the same for the same seed. */
export function seeded(seed: number) {
  return (limit: number) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}

export function noise(length: number, seed = 1) {
  const below = seeded(seed);
  return Buffer.from(Array.from({ length }, () => below(256)));
}
