import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { builtPlugin } from "../build/built-plugin.ts";
import { writePlatform } from "../matrix/platform.ts";
import { scratchDirectory } from "../model/support.ts";
import { joinServer, type TestClient } from "../support/client.ts";
import { isRealServer, killServers, startServer, type TestServer } from "../support/server.ts";
import { enterRealm, leaveRealm, MAIN_WORLD, REALM_WORLD, ServerFolder } from "./realm-server.ts";
import { recordTicks, totalOf } from "./timings.ts";
import { buildWatcher, collectWorlds } from "./watcher.ts";

// One server's life, so each test starts from what the one before it left.
const scratch = scratchDirectory();
const folder = new ServerFolder(join(scratch, "server"));
let server: TestServer;
let alice: TestClient;
let bob: TestClient;
let hers: string;
let watcher: string;

const inRealm = (command: string, reply: string) => server.command(`execute at Alice run ${command}`, reply);
const loadsOf = (id: string) => server.log.lines.filter((line) => line.includes(`[Watcher] load realms/${id}`));

async function visit(client: TestClient) {
  await client.command("/realm visit Alice", "Welcome to");
  await client.waitForWorld(REALM_WORLD);
  return client.waitForGround();
}

async function configure(text: string) {
  writeFileSync(folder.file("config.yml"), text);
  await server.command("realm admin reload", "are reloaded");
}

beforeAll(async () => {
  writePlatform(folder.template("Hot.Place 1"), "DIM-1");
  watcher = buildWatcher(scratch);
  server = await folder.start(watcher);
  [alice, bob] = await Promise.all(["Alice", "Bob"].map((name) => joinServer(server, name)));
});
afterAll(killServers);

test.skipIf(isRealServer)(
  "R01, R02: two creations at once stay on the main thread, load one world a tick and prepare no spawn",
  async () => {
    const ticks = await recordTicks(server, () =>
      Promise.all([enterRealm(alice, "/realm create flat"), enterRealm(bob, "/realm create hot.place 1")]),
    );
    expect(Math.max(...ticks.map((tick) => tick.world_loads))).toBe(1);
    expect([totalOf(ticks, "spawn_searches"), totalOf(ticks, "spawn_preparations")]).toEqual([0, 0]);
    // The sandbox throws at a load, a game rule, a border or a teleport from any other thread.
    expect(server.problems()).toEqual([]);
  },
);

test.runIf(isRealServer)("two players create a realm each", async () => {
  await Promise.all([enterRealm(alice, "/realm create flat"), enterRealm(bob, "/realm create hot.place 1")]);
  expect(folder.realmFolders()).toHaveLength(2);
});

test("R49, R10: a nether whose names have capitals, a dot and a space is loaded again as itself", async () => {
  const before = await enterRealm(bob, "/realm home");
  await bob.command("/realm rename My.Hot Place", "It is now");
  await server.command("realm admin unload Bob", "saved and unloaded");
  await bob.waitForWorld(MAIN_WORLD);
  expect(await enterRealm(bob, "/realm home My.Hot Place")).toEqual(before);
  expect(bob.blockAt(before.ground)).toBe("stone");
  expect(loadsOf(before.id).map((line) => line.split(" ").at(-1))).toEqual(["NETHER", "NETHER"]);
  expect(folder.realmFolders()).toEqual([0, 1].map(() => expect.stringMatching(/^[0-9a-f-]{36}$/)));
  await leaveRealm(bob);
});

test("R69: a visitor arrives beside the lava that was poured on the arrival point", async () => {
  hers = (await enterRealm(alice, "/realm home")).id;
  await alice.command("/realm public", "now public");
  await inRealm("tp Alice 20 64 20", "Teleported");
  await inRealm("setblock 8 63 8 lava", "Changed");
  const ground = await visit(bob);
  expect([bob.blockAt(ground), ground.distanceTo(bob.at(8, 63, 8)) < 3]).toEqual(["grass_block", true]);
});

test("R69: a visitor who falls into the void is put back, and one who dies keeps their things", async () => {
  await bob.hold("diamond", 3);
  await inRealm("tp Bob 8 -140 8", "Teleported");
  await bob.waitUntil(() => bob.position.y < 0, "fallen");
  await bob.waitUntil(() => bob.position.y === 64, "been put back");
  expect(bob.bot.health).toBe(20);

  const respawned = once(bob.bot._client, "respawn");
  await server.command("kill Bob");
  await respawned;
  await bob.waitForWorld(REALM_WORLD);
  await bob.waitUntil(() => bob.count("diamond") === 3, "his diamonds");
});

