import type { MessageKey } from "../../messages/keys.ts";
import { type Message, message } from "../../messages/message.ts";
import { timeSpan } from "../../messages/time-span.ts";
import type { ResetOffer } from "../../ownership/resets.ts";
import { isFree } from "../../payments/price.ts";
import type { RealmState } from "../../realm/realm-state.ts";
import type { Call } from "../call.ts";
import type { Command, Parameter, Reply } from "../command.ts";
import { askToConfirm } from "./confirm.ts";
import { PRESET } from "./going-places.ts";

const NAME = textParameter("argument.name");
const DESCRIPTION = textParameter("argument.text");
const ITEM: Parameter<string> = {
  label: "argument.item",
  form: "rest",
  read: async (typed) => typed,
  offer: ({ services }) => services.ports.ownership.items.names().map((name) => name.toLowerCase()),
};

export const OWNERSHIP_COMMANDS: readonly Command[] = [
  {
    name: "rename",
    help: "help.rename",
    scope: "realm",
    right: "control",
    required: [NAME],
    run: async (call, realm) => call.services.ownership.profiles.rename(call.actor, realm, await call.read(NAME)),
  },
  {
    name: "describe",
    help: "help.describe",
    scope: "realm",
    right: "control",
    required: [DESCRIPTION],
    run: async (call, realm) =>
      call.services.ownership.profiles.describe(call.actor, realm, await call.read(DESCRIPTION)),
  },
  {
    name: "icon",
    help: "help.icon",
    scope: "realm",
    right: "control",
    optional: [ITEM],
    run: async (call, realm) =>
      call.services.ownership.profiles.setIcon(call.actor, realm, await call.readOptional(ITEM)),
  },
  {
    name: "setspawn",
    help: "help.setspawn",
    scope: "realm",
    right: "control",
    run: ({ services, actor }, realm) => services.ownership.profiles.setArrival(actor, realm),
  },
  {
    name: "reset",
    help: "help.reset",
    scope: "realm",
    right: "control",
    optional: [PRESET],
    isForwardable: true,
    run: askToReset,
  },
  { name: "delete", help: "help.delete", scope: "realm", right: "control", isForwardable: true, run: askToDelete },
];

function textParameter(label: MessageKey): Parameter<string> {
  return { label, form: "text", read: async (typed) => typed, offer: () => [] };
}

async function askToReset(call: Call, realm: RealmState): Reply {
  const { ownership, payments } = call.services;
  const offer = await ownership.resets.offer(call.actor, realm, await call.readOptional(PRESET));
  const time = timeSpan(ownership.bin.keepFor);
  const question = message("reset.question", { realm: realm.title, preset: offer.preset.name, time });
  const priced = isFree(offer.price)
    ? question
    : message("reset.price", { question, price: payments.describe(offer.price) });
  return askToConfirm(call, priced, () => reset(call, realm.id, offer));
}

/** Whoever had to leave the old world for their own reset is taken to the new one. */
async function reset(call: Call, realmId: string, offer: ResetOffer): Reply {
  const { ownership, travel } = call.services;
  const { playerId } = call.sender;
  const wasInside = call.here?.id === realmId;
  const done = await ownership.resets.reset(call.actor, realmId, offer);
  if (!wasInside || playerId === undefined) return done;
  call.sender.tell(done);
  return travel.enter(playerId, realmId, call.actor.act);
}

async function askToDelete(call: Call, realm: RealmState): Reply {
  const { cache, ownership } = call.services;
  await ownership.bin.check(call.actor, realm);
  return askToConfirm(call, deleteQuestion(call, realm), () =>
    cache.use(realm.id, (current) => ownership.bin.delete(call.actor, current)),
  );
}

export function deleteQuestion({ services }: Call, realm: RealmState): Message {
  return message("delete.question", { realm: realm.title, time: timeSpan(services.ownership.bin.keepFor) });
}
