import type { Workers } from "charming-realm/kit";
import { IOException } from "java:java.io";
import { Files, type Path } from "java:java.nio.file";
import type { MessageKey } from "../../core/messages/keys.ts";
import { message } from "../../core/messages/message.ts";
import { Problem } from "../../core/messages/refusal.ts";
import { worldNameOf } from "../../core/realm/realm.ts";
import { Fault } from "../../core/templates/fault.ts";
import { backupsAmong } from "../../core/upkeep/backup-name.ts";
import type { Archive, Archives } from "../../core/upkeep/ports.ts";
import { children, createWhole, deleteStaged, deleteTree, nameOf, reasonOf } from "../folders.ts";
import { packWorld, unpackWorld } from "./world-zip.ts";

export class DiskArchives implements Archives {
  constructor(
    private readonly workers: Workers,
    private readonly backups: Path,
    private readonly worldContainer: Path,
    private readonly serverDataVersion: number,
  ) {}

  of(realmId: string): Promise<Archive[]> {
    const folder = this.backups.resolve(realmId);
    return this.workers.run(() => archivesIn(folder));
  }

  write(realmId: string, name: string): Promise<number> {
    const world = this.worldContainer.resolve(worldNameOf(realmId));
    const folder = this.backups.resolve(realmId);
    const zip = this.zipOf(realmId, name);
    return this.workers.run(() => {
      try {
        deleteStaged(folder);
        createWhole(zip, (staging) => packWorld(world, staging));
        return Files.size(zip);
      } catch (error) {
        throw explained("backup.not-written", name, error);
      }
    });
  }

  unpack(realmId: string, name: string, folder: string): Promise<void> {
    const { serverDataVersion } = this;
    const zip = this.zipOf(realmId, name);
    const target = this.worldContainer.resolve(folder);
    return this.workers.run(() => {
      try {
        unpackWorld(zip, target, serverDataVersion);
      } catch (error) {
        throw explained("backup.unusable", name, error);
      }
    });
  }

  remove(realmId: string, name: string): Promise<void> {
    const zip = this.zipOf(realmId, name);
    return this.workers.run(() => deleteTree(zip));
  }

  removeAll(realmId: string): Promise<void> {
    const folder = this.backups.resolve(realmId);
    return this.workers.run(() => {
      deleteStaged(folder);
      for (const { name } of backupsAmong(archivesIn(folder))) deleteTree(folder.resolve(`${name}.zip`));
      if (Files.isDirectory(folder) && children(folder).length === 0) deleteTree(folder);
    });
  }

  private zipOf(realmId: string, name: string): Path {
    return this.backups.resolve(realmId).resolve(`${name}.zip`);
  }
}

function archivesIn(folder: Path): Archive[] {
  return (Files.isDirectory(folder) ? children(folder) : [])
    .filter((path) => nameOf(path).endsWith(".zip"))
    .map((path): Archive => ({ name: nameOf(path).slice(0, -".zip".length), bytes: Files.size(path) }));
}

export function explained(key: MessageKey, name: string, error: unknown): unknown {
  if (error instanceof Fault) return new Problem(message(key, { name, reason: error.reason }));
  return error instanceof IOException ? new Problem(message(key, { name, reason: reasonOf(error) })) : error;
}
