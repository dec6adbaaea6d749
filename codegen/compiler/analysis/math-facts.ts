import * as range from "./ranges.ts";
import { DEFINED, NAN, NOTHING, type Fact } from "./ranges.ts";

const CONSTANTS = new Map([
  ["JsMath.PI", Math.PI],
  ["JsMath.E", Math.E],
  ["JsNumber.MAX_SAFE_INTEGER", Number.MAX_SAFE_INTEGER],
  ["JsNumber.MIN_SAFE_INTEGER", Number.MIN_SAFE_INTEGER],
]);

export function constantFact(owner: string, name: string): Fact | undefined {
  const value = CONSTANTS.get(`${owner}.${name}`);
  return value === undefined ? undefined : range.exactly(value);
}

/** The result of a function of `Math`. */
export function mathFact(name: string, args: readonly Fact[]): Fact {
  if (name === "imul") return range.INT32;
  if (name === "clz32") return range.between(0, 32);
  if (name === "random") return { ...range.between(0, 1), isWhole: false };
  if (args.length === 0) return DEFINED;
  if (args.some(range.isNothing)) return NOTHING;
  if (name === "pow") return args.length === 2 ? range.powerFact(args[0], args[1]) : DEFINED;
  const result = ofNumbers(name, args);
  if (!result) return DEFINED;
  if (args.some(range.isEmpty)) return NAN;
  return { ...result, isDefined: true, mayBeNaN: result.mayBeNaN || !args.every(range.isOrdinary) };
}

function ofNumbers(name: string, args: readonly Fact[]): Fact | undefined {
  const [first] = args;
  switch (name) {
    case "floor":
    case "ceil":
    case "round":
    case "trunc":
    case "sign": {
      const roundsUpToZero = name !== "floor" && name !== "sign" && !first.isWhole && first.low < 0;
      const rounded = { ...first, isWhole: true, mayBeNegativeZero: first.mayBeNegativeZero || roundsUpToZero };
      return range.bounded(rounded, Math[name](first.low), Math[name](first.high));
    }
    case "min":
    case "max": {
      const [lows, highs] = [args.map((fact) => fact.low), args.map((fact) => fact.high)];
      return range.bounded(args.reduce(range.join), Math[name](...lows), Math[name](...highs));
    }
    case "abs":
      return range.magnitude(first);
    case "sqrt":
      if (first.low < 0) return undefined;
      return range.bounded({ ...first, isWhole: false }, Math.sqrt(first.low), Math.sqrt(first.high));
    case "sin":
    case "cos":
      return { ...DEFINED, low: -1, high: 1, mayBeNaN: !range.isWithin(first, -Number.MAX_VALUE, Number.MAX_VALUE) };
    default:
      return undefined;
  }
}

/** What an element of a typed array can be. */
export function elementFact(runtimeClass: string): Fact {
  const [, kind, bits] = /^Js(Int|Uint)(\d+)/.exec(runtimeClass) ?? [];
  if (!kind) return DEFINED;
  const count = 2 ** Number(bits);
  return kind === "Int" ? range.between(-count / 2, count / 2 - 1) : range.between(0, count - 1);
}
