import { button, message, type Message } from "../../messages/message.ts";
import { Refusal } from "../../messages/refusal.ts";
import { invitationsTo } from "../../people/invitations.ts";
import { describeRealm } from "../../realm/description.ts";
import { ownFirst } from "../../realm/own-realms.ts";
import type { RealmState } from "../../realm/realm-state.ts";
import type { Call } from "../call.ts";
import type { Command, Parameter, Reply } from "../command.ts";
import { pageOf } from "../pages.ts";
import { PAGE, placeParameter } from "../parameters.ts";
import { addressOf, ownRealmsCalled, wordFor } from "../realm-names.ts";

export const PRESET: Parameter<string> = {
  label: "argument.preset",
  // A template's name may have spaces.
  form: "rest",
  read: async (typed) => typed,
  offer: ({ services, sender: { playerId } }) => (playerId === undefined ? [] : services.presets.offeredTo(playerId)),
};
const JOINED_REALM = placeParameter(
  ({ sender: { playerId } }, realm) => playerId !== undefined && realm.includes(playerId),
);
/** Here the name or number of one's own realm comes before a player of that name. */
const HOME: Parameter<RealmState> = {
  ...JOINED_REALM,
  read: async (typed, call) => (await ownRealmsCalled(call, typed)).at(0) ?? JOINED_REALM.read(typed, call),
  offer: (call, realms) => {
    const own = call.services.cache.all().filter(({ roster }) => roster.ownerId === call.sender.playerId);
    return [...(own.length > 1 ? own.map(wordFor) : []), ...JOINED_REALM.offer(call, realms)];
  },
};
const OPEN_REALM = placeParameter(({ actor }, realm) => actor.mayEnter(realm));
const HOST: Parameter<RealmState> = {
  ...OPEN_REALM,
  label: "argument.player-or-realm",
  // Their realms are in another server's memory.
  offer: (call, realms) => [
    ...OPEN_REALM.offer(call, realms),
    ...call.services.network.peers.listedElsewhere().map(({ name }) => name),
  ],
};

export const GOING_PLACES: readonly Command[] = [
  { name: "create", help: "help.create", scope: "player", optional: [PRESET], isForwardable: true, run: create },
  { name: "home", help: "help.home", scope: "player", optional: [HOME], run: home },
  { name: "visit", help: "help.visit", scope: "player", required: [HOST], run: visit },
  { name: "leave", help: "help.leave", scope: "player", run: leave },
  { name: "list", help: "help.list", scope: "player", optional: [PAGE], run: list },
  { name: "info", help: "help.info", scope: "anyone", optional: [OPEN_REALM], run: info },
];

async function create(call: Call, playerId: string): Reply {
  const { generator, network } = call.services;
  const presetName = await call.readOptional(PRESET);
  if (network.isOn && !call.isForwarded) {
    generator.refuseWhileCreating(playerId);
    const { name } = await generator.allowedPreset(playerId, presetName);
    const departure = await network.errands.sendToCreate(playerId, `create ${name}`);
    if (departure !== undefined) return departure;
  }
  const { id } = await generator.create(playerId, presetName);
  call.sender.tell(message("create.done"));
  return call.services.travel.enter(playerId, id, call.actor.act);
}

async function home(call: Call, playerId: string): Reply {
  const { generator, travel } = call.services;
  const realm = (await call.readOptional(HOME)) ?? (await realmsOf(call, playerId)).at(0);
  if (realm === undefined) {
    generator.refuseWhileCreating(playerId);
    throw new Refusal(message("travel.no-realm"));
  }
  return travel.enter(playerId, realm.id, call.actor.act);
}

async function visit(call: Call, playerId: string): Reply {
  return call.services.travel.enter(playerId, (await call.read(HOST)).id, call.actor.act);
}

async function leave({ services }: Call, playerId: string): Reply {
  return services.travel.leave(playerId);
}

async function list(call: Call, playerId: string): Reply {
  const page = (await call.readOptional(PAGE)) ?? 1;
  const realms = await call.services.cache.concerning(playerId);
  const entries = ownFirst(realms, playerId).map((realm): Message => {
    const role = message(`role.${realm.roster.roleOf(playerId)}`);
    const visit = button("button.visit", `visit ${realm.id}`);
    return message("list.entry", { realm: realm.title, address: addressOf(realm), role, visit });
  });
  entries.push(...invitationsTo(playerId, realms));
  if (entries.length === 0) throw new Refusal(message("travel.no-realm"));
  return pageOf(call, message("list.title"), entries, page);
}

async function info(call: Call): Reply {
  const realm = (await call.readOptional(OPEN_REALM)) ?? call.here ?? (await realmsOf(call, call.self.id)).at(0);
  if (realm === undefined) throw new Refusal(message("travel.no-realm"));
  return describeRealm(call.services, call.actor, realm);
}

async function realmsOf({ services }: Call, playerId: string): Promise<RealmState[]> {
  return ownFirst(await services.cache.concerning(playerId), playerId);
}
