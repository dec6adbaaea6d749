import { beforeEach, describe, expect, test } from "vitest";
import { FakeServer, REALM_1, REALM_2 } from "./fake-server.ts";
import { script } from "./furnished-realm.ts";

let server: FakeServer;
const grant = (player, ...limits) =>
  (server.features.ownership.permissions[player] = limits.map((limit) => `charmingrealm.limit.realms.${limit}`));

beforeEach(() => void (server = new FakeServer().start()));

describe("the limit", () => {
  test("R61: of 2 lets a player create two realms, each with an id of its own, and refuses the third", async () => {
    grant("alice", 2);
    expect(await script(server, "alice", "create", "create island")).toContain("ready");
    expect(await server.type("alice", "create")).toBe("You cannot have another realm: your limit is 2.");
    expect(server.records.map(({ id, number }) => [id, number])).toEqual([
      [REALM_1, 1],
      [REALM_2, 2],
    ]);
  });

  test.each([
    [[], 3],
    [[1], 1],
    [[0], 0],
    [[2, 10, 4], 10],
    [["*", "two", "-1", "1.5", ""], 3],
  ])("with the permissions %j and 3 in config.yml is %i", async (limits, limit) => {
    await server.configure("realms: { limit: 3 }");
    grant("alice", ...limits);
    expect(server.realms.services.ownership.allowance.limitOf("alice")).toBe(limit);
  });

  test("holds for an heir, even against two transfers at once", async () => {
    await server.join("carol");
    grant("carol", 2);
    await server.type("carol", "create");
    for (const owner of ["alice", "bob"]) {
      await script(server, owner, "create", "invite carol");
      await server.type("carol", `accept ${owner}`);
      await server.type(owner, "transfer carol");
    }
    await Promise.all([server.type("alice", "confirm"), server.type("bob", "confirm")]);
    expect(server.records.map(({ ownerId, number }) => `${ownerId}:${number}`)).toEqual([
      "carol:1",
      "carol:2",
      "bob:1",
    ]);
  });
});

describe("with two realms, of which the second is the public My Farm,", () => {
  beforeEach(async () => {
    grant("alice", 2);
    await script(server, "alice", "create", "create", "rename My Farm", "public", "leave");
  });

  test.each([
    ["alice", "home", REALM_1],
    ["alice", "home 2", REALM_2],
    ["alice", "home my farm", REALM_2],
    ["alice", "home MY_FARM", REALM_2],
    ["alice", "visit alice：２", REALM_2],
    ["bob", "visit alice", REALM_2],
    ["bob", "visit alice:My Farm", REALM_2],
    ["bob", "visit my farm", REALM_2],
    ["bob", "visit alice:1", undefined],
  ])("%s's /realm %s leads to %s", async (player, line, id) => {
    await server.type(player, line);
    expect(server.online.get(player)).toBe(id);
  });

  test.each([
    ["alice", "delete", /several realms.*alice:1, alice:2/],
    ["alice", "ban bob from alice", /could mean several.*alice:1, alice:2/],
    ["console", "admin delete alice", /could mean several/],
    ["alice", "delete from 2", /deletes alice's realm "My Farm"/],
    ["alice", "delete from my_farm", /deletes alice's realm "My Farm"/],
    ["console", "admin delete alice:1", /deletes alice's realm with/],
    ["alice", "delete from alice:3", /no realm with the name or number "3"/],
    ["alice", "rename my  FARM from 1", /already has a realm named/],
    ["alice", 'rename "" from 2', /^alice's realm 2 no longer has a name/],
    ["alice", "list", /alice's realm \(Owner\).*\nalice's realm "My Farm" \(Owner\)/],
    ["bob", "info alice", /^alice's realm "My Farm" \(public\)/],
  ])("%s's /realm %s is answered with %s", async (player, line, reply) => {
    expect(await server.type(player, line)).toMatch(reply);
  });

  test.each([
    ["alice", "home ", "1 My_Farm alice alice:1 alice:My_Farm"],
    ["alice", "delete from ", "alice alice:1 alice:My_Farm"],
    ["bob", "visit ", "alice alice:My_Farm"],
  ])("%s's '%s' completes to %s", (player, line, offers) => {
    expect(server.complete(player, line).join(" ")).toBe(offers);
  });

  test("a realm named after a player catches none of their visitors", async () => {
    await script(server, "bob", "create", "rename alice", "public");
    await server.join("carol");
    await server.type("carol", "visit alice");
    expect(server.online.get("carol")).toBe(REALM_2);
  });

  test("a name that two public realms share is not guessed at, and a private one is not found", async () => {
    await script(server, "bob", "create", "rename My Farm");
    await server.join("carol");
    expect(await server.type("carol", "visit My Farm")).toContain("Welcome to alice's realm");
    await server.type("bob", "public");
    expect(await server.type("carol", "visit My Farm")).toMatch(/could mean several.*alice:2, bob:1/);
  });

  test("the second keeps its number when the first is deleted", async () => {
    await script(server, "alice", "delete from 1", "confirm");
    expect(await server.type("alice", "info alice:2")).toContain("My Farm");
    expect(await server.type("alice", "private")).toContain("now private");
  });

  test("a guest who is invited to both names the one that they accept", async () => {
    await script(server, "alice", "invite bob from 1", "invite bob from 2");
    expect(await server.type("bob", "accept alice")).toContain("several invitations");
    await server.type("bob", "accept alice:2");
    expect([server.roleOf("bob", REALM_1), server.roleOf("bob", REALM_2)]).toEqual(["visitor", "member"]);
  });
});
