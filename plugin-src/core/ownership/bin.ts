import { propose } from "../events.ts";
import { type Message, message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import { DAY, timeSpan } from "../messages/time-span.ts";
import type { Actor } from "../people/actor.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Services } from "../services.ts";
import { type BinEntry, binFolderOf } from "./bin-store.ts";
import type { Swaps } from "./swaps.ts";

export type GoneHook = (realmId: string) => Promise<void>;

/** Deletes realms, and keeps their worlds for a while. What takes a `RealmState` must be called in its turn. */
export class Bin {
  private readonly goneHooks: GoneHook[] = [];

  constructor(
    private readonly services: Services,
    private readonly swaps: Swaps,
  ) {}

  /** How long a world is kept, in milliseconds. */
  get keepFor(): number {
    return this.services.configuration.settings.ownership.keepFor;
  }

  /** For removing a feature's own rows once nothing is left of a realm in the bin. It may run again after a failure. */
  onGone(hook: GoneHook): void {
    this.goneHooks.push(hook);
  }

  /** Whether the actor may send the realm's world to the bin, by a delete or a reset. */
  async check(actor: Actor, realm: RealmState): Promise<void> {
    actor.requireOwner(realm);
    await this.services.network.requireHost(realm.id);
    if (actor.isStaff) return;
    // Pushing old worlds out would let anyone at the owner's keyboard destroy one for good.
    const { dailyLimit } = this.services.configuration.settings.ownership;
    const entries = await this.services.ports.ownership.store.entriesOf(realm.roster.ownerId);
    const recent = entries.filter(({ reason, binnedAt }) => reason !== "replaced" && binnedAt > Date.now() - DAY);
    if (recent.length < dailyLimit) return;
    const time = timeSpan(recent[dailyLimit - 1].binnedAt + Math.min(DAY, this.keepFor) - Date.now());
    throw new Refusal(message("bin.too-often", { limit: `${dailyLimit}`, time }));
  }

  async delete(actor: Actor, realm: RealmState): Promise<Message> {
    await this.check(actor, realm);
    return this.put(realm, actor.name, actor.playerId);
  }

  /** With no checks. `by` and `quietId` are who does it. The realm's other people are told. */
  async put(realm: RealmState, by: string, quietId?: string): Promise<Message> {
    const { log, newId } = this.services.ports;
    propose(this.services.ports, realm.id, { kind: "delete", ownerId: realm.roster.ownerId });
    const audience = audienceOf(this.services, realm, quietId);
    const binned = await this.swaps.takeOut(realm, "deleted", newId());
    await this.swaps.run(realm.id, undefined, { binned, record: undefined });
    this.services.history.record("delete", { playerId: quietId, name: by }, realm);
    log.info(`${by} deleted the realm ${realm.id} of ${realm.ownerName}. It is in the bin as ${binned.id}.`);
    for (const playerId of audience)
      this.services.network.post.tell(playerId, message("delete.notice", { realm: realm.title }));
    return message("delete.done", { realm: realm.title, time: timeSpan(this.keepFor) });
  }

  /** Removes the worlds whose time is up, oldest first. */
  async sweep(): Promise<void> {
    const { cache, lifecycle, network, ports } = this.services;
    const expired = await ports.ownership.store.entriesBinnedBy(Date.now() - this.keepFor);
    for (const entry of expired.filter(({ host }) => network.isHere(host)).reverse()) {
      if (lifecycle.isStopping) return;
      try {
        await cache.hold(entry.realm.id, (realm) => this.discard(entry, realm === undefined));
      } catch (error) {
        ports.log.error(`Could not remove ${binFolderOf(entry.id)} from the bin`, error);
      }
    }
  }

  /** The folder goes first, so a full disk is relieved even though the database cannot be written. */
  private async discard(entry: BinEntry, isDeleted: boolean): Promise<void> {
    const { ownership, log } = this.services.ports;
    const entries = await ownership.store.entriesOf(entry.realm.id);
    // It may have been restored while it waited for its turn.
    if (!entries.some(({ id }) => id === entry.id)) return;
    await ownership.folders.discard(binFolderOf(entry.id));
    if (isDeleted && entries.length === 1) for (const hook of this.goneHooks) await hook(entry.realm.id);
    await ownership.store.dropEntry(entry);
    log.info(`Removed ${entry.id}, a world of the realm ${entry.realm.id}, from the bin.`);
  }
}

/** Who should hear what became of a realm: its own people, and whoever is in it. */
export function audienceOf({ ports }: Services, realm: RealmState, quietId: string | undefined): string[] {
  const playerIds = new Set([realm.roster.ownerId, ...realm.memberIds, ...ports.players.inRealm(realm.id)]);
  return [...playerIds].filter((playerId) => playerId !== quietId);
}
