import { readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync, gunzipSync } from "node:zlib";
import nbt from "prismarine-nbt";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { enterRealm, MAIN_WORLD, ServerFolder, sharedWorld } from "../e2e/realm-server.ts";
import { scratchDirectory } from "../model/support.ts";
import { joinServer } from "../support/client.ts";
import { killServers, type TestServer } from "../support/server.ts";
import { CASES, type Source } from "./cases.ts";
import { damagedRegions, damagedZips, UNDAMAGED_CHUNKS } from "./damage.ts";
import { filesOf, hasSamples, SAMPLE_VERDICTS, sampleFiles } from "./samples.ts";
import {
  chunkNbt,
  chunksOf,
  inside,
  levelDat,
  noise,
  readFiles,
  region,
  renamed,
  world,
  writeFiles,
} from "./worlds.ts";
import { zip } from "./zips.ts";

const MARGIN = 16;
const CONFIG = `templates: { max-size: 20MB, max-files: 200, margin: ${MARGIN} }
border: { levels: { 1: { size: 128 } } }
`;
/** Half of the largest border, which is 128 blocks wide, and the margin. */
const REACH = 64 + MARGIN;

const folder = new ServerFolder(scratchDirectory());
const COPIES = folder.file(".trimmed-templates");
const [regions, zips] = [damagedRegions(), damagedZips()];
const sampleName = (path: string) => `sample-${path.replace(/\W/g, "-")}`;
/** What `/realm admin template` says of each. */
const entries = new Map<string, string>();
let server: TestServer;

function put(fileName: string, source: Source) {
  const path = folder.template(fileName);
  if (typeof source === "function") source(path);
  else if (Buffer.isBuffer(source)) writeFileSync(path, source);
  else writeFiles(path, source);
}

/** Checks a new template, and gives the trimmed copy that its realms would start from. */
async function trimmedCopy(name: string, source: Source) {
  put(name, source);
  const before = readdirSync(COPIES);
  expect(await server.command(`realm admin template ${name}`, /\): (ready|refused)/)).toContain("ready");
  const made = readdirSync(COPIES).filter((copy) => !before.includes(copy));
  expect(made).toHaveLength(1);
  return readFiles(join(COPIES, made[0]));
}

const levelOf = (bytes: Buffer) => nbt.simplify(nbt.parseUncompressed(gunzipSync(bytes))).Data;

beforeAll(async () => {
  writeFiles(folder.file(""), {
    "config.yml": CONFIG,
    "templates/README.txt": "notes",
    ".trimmed-templates/1/old": "",
  });
  writeFiles(folder.realm(".left-by-a-kill.part"), world());
  for (const [fileName, source] of CASES) put(fileName, source);
  for (const { name, files } of regions) put(name, files);
  for (const { name, bytes } of zips) put(`${name}.zip`, bytes);
  for (const [path, make] of hasSamples ? SAMPLE_VERDICTS : []) put(sampleName(path), make(filesOf(path)));
  put("zz-last", {});

  server = await folder.start();
  const from = server.log.lines.length;
  await server.command("realm admin template");
  await server.log.waitFor("zz-last (", { from, timeoutMs: 240_000 });
  let name = "";
  for (const line of server.log.lines.slice(from)) {
    name = /(\S+) \([^)]*\): (ready|refused)/.exec(line)?.[1] ?? name;
    entries.set(name, entries.has(name) ? `${entries.get(name)}\n${line}` : line);
  }
});
afterAll(killServers);

test.each(CASES)("%s gets its verdict", (fileName, _source, words) => {
  expect(entries.get(fileName.replace(/\.(zip|mcworld|tar\.gz)$/i, ""))).toContain(words);
});

