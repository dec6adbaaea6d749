import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { archiveModel } from "./archive-model.ts";
import type { ListedModel } from "./java-class.ts";

/** An entry is `<releases>/<module>/<class>.sig`, with one character for each release that it describes. */
const JAVA_8_ENTRY = /^[0-9A-Z]*8[0-9A-Z]*\/[^/]+\/(.+)\.sig$/;

/** The Java 8 class library, from the file that `javac --release 8` itself compiles against. */
export function jdkModel(symbolFile = findJdkSymbolFile()): ListedModel {
  return archiveModel(symbolFile, java8ClassOf);
}

export function java8ClassOf(entry: string): string | undefined {
  return JAVA_8_ENTRY.exec(entry)?.[1];
}

/** The `lib/ct.sym` of the JDK in `JAVA_HOME`, or else of the `javac` on the `PATH`. */
export function findJdkSymbolFile(environment: NodeJS.ProcessEnv = process.env): string {
  for (const home of candidateHomes(environment)) {
    const path = join(home, "lib", "ct.sym");
    if (existsSync(path)) return path;
  }
  const { JAVA_HOME } = environment;
  const home = JAVA_HOME ? `JAVA_HOME (${JAVA_HOME}) has no lib/ct.sym` : "JAVA_HOME is not set";
  throw new Error(`No JDK was found: ${home}, and no JDK's javac is on the PATH. Install JDK 17 or newer.`);
}

function* candidateHomes(environment: NodeJS.ProcessEnv): Generator<string> {
  if (environment.JAVA_HOME) yield environment.JAVA_HOME;
  const javac = (environment.PATH ?? "")
    .split(delimiter)
    .filter(Boolean)
    .map((directory) => join(directory, process.platform === "win32" ? "javac.exe" : "javac"))
    .find((path) => existsSync(path));
  if (!javac) return;
  yield dirname(dirname(realpathSync(javac)));
  // On macOS and under version managers, that file is a launcher outside the JDK.
  const { stderr } = spawnSync(javac, ["-J-XshowSettings:properties", "-version"], { encoding: "utf8" });
  const home = /^\s*java\.home = (.+?)\r?$/m.exec(stderr ?? "")?.[1];
  if (home) yield home;
}
