import type { ArithmeticOperator, ComparisonOperator } from "../ir/nodes.ts";

/**
 * What is known of a value. The bounds hold for every number but NaN; floating-point operations are monotonic, so the
 * same operations give the bounds of their results. A value that is not a number counts as any number.
 */
export interface Fact {
  readonly low: number;
  readonly high: number;
  /** It has no fraction. The infinities count as whole. */
  readonly isWhole: boolean;
  readonly mayBeNaN: boolean;
  readonly mayBeNegativeZero: boolean;
  readonly isDefined: boolean;
  /** The bounds of the length of a string or a typed array. */
  readonly shortest: number;
  readonly longest: number;
  readonly text: Text;
}

/** What a string can be. Each kind takes in those before it. */
export enum Text {
  None,
  ShortLiteral,
  /** At most one code point, and perhaps taken from another string. */
  Character,
  Any,
}

/** No value reaches it. */
export const NOTHING: Fact = {
  low: Infinity,
  high: -Infinity,
  isWhole: true,
  mayBeNaN: false,
  mayBeNegativeZero: false,
  isDefined: true,
  shortest: Infinity,
  longest: 0,
  text: Text.None,
};
export const DEFINED: Fact = {
  low: -Infinity,
  high: Infinity,
  isWhole: false,
  mayBeNaN: true,
  mayBeNegativeZero: true,
  isDefined: true,
  shortest: 0,
  longest: Infinity,
  text: Text.Any,
};
export const ANYTHING: Fact = { ...DEFINED, isDefined: false };
export const CHARACTER: Fact = { ...DEFINED, text: Text.Character };
export const UNDEFINED: Fact = { ...NOTHING, isDefined: false };
export const NAN: Fact = { ...NOTHING, mayBeNaN: true };

const [INT_MIN, INT_MAX, UINT_MAX] = [-(2 ** 31), 2 ** 31 - 1, 2 ** 32 - 1];
/** The JVM has no longer array or string. */
const MAX_LENGTH = INT_MAX - 8;
/**
 * The bound of a counter that nothing limits. Steps of at most `SMALL_STEP` are taken to keep it there: passing 2^53,
 * where a `long` and a `double` part ways, would take 2^50 of them, or about two weeks of nothing else.
 */
const DRIFT = 2 ** 48 - 59;
const SMALL_STEP = 8;
const UPPER_LIMITS = [0, 2 ** 8, 2 ** 16, 2 ** 24, MAX_LENGTH, INT_MAX, UINT_MAX, DRIFT, Infinity];
const LOWER_LIMITS = [1, 0, -1, -(2 ** 16), INT_MIN, -DRIFT, -Infinity];
const BITWISE = new Set(["&", "|", "^", "<<", ">>", ">>>"]);

export const LENGTH = between(0, MAX_LENGTH);
export const POSITION = between(-1, MAX_LENGTH - 1);
export const INT32 = between(INT_MIN, INT_MAX);

/** The whole numbers from `low` to `high`. */
export function between(low: number, high: number): Fact {
  return { ...NOTHING, low: low + 0, high: high + 0 };
}

export function exactly(value: number): Fact {
  if (Number.isNaN(value)) return NAN;
  return { ...between(value, value), isWhole: Math.floor(value) === value, mayBeNegativeZero: Object.is(value, -0) };
}

export function ofString({ length }: string): Fact {
  return { ...DEFINED, shortest: length, longest: length, text: length <= 1 ? Text.ShortLiteral : Text.Any };
}

/** The one number that it can be, if there is only one. */
export function soleNumber(fact: Fact): number | undefined {
  return fact.low === fact.high && isOrdinary(fact) && !fact.mayBeNegativeZero ? fact.low : undefined;
}

export function isNothing(fact: Fact): boolean {
  return isEmpty(fact) && isOrdinary(fact);
}

/** It is neither NaN nor `undefined`. */
export function isOrdinary(fact: Fact): boolean {
  return fact.isDefined && !fact.mayBeNaN;
}

