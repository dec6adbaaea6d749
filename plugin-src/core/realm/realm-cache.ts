import { Outage } from "../database/ports.ts";
import { message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import type { Ports } from "../ports.ts";
import { RealmState } from "./realm-state.ts";

export type RenewalHook = (realm: RealmState, formerLevel: number, exists: boolean) => Promise<void>;

/** Holds the realms that are loaded or concern an online player, so that no check or completion waits for the database. */
export class RealmCache {
  private readonly states = new Map<string, RealmState>();
  /** The end of the last work queued on each realm. */
  private readonly queues = new Map<string, Promise<void>>();
  private readonly guards: ((realmId: string) => Promise<void>)[] = [];
  private readonly followers: ((realm: RealmState) => Promise<void>)[] = [];
  private readonly renewalHooks: RenewalHook[] = [];
  private readonly refreshing = new Set<string>();
  private isShared = false;

  constructor(private readonly ports: Ports) {}

  /** From now on other servers change realms too, so each use starts by comparing revisions, and is fenced by them. */
  share(): void {
    this.isShared = true;
  }

  /** From memory alone. */
  peek(realmId: string | undefined): RealmState | undefined {
    return realmId === undefined ? undefined : this.states.get(realmId);
  }

  /** From memory alone. */
  all(): RealmState[] {
    return [...this.states.values()];
  }

  /** Whether any work on the realm is running or waiting. */
  isBusy(realmId: string): boolean {
    return this.queues.has(realmId);
  }

  /** For reading. It must not be awaited inside `use` of the same realm. */
  async find(realmId: string): Promise<RealmState | undefined> {
    return this.states.get(realmId) ?? this.inTurn(realmId, () => this.read(realmId));
  }

  /** The realms that the player owns, belongs to or is invited to, oldest first. */
  async concerning(playerId: string): Promise<RealmState[]> {
    const realmIds = await this.ports.people.realmIdsOf(playerId);
    return (await Promise.all(realmIds.map((id) => this.find(id)))).filter((realm) => realm !== undefined);
  }

  /** Runs `work` once earlier work on that realm has ended, so that what it has checked still holds when it writes. */
  use<T>(realmId: string, work: (realm: RealmState) => Promise<T>): Promise<T> {
    return this.hold(realmId, async (realm) => work(existing(realm)));
  }

  /** As `use`, but also for a realm that does not exist. */
  hold<T>(realmId: string, work: (realm: RealmState | undefined) => Promise<T>): Promise<T> {
    return this.inTurn(realmId, async () => {
      for (const guard of this.guards) await guard(realmId);
      const realm = await this.current(realmId);
      const { hosts } = this.ports.network;
      const placement = realm?.placement;
      if (placement !== undefined) hosts.fence(realmId, placement.revision);
      try {
        return await work(realm);
      } finally {
        if (realm !== undefined && placement !== undefined) {
          realm.placement = { ...placement, revision: hosts.unfence(realmId) ?? placement.revision };
        }
        await this.endUse(realmId);
      }
    });
  }

  /** Reads a realm that is in memory again, in its turn. */
  async refresh(realmId: string): Promise<void> {
    if (this.refreshing.has(realmId)) return;
    this.refreshing.add(realmId);
    await this.inTurn(realmId, async () => {
      this.refreshing.delete(realmId);
      const cached = this.states.get(realmId);
      if (cached !== undefined && (await this.renew(cached)) !== undefined) await this.endUse(realmId);
    });
  }

  /** It runs in the realm's turn, when a realm in memory has been read again. */
  onRenewed(hook: RenewalHook): void {
    this.renewalHooks.push(hook);
  }

  /** It runs first in each use of a realm, and may refuse it. */
  beforeUse(guard: (realmId: string) => Promise<void>): void {
    this.guards.push(guard);
  }

  /** It runs last in each use of a realm that still exists, even one that failed. */
  afterUse(follower: (realm: RealmState) => Promise<void>): void {
    this.followers.push(follower);
  }

  /** In the realm's turn, when its rows have been replaced. Its world must not be loaded. */
  forget(realmId: string): void {
    this.states.delete(realmId);
  }

  /** In the realm's turn, after `forget`. */
  async reread(realmId: string): Promise<RealmState> {
    return existing(await this.read(realmId));
  }

  /** Drops the realms that were kept only for this player, who has gone. */
  release(playerId: string): void {
    for (const realm of this.all()) {
      if (realm.includes(playerId) || realm.invitations.has(playerId)) this.dropIfIdle(realm.id);
    }
  }

  private async endUse(realmId: string): Promise<void> {
    try {
      const realm = await this.read(realmId);
      if (realm !== undefined) for (const follower of this.followers) await follower(realm);
    } catch (error) {
      this.ports.log.error(`Could not read the realm ${realmId} after a change`, error);
    }
  }

  private async current(realmId: string): Promise<RealmState | undefined> {
    const cached = this.states.get(realmId);
    if (cached === undefined || !this.isShared) return this.read(realmId);
    try {
      const placement = await this.ports.network.hosts.placementOf(realmId);
      return placement?.revision === cached.placement?.revision ? cached : await this.renew(cached);
    } catch (error) {
      // Loaded realms go on from memory.
      if (error instanceof Outage) return cached;
      throw error;
    }
  }

  private async renew(realm: RealmState): Promise<RealmState | undefined> {
    const fresh = await this.fetch(realm.id);
    const formerLevel = realm.level;
    if (fresh !== undefined) realm.take(fresh);
    for (const hook of this.renewalHooks) await hook(realm, formerLevel, fresh !== undefined);
    if (fresh === undefined) this.states.delete(realm.id);
    return this.states.get(realm.id);
  }

  private async read(realmId: string): Promise<RealmState | undefined> {
    const realm = this.states.get(realmId) ?? (await this.fetch(realmId));
    if (realm !== undefined) this.states.set(realmId, realm);
    return realm;
  }

  private async fetch(realmId: string): Promise<RealmState | undefined> {
    const { network, store } = this.ports;
    // The revision comes first, so that a change among these reads leaves it out of date.
    const [placement, record, people, settings, standing] = await Promise.all([
      this.isShared ? network.hosts.placementOf(realmId) : Promise.resolve(undefined),
      store.find(realmId),
      this.ports.people.peopleOf(realmId),
      store.settingsOf(realmId),
      this.ports.social.store.standingOf(realmId),
    ]);
    if (record === undefined) return undefined;
    const realm = new RealmState(record, people, settings);
    realm.standing = standing;
    realm.placement = placement;
    return realm;
  }

  private async inTurn<T>(realmId: string, work: () => Promise<T>): Promise<T> {
    const result = (this.queues.get(realmId) ?? Promise.resolve()).then(work);
    const end = result.then(
      () => {},
      () => {},
    );
    this.queues.set(realmId, end);
    try {
      return await result;
    } finally {
      if (this.queues.get(realmId) === end) this.queues.delete(realmId);
      this.dropIfIdle(realmId);
    }
  }

  private dropIfIdle(realmId: string): void {
    const { worlds, players } = this.ports;
    const realm = this.states.get(realmId);
    if (realm === undefined || this.queues.has(realmId) || worlds.isLoaded(realmId)) return;
    const concerned = [realm.roster.ownerId, ...realm.memberIds, ...realm.invitations.keys()];
    if (!concerned.some((playerId) => players.isOnline(playerId))) this.states.delete(realmId);
  }
}

function existing(realm: RealmState | undefined): RealmState {
  if (realm === undefined) throw new Refusal(message("realm.gone"));
  return realm;
}
