import { clickable, lines, listOf, type Message, message } from "../../messages/message.ts";
import type { RealmState } from "../../realm/realm-state.ts";
import { GROUPS, SETTING, type Setting } from "../../rules/catalogue.ts";
import type { LimitUse } from "../../rules/limits/limits.ts";
import type { SettingState } from "../../rules/realm-settings.ts";
import { plain } from "../../spelling.ts";
import type { Call } from "../call.ts";
import type { Command, Parameter } from "../command.ts";
import { valueParameter } from "../parameters.ts";

const DEFAULT = "default";

const NAME: Parameter<Setting> = {
  ...valueParameter("argument.setting", SETTING),
  offer: ({ services }, realms) =>
    realms
      .flatMap((realm) => services.rules.settings.list(realm))
      .filter(({ isLocked }) => !isLocked)
      .map(({ setting }) => setting.name),
};

const VALUE: Parameter<string | undefined> = {
  label: "argument.value",
  form: "rest",
  read: async (typed, call) => {
    const { type } = await call.read(NAME);
    return plain(typed) === DEFAULT ? undefined : valueParameter("argument.value", type).read(typed, call);
  },
  offer: ({ services, values }) => {
    const setting = SETTING.parse(values[0]);
    return setting === undefined ? [] : [...services.rules.settings.choicesOf(setting), DEFAULT];
  },
};

export const RULES_COMMANDS: readonly Command[] = [
  {
    name: "set",
    help: "help.set",
    scope: "realm",
    right: "control",
    required: [NAME, VALUE],
    run: async (call, realm) =>
      call.services.rules.settings.set(call.actor, realm, await call.read(NAME), await call.read(VALUE)),
  },
  { name: "settings", help: "help.settings", scope: "realm", right: "interact", run: listSettings },
  { name: "limits", help: "help.limits", scope: "realm", right: "interact", run: listLimits },
];

async function listSettings({ services, actor }: Call, realm: RealmState): Promise<Message> {
  actor.requireEntry(realm);
  const states = services.rules.settings.list(realm);
  const entryOf = ({ setting, value, isLocked }: SettingState): Message => {
    const values = { setting: setting.name, value, description: message(setting.description) };
    if (isLocked) return message("settings.locked-entry", values);
    const entry = message("settings.entry", values);
    return actor.may(realm, "control") ? clickable(entry, "suggest", `set ${setting.name} `) : entry;
  };
  const groups = GROUPS.flatMap((group) => {
    const entries = states.filter(({ setting }) => setting.group === group).map(entryOf);
    return entries.length === 0 ? [] : [message(`settings.${group}`, { settings: listOf(entries) })];
  });
  return lines([message("settings.title", { realm: realm.title }), ...groups]);
}

async function listLimits({ services, actor }: Call, realm: RealmState): Promise<Message> {
  actor.requireEntry(realm);
  const uses = services.rules.limits.useIn(realm).filter(({ limit }) => limit !== Infinity);
  if (uses.length === 0) return message("limit.none", { realm: realm.title });
  const entryOf = ({ name, count, limit, nextLimit }: LimitUse): Message => {
    const higher = nextLimit === Infinity ? message("limit.lifted") : message("limit.next", { limit: `${nextLimit}` });
    const values = { name, limit: `${limit}`, next: nextLimit > limit ? higher : "" };
    return count === undefined
      ? message("limit.uncounted", values)
      : message("limit.entry", { ...values, count: `${count}` });
  };
  return lines([message("limit.title", { realm: realm.title, level: `${realm.level}` }), ...uses.map(entryOf)]);
}
