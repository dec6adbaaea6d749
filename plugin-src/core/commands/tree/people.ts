import type { MessageKey } from "../../messages/keys.ts";
import { message } from "../../messages/message.ts";
import { Refusal } from "../../messages/refusal.ts";
import type { KnownPlayer } from "../../people/people-store.ts";
import type { RealmState } from "../../realm/realm-state.ts";
import type { Right } from "../../roles/right.ts";
import type { Call } from "../call.ts";
import type { Command, Reply } from "../command.ts";
import { playerParameter } from "../parameters.ts";
import { askToConfirm } from "./confirm.ts";

interface PlayerAct {
  readonly name: string;
  readonly help: MessageKey;
  readonly right: Right;
  readonly isForwardable?: boolean;
  /** Whom to offer. Those whom the sender does not outrank are left out afterwards. */
  readonly candidates: (call: Call, realm: RealmState) => readonly KnownPlayer[];
  readonly run: (call: Call, realm: RealmState, target: KnownPlayer) => Reply;
}

export const PEOPLE: readonly Command[] = [
  onPlayer({
    name: "promote",
    help: "help.promote",
    right: "promote",
    candidates: (call, realm) => [
      ...(call.actor.mayActOn(realm, "operator") ? known(realm, realm.roster.playersWith("member")) : []),
      ...present(call, realm).filter(({ id }) => !realm.includes(id)),
    ],
    run: ({ services, actor }, realm, target) => services.membership.promote(actor, realm, target),
  }),
  onPlayer({
    name: "demote",
    help: "help.demote",
    right: "promote",
    candidates: members,
    run: ({ services, actor }, realm, target) => services.membership.demote(actor, realm, target),
  }),
  onPlayer({
    name: "remove",
    help: "help.remove",
    right: "promote",
    candidates: (_call, realm) => known(realm, [...realm.memberIds, ...realm.invitedIds]),
    run: ({ services, actor }, realm, target) =>
      realm.invitationOf(target.id) === undefined
        ? services.membership.remove(actor, realm, target)
        : services.invitations.withdraw(actor, realm, target),
  }),
  onPlayer({
    name: "kick",
    help: "help.kick",
    right: "ban",
    candidates: present,
    isForwardable: true,
    run: async ({ services, actor }, realm, target) => {
      actor.require(realm, "ban");
      const host = realm.placement?.host;
      // Only the host knows who is inside.
      if (host !== undefined && !services.network.isHere(host)) throw services.network.elsewhere(host);
      return services.membership.kick(actor, realm, target);
    },
  }),
  onPlayer({
    name: "ban",
    help: "help.ban",
    right: "ban",
    candidates: (call, realm) => [
      ...call.sender.visiblePlayers().filter(({ id }) => realm.roster.roleOf(id) === "visitor"),
      ...members(call, realm),
    ],
    run: ({ services, actor }, realm, target) => services.membership.ban(actor, realm, target),
  }),
  onPlayer({
    name: "unban",
    help: "help.unban",
    right: "ban",
    candidates: (_call, realm) => known(realm, realm.roster.playersWith("banned")),
    run: ({ services, actor }, realm, target) => services.membership.unban(actor, realm, target),
  }),
  onPlayer({ name: "transfer", help: "help.transfer", right: "control", candidates: members, run: transfer }),
];

function onPlayer({ name, help, right, isForwardable, candidates, run }: PlayerAct): Command {
  const player = playerParameter((call, realm) =>
    candidates(call, realm).filter(({ id }) => call.actor.mayActOn(realm, realm.roster.roleOf(id))),
  );
  return {
    name,
    help,
    scope: "realm",
    right,
    required: [player],
    isForwardable,
    run: async (call, realm) => {
      const target = await call.read(player);
      // Staff may act on themselves in a realm that is not theirs, to lift a ban say.
      const isStaff = call.services.authority.bypass.isOn(target.id) && target.id !== realm.roster.ownerId;
      if (target.id === call.sender.playerId && !isStaff) throw new Refusal(message("people.yourself"));
      return run(call, realm, target);
    },
  };
}

async function transfer(call: Call, realm: RealmState, heir: KnownPlayer): Reply {
  const { cache, ownership } = call.services;
  const { id, ownerName, title } = realm;
  await ownership.transfers.check(call.actor, realm, heir);
  return askToConfirm(call, message("transfer.question", { realm: title, owner: ownerName, player: heir.name }), () =>
    cache.use(id, (current) => ownership.transfers.transfer(call.actor, current, heir)),
  );
}

function members(_call: Call, realm: RealmState): KnownPlayer[] {
  return known(realm, realm.memberIds);
}

function present({ sender, services }: Call, realm: RealmState): KnownPlayer[] {
  return sender.visiblePlayers().filter(({ id }) => services.ports.players.currentRealmId(id) === realm.id);
}

function known(realm: RealmState, playerIds: readonly string[]): KnownPlayer[] {
  return playerIds.map((id) => ({ id, name: realm.nameOf(id) }));
}
