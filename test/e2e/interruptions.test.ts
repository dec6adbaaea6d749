import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { scratchDirectory } from "../model/support.ts";
import { joinServer } from "../support/client.ts";
import { isRealServer, killServers, type TestServer } from "../support/server.ts";
import { enterRealm, leaveRealm, MAIN_WORLD, ServerFolder } from "./realm-server.ts";
import { buildWatcher } from "./watcher.ts";

// One server's life, so each test starts from what the one before it left.
const scratch = scratchDirectory();
const folder = new ServerFolder(join(scratch, "a server"));
const realms: string[] = [];
let watcher: string;
let server: TestServer;

beforeAll(async () => {
  watcher = buildWatcher(scratch);
  server = await folder.start(watcher);
});
afterAll(killServers);

const watched = (id: string) =>
  server.log.lines.filter((line) => line.includes(id)).flatMap((line) => line.split("[Watcher] ").slice(1));

test("a Java plugin can cancel a creation", async () => {
  const client = await joinServer(server, "Cancelled");
  await client.command("/realm create", "Another plugin cancelled");
  await folder.expectRealms();
});

test("a command sent twice makes one realm, with its events in order and no spawn chunks", async () => {
  const alice = await joinServer(server, "Alice");
  const entering = enterRealm(alice, "/realm create flat");
  await alice.command("/realm create", /still being created|already have a realm/);
  const { id } = await entering;
  realms.push(id);
  expect(watched(id)).toEqual([
    `create ${id} flat Alice`,
    // The first realm of a preset is generated, closed to be kept as its template, and opened again.
    `load realms/${id} keepSpawn=false NORMAL`,
    `unload realms/${id}`,
    `load realms/${id} keepSpawn=false NORMAL`,
    `finish ${id} flat ${alice.bot.player.uuid}`,
  ]);
  await folder.expectRealms(id);
  await leaveRealm(alice);
  await alice.command("/realm leave", "You are not in a realm");
  expect(await alice.complete("/realm h")).toEqual(expect.arrayContaining(["help", "home"]));
  await server.command("realm home", "Only a player");
});

test("a player who is gone half-way finds the realm at their next login", async () => {
  const from = server.log.lines.length;
  await (await joinServer(server, "Kicked")).command("/realm create flat");
  await server.log.waitFor("[Watcher] finish", { from });
  const { id } = await enterRealm(await joinServer(server, "Kicked"), "/realm home");
  realms.push(id);
  await folder.expectRealms(...realms);
});

test("a player who logs out in a realm that stays loaded comes back into it", async () => {
  const bob = await joinServer(server, "Bob");
  realms.push((await enterRealm(bob, "/realm create flat")).id);
  await server.command("execute at Bob run tp Bob 20.5 64 20.5");
  await bob.waitUntil(() => bob.position.x === 20.5, "moved");
  await bob.quit();
  await server.log.waitFor("Bob lost connection");
  const again = await joinServer(server, "Bob");
  expect([again.world, again.position.x]).toEqual([bob.world, 20.5]);
  await again.quit();
  expect(server.problems()).toEqual([]);
});

test("a banned player whose teleport another plugin cancels is disconnected, and comes back outside", async () => {
  await server.command("realm public from Alice", "now public");
  const stuck = await joinServer(server, "Stuck");
  await stuck.command("/realm visit Alice", "Welcome to Alice's realm");
  await server.command("realm ban Stuck from Alice", "Stuck lost connection");
  await expect(stuck.chat.waitFor("never said")).rejects.toThrow("You had to leave the realm");
  const again = await joinServer(server, "Stuck");
  expect(again.world).toBe(MAIN_WORLD);
  if (isRealServer) return;

  // The same for one whom a mod brings in.
  const alice = await joinServer(server, "Alice");
  await enterRealm(alice, "/realm home");
  await server.command("act Stuck slip-in Alice", "Stuck lost connection");
  await leaveRealm(alice);
});

