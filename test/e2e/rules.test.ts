import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { scratchDirectory } from "../model/support.ts";
import { joinServer, type TestClient } from "../support/client.ts";
import { isRealServer, killServers, type TestServer } from "../support/server.ts";
import { enterRealm, MAIN_WORLD, ServerFolder } from "./realm-server.ts";

// One server's life. Alice's flat realm reaches from -24 to 39 on both axes.
const folder = new ServerFolder(join(scratchDirectory(), "server"));
const CONFIG = `
protection: { message-interval: 0 }
limits: { blocks: { hopper: 2 }, entities: { cow: 1, vehicles: 1 } }
`;
const PATIENTLY = { timeout: 10_000 };
let server: TestServer;
let alice: TestClient;

const inRealm = (command: string, reply: string) => server.command(`execute at Alice run ${command}`, reply);
const isAllowed = async (act: string) => (await server.command(`act Alice ${act}`, "Act Alice")).includes("is allowed");

async function put(x: number, z: number) {
  await inRealm(`tp Alice ${x} 64 ${z}`, "Teleported");
  await alice.waitUntil(() => alice.position.x === x + 0.5 && alice.position.z === z + 0.5, "moved");
  await alice.waitForGround();
}

async function start() {
  server = await folder.start();
  alice = await joinServer(server, "Alice");
}

beforeAll(async () => {
  mkdirSync(folder.file(""), { recursive: true });
  writeFileSync(folder.file("config.yml"), CONFIG);
  await start();
  await enterRealm(alice, "/realm create flat");
});
afterAll(killServers);

test("R64: the hopper limit counts blocks that no player placed, and holds after a restart", async () => {
  await inRealm("setblock -20 5 30 hopper", "Changed");
  await server.command("realm admin unload Alice", "saved and unloaded");
  await alice.waitForWorld(MAIN_WORLD);
  await enterRealm(alice, "/realm home");
  await alice.hold("hopper", 5);
  expect([await alice.placeOn(alice.at(10, 63, 8)), await alice.placeOn(alice.at(10, 63, 9))]).toEqual([true, false]);
  expect(alice.chat.text).toContain("its limit for hopper, which is 2");
  await alice.command("/realm set time noon", "time is now noon");
  await alice.command("/realm set weather rain", "weather is now rain");
  await alice.command("/realm set keepInventory yes", "keep-inventory is now on");

  await server.stop();
  await start();
  await enterRealm(alice, "/realm home");
  expect(await alice.placeOn(alice.at(10, 63, 9))).toBe(false);
  await inRealm("setblock 10 64 8 air", "Changed");
  expect(await alice.placeOn(alice.at(10, 63, 9))).toBe(true);
});

test("R67: time, weather and rules last through an unload, and change no other world", async () => {
  await server.command("time set 13000", "Set the time");
  await inRealm("time query daytime", "The time is 6000");
  await inRealm("gamerule keepInventory", "currently set to: true");
  await expect.poll(() => [alice.bot.isRaining, alice.bot.time.timeOfDay], PATIENTLY).toEqual([true, 6000]);
  await server.command("time query daytime", "The time is 13");
  await server.command("gamerule keepInventory", "currently set to: false");
  await server.command("gamerule doDaylightCycle", "currently set to: true");
});

describe.skipIf(isRealServer)("staged acts", () => {
  test("R64: a mob past its limit is refused, however it comes", async () => {
    await inRealm("summon cow 12 64 12", "Summoned");
    await inRealm("summon cow 12 64 12", "Unable to summon");
    for (const reason of ["breeding", "natural", "spawner", "spawner_egg"]) {
      expect([await isAllowed(`spawn cow ${reason}`), await isAllowed(`spawn pig ${reason}`)]).toEqual([false, true]);
    }
    await alice.command("/realm set mob-spawning animals", "is now animals");
    expect([await isAllowed("spawn zombie natural"), await isAllowed("spawn pig natural")]).toEqual([false, true]);
  });

  test.each(["nether", "end"])("R66: a portal to the shared %s is refused with a message", async (kind) => {
    const from = alice.chat.lines.length;
    expect([await isAllowed(`enter-portal ${kind}`), await isAllowed(`enter-portal ${kind} pig`)]).toEqual([
      false,
      false,
    ]);
    await alice.chat.waitFor("this portal leads nowhere", { from });
  });

  test("R31: pearls, chorus fruit, liquids, pistons and buckets work inside the border, and stop at it", async () => {
    const acts =
      `throw-pearl,eat-chorus-fruit,take-gateway,flow,extend-piston,push-block,pull-block,dispense water_bucket,
      spread-fire,burn,grow-tree,blast-bed,blast tnt,empty-bucket,fill-bucket,place stone,break stone`.split(/,\s*/);
    const allowedAt = async (x: number) => {
      await put(x, 8);
      const allowed = [];
      for (const act of acts) if (await isAllowed(act)) allowed.push(act);
      return allowed;
    };
    await alice.command("/realm border hide", "now hidden");
    expect(await allowedAt(30)).toEqual(acts);
    expect(await allowedAt(38)).toEqual([]);
  });

  test("R29: a hidden border still stops a player who walks into it", async () => {
    const from = alice.chat.lines.length;
    await alice.bot.lookAt(alice.at(100, 65, 8), true);
    alice.bot.setControlState("forward", true);
    await alice.chat.waitFor("cannot go beyond", { from });
    await alice.bot.waitForTicks(10);
    alice.bot.setControlState("forward", false);
    await alice.bot.waitForTicks(10);
    expect(Math.floor(alice.position.x)).toBe(39);
  });

  test("R31: a boat that crosses the border comes back with its rider", async () => {
    await put(37, 8);
    await server.command("ride Alice boat", "now rides");
    const boat = await alice.waitUntil(() => alice.see("boat")[0], "a boat");
    const from = alice.chat.lines.length;
    for (const x of [38.5, 41.5]) alice.bot._client.write("vehicle_move", { x, y: 64, z: 8.5, yaw: 0, pitch: 0 });
    await alice.chat.waitFor("cannot go beyond", { from });
    await expect.poll(() => [alice.position.x, boat.position.x], PATIENTLY).toEqual([38.5, 38.5]);
    expect(await isAllowed("place-boat")).toBe(false);
  });
});

test("nothing was worth a warning", () => expect(server.problems()).toEqual([]));
