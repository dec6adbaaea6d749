import { oneOf } from "../../config/value-types.ts";
import { button, lines, listOf, message } from "../../messages/message.ts";
import { Refusal } from "../../messages/refusal.ts";
import { requireAccess, unmet } from "../../people/requirement.ts";
import { usualRealm } from "../../realm/own-realms.ts";
import { type RealmState, titleOf } from "../../realm/realm-state.ts";
import { dayValues } from "../../social/VisitStatistic.ts";
import { cursorAt, standingValues } from "../../social/directory.ts";
import { TOP_ORDERS } from "../../social/top-lists.ts";
import { type Call, WrongArgument } from "../call.ts";
import type { Command, Parameter, Reply } from "../command.ts";
import { placeParameter, valueParameter } from "../parameters.ts";

const SHOWN_RANKS = 10;
const SHOWN_DAYS = 7;
const SHOWN_VISITORS = 10;

const SEARCH: Parameter<string> = {
  label: "argument.name",
  form: "rest",
  read: async (typed) => typed,
  offer: () => [],
};
const ORDER = valueParameter("argument.order", oneOf(TOP_ORDERS));
const OTHERS_REALM = placeParameter(
  ({ actor }, realm) => actor.mayEnter(realm) && !realm.includes(actor.playerId ?? ""),
);
const JOINED_REALM = placeParameter(({ actor }, realm) => unmet(actor, realm, "member") === undefined);

export const SOCIAL_COMMANDS: readonly Command[] = [
  { name: "browse", help: "help.browse", scope: "player", optional: [SEARCH], run: browse },
  { name: "flower", help: "help.flower", scope: "player", optional: [OTHERS_REALM], run: flower },
  { name: "gift", help: "help.gift", scope: "player", optional: [OTHERS_REALM], run: gift },
  { name: "inbox", help: "help.inbox", scope: "player", optional: [JOINED_REALM], run: inbox },
  { name: "top", help: "help.top", scope: "anyone", optional: [ORDER], run: top },
  { name: "stats", help: "help.stats", scope: "anyone", optional: [JOINED_REALM], run: stats },
];

async function browse(call: Call): Reply {
  return call.services.menus.open(call.sender, "browser", undefined, await call.readOptional(SEARCH));
}

async function flower(call: Call, playerId: string): Reply {
  const { cache, social } = call.services;
  return cache.use((await recipient(call)).id, (realm) => social.flowers.give(call.actor, playerId, realm));
}

async function gift(call: Call, playerId: string): Reply {
  const realm = await recipient(call);
  if (realm.includes(playerId)) throw new Refusal(message("gift.own"));
  return call.services.menus.open(call.sender, "gift", realm.id, undefined);
}

async function inbox(call: Call): Reply {
  return call.services.menus.open(call.sender, "inbox", (await joinedRealm(call)).id, undefined);
}

async function top(call: Call): Reply {
  const order = (await call.readOptional(ORDER)) ?? "popular";
  const listings = await call.services.social.topLists.read(order, SHOWN_RANKS);
  if (listings.length === 0) return message("top.empty");
  const entries = listings.map((listing, index) =>
    message("top.entry", {
      rank: `${index + 1}`,
      realm: titleOf(listing.realm, listing.ownerName),
      count: `${cursorAt(listing, order).value}`,
      visit: button("button.visit", `visit ${listing.realm.id}`),
    }),
  );
  return lines([message(`top.${order}`), ...entries]);
}

async function stats(call: Call): Reply {
  const realm = await joinedRealm(call);
  requireAccess(call.actor, realm, "member");
  const { days, visitors } = await call.services.social.visits.historyOf(realm.id, SHOWN_DAYS, SHOWN_VISITORS);
  return lines([
    message("stats.totals", { ...standingValues(realm.standing), realm: realm.title }),
    message("stats.recent", { players: listOf(visitors.map(({ name }) => name)) }),
    ...days.filter(({ visits, flowers }) => visits + flowers > 0).map((day) => message("stats.day", dayValues(day))),
  ]);
}

async function recipient(call: Call): Promise<RealmState> {
  const realm = (await call.readOptional(OTHERS_REALM)) ?? call.here;
  if (realm === undefined) throw new WrongArgument(message("command.no-recipient"), call.command);
  return realm;
}

async function joinedRealm(call: Call): Promise<RealmState> {
  const realm = (await call.readOptional(JOINED_REALM)) ?? (await usualRealm(call.services, call.self.id));
  if (realm === undefined) throw new Refusal(message("travel.no-realm"));
  return realm;
}
