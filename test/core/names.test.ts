import { beforeEach, expect, test } from "vitest";
import { FakeServer } from "./fake-server.ts";

const mojangId = (digit: number) => `11111111-1111-4111-8111-1111${`${digit}`.repeat(8)}`;
const offlineId = (digit: number) => mojangId(digit).replace("-4", "-3");
const [FIRST, SECOND] = [mojangId(1), mojangId(2)];

let server: FakeServer;
beforeEach(async () => {
  server = new FakeServer().start();
  await server.type("alice", "create");
});

test("an owner who is renamed keeps the realm, and whoever takes the old name gets nothing", async () => {
  await server.join(FIRST, "Steve");
  await server.type(FIRST, "create");
  server.quit(FIRST);
  await server.join(FIRST, "Stephen");
  expect(await server.type("console", "info Steve")).toContain("Nobody named Steve");
  await server.join(SECOND, "Steve");
  expect(await server.type(FIRST, "home")).toBe("Welcome to your realm.");
  expect(await server.type(FIRST, "info")).toContain("Stephen's realm");
  expect(await server.type(SECOND, "home")).toContain("no realm yet");
  expect(await server.type("console", "info Steve")).toBe("Steve has no realm.");
});

test.each(["Steve", "sTeVe"])("a name taken over as %s points to its latest holder", async (name) => {
  await server.join(FIRST, "Steve");
  await server.type("alice", "ban Steve");
  server.quit(FIRST);
  await server.join(SECOND, name);
  await server.type("alice", "invite Steve");
  expect(server.people.invitations).toMatchObject([{ playerId: SECOND }]);

  // The former holder has not logged in since, and can still be told apart and managed.
  expect(server.complete("alice", "unban ")).toEqual(["Steve~11111111"]);
  await server.type("alice", "unban steve~11111111");
  expect(server.roleOf(FIRST)).toBe("visitor");
});

test("on an offline-mode server, a name in another case is the one player who has it", async () => {
  await server.join(offlineId(1), "Steve");
  await server.type("alice", "invite STEVE");
  expect(await server.type("alice", "invite steve")).toBe("Steve is already invited, and has not answered yet.");
  expect(server.people.invitations).toMatchObject([{ playerId: offlineId(1) }]);
});

test("where two names differ only in case, the exact one wins and any other is refused", async () => {
  await server.join(offlineId(1), "Steve");
  await server.join(offlineId(2), "steve");
  expect(await server.type("alice", "ban STEVE")).toContain("could be any of Steve, steve");
  await server.type("alice", "ban Steve");
  expect(server.people.roles).toMatchObject([{ playerId: offlineId(1) }]);
});

test("a name that has never been here is refused, and an id is taken in place of a name", async () => {
  expect(await server.type("alice", "ban bbo")).toBe("Nobody named bbo has been on this server. Did you mean bob?");
  expect(await server.type("alice", `ban ${SECOND}`)).toContain("Nobody named");
  await server.join(FIRST, "Steve");
  expect(await server.type("alice", `ban ${FIRST}`)).toContain("Steve is now banned");
});
