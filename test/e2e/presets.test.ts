import { readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { LandView } from "../../pictures/land-view.ts";
import { scratchDirectory } from "../model/support.ts";
import { readChunk } from "../sandbox/world-files.ts";
import { joinServer, type TestClient } from "../support/client.ts";
import { killServers, type TestServer } from "../support/server.ts";
import { enterRealm, ServerFolder } from "./realm-server.ts";

const folder = new ServerFolder(join(scratchDirectory(), "presets"));
const JUNGLE = new LandView("jungle floor=-64", 10n);
let server: TestServer;
let alice: TestClient;
let hers: string;

beforeAll(async () => {
  server = await folder.start();
  alice = await joinServer(server, "Alice");
});
afterAll(killServers);

const built = () => readdirSync(folder.file(".built-presets")).map((name) => folder.file(join(".built-presets", name)));

/** Compares three by three chunks, with the properties that the generator sets. */
function expectLand(client: TestClient, land: LandView, chunkX: number, chunkZ: number) {
  const wrong: string[] = [];
  for (let x = chunkX * 16 - 16; x < chunkX * 16 + 32; x++) {
    for (let z = chunkZ * 16 - 16; z < chunkZ * 16 + 32; z++) {
      for (let y = (x + z) % 8 === 0 ? -64 : 56; y <= land.topOf(x, z) + 1; y++) {
        const [name, ...properties] = land
          .blockAt(x, y, z)
          .replace("short_", "")
          .split(/[[,\]]/)
          .filter(Boolean);
        const seen = client.bot.blockAt(client.at(x, y, z))!;
        const has = (property: string) =>
          Object.entries(seen.getProperties()).some((pair) => pair.join("=") === property);
        if (seen.name !== name || !properties.every(has))
          wrong.push(`${seen.name} for ${land.blockAt(x, y, z)} at ${x} ${y} ${z}`);
      }
    }
  }
  expect(wrong.slice(0, 5)).toEqual([]);
}

function edit(file: string, from: string | RegExp, to: string) {
  writeFileSync(folder.file(file), readFileSync(folder.file(file), "utf8").replace(from, to));
  return server.command("realm admin reload", /reloaded/i);
}

test("the first jungle is generated and kept, and the second is a copy", async () => {
  const first = await enterRealm(alice, "/realm create jungle");
  hers = first.id;
  expect(first.ground).toMatchObject({ x: 8, y: 65, z: 8 });
  expectLand(alice, JUNGLE, 0, 0);
  expect(built()).toHaveLength(1);
  expect(readdirSync(built()[0])).not.toContain("uid.dat");
  const biomes = readChunk(built()[0], 2, -2).sections.flatMap(({ biomes }) => biomes.palette);
  expect(new Set(biomes)).toEqual(new Set(["minecraft:jungle"]));

  const label = readFileSync(join(built()[0], "built-from.txt"), "utf8");
  const bob = await joinServer(server, "Bob");
  await enterRealm(bob, "/realm create jungle");
  expectLand(bob, JUNGLE, 0, 0);
  expect(readFileSync(join(built()[0], "built-from.txt"), "utf8")).toBe(label);
  await bob.quit();
});

test("a damaged build is made again", async () => {
  truncateSync(join(built()[0], "region", "r.0.0.mca"), 9000);
  const carol = await joinServer(server, "Carol");
  await enterRealm(carol, "/realm create jungle");
  expectLand(carol, JUNGLE, 0, 0);
  expect(readChunk(built()[0], 2, 2).xPos).toBe(2);
  await carol.quit();
});

test("the boundary appears when it is turned on, and moves out with the border", async () => {
  const column = (x: number) => Array.from({ length: 40 }, (_, up) => alice.blockAt(alice.at(x, 60 + up, 8)));
  await edit("config.yml", /(?<=^boundary:[^]*?enabled: )false/m, "true");
  await alice.waitUntil(() => column(40).includes("stone_bricks"), "the boundary");
  await server.command("realm admin setlevel Alice 2");
  await alice.waitUntil(() => !column(40).includes("stone_bricks"), "the old boundary gone");
  const stored = () => JSON.parse(readFileSync(join(folder.realm(hers), "boundary.json"), "utf8"));
  await alice.waitUntil(() => stored().blocks.some(([x]) => x > 40), "the new boundary");
  await edit("config.yml", /(?<=^boundary:[^]*?enabled: )true/m, "false");
});

test("after an edit and a restart, new chunks still continue the old land", async () => {
  await edit("presets.yml", "land: jungle", "land: desert");
  await server.stop();
  server = await folder.start();
  alice = await joinServer(server, "Alice");
  await enterRealm(alice, "/realm home");
  expect(built()).toEqual([]);

  await server.command("realm admin setlevel Alice 5", "now at level 5");
  await server.command("gamemode spectator Alice");
  await server.command(`execute at Alice run tp Alice 88 ${JUNGLE.topOf(88, 8) + 1} 8`);
  await alice.waitUntil(() => alice.position.x > 80, "moved");
  await alice.waitForWorld();
  expectLand(alice, JUNGLE, 5, 0);
  expect(server.log.text).not.toMatch(/boundary|ordinary terrain/);
});

test("R59: a server that ignores generators creates no realm, and a realm that it spoils is named", async () => {
  await server.stop();
  vi.stubEnv("REALM_SANDBOX_JVM_FLAGS", "-Dsandbox.ignoresGenerators=true");
  server = await folder.start();
  vi.unstubAllEnvs();
  const realms = folder.realmFolders();
  const dave = await joinServer(server, "Dave");
  await dave.command("/realm create void", "ignored the plugin's generator");
  await folder.expectRealms(...realms);
  expect(built()).toEqual([]);

  alice = await joinServer(server, "Alice");
  await enterRealm(alice, "/realm home");
  for (const z of [88, -72]) {
    await server.command(`execute at Alice run tp Alice -72 120 ${z}`);
    await alice.waitUntil(() => Math.floor(alice.position.z) === z, "moved");
    await alice.waitForWorld();
  }
  await server.log.waitFor(`realms/${hers} is growing ordinary terrain`);
});
