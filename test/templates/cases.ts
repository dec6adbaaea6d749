import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { deflateSync, gunzipSync, gzipSync } from "node:zlib";
import nbt from "prismarine-nbt";
import { LZ4_CHUNKS } from "./lz4-samples.ts";
import {
  chunkNbt,
  type Files,
  inside,
  levelDat,
  noise,
  patched,
  region,
  renamed,
  SECTOR,
  world,
  writeFiles,
} from "./worlds.ts";
import { crc32, entriesOf, fields, zip } from "./zips.ts";

/** A folder's files, one file's bytes, or a function that makes the template at a path. */
export type Source = Files | Buffer | ((path: string) => void);
/** The template's file name, what it holds, and words that its entry in `/realm admin template` must have. */
export type Case = readonly [string, Source, string];

const READY = "ready. A realm gets 2 of its 2 chunks";
const ONE = "ready. A realm gets 1 of its 1 chunks";
const R = "region/r.0.0.mca";
const SOUND = world()[R] as Buffer;
const withRegion = (bytes: Buffer | string, more: Files = {}) => world({ [R]: bytes, ...more });
const withChunk = (kind: number, bytes: Buffer, more: Files = {}) =>
  withRegion(region({ x: 0, z: 0, kind, bytes }), more);
const withLevel = (bytes: Buffer | string) => world({ "level.dat": bytes });
const withEntry = (name: string, options = {}) => zip([...entriesOf(world()), { name, content: "x", ...options }]);
const newer = (x: number, z: number) => region({ x, z, bytes: deflateSync(chunkNbt(x, z, 3700)) });
const bedrockLevel = Buffer.concat([fields([4, 10], [4, 4]), Buffer.from([10, 0, 0, 0])]);
const nested = (depth: number) => Buffer.concat([Buffer.from("\n\0\0".repeat(depth)), Buffer.alloc(depth)]);

/** A zip whose top folder is named by these bytes, with the names in no stated charset. */
function zipIn(folder: string, separator: string) {
  const nameOf = (path: string) =>
    Buffer.concat([Buffer.from(folder, "hex"), Buffer.from(`/${path}`.replaceAll("/", separator))]);
  return Object.entries(world()).map(([path, content]) => ({ name: nameOf(path), content }));
}

function unicodeNames(folder: string) {
  return entriesOf(inside("??", world())).map((entry) => {
    const name = Buffer.from(`${entry.name}`.replace("??", folder));
    const start = fields([2, 0x7075], [2, 5 + name.length], [1, 1], [4, crc32(Buffer.from(entry.name))]);
    return { ...entry, extra: Buffer.concat([start, name]) };
  });
}

const LAYOUTS: Case[] = [
  ["plain", world(), `(data version 2586; 16.1 KB): ${READY}`],
  ["one-down", inside("My World", world()), READY],
  ["UPPER-CASE", renamed(inside("w", world()), (path) => path.toUpperCase()), READY],
  ["named-players", inside("players", world()), READY],
  ["with-inner-backup", world(inside("backup", world())), READY],
  [
    "bukkit-trio",
    { ...inside("w", world()), "w_nether/level.dat": levelDat(), "w_the_end/level.dat": levelDat() },
    READY,
  ],
  ["nether", { "level.dat": levelDat(), [`DIM-1/${R}`]: SOUND }, READY],
  ["only-old-level", { "level.dat_old": levelDat(), [R]: SOUND }, "level.dat is missing, so level.dat_old is used"],
  ["two-down", inside("saves/w", world()), "its world, saves/w, is more than one folder down"],
  ["two-worlds", { ...inside("a", world()), ...inside("b", world()) }, "it holds several worlds (a, b)"],
  ["empty", {}, "refused: it is empty."],
  ["no-level", { "uid.dat": "x", [R]: SOUND }, "it has no level.dat"],
  ["level-is-folder", { "level.dat/inside": "", [R]: SOUND }, "it has no level.dat"],
  ["no-chunks", withRegion(""), "its region folder holds no chunks"],
  ["header-only", withRegion(region()), "its region folder holds no chunks"],
  [
    "arclight",
    { "level.dat": levelDat(), [`dimensions/minecraft/w/${R}`]: SOUND },
    "in dimensions/minecraft/w/region/,",
  ],
  [
    "beta",
    { "level.dat": levelDat(0), "region/r.0.0.mcr": SOUND },
    "r.0.0.mcr is in a format from before Minecraft 1.2",
  ],
  ["alpha", { "level.dat": levelDat(0), "0/1/c.0.1.dat": "x" }, "c.0.1.dat is in a format from before Minecraft 1.2"],
  ["linear", { "level.dat": levelDat(), "region/r.0.0.linear": "x" }, "is in the Linear format"],
  ["bedrock", { "level.dat": bedrockLevel, "db/CURRENT": "x", "levelname.txt": "x" }, "it is a Bedrock Edition world"],
  ["bedrock-level", withLevel(bedrockLevel), "it is a Bedrock Edition world"],
  ["far-spawn", withLevel(levelDat(2586, { SpawnX: nbt.int(-90_000) })), "blocks of its spawn (x -90000, z 8)"],
  ["void-spawn", withLevel(levelDat(2586, { SpawnX: nbt.int(-1) })), "it has no chunk at its spawn (x -1, z 8)"],
  [
    "too-many",
    world(Object.fromEntries([...Array(200).keys()].map((n) => [`data/${n}`, ""]))),
    "than the limit of 200",
  ],
];

