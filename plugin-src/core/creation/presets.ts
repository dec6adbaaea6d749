import { message } from "../messages/message.ts";
import { Problem } from "../messages/refusal.ts";
import type { Terrain } from "../realm/realm.ts";

export interface Preset {
  readonly name: string;
  /** Whether a realm starts as a copy of the template of this name. */
  readonly hasTemplate: boolean;
  readonly terrain: Terrain;
}

export const DEFAULT_PRESET = "flat";

const BUILT_IN: readonly Preset[] = [{ name: "flat", hasTemplate: false, terrain: "flat" }];

/** Picks from the templates that exist, so what a player types never becomes a path. A template hides a built-in. */
export function findPreset(typed: string, templateNames: readonly string[]): Preset {
  const templates = templateNames.map((name): Preset => ({ name, hasTemplate: true, terrain: "void" }));
  const presets = [...templates, ...BUILT_IN];
  const preset =
    templates.find(({ name }) => name === typed) ??
    presets.find(({ name }) => name.toLowerCase() === typed.toLowerCase());
  if (preset !== undefined) return preset;
  const names = [...new Set(presets.map(({ name }) => name))].sort();
  throw new Problem(message("template.missing", { name: typed, presets: names.join(", ") }));
}
