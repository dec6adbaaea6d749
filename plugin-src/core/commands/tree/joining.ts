import { lines, listOf, message } from "../../messages/message.ts";
import { Refusal } from "../../messages/refusal.ts";
import { invitationsTo } from "../../people/invitations.ts";
import { isId } from "../../realm/realm.ts";
import type { RealmState } from "../../realm/realm-state.ts";
import type { Call } from "../call.ts";
import type { Command, Parameter, Reply } from "../command.ts";
import { playerParameter, realmParameter } from "../parameters.ts";
import { offersFor, parseAddress } from "../realm-names.ts";
import { namedRealm } from "../target-realm.ts";

const GUEST = playerParameter(({ sender }, realm) =>
  sender.visiblePlayers().filter(({ id }) => realm.roster.roleOf(id) === "visitor" && !realm.invitationOf(id)),
);
/** The id of the realm, or of the player, that an invitation is from. */
const INVITER: Parameter<string> = {
  ...realmParameter(({ sender: { playerId } }, realm) => realm.invitationOf(playerId ?? "") !== undefined),
  read: async (typed, call) => {
    if (isId(typed)) return typed;
    return parseAddress(typed).which === undefined
      ? (await call.findPlayer(typed)).id
      : (await namedRealm(call, typed)).id;
  },
};
const JOINED_REALM = realmParameter(({ sender }, realm) => hasJoined(realm, sender.playerId ?? ""));

export const JOINING: readonly Command[] = [
  {
    name: "invite",
    help: "help.invite",
    scope: "realm",
    right: "invite",
    required: [GUEST],
    run: async (call, realm) => call.services.invitations.invite(call.actor, realm, await call.read(GUEST)),
  },
  { name: "accept", help: "help.accept", scope: "player", optional: [INVITER], run: accept },
  { name: "decline", help: "help.decline", scope: "player", optional: [INVITER], run: decline },
  { name: "quit", help: "help.quit", scope: "player", optional: [JOINED_REALM], run: quit },
];

async function accept(call: Call, playerId: string): Reply {
  const { cache, invitations } = call.services;
  return cache.use(await invitingRealmId(call, playerId), (realm) => invitations.accept(realm, call.self));
}

async function decline(call: Call, playerId: string): Reply {
  const { cache, invitations } = call.services;
  return cache.use(await invitingRealmId(call, playerId), (realm) => invitations.decline(realm, call.self));
}

async function quit(call: Call, playerId: string): Reply {
  const { cache, membership } = call.services;
  const { id } = (await call.readOptional(JOINED_REALM)) ?? (await realmToQuit(call, playerId));
  return cache.use(id, (realm) => membership.quit(realm, call.self));
}

/** Among several invitations it never guesses. */
async function invitingRealmId(call: Call, playerId: string): Promise<string> {
  const from = await call.readOptional(INVITER);
  const inviting = (await call.services.cache.concerning(playerId)).filter((realm) => realm.invitationOf(playerId));
  const named = inviting.filter(({ id, roster }) => from === undefined || from === id || from === roster.ownerId);
  const realms =
    named.length > 0 ? named : inviting.filter((realm) => realm.invitationOf(playerId)?.inviterId === from);
  if (realms.length === 0) throw new Refusal(message("accept.none"));
  if (realms.length === 1) return realms[0].id;
  const invitations = lines(invitationsTo(playerId, realms.slice(0, 10)));
  throw new Refusal(message("accept.which", { command: call.command.name, invitations }));
}

async function realmToQuit(call: Call, playerId: string): Promise<RealmState> {
  if (call.here?.includes(playerId)) return call.here;
  const realms = await call.services.cache.concerning(playerId);
  const joined = realms.filter((realm) => hasJoined(realm, playerId));
  if (joined.length === 1) return joined[0];
  if (joined.length === 0) throw new Refusal(message("quit.none"));
  throw new Refusal(message("quit.which", { owners: listOf([...new Set(offersFor(call, joined))]) }));
}

function hasJoined(realm: RealmState, playerId: string): boolean {
  return realm.includes(playerId) && realm.roster.ownerId !== playerId;
}
