import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { parse } from "yaml";
import { scratchDirectory } from "../model/support.ts";
import { joinServer, type Position, type TestClient } from "../support/client.ts";
import { killServers, type TestServer } from "../support/server.ts";
import { enterRealm, leaveRealm, MAIN_WORLD, ServerFolder } from "./realm-server.ts";

// One realm's life, so each test starts from what the one before it left.
const folder = new ServerFolder(join(scratchDirectory(), "server"));
const NAME = '家园 <red>&c"x": #1';
let server: TestServer;
let alice: TestClient;
let bob: TestClient;
let id: string;
let gold: Position;
let arrival: Position;

const noteFile = () => join(folder.realm(id), "realm.yml");

async function start() {
  server = await folder.start();
  [alice, bob] = await Promise.all([joinServer(server, "Alice"), joinServer(server, "Bob")]);
}

async function confirm(command: string, reply: string) {
  expect(await alice.command(command, "confirm")).toContain(NAME);
  await alice.command("/realm confirm", reply);
}

async function expectWhole() {
  expect(await enterRealm(alice, "/realm home")).toEqual({ id, ground: arrival });
  expect(alice.blockAt(gold)).toBe("gold_block");
  await bob.command("/realm list", "(Member)");
  await folder.expectRealms(id);
}

beforeAll(start);
afterAll(killServers);

test("an owner names a realm, and gives it an icon and an arrival point", async () => {
  const created = await enterRealm(alice, "/realm create flat");
  id = created.id;
  gold = created.ground.offset(2, 1, 0);
  await alice.hold("gold_block");
  await alice.command("/realm icon", "is now gold_block");
  await alice.command("/realm icon water", "no item named water");
  expect(await alice.placeOn(gold.offset(0, -1, 0))).toBe(true);
  expect(await alice.command(`/realm rename ${NAME}`, "It is now")).toContain(NAME);
  await alice.command("/realm invite Bob", "Bob");
  await bob.command("/realm accept", "now a member");

  arrival = created.ground.offset(-5, 0, -11);
  await server.command(`execute at Alice run tp Alice ${arrival.x + 0.5} ${arrival.y + 1} ${arrival.z + 0.5}`);
  await alice.waitUntil(() => Math.floor(alice.position.z) === arrival.z, "the teleport");
  await alice.command("/realm setspawn", "now arrive here");
  await leaveRealm(alice);
  await expectWhole();
  expect(parse(readFileSync(noteFile(), "utf8"))).toMatchObject({ id, name: NAME, icon: "GOLD_BLOCK" });
});

test("R68: a realm deleted with its owner inside returns with its blocks and roles", async () => {
  await confirm("/realm delete", "has been deleted");
  await alice.waitForWorld(MAIN_WORLD);
  await folder.expectRealms();
  await server.command("realm admin restore Alice", "has been restored");
  await expectWhole();
});

test("R68: a reset takes its owner into a fresh world, and a restore brings back the old one", async () => {
  const from = alice.chat.lines.length;
  await confirm("/realm reset", "has been reset");
  await alice.chat.waitFor("Welcome", { from });
  await alice.waitForWorld(new RegExp(id));
  await alice.waitUntil(() => alice.blockAt(gold) === "air", "the fresh world");
  await server.command("realm admin restore Alice", "until now is in the bin");
  await alice.waitForWorld(MAIN_WORLD);
  await expectWhole();
});

test("a realm outlasts the loss of the database, even once Notepad has saved its realm.yml", async () => {
  await server.stop();
  expect(server.problems()).toEqual([]);
  rmSync(folder.database);
  writeFileSync(noteFile(), `\ufeff${readFileSync(noteFile(), "utf8").replaceAll("\n", "\r\n")}`);
  await start();
  await server.command(`realm admin restore ${id}`, "has been restored");
  await expectWhole();
  await alice.command("/realm info", NAME);
  expect(server.problems()).toEqual([]);
});
