import { message } from "../messages/message.ts";
import { Problem } from "../messages/refusal.ts";
import type { RealmState } from "../realm/realm-state.ts";
import { worldNameOf } from "../realm/realm.ts";
import type { Services } from "../services.ts";
import { type BinEntry, binFolderOf, type BinReason, type Incoming, type Outcome, type Swap } from "./bin-store.ts";

/**
 * Moves a realm's world to the bin, another into its place, or both. The moves are recorded, then made, and then one
 * transaction changes the records. Anything short of that is undone by renaming alone, which works on a full disk too.
 * Call it in the realm's turn.
 */
export class Swaps {
  /** The realms whose folders may not be where their records say. */
  private readonly unsettled = new Set<string>();

  constructor(private readonly services: Services) {
    services.cache.beforeUse((realmId) => this.requireSettled(realmId));
  }

  /** Undoes the swaps that a crash cut off. */
  async recover(): Promise<void> {
    const { ownership, log } = this.services.ports;
    for (const { realmId } of await ownership.store.unfinishedSwaps()) {
      log.warn(`Undoing the delete, reset or restore of the realm ${realmId}, which was interrupted.`);
      await this.settle(realmId);
    }
  }

  /** Unloads the realm's world, and gives the entry that it will have in the bin. */
  async takeOut(realm: RealmState, reason: BinReason, entryId: string): Promise<BinEntry> {
    const { loaded, network, ports } = this.services;
    await network.requireHost(realm.id);
    if (!(await loaded.unload(realm))) throw new Problem(message("bin.not-unloaded", { realm: realm.title }));
    const latest = (await ports.ownership.store.entriesOf(realm.id)).at(0)?.binnedAt ?? 0;
    return { id: entryId, reason, binnedAt: Math.max(Date.now(), latest + 1), realm: realm.record };
  }

  /** Afterwards the realm is read afresh, so a `RealmState` from before is stale. */
  async run(realmId: string, incoming: Incoming | undefined, outcome: Outcome): Promise<void> {
    const { cache, ports } = this.services;
    const { store, folders } = ports.ownership;
    const folder = worldNameOf(realmId);
    const hasFolder = await folders.exists(folder);
    if (hasFolder && outcome.binned === undefined) throw new Problem(message("bin.in-the-way", { folder }));
    // Another plugin may have loaded it again.
    if (ports.worlds.isLoaded(realmId)) throw new Problem(message("bin.not-unloaded", { realm: folder }));

    const swap: Swap = { realmId, outgoingId: hasFolder ? outcome.binned?.id : undefined, incoming };
    // A deleted realm needs its entry even without a world, since that holds its record.
    const binned = hasFolder || outcome.record === undefined ? outcome.binned : undefined;
    await store.beginSwap(swap);
    try {
      if (swap.outgoingId !== undefined) await folders.move(folder, binFolderOf(swap.outgoingId));
      if (incoming !== undefined) await folders.move(folderOf(incoming), folder);
      await store.finishSwap(swap, { ...outcome, binned });
    } catch (error) {
      if ((await this.settle(realmId)) !== "finished") throw error;
    } finally {
      cache.forget(realmId);
    }
  }

  private async requireSettled(realmId: string): Promise<void> {
    if (!this.unsettled.has(realmId)) return;
    if ((await this.settle(realmId)) === "stuck") throw new Problem(message("bin.unsettled"));
    this.services.cache.forget(realmId);
  }

  private async settle(realmId: string): Promise<"finished" | "undone" | "stuck"> {
    const { ownership, log } = this.services.ports;
    this.unsettled.add(realmId);
    try {
      // A transaction that was reported as failed, by a time-out say, may have gone through.
      const swap = (await ownership.store.unfinishedSwaps()).find((other) => other.realmId === realmId);
      if (swap !== undefined) await this.undo(swap);
      this.unsettled.delete(realmId);
      return swap === undefined ? "finished" : "undone";
    } catch (error) {
      log.error(`Could not put back the folders of the realm ${realmId}, which stays closed until that works`, error);
      return "stuck";
    }
  }

  /** It goes by what is on the disk, so it can be cut off and run again, and does nothing once it has succeeded. */
  private async undo({ realmId, outgoingId, incoming }: Swap): Promise<void> {
    const { ownership, log } = this.services.ports;
    const { store, folders } = ownership;
    const folder = worldNameOf(realmId);
    const isOutgoingInBin = outgoingId !== undefined && (await folders.exists(binFolderOf(outgoingId)));
    if ((outgoingId === undefined || isOutgoingInBin) && (await folders.exists(folder))) {
      if (incoming !== undefined && !(await folders.exists(folderOf(incoming)))) {
        await folders.move(folder, folderOf(incoming));
      } else if (isOutgoingInBin) {
        // A move between two disks was cut off after its copy, so the bin has this world too.
        await folders.discard(folder);
      }
    }
    if (outgoingId !== undefined && isOutgoingInBin) await folders.move(binFolderOf(outgoingId), folder);
    try {
      if (incoming?.place === "scratch") await this.services.ports.files.deleteRealm(incoming.id);
      // All that can be there now is part of a copy between two disks.
      if (outgoingId !== undefined) await folders.discard(binFolderOf(outgoingId));
      await store.forgetSwap(realmId);
    } catch (error) {
      log.error(`The realm ${realmId} is as it was, but the next start will have to tidy up after it`, error);
    }
  }
}

function folderOf({ id, place }: Incoming): string {
  return place === "bin" ? binFolderOf(id) : worldNameOf(id);
}
