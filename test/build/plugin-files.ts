import { readFileSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { zipSync } from "fflate";
import { listFiles } from "../../codegen/build/files.ts";

/** Packs a test's own plugin. */
export function writePluginJar(jar: string, pluginYml: string, ...classDirectories: string[]) {
  const classes = classDirectories.flatMap((directory) =>
    listFiles(directory, ".class").map((file) => [relative(directory, file).replaceAll("\\", "/"), readFileSync(file)]),
  );
  writeFileSync(jar, zipSync({ ...Object.fromEntries(classes), "plugin.yml": Buffer.from(pluginYml) }));
  return jar;
}