/** A `long` holds it exactly, but for the sign of a zero. */
export function isSafeInteger(fact: Fact): boolean {
  return fact.isWhole && isOrdinary(fact) && isWithin(fact, -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
}

export function isInteger(fact: Fact): boolean {
  return isSafeInteger(fact) && !fact.mayBeNegativeZero;
}

export function fitsInt(fact: Fact): boolean {
  return isInteger(fact) && isWithinInt(fact);
}

export function isWithinInt(fact: Fact): boolean {
  return isWithin(fact, INT_MIN, INT_MAX);
}

export function isWithin(fact: Fact, low: number, high: number): boolean {
  return !isEmpty(fact) && fact.low >= low && fact.high <= high;
}

export function isEmpty(fact: Fact): boolean {
  return fact.low > fact.high;
}

const hasZero = ({ low, high }: Fact): boolean => low <= 0 && high >= 0;
const hasInfinity = ({ low, high }: Fact): boolean => low === -Infinity || high === Infinity;
const mayHaveMinusSign = (fact: Fact): boolean => fact.low < 0 || fact.mayBeNegativeZero;

/** Gives `a` itself when `b` adds nothing to it. */
export function join(a: Fact, b: Fact): Fact {
  const isCovered =
    b.low >= a.low &&
    b.high <= a.high &&
    b.shortest >= a.shortest &&
    b.longest <= a.longest &&
    b.text <= a.text &&
    (b.isWhole || !a.isWhole) &&
    (b.isDefined || !a.isDefined) &&
    (a.mayBeNaN || !b.mayBeNaN) &&
    (a.mayBeNegativeZero || !b.mayBeNegativeZero);
  if (isCovered) return a;
  return {
    low: Math.min(a.low, b.low),
    high: Math.max(a.high, b.high),
    isWhole: a.isWhole && b.isWhole,
    mayBeNaN: a.mayBeNaN || b.mayBeNaN,
    mayBeNegativeZero: a.mayBeNegativeZero || b.mayBeNegativeZero,
    isDefined: a.isDefined && b.isDefined,
    shortest: Math.min(a.shortest, b.shortest),
    longest: Math.max(a.longest, b.longest),
    text: Math.max(a.text, b.text),
  };
}

/** Moves each bound that grew out to the next of a few limits, so that a cycle of assignments settles. */
export function widen(before: Fact, after: Fact): Fact {
  return {
    ...after,
    low: after.low < before.low ? LOWER_LIMITS.find((limit) => limit <= after.low)! : after.low,
    high: after.high > before.high ? UPPER_LIMITS.find((limit) => limit >= after.high)! : after.high,
    shortest: after.shortest < before.shortest ? 0 : after.shortest,
    longest: after.longest > before.longest ? Infinity : after.longest,
  };
}

/** `fact` with other bounds. */
export function bounded(fact: Fact, low: number, high: number): Fact {
  if (low > high) return { ...NOTHING, mayBeNaN: fact.mayBeNaN, isDefined: fact.isDefined };
  return { ...fact, low: low + 0, high: high + 0, mayBeNegativeZero: fact.mayBeNegativeZero && low <= 0 && high >= 0 };
}

/** What is left of `fact` when it stands in this relation to `limit`, and neither is NaN. */
export function limited(fact: Fact, operator: ComparisonOperator | "==" | "!=", limit: Fact): Fact {
  let { low, high } = fact;
  const isStepwise = (bound: number): boolean => fact.isWhole && Math.abs(bound) <= Number.MAX_SAFE_INTEGER;
  if (operator === "!=") {
    if (limit.low !== limit.high || !isStepwise(limit.low)) return fact;
    return bounded(fact, low === limit.low ? low + 1 : low, high === limit.low ? high - 1 : high);
  }
  if (!operator.startsWith(">")) {
    const below = operator === "<" ? Math.ceil(limit.high) - 1 : Math.floor(limit.high);
    high = Math.min(high, isStepwise(limit.high) ? below : limit.high);
  }
  if (!operator.startsWith("<")) {
    const above = operator === ">" ? Math.floor(limit.low) + 1 : Math.ceil(limit.low);
    low = Math.max(low, isStepwise(limit.low) ? above : limit.low);
  }
  return bounded(fact, low, high);
}

export function truthy(fact: Fact): Fact {
  return { ...limited(fact, "!=", exactly(0)), mayBeNaN: false, mayBeNegativeZero: false, isDefined: true };
}

export function arithmeticFact(operator: ArithmeticOperator, a: Fact, b: Fact): Fact {
  if (isNothing(a) || isNothing(b)) return NOTHING;
  if (BITWISE.has(operator)) return bitwiseFact(operator, asInt32(a), asInt32(b));
  if (operator === "**") return powerFact(a, b);
  if (isEmpty(a) || isEmpty(b)) return NAN;
  const result =
    operator === "+" || operator === "-"
      ? sumFact(a, operator === "+" ? b : negated(b))
      : operator === "%"
        ? remainderFact(a, b)
        : productFact(operator === "/", a, b);
  return isOrdinary(a) && isOrdinary(b) ? result : join(result, NAN);
}

function negated(fact: Fact): Fact {
  return { ...fact, low: 0 - fact.high, high: 0 - fact.low, mayBeNegativeZero: hasZero(fact) };
}

function sumFact(a: Fact, b: Fact): Fact {
  const absorbs = (bound: number, step: number): boolean => Math.abs(bound) === DRIFT && Math.abs(step) <= SMALL_STEP;
  const add = (x: number, y: number): number => (absorbs(x, y) ? x : absorbs(y, x) ? y : x + y);
  const [low, high] = [add(a.low, b.low), add(a.high, b.high)];
  return {
    ...between(Number.isNaN(low) ? -Infinity : low, Number.isNaN(high) ? Infinity : high),
    isWhole: a.isWhole && b.isWhole,
    mayBeNaN: Number.isNaN(a.low + b.high) || Number.isNaN(a.high + b.low),
    mayBeNegativeZero: a.mayBeNegativeZero && b.mayBeNegativeZero,
  };
}

function productFact(isQuotient: boolean, a: Fact, b: Fact): Fact {
  if (isQuotient && (hasZero(b) || (hasInfinity(a) && hasInfinity(b)))) return DEFINED;
  const corners = [a.low, a.high].flatMap((x) => [b.low, b.high].map((y) => (isQuotient ? x / y : x * y) || 0));
  const result = between(Math.min(...corners), Math.max(...corners));
  const isWhole = isQuotient ? result.low === result.high && Number.isInteger(result.low) : a.isWhole && b.isWhole;
  // Whole numbers cannot underflow, so only a zero among them gives a zero.
  const isMinusZero = (zero: Fact, other: Fact): boolean =>
    (hasZero(zero) && mayHaveMinusSign(other)) || (zero.mayBeNegativeZero && other.high >= 0);
  return {
    ...result,
    isWhole,
    mayBeNaN: !isQuotient && ((hasZero(a) && hasInfinity(b)) || (hasZero(b) && hasInfinity(a))),
    mayBeNegativeZero:
      a.isWhole && b.isWhole && !isQuotient
        ? isMinusZero(a, b) || isMinusZero(b, a)
        : hasZero(result) && (mayHaveMinusSign(a) || mayHaveMinusSign(b)),
  };
}

function remainderFact(a: Fact, b: Fact): Fact {
  const isWhole = a.isWhole && b.isWhole;
  const largest = Math.max(0, Math.max(-b.low, b.high) - (isWhole ? 1 : 0));
  return {
    ...between(Math.max(Math.min(a.low, 0), -largest), Math.min(Math.max(a.high, 0), largest)),
    isWhole,
    mayBeNaN: hasZero(b) || hasInfinity(a),
    mayBeNegativeZero: mayHaveMinusSign(a),
  };
}

/** Powers are known only where the runtime multiplies them out exactly. */
export function powerFact(a: Fact, b: Fact): Fact {
  if (isNothing(a) || isNothing(b)) return NOTHING;
  if (soleNumber(b) === 2) return square(a);
  if (!fitsInt(a) || !fitsInt(b) || a.low < 1 || b.low < 0 || b.high > 53) return DEFINED;
  const [low, high] = [BigInt(a.low) ** BigInt(b.low), BigInt(a.high) ** BigInt(b.high)].map(Number);
  return Number.isSafeInteger(high) ? between(low, high) : DEFINED;
}

/** The product of a value and itself. */
export function square(fact: Fact): Fact {
  const size = magnitude(fact);
  return arithmeticFact("*", size, size);
}

export function magnitude(fact: Fact): Fact {
  if (isEmpty(fact)) return fact;
  return {
    ...bounded(fact, Math.max(0, fact.low, -fact.high), Math.max(-fact.low, fact.high)),
    mayBeNegativeZero: false,
  };
}

function asInt32(fact: Fact): Fact {
  if (isEmpty(fact)) return exactly(0);
  const whole = isWithinInt(fact) ? between(Math.trunc(fact.low), Math.trunc(fact.high)) : INT32;
  return isOrdinary(fact) ? whole : join(whole, exactly(0));
}

function bitwiseFact(operator: ArithmeticOperator, a: Fact, b: Fact): Fact {
  const [least, most] = b.low >= 0 && b.high < 32 ? [b.low, b.high] : [0, 31];
  if (operator === ">>>") return a.low < 0 ? between(0, UINT_MAX >>> least) : between(a.low >> most, a.high >> least);
  if (operator === ">>")
    return between(Math.min(a.low >> least, a.low >> most), Math.max(a.high >> least, a.high >> most));
  if (operator === "<<") {
    return a.low >= 0 && a.high * 2 ** most <= INT_MAX ? between(a.low * 2 ** least, a.high * 2 ** most) : INT32;
  }
  const naturals = [a, b].filter((fact) => fact.low >= 0).map((fact) => fact.high);
  if (operator === "&") return naturals.length > 0 ? between(0, Math.min(...naturals)) : INT32;
  if (soleNumber(b) === 0) return a;
  return naturals.length === 2 ? between(0, 2 ** (32 - Math.clz32(Math.max(...naturals))) - 1) : INT32;
}
