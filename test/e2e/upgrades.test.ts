import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { scratchDirectory } from "../model/support.ts";
import { joinServer, type TestClient } from "../support/client.ts";
import { killServers, type TestServer } from "../support/server.ts";
import { balanceOf, buildBank, plantFault, removeFault, setBankMode } from "./bank.ts";
import { click } from "./chat.ts";
import { enterRealm, leaveRealm, MAIN_WORLD, REALM_WORLD, ServerFolder } from "./realm-server.ts";

const CONFIG = `
creation:
  default-preset: flat
border:
  growth-time: 1h
  levels:
    2: { price: [250.50 money, 5 levels, 70 diamond] }
    3: { price: [100 money, 2 levels, 3 diamond] }
`;
const PRESETS = `
flat: {}
dear: { land: flat, price: [300 money, 1 level, 2 diamond] }
`;
const LEVEL_CHANGE = "UPDATE OF level ON charmingrealm_realms";
const PATIENTLY = { timeout: 60_000, interval: 20 };
const UNBOUNDED = { size: expect.toSatisfy((size) => size > 59_000_000) };
/** What Alice has once she has bought level 2. */
const CHANGE = { money: 749.5, levels: 7, diamonds: 11 };

// One server's life, so each test starts from what the one before it left.
const scratch = scratchDirectory();
const folder = new ServerFolder(join(scratch, "server"));
let bank: string;
let server: TestServer;
let alice: TestClient;
let bob: TestClient;

async function start() {
  server = await folder.start(bank);
  [alice, bob] = await Promise.all([joinServer(server, "Alice"), joinServer(server, "Bob")]);
}

beforeAll(async () => {
  bank = buildBank(scratch);
  mkdirSync(folder.file(""), { recursive: true });
  writeFileSync(folder.file("config.yml"), CONFIG);
  writeFileSync(folder.file("presets.yml"), PRESETS);
  await start();
  await enterRealm(alice, "/realm create flat");
  await alice.command("/realm public", "now public");
  await visitAlice();
});
afterAll(killServers);

async function visitAlice() {
  await bob.command("/realm visit Alice", "Welcome to Alice's realm");
  await bob.waitForWorld(REALM_WORLD);
}

/** Returns once the client has what the server sent until two ticks from now. */
async function catchUp(client: TestClient) {
  for (let tick = 0; tick < 3; tick++) await client.complete("/realm ");
}

/** It also stays so, whatever the server sends next. */
async function expectLasting(client: TestClient, look: () => object, expected: object) {
  await expect.poll(look, PATIENTLY).toMatchObject(expected);
  await catchUp(client);
  expect(look()).toMatchObject(expected);
}

const expectBorder = (client: TestClient, border: object) =>
  expectLasting(client, () => ({ ...client.border }), border);

function expectWealth(client: TestClient, wealth: object) {
  const look = () => ({
    money: balanceOf(server, client),
    levels: client.bot.experience.level,
    diamonds: client.count("diamond"),
  });
  return expectLasting(client, look, wealth);
}

async function upgrade(client: TestClient, reply?: string | RegExp) {
  await client.command("/realm upgrade", "Buy it?");
  return client.command("/realm confirm", reply);
}

const levels = () => folder.query("SELECT level FROM charmingrealm_realms ORDER BY created_at");

test("the price is shown with what is missing, and a named item does not count", async () => {
  await server.command(`give Alice diamond{display:{Name:'"Heirloom"'}} 1`, "Gave ");
  await server.command("give Alice diamond 66", "Gave ");
  await server.command("xp add Alice 2 levels", "Gave ");
  await alice.command("/realm upgrade", "You still need 3 experience levels, 4 × Diamond");
  expect(alice.chat.text).toContain("Level 2 is 96 blocks wide. Price: $250.50, 5 experience levels, 70 × Diamond");
  await alice.command("/realm confirm", "nothing to confirm");
  await expectWealth(alice, { money: 1000, levels: 2, diamonds: 67 });
});

