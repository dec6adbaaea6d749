import { describe, expect, test, vi } from "vitest";
import { SECOND } from "../../plugin-src/core/messages/time-span.ts";
import { blockKind, entityKind, entityOfItem } from "../../plugin-src/core/rules/limits/kinds.ts";
import { originOfSpawn } from "../../plugin-src/core/rules/spawn-reasons.ts";
import { REALM_1 } from "../core/fake-server.ts";
import {
  configure,
  createRealm,
  realm,
  restartAndGoHome,
  rules,
  server,
  toldDuring,
  useFakeServer,
} from "./one-realm.ts";

useFakeServer();

const contents = () => server.features.rules.contents;
const census = () => rules().limits.censusOf(REALM_1)!;
/** `x` counts from the realm's centre, which is in the chunk 0, 0. */
const thing = (type: string, x: number) => ({ type, x, y: 64, z: 0 });

function place(type: string, x: number, player = "alice") {
  const isPlaced = !rules().limits.refusesBlock(REALM_1, player, thing(type, x));
  if (isPlaced) contents().blocks.push(thing(type, x));
  return isPlaced;
}

function spawn(type: string, reason = "BREEDING") {
  const isSpawned = !rules().limits.refusesSpawn(REALM_1, type, originOfSpawn(reason), () => ["alice"]);
  if (isSpawned) contents().entities.push(thing(type, 0));
  return isSpawned;
}

async function limited(text: string) {
  await configure(`limits: {${text}}`);
  await createRealm();
}

describe("blocks", () => {
  test("hoppers from the template count, and the limit still holds after a restart", async () => {
    contents().blocks.push(thing("minecraft:hopper", 1));
    await limited("blocks: {hopper: 2}");
    expect(place("HOPPER", 2)).toBe(true);
    expect(toldDuring("alice", () => place("HOPPER", 3))).toEqual([
      "This realm has reached its limit for hopper, which is 2. See /realm limits.",
    ]);
    await restartAndGoHome();
    expect([place("HOPPER", 3), place("STONE", 3)]).toEqual([false, true]);
  });

  test("one that has gone with no event, or was never placed after all, frees its place", async () => {
    await limited("blocks: {hopper: 1}");
    place("HOPPER", 1);
    contents().blocks = [];
    expect([place("HOPPER", 2), place("HOPPER", 3)]).toEqual([true, false]);
  });

  test("those in unloaded chunks count, unless they went before the chunk did", async () => {
    await limited("blocks: {hopper: 2}");
    place("HOPPER", 20);
    place("HOPPER", 21);
    contents().blocks.pop();
    census().blocks.beforeUnload(1, 0);
    contents().unloadedChunks.add("1 0");
    expect([place("HOPPER", 1), place("HOPPER", 2)]).toEqual([true, false]);
  });

  test("one that a piston moves counts once, in its new place", async () => {
    await limited("blocks: {observer: 1}");
    place("OBSERVER", 1);
    rules().limits.blockArrives(REALM_1, thing("OBSERVER", 2));
    contents().blocks = [thing("MOVING_PISTON", 2)];
    expect(place("OBSERVER", 5)).toBe(false);
    contents().blocks = [thing("OBSERVER", 2)];
    expect(await server.type("alice", "limits")).toContain("observer: 1 of 1");
  });

  test("each level has its limit, and the last holds for all higher ones", async () => {
    await limited("blocks: {hopper: [1, 2], spawner: [0, unlimited]}, entities: {}");
    expect([place("HOPPER", 1), place("HOPPER", 2), place("SPAWNER", 3)]).toEqual([true, false, false]);
    expect((await server.type("alice", "limits")).split("\n")).toEqual([
      "Limits of alice's realm (level 1)",
      "hopper: 1 of 1 (2 at the next level)",
      "spawner: 0 of 0 (no limit at the next level)",
    ]);
    realm().level = 3;
    expect([place("HOPPER", 2), place("HOPPER", 4), place("SPAWNER", 3)]).toEqual([true, false, true]);
  });

  test("those beyond the border count once it has grown round them", async () => {
    contents().blocks.push(thing("HOPPER", 200));
    await limited("blocks: {hopper: 5}");
    expect(await server.type("alice", "limits")).toContain("hopper: 0 of 5");
    realm().level = server.realms.services.border.highestLevel;
    contents().blocks.push(thing("HOPPER", server.realms.services.border.largestSize / 2 - 1));
    contents().blocks.shift();
    await server.pass(SECOND);
    await census().finished;
    expect(await server.type("alice", "limits")).toContain("hopper: 1 of 5");
  });

  test("a limit that a reload adds counts what is there, and removes nothing", async () => {
    await limited("blocks: {spawner: 1}");
    expect([place("HOPPER", 1), place("HOPPER", 2)]).toEqual([true, true]);
    await configure("limits: {blocks: {hopper: 1}}");
    await server.pass(SECOND);
    await census().finished;
    expect(place("HOPPER", 3)).toBe(false);
    expect(await server.type("alice", "limits")).toContain("hopper: 2 of 1");
    await server.pass(SECOND);
    expect(contents().reads).toBe(2);
  });

  test("staff with the bypass may go past it", async () => {
    await limited("blocks: {hopper: 0}");
    server.staff.add("bob");
    await server.type("bob", "admin bypass");
    expect([place("HOPPER", 1), place("HOPPER", 1, "bob")]).toEqual([false, true]);
  });
});

