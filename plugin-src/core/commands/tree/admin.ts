import { FLAG } from "../../config/value-types.ts";
import { findingMessage } from "../../config/yaml-file.ts";
import { lines, type Message, message } from "../../messages/message.ts";
import { denialMessage } from "../../messages/refusal.ts";
import { timeSpan } from "../../messages/time-span.ts";
import type { Denial } from "../../roles/denial.ts";
import type { Services } from "../../services.ts";
import type { Call } from "../call.ts";
import type { Command, Reply } from "../command.ts";
import { ANY_PLAYER, valueParameter } from "../parameters.ts";

const SWITCH = valueParameter("argument.switch", FLAG, ["on", "off"]);
const FINDINGS_IN_CHAT = 10;

export const ADMIN: readonly Command[] = [
  { name: "admin reload", help: "help.admin-reload", scope: "anyone", worksWithoutDatabase: true, run: reload },
  { name: "admin why", help: "help.admin-why", scope: "anyone", optional: [ANY_PLAYER], run: why },
  {
    name: "admin bypass",
    help: "help.admin-bypass",
    scope: "player",
    optional: [SWITCH],
    worksWithoutDatabase: true,
    run: bypass,
  },
];

async function reload({ services, sender }: Call): Reply {
  const storageBefore = storageOf(services);
  const { isApplied, findings } = await services.configuration.reload(await services.presets.currentNames());
  const done = storageOf(services) === storageBefore ? "reload.done" : "reload.done-but-storage";
  const verdict = message(isApplied ? done : "reload.refused");
  const report = findings.map(findingMessage);
  if (sender.playerId === undefined) return lines([...report, verdict]);

  for (const finding of report) services.ports.log.warn(finding);
  const hidden = report.length - FINDINGS_IN_CHAT;
  const more = hidden > 0 ? [message("reload.more", { count: `${hidden}` })] : [];
  return lines([...report.slice(0, FINDINGS_IN_CHAT), ...more, verdict]);
}

function storageOf({ configuration: { settings } }: Services): string {
  return JSON.stringify([settings.database, settings.network.serverName]);
}

async function why(call: Call): Reply {
  const player = (await call.readOptional(ANY_PLAYER)) ?? call.self;
  const denial = call.services.authority.denials.lastOf(player.id);
  const refusal = call.context.memory.permissionRefusals.get(player.id);
  const title = (act: string, at: number): Message =>
    message("why.title", { player: player.name, act, time: timeSpan(Date.now() - at) });
  if (refusal !== undefined && refusal.at >= (denial?.at ?? 0)) {
    return lines([title(refusal.act, refusal.at), message("why.permission", { permission: refusal.permission })]);
  }
  if (denial === undefined) return message("why.nothing", { player: player.name });

  const owner = (await call.services.cache.find(denial.realmId))?.ownerName ?? denial.realmId;
  const place = message("why.place", { owner, role: message(`role.${denial.role}`) });
  return lines([title(denial.act, denial.at), place, causeOf(denial, owner)]);
}

function causeOf(denial: Denial, owner: string): Message {
  const { reason, role, right } = denial;
  const values = { role, right: right ?? "", owner };
  if (reason === "lacksRight") return message("why.lacks-right", values);
  if (reason === "rightWithdrawn") return message("why.right-withdrawn", values);
  return message("why.told", { refusal: denialMessage(denial) });
}

async function bypass(call: Call, playerId: string): Reply {
  const { authority, staff } = call.services;
  const isOn = (await call.readOptional(SWITCH)) ?? !authority.bypass.isOn(playerId);
  return staff.switchBypass(call.self, isOn);
}
