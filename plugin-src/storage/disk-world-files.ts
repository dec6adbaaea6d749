import type { Workers } from "charming-realm/kit";
import { Files, type Path } from "java:java.nio.file";
import { message } from "../core/messages/message.ts";
import { Problem } from "../core/messages/refusal.ts";
import type { WorldFiles } from "../core/ports.ts";
import { worldNameOf } from "../core/realm/realm.ts";
import { Fault } from "../core/templates/fault.ts";
import { deleteTree, stagingOf } from "./folders.ts";
import { findLevelFile, readDataVersion } from "./level-dat.ts";

export class DiskWorldFiles implements WorldFiles {
  constructor(
    private readonly workers: Workers,
    private readonly worldContainer: Path,
    private readonly serverDataVersion: number,
  ) {}

  checkRealm(realmId: string): Promise<void> {
    return this.checkFolder(worldNameOf(realmId));
  }

  checkFolder(name: string): Promise<void> {
    const { serverDataVersion } = this;
    const folder = this.worldContainer.resolve(name);
    return this.workers.run(() => checkRealmFolder(name, folder, serverDataVersion));
  }

  deleteRealm(realmId: string): Promise<void> {
    const folder = this.folderOf(realmId);
    return this.workers.run(() => {
      deleteTree(stagingOf(folder));
      deleteTree(folder);
    });
  }

  private folderOf(realmId: string): Path {
    return this.worldContainer.resolve(worldNameOf(realmId));
  }
}

/** Before the first attempt, because a load that fails keeps the folder locked until the server restarts. */
export function checkRealmFolder(name: string, folder: Path, serverDataVersion: number): void {
  if (!Files.isDirectory(folder)) throw new Problem(message("realm.folder-missing", { name }));
  const file = findLevelFile(folder);
  // A generated realm has none until its first save, and its record is enough to load it.
  if (file === undefined) return;
  let found: number;
  try {
    found = readDataVersion(folder.resolve(file));
  } catch (error) {
    throw error instanceof Fault ? new Problem(message("realm.unreadable", { name, reason: error.reason })) : error;
  }
  if (found > serverDataVersion) {
    throw new Problem(message("realm.newer", { found: `${found}`, supported: `${serverDataVersion}` }));
  }
}
