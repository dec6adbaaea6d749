import { afterEach, describe, expect, test, vi } from "vitest";
import { message } from "../../plugin-src/core/messages/message.ts";
import { Problem } from "../../plugin-src/core/messages/refusal.ts";
import { worldNameOf } from "../../plugin-src/core/realm/realm.ts";
import { startCluster } from "./cluster.ts";

afterEach(() => void vi.useRealTimers());

/** Alice has built a tower in her realm on `one`, and stands in it. Bob is in the lobby. */
async function withRealm(prepare?) {
  const cluster = await startCluster(["alice", "bob"], prepare);
  await cluster.type("alice", "create");
  const [{ id }] = cluster.realms();
  cluster.servers.one.features.ownership.builds.set(worldNameOf(id), "tower");
  expect(cluster.placeOf("alice")).toBe(`one/${id}`);
  return { cluster, id, ...cluster.servers };
}

describe("a new realm", () => {
  test("goes to the server whose players and TPS together weigh least", async () => {
    const cluster = await startCluster(["alice", "bob"]);
    for (const player of ["p1", "p2", "p3"]) cluster.join(player, cluster.servers.one);
    await cluster.pass(2);
    await cluster.type("alice", "create");
    cluster.servers.two.tps = 18;
    await cluster.pass(35);
    await cluster.type("bob", "create");
    expect(cluster.realms().map(({ host }) => host)).toEqual(["two", "one"]);
  });

  test("of a burst is spread, and none stays in the lobby", async () => {
    const players = Array.from({ length: 20 }, (_, index) => `p${index}`);
    const cluster = await startCluster(players);
    for (const player of players) void cluster.servers.lobby.type(player, "create");
    await cluster.pass(15);
    expect(["one", "two", "lobby"].map((name) => cluster.realms().filter(({ host }) => host === name).length)).toEqual([
      10, 10, 0,
    ]);
  });

  test("goes to no server that is down", async () => {
    const cluster = await startCluster(["alice"]);
    cluster.kill("one");
    cluster.kill("two");
    await cluster.pass(7);
    expect(await cluster.type("alice", "create")).toContain("No server can take a realm");
  });
});

describe("a request", () => {
  test("R42: is done by an empty server that no message reaches, and never once it has expired", async () => {
    const { cluster, id, one } = await withRealm();
    cluster.quit("alice");
    await cluster.type("one", "admin unload alice");
    expect(await cluster.type("lobby", "admin load alice")).toContain("Asked one to load");
    expect(one.worlds.has(id)).toBe(true);

    await cluster.type("one", "admin unload alice");
    one.isFrozen = true;
    expect(await cluster.type("lobby", "admin load alice")).toContain("Asked one to load");
    await cluster.pass(40);
    one.isFrozen = false;
    await cluster.pass(4);
    expect(one.worlds.has(id)).toBe(false);
  });

  test("R43: is used by its own server alone, and once", async () => {
    const { cluster, id, lobby, one, two } = await withRealm();
    cluster.switchPlayer("alice", one, "lobby");
    cluster.delaysOfMessage = () => [];
    await cluster.type("alice", "home", 2);
    const places = [];
    for (const server of [lobby, two, one, one]) {
      cluster.quit("alice");
      cluster.join("alice", server);
      await cluster.pass(2);
      places.push(cluster.placeOf("alice"));
    }
    expect(places).toEqual(["lobby", "two", `one/${id}`, "one"]);
  });

  test("whose switch never happens is taken back, and the player is told", async () => {
    const cluster = await startCluster(["alice"]);
    cluster.delaysOfMessage = () => [];
    expect(await cluster.type("alice", "create", 18)).toContain("could not be taken to one");
    cluster.switchPlayer("alice", cluster.servers.lobby, "one");
    await cluster.pass(4);
    expect(cluster.realms()).toEqual([]);
  });

  test("R45: runs only the commands that servers pass on, with the player's own permissions", async () => {
    const { cluster, id, one } = await withRealm();
    for (const [index, words] of ["public", "admin bypass on", "admin delete alice"].entries()) {
      cluster.database.sqlite.run(
        `INSERT INTO charmingrealm_requests VALUES ('${index}', 'waitToCommand', 'one', 'alice', '${id}', '${words}', 0, 0, 1e15)`,
      );
    }
    await cluster.pass(3);
    expect(one.console.filter((line) => line.includes("not a command that servers pass on"))).toHaveLength(2);
    expect(one.told.alice.at(-1)).toContain("admin delete");
    expect(cluster.database.rows("SELECT is_public FROM charmingrealm_realms")).toEqual([[0]]);
  });

  test("takes an owner to the host to delete a realm", async () => {
    const { cluster, one } = await withRealm();
    cluster.switchPlayer("alice", one, "two");
    expect(await cluster.type("alice", "delete")).toContain("Confirm");
    expect(cluster.placeOf("alice")).toBe("one");
    await cluster.type("alice", "confirm");
    expect(cluster.realms()).toEqual([]);
    expect(await cluster.type("two", "admin restore alice")).toContain("only be done on the server one");
    expect(await cluster.type("one", "admin restore alice")).toContain("restored");
  });
});

