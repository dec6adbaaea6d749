import type { Environment } from "../realm/realm.ts";
import { Fault, shown } from "./fault.ts";
import { folderOf, isLitter } from "./paths.ts";
import { findWorldRoot, worldFolders } from "./world-root.ts";

export interface ListedFile {
  /** From the template's top, with `/` between names. */
  readonly path: string;
  readonly size: number;
}

/** Which of a template's files make the realm's world. */
export interface Layout<T> {
  readonly environment: Environment;
  /** level.dat, or the older copy if that is all there is. */
  readonly level: T;
  /** All the others, by their path in the realm's folder. */
  readonly files: ReadonlyMap<string, T>;
}

export const REGION_HEADER_BYTES = 8192;
/** A realm's players have their data in the main world. */
export const PLAYER_FOLDER = /^(playerdata|players|stats|advancements)$/i;

const DIMENSIONS: readonly (readonly [Environment, string])[] = [
  ["normal", ""],
  ["nether", "DIM-1/"],
  ["the_end", "DIM1/"],
];
export const CHUNK_FOLDER = /^(DIM-?1\/)?(region|entities|poi)\//;
/** Region files, chunks too big for them, and the files in which Paper once kept those. */
const CHUNK_FILE =
  /^(DIM-?1\/)?\w+\/(r\.-?\d+\.-?\d+(\.mca|\.oversized\.nbt|_oversized_[-\d_]+\.nbt)|c\.-?\d+\.-?\d+\.mcc)$/;
const LEFT_OUT: readonly RegExp[] = [
  // A server refuses a second world with the same uid.dat, and Windows cannot read a session.lock that is held.
  /(^|\/)(uid\.dat|session\.lock)$/i,
  /^(level\d*\.dat[^/]*|resources\.zip)$/i,
  // They describe the realm that the template once was.
  /^(realm\.yml|boundary\.json)$/i,
  // Its force-loaded chunks would be loaded, and made, in every realm.
  /^(DIM-?1\/)?data\/chunks\.dat$/i,
  /^(dimensions|\.git)\//i,
];

export function layoutOf<T extends ListedFile>(listed: readonly T[]): Layout<T> {
  const all = inWorld(listed.filter(({ path }) => !isLitter(path)));
  const level = all.get("level.dat") ?? all.get("level.dat_old");
  if (level === undefined) throw new Fault("fault.no-level");
  const [environment, dimension] = DIMENSIONS.find(([, folder]) => hasChunks(all, folder)) ?? DIMENSIONS[0];
  const innerWorlds = worldFolders([...all.keys()]).filter((folder) => folder !== "" && !/^DIM-?1\/$/.test(folder));
  const isKept = (path: string): boolean =>
    isUsed(path, dimension) && !innerWorlds.some((folder) => path.startsWith(folder));
  return { environment, level, files: new Map([...all].filter(([path]) => isKept(path))) };
}

/** For a template in which no terrain was found. */
export function whyNoTerrain(listed: readonly ListedFile[]): Fault {
  const filled = listed.filter(({ path, size }) => size > 0 && !isLitter(path));
  const foreign = filled.find(({ path }) => /\.(mcr|linear)$|(^|\/)c\.-?\w+\.-?\w+\.dat$/i.test(path));
  if (foreign !== undefined) {
    const key = /\.linear$/i.test(foreign.path) ? "fault.linear-format" : "fault.old-format";
    return new Fault(key, { file: shown(foreign.path) });
  }
  const root = findWorldRoot(listed.map(({ path }) => path).filter((path) => !isLitter(path)));
  const elsewhere = filled.find(
    ({ path, size }) =>
      size > REGION_HEADER_BYTES && /\.mca$/i.test(path) && !CHUNK_FOLDER.test(gameSpelling(path.slice(root.length))),
  );
  if (elsewhere === undefined) return new Fault("fault.no-terrain");
  return new Fault("fault.terrain-elsewhere", { folder: shown(folderOf(elsewhere.path)) || "/" });
}

/** By their path from the world's folder, as the game spells it. */
function inWorld<T extends ListedFile>(listed: readonly T[]): Map<string, T> {
  const root = findWorldRoot(listed.map(({ path }) => path));
  const files = new Map<string, T>();
  for (const file of listed) {
    if (!file.path.toLowerCase().startsWith(root.toLowerCase())) continue;
    const path = gameSpelling(file.path.slice(root.length));
    if (files.has(path)) throw new Fault("fault.twice", { file: shown(path) });
    files.set(path, file);
  }
  return files;
}

/** Windows finds `REGION\R.0.0.MCA`, and Linux does not. */
function gameSpelling(path: string): string {
  const dimension = /^dim-?1\//i.exec(path)?.[0] ?? "";
  const known = /^((region|entities|poi)\/.*|level\.dat(_old)?$|paper-world\.yml$|(data|datapacks|generated)\/)/i;
  return dimension.toUpperCase() + path.slice(dimension.length).replace(known, (name) => name.toLowerCase());
}

function hasChunks(files: ReadonlyMap<string, ListedFile>, dimension: string): boolean {
  // A header alone holds none, and what is shorter is cut off, which must be said.
  const mayHold = (size: number): boolean => size > 0 && size !== REGION_HEADER_BYTES;
  return [...files].some(
    ([path, { size }]) => path.startsWith(`${dimension}region/`) && CHUNK_FILE.test(path) && mayHold(size),
  );
}

function isUsed(path: string, dimension: string): boolean {
  if (LEFT_OUT.some((pattern) => pattern.test(path)) || PLAYER_FOLDER.test(path.split("/")[0])) return false;
  const itsDimension = /^DIM-?\d+\//i.exec(path)?.[0] ?? "";
  if (CHUNK_FOLDER.test(path)) return itsDimension === dimension && CHUNK_FILE.test(path);
  return itsDimension === "" || itsDimension === dimension;
}
