import { button, lines, message } from "../../messages/message.ts";
import { Refusal } from "../../messages/refusal.ts";
import { timeSpan } from "../../messages/time-span.ts";
import { titleOf } from "../../realm/realm-state.ts";
import { isId, type Realm } from "../../realm/realm.ts";
import { plain } from "../../spelling.ts";
import { sizeText } from "../../templates/byte-size.ts";
import { IDLE_TIME } from "../../upkeep/settings.ts";
import type { Call } from "../call.ts";
import type { Command, Parameter, Reply } from "../command.ts";
import { realmParameter, valueParameter } from "../parameters.ts";
import { askToConfirm } from "./confirm.ts";

const PREVIEWED_IN_CHAT = 10;
const REALM = realmParameter(() => true);
/** An id also names a realm that is in the bin, or that the database has lost. */
const REALM_ID: Parameter<string> = {
  ...REALM,
  read: async (typed, call) => (isId(plain(typed)) ? plain(typed) : (await REALM.read(typed, call)).id),
};
const BACKUP: Parameter<string> = {
  label: "argument.backup",
  form: "word",
  read: async (typed) => typed,
  offer: () => [],
};
const IDLE_FOR: Parameter<number> = {
  ...valueParameter("argument.time", IDLE_TIME, ["30d", "90d", "365d"]),
  form: "rest",
};

export const UPKEEP_COMMANDS: readonly Command[] = [
  {
    name: "admin backup",
    help: "help.admin-backup",
    scope: "anyone",
    optional: [REALM],
    isForwardable: true,
    run: backUp,
  },
  {
    name: "admin backups",
    help: "help.admin-backups",
    scope: "anyone",
    required: [REALM_ID],
    isForwardable: true,
    run: list,
  },
  {
    name: "admin rollback",
    help: "help.admin-rollback",
    scope: "anyone",
    required: [REALM_ID, BACKUP],
    isForwardable: true,
    run: rollBack,
  },
  { name: "admin purge", help: "help.admin-purge", scope: "anyone", optional: [IDLE_FOR], run: previewPurge },
];

async function backUp(call: Call): Reply {
  const { cache, upkeep } = call.services;
  const realm = await call.readOptional(REALM);
  if (realm !== undefined) return cache.use(realm.id, (current) => upkeep.backups.backUpNow(current));
  return askToConfirm(call, message("backup.all-question"), () => upkeep.backups.requestAll());
}

async function list(call: Call): Reply {
  const realmId = await call.read(REALM_ID);
  await call.services.network.requireHost(realmId);
  const backups = await call.services.upkeep.backups.of(realmId);
  if (backups.length === 0) return message("backup.none");
  const entries = backups.slice(0, 50).map(({ name, bytes, madeAt }) => {
    const restore = button("button.restore", `admin rollback ${realmId} ${name}`);
    return message("backup.entry", { name, size: sizeText(bytes), time: timeSpan(Date.now() - madeAt), restore });
  });
  return lines([message("backup.title"), ...entries]);
}

async function rollBack(call: Call): Reply {
  return call.services.upkeep.backups.restore(await call.read(REALM_ID), await call.read(BACKUP), call.sender.name);
}

async function previewPurge(call: Call): Reply {
  const { configuration, ownership, upkeep } = call.services;
  const idleFor = (await call.readOptional(IDLE_FOR)) ?? configuration.settings.upkeep.purge.idleAfter;
  if (idleFor === 0) throw new Refusal(message("purge.needs-time"));
  const since = Date.now() - idleFor;
  const realms = await upkeep.purge.idleSince(since);
  const values = { count: `${realms.length}`, time: timeSpan(idleFor) };
  if (realms.length === 0) return message("purge.nothing", values);

  const shown = realms.slice(0, call.sender.playerId === undefined ? 50 * PREVIEWED_IN_CHAT : PREVIEWED_IN_CHAT);
  const entries = await Promise.all(shown.map((realm) => previewOf(call, realm)));
  if (shown.length < realms.length) entries.push(message("purge.more", { count: `${realms.length - shown.length}` }));
  const question = message("purge.question", { ...values, kept: timeSpan(ownership.bin.keepFor) });
  const purge = async (): Reply => {
    const purged = await upkeep.purge.run(realms, since, call.sender.name);
    return message("purge.done", { purged: `${purged}`, count: values.count });
  };
  return lines([...entries, askToConfirm(call, question, purge)]);
}

async function previewOf({ services }: Call, realm: Realm): Reply {
  const owner = await services.ports.people.findPlayer(realm.ownerId);
  return message("purge.entry", {
    realm: titleOf(realm, owner?.name ?? realm.ownerId),
    level: `${realm.level}`,
    time: timeSpan(Date.now() - realm.lastActiveAt),
  });
}
