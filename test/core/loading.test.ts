import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { MINUTE, SECOND } from "../../plugin-src/core/messages/time-span.ts";
import { FakeServer, REALM_1, REALM_2 } from "./fake-server.ts";

let server: FakeServer;
let hooks: string[];
const loads = () => server.steps.filter((step) => step === "load").length;
const loadedIds = () => [...server.worlds.keys()].sort();
const settled = () =>
  vi.waitFor(() => expect([REALM_1, REALM_2].some((id) => server.realms.services.cache.isBusy(id))).toBe(false), {
    interval: 1,
  });

beforeEach(async () => {
  server = new FakeServer().start();
  hooks = [];
  const { loaded } = server.realms.services;
  loaded.onLoaded(
    async ({ id }) => void hooks.push(`loaded with ${server.realms.services.ports.players.inRealm(id).length}`),
  );
  loaded.onUnloaded(async ({ id }) => void hooks.push(server.worlds.has(id) ? "still loaded" : "unloaded"));
  await server.type("alice", "create island");
  await server.type("alice", "public");
});
afterEach(() => void vi.useRealTimers());

describe("unloading", () => {
  test("an empty realm is saved and unloaded after the delay, then loaded once for two who visit at once", async () => {
    await server.type("alice", "leave");
    await server.pass(5 * MINUTE - 2 * SECOND);
    expect(loadedIds()).toEqual([REALM_1]);
    await server.pass(3 * SECOND);
    await settled();
    expect([loadedIds(), server.saves]).toEqual([[], [REALM_1]]);

    await Promise.all([server.type("alice", "home"), server.type("bob", "visit alice")]);
    expect([...server.online.values()]).toEqual([REALM_1, REALM_1]);
    expect(loads()).toBe(2);
    expect(hooks).toEqual(["loaded with 0", "unloaded", "loaded with 0"]);
  });

  test("a realm with a player in it stays", async () => {
    await server.pass(60 * MINUTE);
    expect([loadedIds(), server.saves]).toEqual([[REALM_1], []]);
  });

  test.each([
    ["asks to come", () => void server.type("bob", "visit alice")],
    ["is brought by another plugin", () => void server.online.set("bob", REALM_1)],
  ])("it is called off for a player who %s after the save", async (_, come) => {
    await server.type("alice", "leave");
    server.saves.push = () => (come(), 0);
    await server.pass(6 * MINUTE);
    await vi.waitFor(() => expect(server.online.get("bob")).toBe(REALM_1));
    expect([loadedIds(), loads()]).toEqual([[REALM_1], 1]);
  });

  test("one that the server refuses is logged, and tried again after a whole delay", async () => {
    await server.type("alice", "leave");
    server.refusesUnload = true;
    await server.pass(6 * MINUTE);
    await server.pass(MINUTE);
    expect(server.console).toEqual([`The server refused to unload the realm ${REALM_1}.`]);
    expect(hooks).not.toContain("unloaded");
    server.refusesUnload = false;
    await server.pass(5 * MINUTE);
    expect(loadedIds()).toEqual([]);
  });

  test("a realm that another plugin has unloaded or loaded gets its hooks all the same", async () => {
    await server.type("alice", "leave");
    const world = server.worlds.get(REALM_1)!;
    server.worlds.clear();
    await server.pass(6 * MINUTE);
    await settled();
    server.worlds.set(REALM_1, world);
    await server.type("alice", "home");
    expect([hooks, loads()]).toEqual([["loaded with 0", "unloaded", "loaded with 0"], 1]);
  });

  test("a shutdown runs the hooks, and one that fails stops no other", async () => {
    const { loaded } = server.realms.services;
    loaded.onUnloaded(() => Promise.reject(new Error("disk gone")));
    loaded.onUnloaded(async () => void hooks.push(`stopping ${loaded.isStopping}`));
    await server.realms.stop();
    expect(hooks.slice(1)).toEqual(["unloaded", "stopping true"]);
    expect(server.console).toEqual([expect.stringContaining("disk gone")]);
  });
});

describe("loading", () => {
  test("a nether is loaded again as a nether, with its terrain and seed", async () => {
    const origin = { environment: "nether", terrain: "void", seed: -(2n ** 63n) } as const;
    server.store.update(REALM_1, origin);
    await (await server.restart()).type("alice", "home");
    expect(server.worlds.get(REALM_1)).toEqual(origin);
  });

  test("nobody enters a realm whose rules could not be applied", async () => {
    server.realms.services.loaded.onLoaded(() => Promise.reject(new Error("no border")));
    await server.type("console", "admin unload alice");
    expect(await server.type("alice", "home")).toContain("Something went wrong");
    expect([loadedIds(), server.online.get("alice")]).toEqual([[], undefined]);
  });

  test("a new realm that cannot be opened is kept, and its owner is told how to try again", async () => {
    let isBroken = true;
    server.realms.services.loaded.onLoaded(async () => {
      if (isBroken) throw new Error("no border");
    });
    expect(await server.type("bob", "create island")).toContain("could not be opened. Type /realm home");
    isBroken = false;
    expect(await server.type("bob", "home")).toContain("Welcome");
  });

  test("whoever may not enter loads nothing", async () => {
    await server.type("alice", "private");
    await server.type("console", "admin unload alice");
    await server.type("bob", "visit alice");
    expect(loadedIds()).toEqual([]);
  });
});

