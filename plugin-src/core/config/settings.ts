import { matchingTags } from "../messages/languages.ts";
import { listOf, message } from "../messages/message.ts";
import { DAY, HOUR, SECOND } from "../messages/time-span.ts";
import type { ProtectionSettings } from "../protection/settings.ts";
import { type DefaultRights, RIGHTS, SHIPPED_RIGHTS } from "../roles/right.ts";
import { closest, didYouMean } from "../suggestion.ts";
import type { Fields } from "./fields.ts";
import { duration, FLAG, MATERIAL, NAME, oneOf, plain, type ValueType, wholeNumber } from "./value-types.ts";

/** What config.yml says. Times are in milliseconds. */
export interface Settings {
  readonly language: { readonly default: string; readonly followClient: boolean };
  readonly creation: { readonly defaultPreset: string; readonly isPublic: boolean };
  readonly members: { readonly limit: number };
  readonly invitations: { readonly expireAfter: number; readonly limit: number };
  readonly roles: DefaultRights;
  readonly protection: ProtectionSettings;
  readonly commands: { readonly confirmWithin: number; readonly linesPerPage: number };
}

/** The names that differ from server to server. */
export interface Vocabulary {
  readonly languageTags: readonly string[];
  readonly materials: readonly string[];
}

/** The schema of config.yml: each key's path, type and default. */
export function readSettings(fields: Fields, { languageTags, materials }: Vocabulary): Settings {
  const right = oneOf(RIGHTS);
  const settings: Settings = {
    language: {
      default: fields.value("language.default", languageAmong(languageTags), "en"),
      followClient: fields.value("language.follow-client", FLAG, true),
    },
    creation: {
      defaultPreset: fields.value("creation.default-preset", NAME, "flat"),
      isPublic: fields.value("creation.public", FLAG, false),
    },
    members: { limit: fields.value("members.limit", wholeNumber(0, 100_000), 50) },
    invitations: {
      expireAfter: fields.value("invitations.expire-after", duration(SECOND, 365 * DAY), DAY),
      limit: fields.value("invitations.limit", wholeNumber(1, 1000), 20),
    },
    roles: {
      operator: fields.list("roles.operator", right, SHIPPED_RIGHTS.operator),
      member: fields.list("roles.member", right, SHIPPED_RIGHTS.member),
      visitor: fields.list("roles.visitor", right, SHIPPED_RIGHTS.visitor),
    },
    protection: {
      machinesMayAct: fields.value("protection.machines-may-act", FLAG, true),
      messageIntervalSeconds: fields.value("protection.message-interval", duration(0, HOUR), 3 * SECOND) / SECOND,
      harmlessBlocks: readMaterials(fields, "protection.harmless-blocks", materials),
      buildCommands: fields.list("protection.build-commands", NAME, []),
    },
    commands: {
      confirmWithin: fields.value("commands.confirm-within", duration(SECOND, HOUR), 30 * SECOND),
      linesPerPage: fields.value("commands.lines-per-page", wholeNumber(1, 100), 8),
    },
  };
  fields.reportUnknownKeys("mistake");
  return settings;
}

function languageAmong(tags: readonly string[]): ValueType<string> {
  return {
    expected: message("expected.one-of", { words: listOf(tags) }),
    words: tags,
    parse: (text) => matchingTags(plain(text), tags).at(0),
  };
}

/** An unknown name is only a warning, so that one file can serve servers of several versions. */
function readMaterials(fields: Fields, key: string, materials: readonly string[]): readonly string[] {
  const names = fields.list(key, MATERIAL, []);
  for (const name of names) {
    if (materials.includes(name)) continue;
    fields.warn(key, message("file.unknown-material", { key, name, hint: didYouMean(closest(name, materials)) }));
  }
  return names;
}
