import { afterAll, beforeAll, expect, test } from "vitest";
import { scratchDirectory } from "../model/support.ts";
import { joinServer, type TestClient } from "../support/client.ts";
import { killServers, type TestServer } from "../support/server.ts";
import { click, spansOf } from "./chat.ts";
import { enterRealm, MAIN_WORLD, ServerFolder } from "./realm-server.ts";

// One server's life, so each test starts from what the one before it left.
const folder = new ServerFolder(scratchDirectory());
const OLD_REALM = "00000000-0000-4000-8000-000000000001";
const OLD_OWNER = "00000000-0000-4000-8000-0000c0ffee00";
let server: TestServer;
let alice: TestClient, bob: TestClient, carol: TestClient;

beforeAll(async () => {
  await folder.execute(`
    CREATE TABLE charmingrealm_migrations (version INTEGER NOT NULL PRIMARY KEY);
    CREATE TABLE charmingrealm_creations (realm_id CHAR(36) NOT NULL PRIMARY KEY);
    CREATE TABLE charmingrealm_realms (id CHAR(36) PRIMARY KEY, owner_id, preset, terrain, seed BIGINT, created_at BIGINT);
    INSERT INTO charmingrealm_migrations VALUES (1);
    INSERT INTO charmingrealm_realms VALUES ('${OLD_REALM}', '${OLD_OWNER}', 'flat', 'flat', 1, 0)`);
  server = await folder.start();
  [alice, bob, carol] = await Promise.all([
    joinServer(server, "Alice"),
    joinServer(server, "Bob"),
    joinServer(server, "Carol", { locale: "zh_cn" }),
  ]);
  await enterRealm(alice, "/realm create");
});
afterAll(killServers);

test("a realm from a database of the first schema is kept, and is private", async () => {
  await server.command(`realm info ${OLD_REALM}`, `${OLD_OWNER}'s realm (private)`);
});

test("an invitation is accepted by a click, which opens a private realm", async () => {
  await bob.command("/realm visit alice", "That realm is private.");
  expect((await alice.complete("/realm invite ")).sort()).toEqual(["Bob", "Carol"]);
  await alice.command("/realm invite BOB", "You have invited Bob");
  await bob.chat.waitFor("Alice invites you");
  expect(await bob.complete("/realm accept a")).toEqual(["Alice"]);
  await click(bob, "Accept", "You are now a member");
  await click(bob, "Go there", "Welcome to Alice's realm");
  await bob.waitForWorld(alice.world);
});

test("players are offered only their own commands, until they are made staff", async () => {
  expect(await bob.complete("/realm a")).toEqual(["accept", "allow"]);
  await bob.command("/realm admin why", "You do not have permission");
  await server.command("op Bob", "Bob");
  expect(await bob.complete("/realm admin b")).toEqual(["bypass", "bin", "backup", "backups"]);
  await bob.command("/realm public from alice", "may not change");
  expect(await bob.command("/realm admin why", "was last refused")).toContain("/realm allow member control");
});

test("a visitor is moved out by private, kick and ban, and told so in their own language", async () => {
  for (const [line, notice] of [
    ["private", "你已不能留在 Alice 的领域"],
    ["kick carol", "你被请出了 Alice 的领域"],
    ["ban carol", "你已被 Alice 的领域封禁"],
  ]) {
    await alice.command("/realm public", "now public");
    await carol.command("/realm visit Alice", "欢迎来到 Alice 的领域");
    await carol.waitForWorld(alice.world);
    await alice.command(`/realm ${line}`);
    await carol.chat.waitFor(notice);
    await carol.waitForWorld(MAIN_WORLD);
  }
  await carol.command("/realm visit Alice", "你已被该领域封禁");
  expect(bob.world).toBe(alice.world);
});

test("staff who lose the permission are moved out of a realm that only their bypass let them into", async () => {
  await server.command("op Carol", "Carol");
  await carol.command("/realm admin bypass on", /./);
  await carol.command("/realm visit Alice", "欢迎来到 Alice 的领域");
  await carol.waitForWorld(alice.world);
  await server.command("deop Carol", "Carol's bypass is off");
  await carol.waitForWorld(MAIN_WORLD);
});

test("what a player types comes back as text, never as a tag, a colour, a placeholder or SQL", async () => {
  for (const typed of [
    "<click:run_command:/stop>&l#00ff00{hint}<value-hint>\\",
    "x';DROP/**/TABLE/**/charmingrealm_roles;--",
  ]) {
    await alice.command(`/realm ban ${typed}`, `Nobody named ${typed} has been`);
    const spans = spansOf(alice.components.at(-1));
    expect(spans.find(({ text }) => text.includes(typed))).toEqual({ text: expect.any(String), color: "red" });
  }
});

test("on an offline-mode server, names that differ only in case stay two players", async () => {
  for (const name of ["Dave", "dave"]) {
    await (await joinServer(server, name)).quit();
    await server.log.waitFor(`${name} lost connection`);
  }
  await alice.command("/realm invite DAVE", "could be any of Dave, dave");
  await alice.command("/realm invite dave", "You have invited dave");
});

test("roles, bans, rights, privacy, a transfer and an invitation all outlast a kill of the server", async () => {
  await alice.command("/realm deny visitor interact", "no longer has the right");
  await server.command("realm allow member pvp from alice", "now has the right");
  await alice.command("/realm transfer bob", "[Confirm]");
  await click(alice, "Confirm", "now belongs to Bob");
  expect(server.problems()).toEqual([]);
  await server.kill();
  await folder.execute(`INSERT INTO charmingrealm_players VALUES ('${OLD_OWNER}', 'Erin', 'erin', 0)`);

  server = await folder.start();
  const dave = await joinServer(server, "dave");
  await dave.chat.waitFor("Alice invites you to join Bob's realm");
  await click(dave, "Accept", "You are now a member");
  await server.command("realm info bob", "Visitor rights: none");
  expect(server.log.text).toMatch(/Bob's realm \(public\).*Operators: Alice\n.*Members: dave\n.*Banned: Carol\n/s);
  expect(server.log.text).toMatch(/Member rights: .*pvp/);
});

test("whoever takes over an owner's name does not get their realm", async () => {
  await server.command("realm info Erin", "Erin's realm");
  await (await joinServer(server, "Erin")).command("/realm home", "You have no realm yet");
  await server.command("realm info Erin", "Erin has no realm");
  await server.command("realm info Erin~c0ffee00", "Erin~c0ffee00's realm");
  expect(await server.stop()).toBe(0);
  expect(server.problems()).toEqual([]);
});
