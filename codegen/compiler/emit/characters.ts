// A string that is at most one character is kept as its code point. Characters.java has the encoding.
import type { ComparisonOperator } from "../ir/nodes.ts";
import type { Expr } from "../java/ast.ts";
import { binary, call, constant, helper, loose, runtimeField } from "../java/build.ts";
import * as java from "../java/types.ts";
import { BOOLEAN, CHARACTER, is, STRING } from "../java/types.ts";

const FIRST_SURROGATE = "\ud800";
/** For each function that gives a string, the one that gives its code instead. */
const CODE_FUNCTIONS = new Map([
  ["Strings.get", "unitAt"],
  ["Strings.charAt", "charAt"],
  ["JsString.fromCharCode", "fromCharCode"],
]);

/** Any value as a string, if it is a code. */
export function fromCode(value: Expr): Expr {
  return is(value.type, CHARACTER) ? helper("Characters.text", STRING, value) : value;
}

export function toCode(text: Expr): Expr {
  return codeBehind(text) ?? helper("Characters.codeOf", CHARACTER, text);
}

/** The code of a string, where that can be had without making the string. */
export function codeBehind(text: Expr): Expr | undefined {
  const value = loose(text);
  if (isOneUnit(value)) return { ...value, type: CHARACTER };
  if (value.kind === "literal" && (value.value === "" || value.value === null) && !is(value.type, java.NULL))
    return runtimeField(value.value === "" ? "Characters.EMPTY" : "Characters.UNDEFINED", CHARACTER);
  if (value.kind !== "call" || !value.owner?.name.startsWith(java.RUNTIME_PACKAGE)) return undefined;
  const path = `${value.owner.name.slice(java.RUNTIME_PACKAGE.length + 1)}.${value.name}`;
  if (path === "Characters.text") return value.args[0];
  if (path === "Characters.pointAt") return call(value.args[0], "codePointAt", [value.args[1]], CHARACTER);
  const name = CODE_FUNCTIONS.get(path);
  const fits = value.args.length === (name === "fromCharCode" ? 1 : 2) && java.isNumeric(value.args.at(-1)!.type);
  return name && fits ? helper(`Characters.${name}`, CHARACTER, ...value.args) : undefined;
}

export function isOneUnit(value: Expr): value is Expr<"literal"> & { readonly value: string } {
  return value.kind === "literal" && typeof value.value === "string" && value.value.length === 1;
}

/** `a[i] === b[j]` and `text === "x"`. */
export function equalCharacters(a: Expr, b: Expr): Expr | undefined {
  if (!is(a.type, STRING) || !is(b.type, STRING)) return undefined;
  const [left, right] = [a, b].map(codeBehind);
  if (left && right) return binary(left, "==", right);
  return isOneUnit(b) ? helper("Characters.is", BOOLEAN, a, right!) : undefined;
}

/** `text >= "0"`. */
export function orderCharacters(a: Expr, operator: ComparisonOperator, b: Expr, isDefined: boolean): Expr | undefined {
  // Strings go by code units, which past this point is another order than that of code points.
  if (!isOneUnit(b) || b.value >= FIRST_SURROGATE) return undefined;
  const [code, limit] = [codeBehind(a), toCode(b)];
  if (!code) return binary(helper("Characters.order", java.DOUBLE, a, limit), operator, constant(0));
  // `undefined` has the lowest code, but is less than nothing.
  const isPlain = isDefined || operator.startsWith(">");
  return binary(isPlain ? code : helper("Characters.orHighest", CHARACTER, code), operator, limit);
}
