import { expect, test } from "vitest";
import { mathFact } from "../../codegen/compiler/analysis/math-facts.ts";
import * as range from "../../codegen/compiler/analysis/ranges.ts";

const SIZES = [0, 5e-324, 0.4, 0.5, 1, 2, 3, 7.5, 31, 32, 255, 2 ** 31 - 1, 2 ** 31, 2 ** 32, 2 ** 53, 1e300, Infinity];
const VALUES = [...SIZES, ...SIZES.map((size) => -size), NaN, undefined];

/** Every set of one or two of the values, with the fact that covers it and some values that it also covers. */
const SAMPLES = VALUES.flatMap((a, index) =>
  VALUES.slice(index).map((b) => {
    const fact = [a, b].map((each) => (each === undefined ? range.UNDEFINED : range.exactly(each))).reduce(range.join);
    const inside = [0, 1, -1, 0.4].filter((value) => covers(fact, value));
    return { fact, values: [a, b, ...inside] };
  }),
);
/** Some of them, on the right of an operator. */
const OTHERS = SAMPLES.filter((_, index) => index % 29 === 0);

function covers(fact: range.Fact, value: number | undefined) {
  if (value === undefined) return !fact.isDefined;
  if (Number.isNaN(value)) return fact.mayBeNaN;
  if (Object.is(value, -0) && !fact.mayBeNegativeZero) return false;
  return value >= fact.low && value <= fact.high && (!fact.isWhole || Math.floor(value) === value);
}

function findMiss(predict: (a: range.Fact, b: range.Fact) => range.Fact, compute: (a, b) => number, others = OTHERS) {
  for (const left of SAMPLES) {
    for (const right of others) {
      const fact = predict(left.fact, right.fact);
      for (const a of left.values)
        for (const b of right.values) if (!covers(fact, compute(a, b))) return { a, b, fact };
    }
  }
}

test.each(["+", "-", "*", "/", "%", "**", "&", "|", "^", "<<", ">>", ">>>"] as const)(
  "the range of %s holds its results",
  (operator) => {
    const compute = new Function("a", "b", `return a ${operator} b`) as (a, b) => number;
    expect(findMiss((a, b) => range.arithmeticFact(operator, a, b), compute)).toBeUndefined();
  },
);

test.each(["min", "max"] as const)("the range of Math.%s holds its results", (name) => {
  expect(findMiss((a, b) => mathFact(name, [a, b]), Math[name])).toBeUndefined();
});

test.each(["floor", "ceil", "round", "trunc", "sign", "abs", "sqrt", "sin", "cos"] as const)(
  "the range of Math.%s holds its results",
  (name) => {
    expect(findMiss((a) => mathFact(name, [a]), Math[name], OTHERS.slice(0, 1))).toBeUndefined();
  },
);

test.each(["<", "<=", ">", ">=", "==", "!="] as const)("a range limited by %s holds what passes", (relation) => {
  const passes = new Function("a", "b", `return b === b && b !== undefined && a ${relation} b`);
  const predict = (a: range.Fact, b: range.Fact) => range.join(range.limited(a, relation, b), range.NAN);
  expect(findMiss(predict, (a, b) => (passes(a, b) ? a : NaN))).toBeUndefined();
});
