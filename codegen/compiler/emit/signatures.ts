import type { Facts } from "../analysis/facts.ts";
import { fitsInt, isInteger, Text, type Fact } from "../analysis/ranges.ts";
import type { FunctionDef } from "../ir/program.ts";
import * as java from "../java/types.ts";
import type { JavaType } from "../java/types.ts";
import type { Representation } from "./representation.ts";

/** The Java parameters and result of a function. */
export interface Signature {
  readonly parameters: readonly JavaType[];
  /** The array that takes the remaining arguments. */
  readonly rest: JavaType | undefined;
  readonly result: JavaType;
}

export function numberTypeOf(fact: Fact): JavaType {
  return fitsInt(fact) ? java.INT : isInteger(fact) ? java.LONG : java.DOUBLE;
}

/** Turns `double` into `int` or `long` where only integers are kept, and a string of one character into its code. */
export function refined(type: JavaType, fact: Fact): JavaType {
  if (java.is(type, java.STRING) && fact.text === Text.Character) return java.CHARACTER;
  return java.is(type, java.DOUBLE) ? numberTypeOf(fact) : type;
}

export function resultType(type: JavaType): JavaType {
  return java.is(type, java.UNDEFINED) ? java.VOID : java.storable(type);
}

export function restType(type: JavaType): JavaType {
  return java.is(type, java.JS_ARRAY)
    ? java.runtimeType("JsArray", java.argumentOf(type))
    : java.runtimeType("JsArray", java.OBJECT);
}

/** The signature of a function that only direct calls reach. */
export function ownSignature(types: Representation, facts: Facts, fn: FunctionDef): Signature {
  return {
    parameters: fn.parameters.map((parameter) => refined(types.stored(parameter.type), facts.ofSlot(parameter))),
    rest: fn.rest && restType(types.of(fn.rest.type)),
    result: refined(resultType(types.of(fn.result)), facts.ofSlot(fn)),
  };
}
