import { type ValueType, wholeNumber } from "../config/value-types.ts";
import type { MessageKey } from "../messages/keys.ts";
import { message } from "../messages/message.ts";
import type { KnownPlayer } from "../people/people-store.ts";
import type { RealmState } from "../realm/realm-state.ts";
import { closest, didYouMean } from "../spelling.ts";
import { type Call, WrongArgument } from "./call.ts";
import type { Parameter } from "./command.ts";
import { offersFor } from "./realm-names.ts";
import { firstNamedRealm, namedRealm } from "./target-realm.ts";

/** A value of a type that config.yml has too, so both forgive the same spellings. */
export function valueParameter<T>(label: MessageKey, type: ValueType<T>, offers = type.words): Parameter<T> {
  return {
    label,
    form: "word",
    read: async (typed, call) => {
      const value = type.parse(typed);
      if (value !== undefined) return value;
      const values = { typed, expected: type.expected, hint: didYouMean(closest(typed, type.words)) };
      throw new WrongArgument(message("command.wrong-argument", values), call.command);
    },
    offer: () => offers,
  };
}

/** Anyone who has been on the server, online or not. It offers those online. */
export const ANY_PLAYER: Parameter<KnownPlayer> = {
  label: "argument.player",
  form: "word",
  read: (typed, call) => call.findPlayer(typed),
  offer: ({ sender }) => sender.visiblePlayers().map(({ name }) => name),
};

/** It reads any player too, but offers only the `candidates` of the realm that the command will act on. */
export function playerParameter(
  candidates: (call: Call, realm: RealmState) => readonly KnownPlayer[],
): Parameter<KnownPlayer> {
  return {
    ...ANY_PLAYER,
    offer: (call, realms) => realms.flatMap((realm) => candidates(call, realm).map(({ name }) => name)),
  };
}

/** It offers those realms in memory that pass `isOffered`, which also chooses among an owner's several. */
export function realmParameter(isOffered: (call: Call, realm: RealmState) => boolean): Parameter<RealmState> {
  return {
    label: "argument.realm",
    form: "realm",
    read: (typed, call) => namedRealm(call, typed, (realm) => isOffered(call, realm)),
    offer: (call) =>
      offersFor(
        call,
        call.services.cache.all().filter((realm) => isOffered(call, realm)),
      ),
  };
}

/** For a command that changes no realm, so that an owner's name alone may stand for their first. */
export function placeParameter(isOffered: (call: Call, realm: RealmState) => boolean): Parameter<RealmState> {
  return {
    ...realmParameter(isOffered),
    read: (typed, call) => firstNamedRealm(call, typed, (realm) => isOffered(call, realm)),
  };
}

export const PAGE = valueParameter("argument.page", wholeNumber(1, 9999));
