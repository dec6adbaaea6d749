import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { enterRealm, MAIN_WORLD, ServerFolder } from "../e2e/realm-server.ts";
import { scratchDirectory } from "../model/support.ts";
import { type Entity, joinServer, type TestClient } from "../support/client.ts";
import { isRealServer, killServers, type TestServer } from "../support/server.ts";
import { ACTS, INDIRECT_DAMAGE, SIGN_CHANGES, SMALL_ACTIONS, TAKING_THINGS, WAYS_IN } from "./acts.ts";
import { guardedEvents } from "./guarded-events.ts";

const HEALTH = 9;
const folder = new ServerFolder(join(scratchDirectory(), "server"));
/** The events that the sandbox has reported as refused. */
const refusedEvents = new Set<string>();

// One server and one story. Alice owns a public realm, Mia is a member and Vic visits.
let server: TestServer;
let alice: TestClient;
let mia: TestClient;
let vic: TestClient;
let realm: string;

const inRealm = (command: string, reply: string) => server.command(`execute at Alice run ${command}`, reply);
const setBlock = (x: number, z: number, block: string) =>
  inRealm(`setblock ${x} 64 ${z} ${block}`, "Changed the block");
const spot = (x: number, z: number) => alice.at(x, 64, z);
const healthOf = (entity: Entity) => entity.metadata[HEALTH] as unknown as number;

async function put(client: TestClient, x: number, z: number) {
  await inRealm(`tp ${client.name} ${x} 64 ${z}`, "Teleported");
  await client.waitUntil(() => client.position.distanceTo(client.at(x + 0.5, 64, z + 0.5)) < 0.1, "moved");
  await client.waitForWorld(realm);
}

/** Does something that the plugin refuses, and waits to be told. */
async function expectRefusal(client: TestClient, text: string, act: () => unknown) {
  const from = client.chat.lines.length;
  await act();
  await client.chat.waitFor(text, { from });
  await client.bot.waitForTicks(2);
}

/** Stages the acts in one go, and gives those that were refused. */
async function refusedOf({ name }: TestClient, acts: readonly string[], option = "") {
  const from = server.log.lines.length;
  const lines = acts.map((act) => `act ${name} ${act.replace("SELF", name)} ${option}`);
  await server.command([...lines, "complete done _"].join("\n"), "Completions");
  const replies = server.log.lines
    .slice(from, -1)
    .filter((line) => !/issued server|left the game|lost connection/.test(line));
  expect(replies.filter((line) => !/ is (allowed|refused): /.test(line))).toEqual([]);
  expect(replies).toHaveLength(acts.length);
  for (const [, event] of replies.join().matchAll(/(\w+)\(refused\)/g)) refusedEvents.add(event);
  return acts.filter((_, index) => replies[index].includes("(refused)") && replies[index].includes("is refused"));
}

async function configure(from: string | RegExp, to: string) {
  const file = join(dirname(folder.database), "config.yml");
  writeFileSync(file, readFileSync(file, "utf8").replace(from, to));
  await server.command("realm admin reload", "are reloaded");
}

const allow = (role: string, right: string) => alice.command(`/realm allow ${role} ${right}`, "now has the right");
const deny = (role: string, right: string) => alice.command(`/realm deny ${role} ${right}`, "no longer has the right");

beforeAll(async () => {
  server = await folder.start();
  [alice, mia, vic] = await Promise.all(["Alice", "Mia", "Vic"].map((name) => joinServer(server, name)));
  await enterRealm(alice, "/realm create flat");
  realm = alice.world;
  await alice.command("/realm public", "now public");
  await alice.command("/realm invite Mia", "You have invited");
  await mia.command("/realm accept", "now a member");
  await Promise.all([put(mia, 8, 12), put(vic, 12, 8)]);
  // So that each refusal is told, and a test can wait for it.
  await configure(/message-interval: .*/, "message-interval: 0s");
});
afterAll(killServers);

