import { Files, LinkOption, Path } from "java:java.nio.file";
import type { MessageKey } from "../core/messages/keys.ts";
import { message } from "../core/messages/message.ts";
import { Problem } from "../core/messages/refusal.ts";
import { childNames, copyContents, reasonOf } from "./folders.ts";
import { findLevelFile, readDataVersion } from "./level-dat.ts";

/** A server refuses a second world with the same `uid.dat`, and Windows cannot read a held `session.lock`. */
const NEVER_COPIED: readonly string[] = ["uid.dat", "session.lock"];
/** At the top only. A realm is one dimension, and its players' data lives in the main world. */
const UNUSED_FOLDERS: readonly string[] = ["playerdata", "stats", "advancements", "DIM-1", "DIM1"];
const REGION_HEADER_BYTES = 8192;

/** A world folder that the server's owner has put among the templates. Every fault in it is a `Problem`. */
export class Template {
  constructor(
    private readonly name: string,
    private readonly folder: Path,
  ) {}

  /** Writes nothing unless the whole template passes. */
  copyTo(target: Path, serverDataVersion: number): void {
    for (const file of this.checkedFiles(serverDataVersion)) {
      this.attempt("template.copy-failed", file, () => copyContents(this.folder.resolve(file), target.resolve(file)));
    }
  }

  private checkedFiles(serverDataVersion: number): string[] {
    const { name, folder } = this;
    if (!Files.isDirectory(folder)) throw new Problem(message("template.not-folder", { name }));
    if (this.namesIn("").length === 0) throw new Problem(message("template.empty", { name }));
    const files = this.filesIn("");

    const level = findLevelFile(folder);
    if (level === undefined) throw new Problem(message("template.no-level", { name }));
    const found = this.attempt("template.unreadable", level, () => readDataVersion(folder.resolve(level)));
    // Paper ends the whole server when it meets a chunk newer than itself.
    if (found > serverDataVersion) {
      throw new Problem(message("template.newer", { name, found: `${found}`, supported: `${serverDataVersion}` }));
    }
    if (!files.some((file) => this.holdsChunks(file))) throw new Problem(message("template.no-terrain", { name }));
    return files;
  }

  /** The files to copy, as paths from the template's top. `prefix` is empty or ends in a slash. */
  private filesIn(prefix: string): string[] {
    return this.namesIn(prefix).flatMap((name) => {
      const file = prefix + name;
      if (NEVER_COPIED.includes(name) || UNUSED_FOLDERS.includes(file)) return [];
      const path = this.folder.resolve(file);
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) return this.filesIn(`${file}/`);
      this.attempt("template.unreadable", file, () => requireReadableFile(path));
      return [file];
    });
  }

  private namesIn(prefix: string): string[] {
    return this.attempt("template.unreadable", prefix || this.name, () => childNames(this.folder.resolve(prefix)));
  }

  private holdsChunks(file: string): boolean {
    return /^region\/r\.-?\d+\.-?\d+\.mca$/.test(file) && Files.size(this.folder.resolve(file)) > REGION_HEADER_BYTES;
  }

  private attempt<T>(failure: MessageKey, file: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw new Problem(message(failure, { name: this.name, file, reason: reasonOf(error) }));
    }
  }
}

function requireReadableFile(path: Path): void {
  if (Files.isSymbolicLink(path)) throw new Error("it is a link");
  // Opening it names the cause when it is there but out of reach.
  if (Files.isRegularFile(path) || !Files.exists(path)) Files.newInputStream(path).close();
  else throw new Error("it is not an ordinary file");
}