const LEVELS: Case[] = [
  ["level-1.8", withLevel(levelDat(0)), `(Minecraft 1.8 or older; 16.1 KB): ${READY}`],
  ["level-same", withLevel(levelDat(3465)), READY],
  [
    "level-newer",
    withLevel(levelDat(3466)),
    "newer Minecraft than this server (data version 3466; the server's is 3465)",
  ],
  ["level-text", withLevel("not gzip"), "level.dat is corrupt"],
  ["level-cut", withLevel(levelDat().subarray(0, 20)), "level.dat is cut off"],
  ["level-zero", withLevel(""), "level.dat is cut off"],
  ["level-zeroed", withLevel(Buffer.alloc(900)), "level.dat is corrupt"],
  ["level-not-nbt", withLevel(gzipSync("hello")), "level.dat is corrupt"],
  ["level-huge-array", withLevel(gzipSync(Buffer.from("0a00000700007fffffff", "hex"))), "level.dat is corrupt"],
  ["level-unpacked", withLevel(gunzipSync(levelDat())), "level.dat is not compressed with gzip"],
  ["data-cut", world({ "data/raids.dat": levelDat().subarray(0, 30) }), "data/raids.dat is cut off"],
];

const REGIONS: Case[] = [
  ["gzip", withChunk(1, gzipSync(chunkNbt(0, 0))), ONE],
  ["uncompressed", withChunk(3, chunkNbt(0, 0)), ONE],
  ["external", withChunk(130, Buffer.alloc(0), { "region/c.0.0.mcc": deflateSync(chunkNbt(0, 0)) }), ONE],
  ["unpadded", withRegion(SOUND.subarray(0, 3 * SECTOR + 4 + SOUND.readUInt32BE(3 * SECTOR))), READY],
  ["length-one-short", withChunk(2, deflateSync(chunkNbt(0, 0)).subarray(0, -1)), ONE],
  ["zero-length-files", world({ "region/r.0.-1.mca": "", "poi/r.0.0.mca": "", "entities/r.0.0.mca": "" }), READY],
  ["renamed-region", withChunk(2, deflateSync(chunkNbt(64, 0))), "1 of its chunks were saved for another place"],
  [
    "newer-chunk",
    withRegion(newer(0, 0)),
    `0, 0 in ${R} is from a newer Minecraft than this server (data version 3700;`,
  ],
  [
    "newer-far-chunk",
    world({ "region/r.-9.9.mca": newer(-257, 290) }),
    "-257, 290 in region/r.-9.9.mca is from a newer",
  ],
  ["newer-entities", world({ "entities/r.0.0.mca": newer(0, 0) }), "in entities/r.0.0.mca is from a newer"],
  ["newer-poi", world({ "poi/r.0.0.mca": newer(0, 0) }), "in poi/r.0.0.mca is from a newer"],
  [
    "newer-external",
    withChunk(131, Buffer.alloc(0), { "region/c.0.0.mcc": chunkNbt(0, 0, 3700) }),
    "c.0.0.mcc is from a newer",
  ],
  ["newer-lz4", withChunk(4, LZ4_CHUNKS[3837]), "is from a newer Minecraft than this server (data version 3837;"],
  ["lz4", withChunk(4, LZ4_CHUNKS[2586]), "has a compression that this server cannot read (LZ4)"],
  ["custom-compression", withChunk(127, Buffer.from("zstd")), "has a compression that this server cannot read (127)"],
  ["external-missing", withChunk(130, Buffer.alloc(0)), "region/c.0.0.mcc, which holds the chunk 0, 0, is missing"],
  [
    "external-cut",
    withChunk(130, Buffer.alloc(0), { "region/c.0.0.mcc": deflateSync(chunkNbt(0, 0)).subarray(0, 30) }),
    "c.0.0.mcc is cut off",
  ],
  ["cut-in-header", withRegion(SOUND.subarray(0, 5000)), `${R} is cut off.`],
  ["cut-after-header", withRegion(SOUND.subarray(0, 2 * SECTOR)), `${R} is cut off: the chunk 0, 0 lies past its end`],
  ["cut-in-chunk", withRegion(SOUND.subarray(0, 3 * SECTOR + 20)), `${R} is cut off: the chunk 1, 0 lies past its end`],
  ["shared-sector", withRegion(patched(SOUND, (file) => file.copy(file, 4, 0, 4))), `${R} is corrupt: its header`],
  ["sector-in-header", withRegion(patched(SOUND, (file) => (file[2] = 1))), `${R} is corrupt: its header`],
  ["noise", withRegion(noise(5 * SECTOR)), `${R} is corrupt: its header`],
  ["zeroed-chunk", withRegion(patched(SOUND, (file) => file.fill(0, 3 * SECTOR))), `the chunk 1, 0 in ${R} is corrupt`],
  ["negative-length", withRegion(patched(SOUND, (file) => (file[2 * SECTOR] = 255))), `0, 0 in ${R} is corrupt`],
  ["chunk-not-nbt", withChunk(2, deflateSync("hello")), `the chunk 0, 0 in ${R} is corrupt`],
  ["chunk-too-deep", withChunk(2, deflateSync(nested(100_000))), `the chunk 0, 0 in ${R} is corrupt`],
  ["chunk-bomb", withChunk(2, deflateSync(Buffer.alloc(65 * 2 ** 20))), "is over the limit of 64 MB for one chunk"],
];

