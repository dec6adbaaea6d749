import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { builtPlugin } from "../build/built-plugin.ts";
import { enterRealm, ServerFolder } from "../e2e/realm-server.ts";
import { scratchDirectory } from "../model/support.ts";
import { joinServer, type Position, type TestClient } from "../support/client.ts";
import { killServers, startServer, type TestServer } from "../support/server.ts";
import { lacksMariaDb, LOGIN, SqlServer } from "../support/sql-server.ts";

const scratch = scratchDirectory();
const NAME = "城堡 🏰";

describe.skipIf(lacksMariaDb)("one server", () => {
  const folder = new ServerFolder(join(scratch, "server"));
  const creation = { "default-preset": "flat", public: true };
  let database: SqlServer;
  let settings: Record<string, unknown>;
  let server: TestServer;
  let alice: TestClient;
  let bob: TestClient;
  let ground: Position;

  const query = (text: string) => database.run(text, "realms");
  const restart = async (type: string, api?: string) => {
    await server?.stop();
    folder.configure({ creation, database: { ...settings, type } });
    server = await startServer({ directory: folder.directory, plugins: [builtPlugin()], api });
  };

  beforeAll(async () => {
    database = await SqlServer.start(join(scratch, "database"), "mariadb", ["--wait-timeout=2"]);
    settings = { ...database.createDatabase("realms"), timeout: "2s", "table-prefix": "cr_" };
    await restart("sqlite", "1.16.5");
    alice = await joinServer(server, "Alice");
  });

  afterAll(async () => {
    await killServers();
    await database?.kill();
  });

  test("R45: does not listen to the proxy's channel without a network", async () => {
    await enterRealm(alice, "/realm create");
    expect(server.log.text).not.toContain("listens on the channel");
  });

  test("migrates from SQLite to MySQL with driver 5.1, and goes on there", async () => {
    await alice.command(`/realm rename ${NAME}`, NAME);
    await server.command("realm admin migrate mysql", "Copy everything");
    await server.command("realm confirm", "Copied and verified");
    await alice.command("/realm describe after the copy", "after the copy");
    expect(query("SELECT name, description FROM cr_realms")).toEqual([`${NAME}\tafter the copy`]);
    expect(server.problems()).toEqual([]);
  });

  test("refuses the database that it has left, until config.yml is mended", async () => {
    await restart("sqlite");
    await server.log.waitFor("Set database.type to mysql");
    folder.configure({ creation, database: settings });
    await server.command("realm admin reload", "Realms are available again");
  });

  test("R37, R38: the first query after the database has dropped idle connections finds the name unchanged", async () => {
    [alice, bob] = [await joinServer(server, "Alice"), await joinServer(server, "Bob")];
    const connections = () => query(`SELECT id FROM information_schema.processlist WHERE user = '${LOGIN.user}'`);
    await expect.poll(connections, { timeout: 20_000, interval: 300 }).toEqual([]);
    expect(await alice.command("/realm list", /Alice|database/)).toContain(NAME);
  });

  test.each(["stalls", "is killed"])(
    "R41: while the database %s, the realm is protected and playable",
    async (fault) => {
      ({ ground } = await enterRealm(alice, "/realm home"));
      await bob.command("/realm visit Alice", "Welcome");
      await bob.waitForGround();
      await Promise.all([alice, bob].map((client) => client.hold("stone", 2)));
      await alice.command(`/realm describe ${fault}`, fault);
      const spot = ground.offset(2, 0, fault === "stalls" ? 1 : -1);
      const from = server.log.lines.length;
      if (fault === "stalls") database.freeze(true);
      else await database.kill();

      const refusals = [
        bob.command("/realm create", "database does not answer"),
        alice.command("/realm private", "database does not answer"),
      ];
      expect([await bob.placeOn(spot), await alice.placeOn(spot)]).toEqual([false, true]);
      await Promise.all(refusals);

      if (fault === "stalls") database.freeze(false);
      else await database.restart();
      await server.log.waitFor("Realms are available again", { from });
      await alice.command("/realm info", fault);
      expect([query("SELECT description, is_public FROM cr_realms"), folder.realmFolders().length]).toEqual([
        [`${fault}\t1`],
        1,
      ]);
      expect(server.log.lines.slice(from).filter((line) => line.includes("ERROR"))).toEqual([]);
    },
  );

  test("migrates back, over the file that it had left", async () => {
    await server.command("realm admin migrate sqlite", "Copy everything");
    await server.command("realm confirm", "Copied and verified");
    await server.stop();
    expect(await folder.query("SELECT name || description FROM charmingrealm_realms")).toEqual([`${NAME}is killed`]);
    expect(await folder.query("SELECT id FROM charmingrealm_facts")).toEqual([]);
  });
});
