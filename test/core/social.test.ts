import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { DAY, HOUR, MINUTE } from "../../plugin-src/core/messages/time-span.ts";
import { answer, FACTS, Snapshots } from "../../plugin-src/core/social/placeholders.ts";
import { type FakeServer, REALM_1 } from "./fake-server.ts";
import { script } from "./furnished-realm.ts";
import { MenuServer } from "./menu-server.ts";

beforeEach(() => void vi.setSystemTime("2030-05-01T12:00:00Z"));
afterEach(() => void vi.useRealTimers());

const standingOf = (server: FakeServer) => server.realms.services.cache.peek(REALM_1)!.standing;

test("the allowance of flowers holds for requests at once, and through a restart", async () => {
  const server = await MenuServer.withRealm();
  await Promise.all([1, 2, 3, 4, 5].map(() => server.type("bob", "flower alice")));
  expect([standingOf(server).flowers, server.told.alice.at(-1)]).toEqual([
    3,
    "bob gave a flower to alice's realm, which now has 3.",
  ]);
  await server.restart();
  expect(await server.type("bob", "flower alice")).toBe("You have no flower left today. You get 3 each day.");
  server.features.ownership.permissions.bob = ["charmingrealm.limit.flowers.5"];
  expect(await server.type("bob", "flower alice")).toContain("You have 1 left today");
});

test.each([
  ["server", 4, false],
  ["server", 12, true],
  ["Asia/Shanghai", 3.9, false],
  ["Asia/Shanghai", 4, true],
])("in the zone %s, %d hours after noon UTC is a new day: %s", async (zone, hours, isNew) => {
  const server = await MenuServer.withRealm();
  await server.configure(`social: { time-zone: ${zone}, daily-flowers: 1 }`);
  await server.type("bob", "flower alice");
  await server.pass(hours * HOUR);
  expect(await server.type("bob", "flower alice")).toContain(isNew ? "You gave" : "no flower left");
});

test("a zone that does not exist is a mistake", async () => {
  expect(await new MenuServer().start().configure("social:\n  time-zone: Mars/Olympus")).toContain(
    "line 2: social.time-zone must be",
  );
});

test.each([
  ["its owner", "alice", [], "do not belong to"],
  ["a banned player", "bob", ["ban bob"], "banned"],
  ["a stranger while it is private", "bob", ["private"], "private"],
  ["a member", "bob", ["promote bob"], "do not belong to"],
])("a realm gets no flower and no gift from %s", async (_, player, lines, reason) => {
  const server = await MenuServer.withRealm();
  await server.type("bob", "visit alice");
  await script(server, "alice", ...lines);
  for (const command of ["flower alice", "gift alice"]) expect(await server.type(player, command)).toContain(reason);
  expect(standingOf(server).flowers).toBe(0);
});

test("visits count strangers alone, popularity counts each once a day, and the score follows its weights", async () => {
  const server = await MenuServer.withRealm();
  const arrive = (player: string) => server.realms.services.social.visits.arrived(player, REALM_1);
  await server.join("admin");
  server.staff.add("admin");
  await server.type("admin", "admin bypass");
  for (const wait of [0, MINUTE, HOUR, DAY]) {
    vi.setSystemTime(Date.now() + wait);
    await Promise.all(["alice", "bob", "admin"].map(arrive));
  }
  await server.type("bob", "flower alice");
  expect((await server.type("alice", "stats")).split("\n")).toEqual([
    "alice's realm",
    "Visits: 3. Visitors: 1. Popularity: 2. Flowers: 1. Score: 5.",
    "Recent visitors: bob",
    "2030-05-02: visits 1, visitors 1, flowers 1",
    "2030-05-01: visits 2, visitors 1, flowers 0",
  ]);
  expect(await server.type("bob", "stats alice")).toContain("Only for the realm's members");
  await server.configure("social: { popularity-weight: 10, flower-weight: 0 }");
  await server.settle();
  expect([standingOf(server).score, await server.type("console", "top")]).toEqual([
    20,
    expect.stringContaining("1. alice's realm (20)"),
  ]);
});

test("R65: placeholders are answered from a snapshot, for a player's realm, the current one and the top lists", async () => {
  const server = await MenuServer.withRealm();
  await script(server, "bob", "visit alice", "flower");
  const snapshot = await new Snapshots(server.realms.services, (text) => server.read(text)).take(["alice", "bob"]);
  const ask = (player: string | undefined, requests: string) =>
    requests.split(" ").map((request) => answer(snapshot, player, request));
  expect(ask("alice", "has_realm realms own_flowers own_rank own_size current_role")).toEqual([
    "true",
    "1",
    "1",
    "1",
    "64",
    "owner",
  ]);
  expect(ask("bob", "HAS_REALM own_name in_realm current_owner current_role")).toEqual([
    "false",
    "",
    "true",
    "alice",
    "visitor",
  ]);
  expect(ask(undefined, "top_flowers_1_name top_popular_1_score top_visits_1_name top_flowers_2_name")).toEqual([
    "alice's realm",
    "3",
    "",
    "",
  ]);
  expect(ask("alice", "own_colour top_flowers_0_name top_age_1_name own_constructor")).toEqual(
    Array.from({ length: 4 }),
  );
  expect(ask("alice", FACTS.map((fact) => `own_${fact}`).join(" ")).filter((value) => !value)).toEqual([""]);
});
