import type { ArithmeticOperator } from "../ir/nodes.ts";

/**
 * What is known of a value. Finite bounds mean an integer that is not negative zero. Values that are not numbers have
 * infinite bounds, and only say whether they can be `undefined`.
 */
export interface Fact {
  readonly low: number;
  readonly high: number;
  readonly isDefined: boolean;
}

/** No value reaches it. */
export const NOTHING: Fact = { low: Infinity, high: -Infinity, isDefined: true };
export const DEFINED: Fact = { low: -Infinity, high: Infinity, isDefined: true };
export const ANYTHING: Fact = { ...DEFINED, isDefined: false };

const [INT_MIN, INT_MAX, UINT_MAX] = [-(2 ** 31), 2 ** 31 - 1, 2 ** 32 - 1];
/** The JVM has no longer array or string. */
const MAX_LENGTH = INT_MAX - 8;
/**
 * The bound of a counter that nothing limits. Steps of at most `SMALL_STEP` are taken to keep it there: passing 2^53,
 * where a `long` and a `double` part ways, would take 2^50 of them, or about two weeks of nothing else.
 */
const DRIFT = 2 ** 48;
const SMALL_STEP = 8;
const UPPER_LIMITS = [0, 2 ** 8, 2 ** 16, 2 ** 24, MAX_LENGTH, INT_MAX, UINT_MAX, DRIFT];
const LOWER_LIMITS = [1, 0, -1, -(2 ** 16), INT_MIN, -DRIFT];

export const LENGTH = between(0, MAX_LENGTH);
export const POSITION = between(-1, MAX_LENGTH - 1);
export const INT32 = between(INT_MIN, INT_MAX);

export function between(low: number, high: number): Fact {
  const isSafe = low >= -Number.MAX_SAFE_INTEGER && high <= Number.MAX_SAFE_INTEGER;
  return isSafe ? { low, high, isDefined: true } : DEFINED;
}

export function exactly(value: number): Fact {
  return Number.isInteger(value) && !Object.is(value, -0) ? between(value, value) : DEFINED;
}

export function isNothing(fact: Fact): boolean {
  return fact.low > fact.high;
}

export function isInteger(fact: Fact): boolean {
  return Number.isFinite(fact.low) && Number.isFinite(fact.high);
}

export function fitsInt(fact: Fact): boolean {
  return isInteger(fact) && fact.low >= INT_MIN && fact.high <= INT_MAX;
}

export function join(a: Fact, b: Fact): Fact {
  const joined = { low: Math.min(a.low, b.low), high: Math.max(a.high, b.high), isDefined: a.isDefined && b.isDefined };
  return joined.low === a.low && joined.high === a.high && joined.isDefined === a.isDefined ? a : joined;
}

/** Moves each bound that grew out to the next of a few limits, so that a cycle of assignments settles. */
export function widen(before: Fact, after: Fact): Fact {
  const low = after.low < before.low ? LOWER_LIMITS.find((limit) => limit <= after.low) : after.low;
  const high = after.high > before.high ? UPPER_LIMITS.find((limit) => limit >= after.high) : after.high;
  return low === undefined || high === undefined ? { ...DEFINED, isDefined: after.isDefined } : { ...after, low, high };
}

export function arithmeticFact(operator: ArithmeticOperator, a: Fact, b: Fact): Fact {
  if (isNothing(a) || isNothing(b)) return NOTHING;
  if (["&", "|", "^", "<<", ">>", ">>>"].includes(operator)) return bitwiseFact(operator, a, b);
  if (!isInteger(a) || !isInteger(b)) return DEFINED;
  switch (operator) {
    case "+":
      return between(add(a.low, b.low), add(a.high, b.high));
    case "-":
      return between(add(a.low, -b.high), add(a.high, -b.low));
    case "*": {
      const hasZero = ({ low, high }: Fact): boolean => low <= 0 && high >= 0;
      if ((hasZero(a) && b.low < 0) || (hasZero(b) && a.low < 0)) return DEFINED;
      const products = [a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high];
      return between(Math.min(...products), Math.max(...products));
    }
    case "%":
      return a.low >= 0 && b.low >= 1 ? between(0, Math.min(a.high, b.high - 1)) : DEFINED;
    default:
      return DEFINED;
  }
}

/** `Math.floor(a / b)`. */
export function quotientFact(a: Fact, b: Fact): Fact {
  if (isNothing(a) || isNothing(b)) return NOTHING;
  if (!isInteger(a) || !isInteger(b) || b.low < 1) return DEFINED;
  const quotients = [a.low / b.low, a.low / b.high, a.high / b.low, a.high / b.high].map(Math.floor);
  return between(Math.min(...quotients), Math.max(...quotients));
}

function add(a: number, b: number): number {
  const absorbs = (bound: number, step: number): boolean => Math.abs(bound) === DRIFT && Math.abs(step) <= SMALL_STEP;
  return absorbs(a, b) ? a : absorbs(b, a) ? b : a + b;
}

function bitwiseFact(operator: ArithmeticOperator, a: Fact, b: Fact): Fact {
  const isNatural = (fact: Fact): boolean => fitsInt(fact) && fact.low >= 0;
  const shift = isInteger(b) && b.low >= 0 && b.high < 32 ? b.low : 0;
  if (operator === ">>>") return between(0, (isNatural(a) ? a.high : UINT_MAX) >>> shift);
  if (operator === ">>")
    return between(isNatural(a) ? 0 : INT_MIN >> shift, (fitsInt(a) ? Math.max(a.high, 0) : INT_MAX) >> shift);
  if (operator === "&" && (isNatural(a) || isNatural(b))) {
    return between(0, Math.min(...[a, b].filter(isNatural).map((fact) => fact.high)));
  }
  if (operator === "<<" && isNatural(a) && b.low >= 0 && b.high < 32 && a.high * 2 ** b.high <= INT_MAX) {
    return between(a.low * 2 ** b.low, a.high * 2 ** b.high);
  }
  const keepsHighBits = (operator === "|" || operator === "^") && isNatural(a) && isNatural(b);
  return keepsHighBits ? between(0, 2 ** (32 - Math.clz32(Math.max(a.high, b.high))) - 1) : INT32;
}
