import { SECOND } from "../messages/time-span.ts";
import type { Services } from "../services.ts";

const RETRY_INTERVAL = 10 * SECOND;

/** Notes a folder `realms/<id>` before it is made, so that it is removed if no record comes of it, even after a crash. */
export class TentativeFolders {
  private readonly notRemoved = new Set<string>();

  constructor(private readonly services: Services) {
    services.schedule.every(
      () => (this.notRemoved.size > 0 ? RETRY_INTERVAL : 0),
      "remove unfinished realms",
      async () => {
        for (const realmId of [...this.notRemoved]) await this.undo(realmId);
      },
    );
  }

  /** The transaction that ends `work` must drop the note. */
  async make<T>(realmId: string, work: () => Promise<T>): Promise<T> {
    try {
      await this.services.ports.store.beginCreation(realmId);
      return await work();
    } catch (error) {
      await this.undo(realmId);
      throw error;
    }
  }

  /** Undoes those that a crash cut off. */
  async recover(): Promise<void> {
    const { log, store } = this.services.ports;
    for (const realmId of await store.unfinishedCreations()) {
      log.warn(`Removing the realm ${realmId}, whose creation was interrupted.`);
      await this.undo(realmId);
    }
  }

  private async undo(realmId: string): Promise<void> {
    const { worlds, files, store, log } = this.services.ports;
    const isRetry = this.notRemoved.delete(realmId);
    // A save that was reported as failed, by a time-out say, may have gone through.
    const isSaved = async (): Promise<boolean> => (await store.find(realmId)) !== undefined;
    try {
      if (isRetry && (await isSaved())) return;
      if (!worlds.unload(realmId, false)) throw new Error("The server refused to unload its world");
      if (await isSaved()) return;
      await files.deleteRealm(realmId);
      await store.forgetCreation(realmId);
    } catch (error) {
      this.notRemoved.add(realmId);
      if (!isRetry) log.error(`Could not remove the unfinished realm ${realmId}; it will be tried again`, error);
    }
  }
}
