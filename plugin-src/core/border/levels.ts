import type { Fields } from "../config/fields.ts";
import { type ValueType, wholeNumber } from "../config/value-types.ts";
import { message } from "../messages/message.ts";
import { FAULTY, FREE, type Price } from "../payments/price.ts";
import { readPrice } from "../payments/read-price.ts";

export interface Level {
  /** The length of the border's side. */
  readonly size: number;
  /** Of the upgrade to this level. */
  readonly price: Price;
}

const LEVELS = "border.levels";
const FIRST_SIZE = 64;
const INCREMENT = 32;
const SMALLEST_SIZE = 2;
const LARGEST_SIZE = 1_000_000;

const SHIPPED_PRICES: readonly Price[] = [
  FREE,
  shippedPrice(5, "COBBLESTONE", 64),
  shippedPrice(10, "COAL", 32),
  shippedPrice(15, "IRON_INGOT", 32),
  shippedPrice(20, "GOLD_INGOT", 32),
  shippedPrice(25, "DIAMOND", 8),
  shippedPrice(30, "DIAMOND", 16),
];

/** The levels that config.yml lists, or the shipped ones if it lists none. */
export function readLevels(fields: Fields, materials: readonly string[]): Level[] {
  const increment = fields.value("border.increment", evenNumber(2, LARGEST_SIZE), INCREMENT);
  const firstSize = fields.value(`${LEVELS}.1.size`, evenNumber(SMALLEST_SIZE, LARGEST_SIZE), FIRST_SIZE);
  const written = writtenLevels(fields);
  if (written.size === 0) return SHIPPED_PRICES.map((price, index) => ({ size: firstSize + index * increment, price }));

  const levels: Level[] = [{ size: firstSize, price: FREE }];
  for (const [level, firstKey] of [...written].sort(([one], [other]) => one - other)) {
    if (level <= 1) continue;
    const path = `${LEVELS}.${level}`;
    const expected = levels.length + 1;
    if (level > expected && !written.has(level - 1)) {
      fields.mistake(firstKey, message("file.level-missing", { level: `${level}`, missing: `${level - 1}` }));
    }
    const size = readSize(fields, path, levels[levels.length - 1].size, increment);
    // A misspelt key must not give a level away.
    const earlier = fields.findings.length;
    const price = readPrice(fields, `${path}.price`, materials, FAULTY);
    if (price.isFaulty && fields.findings.length === earlier) {
      fields.mistake(firstKey, message("file.level-without-price", { level: `${level}` }));
    }
    if (level === expected) levels.push({ size, price });
  }
  return levels;
}

/** Each level's number, with the first of its keys. */
function writtenLevels(fields: Fields): Map<number, string> {
  const written = new Map<number, string>();
  for (const path of fields.paths) {
    const match = /^border\.levels\.([1-9]\d*)(\.|$)/i.exec(path);
    if (match !== null && !written.has(Number(match[1]))) written.set(Number(match[1]), path);
  }
  return written;
}

function readSize(fields: Fields, path: string, previous: number, usualIncrement: number): number {
  const size = fields.value(`${path}.size`, evenNumber(previous + 2, LARGEST_SIZE), 0);
  const increment = fields.value(`${path}.increment`, evenNumber(2, LARGEST_SIZE), 0);
  if (size > 0 && increment > 0) fields.mistake(`${path}.increment`, message("file.size-and-increment", { key: path }));
  return size > 0 ? size : previous + (increment > 0 ? increment : usualIncrement);
}

/** An odd size would put the border through the middle of a row of blocks. */
function evenNumber(least: number, most: number): ValueType<number> {
  const whole = wholeNumber(least, most);
  return {
    expected: message("expected.even-number", { least: `${least}`, most: `${most}` }),
    words: [],
    parse: (text) => {
      const value = whole.parse(text);
      return value !== undefined && value % 2 === 0 ? value : undefined;
    },
  };
}

function shippedPrice(levels: number, material: string, count: number): Price {
  return { ...FREE, levels, items: [{ material, count }] };
}