const ZIPS: Case[] = [
  ["at-root.zip", zip(world()), READY],
  ["one-down-zip.ZIP", zip({ "/": "", "w/": "", "w/region/": "", ...inside("./w", world()) }), READY],
  ["stored.zip", zip(entriesOf(world(), { method: 0 })), READY],
  ["zip64.zip", zip(world(), { zip64: true }), READY],
  ["comment.zip", zip(world(), { comment: `PK\x05\x06${"x".repeat(40)}` }), READY],
  ["self-extracting.zip", Buffer.concat([Buffer.from("MZ"), noise(3000), zip(world())]), READY],
  ["backslashes.zip", zip(renamed(inside("w", world({ "data/": "" })), (path) => path.replaceAll("/", "\\"))), READY],
  [
    "macos.zip",
    zip({ ...inside("世界", world({ ".DS_Store": "x" })), ...inside("__MACOSX/世界", world({ "._level.dat": "x" })) }),
    READY,
  ],
  ["gbk.zip", zip(zipIn("cac0bde7", "/")), READY],
  ["gbk-second-byte-is-backslash.zip", zip(zipIn("815c815c41", "\\")), READY],
  ["cp437.zip", zip(zipIn("43616682", "/")), READY],
  ["cp437-backslashes.zip", zip(zipIn("43616682", "\\")), READY],
  ["two-gbk.zip", zip([...zipIn("cac0bde7", "/"), ...zipIn("bfd5b5ba", "/")]), "several worlds (世界, 空岛)"],
  ["two-cp437.zip", zip([...zipIn("43616682", "/"), ...zipIn("41", "/")]), "several worlds (A, Café)"],
  ["two-unicode-fields.zip", zip([...unicodeNames("мир"), ...unicodeNames("섬")]), "several worlds (мир, 섬)"],
  ["bedrock-export.mcworld", zip({ "level.dat": bedrockLevel, "db/000005.ldb": "x" }), "it is a Bedrock Edition world"],
  ["zip-in-zip.zip", zip({ "world.zip": zip(world()) }), "it holds another archive, world.zip,"],
  ["no-entries.zip", zip({}), "refused: it is empty."],
  ["no-bytes.zip", Buffer.alloc(0), "refused: it is empty."],
  ["cut.zip", zip(world()).subarray(0, -30), "the zip is cut off"],
  [
    "cut-after-inner-zip.zip",
    zip(entriesOf({ "pack.zip": zip(world()), ...world() }, { method: 0 })).subarray(0, -30),
    "the zip is cut off",
  ],
  ["split.zip", patched(zip(world()), (file) => (file[file.length - 18] = 2)), "one part of a split archive"],
  ["web-page.zip", Buffer.from("<html>Not found</html>"), "it is neither a world folder nor a zip"],
  ["really-rar.zip", Buffer.from("Rar!\x1a\x07\x01\0"), "it is packed as RAR"],
  ["tarball.tar.gz", gzipSync("x"), "it is packed as gzip"],
  ["password.zip", zip(entriesOf(world(), { flags: 1 })), "the zip has a password"],
  ["aes.zip", zip(entriesOf(world(), { flags: 1, method: 99 })), "the zip has a password"],
  ["deflate64.zip", zip(entriesOf(world(), { method: 9 })), "is packed with the method Deflate64"],
  [
    "bad-checksum.zip",
    patched(zip(entriesOf(world(), { method: 0 })), (file) => (file[6000] ^= 1)),
    "does not match the zip's checksum",
  ],
  ["stored-link.zip", withEntry("data/passwd", { unixMode: 0o120777 }), "data/passwd is a link"],
  ["slip.zip", withEntry("../../../slipped"), "its entry ../../../slipped leads outside the folder"],
  ["slip-windows.zip", withEntry("data\\..\\..\\slipped"), "its entry data\\..\\..\\slipped leads outside"],
  ["absolute.zip", withEntry("/slipped"), "its entry /slipped leads outside"],
  ["twice.zip", withEntry("LEVEL.DAT"), "it holds level.dat twice"],
  ["bomb.zip", withEntry("data/big", { statedSize: 3 * 2 ** 30 }), "it is 3 GB unpacked, over the limit of 20 MB"],
  ["lying-bomb.zip", withEntry("data/big", { content: Buffer.alloc(2 ** 25), statedSize: 9 }), "data/big is corrupt"],
  [
    "many-entries.zip",
    zip(Object.fromEntries([...Array(201).keys()].map((n) => [`${n}`, ""]))),
    "than the limit of 200",
  ],
  ["markup.zip", withEntry("../<red>&a{name}\n"), "its entry ../<red>&a{name}? leads"],
];

const withExtra = (make: (folder: string) => void) => (path: string) => {
  writeFiles(path, world());
  make(path);
};

const UNIX: Case[] = [
  [
    "linked-file",
    withExtra((path) => symlinkSync("gone", join(path, "region/r.1.0.mca"))),
    "region/r.1.0.mca is a link",
  ],
  ["linked-folder", withExtra((path) => symlinkSync("..", join(path, "data"))), "data is a link"],
  ["itself-a-link", (path) => symlinkSync("plain", path), "itself-a-link is a link"],
  ["pipe", withExtra((path) => execFileSync("mkfifo", [join(path, "icon.png")])), "icon.png is not an ordinary file"],
  ["twice-by-case", withExtra((path) => writeFiles(path, { "Region/r.0.0.mca": SOUND })), `it holds ${R} twice`],
];

export const CASES = [...LAYOUTS, ...LEVELS, ...REGIONS, ...ZIPS, ...(process.platform === "linux" ? UNIX : [])];
