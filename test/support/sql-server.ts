import { type ChildProcess, execFileSync, spawn, spawnSync } from "node:child_process";
import { join } from "node:path";
import { findOnPath } from "../../codegen/build/files.ts";
import { freePort } from "./server.ts";
import { waitUntil } from "./transcript.ts";

const SEARCH_PATH = `${process.env.PATH}:/usr/sbin`;
const MARIADB = findOnPath("mariadbd", SEARCH_PATH);
/** The `mysqld` of a MySQL 8, whose login differs from MariaDB's. */
const MYSQL = process.env.REALM_TEST_MYSQLD;

export const LOGIN = { user: "realm", password: "pa ss'wörd" };
export const hasMySql = Boolean(MYSQL);

/** Whether tests that need MariaDB are skipped. Under `REALM_REQUIRE_ALL=1` they fail instead. */
export const lacksMariaDb = MARIADB === undefined && process.env.REALM_REQUIRE_ALL !== "1";
if (lacksMariaDb) console.warn("mariadbd is not installed, so the tests that need it are skipped.");

const running = new Set<ChildProcess>();
process.on("exit", () => running.forEach((child) => child.kill("SIGKILL")));

/** A database server of the test's own, on loopback. Its character set is latin1, as on an old shared host. */
export class SqlServer {
  private child: ChildProcess | undefined;

  private constructor(
    private readonly program: string,
    private readonly directory: string,
    readonly port: number,
    private readonly flags: readonly string[],
  ) {}

  static async start(
    directory: string,
    kind: "mariadb" | "mysql" = "mariadb",
    flags: readonly string[] = [],
  ): Promise<SqlServer> {
    const program = kind === "mysql" ? MYSQL : MARIADB;
    if (program === undefined) throw new Error(`No ${kind} server is installed`);
    const options = [...commonFlags(directory), "--innodb-log-file-size=16M"];
    if (kind === "mysql") execFileSync(program, [...options, "--initialize-insecure"], { stdio: "pipe" });
    else
      execFileSync("mariadb-install-db", [...options, "--auth-root-authentication-method=normal", "--skip-test-db"], {
        stdio: "pipe",
      });
    const server = new SqlServer(
      program,
      directory,
      await freePort(),
      kind === "mysql" ? ["--mysqlx=off", ...flags] : flags,
    );
    await server.restart();
    server.run(`CREATE USER '${LOGIN.user}'@'127.0.0.1' IDENTIFIED BY '${LOGIN.password.replace("'", "''")}'`);
    return server;
  }

  get pid(): number {
    return this.child!.pid!;
  }

  /** Gives the settings of config.yml for it. */
  createDatabase(name: string): Record<string, unknown> {
    this.run(`CREATE DATABASE ${name}; GRANT ALL ON ${name}.* TO '${LOGIN.user}'@'127.0.0.1'`);
    return { type: "mysql", host: "127.0.0.1", port: this.port, name, ...LOGIN };
  }

  /** As root. Gives the rows, with tabs between their columns. */
  run(statements: string, database?: string): string[] {
    const args = [...this.clientFlags(), ...(database === undefined ? [] : [database])];
    const output = execFileSync("mariadb", args, {
      input: statements,
      encoding: "utf8",
      stdio: "pipe",
      maxBuffer: Infinity,
    });
    return output.split("\n").slice(0, -1);
  }

  /** For statements whose rows would not fit in memory. */
  runDroppingRows(statements: string, database: string): void {
    execFileSync("mariadb", [...this.clientFlags(), database], {
      input: statements,
      stdio: ["pipe", "ignore", "pipe"],
    });
  }

  async restart(): Promise<void> {
    const own = [`--port=${this.port}`, "--bind-address=127.0.0.1", `--socket=${join(this.directory, "socket")}`];
    const plain = ["--skip-name-resolve", "--character-set-server=latin1", "--innodb-log-file-size=16M"];
    this.child = spawn(this.program, [...commonFlags(this.directory), ...own, ...plain, ...this.flags], {
      stdio: "ignore",
    });
    running.add(this.child);
    const answers = (): boolean => spawnSync("mariadb", [...this.clientFlags(), "-e", "SELECT 1"]).status === 0;
    await waitUntil(answers, "the database to start", 60_000);
  }

  /** It keeps its connections and answers none. */
  freeze(isFrozen: boolean): void {
    this.child?.kill(isFrozen ? "SIGSTOP" : "SIGCONT");
  }

  async kill(): Promise<void> {
    const { child } = this;
    if (child === undefined || !running.delete(child) || child.exitCode !== null) return;
    await new Promise((done) => child.once("exit", done).kill("SIGKILL"));
  }

  private clientFlags(): string[] {
    const socket = `--socket=${join(this.directory, "socket")}`;
    return [
      "--no-defaults",
      socket,
      "--user=root",
      "--batch",
      "--skip-column-names",
      "--default-character-set=utf8mb4",
    ];
  }
}

function commonFlags(directory: string): string[] {
  return ["--no-defaults", `--datadir=${directory}`, ...(process.getuid?.() === 0 ? ["--user=root"] : [])];
}
