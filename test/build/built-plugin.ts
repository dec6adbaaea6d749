import { rmSync } from "node:fs";
import { join } from "node:path";
import { ensureDirectory, hashFiles, listFiles } from "../../codegen/build/files.ts";
import { buildPlugin } from "../../codegen/build/plugin-jar.ts";
import { packageRoot } from "../../codegen/paths.ts";

/** The plugin's jar, built once for each state of the sources and shared by the test files. */
export function builtPlugin(): string {
  const root = packageRoot();
  const inputs = [
    ...["codegen", "gradle", "plugin-src"].flatMap((folder) => listFiles(join(root, folder))),
    ...["plugin.yml", "package.json", "package-lock.json", "LICENSE"].map((file) => join(root, file)),
  ];
  const directory = ensureDirectory(join(root, "build", "test-plugin", hashFiles(root, inputs)), (outDirectory) => {
    const workDirectory = join(outDirectory, "work");
    buildPlugin({ workDirectory, outDirectory });
    rmSync(workDirectory, { recursive: true });
  });
  return listFiles(directory, ".jar")[0];
}
