import { HOUR } from "../../../plugin-src/core/messages/time-span.ts";
import { nameKey } from "../../../plugin-src/core/realm/name-key.ts";
import { compare, cursorAt } from "../../../plugin-src/core/social/directory.ts";
import type { Deed, SocialPorts, SocialStore } from "../../../plugin-src/core/social/ports.ts";
import type { FakeServer } from "../fake-server.ts";

export class FakeSocial implements SocialPorts {
  readonly visits: Deed[] = [];
  readonly flowers: Deed[] = [];
  private weights = { popularity: 0, flower: 0 };

  constructor(private readonly server: FakeServer) {}

  zoneOffset = (zone: string) => ({ server: 0, "Asia/Shanghai": 8 * HOUR })[zone];

  readonly store: SocialStore = {
    standingOf: async (realmId) => this.standingOf(realmId),
    countVisit: async (deed, gap) => {
      const last = this.visits.findLast(
        ({ realmId, playerId }) => realmId === deed.realmId && playerId === deed.playerId,
      );
      if (last === undefined || last.day < deed.day || last.at <= deed.at - gap) this.visits.push(deed);
      return this.standingOf(deed.realmId);
    },
    giveFlower: (deed, allowance) =>
      this.server.step("flower", () => {
        if (this.given(deed.playerId, deed.day) >= allowance) return undefined;
        this.flowers.push(deed);
        return this.standingOf(deed.realmId);
      }),
    flowersGiven: async (playerId, day) => this.given(playerId, day),
    page: async (order, after, count) =>
      this.listings()
        .filter((listing) => after === undefined || compare(after, cursorAt(listing, order)) < 0)
        .sort((one, other) => compare(cursorAt(one, order), cursorAt(other, order)))
        .slice(0, count),
    search: async (key) =>
      this.listings().filter(({ realm, ownerName }) =>
        nameKey(`${realm.profile.name ?? ""}|${ownerName}`).includes(key),
      ),
    daysSince: async (id, first) =>
      [...new Set([...this.visits, ...this.flowers].map(({ day }) => day))]
        .filter((day) => day >= first)
        .map((day) => ({ day, ...this.countsOf((deed) => deed.realmId === id && deed.day === day) })),
    recentVisitors: async (id, count) => {
      const visits = this.visits.filter(({ realmId }) => realmId === id).reverse();
      return [...new Set(visits.map(({ playerId }) => playerId))].slice(0, count).map((playerId) => {
        const theirs = visits.filter((visit) => visit.playerId === playerId);
        return { id: playerId, name: this.server.nameOf(playerId), visits: theirs.length, lastVisitAt: theirs[0].at };
      });
    },
    applyWeights: async (weights) => void (this.weights = weights),
    forgetRealm: async (id) => {
      for (const deeds of [this.visits, this.flowers])
        deeds.splice(0, Infinity, ...deeds.filter(({ realmId }) => realmId !== id));
    },
  };

  private given(giverId: string, today: number) {
    return this.flowers.filter(({ playerId, day }) => playerId === giverId && day >= today).length;
  }

  private countsOf(counts: (deed: Deed) => boolean) {
    const visits = this.visits.filter(counts);
    return {
      visits: visits.length,
      visitors: new Set(visits.map(({ playerId }) => playerId)).size,
      popularity: new Set(visits.map(({ playerId, day }) => `${playerId} ${day}`)).size,
      flowers: this.flowers.filter(counts).length,
      lastVisitAt: visits.at(-1)?.at ?? 0,
    };
  }

  private standingOf(id: string) {
    const counts = this.countsOf(({ realmId }) => realmId === id);
    return { ...counts, score: counts.popularity * this.weights.popularity + counts.flowers * this.weights.flower };
  }

  private listings() {
    return this.server.records
      .filter(({ isPublic }) => isPublic)
      .map((realm) => ({ realm, ownerName: this.server.nameOf(realm.ownerId), standing: this.standingOf(realm.id) }));
  }
}
