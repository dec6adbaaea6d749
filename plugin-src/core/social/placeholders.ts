import type { Message } from "../messages/message.ts";
import { type RealmState, titleOf } from "../realm/realm-state.ts";
import type { Services } from "../services.ts";
import { listingOf, standingValues } from "./directory.ts";
import type { Listing } from "./ports.ts";
import { TOP_ORDERS } from "./top-lists.ts";

/** What a placeholder may ask about one realm. */
export const FACTS: readonly string[] = [
  "id",
  "name",
  "owner",
  "description",
  "public",
  "level",
  "size",
  "flowers",
  "popularity",
  "score",
  "visits",
  "visitors",
  "rank",
];

type Facts = Readonly<Record<string, string | undefined>>;

interface PlayerFacts {
  readonly realms: number;
  readonly own: Facts | undefined;
  readonly current: Facts | undefined;
  readonly role: string;
}

/** All that placeholders answer from. It is replaced whole and never changed, so any thread may read it. */
export interface Snapshot {
  readonly players: ReadonlyMap<string, PlayerFacts>;
  readonly top: ReadonlyMap<string, readonly Facts[]>;
}

export const EMPTY_SNAPSHOT: Snapshot = {
  players: new Map<string, PlayerFacts>(),
  top: new Map<string, readonly Facts[]>(),
};

/** `request` is what follows `charmingrealm_`. `undefined` for one that does not exist, and empty where there is no realm. */
export function answer({ players, top }: Snapshot, playerId: string | undefined, request: string): string | undefined {
  const player = playerId === undefined ? undefined : players.get(playerId);
  const name = request.toLowerCase();
  if (name === "has_realm") return `${player?.own !== undefined}`;
  if (name === "realms") return `${player?.realms ?? 0}`;
  if (name === "in_realm") return `${player?.current !== undefined}`;
  if (name === "current_role") return player?.role ?? "";
  const words = name.split("_");
  const fact = words[words.length - 1];
  if (!FACTS.includes(fact)) return undefined;
  if (words.length === 2 && words[0] === "own") return player?.own?.[fact] ?? "";
  if (words.length === 2 && words[0] === "current") return player?.current?.[fact] ?? "";
  const isTop = words.length === 4 && words[0] === "top" && /^[1-9]\d{0,5}$/.test(words[2]);
  if (!isTop || !TOP_ORDERS.some((order) => order === words[1])) return undefined;
  return top.get(words[1])?.at(Number(words[2]) - 1)?.[fact] ?? "";
}

/** Takes snapshots, within the tick budget. */
export class Snapshots {
  private top = EMPTY_SNAPSHOT.top;
  private ranks = new Map<string, number>();

  constructor(
    private readonly services: Services,
    /** In the server's language. */
    private readonly plainText: (text: Message) => string,
  ) {}

  async take(playerIds: readonly string[]): Promise<Snapshot> {
    const { budget, cache, ports, social } = this.services;
    if (await social.topLists.refresh()) await this.readTop();
    const owned = new Map<string, RealmState[]>();
    for (const realm of cache.all())
      owned.set(realm.roster.ownerId, [...(owned.get(realm.roster.ownerId) ?? []), realm]);

    const players = new Map<string, PlayerFacts>();
    for (const playerId of playerIds) {
      await budget.turn();
      const realms = (owned.get(playerId) ?? []).toSorted((one, other) => one.number - other.number);
      const here = cache.peek(ports.players.currentRealmId(playerId));
      players.set(playerId, {
        realms: realms.length,
        own: realms.length === 0 ? undefined : this.factsOf(listingOf(realms[0])),
        current: here === undefined ? undefined : this.factsOf(listingOf(here)),
        role: here?.roster.roleOf(playerId) ?? "",
      });
    }
    return { players, top: this.top };
  }

  private async readTop(): Promise<void> {
    const { budget, social } = this.services;
    this.ranks = new Map(social.topLists.peek("popular").map(({ realm }, index) => [realm.id, index + 1]));
    const top = new Map<string, readonly Facts[]>();
    for (const order of TOP_ORDERS) {
      const list: Facts[] = [];
      for (const listing of social.topLists.peek(order)) {
        await budget.turn();
        list.push(this.factsOf(listing));
      }
      top.set(order, list);
    }
    this.top = top;
  }

  private factsOf({ realm, ownerName, standing }: Listing): Facts {
    return {
      ...standingValues(standing),
      id: realm.id,
      name: realm.profile.name ?? this.plainText(titleOf(realm, ownerName)),
      owner: ownerName,
      description: realm.profile.description ?? "",
      public: `${realm.isPublic}`,
      level: `${realm.level}`,
      size: `${this.services.border.sizeOf(realm)}`,
      rank: `${this.ranks.get(realm.id) ?? ""}`,
    };
  }
}
