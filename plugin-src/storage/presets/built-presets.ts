import { Workers } from "charming-realm/kit";
import { IOException } from "java:java.io";
import { StandardCharsets } from "java:java.nio.charset";
import { Files, Path } from "java:java.nio.file";
import { CRC32 } from "java:java.util.zip";
import type { BuiltPresets } from "../../core/presets/ports.ts";
import { worldNameOf } from "../../core/realm/realm.ts";
import { children, copyTree, createWhole, deleteTree, nameOf, replaceText } from "../folders.ts";

/** Says what a folder was built from, and has the checksum of the rest. */
const LABEL = "built-from.txt";
/** A server refuses a second world with the same `uid.dat`. */
const LEFT_OUT: readonly string[] = ["uid.dat", "session.lock", LABEL];

export class DiskBuiltPresets implements BuiltPresets {
  constructor(
    private readonly workers: Workers,
    private readonly folder: Path,
    private readonly worldContainer: Path,
    private readonly serverDataVersion: number,
  ) {}

  has(key: string): Promise<boolean> {
    const built = this.folderOf(key);
    const origin = this.originOf(key);
    return this.workers.run(() => {
      try {
        return [...Files.readAllLines(built.resolve(LABEL))].join("\n") === labelOf(origin, built);
      } catch (error) {
        if (error instanceof IOException) return false;
        throw error;
      }
    });
  }

  keep(key: string, realmId: string): Promise<void> {
    const built = this.folderOf(key);
    const origin = this.originOf(key);
    const realm = this.worldContainer.resolve(worldNameOf(realmId));
    return this.workers.run(() => {
      deleteTree(built);
      createWhole(built, (staging) => {
        copyTree(realm, staging, isKept);
        replaceText(staging.resolve(LABEL), `${labelOf(origin, staging)}\n`);
      });
    });
  }

  copy(key: string, realmId: string): Promise<void> {
    const built = this.folderOf(key);
    const realm = this.worldContainer.resolve(worldNameOf(realmId));
    return this.workers.run(() => createWhole(realm, (staging) => copyTree(built, staging, isKept)));
  }

  dropAllBut(keys: readonly string[]): Promise<void> {
    const { folder } = this;
    const names = keys.map((key) => nameOf(this.folderOf(key)));
    return this.workers.run(() => {
      if (!Files.isDirectory(folder)) return;
      for (const child of children(folder)) if (!names.includes(nameOf(child))) deleteTree(child);
    });
  }

  /** An older server's chunks would have to be upgraded in every copy, and a newer one's cannot be read. */
  private originOf(key: string): string {
    return `${key} data-version=${this.serverDataVersion}`;
  }

  private folderOf(key: string): Path {
    const checksum = new CRC32();
    checksum.update(StandardCharsets.UTF_8.encode(this.originOf(key)));
    return this.folder.resolve(`${key.split(" ")[0]}-${checksum.getValue().toString(16)}`);
  }
}

function isKept(path: string): boolean {
  return !LEFT_OUT.includes(path);
}

function labelOf(origin: string, folder: Path): string {
  const checksum = new CRC32();
  addFiles(checksum, folder);
  return `${origin}\ncrc32=${checksum.getValue().toString(16)}`;
}

function addFiles(checksum: CRC32, folder: Path): void {
  for (const child of children(folder)) {
    if (Files.isDirectory(child)) addFiles(checksum, child);
    else if (nameOf(child) !== LABEL) checksum.update(Files.readAllBytes(child));
  }
}
