import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { DAY, HOUR } from "../../plugin-src/core/messages/time-span.ts";
import { type FakeServer, REALM_1, REALM_2 } from "./fake-server.ts";
import { ALICE, BOB, CAROL, DAVE, everythingOf, furnishedServer, script } from "./furnished-realm.ts";

let server: FakeServer;
afterEach(() => void vi.useRealTimers());

/** Alice's furnished realm and Dave's plain one, after 100 days in which nobody came. */
beforeEach(async () => {
  server = await furnishedServer();
  await server.type(DAVE, "create");
  for (const id of [ALICE, BOB, CAROL, DAVE]) server.quit(id);
  await server.restart();
  await server.type("console", "admin bin");
  await server.pass(100 * DAY);
});

const remaining = () => server.records.map(({ id }) => id);
const purge = () => script(server, "console", "admin purge 90d", "confirm");

test("R63: nothing is purged unless it is turned on", async () => {
  await server.pass(1000 * DAY);
  expect(await server.type("console", "admin purge")).toContain("/realm admin purge 90d");
  expect(remaining()).toEqual([REALM_1, REALM_2]);
  await server.configure("purge: { idle-after: 90d }");
  await server.pass(HOUR);
  expect(remaining()).toEqual([]);
});

test("R63: the preview changes nothing, and what is purged can be restored", async () => {
  const before = everythingOf(server);
  const preview = await server.type("console", "admin purge 90 days");
  expect(preview).toMatch(/^Alice's realm "Keep" \(level 2\), last loaded 100 days ago\nDave's realm .*\n.*: 2\./);
  expect(remaining()).toHaveLength(2);
  expect(await server.type("console", "confirm")).toContain("2 of 2");
  await server.type("console", "admin restore Alice");
  expect(everythingOf(server)).toEqual(before);
  expect(await server.type("console", "admin purge 90d")).toContain("No realm");
});

test.each([
  ["exempt: [aLiCe]"],
  [`exempt: [${ALICE.toUpperCase()}]`],
  [`exempt: [${REALM_1}]`],
  ["exempt-from-level: 2"],
])("R63: %s keeps the realm", async (exemption) => {
  await server.configure(`purge: { ${exemption} }`);
  await purge();
  expect(remaining()).toEqual([REALM_1]);
});

test("R63: a member's login keeps the realm, but a banned player's does not", async () => {
  await server.join(CAROL, "Carol");
  server.quit(CAROL);
  await purge();
  expect(remaining()).toEqual([REALM_1]);

  await server.pass(100 * DAY);
  await server.join(DAVE, "Dave");
  await purge();
  expect(remaining()).toEqual([]);
});

test("a member who has been online all that time keeps the realm", async () => {
  await server.join(CAROL, "Carol");
  await server.pass(100 * DAY);
  await purge();
  expect(remaining()).toEqual([REALM_1]);
});

test("a realm whose owner came and went after the preview stays", async () => {
  await server.type("console", "admin purge 90d");
  await server.join(ALICE, "Alice");
  server.quit(ALICE);
  expect(await server.type("console", "confirm")).toContain("1 of 2");
  expect(remaining()).toEqual([REALM_1]);
});

test("R63: a tick passes between two realms", async () => {
  const { ticks } = server.realms.services.ports;
  const next = ticks.next;
  ticks.next = () => (server.steps.push("tick"), next());
  server.steps.length = 0;
  await purge();
  expect(server.steps.filter((step) => step === "tick" || step === "move")).toEqual(["tick", "move", "tick", "move"]);
});

test.each(["30m", "0", "soon"])("the time %s is refused", async (time) => {
  expect(await server.type("console", `admin purge ${time}`)).toContain("Expected a time from 24 hours");
});
