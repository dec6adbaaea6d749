import type { Workers } from "charming-realm/kit";
import { ByteBuffer } from "java:java.nio";
import { StandardCharsets } from "java:java.nio.charset";
import { Files, LinkOption, type Path } from "java:java.nio.file";
import type { YamlFile } from "../core/config/yaml-file.ts";
import { message } from "../core/messages/message.ts";
import { Problem } from "../core/messages/refusal.ts";
import { NOTE_FILE } from "../core/ownership/note.ts";
import type { RealmFolders } from "../core/ownership/ports.ts";
import { deleteTree, moveFolder, reasonOf, replaceText, stagingOf } from "./folders.ts";
import { readYamlFile } from "./yaml-reader.ts";

const LARGEST_NOTE_BYTES = 1024 * 1024;

export class DiskRealmFolders implements RealmFolders {
  constructor(
    private readonly workers: Workers,
    private readonly worldContainer: Path,
  ) {}

  exists(folder: string): Promise<boolean> {
    const path = this.worldContainer.resolve(folder);
    return this.workers.run(() => exists(path));
  }

  move(source: string, target: string): Promise<void> {
    const from = this.worldContainer.resolve(source);
    const to = this.worldContainer.resolve(target);
    return this.workers.run(() => {
      try {
        moveFolder(from, to);
      } catch (error) {
        throw new Problem(message("bin.not-moved", { folder: source, reason: reasonOf(error) }));
      }
    });
  }

  discard(folder: string): Promise<void> {
    const path = this.worldContainer.resolve(folder);
    return this.workers.run(() => {
      deleteTree(stagingOf(path));
      if (exists(path)) moveFolder(path, stagingOf(path));
      deleteTree(stagingOf(path));
    });
  }

  writeNote(folder: string, text: string): Promise<void> {
    const path = this.worldContainer.resolve(folder);
    return this.workers.run(() => {
      // A folder made here would be loaded as an empty world.
      if (!Files.isDirectory(path)) return;
      const file = path.resolve(NOTE_FILE);
      if (holds(file, text)) deleteTree(stagingOf(file));
      else replaceText(file, text);
    });
  }

  readNote(folder: string): Promise<YamlFile | undefined> {
    const file = this.worldContainer.resolve(folder).resolve(NOTE_FILE);
    return this.workers.run(() => (exists(file) ? readYamlFile(file, NOTE_FILE, LARGEST_NOTE_BYTES) : undefined));
  }
}

/** It throws where it cannot tell, since recovery must not take an unreadable folder for a missing one. */
function exists(path: Path): boolean {
  if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) return true;
  if (Files.notExists(path, LinkOption.NOFOLLOW_LINKS)) return false;
  throw new Error(`It cannot be told whether ${path.toString()} exists. Check the permissions of its folder.`);
}

function holds(file: Path, text: string): boolean {
  const bytes = StandardCharsets.UTF_8.encode(text);
  if (!Files.isRegularFile(file) || Files.size(file) !== bytes.remaining()) return false;
  return ByteBuffer.wrap(Files.readAllBytes(file)).equals(bytes);
}
