import { wholeNumber } from "../../config/value-types.ts";
import { lines, message } from "../../messages/message.ts";
import { isFree } from "../../payments/price.ts";
import type { RealmState } from "../../realm/realm-state.ts";
import type { Call } from "../call.ts";
import type { Command, Parameter, Reply } from "../command.ts";
import { realmParameter, valueParameter } from "../parameters.ts";
import { askToConfirm } from "./confirm.ts";

const REALM = realmParameter(() => true);
const LEVEL: Parameter<number> = {
  ...valueParameter("argument.level", wholeNumber(1, 9999)),
  offer: ({ services }) => Array.from({ length: services.border.highestLevel }, (_, index) => `${index + 1}`),
};

export const BORDER_COMMANDS: readonly Command[] = [
  { name: "upgrade", help: "help.upgrade", scope: "realm", right: "control", run: upgrade },
  sightCommand("show"),
  sightCommand("hide"),
];

export const SET_LEVEL: Command = {
  name: "admin setlevel",
  help: "help.admin-setlevel",
  scope: "anyone",
  required: [REALM, LEVEL],
  run: setLevel,
};

async function upgrade(call: Call, realm: RealmState): Reply {
  const { actor, services } = call;
  const { border, cache, payments } = services;
  actor.require(realm, "control");
  const current = { owner: realm.ownerName, level: `${realm.level}`, size: `${border.sizeOf(realm)}` };
  const offer = border.upgrades.offerFor(realm);
  if (offer === undefined) return message("upgrade.highest", current);

  const next = { level: `${offer.level}`, size: `${offer.size}`, price: payments.describe(offer.price) };
  const terms = [message("upgrade.current", current), message("upgrade.next", next)];
  if (actor.playerId === undefined) return lines([...terms, message("upgrade.console")]);
  const shortfall = payments.till.shortfall(actor.playerId, offer.price);
  if (!isFree(shortfall)) return lines([...terms, payments.till.describeShortfall(shortfall)]);
  const buy = (): Reply => cache.use(realm.id, (state) => border.upgrades.buy(actor, state, offer));
  return askToConfirm(call, lines([...terms, message("upgrade.question")]), buy);
}

function sightCommand(word: "show" | "hide"): Command {
  return {
    name: `border ${word}`,
    help: word === "show" ? "help.border-show" : "help.border-hide",
    scope: "player",
    run: ({ services }, playerId) => services.border.viewers.setHidden(playerId, word === "hide"),
  };
}

async function setLevel(call: Call): Reply {
  const { border, cache } = call.services;
  const { id } = await call.read(REALM);
  const level = await call.read(LEVEL);
  return cache.use(id, (realm) => border.upgrades.setLevel(realm, level));
}
