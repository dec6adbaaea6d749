import { existsSync } from "node:fs";
import { join } from "node:path";
import nbt from "prismarine-nbt";
import { packageRoot } from "../../codegen/paths.ts";
import { type Files, inside, levelDat, readFiles, region, renamed } from "./worlds.ts";

export const SAMPLES = join(packageRoot(), "..", "shared", "worlds");
export const hasSamples = existsSync(SAMPLES);

/** A path below the samples, how its files become a template, and words that the template's entry must have. */
export type Sample = readonly [string, (files: Record<string, Buffer>) => Files | Buffer, RegExp];

const asTheyAre = (files: Files) => files;
const alone = (files: Record<string, Buffer>) => Object.values(files)[0];
/** With a spawn at these blocks, since the samples have no level.dat of their own. */
const around = (x: number, z: number) => (files: Files) => ({
  ...renamed(files, (path) => (path.includes("/") ? path : `region/${path}`)),
  "level.dat": levelDat(2586, { SpawnX: nbt.int(x), SpawnZ: nbt.int(z) }),
});
const withChunk = (files: Files) => ({ ...files, ...inside("region", { "r.0.0.mca": region({ x: 0, z: 0 }) }) });
const asLevel = (files: Record<string, Buffer>) => withChunk({ "level.dat": alone(files) });

export const SAMPLE_VERDICTS: Sample[] = [
  [
    "worlds/paper-1.20",
    asTheyAre,
    /\(Minecraft 1\.20, data version 3463; 6\.1 MB\): ready\. .* of its 650 chunks[^\n]*$/,
  ],
  [
    "worlds/bukkit-1.12.2",
    asTheyAre,
    /\(Minecraft 1\.12\.2, data version 1343; 4 MB\): ready\. .* of its 666 chunks[^\n]*$/,
  ],
  ["worlds/empty-1.19.2", asTheyAre, /data version 3120; .*: refused: it is empty: its region folder holds no chunks/],
  [
    "archives/JAVA_1_16_5.zip",
    alone,
    /\(Minecraft 1\.16\.5, data version 2586; 12\.4 MB\): ready\. .* of its 3105 chunks[^\n]*$/,
  ],
  ["level/1.16.5", withChunk, /\(Minecraft 1\.16\.5, data version 2586; .*ready/],
  ["level/1.18.2", withChunk, /\(Minecraft 1\.18\.2, data version 2975; .*ready/],
  ["level/1.19.4", withChunk, /\(Minecraft 1\.19\.4, data version 3337; .*ready/],
  ["level/1.20.2", withChunk, /refused: it is from a newer Minecraft .*1\.20\.2, data version 3578/],
  ["level/1.20.5", withChunk, /refused: it is from a newer Minecraft .*1\.20\.5, data version 3837/],
  ["region/1.16", around(100, -100), /ready\. .* of its 253 chunks[^\n]*$/],
  ["region/1.17.1", around(100, 100), /ready\. .* of its 144 chunks[^\n]*$/],
  ["region/1.16.5-small", around(64, -432), /ready\. A realm gets 1 of its 1 chunks[^\n]*$/],
  ["region/1.17.1-small", around(-1040, -672), /ready\. A realm gets 1 of its 1 chunks[^\n]*$/],
  ["region/1.18.1-small", around(304, -752), /ready\. A realm gets 1 of its 2 chunks[^\n]*$/],
  ["region/1.20.4-small", around(-1500, -1400), /refused: the chunk .* is from a newer Minecraft .*data version 3700/],
  ["nbt/bigtest.nbt", asLevel, /refused: level\.dat holds no world data/],
  ["nbt/bigtest-uncompressed.nbt", asLevel, /refused: level\.dat is not compressed with gzip/],
  ["nbt/hello_world.nbt", asLevel, /refused: level\.dat is not compressed with gzip/],
];

let all: Record<string, Buffer> | undefined;

/** Every file of world data. */
export function sampleFiles() {
  all ??= readFiles(SAMPLES);
  return Object.fromEntries(Object.entries(all).filter(([path]) => !/^(licences\/|README)/.test(path)));
}

/** The files of one sample, by their paths inside it. */
export function filesOf(sample: string) {
  const files = Object.entries(sampleFiles()).filter(([path]) => `${path}/`.startsWith(`${sample}/`));
  return Object.fromEntries(files.map(([path, bytes]) => [path.slice(sample.length + 1), bytes]));
}
