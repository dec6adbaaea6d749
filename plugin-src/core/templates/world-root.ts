import { listOf } from "../messages/message.ts";
import { Fault, shown } from "./fault.ts";
import { isArchive } from "./names.ts";
import { folderOf } from "./paths.ts";

const LEVEL_FILE = /(^|\/)level\.dat(_old)?$/i;
const BEDROCK_DATABASE = /^db\/(current|manifest-\d+|\d+\.(ldb|log))$/i;

/** The folder that holds the world among these files: empty for the top, or one name and a slash. */
export function findWorldRoot(paths: readonly string[]): string {
  if (paths.length === 0) throw new Fault("fault.empty");
  const roots = worldFolders(paths);
  const root = roots.includes("") ? "" : onlyWorld(roots, paths);
  if (paths.some((path) => path.startsWith(root) && BEDROCK_DATABASE.test(path.slice(root.length)))) {
    throw new Fault("fault.bedrock");
  }
  if (root.split("/").length > 2) throw new Fault("fault.too-deep", { folder: shown(root.slice(0, -1)) });
  return root;
}

/** Each folder that has a level.dat. */
export function worldFolders(paths: readonly string[]): string[] {
  return [...new Set(paths.filter((path) => LEVEL_FILE.test(path)).map(folderOf))];
}

function onlyWorld(roots: readonly string[], paths: readonly string[]): string {
  if (roots.length === 0) throw whyNoWorld(paths);
  const depth = roots.reduce((least, root) => Math.min(least, root.split("/").length), Infinity);
  const highest = roots.filter((root) => root.split("/").length === depth);
  // A Bukkit server keeps one world as `world`, `world_nether` and `world_the_end`.
  const lowerCase = new Set(highest.map((root) => root.toLowerCase()));
  const worlds = highest.filter((root) => {
    const main = /^(.*)_(nether|the_end)\/$/.exec(root.toLowerCase());
    return main === null || !lowerCase.has(`${main[1]}/`);
  });
  if (worlds.length === 1) return worlds[0];
  throw new Fault("fault.several-worlds", { folders: listOf(worlds.map((root) => shown(root.slice(0, -1))).sort()) });
}

function whyNoWorld(paths: readonly string[]): Fault {
  const archive = paths.find(isArchive);
  const hasTerrain = paths.some((path) => /\.mca$/i.test(path));
  if (archive === undefined || hasTerrain) return new Fault("fault.no-level");
  return new Fault("fault.inner-archive", { file: shown(archive) });
}
