import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { builtPlugin } from "../build/built-plugin.ts";
import { enterRealm, MAIN_WORLD, ServerFolder } from "../e2e/realm-server.ts";
import { scratchDirectory } from "../model/support.ts";
import { joinServer, type Position, type TestClient } from "../support/client.ts";
import { MenuUser } from "../support/menu-user.ts";
import { killServers, type TestServer } from "../support/server.ts";
import { lacksMariaDb, SqlServer } from "../support/sql-server.ts";
import { short, startProxy, TestProxy, utf } from "./test-proxy.ts";

const scratch = scratchDirectory();
const NAMES = ["lobby", "one", "two"];

describe.skipIf(lacksMariaDb)("a lobby and two realm servers behind a proxy", () => {
  const folders = Object.fromEntries(NAMES.map((name) => [name, new ServerFolder(join(scratch, name))]));
  const servers: Record<string, TestServer> = {};
  let database: SqlServer;
  let proxy: Proxy;
  let alice: TestClient;
  let bob: TestClient;
  let hers: string;
  let block: Position;

  const query = (text: string) => database.run(text, "network");
  const hostOf = (id: string) => query(`SELECT host FROM charmingrealm_realms WHERE id = '${id}'`)[0];
  const serverOf = (player: string) => query(`SELECT host FROM charmingrealm_presence WHERE name = '${player}'`)[0];
  const expectOn = (player: string, name: string) =>
    expect.poll(() => serverOf(player), { timeout: 10_000 }).toBe(name);
  const joinProxy = (name: string) => joinServer(servers.lobby, name, { port: proxy.port });

  beforeAll(async () => {
    database = await SqlServer.start(join(scratch, "database"));
    const settings = database.createDatabase("network");
    for (const name of NAMES) {
      // On a busy machine the TPS would decide where the first realm goes.
      const network = {
        enabled: true,
        "server-name": name,
        "hosts-realms": name !== "lobby",
        "down-after": "6s",
        weights: { "lost-tps": 0 },
      };
      folders[name].configure({ database: settings, network, creation: { "default-preset": "flat" } });
    }
    builtPlugin();
    await Promise.all(NAMES.map(async (name) => (servers[name] = await folders[name].start())));
    proxy = await startProxy(
      join(scratch, "proxy"),
      Object.fromEntries(NAMES.map((name) => [name, servers[name].port])),
    );
    await Promise.all(NAMES.map((name) => servers[name].log.waitFor("listens on the channel", { timeoutMs: 60_000 })));
    [alice, bob] = [await joinProxy("Alice"), await joinProxy("Bob")];
  });

  afterAll(async () => {
    await proxy?.stop();
    await killServers();
    await database?.kill();
  });

  test("new realms are made on the two realm servers, and their owners arrive in them", async () => {
    const { id, ground } = await enterRealm(alice, "/realm create");
    const his = (await enterRealm(bob, "/realm create")).id;
    [hers, block] = [id, ground.offset(2, 1, 0)];
    expect([hostOf(hers), hostOf(his)]).toEqual(["one", "two"]);
    expect(NAMES.map((name) => folders[name].realmFolders())).toEqual([[], [hers], [his]]);
    await servers.one.command("give Alice minecraft:gold_block 1", "Gave ");
    await alice.bot.equip(await alice.waitUntil(() => alice.bot.inventory.items()[0], "gold"), "hand");
    expect(await alice.placeOn(block.offset(0, -1, 0))).toBe(true);
  });

  test("an invitation crosses servers, and the new member visits", async () => {
    await expect.poll(() => alice.complete("/realm invite B"), { timeout: 5000 }).toEqual(["Bob"]);
    await bob.command("/realm visit Alice", "private");
    await alice.command("/realm invite Bob", "invited");
    await bob.chat.waitFor("[Accept]");
    await bob.command("/realm accept", "[Go there]");
    await bob.command("/realm visit Alice", "Welcome to Alice's realm");
    await bob.waitForWorld(`minecraft:realms/${hers}`);
    expect(bob.blockAt(block)).toBe("gold_block");
  });

  test("a ban from another server moves him out", async () => {
    await bob.command("/realm public from Bob", "now public");
    await alice.command("/realm visit Bob", "Welcome to Bob's realm");
    await expectOn("Alice", "two");
    await alice.command("/realm ban Bob", "banned");
    await bob.waitForWorld(MAIN_WORLD);
    await bob.command("/realm visit Alice", "banned");
  });

  test("a gift that is sent on one server is claimed on another", async () => {
    await servers.two.command("give Alice minecraft:diamond 3", "Gave ");
    await new MenuUser(alice).sendGift("Bob", "diamond x3");
    await bob.chat.waitFor(/Alice.*gift/);
    const user = new MenuUser(bob);
    await user.open("/realm inbox", "Gifts");
    await user.press("From Alice", "You took");
    bob.window.close();
    await bob.waitUntil(() => bob.count("diamond") === 3, "the diamonds");
    expect([alice.count("diamond"), serverOf("Bob"), query("SELECT id FROM charmingrealm_gifts")]).toEqual([
      0,
      "one",
      [],
    ]);
  });

  test("a move carries the world to another disk, and its owner follows", async () => {
    await enterRealm(alice, "/realm home");
    const from = alice.chat.lines.length;
    await servers.lobby.command("realm admin move Alice two", "is now on two");
    await alice.chat.waitFor("Welcome to your realm", { from });
    await expectOn("Alice", "two");
    await alice.waitForWorld(`minecraft:realms/${hers}`);
    expect([alice.blockAt(block), folders.one.realmFolders()]).toEqual(["gold_block", []]);
    expect(NAMES.flatMap((name) => servers[name].problems())).toEqual([]);
  });

  test("R45: an unsigned, a repeated and a cut-off message run nothing", async () => {
    const mallory = await joinServer(servers.one, "Mallory");
    await mallory.command("/realm list", "no realm");
    const frame = (payload: Buffer) => Buffer.concat([utf("CharmingRealm"), short(payload.length), payload]);
    const unsigned = frame(Buffer.concat([utf(`waitToCommand,Mallory,realm create,${Date.now() + 1000}`), utf("")]));
    const signed = proxy instanceof TestProxy ? proxy.forwarded : [];
    const requests = query("SELECT id, is_done FROM charmingrealm_requests");
    for (const data of [unsigned, ...signed, ...[1, 15, 17, 30].map((length) => unsigned.subarray(0, length))]) {
      mallory.bot._client.write("custom_payload", { channel: "bungeecord:main", data });
    }
    await mallory.command("/realm list", "no realm");
    expect(query("SELECT id, is_done FROM charmingrealm_requests").filter((row) => !requests.includes(row))).toEqual(
      [],
    );
    expect([
      query("SELECT COUNT(*) FROM charmingrealm_realms"),
      folders.one.realmFolders(),
      servers.one.problems(),
    ]).toEqual([["2"], [], []]);
    await mallory.quit();
  });

  test("a realm whose server was killed is not replaced, and a damaged snapshot is not taken over", async () => {
    await alice.quit();
    await servers.two.kill();
    alice = await joinProxy("Alice");
    await expect
      .poll(() => servers.one.command("realm admin load Alice", /two/), { timeout: 15_000, interval: 1000 })
      .toContain("is down");
    await alice.command("/realm home", "two, which is down");
    query("UPDATE charmingrealm_snapshots SET sha256 = REVERSE(sha256)");
    await servers.lobby.command("realm admin move Alice one", "Force one");
    await servers.lobby.command("realm confirm", "snapshot in the database is damaged");
    expect([hostOf(hers), folders.one.realmFolders()]).toEqual(["two", []]);
  });

  test("an admin forces a takeover from the last snapshot", async () => {
    query("UPDATE charmingrealm_snapshots SET sha256 = REVERSE(sha256)");
    await servers.lobby.command("realm admin move Alice one", "Force one");
    await servers.lobby.command("realm confirm", "is now on one");
    await enterRealm(alice, "/realm home");
    expect(alice.blockAt(block)).toBe("gold_block");
    servers.two = await folders.two.start();
    await servers.two.log.waitFor("which may be newer, is kept in realms/.aside/");
    expect(folders.two.realmFolders()).not.toContain(hers);
  });
});
