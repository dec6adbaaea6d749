import { BIGINT, BOOLEAN, NUMBER, STRING, SYMBOL, UNKNOWN, type Type } from "../ir/types.ts";

const TYPED_ARRAY = /^(Int(8|16|32)|Uint(8|8Clamped|16|32)|Float(32|64))Array$/;
const ERROR = /^(Eval|Range|Reference|Syntax|Type|URI)?Error$/;
const ITERATOR = /^(Generator|IteratorObject|(Array|Map|Set|String|RegExpString)Iterator)$/;

const CLASS_OF_INTERFACE = new Map([
  ...["Array", "ReadonlyArray", "RegExpMatchArray", "RegExpExecArray", "TemplateStringsArray"].map(
    (name) => [name, "JsArray"] as const,
  ),
  ...[
    "Map",
    "Set",
    "WeakMap",
    "WeakSet",
    "Promise",
    "RegExp",
    "Date",
    "AggregateError",
    "ArrayBuffer",
    "DataView",
    "WeakRef",
    "NumberFormat",
    "DateTimeFormat",
    "Collator",
    "ListFormat",
    "PluralRules",
    "TextEncoder",
    "TextDecoder",
  ].map((name) => [name, `Js${name}`] as const),
  ["ReadonlyMap", "JsMap"],
  ["ReadonlySet", "JsSet"],
  ["AsyncGenerator", "JsAsyncIterator"],
]);

const CLASS_OF_GLOBAL = new Map([
  ["Object", "ObjectStatics"],
  ["JSON", "JsJson"],
  ["console", "JsConsole"],
  ["performance", "JsPerformance"],
  ["process", "JsProcess"],
]);

export const TYPE_OF_WRAPPER: ReadonlyMap<string, Type> = new Map([
  ["Object", UNKNOWN],
  ["String", STRING],
  ["Number", NUMBER],
  ["Boolean", BOOLEAN],
  ["BigInt", BIGINT],
  ["Symbol", SYMBOL],
  ["Function", { kind: "function", parameters: [], rest: UNKNOWN, result: UNKNOWN }],
]);

/** The runtime class of the values of a library interface. The error types are alike, so any can hold any error. */
export function runtimeClassOfInterface(name: string): string | undefined {
  if (TYPED_ARRAY.test(name)) return `Js${name}`;
  if (ERROR.test(name)) return "JsError";
  return ITERATOR.test(name) ? "JsIterator" : CLASS_OF_INTERFACE.get(name);
}

/** The runtime class with the constructors and static members of a global such as `Map` or `Math`. */
export function runtimeClassOfGlobal(name: string): string {
  return CLASS_OF_GLOBAL.get(name) ?? `Js${name}`;
}

export function isErrorClass(name: string): boolean {
  return ERROR.test(name);
}
