import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { isRealServer, startServer, type TestServer } from "../support/server.ts";
import { eventsDuring, probe, probeJar, scratch } from "./probe.ts";
import { copySample, firstChunk, lacksSamples, readChunk, readLevel } from "./world-files.ts";

describe.skipIf(isRealServer)("worlds in the sandbox", () => {
  const directory = join(scratch, "server");
  const folder = (name: string) => join(directory, name);
  const ask = (words: string) => probe(server, words);
  let server: TestServer;

  function folderWith(name: string, file: string): string {
    mkdirSync(folder(name));
    return join(folder(name), file);
  }

  function blockInFirstChunk(name: string, y: number): string {
    const { x, z } = firstChunk(folder(name));
    return `${name} ${x * 16} ${y} ${z * 16}`;
  }

  beforeAll(async () => {
    server = await startServer({ directory, plugins: [probeJar()] });
  });

  test("a nested name is a nested folder, and a second call returns the world whatever its case", async () => {
    const events = await eventsDuring(server, () => ask("create realms/a flat"));
    expect(events).toEqual(["init realms/a", "load realms/a"]);
    expect(readFileSync(folder("realms/a/uid.dat"))).toHaveLength(16);
    expect(await ask("create REALMS/A void")).toBe("realms/a");
    expect(await ask("spawn realms/a")).toBe("[8, 10, 8]");
  });

  test.each([
    ["cheap", "flat", 0],
    ["searched", "void", 121],
    ["prepared", "flat", 441],
  ])("creating %s with a %s generator costs %i chunks, on workers", async (name, kind, chunks) => {
    await ask(`create ${name} ${kind}`);
    expect(await ask(`generated ${name}`)).toBe(`${chunks} chunks, none on the main thread`);
  });

  test("heights and blocks are the game's", async () => {
    expect(await ask("highest cheap")).toBe("9");
    expect(await ask("highest searched")).toBe("-65");
    expect(await ask("block cheap 0 -65 0")).toBe("VOID_AIR");
    expect(await ask("set cheap 0 10 0 poppy")).toBe("passable=true solid=false");
    expect(await ask("set cheap 0 11 0 white_carpet")).toBe("passable=false solid=false");
    expect(await ask("highest cheap")).toBe("9");
    expect(await ask("set cheap 0 12 0 water")).toBe("passable=true solid=false");
    expect(await ask("highest cheap")).toBe("12");
    expect(await ask("set cheap 0 13 0 oak_sign")).toBe("passable=true solid=true");
    expect(await ask("set cheap 0 14 0 oak_fence")).toBe("passable=false solid=true");
    expect(await ask("set cheap 0 15 0 stick")).toMatch(/^IllegalArgumentException/);
  });

  test("a copied uid.dat gives null and leaves the folder locked", async () => {
    copyFileSync(folder("world/uid.dat"), folderWith("twin", "uid.dat"));
    expect(await ask("create twin flat")).toBe("null");
    rmSync(folder("twin/uid.dat"));
    expect(await ask("create twin flat")).toMatch(/^OverlappingFileLockException/);
  });

  test("bad names, paths, files and spawns are refused", async () => {
    expect(await ask("create Größe flat")).toMatch(/^IllegalArgumentException.*character/);
    expect(await ask("create overworld flat")).toMatch(/^IllegalArgumentException.*key/);
    writeFileSync(folder("file"), "");
    expect(await ask("create file flat")).toMatch(/^IllegalArgumentException.*isn't a folder/);
    writeFileSync(folderWith("corrupt", "level.dat"), "not NBT");
    expect(await ask("create corrupt flat")).toMatch(/^RuntimeException.*level\.dat/);
    symlinkSync(folder("file"), folderWith("linked", "link"));
    expect(await ask("create linked flat")).toMatch(/^RuntimeException.*symlinks/);
    expect(await ask("create lost astray")).toMatch(/^IllegalStateException.*another world/);
  });

  test("off the main thread, creating leaves a half-built world, and saving and loading throw", async () => {
    expect(await ask("async create half flat")).toMatch(/^IllegalStateException: WorldInitEvent/);
    expect(await ask("loaded half")).toBe("true");
    expect(await ask("async save cheap")).toBe("IllegalStateException: Asynchronous world save!");
    expect(await ask("async block cheap 900 0 900")).toBe("IllegalStateException: Asynchronous chunk load!");
    expect(await ask("async set cheap 0 0 0 dirt")).toMatch(/^IllegalStateException: Asynchronous/);
  });

  test("the main world, an unknown one and one whose event is cancelled stay", async () => {
    await ask("create pinned flat");
    for (const name of ["world", "nowhere", "pinned"]) expect(await ask(`unload ${name} true`)).toBe("false");
  });

  test("unloading writes the files of 1.20.1, and only if asked", async () => {
    await ask("set realms/a -1 10 2 gold_block");
    expect(await ask("unload realms/a true")).toBe("true");
    expect(readLevel(folder("realms/a"))).toMatchObject({ DataVersion: 3465, LevelName: "realms/a", SpawnY: 10 });
    const chunk = readChunk(folder("realms/a"), -1, 0);
    expect(chunk).toMatchObject({ DataVersion: 3465, xPos: -1, zPos: 0, Status: "minecraft:full" });
    expect(chunk.sections[4].Y).toBe(0);
    expect(chunk.sections[4].block_states.palette).toContainEqual({ Name: "minecraft:gold_block" });
    expect(chunk.sections[4].block_states.data).toHaveLength(256);
    expect(chunk.sections[4].biomes.palette).toEqual(["minecraft:desert", "minecraft:plains"]);

    await ask("create realms/a flat");
    expect(await ask("block realms/a -1 10 2")).toBe("GOLD_BLOCK");
    await ask("set realms/a -1 10 2 dirt");
    await ask("unload realms/a false");
    await ask("create realms/a plain");
    expect(await ask("block realms/a -1 10 2")).toBe("GOLD_BLOCK");
  });

  test("a world loaded without its generator gets ordinary terrain", async () => {
    expect(await ask("highest realms/a")).toBe("69");
  });

  test.skipIf(lacksSamples)("a real world keeps its seed, spawn, terrain and whatever is not modelled", async () => {
    copySample("worlds/paper-1.20", folder("paper"));
    const [level, before] = [readLevel(folder("paper")), readChunk(folder("paper"), 0, 0)];
    await ask("create paper flat");
    expect(await ask("seed paper")).toBe(String(level.WorldGenSettings.seed));
    expect(await ask("spawn paper")).toBe("[0, 71, 0]");
    expect(await ask("block paper 0 -64 0")).toBe("BEDROCK");
    await ask("set paper 0 300 0 glass");
    await ask("unload paper true");

    const after = readChunk(folder("paper"), 0, 0);
    const names = (chunk: typeof after) =>
      chunk.sections
        .filter(({ Y }: { Y: number }) => Y >= -4 && Y < 18)
        .map(({ block_states, biomes }: typeof after) => [new Set(block_states.palette), biomes]);
    expect(names(after)).toEqual(names(before));
    expect(after.structures).toEqual(before.structures);
    expect(readLevel(folder("paper")).GameRules).toEqual(level.GameRules);
  });

  test.skipIf(lacksSamples)("chunks of 1.16 load, and older ones are reported and left alone", async () => {
    copySample("region/1.16.5-small", folder("old"));
    await ask("create old flat");
    expect(await ask(`block ${blockInFirstChunk("old", 0)}`)).toBe("BEDROCK");

    copySample("worlds/bukkit-1.12.2", folder("ancient"));
    await ask("create ancient flat");
    await server.command("probe set ancient -80 64 252 glass", /ERROR.*cannot read chunk \[-5, 15\].*1343/);
    await ask("unload ancient true");
    expect(readChunk(folder("ancient"), -5, 15).DataVersion).toBe(1343);
  });

  test("another server cannot open a loaded world", async () => {
    await expect(startServer({ directory })).rejects.toThrow(/session\.lock: already locked/);
  });

  test.skipIf(lacksSamples)("a chunk from a newer version ends the process, unsaved", async () => {
    copySample("region/1.20.4-small", folder("newer"));
    await ask("create newer flat");
    await server.command(`probe block ${blockInFirstChunk("newer", 0)}`, "newer version of minecraft! 3700 > 3465");
    expect(await server.exited).toBe(1);
    expect(existsSync(folder("cheap/level.dat"))).toBe(false);
  });
});
