import { spawn } from "node:child_process";
import { statSync } from "node:fs";
import { constants } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { jdkTool } from "../build/jdk.ts";
import { UserError } from "../build/user-error.ts";
import { buildSandbox } from "./build.ts";
import { checkApiJar, installPlugins } from "./jars.ts";
import { DEFAULT_API, serverKind } from "./servers.ts";

export interface SandboxOptions {
  readonly directory: string;
  /** 0 picks a free one, which the `Done` line shows. */
  readonly port: number;
  /** The server that plugins see, such as `1.16.5` or `arclight-1.20.1`. */
  readonly api?: string;
  /** A real spigot-api jar of that version, to use in place of the sandbox's own API classes. */
  readonly apiJar?: string;
  readonly plugins: readonly string[];
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const JVM_FLAGS = [
  "-XX:TieredStopAtLevel=1",
  "-XX:+UseSerialGC",
  "-XX:-UsePerfData",
  "-Dfile.encoding=UTF-8",
  "-Djava.util.logging.manager=dev.charmingrealm.sandbox.boot.LastingLogManager",
  "-Dminestom.chunk-view-distance=2",
  "-Dminestom.workers=1",
];

/** Runs the sandbox on this process's standard streams until it stops, and returns its exit status. */
export async function runSandbox(options: SandboxOptions): Promise<number> {
  const { directory, port, api = DEFAULT_API, apiJar, plugins } = options;
  const { version, revision, dataVersion, isArclight } = serverKind(api);
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    throw new UserError(`The port must be a whole number from 0 to 65535, not ${port}.`);
  }
  if (statSync(directory, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new UserError(`${directory} is a file, and the sandbox needs a folder.`);
  }
  if (apiJar !== undefined) checkApiJar(apiJar, version);
  installPlugins(plugins, join(directory, "plugins"));

  const built = buildSandbox(api);
  const classPath = [apiJar === undefined ? built.api : resolve(apiJar), ...built.visible].join(delimiter);
  const links = version !== DEFAULT_API;
  const properties = Object.entries({ version, revision, dataVersion, arclight: isArclight, links }).map(
    ([name, value]) => `-Dsandbox.${name}=${value}`,
  );
  const main = ["dev.charmingrealm.sandbox.boot.Launcher", built.hidden.join(delimiter), String(port)];
  const ownFlags = process.env.REALM_SANDBOX_JVM_FLAGS?.match(/\S+/g) ?? [];
  return runJava([...JVM_FLAGS, ...properties, ...ownFlags, "-classpath", classPath, ...main], directory);
}

async function runJava(args: readonly string[], directory: string): Promise<number> {
  const server = spawn(jdkTool("java"), args, { cwd: directory, stdio: "inherit" });
  // The server saves before it ends, and the caller's prompt should not come back until it has.
  const forward = (signal: NodeJS.Signals): void => {
    // On Windows the console's Ctrl+C reaches it directly, and `kill` would not let it save.
    if (process.platform !== "win32") server.kill(signal);
  };
  for (const signal of SIGNALS) process.on(signal, forward);
  try {
    return await new Promise<number>((done, fail) => {
      server.on("error", (error) => fail(new UserError(`Could not start Java: ${error.message}`)));
      server.on("exit", (status, signal) => done(status ?? 128 + constants.signals[signal!]));
    });
  } finally {
    for (const signal of SIGNALS) process.off(signal, forward);
  }
}
