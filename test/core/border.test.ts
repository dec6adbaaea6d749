import { afterEach, expect, test, vi } from "vitest";
import { BorderDamage } from "../../plugin-src/core/border/damage.ts";
import { type FakeServer, REALM_1 } from "./fake-server.ts";
import { LEVELS, levelOf, shop, upgrade } from "./shop.ts";

afterEach(() => void vi.useRealTimers());

const viewersOf = (server: FakeServer) => server.realms.services.border.viewers;
const seenBy = (server: FakeServer, player: string) => server.features.display.borders.get(player);

/** Moves a player as the server does: it sends a border of its own, and the listener is told. */
async function enter(server: FakeServer, player: string, realmId: string | undefined) {
  server.online.set(player, realmId);
  if (realmId !== undefined) server.features.display.borders.delete(player);
  viewersOf(server).refresh(player);
  await new Promise(setImmediate);
  return seenBy(server, player);
}

test("a player sees the realm's border with the configured warnings, until they leave", async () => {
  const server = await shop("border: { warning-distance: 3, warning-time: 1m }");
  const { x, z } = server.records[0].centre;
  const border = { centreX: x, centreZ: z, size: 64, warningDistance: 3, warningSeconds: 60 };
  expect(await enter(server, "alice", REALM_1)).toEqual(border);
  expect(await enter(server, "alice", undefined)).toBeUndefined();
});

test("the border grows for everyone inside, and for one who enters midway", async () => {
  const server = await shop();
  await server.join("carol");
  await Promise.all([enter(server, "alice", REALM_1), enter(server, "bob", REALM_1), server.pass(0)]);
  await upgrade(server);
  for (const player of ["alice", "bob"]) {
    expect(seenBy(server, player)).toMatchObject({ size: 96, growth: { from: 64, millis: 5000 } });
  }
  expect(server.told.bob.at(-1)).toContain("alice has raised this realm to level 2");

  await server.pass(1250);
  expect(await enter(server, "carol", REALM_1)).toMatchObject({ size: 96, growth: { from: 72, millis: 3750 } });
  await upgrade(server);
  expect(seenBy(server, "carol")).toMatchObject({ size: 200, growth: { from: 72, millis: 5000 } });
  await server.pass(5000);
  expect(await enter(server, "carol", REALM_1)).toMatchObject({ size: 200, growth: undefined });
  expect(await server.type("alice", "upgrade")).toContain("at the highest level, 3");
});

test("hiding is each player's own, and outlasts an upgrade and a restart", async () => {
  const server = await shop();
  await enter(server, "bob", REALM_1);
  await server.type("alice", "border hide");
  await upgrade(server);
  expect([seenBy(server, "alice"), seenBy(server, "bob")]).toMatchObject(["hidden", { size: 96 }]);
  await (await server.restart()).type("alice", "home");
  expect(await enter(server, "alice", REALM_1)).toBe("hidden");
  await server.type("alice", "border show");
  expect(seenBy(server, "alice")).toMatchObject({ size: 96 });
});

test("where borders are not per player, hiding is refused and the world's border is left in place", async () => {
  const server = await shop();
  server.features.display.perPlayer = false;
  server.features.border.hiding.add("alice");
  expect(await enter(server, "alice", REALM_1)).toMatchObject({ size: 64 });
  expect(await server.type("alice", "border hide")).toContain("cannot hide");
  server.features.border.cleared.clear();
  await viewersOf(server).undoInterference();
  expect(server.features.border.cleared.size).toBe(0);
});

test("R58, Arclight's border: a change to the main world's border, or the realm's own, is undone", async () => {
  const server = await shop();
  const { border, display } = server.features;
  expect([...border.cleared]).toEqual([REALM_1]);
  await enter(server, "alice", REALM_1);
  await viewersOf(server).undoInterference();
  const seenAfter = async (change: () => unknown) => {
    display.borders.clear();
    change();
    await viewersOf(server).undoInterference();
    return [...display.borders.keys()];
  };
  expect(await seenAfter(() => {})).toEqual([]);
  expect(await seenAfter(() => (border.mainBorder = "small"))).toEqual(["alice"]);
  expect(await seenAfter(() => border.cleared.clear())).toEqual(["alice"]);
  expect([...border.cleared]).toEqual([REALM_1]);
});

test("an admin sets a level, and a smaller border is there at once", async () => {
  const server = await shop();
  await enter(server, "alice", REALM_1);
  expect(await server.type("alice", "admin setlevel alice 3")).toContain("do not have permission");
  expect(await server.type("console", "admin setlevel alice 4")).toContain("The highest is 3");
  expect(server.complete("console", "admin setlevel alice ")).toEqual(["1", "2", "3"]);
  await server.type("console", "admin setlevel alice 3");
  await server.type("console", "admin setlevel alice 2");
  expect(await server.type("console", "admin setlevel alice 1")).toContain("level 1 and 64 blocks wide");
  expect([levelOf(server), seenBy(server, "alice")]).toMatchObject([1, { size: 64, growth: undefined }]);
});

test("a reload resizes loaded realms, and a level that is gone counts as the highest", async () => {
  const server = await shop();
  await enter(server, "alice", REALM_1);
  await server.type("console", "admin setlevel alice 3");
  await server.configure("border: { levels: { 1: { size: 32 } } }");
  expect([levelOf(server), seenBy(server, "alice")]).toMatchObject([3, { size: 32 }]);
  await server.configure(LEVELS);
  expect(seenBy(server, "alice")).toMatchObject({ size: 200, growth: { from: expect.closeTo(32, -1) } });
});

test("a realm that is not loaded is upgraded without being loaded", async () => {
  const server = await (await shop()).restart();
  await upgrade(server);
  expect([levelOf(server), server.worlds.size]).toEqual([2, 0]);
  await server.type("alice", "home");
  expect(await enter(server, "alice", REALM_1)).toMatchObject({ size: 96, growth: undefined });
});

test.each([
  ["{}", 5, []],
  ["{}", 6, [1]],
  ["{}", 20, [3]],
  ["{ damage: 2.5, damage-buffer: 0 }", 3, [7]],
  ["{ damage: 0 }", 100, []],
])("with %s, one who stays %d blocks outside takes %j", async (settings, distance, hurts) => {
  const server = await shop(`border: ${settings}`);
  await server.type("alice", "border hide");
  const { x, z } = server.records[0].centre;
  server.features.border.positions.set("alice", { x, z: z - 32 - distance });
  const damage = new BorderDamage(server.realms.services);
  await damage.deal();
  await damage.deal();
  expect(server.features.border.hurts.map(([, amount]) => amount)).toEqual(hurts);
});