describe("the cap", () => {
  test("the realm that has been empty for longest makes way", async () => {
    await server.configure("worlds: { max-loaded: 2 }");
    await server.join("carol");
    await server.type("bob", "create island");
    await server.type("bob", "leave");
    await server.pass(2 * SECOND);
    await server.type("alice", "home");
    await server.type("alice", "leave");
    expect(await server.type("carol", "create island")).toContain("Welcome");
    expect(loadedIds()).toEqual([REALM_1, server.online.get("carol")]);
  });

  test("when none is empty, a creation and an entry are refused and nobody is moved", async () => {
    await server.configure("worlds: { max-loaded: 1 }");
    const full = "Too many realms are in use (limit: 1). Try again in a moment.";
    expect(await server.type("bob", "create island")).toBe(full);
    expect([...server.folders]).toEqual([REALM_1]);

    await server.type("alice", "leave");
    await server.type("bob", "create island");
    expect(await server.type("alice", "home")).toBe(full);
    expect(server.worlds.size).toBe(1);
  });

  test("a crowd never passes it, and leaves nothing half made", async () => {
    await server.configure("worlds: { max-loaded: 3 }");
    const players = ["p1", "p2", "p3", "p4", "p5", "p6"];
    await Promise.all(players.map((player) => server.join(player)));
    let most = 0;
    server.before.load = () => (most = Math.max(most, server.worlds.size + 1));
    await Promise.all(players.map((player) => server.type(player, "create island")));
    expect([most, server.records.length, server.folders.size, server.creations.size]).toEqual([3, 3, 3, 0]);
  });

  test("whoever needs the place does not wait for the backup of the realm that made way", async () => {
    await server.configure("worlds: { max-loaded: 1 }");
    server.realms.services.loaded.onUnloaded(() => new Promise(() => {}));
    await server.type("alice", "leave");
    expect(await server.type("bob", "create island")).toContain("Welcome");
  });
});

describe("staff", () => {
  test("unload a realm with its players, and load it", async () => {
    expect(server.complete("console", "admin unload ")).toEqual(["alice"]);
    expect(await server.type("console", "admin unload alice")).toBe("alice's realm is saved and unloaded.");
    expect(server.online.get("alice")).toBeUndefined();
    expect(await server.type("console", "admin unload alice")).toBe("alice's realm is not loaded.");
    expect(await server.type("console", `admin load ${REALM_1}`)).toBe("alice's realm is loaded.");
    expect(await server.type("console", "admin load alice")).toBe("alice's realm was already loaded.");
  });

  test("hear when the server refuses an unload", async () => {
    server.refusesUnload = true;
    expect(await server.type("console", "admin unload alice")).toContain("refused to unload alice's realm");
  });

  test("create a realm for a player who is offline, from a preset that the player may not use", async () => {
    server.denied.add("charmingrealm.preset.island");
    server.quit("bob");
    expect(await server.type("console", "admin create bob island")).toBe(`Made a realm for bob: ${REALM_2}`);
    expect(await server.type("console", "admin create bob")).toBe("bob may not own another realm.");
    expect(server.records.map(({ ownerId }) => ownerId)).toEqual(["alice", "bob"]);
  });
});

describe("a player who logged out in a realm that is now unloaded", () => {
  const logIn = (isWaiting = () => true) =>
    server.realms.services.travel.bringBack("bob", REALM_1, undefined, isWaiting);
  beforeEach(() => server.type("console", "admin unload alice").then(() => {}));

  test("is taken back", async () => {
    await logIn();
    expect(server.online.get("bob")).toBe(REALM_1);
  });

  test.each([
    ["has been banned", () => server.type("alice", "ban bob")],
    ["is on a server that takes nobody back", () => server.configure("travel: { return-at-login: no }")],
  ])("loads nothing if he %s", async (_, change) => {
    await change();
    await logIn();
    expect([loadedIds(), server.online.get("bob")]).toEqual([[], undefined]);
  });

  test("is left alone if he has gone elsewhere during the load", async () => {
    await logIn(() => server.worlds.size === 0);
    expect(server.online.get("bob")).toBeUndefined();
  });
});

test.each([
  ["", [false, true], [true, true]],
  ["void-rescue: everyone, respawn-in-realm: false", [true, true], [false, false]],
])(
  "with travel: {%s}, who of owner and visitor is rescued from the void and respawns inside",
  async (keys, rescued, inside) => {
    await server.configure(`travel: { ${keys} }`);
    const { travel } = server.realms.services;
    expect(["alice", "bob"].map((player) => travel.rescueLanding(player, REALM_1) !== undefined)).toEqual(rescued);
    expect(["alice", "bob"].map((player) => travel.respawnLanding(player, REALM_1) !== undefined)).toEqual(inside);
    await server.type("alice", "ban bob");
    expect(travel.respawnLanding("bob", REALM_1)).toBeUndefined();
  },
);
