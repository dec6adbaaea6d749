import { button, lines, type Message, message } from "../../messages/message.ts";
import { Refusal } from "../../messages/refusal.ts";
import { timeSpan } from "../../messages/time-span.ts";
import type { BinEntry } from "../../ownership/bin-store.ts";
import { titleOf } from "../../realm/realm-state.ts";
import { isId } from "../../realm/realm.ts";
import { plain } from "../../spelling.ts";
import type { Call } from "../call.ts";
import type { Command, Parameter, Reply } from "../command.ts";
import { pageOf } from "../pages.ts";
import { ANY_PLAYER, PAGE, realmParameter } from "../parameters.ts";
import { answersTo, parseAddress } from "../realm-names.ts";
import { askToConfirm } from "./confirm.ts";
import { deleteQuestion } from "./ownership.ts";

const LONGEST_LIST = 50;
const REALM = realmParameter(() => true);
const BINNED: Parameter<string> = {
  label: "argument.owner-or-id",
  form: "rest",
  read: async (typed) => typed,
  offer: ANY_PLAYER.offer,
};
const FILTER: Parameter<string> = { ...BINNED, label: "argument.page-or-owner" };

export const BIN_COMMANDS: readonly Command[] = [
  {
    name: "admin delete",
    help: "help.admin-delete",
    scope: "anyone",
    required: [REALM],
    isForwardable: true,
    run: askToDelete,
  },
  { name: "admin bin", help: "help.admin-bin", scope: "anyone", optional: [FILTER], run: list },
  {
    name: "admin restore",
    help: "help.admin-restore",
    scope: "anyone",
    required: [BINNED],
    isForwardable: true,
    run: restore,
  },
];

async function askToDelete(call: Call): Reply {
  const { cache, network, ownership } = call.services;
  const realm = await call.read(REALM);
  await network.requireHost(realm.id);
  return askToConfirm(call, deleteQuestion(call, realm), () =>
    cache.use(realm.id, (current) => ownership.bin.put(current, call.sender.name, call.sender.playerId)),
  );
}

async function list(call: Call): Reply {
  const typed = (await call.readOptional(FILTER)) ?? "1";
  // A player's name has at least three characters.
  if (!/^\d{1,2}$/.test(plain(typed))) {
    const entries = await entriesNamed(call, typed);
    if (entries.length === 0) throw new Refusal(message("restore.nothing", { name: typed }));
    return lines([message("bin.title"), ...(await linesOf(call, entries.slice(0, LONGEST_LIST)))]);
  }
  const entries = await call.services.ports.ownership.store.entriesBinnedBy(Number.MAX_SAFE_INTEGER);
  if (entries.length === 0) return message("bin.empty");
  return pageOf(call, message("bin.title"), await linesOf(call, entries), await PAGE.read(typed, call));
}

/** It takes the newest that fits and asks nothing, since a restore can itself be undone. */
async function restore(call: Call): Reply {
  const { restorer } = call.services.ownership;
  const typed = await call.read(BINNED);
  const entry = (await entriesNamed(call, typed)).at(0);
  if (entry !== undefined) return restorer.fromBin(entry, call.sender.name);
  if (isId(plain(typed))) return restorer.fromFolder(plain(typed), call.sender.name);
  throw new Refusal(message("restore.nothing", { name: typed }));
}

async function entriesNamed(call: Call, typed: string): Promise<BinEntry[]> {
  const { store } = call.services.ports.ownership;
  if (isId(plain(typed))) return store.entriesOf(plain(typed));
  const { owner, which } = parseAddress(typed);
  const entries = await store.entriesOf((await call.findPlayer(owner)).id);
  return entries.filter(({ realm }) => which === undefined || answersTo(realm, which));
}

async function linesOf({ services }: Call, entries: readonly BinEntry[]): Promise<Message[]> {
  const ownerIds = [...new Set(entries.map(({ realm }) => realm.ownerId))];
  const owners = await Promise.all(ownerIds.map((id) => services.ports.people.findPlayer(id)));
  const names = new Map<string, string>();
  for (const owner of owners) if (owner !== undefined) names.set(owner.id, owner.name);
  return entries.map(({ id, reason, binnedAt, realm }) =>
    message("bin.entry", {
      realm: titleOf(realm, names.get(realm.ownerId) ?? realm.ownerId),
      reason: message(`bin.${reason}`),
      time: timeSpan(Date.now() - binnedAt),
      left: timeSpan(binnedAt + services.ownership.bin.keepFor - Date.now()),
      id,
      restore: button("button.restore", `admin restore ${id}`),
    }),
  );
}
