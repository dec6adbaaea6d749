import type { Fields } from "../../config/fields.ts";
import { FLAG, MATERIAL, NAME, oneOf, wholeNumber } from "../../config/value-types.ts";
import type { MessageKey } from "../../messages/keys.ts";
import { languageTag } from "../../messages/languages.ts";
import { type Markup, toMarkup } from "../../messages/markup.ts";
import { message } from "../../messages/message.ts";
import { REQUIREMENTS } from "../../people/requirement.ts";
import { currentName } from "../../renames.ts";
import { closest, didYouMean, plain } from "../../spelling.ts";
import type { Action, Look, MenuText, MenuVocabulary } from "../definition.ts";
import { CLICKS } from "../ports.ts";
import { readActions } from "./read-action.ts";

/** What one menu file is read with. */
export interface MenuReading {
  readonly menu: string;
  readonly vocabulary: MenuVocabulary;
  readonly isMessage: (key: string) => boolean;
}

export const STAND_IN_ITEM = "PAPER";

export const PLAIN_LOOK: Look = {
  item: undefined,
  amount: undefined,
  modelData: undefined,
  glows: false,
  head: undefined,
  name: undefined,
  lore: undefined,
  sound: "",
  permission: undefined,
  requires: undefined,
  unlock: undefined,
  actions: new Map<string, readonly Action[]>(),
};

const HEAD = oneOf<"viewer" | "owner">(["viewer", "owner"]);
const REQUIREMENT = oneOf(REQUIREMENTS);

/** What is left out is as in `base`. Any action replaces all of its actions. */
export function readLook(fields: Fields, base: Look, reading: MenuReading): Look {
  const actions = new Map<string, readonly Action[]>();
  for (const click of [...CLICKS, "click"]) {
    const written = readActions(fields, click, reading.menu, reading.vocabulary);
    if (written !== undefined) actions.set(click, written);
  }
  const look: Look = {
    item: readItem(fields, "item", reading.vocabulary) ?? base.item,
    amount: fields.optional("amount", wholeNumber(1, 64)) ?? base.amount,
    modelData: fields.optional("model-data", wholeNumber(0, 2_147_483_647)) ?? base.modelData,
    glows: fields.value("glow", FLAG, base.glows),
    head: fields.optional("head", HEAD) ?? base.head,
    name: readText(fields, "name", reading) ?? base.name,
    lore: readText(fields, "lore", reading) ?? base.lore,
    sound: readSound(fields, reading.vocabulary) ?? base.sound,
    permission: fields.optional("permission", NAME) ?? base.permission,
    requires: fields.optional("requires", REQUIREMENT) ?? base.requires,
    unlock: readText(fields, "unlock", reading) ?? base.unlock,
    actions: actions.size > 0 ? actions : base.actions,
  };
  fields.reportUnknownKeys("mistake");
  return look;
}

export function readText(fields: Fields, path: string, { isMessage }: MenuReading): MenuText | undefined {
  const markupAt = (place: string): Markup => toMarkup(fields.text(place) ?? "", () => true);
  const translations = fields.paths.filter((other) => other.toLowerCase().startsWith(`${path}.`));
  if (translations.length > 0) {
    return new Map(translations.map((place) => [languageTag(place.slice(path.length + 1)), markupAt(place)]));
  }
  const written = fields.text(path);
  if (written === undefined) return undefined;
  const key = plain(written);
  if (isMessage(key)) return key as MessageKey;
  if (/^(menu|title)\.[\w-]+$/.test(key)) fields.mistake(path, message("file.unknown-message", { key }));
  return new Map([["", markupAt(path)]]);
}

export function readSound(fields: Fields, { sounds }: MenuVocabulary): string | undefined {
  const written = fields.optional("sound", NAME);
  if (written === undefined) return undefined;
  const key = plain(written).replace(/^minecraft:/, "");
  if (key === "none") return "";
  // Only the clients know the sounds of a resource pack.
  if (/^[\w.-]+:[\w./-]+$/.test(key)) return key;
  const sound = currentName(key.replace(/\W/g, "_").toUpperCase(), sounds);
  if (sound === undefined) fields.warn("sound", message("file.unknown-sound", { name: written }));
  return sound ?? "";
}

export function readItem(fields: Fields, path: string, { items }: MenuVocabulary): string | undefined {
  const name = fields.optional(path, MATERIAL);
  if (name === undefined) return undefined;
  const item = currentName(name, items);
  if (item !== undefined) return item;
  const hint = didYouMean(closest(name, [...items])?.toLowerCase());
  fields.warn(path, message("file.unknown-icon", { name: name.toLowerCase(), hint }));
  return STAND_IN_ITEM;
}
