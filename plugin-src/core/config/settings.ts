import { type BorderSettings, readBorderSettings } from "../border/settings.ts";
import { type CreationSettings, readCreationSettings } from "../creation/settings.ts";
import { type DatabaseSettings, readDatabaseSettings } from "../database/settings.ts";
import { type DisplaySettings, readDisplaySettings } from "../display/settings.ts";
import { type GiftsSettings, readGiftsSettings } from "../gifts/settings.ts";
import { readWorldsSettings, type WorldsSettings } from "../loading/settings.ts";
import { matchingTags } from "../messages/languages.ts";
import { listOf, message } from "../messages/message.ts";
import { DAY, HOUR, SECOND } from "../messages/time-span.ts";
import { type NetworkSettings, readNetworkSettings } from "../network/settings.ts";
import { type OwnershipSettings, readOwnershipSettings } from "../ownership/settings.ts";
import { type RateSettings, readRateSettings } from "../pacing/rate-limit.ts";
import { type PresetsSettings, readPresetsSettings } from "../presets/settings.ts";
import type { ProtectionSettings } from "../protection/settings.ts";
import { type DefaultRights, RIGHTS, SHIPPED_RIGHTS } from "../roles/right.ts";
import { readRulesSettings, type RulesSettings } from "../rules/settings.ts";
import { readSocialSettings, type SocialSettings } from "../social/settings.ts";
import { closest, didYouMean, plain } from "../spelling.ts";
import { readTemplatesSettings, type TemplatesSettings } from "../templates/settings.ts";
import { readTravelSettings, type TravelSettings } from "../travel/settings.ts";
import { readUpkeepSettings, type UpkeepSettings } from "../upkeep/settings.ts";
import type { Fields } from "./fields.ts";
import { duration, FLAG, MATERIAL, NAME, oneOf, type ValueType, wholeNumber } from "./value-types.ts";

/** What config.yml says. Times are in milliseconds. */
export interface Settings {
  readonly language: { readonly default: string; readonly followClient: boolean };
  readonly creation: CreationSettings;
  readonly worlds: WorldsSettings;
  readonly travel: TravelSettings;
  readonly members: { readonly limit: number };
  readonly invitations: { readonly expireAfter: number; readonly limit: number };
  readonly roles: DefaultRights;
  readonly protection: ProtectionSettings;
  readonly commands: { readonly confirmWithin: number; readonly linesPerPage: number };
  readonly display: DisplaySettings;
  readonly templates: TemplatesSettings;
  readonly presets: PresetsSettings;
  readonly border: BorderSettings;
  readonly rules: RulesSettings;
  readonly ownership: OwnershipSettings;
  readonly upkeep: UpkeepSettings;
  readonly social: SocialSettings;
  readonly gifts: GiftsSettings;
  readonly rates: RateSettings;
  readonly database: DatabaseSettings;
  readonly network: NetworkSettings;
  /** In those two sections. */
  readonly hasStorageMistake: boolean;
}

/** The names that differ from server to server. */
export interface Vocabulary {
  readonly languageTags: readonly string[];
  readonly materials: readonly string[];
  readonly presets: readonly string[];
  readonly isTimeZone: (name: string) => boolean;
}

/** The schema of config.yml: each key's path, type and default. */
export function readSettings(fields: Fields, vocabulary: Vocabulary): Settings {
  const { languageTags, materials, presets } = vocabulary;
  const right = oneOf(RIGHTS);
  const database = readDatabaseSettings(fields);
  const network = readNetworkSettings(fields, database);
  const settings = {
    database,
    network,
    language: {
      default: fields.value("language.default", languageAmong(languageTags), "en"),
      followClient: fields.value("language.follow-client", FLAG, true),
    },
    creation: readCreationSettings(fields, readPreset(fields, "creation.default-preset", presets)),
    worlds: readWorldsSettings(fields),
    travel: readTravelSettings(fields),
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
    display: readDisplaySettings(fields),
    templates: readTemplatesSettings(fields),
    presets: readPresetsSettings(fields, vocabulary),
    border: readBorderSettings(fields, vocabulary),
    rules: readRulesSettings(fields, vocabulary),
    ownership: readOwnershipSettings(fields),
    upkeep: readUpkeepSettings(fields),
    social: readSocialSettings(fields, vocabulary),
    gifts: readGiftsSettings(fields),
    rates: readRateSettings(fields),
  };
  fields.reportUnknownKeys("mistake");
  return { ...settings, hasStorageMistake: fields.hasMistakeIn(["database", "network"]) };
}

function languageAmong(tags: readonly string[]): ValueType<string> {
  return {
    expected: message("expected.one-of", { words: listOf(tags) }),
    words: tags,
    parse: (text) => matchingTags(plain(text), tags).at(0),
  };
}

/** An unknown name is only a warning, since its template may be added later. */
function readPreset(fields: Fields, key: string, presets: readonly string[]): string {
  const name = fields.value(key, NAME, "forest");
  warnIfUnknown(fields, key, name, presets);
  return name;
}

/** An unknown name is only a warning, so that one file can serve servers of several versions. */
function readMaterials(fields: Fields, key: string, materials: readonly string[]): readonly string[] {
  const names = fields.list(key, MATERIAL, []);
  for (const name of names) warnIfUnknown(fields, key, name, materials);
  return names;
}

function warnIfUnknown(fields: Fields, key: string, name: string, known: readonly string[]): void {
  if (known.map(plain).includes(plain(name))) return;
  fields.warn(key, message("file.unknown-name", { key, name, hint: didYouMean(closest(name, known)) }));
}
