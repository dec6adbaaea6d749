import type { Value } from "../messages/message.ts";
import { DAY } from "../messages/time-span.ts";
import type { Services } from "../services.ts";
import type { DayCounts, Visitor } from "./ports.ts";

export interface VisitHistory {
  /** Every day, the newest first. */
  readonly days: readonly DayCounts[];
  readonly visitors: readonly Visitor[];
}

/** Counts the visits of strangers. A realm's own people and staff in bypass are not visitors. */
export class VisitStatistic {
  constructor(private readonly services: Services) {}

  /** Call it when a player has come into a realm from another world, by whatever means. */
  arrived(playerId: string, realmId: string): Promise<void> {
    const { authority, cache, configuration, lifecycle, ports, social } = this.services;
    return lifecycle.inBackground(`count a visit to the realm ${realmId}`, () =>
      cache.use(realmId, async (realm) => {
        if (realm.includes(playerId) || authority.bypass.isOn(playerId)) return;
        if (!authority.mayEnter(playerId, realm.roster)) return;
        const { visitGap } = configuration.settings.social;
        realm.standing = await ports.social.store.countVisit(social.deedOf(playerId, realmId), visitGap);
      }),
    );
  }

  async historyOf(realmId: string, dayCount: number, visitorCount: number): Promise<VisitHistory> {
    const { store } = this.services.ports.social;
    const today = this.services.social.today();
    const [counted, visitors] = await Promise.all([
      store.daysSince(realmId, today - dayCount + 1),
      store.recentVisitors(realmId, visitorCount),
    ]);
    const countsOn = (day: number): DayCounts =>
      counted.find((counts) => counts.day === day) ?? { day, visits: 0, visitors: 0, flowers: 0 };
    return { days: Array.from({ length: dayCount }, (_, age) => countsOn(today - age)), visitors };
  }
}

export function dayValues({ day, visits, visitors, flowers }: DayCounts): Record<string, Value> {
  return { date: dateOf(day), visits: `${visits}`, visitors: `${visitors}`, flowers: `${flowers}` };
}

export function dateOf(day: number): string {
  return new Date(day * DAY).toISOString().slice(0, 10);
}
