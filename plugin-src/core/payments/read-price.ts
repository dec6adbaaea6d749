import type { Fields } from "../config/fields.ts";
import { MATERIAL, type ValueType, wholeNumber } from "../config/value-types.ts";
import { message } from "../messages/message.ts";
import { closest, didYouMean, plain } from "../spelling.ts";
import { FAULTY, FREE, type Price, sumOf } from "./price.ts";

const CENTS = /^(.*\d)[.,](\d{1,2})$/;
const WHOLE_MONEY = wholeNumber(0, 1_000_000_000_000);
const LEVEL_COUNT = wholeNumber(0, 20_000);
/** What 36 slots hold. */
const ITEM_COUNT = wholeNumber(0, 36 * 64);

const AMOUNT_AND_UNIT = /^(\d(?:[\d.,_' ]*\d)?)\s*(?:[x×*]\s)?\s*(\D.*)$/;
const NOTHING = /^(free|none|0|免[费費])$/;
const MONEY = /^(money|金[币幣钱錢])$/;
const LEVELS = /^((xp|exp|experience)[ _-])?(levels?|lvls?)$|^[级級]$/;
/** Experience that may be points or levels, and the remains of `5k money` or of two parts with no comma between. */
const NO_ITEM = /^((xp|exp|experience)[ _-]?)?(points?)?$|\b(money|levels?)\b|\s\d+\s*[^\d]/;

const PART: ValueType<Price> = { expected: message("expected.price"), words: ["free"], parse: parsePart };

/** Such as `500 money, 10 levels, 16 diamond`, or the same as a list. An unknown item is only a warning. */
export function readPrice(fields: Fields, path: string, materials: readonly string[], fallback = FREE): Price {
  const earlier = fields.findings.length;
  const parts = fields.list(path, PART, []);
  const isSection = fields.paths.some((other) => other.toLowerCase().startsWith(`${path.toLowerCase()}.`));
  // The parts that could be read would make a lower price than the owner meant.
  if (fields.findings.length > earlier || isSection) return FAULTY;
  if (parts.length === 0) return fallback;
  // The comma of `0,50 money` parts it into nothing and fifty.
  if (parts.length > 1 && parts.includes(FREE)) {
    fields.mistake(path, message("file.free-and-more", { key: path }));
    return FAULTY;
  }
  const price = sumOf(parts);
  for (const { material } of price.items) {
    if (materials.includes(material)) continue;
    const hint = didYouMean(closest(material, ["money", "levels", ...materials])?.toLowerCase());
    fields.warn(path, message("file.unknown-name", { key: path, name: material.toLowerCase(), hint }));
  }
  return price;
}

function parsePart(written: string): Price | undefined {
  const text = plain(written);
  if (NOTHING.test(text)) return FREE;
  const match = AMOUNT_AND_UNIT.exec(text);
  if (match === null) return undefined;
  const [amount, unit] = [match[1], match[2].trim()];
  if (MONEY.test(unit)) {
    const money = parseMoney(amount);
    return money === undefined ? undefined : { ...FREE, money };
  }
  if (LEVELS.test(unit)) {
    const levels = LEVEL_COUNT.parse(amount);
    return levels === undefined ? undefined : { ...FREE, levels };
  }
  const count = ITEM_COUNT.parse(amount);
  const material = NO_ITEM.test(unit) ? undefined : MATERIAL.parse(unit);
  if (count === undefined || material === undefined) return undefined;
  return { ...FREE, items: count === 0 ? [] : [{ material, count }] };
}

function parseMoney(text: string): number | undefined {
  const match = CENTS.exec(text);
  const whole = WHOLE_MONEY.parse(match === null ? text : match[1]);
  return whole === undefined || match === null ? whole : Number(`${whole}.${match[2]}`);
}