test("players leave for the exit world once it is loaded, and it cannot be a realm", async () => {
  const reloadWith = (world: string, reply: string) => {
    writeFileSync(folder.file("config.yml"), `travel:\n  exit-world: ${world}\n`);
    return server.command("realm admin reload", reply);
  };
  await reloadWith(`realms/${realms[0]}`, "must be the name of a world that is not a realm");
  await reloadWith("Lobby", "are reloaded");
  const guest = await joinServer(server, "Lobbyist");
  await guest.command("/realm visit Alice", "Welcome to Alice's realm");
  await leaveRealm(guest);

  await guest.command("/realm create", "Another plugin cancelled");
  await guest.command("/realm visit Alice", "Welcome to Alice's realm");
  await guest.command("/realm leave", "You have left");
  await guest.waitForWorld(/lobby/);
  await guest.quit();
  await reloadWith("world", "are reloaded");
});

test("a shutdown in the middle of a creation leaves nothing of it", async () => {
  await (await joinServer(server, "Stopper")).command("/realm create");
  expect(await server.exited).toBe(0);
  expect(server.problems()).toEqual([expect.stringContaining("Stopper's /realm create was cut short")]);
  await folder.expectRealms(...realms);
});

test("R06: a player who logged out in a realm before a restart is taken back to the same place", async () => {
  server = await folder.start(watcher);
  const bob = await joinServer(server, "Bob");
  await bob.waitForWorld(`minecraft:realms/${realms[2]}`);
  expect(bob.position.x).toBe(20.5);
});

test("R10: a realm whose folder is gone is an error, not a fresh world", async () => {
  const [, id] = realms;
  renameSync(folder.realm(id), join(scratch, "aside"));
  const client = await joinServer(server, "Kicked");
  await client.command("/realm home", `The realm's folder, realms/${id}, is missing.`);
  expect(existsSync(folder.realm(id))).toBe(false);
  renameSync(join(scratch, "aside"), folder.realm(id));
  await enterRealm(client, "/realm home");
});

test("a saved realm serves as a template, with void beyond its chunks", async () => {
  folder.addTemplate("Old Realm", folder.realm(realms[0]));
  expect(existsSync(join(folder.template("Old Realm"), "uid.dat"))).toBe(true);
  const carol = await joinServer(server, "Carol");
  const { id, ground } = await enterRealm(carol, "/realm create old realm");
  realms.push(id);
  expect(carol.blockAt(ground)).toBe("grass_block");

  await server.command("gamemode spectator Carol");
  await server.command("op Carol", "Carol");
  await carol.command("/realm admin bypass on", "Bypass is on");
  await server.command("execute at Carol run tp Carol 2000 100 2000");
  await carol.waitUntil(() => carol.blockAt(carol.at(2000, 63, 2000)), "far chunks");
  expect([63, 0, -64].map((y) => carol.blockAt(carol.at(2000, y, 2000)))).toEqual(["air", "air", "air"]);
});

test("a crash in the middle of a creation is cleaned up at the next start", async () => {
  await (await joinServer(server, "Crasher")).command("/realm create old realm");
  expect(await server.exited).toBe(1);
  expect(folder.realmFolders()).toHaveLength(realms.length + 1);

  server = await folder.start();
  await (await joinServer(server, "Crasher")).command("/realm home", "You have no realm yet");
  await folder.expectRealms(...realms);
  expect(await server.stop()).toBe(0);
});

test("a database from a newer release is refused and left as it is", async () => {
  await folder.execute("INSERT INTO charmingrealm_migrations VALUES (999)");
  const newer = readFileSync(folder.database);

  server = await folder.start();
  await server.log.waitFor("The database is from a newer Charming Realm (schema 999");
  await (await joinServer(server, "Alice")).command("/realm home", "Realms are unavailable");
  expect(await server.stop()).toBe(0);
  expect(readFileSync(folder.database).equals(newer)).toBe(true);
});
