import { describeStatus } from "../../health/status.ts";
import { message } from "../../messages/message.ts";
import { isId } from "../../realm/realm.ts";
import { plain } from "../../spelling.ts";
import type { Call } from "../call.ts";
import type { Command, Parameter, Reply } from "../command.ts";
import { pageOf } from "../pages.ts";
import { ANY_PLAYER, PAGE } from "../parameters.ts";
import { parseAddress } from "../realm-names.ts";
import { namedRealm } from "../target-realm.ts";

const LONGEST_HISTORY = 200;

/** A player, or the id of a realm, which may be gone. */
const SUBJECT: Parameter<string> = {
  label: "argument.player-or-realm",
  form: "word",
  read: async (typed, call) => {
    if (isId(plain(typed))) return plain(typed);
    return parseAddress(typed).which === undefined
      ? (await call.findPlayer(typed)).id
      : (await namedRealm(call, typed)).id;
  },
  offer: ANY_PLAYER.offer,
};

export const HEALTH_COMMANDS: readonly Command[] = [
  {
    name: "admin status",
    help: "help.admin-status",
    scope: "anyone",
    worksWithoutDatabase: true,
    run: ({ services }) => describeStatus(services),
  },
  { name: "admin doctor", help: "help.admin-doctor", scope: "anyone", worksWithoutDatabase: true, run: examine },
  {
    name: "admin history",
    help: "help.admin-history",
    scope: "anyone",
    required: [SUBJECT],
    optional: [PAGE],
    run: history,
  },
];

function examine({ services, sender }: Call): Reply {
  sender.tell(message("doctor.started"));
  return services.doctor.examine();
}

async function history(call: Call): Reply {
  const id = await call.read(SUBJECT);
  const happenings = await call.services.ports.history.concerning(id, LONGEST_HISTORY);
  if (happenings.length === 0) return message("history.empty");
  const entries = happenings.map(({ at, act, realmId, owner, doer, target, role }) => {
    const values = {
      doer: doer.name,
      owner: owner.name,
      player: target?.name ?? "",
      role: message(`role.${role ?? "visitor"}`),
    };
    const time = new Date(at).toISOString().slice(0, 19).replace("T", " ");
    return message("history.entry", { time, text: message(`history.${act}`, values), id: realmId });
  });
  return pageOf(call, message("history.title"), entries, (await call.readOptional(PAGE)) ?? 1, id);
}