describe("what clients really do", () => {
  test("a visitor neither places nor breaks, and keeps his item; a member does both", async () => {
    await Promise.all([vic.hold("dirt", 5), mia.hold("dirt", 5)]);
    const ground = alice.at(10, 63, 10);
    await expectRefusal(vic, "may not build", () => vic.placeOn(ground));
    expect([alice.blockAt(spot(10, 10)), vic.count("dirt")]).toEqual(["air", 5]);
    expect(await mia.placeOn(ground)).toBe(true);
    expect([alice.blockAt(spot(10, 10)), mia.count("dirt")]).toEqual(["dirt", 4]);

    await expectRefusal(vic, "may not build", () => vic.dig(spot(10, 10)));
    expect(alice.blockAt(spot(10, 10))).toBe("dirt");
    expect(await mia.dig(spot(10, 10))).toBe(true);
  });

  test("a visitor opens a gate, but works no lever and empties no flower pot", async () => {
    const state = (x: number) => alice.bot.blockAt(spot(x, 10))!.getProperties();
    await setBlock(9, 10, "oak_fence_gate");
    await setBlock(10, 10, "lever[face=floor]");
    await setBlock(11, 10, "potted_poppy");
    for (const client of [vic, mia]) client.bot.setQuickBarSlot(8);
    for (const x of [9, 10, 11]) await vic.use(spot(x, 10));
    expect([state(9).open, state(10).powered, alice.blockAt(spot(11, 10))]).toEqual([true, false, "potted_poppy"]);
    for (const x of [9, 10, 11]) await mia.use(spot(x, 10));
    expect([state(9).open, state(10).powered, alice.blockAt(spot(11, 10))]).toEqual([false, true, "flower_pot"]);
    expect([vic.count("poppy"), mia.count("poppy")]).toEqual([0, 1]);
  });

  test("a visitor cannot open a chest, nor take from one that was open when he lost the right", async () => {
    const chest = spot(10, 10);
    await setBlock(10, 10, "chest");
    await mia.hold("diamond", 3);
    const hers = await mia.bot.openContainer(mia.bot.blockAt(chest)!);
    // A window opens with the chest's slots; the player's own may come in a later packet.
    await mia.waitUntil(() => hers.items().some(({ name }) => name === "diamond"), "her diamonds in the window");
    await hers.deposit(mia.bot.registry.itemsByName.diamond.id, null, 3);
    await expectRefusal(vic, "may not open containers", () => vic.use(chest));
    expect(vic.bot.currentWindow).toBeNull();

    await allow("visitor", "containers");
    const his = await vic.bot.openContainer(vic.bot.blockAt(chest)!);
    await deny("visitor", "containers");
    const click = (slot: number, mouseButton: number, mode: number) => {
      const unchanged = { stateId: 0, changedSlots: [], cursorItem: { present: false } };
      vic.bot._client.write("window_click", { windowId: his.id, slot, mouseButton, mode, ...unchanged });
    };
    await expectRefusal(vic, "may not open containers", () => click(0, 0, 1));
    await expectRefusal(vic, "may not open containers", () => [click(-999, 0, 5), click(1, 1, 5), click(-999, 2, 5)]);
    his.close();
    expect([hers.containerItems().map(({ count }) => count), vic.count("diamond")]).toEqual([[3], 0]);

    await hers.withdraw(mia.bot.registry.itemsByName.diamond.id, null, 3);
    hers.close();
    await mia.waitUntil(() => mia.count("diamond") === 3, "her diamonds back");
  });

  test("a visitor hurts no animal and wrecks no boat; a member does", async () => {
    await inRealm("summon minecraft:cow 11 64 11", "Summoned");
    await inRealm("summon minecraft:boat 9 64 9", "Summoned");
    const sight = (client: TestClient, kind: string) => client.waitUntil(() => client.see(kind)[0], `a ${kind}`);
    const cow = await sight(alice, "cow");
    const health = healthOf(cow);
    await expectRefusal(vic, "harm the animals", async () => vic.bot.attack(await sight(vic, "cow")));
    await expectRefusal(vic, "boats or minecarts", async () => vic.bot.attack(await sight(vic, "boat")));
    expect([healthOf(cow), alice.see("boat").length]).toEqual([health, 1]);
    for (const kind of ["cow", "boat"]) mia.bot.attack(await sight(mia, kind));
    await alice.waitUntil(() => healthOf(cow) === health - 1 && alice.see("boat").length === 0, "seen both hit");
  });

  test("players hurt each other only when both may fight", async () => {
    const hit = (from: TestClient, to: TestClient) => from.bot.attack(from.bot.players[to.name].entity);
    await expectRefusal(mia, "may not fight", () => hit(mia, alice));
    await allow("member", "pvp");
    await expectRefusal(mia, "cannot be fought", () => hit(mia, vic));
    hit(mia, alice);
    await alice.waitUntil(() => alice.bot.health === 19, "been hit once");
    expect(vic.bot.health).toBe(20);
  });

  test("a visitor drops nothing and picks nothing up; a member does both", async () => {
    await Promise.all([vic.hold("stick", 2), mia.hold("emerald", 1), mia.bot.look(0, -Math.PI / 2, true)]);
    await expectRefusal(vic, "may not drop", () => vic.dropOne());
    await expectRefusal(vic, "may not drop", () => vic.bot.tossStack(vic.bot.heldItem!));
    expect([vic.count("stick"), alice.see("item")]).toEqual([2, []]);

    mia.dropOne();
    await alice.waitUntil(() => alice.see("item").length === 1 && mia.count("emerald") === 0, "seen it fall");
    await put(mia, 4, 12);
    await expectRefusal(vic, "may not pick", () => put(vic, 8, 12));
    expect([vic.count("emerald"), alice.see("item").length]).toEqual([0, 1]);
    await Promise.all([put(vic, 12, 8), put(mia, 8, 12)]);
    await mia.waitUntil(() => mia.count("emerald") === 1 && alice.see("item").length === 0, "her emerald back");
  });

  test("what a visitor leaves on a crafting table is not destroyed when he has no room for it", async () => {
    await setBlock(10, 10, "crafting_table");
    await vic.hold("gold_ingot");
    const table = await vic.bot.openBlock(vic.bot.blockAt(spot(10, 10))!);
    await vic.bot.moveSlotItem(
      table.findInventoryItem(vic.bot.registry.itemsByName.gold_ingot.id, null, false)!.slot,
      1,
    );
    await vic.bot.look(0, -Math.PI / 2, true);
    await vic.bot.waitForTicks(3);
    await server.command("give Vic minecraft:wooden_hoe 36", "Gave");
    vic.bot.closeWindow(table);
    await alice.waitUntil(() => alice.see("item").length === 1, "seen it fall");
    await put(mia, 12, 8);
    await mia.waitUntil(() => mia.count("gold_ingot") === 1, "his ingot");
    await put(mia, 8, 12);
  });

  test("a refusal that goes on is told once, and staff can see why it was", async () => {
    await configure(/message-interval: .*/, "message-interval: 1h");
    await deny("visitor", "interact");
    const from = vic.chat.lines.length;
    for (let click = 0; click < 3; click++) await vic.use(spot(9, 10));
    expect(vic.chat.lines.slice(from)).toEqual([expect.stringContaining("may not use that")]);
    expect(alice.bot.blockAt(spot(9, 10))!.getProperties().open).toBe(false);
    await server.command("realm admin why Vic", "PlayerInteractEvent: OAK_FENCE_GATE at 9 64 10");
    await allow("visitor", "interact");
    await configure(/message-interval: .*/, "message-interval: 0s");
  });

  test("the server's owner can make a command take the right to build", async () => {
    await configure("build-commands: []", "build-commands: [realm info]");
    await vic.command("/charmingrealm:realm INFO", "may not build");
    await mia.command("/realm info", "Alice's realm");
  });
});