describe("within 2 s, with no message getting through", () => {
  test("an invitation arrives and can be accepted, and a name is offered", async () => {
    const { cluster, id, one, lobby } = await withRealm();
    cluster.delaysOfMessage = () => [];
    expect([one.complete("alice", "invite "), lobby.complete("bob", "visit ")]).toEqual([["bob"], ["alice"]]);
    await cluster.type("alice", "invite bob", 2);
    expect(lobby.told.bob.at(-1)).toContain(`accept ${id}`);
    await cluster.type("bob", "accept", 2);
    expect([one.roleOf("bob", id), one.told.alice.at(-1)]).toEqual(["member", expect.stringContaining("bob")]);
  });

  test.each(["ban bob", "private"])("%s on another server moves a visitor out", async (line) => {
    const { cluster, id, one } = await withRealm();
    await cluster.type("alice", "public");
    await cluster.type("bob", "visit alice");
    cluster.switchPlayer("alice", one, "two");
    await cluster.pass(1);
    cluster.delaysOfMessage = () => [];
    expect(cluster.placeOf("bob")).toBe(`one/${id}`);
    await cluster.type("alice", line, 2);
    expect(cluster.placeOf("bob")).toBe("one");
  });

  test("a flower and a level reach the host", async () => {
    const { cluster, id, one } = await withRealm();
    await cluster.type("alice", "public");
    await cluster.type("bob", "flower alice", 2);
    await cluster.type("two", "admin setlevel alice 3", 2);
    expect(one.services.cache.peek(id)).toMatchObject({ level: 3, standing: { flowers: 1 } });
    expect(one.told.alice.at(-1)).toContain("flower");
  });
});

test("of two changes at one moment, the later is refused and never undoes the earlier", async () => {
  for (let head = -6; head <= 6; head++) {
    const { cluster, lobby, one } = await withRealm();
    await cluster.type("alice", "invite bob");
    cluster.after(10, () => void lobby.type("bob", "accept"));
    cluster.after(10 + head, () => void one.type("alice", "ban bob"));
    await cluster.pass(3);
    const role = cluster.database.rows("SELECT role_name FROM charmingrealm_roles")[0][0];
    expect(role).toBe(one.told.alice.some((line) => line.includes("same moment")) ? "member" : "banned");
  }
});

describe("a second server of one name", () => {
  test("is told so and does nothing, until the first is gone", async () => {
    const { cluster, one } = await withRealm();
    const twin = cluster.add("one");
    cluster.join("carol", twin);
    await cluster.pass(8);
    expect(twin.console.at(-1)).toContain("Another running server is named one too");
    expect(await cluster.type("carol", "create")).toContain("unavailable");

    one.isFrozen = true;
    await cluster.pass(10);
    one.isFrozen = false;
    await cluster.pass(8);
    expect([one.worlds.size, one.console.at(-1)]).toEqual([0, expect.stringContaining("named one too")]);
  });
});

