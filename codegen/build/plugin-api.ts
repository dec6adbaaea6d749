import { join } from "node:path";
import { jdkModel } from "../model/jdk.ts";
import { writeStubs } from "../model/stubs/write-stubs.ts";
import { DEFAULT_TARGETS, oldestTarget } from "../model/tables.ts";
import { cacheDirectory, packageRoot } from "../paths.ts";
import { ensureDirectory, hashFiles, listFiles } from "./files.ts";
import { packJar, readFolder, writeJar } from "./jar-file.ts";
import { javac, jdkKey } from "./jdk.ts";

function apiSources(): string {
  return join(packageRoot(), "plugin-api", "src", "main", "java");
}

/** What other plugins compile against: the classes of plugin-api/, and their sources under src/. */
export function apiJar(): string {
  const files = listFiles(apiSources(), ".java");
  const directory = join(cacheDirectory(), `api-jar-${jdkKey()}-${hashFiles(apiSources(), files)}`);
  ensureDirectory(directory, (staging) => {
    const outputDirectory = join(staging, "classes");
    const classPath = [writeStubs(jdkModel(), oldestTarget(DEFAULT_TARGETS), staging)];
    javac({
      files,
      outputDirectory,
      classPath,
      flags: ["-parameters", "-Xlint:all", "-Werror"],
      debug: "source,lines",
    });
    // Beside the classes, javac would compile them into the jar of each plugin that uses the API.
    const sources = [...readFolder(apiSources())].map(([name, bytes]) => [`src/${name}`, bytes] as const);
    writeJar(join(staging, "api.jar"), packJar(new Map([...readFolder(outputDirectory), ...sources])));
  });
  return join(directory, "api.jar");
}
