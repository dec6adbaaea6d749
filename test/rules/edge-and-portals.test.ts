import { expect, test } from "vitest";
import { MINUTE } from "../../plugin-src/core/messages/time-span.ts";
import { configure, createRealm, realm, rules, server, toldDuring, useFakeServer, WORLD } from "./one-realm.ts";

useFakeServer();

const isOutside = (x: number, z = 0) => rules().edge.isOutside(WORLD, realm().centre.x + x, realm().centre.z + z);

test("the edge is the border's on all four sides, and no other world has one", async () => {
  await createRealm();
  for (const along of [(n) => isOutside(n, 0), (n) => isOutside(0, n)]) {
    expect([-32.01, -32, 31.99, 32].map(along)).toEqual([true, false, false, true]);
  }
  expect(rules().edge.isOutside("world", 1e6, 0)).toBe(false);
});

test("it moves at once with the realm's level, and goes with its world", async () => {
  await createRealm();
  realm().level = 2;
  const half = server.realms.services.border.sizeAt(2) / 2;
  expect([32, half - 1, half].map((x) => isOutside(x))).toEqual([false, false, true]);
  await server.type("alice", "leave");
  await server.pass(60 * MINUTE);
  await expect.poll(() => rules().edge.boundsIn(WORLD), { interval: 1 }).toBeUndefined();
});

test("a player who keeps walking into it is told once, and staff with the bypass pass", async () => {
  await createRealm();
  const told = toldDuring("alice", () =>
    expect([1, 2, 3].map(() => rules().edge.refusesMove("alice"))).not.toContain(false),
  );
  expect(told).toEqual(["You cannot go beyond the realm's border."]);
  server.staff.add("bob");
  expect(rules().edge.refusesAct("bob")).toBe(true);
  await server.type("bob", "admin bypass");
  expect([rules().edge.refusesMove("bob"), rules().edge.refusesAct("bob")]).toEqual([false, false]);
});

test("each kind of portal is closed with a message until the server opens it", async () => {
  await createRealm();
  await configure("portals: {nether: shared}");
  const { portals } = rules();
  const told = toldDuring("alice", () =>
    expect([portals.refusesPlayer("alice", "nether"), portals.refusesPlayer("alice", "end")]).toEqual([false, true]),
  );
  expect(told).toEqual(["A realm has no End of its own, so this portal leads nowhere."]);
});