describe("a move", () => {
  test("carries the world and its players, and only then removes the old copy", async () => {
    const { cluster, id, one, two } = await withRealm();
    cluster.afterTick = () => expect(cluster.servers[cluster.realms()[0].host].buildIn(id)).toBe("tower");
    expect(await cluster.type("lobby", "admin move alice two", 8)).toContain("is now on two");
    expect([cluster.placeOf("alice"), one.folders.size, two.buildIn(id), cluster.realms()[0].epoch]).toEqual([
      `two/${id}`,
      0,
      "tower",
      1,
    ]);
  });

  test("that the target cannot finish leaves the realm where it was", async () => {
    const { cluster, id, two } = await withRealm();
    two.before.download = () => Promise.reject(new Problem(message("move.checksum")));
    expect(await cluster.type("lobby", "admin move alice two", 8)).toContain("snapshot in the database is damaged");
    await cluster.type("alice", "home");
    expect([cluster.placeOf("alice"), two.folders.size]).toEqual([`one/${id}`, 0]);
  });

  test.each([
    ["two", "older Minecraft"],
    ["lobby", "hosts no realms"],
    ["one", "on one already"],
    ["three", "no server three"],
  ])("to %s is refused", async (target, reason) => {
    const { cluster, id } = await withRealm((server) => (server.dataVersion = server.name === "two" ? 2586 : 3465));
    expect(await cluster.type("lobby", `admin move alice ${target}`)).toContain(reason);
    expect(cluster.placeOf("alice")).toBe(`one/${id}`);
  });

  test("of all realms drains a server, which gets no new ones", async () => {
    const players = ["p1", "p2", "p3", "p4", "p5", "p6", "p7", "p8", "p9"];
    const cluster = await startCluster(players);
    for (const player of players.slice(1)) await cluster.type(player, "create");
    cluster.add("three");
    await cluster.type("two", "admin drain one");
    expect(await cluster.type("two", "confirm", 15)).toContain("Moving 4 realms off one");
    await cluster.type("p1", "create");
    expect([
      cluster.realms().length,
      cluster.realms().filter(({ host }) => host === "one"),
      cluster.servers.one.folders.size,
    ]).toEqual([9, [], 0]);
  });
});

describe("R44: a realm whose server is down", () => {
  test("is loaded by no other, and opens again when that is back", async () => {
    const { cluster, id, two } = await withRealm();
    cluster.kill("one");
    cluster.join("alice", two);
    await cluster.pass(7);
    expect(await cluster.type("alice", "home")).toContain("server one, which is down");
    expect(await cluster.type("two", "admin load alice")).toContain("which is down");
    expect(two.worlds.size).toBe(0);
    cluster.restart("one");
    await cluster.pass(4);
    await cluster.type("alice", "home");
    expect(cluster.placeOf("alice")).toBe(`one/${id}`);
  });

  test("can be taken over from its last backup, and the old host then sets its copy aside", async () => {
    const { cluster, id, one, two } = await withRealm();
    await cluster.type("alice", "leave");
    await cluster.type("one", "admin backup alice");
    await cluster.type("alice", "home");
    one.features.ownership.builds.set(worldNameOf(id), "castle");
    one.isFrozen = true;
    await cluster.pass(7);
    expect(await cluster.type("lobby", "admin move alice two")).toContain("Force two to take");
    expect(cluster.realms()[0].host).toBe("one");
    await cluster.type("lobby", "confirm");
    one.isFrozen = false;
    await cluster.pass(4);
    expect([two.buildIn(id), cluster.realms()[0].epoch, one.worlds.size]).toEqual(["tower", 1, 0]);
    expect([...one.features.ownership.builds]).toEqual([[expect.stringContaining(`.aside/${id}`), "castle"]]);
  });
});

test("R41: in an outage a loaded realm stays open, nobody is given a new one, and all recovers", async () => {
  const { cluster, id, one } = await withRealm();
  cluster.isDatabaseDown = true;
  cluster.join("carol", one);
  for (const line of ["create", "public", "home"])
    expect(await cluster.type("alice", line)).toContain("database does not answer");
  expect([cluster.placeOf("alice"), one.roleOf("alice", id)]).toEqual([`one/${id}`, "owner"]);
  cluster.isDatabaseDown = false;
  await cluster.pass(4);
  expect(await cluster.type("alice", "invite carol")).toContain("carol");
  expect([one.roleOf("carol", id), one.told.carol.length, one.console]).toEqual([
    "visitor",
    1,
    [expect.stringContaining("database is away")],
  ]);
});

test("realms from before the network go to the server that has their folders", async () => {
  const { cluster, id } = await withRealm();
  for (const name of ["one", "two"]) cluster.kill(name);
  cluster.database.sqlite.run("UPDATE charmingrealm_realms SET host = ''");
  for (const name of ["two", "one"]) {
    cluster.restart(name);
    await cluster.pass(12);
  }
  expect(cluster.realms()).toMatchObject([{ id, host: "one" }]);
});
