import { spawnSync, type SpawnSyncOptions, type SpawnSyncReturns } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../paths.ts";
import { findOnPath, inScratchDirectory } from "./files.ts";
import { jdkTool, jvmEnvironment, SHORT_LIVED_JVM } from "./jdk.ts";
import { UserError } from "./user-error.ts";

const WINDOWS = process.platform === "win32";

/** What the search for Gradle depends on. */
export interface GradleHost {
  readonly env: NodeJS.ProcessEnv;
  readonly isDebianRoot: boolean;
  readonly wrapper: string;
  announce(message: string): void;
}

let found: string | undefined;

/** The Gradle executable. May install it first. */
export function findGradle(): string {
  return (found ??= searchForGradle({
    env: process.env,
    isDebianRoot: process.getuid?.() === 0 && existsSync("/etc/debian_version"),
    wrapper: join(packageRoot(), WINDOWS ? "gradlew.bat" : "gradlew"),
    announce: (message) => console.error(message),
  }));
}

export function searchForGradle(host: GradleHost): string {
  const chosen = host.env.GRADLE;
  if (chosen) {
    if (isUsable(chosen, host)) return chosen;
    throw new UserError(`GRADLE is set to ${chosen}, which does not run as Gradle 4.4 to 8.x.`);
  }
  const gradle = fromPath(host) ?? fromApt(host) ?? fromWrapper(host);
  if (gradle !== undefined) return gradle;
  throw new UserError("No usable Gradle was found. Install Gradle 4.4 to 8.x, then put it on the PATH or set GRADLE.");
}

function fromPath(host: GradleHost): string | undefined {
  const gradle = findOnPath("gradle", host.env.PATH);
  return gradle !== undefined && isUsable(gradle, host) ? gradle : undefined;
}

function fromApt(host: GradleHost): string | undefined {
  const apt = host.isDebianRoot ? findOnPath("apt-get", host.env.PATH) : undefined;
  if (apt === undefined) return undefined;
  host.announce("Gradle was not found. Installing it with apt-get install gradle.");
  const env = { ...host.env, DEBIAN_FRONTEND: "noninteractive" };
  start(apt, ["update"], { env });
  const install = ["-o", "DPkg::Lock::Timeout=300", "install", "--yes", "--no-install-recommends", "gradle"];
  const result = start(apt, install, { env });
  if (result.status !== 0) host.announce(`apt-get could not install Gradle:\n${result.stderr}`);
  return fromPath(host);
}

function fromWrapper(host: GradleHost): string | undefined {
  if (!existsSync(host.wrapper)) return undefined;
  host.announce("Using the Gradle wrapper, which downloads Gradle the first time.");
  return isUsable(host.wrapper, host) ? host.wrapper : undefined;
}

function isUsable(gradle: string, host: GradleHost): boolean {
  const version = /^Gradle (\d+)\.(\d+)/m.exec(start(gradle, ["--version"], { env: host.env }).stdout ?? "");
  if (version === null) return false;
  const [major, minor] = [Number(version[1]), Number(version[2])];
  return major === 4 ? minor >= 4 : major > 4 && major <= 8;
}

export interface GradleRun {
  readonly projectDirectory: string;
  readonly tasks: readonly string[];
  /** Passed as `-Pname=value`. */
  readonly properties?: Readonly<Record<string, string>>;
}

/** Runs Gradle quietly, leaving no daemon, and returns its standard output. A failure throws with all that it printed. */
export function runGradle({ projectDirectory, tasks, properties = {} }: GradleRun): string {
  jdkTool("javac"); // Names a missing JDK more clearly than Gradle would.
  const flags = Object.entries(properties).map(([name, value]) => `-P${name}=${value}`);
  // Gradle would write both into the project, which may be an installed package.
  const result = inScratchDirectory((scratch) => {
    const own = ["--project-cache-dir", join(scratch, "cache"), `-PbuildDir=${join(scratch, "build")}`];
    return start(findGradle(), ["--no-daemon", "--quiet", "--console=plain", ...own, ...flags, ...tasks], {
      cwd: projectDirectory,
      env: { GRADLE_OPTS: SHORT_LIVED_JVM.join(" "), ...jvmEnvironment() },
    });
  });
  if (result.status === 0) return result.stdout;
  const output = result.error?.message ?? (result.stdout + result.stderr).trim();
  throw new UserError(`gradle ${tasks.join(" ")} failed:\n${output}`);
}

function start(command: string, args: readonly string[], options: SpawnSyncOptions): SpawnSyncReturns<string> {
  // Windows runs a batch file only through its shell.
  const quote = (word: string): string => (WINDOWS ? `"${word}"` : word);
  return spawnSync(quote(command), args.map(quote), {
    ...options,
    shell: WINDOWS,
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "pipe"],
  });
}
