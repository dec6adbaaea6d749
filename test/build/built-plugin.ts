import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { entriesFor, jarName } from "../../codegen/build/editions.ts";
import { ensureDirectory, hashFiles, listFiles } from "../../codegen/build/files.ts";
import { packJar, readJar, writeJar } from "../../codegen/build/jar-file.ts";
import { buildPlugin } from "../../codegen/build/plugin-jar.ts";
import { packageRoot } from "../../codegen/paths.ts";
import { withLock } from "../../codegen/sandbox/lock.ts";

const SOURCES = ["gradle", "nms-adapters", "plugin-src"];
const TOOLS = ["api", "build", "compiler", "kit", "model", "runtime"].map((folder) => join("codegen", folder));

/**
 * The universal jar, or that of one Minecraft version. It is built once for each state of the sources, and shared by
 * the test files.
 */
export function builtPlugin(minecraft?: string): string {
  const root = packageRoot();
  const inputs = [
    ...[...SOURCES, ...TOOLS].flatMap((folder) => listFiles(join(root, folder))),
    ...["plugin.yml", "package.json", "package-lock.json", "LICENSE"].map((file) => join(root, file)),
  ];
  const directory = join(root, "build", "test-plugin", hashFiles(root, inputs));
  if (!existsSync(directory)) withLock(`${directory}.lock`, () => ensureDirectory(directory, build));

  const jar = join(directory, jarName(minecraft));
  if (minecraft === undefined || existsSync(jar)) return jar;
  return writeJar(jar, packJar(entriesFor(minecraft, readJar(join(directory, jarName())))));
}

function build(outDirectory: string) {
  const workDirectory = join(outDirectory, "work");
  buildPlugin({ workDirectory, outDirectory });
  rmSync(workDirectory, { recursive: true });
}
