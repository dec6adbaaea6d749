import { message } from "../../messages/message.ts";
import type { SettingState } from "../../rules/realm-settings.ts";
import type { Services } from "../../services.ts";
import { CharmGUIBase } from "../CharmGUIBase.ts";
import type { Entry } from "../entry.ts";
import { labelOf } from "../labels.ts";

export class RealmGUISettings extends CharmGUIBase {
  override list(): readonly Entry[] {
    return this.services.rules.settings.list(this.realm!).map((state) => entryOf(this.services, state));
  }
}

function entryOf(services: Services, { setting, value, isLocked }: SettingState): Entry {
  const { words } = setting.type;
  const at = words.indexOf(value);
  const next = words[(at + 1) % words.length];
  const previous = words[(Math.max(at, 0) + words.length - 1) % words.length];
  return {
    item: setting.icon,
    words: { setting: setting.name, next, previous },
    values: {
      setting: labelOf(services, setting.name),
      description: message(setting.description),
      value: labelOf(services, value),
      next: labelOf(services, next),
    },
    conditions: { on: value === "on" },
    lock: isLocked ? message("lock.server") : undefined,
  };
}