test("R70: an empty realm is saved and unloaded after the delay, then loaded once for two visitors", async () => {
  await inRealm("setblock 12 64 12 gold_block", "Changed");
  await configure("worlds: { unload-after: 1s }");
  const from = server.log.lines.length;
  await Promise.all([alice, bob].map(leaveRealm));
  await server.log.waitFor(`[Watcher] unload realms/${hers}`, { from });
  await configure("worlds: { unload-after: 1h }");

  const loads = loadsOf(hers).length;
  await Promise.all([alice, bob].map(visit));
  expect([loadsOf(hers).length - loads, bob.blockAt(bob.at(12, 64, 12))]).toEqual([1, "gold_block"]);
});

test("R06: a player who logged out underground in a realm that has closed to them logs in somewhere safe", async () => {
  for (const y of [10, 11]) await inRealm(`setblock 20 ${y} 5 air`, "Changed");
  await inRealm("tp Bob 20 10 5", "Teleported");
  await bob.waitUntil(() => bob.position.y === 10, "gone down");
  await bob.quit();
  await alice.command("/realm private", "now private");
  await server.command("realm admin unload Alice", "saved and unloaded");

  bob = await joinServer(server, "Bob");
  const ground = await bob.waitForGround();
  expect([bob.world, bob.blockAt(ground.offset(0, 2, 0))]).toEqual([MAIN_WORLD, "air"]);
  expect(ground.y).not.toBe(9);
});

describe("a backup", () => {
  let zip: string;
  const rollBack = (reply: string) => server.command(`realm admin rollback Alice ${basename(zip)}`, reply);

  test("is a zip of the world, and brings its blocks back", async () => {
    const name = /as (\S+) /.exec(await server.command("realm admin backup Alice", "is backed up"))![1];
    zip = folder.file(join("backups", hers, `${name}.zip`));
    const files = unzipSync(readFileSync(zip));
    expect(Object.keys(files)).toEqual(expect.arrayContaining(["level.dat", "realm.yml", "region/r.0.0.mca"]));
    expect(files).not.toHaveProperty(["session.lock"]);

    await enterRealm(alice, "/realm home");
    await inRealm("setblock 12 64 12 air", "Changed");
    await server.command("realm admin backup Alice", "at its next unload");
    await rollBack("has been restored");
    await alice.waitForWorld(MAIN_WORLD);
    await enterRealm(alice, "/realm home");
    expect(alice.blockAt(alice.at(12, 64, 12))).toBe("gold_block");
    expect(server.problems()).toEqual([]);
  });

  // In the directory at the end, a file's checksum stands 30 bytes before its name.
  const withWrongChecksum = (bytes: Uint8Array) => {
    const at = Buffer.from(bytes).lastIndexOf("region/r.0.0.mca") - 30;
    return bytes.with(at, ~bytes[at]);
  };

  test.each([
    ["is cut off", (bytes) => bytes.subarray(0, bytes.length / 2), "the zip is cut off"],
    ["fails its checksum", withWrongChecksum, "is corrupt"],
    ["leads out of its folder", () => zipSync({ "../escaped": new Uint8Array(1) }), "outside the folder"],
    ["is of no realm", () => zipSync({ "notes.txt": new Uint8Array(1) }), "has no realm.yml"],
  ])("that %s is refused, and the realm stays as it is", async (_, damage, reason) => {
    const whole = readFileSync(zip);
    writeFileSync(zip, damage(new Uint8Array(whole)));
    await rollBack(reason);
    writeFileSync(zip, whole);
    expect([alice.world, folder.realmFolders().length]).toEqual([`minecraft:realms/${hers}`, 2]);
  });
});

test("R63: the purge finds the realm whose people stayed away, and no other", async () => {
  await server.stop();
  await folder.execute(`UPDATE charmingrealm_realms SET last_active_at = 0, created_at = 0;
    UPDATE charmingrealm_players SET last_login_at = 0 WHERE name = 'Bob'`);
  server = await folder.start(watcher);
  await server.command("realm admin purge 90d", "Realms idle for 90 days: 1.");
  await server.command("realm confirm", "Purged 1 of 1");
  await folder.expectRealms(hers);
});

test.skipIf(isRealServer)("R05: worlds that players have been in are collected once they are unloaded", async () => {
  alice = await joinServer(server, "Alice");
  for (let round = 0; round < 3; round++) {
    await enterRealm(alice, "/realm home");
    await server.command("realm admin unload Alice", "saved and unloaded");
    await alice.waitForWorld(MAIN_WORLD);
  }
  await expect.poll(() => collectWorlds(server), { timeout: 20_000 }).toEqual({ unloaded: 3, held: 0 });
});

test.skipIf(isRealServer)(
  "R56: where the server opens another folder, nothing is created and the player is told",
  async () => {
    await server.stop();
    const jvmFlags = ["-Dsandbox.nested-worlds=true"];
    server = await startServer({ directory: folder.directory, plugins: [builtPlugin()], jvmFlags });
    bob = await joinServer(server, "Bob");
    await bob.command("/realm create hot.place 1", "in another folder");
    expect(bob.world).toBe(MAIN_WORLD);
    await folder.expectRealms(hers);
  },
);
