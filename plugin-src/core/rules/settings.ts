import type { Fields } from "../config/fields.ts";
import type { Vocabulary } from "../config/settings.ts";
import { oneOf } from "../config/value-types.ts";
import { SETTING, SETTINGS, TICK_SPEED } from "./catalogue.ts";
import { type LimitSettings, readLimits } from "./limits/settings.ts";

const PORTAL_POLICIES = ["closed", "shared"] as const;

export type PortalPolicy = (typeof PORTAL_POLICIES)[number];

export interface RulesSettings {
  /** By the setting's name. */
  readonly defaults: ReadonlyMap<string, string>;
  readonly locked: readonly string[];
  readonly limits: LimitSettings;
  readonly portals: { readonly nether: PortalPolicy; readonly end: PortalPolicy };
}

export function readRulesSettings(fields: Fields, { materials }: Vocabulary): RulesSettings {
  const defaults = new Map<string, string>();
  for (const { name, type, shipped } of SETTINGS) {
    defaults.set(name, fields.value(`settings.defaults.${name}`, type, shipped));
  }
  return {
    defaults,
    locked: fields.list("settings.locked", SETTING, [TICK_SPEED]).map(({ name }) => name),
    limits: readLimits(fields, materials),
    portals: {
      nether: fields.value("portals.nether", oneOf(PORTAL_POLICIES), "closed"),
      end: fields.value("portals.end", oneOf(PORTAL_POLICIES), "closed"),
    },
  };
}
