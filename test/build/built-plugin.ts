import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { entriesFor, jarName } from "../../codegen/build/editions.ts";
import { packJar, readJar, writeJar } from "../../codegen/build/jar-file.ts";
import { cachedPlugin } from "../../codegen/build/plugin-jar.ts";

/** The universal jar, or that of one Minecraft version. The test files share one build. */
export function builtPlugin(minecraft?: string): string {
  const universal = cachedPlugin();
  const jar = join(dirname(universal), jarName(minecraft));
  if (minecraft === undefined || existsSync(jar)) return jar;
  return writeJar(jar, packJar(entriesFor(minecraft, readJar(universal))));
}
