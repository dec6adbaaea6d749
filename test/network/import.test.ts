import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import nbt from "prismarine-nbt";
import { afterAll, describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { hashFiles, listFiles } from "../../codegen/build/files.ts";
import { copyWorld, enterRealm, ServerFolder, sharedWorld } from "../e2e/realm-server.ts";
import { protocolLib } from "../matrix/protocollib.ts";
import { scratchDirectory } from "../model/support.ts";
import { joinServer } from "../support/client.ts";
import { MenuUser } from "../support/menu-user.ts";
import { killServers, type TestServer } from "../support/server.ts";
import { lacksMariaDb, LOGIN, SqlServer } from "../support/sql-server.ts";

const scratch = scratchDirectory();
const folder = new ServerFolder(join(scratch, "server"));
const DORA = "11111111-2222-4333-8444-555555555555";
const ERIC = "99999999-2222-4333-8444-555555555555";
/** The stand-in for ProtocolLib reads this in place of a packet. */
const GIFT = Buffer.from(`DIAMOND;3;${"A long line. ".repeat(6)};§a来自:Eric`)
  .toString("base64")
  .replace(/.{76}/g, "$&\r\n");
const COLUMNS =
  "Name Members OP Denys Public Level pvp pickup dropitem Server locktime lockweather time X Y Z flowers".split(" ");

const FILES = {
  "usercache.json": JSON.stringify([{ name: "Eric", uuid: ERIC, expiresOn: "2030-01-01 00:00:00 +0000" }]),
  "plugins/CharmRealm/playerdata/Alice.yml": stringify({
    Members: ["", "Bob", "by", "*", "Eric", "Alice"],
    OP: {},
    Denys: ["eric"],
    Public: true,
    pickup: true,
    Level: 10,
    flowers: "12.0",
    popularity: "many",
    locktime: true,
    time: 6000,
    X: 0.0,
    Y: 70.0,
    Z: 3.5,
    icon: "WOOL:14",
    advertisement: ["§fFine §aviews", "§f<red>here"],
    limitblock: ["chunk|HOPPER"],
    gifts: [GIFT, "not base64"],
    saves: { "display-name": "§6Alice's Keep" },
  }),
  "plugins/CharmRealm/playerdata/Dora.yml": stringify({ playerOwnerUUID: DORA, Level: 1 }),
  "plugins/CharmRealm/playerdata/Broken.yml": "Members: [a\nOP: }",
  "plugins/CharmRealm/playerdata/Homeless.yml": "Level: 1",
  "plugins/CharmRealm/playerdata/world.yml": "Level: 1",
  "plugins/CharmRealm/playerdata/Future.yml": "Level: 1",
};
const WORLDS = [
  "CharmRealm/playerrealms/Alice",
  "world/Alice",
  "SelfHomeWorld/Dora",
  "Future",
  "SelfHomeWorld/Faraway",
];

describe.skipIf(lacksMariaDb)("an import", () => {
  let database: SqlServer;
  let server: TestServer;
  let sourceBefore: string;

  const inServer = (path: string) => join(folder.directory, path);
  const report = () => readFileSync(folder.file("import-report.txt"), "utf8");
  const source = () =>
    hashFiles(
      folder.directory,
      ["plugins/CharmRealm", ...WORLDS].flatMap((path) => listFiles(inServer(path))),
    ) + database.run("CHECKSUM TABLE SelfHomeMain_Users; SHOW TABLES", "old").join();

  afterAll(async () => {
    await killServers();
    await database?.kill();
  });

  test("previews, says why a record cannot be taken, and changes nothing", async (context) => {
    database = await SqlServer.start(join(scratch, "database"));
    database.createDatabase("old");
    const row = (name: string, level: string, where: string) =>
      `('${name}', ',Bob', 'Eric', '', 'false', '${level}', 'true', 'false', 'false', '${where}', 'false', 'true', '0', '1.5', '70.0', '-2.5', NULL)`;
    const rows = [
      row("Dora", "true", "生存"),
      row("dora", "2", "生存"),
      row("Faraway", "1", "other"),
      row("../world", "1", "生存"),
    ];
    database.run(
      `CREATE TABLE SelfHomeMain_Users (${COLUMNS.map((column) => `${column} VARCHAR(255)`).join()}) CHARSET=utf8;
      INSERT INTO SelfHomeMain_Users VALUES ${rows.join()}`,
      "old",
    );
    const login = {
      Host: "127.0.0.1",
      Port: database.port,
      Database: "old",
      Username: LOGIN.user,
      Password: LOGIN.password,
    };
    const config = stringify({
      BungeeCord: true,
      ...login,
      Server: "生存",
      WorldBoard: 65,
      UpdateRadius: 50,
      MaxLevel: 3,
    });
    for (const [path, text] of Object.entries({
      ...FILES,
      "plugins/CharmRealm/config.yml": `${config}Twice: true\nTwice: false\n`,
    })) {
      mkdirSync(dirname(inServer(path)), { recursive: true });
      writeFileSync(inServer(path), text);
    }
    for (const path of WORLDS) copyWorld(sharedWorld("worlds/paper-1.20", context), inServer(path));
    setDataVersion(inServer("Future"), 9999);
    setDataVersion(inServer(WORLDS[0]), 3465);
    sourceBefore = source();

    server = await folder.start();
    await server.command("realm admin import", "Import them?");
    expect(report()).toContain("Ready to import: 2. Cannot be taken: 6.");
    const reasons = [
      /Broken is not taken: .*Broken.yml, line \d/,
      /Homeless is not taken: .*folder was not found/,
      /world is not taken: .*(is loaded|not found)/,
      /Future is not taken: .*9999/,
      /Faraway is not taken: .*server other/,
      /\.\.\/world is not taken: .*not that of a folder/,
      /Alice: the world CharmRealm\/playerrealms\/Alice is taken, and not world\/Alice/,
      /Alice: "by" is not a player's name/,
      /Alice: everyone was trusted/,
      /Alice: Eric is in several lists, and becomes Banned/,
      /Alice: .*no item WOOL/,
      /Alice: .*chunk\|HOPPER/,
      /Alice: popularity is "many"/,
      /Dora: level is "true", so 3 is used/,
      /Dora: there are several records/,
    ];
    expect(reasons.filter((reason) => !reason.test(report()))).toEqual([]);
    await folder.expectRealms();
  });

  test("takes files and rows, with their people, size and settings", async () => {
    await server.command("realm confirm", "Imported: 2. Not taken: 6.");
    expect(report()).toContain("2 gifts are kept unread");
    const realms =
      "SELECT name || ' ' || description || ' ' || flowers || ' ' || level FROM charmingrealm_realms WHERE is_public AND arrival_x IS NULL";
    expect(await folder.query(realms)).toEqual(["Alice's Keep Fine views <red>here 12 7"]);
    expect(await folder.query("SELECT owner_id FROM charmingrealm_realms WHERE arrival_z = -3 AND level = 4")).toEqual([
      DORA,
    ]);
    expect(
      await folder.query(`SELECT role_name FROM charmingrealm_roles WHERE player_id = '${ERIC}' ORDER BY 1`),
    ).toEqual(["banned", "operator"]);
    expect(await folder.query("SELECT setting_value FROM charmingrealm_settings ORDER BY 1")).toEqual([
      "12:00",
      "166",
      "516",
      "clear",
    ]);
  });

  test("gives a pending name's realm and roles to whoever logs in under it, and keeps visitors' hands off", async () => {
    const [alice, bob, carol] = [
      await joinServer(server, "Alice"),
      await joinServer(server, "bob"),
      await joinServer(server, "Carol"),
    ];
    const { id } = await enterRealm(alice, "/realm home");
    await alice.command("/realm info", "516");
    await bob.command("/realm list", /Keep.*Member/s);
    expect(await carol.command("/realm info Alice", "Visitor")).toMatch(/Visitor.*: pickup$/s);
    expect([readFileSync(join(folder.realm(id), "realm.yml"), "utf8"), server.problems()]).toEqual([
      expect.stringContaining(alice.bot.player.uuid),
      [],
    ]);
  });

  test("runs again without doubling anything, reads gifts once ProtocolLib is there, and has left its source as it was", async () => {
    await server.stop();
    server = await folder.start(protocolLib("5.1.0"));
    await server.command(
      "realm admin import",
      "Ready to import: 0. Cannot be taken: 6. Imported before: 2. Gifts still unread: 2.",
    );
    await server.command("realm confirm", "Imported: 0.");
    expect([report(), server.problems()]).toEqual([expect.stringContaining("1 gifts are kept unread"), []]);
    expect(
      await folder.query(
        "SELECT name FROM charmingrealm_gifts JOIN charmingrealm_players AS players ON players.id = sender_id",
      ),
    ).toEqual(["Eric"]);
    const alice = await joinServer(server, "Alice");
    const user = new MenuUser(alice);
    await user.open("/realm inbox", "Gifts");
    await user.press("A long line", "You took");
    alice.window.close();
    await alice.waitUntil(() => alice.count("diamond") === 3, "the diamonds");
    expect(JSON.stringify(user.own("diamond"))).toMatch(/^(?!.*Eric).*A long line/);
    expect([
      await folder.query("SELECT packet FROM charmingrealm_unread_gifts"),
      folder.realmFolders().length,
      source(),
    ]).toEqual([["not base64"], 2, sourceBefore]);
  });
});

function setDataVersion(world: string, version: number) {
  const level = nbt.parseUncompressed(gunzipSync(readFileSync(join(world, "level.dat"))));
  level.value.Data.value.DataVersion.value = version;
  rmSync(join(world, "level.dat"));
  writeFileSync(join(world, "level.dat"), gzipSync(nbt.writeUncompressed(level)));
}
