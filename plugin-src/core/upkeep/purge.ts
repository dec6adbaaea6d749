import { Refusal } from "../messages/refusal.ts";
import { HOUR } from "../messages/time-span.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Realm } from "../realm/realm.ts";
import type { Services } from "../services.ts";
import { plain } from "../spelling.ts";
import type { PurgeSettings } from "./settings.ts";

/** Sends realms that nobody uses to the bin. */
export class Purge {
  constructor(private readonly services: Services) {
    services.schedule.every(
      () => (this.settings.idleAfter === 0 ? 0 : HOUR),
      "purge idle realms",
      async () => {
        const since = Date.now() - this.settings.idleAfter;
        await this.run(await this.idleSince(since), since, "The purge");
      },
    );
  }

  private get settings(): PurgeSettings {
    return this.services.configuration.settings.upkeep.purge;
  }

  /** Those that would go, the longest idle first. */
  async idleSince(time: number): Promise<Realm[]> {
    const { cache, ports } = this.services;
    const exemptIds = await this.exemptIds();
    return (await ports.store.idleSince(time)).filter((record) => {
      const realm = cache.peek(record.id);
      return !this.isExempt(record, exemptIds) && (realm === undefined || !this.isInUse(realm));
    });
  }

  /** One realm a tick, each checked again in its turn. Gives how many went. `by` is for the log. */
  async run(realms: readonly Realm[], since: number, by: string): Promise<number> {
    const { budget, cache, lifecycle, ownership, ports } = this.services;
    let purged = 0;
    for (const { id } of realms) {
      if (lifecycle.isStopping) break;
      await budget.pause(1);
      try {
        await cache.hold(id, async (realm) => {
          if (realm === undefined || this.isExempt(realm.record, await this.exemptIds())) return;
          if ((await ports.store.idleSince(since, id)).length === 0 || this.isInUse(realm)) return;
          await ownership.bin.put(realm, by);
          purged++;
        });
      } catch (error) {
        if (error instanceof Refusal) ports.log.warn(error.reason);
        else ports.log.error(`Could not purge the realm ${id}`, error);
      }
    }
    return purged;
  }

  /** The database knows only of logins and loads, not how long they have lasted. */
  private isInUse(realm: RealmState): boolean {
    const { network, ports } = this.services;
    return (
      ports.worlds.isLoaded(realm.id) ||
      [realm.roster.ownerId, ...realm.memberIds].some((id) => network.peers.isOnline(id))
    );
  }

  private isExempt({ id, ownerId, level }: Realm, exemptIds: ReadonlySet<string>): boolean {
    const { exemptFromLevel } = this.settings;
    return exemptIds.has(id) || exemptIds.has(ownerId) || (exemptFromLevel > 0 && level >= exemptFromLevel);
  }

  private async exemptIds(): Promise<Set<string>> {
    const { exempt } = this.settings;
    const players = await Promise.all(exempt.map((name) => this.services.ports.people.playersNamed(name)));
    return new Set([...exempt.map(plain), ...players.flat().map(({ id }) => id)]);
  }
}
