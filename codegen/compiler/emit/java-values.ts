import { erase, variablesIn } from "../../model/hierarchy.ts";
import type { Nullness, TypeParameter, TypeSignature } from "../../model/java-class.ts";
import type { Expr } from "../java/ast.ts";
import { cast, helper, NULL_VALUE, nullOf, staticCall } from "../java/build.ts";
import * as java from "../java/types.ts";
import { is, type JavaType } from "../java/types.ts";
import type { Body } from "./body.ts";
import { convert, toObject } from "./conversions.ts";

const { DOUBLE, INT, LONG, OBJECT, STRING } = java;
/** A value of these may be a string, a number or a boolean, whose JavaScript form has to be found at run time. */
const MAY_BE_PRIMITIVE =
  /^java\/(lang\/(Object|Comparable|CharSequence|Number|Integer|Long|Float|Double|Short|Byte|Character|Boolean)|io\/Serializable)$/;
const COLLECTIONS = new Set(["java/util/List", "java/util/Collection", "java/lang/Iterable", "java/util/Set"]);
const NARROWERS: Partial<Record<string, string>> = { int: "toInt", long: "toLong", short: "toShort", byte: "toByte" };

/** A type that Java declares, with the type parameters that it may mention. */
export interface Declared {
  readonly type: TypeSignature;
  readonly scope: readonly TypeParameter[];
}

export function erasedType({ type, scope }: Declared): JavaType {
  return java.fromSignature(erase(type, scope));
}

function classLiteral(of: JavaType): Expr {
  return { kind: "classLiteral", of, type: OBJECT };
}

/** Turns what Java gave into a value of the program. */
export function fromJava(value: Expr, nullness: Nullness, isBigInt = false): Expr {
  const { type } = value;
  if (type.kind === "primitive") {
    if (type.name === "long")
      return isBigInt
        ? staticCall(java.BIG_INTEGER, "valueOf", [value], java.BIG_INTEGER)
        : helper("Interop.fromLong", DOUBLE, value);
    if (type.name === "char") return staticCall(STRING, "valueOf", [value], STRING);
    return type.name === "float"
      ? cast(value, DOUBLE)
      : type.name === "short" || type.name === "byte"
        ? cast(value, INT)
        : value;
  }
  if (type.kind !== "class") return helper("Js.fromNullable", OBJECT, value);
  if (MAY_BE_PRIMITIVE.test(type.name)) return helper("Interop.fromJava", OBJECT, value);
  return { ...value, type: java.withNull(type, nullness !== "notnull") };
}

/** Turns a value of the program into exactly the type that Java declares. */
export function toJava(body: Body, value: Expr, declared: Declared): Expr {
  const wanted = erasedType(declared);
  const own = value.type;
  if (wanted.kind === "primitive") return toJavaPrimitive(body, value, wanted);
  if (own.kind === "nothing") return nullOf(wanted);
  if (wanted.kind !== "class") return helper("Interop.toArray", wanted, toObject(value), classLiteral(wanted));
  const { types } = body.em;
  const isConverted =
    own.kind !== "class" || is(own, OBJECT) || is(own, java.BOXED_DOUBLE) || is(own, java.BIG_INTEGER);
  if (COLLECTIONS.has(wanted.name) && !types.isSubtype(own, wanted)) return toCollection(value, wanted, declared);
  // A Java container holds the program's own arrays and records as they are, so that they come back the same.
  const isCopied =
    is(wanted, OBJECT) &&
    declared.type.kind !== "variable" &&
    (is(own, java.JS_ARRAY) || types.isSubtype(own, java.JS_OBJECT));
  if (declared.type.kind === "variable" && is(wanted, OBJECT) && is(own, OBJECT))
    return helper("Intrinsics.toElement", OBJECT, value);
  if (is(own, OBJECT) && types.mayBeAbsent(wanted)) return convert(body, value, java.withNull(wanted, true));
  if (isConverted || isCopied || (MAY_BE_PRIMITIVE.test(wanted.name) && !types.isSubtype(own, wanted))) {
    return helper("Interop.toJavaAs", wanted, toObject(value), classLiteral(wanted));
  }
  const plain = own.kind === "class" ? { ...value, type: java.withNull(own, false) } : value;
  return own.kind === "class" && own.args.length > 0 ? cast(plain, wanted) : convert(body, plain, wanted);
}

function toJavaPrimitive(body: Body, value: Expr, wanted: Extract<JavaType, { kind: "primitive" }>): Expr {
  if (wanted.name === "boolean" || wanted.name === "double") return convert(body, value, wanted);
  if (wanted.name === "char") return helper("Interop.toChar", wanted, convert(body, value, STRING));
  if (wanted.name === "float") return cast(convert(body, value, DOUBLE), wanted);
  if (is(value.type, INT) && is(wanted, INT)) return value;
  if (java.isInteger(value.type) && is(wanted, LONG)) return convert(body, value, LONG);
  if (is(wanted, LONG) && is(value.type, OBJECT))
    return cast(helper("Interop.toJavaAs", OBJECT, value, classLiteral(LONG)), LONG);
  const isBig = is(wanted, LONG) && is(value.type, java.BIG_INTEGER);
  return helper(`Interop.${NARROWERS[wanted.name]}`, wanted, isBig ? value : convert(body, value, DOUBLE));
}

function toCollection(value: Expr, wanted: JavaType, { type, scope }: Declared): Expr {
  const argument = type.kind === "class" ? type.args.at(0) : undefined;
  const element = argument ? erasedType({ type: argument, scope }) : OBJECT;
  const isOwnValue = is(element, OBJECT) && argument !== undefined && variablesIn(argument).length > 0;
  return cast(
    helper(
      "Intrinsics.toCollection",
      OBJECT,
      toObject(value),
      classLiteral(wanted),
      isOwnValue ? NULL_VALUE : classLiteral(element),
    ),
    wanted,
  );
}