describe("real world data", () => {
  test.for(SAMPLE_VERDICTS)("%s gets its verdict", ([path, , verdict], context) => {
    sharedWorld(path, context);
    expect(entries.get(sampleName(path))).toMatch(verdict);
  });

  test("no file is without a verdict", (context) => {
    sharedWorld("", context);
    const isJudged = (file: string) => SAMPLE_VERDICTS.some(([path]) => `${file}/`.startsWith(`${path}/`));
    expect(Object.keys(sampleFiles()).filter((file) => !isJudged(file))).toEqual([]);
  });

  test.for(["worlds/paper-1.20", "worlds/bukkit-1.12.2"])(
    "%s keeps just the chunks in reach, unchanged",
    async (path, context) => {
      sharedWorld(path, context);
      const source = filesOf(path);
      const copy = await trimmedCopy(`trimmed-${sampleName(path)}.zip`, zip(inside("w", source)));
      const { SpawnX, SpawnZ } = levelOf(source["level.dat"]);
      const isNear = (chunk: string, spawn: number) =>
        +chunk * 16 <= spawn + REACH && +chunk * 16 + 15 >= spawn - REACH;
      const all = [...chunksOf(source)];
      const near = all.filter(([key]) => isNear(key.split(" ")[1], SpawnX) && isNear(key.split(" ")[2], SpawnZ));
      const copied = chunksOf(copy);
      expect(near.length).toBeLessThan(all.length / 2);
      expect([...copied.keys()].sort()).toEqual(near.map(([key]) => key).sort());
      expect(near.filter(([key, chunk]) => !chunk.equals(copied.get(key)!)).map(([key]) => key)).toEqual([]);
      expect(levelOf(copy["level.dat"])).toEqual(levelOf(source["level.dat"]));
    },
  );
});

describe("seeded damage", () => {
  const REFUSAL = /refused: (?!its copy could not be written)(?!.*unreadable)/;

  test("a region file passes exactly when a second reader finds every chunk whole", () => {
    for (const { name, chunks } of regions) {
      expect(entries.get(name), name).toMatch(chunks === 0 ? REFUSAL : new RegExp(`ready.* of its ${chunks} chunks`));
    }
    expect(new Set(regions.map(({ chunks }) => chunks === 0)).size).toBe(2);
  });

  test("a zip is refused with a reason, or else gives the undamaged chunks", async () => {
    const passed = zips.filter(({ name }) => !REFUSAL.test(entries.get(name)!));
    expect(passed.length).toBeLessThan(zips.length);
    for (const { name } of passed) expect(entries.get(name), name).toContain("gets 3 of its 3 chunks");
    const copies = readdirSync(COPIES).map((copy) => readFiles(join(COPIES, copy))["region/r.0.0.mca"]);
    const isWhole = (file: Buffer) => {
      const chunks = chunksOf({ "region/r.0.0.mca": file });
      return [...UNDAMAGED_CHUNKS].every(([key, chunk]) => chunks.get(key)?.equals(chunk));
    };
    const wholeRegions = regions.filter(({ chunks }) => chunks === 3).length;
    expect(copies.filter((file) => file && isWhole(file))).toHaveLength(passed.length + wholeRegions);
  });
});

