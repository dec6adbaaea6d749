import { execFile } from "node:child_process";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { beforeAll, describe, expect, test } from "vitest";
import { compileWithPlugin } from "../../bench/plugin/compiled.ts";
import { jdkTool, SHORT_LIVED_JVM } from "../../codegen/build/jdk.ts";
import { serverLibraries } from "../../codegen/sandbox/libraries.ts";
import { serverKind } from "../../codegen/sandbox/servers.ts";
import { scratchDirectory } from "../model/support.ts";
import { freePort } from "../support/server.ts";
import { hasMySql, lacksMariaDb, LOGIN, SqlServer } from "../support/sql-server.ts";

const scratch = scratchDirectory();
const CASE_COUNT = 13;
/** The servers with the oldest drivers, and with the newest of those that the plugin is for. */
const DRIVERS = [
  ["5.1", "1.16.3"],
  ["8", "1.20.1"],
];

let program: ReturnType<typeof compileWithPlugin>;
beforeAll(() => {
  program = compileWithPlugin(join(import.meta.dirname, "jvm", "main.ts"), join(scratch, "program"));
});

async function run(api: string, ...args: string[]) {
  const drivers = serverLibraries(serverKind(api)).filter((jar) => /sqlite|mysql/.test(jar));
  const classPath = [...drivers, ...program.classPath].join(delimiter);
  const flags = [...SHORT_LIVED_JVM, "-Dfile.encoding=UTF-8", "-cp", classPath];
  const { stdout } = await promisify(execFile)(jdkTool("java"), [...flags, program.mainClass, ...args]);
  return stdout.trim().split("\n");
}

function expectAllOk(lines: string[]) {
  expect(lines.filter((line) => !line.endsWith("\tok"))).toEqual(["end"]);
  expect(lines).toHaveLength(CASE_COUNT + 1);
}

test.each(["1.16.3", "1.16.5", "1.20.1", "1.21.4"])("the storage suite passes on the SQLite of %s", async (api) => {
  expectAllOk(await run(api, "suite", join(scratch, `${api}.db`)));
});

describe.each([
  ["mariadb", lacksMariaDb],
  ["mysql", !hasMySql],
] as const)("on %s", (kind, isMissing) => {
  if (isMissing) return void test.skip(`there is no ${kind} server`);
  let server: SqlServer;
  const placeOf = (name: string, ssl = "preferred", password = LOGIN.password) => [
    `${server.port}`,
    name,
    LOGIN.user,
    encodeURIComponent(password),
    ssl,
  ];
  beforeAll(async () => {
    server = await SqlServer.start(join(scratch, kind), kind);
    return () => server.kill();
  });

  test.each(DRIVERS)("R40: the storage suite passes with driver %s, under a prefix", async (driver, api) => {
    const name = `suite${driver[0]}`;
    server.createDatabase(name);
    expectAllOk(await run(api, "suite", ...placeOf(name)));
    const tables = `SELECT DISTINCT LEFT(table_name, 11), table_collation FROM information_schema.tables WHERE table_schema = '${name}'`;
    expect(server.run(tables)).toEqual(["own_prefix_\tutf8mb4_bin"]);
  });

  test("servers that start together migrate once, and keep every limit and count", async () => {
    server.createDatabase("race");
    const lines = (await Promise.all(["a", "b", "c"].map((name) => run("1.20.1", name, ...placeOf("race"))))).flat();
    const count = (word: string) => lines.filter((line) => line === word).length;
    expect(["end", "realm", "flower", "gift"].map(count)).toEqual([3, 2, 50, 30]);
    expect(
      server.run(
        "SELECT MAX(visits), MAX(flowers) FROM charmingrealm_realms; SELECT COUNT(*) FROM charmingrealm_weights",
        "race",
      ),
    ).toEqual(["120\t50", "1"]);
  });

  test("a migration that was cut off is finished, and a newer database is refused untouched", async () => {
    server.createDatabase("versions");
    await run("1.20.1", "open", ...placeOf("versions"));
    server.run("DELETE FROM charmingrealm_migrations WHERE version > 2; DROP TABLE charmingrealm_gifts", "versions");
    expect(await run("1.20.1", "open", ...placeOf("versions"))).toEqual(["end"]);
    expect(
      server.run("SELECT COUNT(host) FROM charmingrealm_gifts; SELECT COUNT(*) FROM charmingrealm_weights", "versions"),
    ).toEqual(["0", "1"]);

    server.run("INSERT INTO charmingrealm_migrations VALUES (999); DROP TABLE charmingrealm_gifts", "versions");
    const tables = server.run("SHOW TABLES", "versions");
    expect((await run("1.20.1", "open", ...placeOf("versions")))[0]).toContain("database.newer");
    expect(server.run("SHOW TABLES", "versions")).toEqual(tables);
  });

  test.each(DRIVERS)("R39: a login that fails with driver %s names the setting to change", async (driver, api) => {
    const name = `login${driver[0]}`;
    server.createDatabase(name);
    const adviceFor = async (...place: string[]) =>
      /advice-([\w-]+)|^end/.exec((await run(api, "open", ...place))[0])?.[1];
    expect(await adviceFor(...placeOf(name, "preferred", "wrong"))).toBe("login");
    expect(await adviceFor(...placeOf("absent"))).toBe("name");
    expect(await adviceFor(`${await freePort()}`, ...placeOf(name).slice(1))).toBe("address");
    if (kind === "mariadb") return expect(await adviceFor(...placeOf(name, "required"))).toBe("ssl");
    // It makes the server forget the logins that it has seen.
    server.run("FLUSH PRIVILEGES");
    expect(await adviceFor(...placeOf(name, "disabled"))).toBe("public-key");
    expect(await adviceFor(...placeOf(name, "verify-ca"))).toBe("certificate");
    expect(await run(api, "open", ...placeOf(name, "required"))).toEqual(["end"]);
  });
});
