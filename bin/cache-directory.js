import { homedir } from "node:os";
import { join, resolve } from "node:path";

/** Where `realmc` keeps what it can make again: `$REALMC_CACHE`, or `realmc` in the user's cache folder. */
export function cacheDirectory() {
  const chosen = process.env.REALMC_CACHE;
  return chosen ? resolve(chosen) : join(userCacheDirectory(), "realmc");
}

function userCacheDirectory() {
  if (process.platform === "win32") return process.env.LOCALAPPDATA || join(homedir(), "AppData", "Local");
  if (process.platform === "darwin") return join(homedir(), "Library", "Caches");
  return process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
}