describe.skipIf(isRealServer)("what the sandbox stages", () => {
  const all = ACTS.map(({ act }) => act);
  const needing = (isLacking: (right: string) => boolean) =>
    ACTS.filter(({ rights }) => rights.some(isLacking)).map(({ act }) => act);

  test("every guarded act is refused for a visitor, and untouched for a member", async () => {
    expect(await refusedOf(vic, all)).toEqual(needing((right) => right !== "interact"));
    const from = mia.chat.lines.length;
    expect(await refusedOf(mia, all)).toEqual([]);
    await mia.command("/realm info", "Alice's realm");
    expect(mia.chat.lines[from]).toContain("Alice's realm");
  });

  test.each([
    ["a visitor's small actions, from flower pots to turtle eggs,", SMALL_ACTIONS],
    ["taking books, honey, berries and loads, dyeing sheep, snuffing candles and composting", TAKING_THINGS],
    ["editing, dyeing, glowing and waxing every kind of sign", SIGN_CHANGES],
    ["shooting a chorus flower and channelling lightning at animals", INDIRECT_DAMAGE],
  ])("%s are for members only", async (_, acts) => {
    expect([await refusedOf(vic, acts), await refusedOf(mia, acts)]).toEqual([acts, []]);
  });

  test.each([...new Set(ACTS.flatMap(({ rights }) => rights))])(
    "taking %s from members stops just its acts",
    async (right) => {
      await deny("member", right);
      const refused = await refusedOf(mia, all, "--through");
      await allow("member", right);
      expect(refused).toEqual(needing((needed) => needed === right));
    },
  );

  test("a mod's machine acts as a member, until the server's owner forbids it", async () => {
    const work = ["break stone", "place stone", "use-block chest", "shear", "attack cow", "shoot zombie"];
    expect(await refusedOf(vic, work, "--machine")).toEqual([]);
    await configure("machines-may-act: true", "machines-may-act: false");
    expect(await refusedOf(alice, work, "--machine")).toEqual(work);
    await configure("machines-may-act: false", "machines-may-act: true");
  });

  test("the server's owner can open more blocks to visitors", async () => {
    await configure("harmless-blocks: []", "harmless-blocks: [bell]");
    expect(await refusedOf(vic, ["use-block bell", "use-block lever"])).toEqual(["use-block lever"]);
  });

  test("an arrow stays a visitor's when he logs out while it flies", async () => {
    expect(await refusedOf(vic, ["shoot cow"], "--quitting")).toEqual(["shoot cow"]);
    vic = await joinServer(server, "Vic");
    expect(vic.world).toBe(realm);
  });

  test("nothing is refused outside realms", async () => {
    await vic.command("/realm leave", "You have left");
    await vic.waitForWorld(MAIN_WORLD);
    expect(
      await refusedOf(
        vic,
        all.filter((act) => !act.includes("Alice")),
      ),
    ).toEqual([]);
  });
});

