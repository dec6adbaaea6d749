import { message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import type { KnownPlayer } from "../people/people-store.ts";
import { nameKey } from "../realm/name-key.ts";
import { isId, type Realm } from "../realm/realm.ts";
import type { RealmState } from "../realm/realm-state.ts";
import { plain } from "../spelling.ts";
import type { Call } from "./call.ts";

/** `Alice`, or `Alice:2` or `Alice:Farm` for one of several realms. */
export interface Address {
  readonly owner: string;
  readonly which: string | undefined;
}

export function parseAddress(typed: string): Address {
  const at = typed.search(/[:：]/);
  return at < 0 ? { owner: typed, which: undefined } : { owner: typed.slice(0, at), which: typed.slice(at + 1) };
}

/** One word that names this realm. It has the number, which no other realm of the owner can have. */
export function addressOf(realm: RealmState): string {
  return `${realm.ownerName}:${realm.number}`;
}

/** Whether `which` is the realm's number or its name. */
export function answersTo({ number, profile: { name } }: Realm, which: string): boolean {
  return nameKey(which) === `${number}` || (name !== undefined && nameKey(which) === nameKey(name));
}

/**
 * At least one, or it refuses. The words are an id, an address or a realm's name, in that order, so that nobody can
 * catch another player's visitors by naming a realm after them.
 */
export async function realmsNamed(call: Call, typed: string): Promise<RealmState[]> {
  const byId = isId(plain(typed)) ? await call.services.cache.find(plain(typed)) : undefined;
  if (byId !== undefined) return [byId];
  try {
    return await realmsAt(call, parseAddress(typed));
  } catch (error) {
    const named = error instanceof Refusal ? await realmsCalled(call, typed) : [];
    if (named.length === 0) throw error;
    return named;
  }
}

/** The sender's own realms that have this number or name. */
export async function ownRealmsCalled(call: Call, which: string): Promise<RealmState[]> {
  const { playerId } = call.sender;
  if (playerId === undefined) return [];
  return (await realmsOwnedBy(call, playerId)).filter(({ record }) => answersTo(record, which));
}

/** Whether a word after `from` at the end of free text is meant as a realm, and is not part of the text. */
export async function looksLikeRealm(call: Call, word: string): Promise<boolean> {
  const owner = parseAddress(word).owner.normalize("NFKC");
  if (isId(plain(owner)) || (await call.services.ports.people.playersNamed(owner)).length > 0) return true;
  return (await ownRealmsCalled(call, word)).length > 0;
}

/** By number. */
export async function realmsOwnedBy(call: Call, playerId: string): Promise<RealmState[]> {
  return statesOf(call, await call.services.ports.store.ownedBy(playerId));
}

/** The words that complete to these realms: the owner's name, and where that is not enough, each realm's address. */
export function offersFor({ services }: Call, realms: readonly RealmState[]): string[] {
  const counts = new Map<string, number>();
  for (const { roster } of services.cache.all()) counts.set(roster.ownerId, (counts.get(roster.ownerId) ?? 0) + 1);
  return realms.flatMap((realm) => {
    const isOnly = realm.number === 1 && counts.get(realm.roster.ownerId) === 1;
    return isOnly ? [realm.ownerName] : [realm.ownerName, `${realm.ownerName}:${wordFor(realm)}`];
  });
}

/** Its name as one word, or else its number. */
export function wordFor({ number, profile }: RealmState): string {
  return profile.name?.replaceAll(" ", "_") ?? `${number}`;
}

async function realmsAt(call: Call, { owner, which }: Address): Promise<RealmState[]> {
  const player: KnownPlayer = await call.findPlayer(owner);
  const owned = await realmsOwnedBy(call, player.id);
  if (owned.length === 0) throw new Refusal(message("realm.none-of", { player: player.name }));
  if (which === undefined) return owned;
  const named = owned.filter(({ record }) => answersTo(record, which));
  if (named.length === 0) throw new Refusal(message("realm.no-such", { player: player.name, name: which }));
  return named;
}

/** The sender's own come first, then those that they have joined, then everyone's public ones. */
async function realmsCalled(call: Call, name: string): Promise<RealmState[]> {
  const { cache, ports } = call.services;
  const { playerId } = call.sender;
  const own = await ownRealmsCalled(call, name);
  if (own.length > 0) return own;
  const key = nameKey(name);
  const concerning = playerId === undefined ? [] : await cache.concerning(playerId);
  const joined = concerning.filter(({ profile }) => profile.name !== undefined && nameKey(profile.name) === key);
  return joined.length > 0 ? joined : statesOf(call, await ports.store.publicNamed(key));
}

async function statesOf({ services }: Call, records: readonly Realm[]): Promise<RealmState[]> {
  return (await Promise.all(records.map(({ id }) => services.cache.find(id)))).filter((realm) => realm !== undefined);
}
