import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const PACKAGE_NAME = "charming-realm";

let root: string | undefined;

/** The folder of this package's package.json, whether the code runs from source or from the bundle. */
export function packageRoot(): string {
  return (root ??= findPackageRoot(import.meta.dirname));
}

export { cacheDirectory } from "../bin/cache-directory.js";

function findPackageRoot(start: string): string {
  for (let directory = start; ; directory = dirname(directory)) {
    const manifest = join(directory, "package.json");
    if (existsSync(manifest) && packageName(manifest) === PACKAGE_NAME) return directory;
    if (dirname(directory) === directory)
      throw new Error(`No folder above ${start} holds the ${PACKAGE_NAME} package.`);
  }
}

function packageName(manifest: string): string | undefined {
  return (JSON.parse(readFileSync(manifest, "utf8")) as { name?: string }).name;
}