describe("entities", () => {
  test("one counts for its kind and its group, and a death frees its place at once", async () => {
    await limited("entities: {animals: 3, cow: 1}");
    expect(["COW", "COW", "PIG", "MUSHROOM_COW", "SHEEP", "ZOMBIE"].map((type) => spawn(type))).toEqual([
      ...[true, false, true, true, false, true],
    ]);
    contents().entities.shift();
    expect(spawn("SHEEP")).toBe(true);
  });

  test("those that went to the disk with their chunk count, before a restart and after, and never twice", async () => {
    await limited("entities: {cow: 2}");
    contents().entities.push(thing("minecraft:cow", 20));
    contents().unloadedChunks.add("1 0");
    census().entities.fellAsleep(1, 0, [thing("COW", 20)]);
    expect([spawn("COW"), spawn("COW")]).toEqual([true, false]);
    await restartAndGoHome();
    expect(await server.type("alice", "limits")).toContain("cow: 2 of 2");
    contents().unloadedChunks.clear();
    census().entities.woke(1, 0);
    expect(await server.type("alice", "limits")).toContain("cow: 2 of 2");
  });

  test("the game's own spawns stop at the limit without a word, and are not counted anew for each", async () => {
    await limited("entities: {monsters: 2}");
    await server.pass(SECOND);
    const counts = vi.spyOn(contents(), "entitiesIn");
    const told = toldDuring("alice", () =>
      ["NATURAL", "SPAWNER", "NATURAL", "SPAWNER"].map((why) => spawn("ZOMBIE", why)),
    );
    expect([contents().entities.length, told, counts.mock.calls.length]).toEqual([2, [], 1]);
  });

  test.each(["CURED", "BEEHIVE", "SHOULDER_ENTITY", "CUSTOM"])(
    "a spawn for the reason %s is never refused",
    async (why) => {
      await limited("entities: {villager: 0}");
      expect([spawn("VILLAGER"), spawn("VILLAGER", why)]).toEqual([false, true]);
    },
  );
});

describe("the count from a realm's files", () => {
  test("if it is slow, the realm opens, and only what is limited has to wait", async () => {
    let finish!: () => void;
    contents().beforeRead = () => new Promise((resolve) => (finish = resolve));
    await createRealm();
    expect(toldDuring("alice", () => place("HOPPER", 1))).toEqual([expect.stringContaining("still being counted")]);
    expect([place("STONE", 1), spawn("COW")]).toEqual([true, false]);
    expect(await server.type("alice", "limits")).toContain("hopper: at most 32");
    finish();
    await census().finished;
    expect([place("HOPPER", 2), spawn("COW")]).toEqual([true, true]);
  });

  test("if it fails, that is logged, and what is added still counts", async () => {
    contents().beforeRead = () => Promise.reject(new Error("Input/output error"));
    await limited("blocks: {hopper: 1}");
    expect(server.console.splice(0)).toEqual([expect.stringContaining("Input/output error")]);
    expect([place("HOPPER", 1), place("HOPPER", 2)]).toEqual([true, false]);
  });

  test("is not made where nothing is limited", async () => {
    await limited("blocks: {}, entities: {}");
    expect([contents().reads, place("HOPPER", 1), spawn("COW")]).toEqual([0, true, true]);
    expect(await server.type("alice", "limits")).toBe("There are no limits in alice's realm.");
  });
});

test.each([
  ["blocks: {hopper: many}", "a whole number up to 100000"],
  ["blocks: {hopper: '1,500'}", "digits only"],
  ["blocks: {hopper: -5}", "a whole number"],
  ["blocks: [hopper]", "indented lines"],
  ["entities: {item: 50}", "would destroy players' things"],
  ["entities: {mooshroom: 1, MUSHROOM_COW: 2}", "another name for mooshroom"],
  ["entities: {villagr: 5}", "Did you mean villager?"],
  ["blocks: {hopper: }", "has no value"],
])("the limits %s are reported", async (text, words) => {
  expect(await server.configure(`limits: {${text}}`)).toContain(words);
});

test("a thing has one name, however a version, a mod or a file spells it", () => {
  const blocks = [
    "minecraft:oak_wall_sign",
    "WALL_TORCH",
    "COBBLESTONE_WALL",
    "create:hand_crank",
    "CREATE_HAND_CRANK",
  ];
  expect(blocks.map(blockKind)).toEqual([
    "oak_sign",
    "torch",
    "cobblestone_wall",
    "create_hand_crank",
    "create_hand_crank",
  ]);
  const entities = ["MINECART_HOPPER", "minecraft:chest_boat", "BAMBOO_CHEST_RAFT", "OAK_BOAT"];
  expect(entities.map(entityKind)).toEqual(["hopper_minecart", "chest_boat", "chest_boat", "boat"]);
  expect(["COD_BUCKET", "COW_SPAWN_EGG", "OAK_BOAT", "DIRT"].map(entityOfItem)).toEqual([
    "COD",
    "COW",
    "OAK_BOAT",
    undefined,
  ]);
});
