import { listOf, message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import { isId } from "../realm/realm.ts";
import { closest, didYouMean } from "../spelling.ts";
import type { KnownPlayer, PeopleStore } from "./people-store.ts";

/**
 * Those of `namesakes` whose name has passed to `newcomer`, each under a name that nobody can have, such as
 * `Bob~1a2b3c4d`. They keep it until they next log in, so that they can still be told apart and managed.
 */
export function formerHolders(newcomer: KnownPlayer, namesakes: readonly KnownPlayer[]): KnownPlayer[] {
  const hasLostName = ({ id, name }: KnownPlayer): boolean =>
    id !== newcomer.id && (name === newcomer.name || (!isOfflineId(id) && !isOfflineId(newcomer.id)));
  return namesakes.filter(hasLostName).map(({ id, name }) => ({ id, name: `${name}~${id.slice(-8)}` }));
}

/** From the players who have been on this server, exact case first. `familiar` names are suggested for a slip. */
export async function findPlayer(store: PeopleStore, typed: string, familiar: readonly string[]): Promise<KnownPlayer> {
  const word = typed.normalize("NFKC");
  const byId = isId(word.toLowerCase()) ? await store.findPlayer(word.toLowerCase()) : undefined;
  if (byId !== undefined) return byId;

  const namesakes = await store.playersNamed(word);
  const player = namesakes.length === 1 ? namesakes[0] : namesakes.find(({ name }) => name === word);
  if (player !== undefined) return player;
  if (namesakes.length === 0) {
    throw new Refusal(message("player.unknown", { name: typed, hint: didYouMean(closest(word, familiar)) }));
  }
  const names = listOf(namesakes.map(({ name }) => name).sort());
  throw new Refusal(message("player.ambiguous", { name: typed, names }));
}

/** An offline-mode server derives a version 3 UUID from the name, so there `Bob` and `bob` are two players. */
function isOfflineId(id: string): boolean {
  return id[14] === "3";
}

/** In any letter case. */
export function byName(players: readonly KnownPlayer[]): KnownPlayer[] {
  return players.toSorted((one, other) => (one.name.toLowerCase() < other.name.toLowerCase() ? -1 : 1));
}
