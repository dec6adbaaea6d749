import { literal, sequence, read } from "../ir/build.ts";
import type { Argument, Expression } from "../ir/nodes.ts";
import type { Variable } from "../ir/program.ts";
import { admits, soleType } from "../ir/types.ts";
import type { Expr } from "../java/ast.ts";
import { call, constant, loose, UNDEFINED_VALUE } from "../java/build.ts";
import * as java from "../java/types.ts";
import type { Body } from "./body.ts";
import { convert } from "./conversions.ts";
import { emit, emitAs } from "./expressions.ts";
import { emitArray } from "./literals.ts";
import type { Signature } from "./signatures.ts";

/** Turns `f(...pair)` into `f(pair[0], pair[1])`. */
export function expandTuples(body: Body, args: readonly Argument[]): Argument[] {
  return args.flatMap((argument): Argument[] => {
    const tuple = argument.spread ? soleType(argument.value.type) : undefined;
    const elements = tuple?.kind === "builtin" ? tuple.elements : undefined;
    if (!tuple || !elements?.length || elements.some((type) => admits(type, "undefined"))) return [argument];
    const variable: Variable = { name: "tuple", type: tuple };
    return elements.map((type, index) => {
      const element: Expression = { kind: "index", target: read(variable), key: literal(index), type };
      return {
        value: index === 0 ? sequence([{ kind: "declare", variable, value: argument.value }], element) : element,
      };
    });
  });
}

/** The Java arguments for a call to generated code, after the receiver if there is one. */
export function arrange(
  body: Body,
  given: readonly Argument[],
  { parameters, rest }: Signature,
  receiver?: () => Expr,
): Expr[] {
  const args = expandTuples(body, given);
  const first = receiver ? [receiver] : [];
  if (args.slice(0, parameters.length).some((argument) => argument.spread)) {
    const values = body.operands([...first, () => body.temporary(emitArray(body, args, java.OBJECT), "arguments")]);
    return [...values.slice(0, -1), ...fromArray(body, values.at(-1)!, { parameters, rest })];
  }
  const others = args.slice(parameters.length);
  const fixed = parameters.map(
    (type, index) => (): Expr => (args[index] ? emitAs(body, args[index].value, type) : missing(body, type)),
  );
  const last = rest
    ? [() => emitArray(body, others, java.argumentOf(rest))]
    : others.map(
        ({ value }) =>
          () =>
            body.temporary(emit(body, value)),
      );
  const values = body
    .operands([...first, ...fixed, ...last])
    .slice(0, first.length + parameters.length + (rest ? 1 : 0));
  return values.map((value, index) => (index < first.length ? value : loose(value)));
}

/** An argument that the caller's view of the function has no parameter for, and that the function itself ignores. */
function missing(body: Body, type: java.JavaType): Expr {
  if (java.is(type, java.BOOLEAN) || java.isInteger(type)) return constant(java.is(type, java.BOOLEAN) ? false : 0);
  return convert(body, UNDEFINED_VALUE, type.kind === "class" ? java.withNull(type, false) : type);
}

function fromArray(body: Body, array: Expr, { parameters, rest }: Omit<Signature, "result">): Expr[] {
  const fixed = parameters.map((type, index) =>
    convert(body, call(array, "get", [constant(index)], java.OBJECT), type),
  );
  const others = rest && convert(body, call(array, "slice", [constant(parameters.length)], array.type), rest);
  return [...fixed, ...(others ? [others] : [])].map(loose);
}

/** Passes on values that are already in Java, such as the parameters of a forwarding method. */
export function forward(body: Body, values: readonly Expr[], { parameters, rest }: Signature): Expr[] {
  const fixed = parameters.map((type, index) =>
    values[index] ? convert(body, values[index], type) : missing(body, type),
  );
  if (!rest) return fixed.map(loose);
  const others = values.slice(parameters.length).map((value) => convert(body, value, java.OBJECT));
  const array: Expr = {
    kind: "call",
    owner: java.JS_ARRAY,
    name: "of",
    args: others,
    typeArgs: [java.argumentOf(rest)],
    type: rest,
  };
  return [...fixed.map(loose), array];
}