test("a purchase confirmed twice is charged once, and the border grows for everyone inside", async () => {
  await server.command("give Alice diamond 14", "Gave ");
  await server.command("xp add Alice 10 levels", "Gave ");
  const outsider = await joinServer(server, "Outsider");
  await Promise.all([alice, bob].map((client) => expectBorder(client, { size: 64, millis: 0 })));

  await alice.command("/realm upgrade", "Buy it?");
  await Promise.all([
    click(alice, "Confirm", "now at level 2 and 96 blocks wide"),
    alice.command("/realm confirm", "nothing to confirm"),
  ]);
  await expectWealth(alice, CHANGE);
  expect(alice.bot.inventory.items().filter(({ nbt }) => JSON.stringify(nbt ?? "").includes("Heirloom"))).toHaveLength(
    1,
  );
  expect(await levels()).toEqual([2]);

  const growing = { from: expect.closeTo(64, 0), size: 96, millis: expect.closeTo(3_600_000, -5) };
  await Promise.all([expectBorder(alice, growing), expectBorder(bob, growing), expectBorder(outsider, UNBOUNDED)]);
  await bob.chat.waitFor("Alice has raised this realm to level 2");
  await outsider.command("/realm visit Alice", "Welcome to Alice's realm");
  await expectBorder(outsider, { ...growing, from: expect.toSatisfy((from) => from > 64 && from < 66) });
  await outsider.quit();
});

test("R29: the border is back after a death at a bed, a teleport out and back, and a login", async () => {
  const { x, y, z } = alice.position;
  await server.command(`execute at Alice run spawnpoint Bob ${x} ${y} ${z}`, "spawn point");
  const respawned = once(bob.bot._client, "respawn");
  await server.command("kill Bob");
  await respawned;
  await bob.waitForWorld(REALM_WORLD);
  await expectBorder(bob, { size: 96 });

  await server.command("tp Bob 0 100 0", "Teleported");
  await bob.waitForWorld(MAIN_WORLD);
  await expectBorder(bob, UNBOUNDED);
  await server.command("tp Bob Alice", "Teleported");
  await bob.waitForWorld(REALM_WORLD);
  await expectBorder(bob, { size: 96 });

  await bob.quit();
  bob = await joinServer(server, "Bob");
  await bob.waitForWorld(REALM_WORLD);
  await expectBorder(bob, { size: 96 });
});

test("a hidden border is hidden from one player, and still stops them", async () => {
  await alice.command("/realm border hide", "now hidden");
  await Promise.all([expectBorder(alice, UNBOUNDED), expectBorder(bob, { size: 96 })]);

  const edge = bob.border.x + 48;
  await server.command(`execute at Alice run tp Alice ${edge - 1} ~ ~`, "Teleported");
  await alice.waitUntil(() => alice.position.x === edge - 0.5, "reached the edge");
  const lastInside = await alice.waitForGround();
  await alice.hold("dirt", 2);
  expect(await alice.placeOn(lastInside.offset(1, 0, 2))).toBe(false);
  expect(await alice.placeOn(lastInside.offset(0, 0, 2))).toBe(true);
  expect(server.problems()).toEqual([]);
});

test("R34, paid and nothing given: an upgrade that cannot be stored is refunded once", async () => {
  await plantFault(server, "no_level", LEVEL_CHANGE);
  const from = server.log.lines.length;
  await upgrade(alice, "given back $100.00");
  await removeFault(server, "no_level");
  expect(alice.chat.text).toContain("given back 2 experience levels, 3 × Diamond");
  await expectWealth(alice, CHANGE);
  const moves = server.log.lines.slice(from).flatMap((line) => line.split("Moved ").slice(1));
  expect([moves, await levels()]).toEqual([["-100.0", "100.0"], [2]]);
  await expectBorder(bob, { size: 96 });
});

