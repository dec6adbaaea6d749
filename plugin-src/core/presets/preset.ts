import { listOf, message } from "../messages/message.ts";
import { Problem } from "../messages/refusal.ts";
import { FREE, type Price } from "../payments/price.ts";
import { closest, didYouMean, plain } from "../spelling.ts";
import { type Recipe, usualRecipe } from "../terrain/recipe.ts";

export interface Preset {
  readonly name: string;
  /** A material, as Bukkit spells it. */
  readonly icon: string;
  readonly price: Price;
  readonly permission: string;
  /** Whether the permission is off until it is granted. */
  readonly isRestricted: boolean;
  /** The owner's template that a realm starts as, if any. */
  readonly template: string | undefined;
  /** The land; with a template, the land beyond it. */
  readonly recipe: Recipe;
  /** `undefined` gives each realm its own. */
  readonly seed: bigint | undefined;
}

/** A section of presets.yml. What it stands for depends on the templates, which come and go without a reload. */
export interface PresetEntry extends Preset {
  /** Whether its land goes on beyond a template. */
  readonly surroundsTemplate: boolean;
}

export const USUAL_ICON = "GRASS_BLOCK";
const NO_LAND = usualRecipe("void");

export function presetPermission(name: string): string {
  return `charmingrealm.preset.${name.toLowerCase()}`;
}

/** The entries in their file's order, then the other templates. An entry whose template is missing is among them. */
export function presetsOf(entries: readonly PresetEntry[], templates: readonly string[]): Preset[] {
  const listed = entries.map((entry): Preset => {
    const template = named(entry.template ?? entry.name, templates) ?? entry.template;
    return { ...entry, template, recipe: template === undefined || entry.surroundsTemplate ? entry.recipe : NO_LAND };
  });
  // A template that an entry uses is on offer only through it, or its price could be walked around.
  const isTaken = (name: string): boolean =>
    listed.some((preset) => preset.template === name || plain(preset.name) === plain(name));
  return [...listed, ...templates.filter((name) => !isTaken(name)).map(plainTemplate)];
}

export function isReady({ template }: Preset, templates: readonly string[]): boolean {
  return template === undefined || templates.includes(template);
}

/** Picks from what exists, so what a player types never becomes a path. */
export function findPreset(typed: string, entries: readonly PresetEntry[], templates: readonly string[]): Preset {
  const presets = presetsOf(entries, templates);
  const name = named(
    typed,
    presets.map(({ name }) => name),
  );
  const preset = presets.find((candidate) => candidate.name === name);
  if (preset !== undefined && isReady(preset, templates)) return preset;
  const names = presets.filter((other) => isReady(other, templates)).map(({ name }) => name);
  const hint = didYouMean(closest(typed, names));
  throw new Problem(message("template.missing", { name: preset?.template ?? typed, presets: listOf(names), hint }));
}

/** The exact spelling comes first. */
export function named(typed: string, names: readonly string[]): string | undefined {
  const spelt = (text: string): string | undefined => names.find((name) => plain(name) === text);
  return names.find((name) => name === typed) ?? spelt(plain(typed)) ?? spelt(plain(typed).replace(/\.zip$/, ""));
}

function plainTemplate(name: string): Preset {
  const permission = presetPermission(name);
  return {
    name,
    icon: USUAL_ICON,
    price: FREE,
    permission,
    isRestricted: false,
    template: name,
    recipe: NO_LAND,
    seed: 0n,
  };
}