describe("the copy", () => {
  test("it leaves out the world's identity, its lock, its players and other dimensions, and spells names as the game does", async () => {
    const left = ["uid.dat", "session.lock", "playerdata/a.dat", "stats/a.json", "advancements/a.json", "realm.yml"];
    left.push("level.dat_old", "DIM-1/region/r.0.0.mca", "data/chunks.dat", "region/r.0.0.mca.backup", "Thumbs.db");
    const level = levelDat(2586, { Player: nbt.comp({ XpLevel: nbt.int(30) }), hardcore: nbt.byte(1) });
    const files = world({
      "level.dat": level,
      "paper-world.yml": "a: b",
      ...Object.fromEntries(left.map((path) => [path, "x"])),
    });
    const copy = await trimmedCopy(
      "shouting.zip",
      zip({ ...renamed(files, (path) => path.toUpperCase()), "Data/Map.dat": "x" }),
    );
    expect(Object.keys(copy)).toEqual(["data/Map.dat", "level.dat", "paper-world.yml", "region/r.0.0.mca"]);
    expect(levelOf(copy["level.dat"])).toEqual({ ...levelOf(levelDat()), hardcore: 0, initialized: 1 });
  });

  test("a chunk of over a megabyte, in Spigot's form or a file of its own, comes in the form that every server reads", async () => {
    const big = (x: number) => deflateSync(chunkNbt(x, 0, 2586, noise(1_100_000, x)));
    const external = (x: number) => ({ x, z: 0, kind: 130, bytes: Buffer.alloc(0) });
    const files = {
      "region/r.0.0.mca": region({ x: 0, z: 0, bytes: big(0) }, external(1), external(30)),
      "region/c.1.0.mcc": big(1),
      "region/c.30.0.mcc": deflateSync(chunkNbt(30, 0)),
    };
    const copy = await trimmedCopy("big-chunks", world(files));
    expect(Object.keys(copy)).toEqual(["level.dat", "region/c.0.0.mcc", "region/c.1.0.mcc", "region/r.0.0.mca"]);
    const [copied, original] = [chunksOf(copy), chunksOf(files)];
    expect([...copied].map(([key, chunk]) => chunk.equals(original.get(key)!))).toEqual([true, true]);
  });

  test("a file that is replaced by one of the same size and time is read again", async () => {
    const file = join(folder.template("swapped"), "region/r.0.0.mca");
    await trimmedCopy("swapped", (path) => {
      writeFiles(path, world());
      utimesSync(file, 1e9, 1e9);
    });
    writeFileSync(file, region({ x: 0, z: 0 }, { x: 1, z: 0, bytes: deflateSync(chunkNbt(1, 0, 3700)) }));
    utimesSync(file, 1e9, 1e9);
    expect(await server.command("realm admin template swapped", "swapped (")).toContain("is from a newer Minecraft");
  });
});

describe("a player who asks for a template", () => {
  test("is told why it is refused, as the console is, and nothing is left", async () => {
    const alice = await joinServer(server, "Alice");
    const text =
      "The template newer-far-chunk cannot be used: the chunk -257, 290 in region/r.-9.9.mca is from a newer";
    expect(await alice.command("/realm create newer-far-chunk", "The template ")).toContain(text);
    expect(await server.log.waitFor(text)).toContain("WARN");
    expect(alice.world).toBe(MAIN_WORLD);
    await folder.expectRealms();
  });

  test("R03, R04: gets a realm of its own from a template that holds uid.dat, while a server has the template's lock", async () => {
    // The main world is loaded, so its session.lock is held and its id is taken.
    const main = join(folder.directory, "world");
    const identity = { "uid.dat": readFileSync(join(main, "uid.dat")), "session.lock": "☃" };
    put("loaded", { "level.dat": levelDat(3465), "region/r.0.0.mca": region({ x: 3, z: 3 }), ...identity });
    const [bob, carol] = await Promise.all([joinServer(server, "Bob"), joinServer(server, "Carol")]);
    const first = await enterRealm(bob, "/realm create loaded");
    // An owner may tidy away what looks like a cache at any time.
    rmSync(COPIES, { recursive: true });
    const second = await enterRealm(carol, "/realm create LOADED");
    const ids = [main, folder.realm(first.id), folder.realm(second.id)].map((path) =>
      readFileSync(join(path, "uid.dat"), "hex"),
    );
    expect(new Set(ids).size).toBe(3);
    await folder.expectRealms(first.id, second.id);
  });
});

test("no path of the server was shown, nothing slipped out, and nothing else was logged", async () => {
  expect(await server.stop()).toBe(0);
  expect([...entries.values()].join()).not.toContain(folder.directory);
  expect(entries.has("README.txt")).toBe(false);
  expect(
    readdirSync(folder.directory, { recursive: true }).filter((path) => /slipped|\.part$/.test(`${path}`)),
  ).toEqual([]);
  expect(server.problems().filter((line) => !line.includes("The template"))).toEqual([]);
});
