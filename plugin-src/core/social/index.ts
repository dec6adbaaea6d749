import type { Feature } from "../feature.ts";
import { DAY } from "../messages/time-span.ts";
import type { Services } from "../services.ts";
import { VisitStatistic } from "./VisitStatistic.ts";
import { Directory } from "./directory.ts";
import { Flowers } from "./flowers.ts";
import type { Deed } from "./ports.ts";
import { TopLists } from "./top-lists.ts";

/** What strangers see of a realm, and leave behind. */
export class Social implements Feature {
  readonly visits: VisitStatistic;
  readonly flowers: Flowers;
  readonly directory: Directory;
  readonly topLists: TopLists;

  constructor(private readonly services: Services) {
    this.visits = new VisitStatistic(services);
    this.flowers = new Flowers(services);
    this.directory = new Directory(services.ports.social.store);
    this.topLists = new TopLists(services);
    const { configuration, ownership, ports } = services;
    configuration.useTimeZones((zone) => ports.social.zoneOffset(zone, 0) !== undefined);
    ownership.bin.onGone((realmId) => ports.social.store.forgetRealm(realmId));
  }

  async start(): Promise<void> {
    const { configuration, lifecycle } = this.services;
    await this.reweigh();
    configuration.onChange(() => void lifecycle.inBackground("apply the weights of scores", () => this.reweigh()));
  }

  today(): number {
    return this.dayOf(Date.now());
  }

  /** Days since 1970, in the zone of the settings. */
  dayOf(time: number): number {
    const { configuration, ports } = this.services;
    return Math.floor((time + (ports.social.zoneOffset(configuration.settings.social.timeZone, time) ?? 0)) / DAY);
  }

  deedOf(playerId: string, realmId: string): Deed {
    const { weights } = this.services.configuration.settings.social;
    return { realmId, playerId, day: this.today(), at: Date.now(), weights };
  }

  private async reweigh(): Promise<void> {
    const { cache, configuration, ports } = this.services;
    const { weights } = configuration.settings.social;
    await ports.social.store.applyWeights(weights);
    for (const realm of cache.all()) {
      const { popularity, flowers } = realm.standing;
      realm.standing = { ...realm.standing, score: popularity * weights.popularity + flowers * weights.flower };
    }
  }
}
