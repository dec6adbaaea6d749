import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";

const PACKAGE_NAME = "charming-realm";

let root: string | undefined;

/** The folder of this package's package.json, whether the code runs from source or from the bundle. */
export function packageRoot(): string {
  return (root ??= findPackageRoot(import.meta.dirname));
}

/** Where `realmc` keeps what it can make again: `$REALMC_CACHE`, or `realmc` in the user's cache folder. */
export function cacheDirectory(): string {
  const chosen = process.env.REALMC_CACHE;
  return chosen ? resolve(chosen) : join(userCacheDirectory(), "realmc");
}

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

function userCacheDirectory(): string {
  if (process.platform === "win32") return process.env.LOCALAPPDATA || join(homedir(), "AppData", "Local");
  if (process.platform === "darwin") return join(homedir(), "Library", "Caches");
  return process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
}