describe("ways in", () => {
  async function dieAndReturn() {
    const respawned = new Promise<void>((done) => vic.bot.once("respawn", done));
    await server.command("kill Vic", "Killed");
    await respawned;
    return vic.waitForWorld();
  }

  test("a visitor who dies keeps his things, and returns to his spawn point in the realm", async () => {
    await put(vic, 12, 8);
    await inRealm("spawnpoint Vic 12 64 8", "Set spawn point");
    expect(await dieAndReturn()).toBe(realm);
    await vic.waitUntil(() => vic.count("stick") === 2, "his sticks");
    expect(alice.see("item")).toEqual([]);
  });

  test("a player who was banned while offline logs in outside, and is told why", async () => {
    await vic.quit();
    await alice.command("/realm ban Vic", "is now banned");
    vic = await joinServer(server, "Vic");
    expect(vic.world).toBe(MAIN_WORLD);
    await vic.chat.waitFor("You are banned");
  });

  test("neither a teleport command nor a spawn point gets round a ban", async () => {
    await expectRefusal(vic, "You are banned", () => server.command("tp Vic Alice"));
    expect(vic.world).toBe(MAIN_WORLD);
    await inRealm("spawnpoint Vic 12 64 8", "Set spawn point");
    expect(await dieAndReturn()).toBe(MAIN_WORLD);
  });

  test.skipIf(isRealServer)("nor does another plugin's home, a portal, a pearl or a vehicle", async () => {
    expect(await refusedOf(vic, WAYS_IN, "--through")).toEqual(WAYS_IN);
    await mia.command("/realm leave", "You have left");
    expect(await refusedOf(mia, WAYS_IN)).toEqual([]);
  });

  test.skipIf(isRealServer)("whoever a mod brings in with no event is sent out again", async () => {
    const worlds: string[] = [];
    vic.bot._client.on("respawn", ({ worldName }) => void worlds.push(worldName));
    await server.command("act Vic slip-in Alice");
    await vic.waitUntil(() => worlds.length === 2, "been in and out");
    expect(worlds).toEqual([realm, MAIN_WORLD]);
  });

  test("staff are kept out too until they switch their bypass on, which ends when they leave", async () => {
    await alice.command("/realm unban Vic", "no longer banned");
    await alice.command("/realm private", "now private");
    await server.command("op Vic", "operator");
    await expectRefusal(vic, "is private", () => server.command("tp Vic Alice"));
    await vic.command("/realm admin bypass", "Bypass is on");
    await put(vic, 12, 8);
    await setBlock(12, 6, "poppy");
    await vic.waitUntil(() => vic.blockAt(spot(12, 6)) === "poppy", "a flower");
    expect(await vic.dig(spot(12, 6))).toBe(true);
    await vic.quit();
    vic = await joinServer(server, "Vic");
    expect(vic.world).toBe(MAIN_WORLD);
  });
});

test.skipIf(isRealServer)("every guarded event has been refused at least once", () => {
  const byClients = ["InventoryClickEvent", "InventoryDragEvent", "PlayerDropItemEvent", "EntityPickupItemEvent"];
  byClients.push("PlayerCommandPreprocessEvent", "PlayerDeathEvent", "PlayerRespawnEvent", "PlayerSpawnLocationEvent");
  const guarded = [...guardedEvents().values()].flat().map((name) => name.replace(/.*\//, ""));
  const unseen = guarded.filter((event) => !refusedEvents.has(event) && !byClients.includes(event));
  // The sandbox has Spigot's API, not Paper's. The other only notes whose cloud it is.
  expect(unseen.sort()).toEqual(["LingeringPotionSplashEvent", "PlayerPickupExperienceEvent"]);
});

test("no listener has thrown or warned", async () => {
  expect(await server.stop()).toBe(0);
  expect(server.problems()).toEqual([]);
});
