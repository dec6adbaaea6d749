import { Fields } from "../config/fields.ts";
import { FLAG, MATERIAL, NAME, oneOf, type ValueType } from "../config/value-types.ts";
import { type Finding, isMistake, type YamlFile } from "../config/yaml-file.ts";
import { message } from "../messages/message.ts";
import { FAULTY } from "../payments/price.ts";
import { readPrice } from "../payments/read-price.ts";
import { closest, didYouMean, plain } from "../spelling.ts";
import { LANDS } from "../terrain/recipe.ts";
import type { ServerNames } from "./ports.ts";
import { named, type PresetEntry, presetPermission, USUAL_ICON } from "./preset.ts";
import { readLand } from "./read-land.ts";

export const PRESETS_FILE = "presets.yml";

export interface PresetVocabulary {
  readonly materials: readonly string[];
  readonly templates: readonly string[];
  readonly server: ServerNames;
}

export interface PresetsReading {
  readonly entries: readonly PresetEntry[];
  readonly findings: readonly Finding[];
}

const SEED: ValueType<bigint> = { expected: message("expected.seed"), words: [], parse: parseSeed };

/** In any letter case, since on Windows `Presets.yml` is that very file. */
export function isPresetsFile(name: string): boolean {
  return name.toLowerCase() === PRESETS_FILE;
}

/** The schema of presets.yml, where each key at the top is a preset's name. */
export function readPresets(file: YamlFile, vocabulary: PresetVocabulary): PresetsReading {
  const fields = new Fields(file);
  const sections = file.root.kind === "section" ? file.root.entries : [];
  const entries: PresetEntry[] = [];
  const findings: Finding[] = [];
  for (const { key, line } of sections) {
    const first = sections.find((other) => plain(other.key) === plain(key));
    const entry = readEntry(fields, key, vocabulary);
    if (first !== undefined && first.line !== line) {
      const text = message("file.repeated-key", { key, line: `${first.line}` });
      findings.push({ severity: "mistake", file: file.name, line, text });
      continue;
    }
    entries.push(entry);
    const { template } = entry;
    if (template === undefined || named(template, vocabulary.templates) !== undefined) continue;
    const hint = didYouMean(closest(template, [...vocabulary.templates, ...LANDS]));
    const text = message("preset.no-template", { preset: key, template, hint });
    findings.push({ severity: "warning", file: file.name, line, text });
  }
  fields.reportUnknownKeys("mistake");
  findings.push(...fields.findings);

  const presetOf = ({ line }: Finding): string =>
    plain(sections.findLast((section) => section.line <= line)?.key ?? "");
  const faulty = findings.filter(isMistake).map(presetOf);
  return {
    // What could not be read may have been a price or a restriction.
    entries: entries.map((entry): PresetEntry =>
      faulty.includes(plain(entry.name)) ? { ...entry, price: FAULTY } : entry,
    ),
    // A preset's warnings often only follow from its mistake.
    findings: findings.filter((finding) => isMistake(finding) || !faulty.includes(presetOf(finding))),
  };
}

function readEntry(fields: Fields, name: string, { materials, server }: PresetVocabulary): PresetEntry {
  const anyLand = oneOf(LANDS);
  const land = fields.value(`${name}.land`, anyLand, anyLand.parse(name));
  const icon = fields.value(`${name}.icon`, MATERIAL, USUAL_ICON);
  const hasIcon = icon === USUAL_ICON || materials.includes(icon);
  if (!hasIcon) {
    const hint = didYouMean(closest(icon, materials)?.toLowerCase());
    fields.warn(`${name}.icon`, message("file.unknown-name", { key: `${name}.icon`, name: icon.toLowerCase(), hint }));
  }
  const seed = fields.value(`${name}.seed`, SEED, hashOf(plain(name)));
  return {
    name,
    icon: hasIcon ? icon : USUAL_ICON,
    price: readPrice(fields, `${name}.price`, materials),
    permission: presetPermission(name),
    isRestricted: fields.value(`${name}.restricted`, FLAG, false),
    template: fields.value(`${name}.template`, NAME, land === undefined ? name : undefined),
    surroundsTemplate: fields.value(`${name}.surround-template`, FLAG, false) && land !== undefined,
    recipe: readLand(fields, name, land, materials, server),
    seed: fields.value(`${name}.unique`, FLAG, false) ? undefined : seed,
  };
}

/** As in the game, text that is no 64-bit number stands for one. */
function parseSeed(text: string): bigint | undefined {
  const word = plain(text);
  if (word === "") return undefined;
  const number = /^[+-]?\d{1,19}$/.test(word) ? BigInt(word) : undefined;
  return number !== undefined && BigInt.asIntN(64, number) === number ? number : hashOf(text.trim());
}

function hashOf(text: string): bigint {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return BigInt(hash);
}
