import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { basename, delimiter, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { packageRoot } from "../../codegen/paths.ts";
import { versionOfApiJar } from "../../codegen/sandbox/jars.ts";
import { DEFAULT_API, serverKind } from "../../codegen/sandbox/servers.ts";
import { Transcript } from "./transcript.ts";

/** The first start also builds the sandbox. */
export const START_TIMEOUT_MS = 300_000;
const STOP_TIMEOUT_MS = 60_000;
const WINDOWS = process.platform === "win32";

/** Tests that need a command which only the sandbox has are skipped when this is true. */
export const isRealServer = Boolean(process.env.REALM_TEST_SERVER);

export interface ServerOptions {
  /** Start again with the same folder to restart a server. */
  readonly directory: string;
  readonly plugins?: readonly string[];
  /** The server that the sandbox is, such as `1.16.5` or `arclight-1.20.1`. */
  readonly api?: string;
  /** Without spaces. They come after the sandbox's own, and so override them. */
  readonly jvmFlags?: readonly string[];
}

const running = new Set<TestServer>();
process.on("exit", () => running.forEach((server) => void server.kill()));

export class TestServer {
  readonly directory: string;
  readonly port: number;
  /** Standard output and standard error. */
  readonly log = new Transcript("The server");
  /** The exit status, or null after a kill. */
  readonly exited: Promise<number | null>;
  private readonly child: ChildProcessWithoutNullStreams;

  constructor(directory: string, port: number, [program, ...args]: readonly string[], jvmFlags: readonly string[]) {
    this.directory = directory;
    this.port = port;
    const env = jvmFlags.length === 0 ? process.env : { ...process.env, REALM_SANDBOX_JVM_FLAGS: jvmFlags.join(" ") };
    // A group of its own, so that a kill reaches the JVM behind realmc.
    this.child = spawn(program, args, { cwd: directory, env, detached: !WINDOWS });
    running.add(this);
    for (const input of [this.child.stdout, this.child.stderr]) {
      createInterface({ input }).on("line", (line) => this.log.lines.push(line));
    }
    this.child.on("error", (error) => this.log.end(error.message));
    this.child.stdin.on("error", (error) => this.log.lines.push(`(console closed: ${error.message})`));
    this.exited = new Promise((done) => {
      this.child.on("close", (status) => {
        running.delete(this);
        this.log.end(`It ended with status ${status}.`);
        done(status);
      });
    });
  }

  /** Types a console command. With `reply`, waits for a later log line that matches, and returns it. */
  async command(line: string, reply?: string | RegExp): Promise<string> {
    const from = this.log.lines.length;
    this.child.stdin.write(`${line}\n`);
    return reply === undefined ? "" : this.log.waitFor(reply, { from });
  }

  /** The lines logged as warnings or errors. */
  problems(): string[] {
    return this.log.lines.filter((line) => /^\[[^\]]*(\] \[[^\]]*)?(WARN|ERROR)\]/.test(line));
  }

  /** Shuts down cleanly, and returns the exit status. Harmless once the server has ended. */
  async stop(): Promise<number | null> {
    if (!running.has(this)) return this.exited;
    await this.command("stop");
    const timer = setTimeout(() => void this.kill(), STOP_TIMEOUT_MS);
    const status = await this.exited;
    clearTimeout(timer);
    if (status === null) throw new Error(`The server did not stop, and was killed.\n${this.log.text}`);
    return status;
  }

  /** Ends the process as a power cut would: nothing is saved. */
  async kill(): Promise<void> {
    const { pid } = this.child;
    if (running.delete(this) && pid !== undefined) {
      try {
        process.kill(WINDOWS ? pid : -pid, "SIGKILL");
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "ESRCH") throw error;
      }
    }
    await this.exited;
  }
}

/** Starts the sandbox, or the jar in `REALM_TEST_SERVER`, on a free loopback port and waits until it is ready. */
export async function startServer(options: ServerOptions): Promise<TestServer> {
  const { directory, plugins = [], api = DEFAULT_API, jvmFlags = [] } = options;
  const folder = resolve(directory);
  mkdirSync(folder, { recursive: true });
  const port = await freePort();
  const jars = plugins.map((plugin) => resolve(plugin));
  const realJar = process.env.REALM_TEST_SERVER;
  const commandLine = realJar
    ? ["java", ...jvmFlags, ...prepareRealServer(resolve(realJar), folder, port, jars)]
    : sandbox(folder, port, api, jars);
  const server = new TestServer(folder, port, commandLine, jvmFlags);
  try {
    await server.log.waitFor(/(^|: )Done \(/, { timeoutMs: START_TIMEOUT_MS });
  } catch (error) {
    await server.kill();
    throw error;
  }
  return server;
}

/** Kills whatever a failed test left running. */
export async function killServers(): Promise<void> {
  await Promise.all([...running].map((server) => server.kill()));
}

export async function freePort(): Promise<number> {
  const listener = createServer();
  await new Promise<void>((done) => listener.listen(0, "127.0.0.1", done));
  const { port } = listener.address() as AddressInfo;
  await new Promise((done) => listener.close(done));
  return port;
}

function sandbox(directory: string, port: number, api: string, plugins: readonly string[]): string[] {
  const apiJar = realApiJar(api);
  return [
    ...[process.execPath, join(packageRoot(), "bin", "realmc.js"), "sandbox"],
    ...["--dir", directory, "--port", String(port), "--api", api],
    ...(apiJar ? ["--api-jar", resolve(apiJar)] : []),
    ...plugins.flatMap((plugin) => ["--plugin", plugin]),
  ];
}

/** The one of that server's version among the jars that `REALM_TEST_API_JAR` lists. */
export function realApiJar(api: string): string | undefined {
  const jars = process.env.REALM_TEST_API_JAR?.split(delimiter).filter(Boolean) ?? [];
  return jars.find((jar) => (versionOfApiJar(jar) ?? DEFAULT_API) === serverKind(api).version);
}

function prepareRealServer(jar: string, directory: string, port: number, plugins: readonly string[]): string[] {
  // Accepting the EULA is the user's act, so their own file is copied and none is written.
  const eula = join(jar, "..", "eula.txt");
  if (!existsSync(eula) || !/^eula=true\s*$/im.test(readFileSync(eula, "utf8"))) {
    throw new Error(`REALM_TEST_SERVER needs you to accept Minecraft's EULA: run ${jar} once, then edit ${eula}.`);
  }
  copyFileSync(eula, join(directory, "eula.txt"));
  const properties = ["server-ip=127.0.0.1", `server-port=${port}`, "online-mode=false", "view-distance=3"];
  properties.push("spawn-protection=0", "spawn-monsters=false", "allow-nether=false", "level-type=flat");
  writeFileSync(join(directory, "server.properties"), `${properties.join("\n")}\n`);
  writeFileSync(join(directory, "bukkit.yml"), "settings:\n  connection-throttle: -1\n  allow-end: false\n");
  mkdirSync(join(directory, "plugins"), { recursive: true });
  for (const plugin of plugins) copyFileSync(plugin, join(directory, "plugins", basename(plugin)));
  return ["-DIReallyKnowWhatIAmDoingISwear=true", "-jar", jar, "--nogui"];
}
