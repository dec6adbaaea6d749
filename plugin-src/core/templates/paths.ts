import { Fault, shown } from "./fault.ts";

const LITTER = /(^|\/)(__macosx|\.ds_store|\._[^/]*|thumbs\.db|desktop\.ini)(\/|$)/i;
/** Windows drops the dots and spaces at a name's end, and reads `c:` as a drive. */
const WAY_OUT = /^(\.\.[. ]*$|[a-z]:)/i;

/** Whether macOS or Windows put the file there unasked. */
export function isLitter(path: string): boolean {
  return LITTER.test(path);
}

/** An archive's entry as names with `/` between. Refuses one that could be unpacked outside the archive's folder. */
export function entryPath(name: string): string {
  const names = name.split(/[/\\]/).filter((part) => part !== "" && part !== ".");
  // Some file hosts add an entry named `/` for the top folder.
  const isAbsolute = /^[/\\]/.test(name) && names.length > 0;
  if (isAbsolute || name.includes("\0") || names.some((part) => WAY_OUT.test(part))) {
    throw new Fault("fault.leaves-folder", { file: shown(name) });
  }
  return names.join("/");
}

/** With its last slash, or empty. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