test("R34, paid and nothing given: an economy that declines is heeded", async () => {
  await setBankMode(server, "refuse");
  await upgrade(alice, "declined the payment (FAILURE). Nothing was charged");
  await expectWealth(alice, CHANGE);
  expect(await levels()).toEqual([2]);
});

test.each(["throw", "null"] as const)("money whose call ends in a %s waits for an admin", async (mode) => {
  await setBankMode(server, mode);
  const [, id] = /refund payment (\w+)/.exec(await upgrade(alice, "nothing was bought"));
  await expectWealth(alice, { ...CHANGE, money: 649.5 });
  await setBankMode(server, "accept");
  await server.command(`realm admin settle ${id} refund`, "Alice has been given $100.00");
  await expectWealth(alice, CHANGE);
  expect(await levels()).toEqual([2]);
});

test("a preset's price is shown, refunded if no realm comes of it, and otherwise charged once", async () => {
  const create = async (reply: string) => {
    await bob.command("/realm create dear", "$300.00, 1 experience level, 2 × Diamond");
    await bob.command("/realm confirm", reply);
  };
  await bob.command("/realm create dear", "You still need 1 experience level, 2 × Diamond");
  await server.command("give Bob diamond 72", "Gave ");
  await server.command("xp add Bob 6 levels", "Gave ");

  await plantFault(server, "no_realm", "INSERT ON charmingrealm_realms");
  await create("given back $300.00");
  await removeFault(server, "no_realm");
  await expectWealth(bob, { money: 1000, levels: 6, diamonds: 72 });
  expect(folder.realmFolders()).toHaveLength(1);

  await create("Welcome to your realm");
  await expectWealth(bob, { money: 700, levels: 5, diamonds: 70 });
  expect(await levels()).toEqual([2, 1]);
});

test("after a kill, a payment that was taken comes back, and one inside the economy is listed", async () => {
  // Neither outcome can be stored, so Alice's payment stands still with all of the price taken.
  await plantFault(server, "no_level", LEVEL_CHANGE);
  await plantFault(server, "no_end", "UPDATE OF outcome ON charmingrealm_payments WHEN NEW.outcome <> 'open'");
  await upgrade(alice);
  await server.log.waitFor("Could not settle the payment");
  await expectWealth(alice, { money: 649.5, levels: 5, diamonds: 8 });

  await server.command("save-all flush", "Saved the game");
  await setBankMode(server, "hang");
  const from = server.log.lines.length;
  await upgrade(bob);
  await server.log.waitFor("Moved -250.5", { from });
  await server.kill();

  await folder.execute("DROP TRIGGER no_level; DROP TRIGGER no_end");
  await start();
  await alice.chat.waitFor("given back 2 experience levels, 3 × Diamond");
  await expectWealth(alice, CHANGE);
  await expectWealth(bob, { money: 449.5, levels: 5, diamonds: 70 });
  expect(await levels()).toEqual([2, 1]);
  expect(server.problems()).toEqual([expect.stringContaining("owed or in doubt: 1")]);

  const entry = await server.command("realm admin payments", "In doubt: Bob may have been charged $250.50");
  await server.command(`realm admin settle ${/\b[0-9a-f]{8}\b/.exec(entry)[0]} refund`, "Bob has been given $250.50");
  await expectWealth(bob, { money: 700 });
  await server.command("realm admin payments", "No money is owed");
});

test("a hidden border is still hidden after a restart, until it is shown", async () => {
  if (alice.world !== MAIN_WORLD) await leaveRealm(alice);
  await enterRealm(alice, "/realm home");
  await visitAlice();
  await expectBorder(bob, { size: 96, millis: 0 });
  await expectBorder(alice, UNBOUNDED);
  await alice.command("/realm border show", "You now see");
  await expectBorder(alice, { size: 96, millis: 0 });
  expect(await server.stop()).toBe(0);
});
