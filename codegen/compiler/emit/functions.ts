import { lineOf, type FunctionDef, type Span, type Variable } from "../ir/program.ts";
import type { Expr, Parameter, Stmt } from "../java/ast.ts";
import { call, constant, give, helper, nameOf, NULL_VALUE, UNDEFINED_VALUE } from "../java/build.ts";
import { estimateCodeSize, MAX_CODE_SIZE, MAX_PARAMETERS } from "../java/code-size.ts";
import { toCoroutineMembers } from "../java/coroutine.ts";
import { finishBody } from "../java/reachability.ts";
import * as java from "../java/types.ts";
import { is, type JavaType } from "../java/types.ts";
import type { Body } from "./body.ts";
import { convert, discard } from "./conversions.ts";
import type { Signature } from "./signatures.ts";
import { emitStatementsInline } from "./statements.ts";
import { bindLocal, storageType } from "./variables.ts";

export interface EmittedFunction {
  readonly parameters: Parameter[];
  readonly body: Stmt[];
}

/** How a function's Java frame differs from the usual one. */
export interface Frame {
  /** Turns the Java parameter at a position into a value of the program. */
  readonly receive?: (parameter: Expr, index: number) => Expr;
  /** The statement that returns a value of the signature's result type, or no value. */
  readonly leave?: (value: Expr | undefined) => Stmt;
}

/** Writes the parameters and the statements of `fn` into `body`, a method or lambda with the given signature. */
export function emitFunction(body: Body, fn: FunctionDef, signature: Signature, frame: Frame = {}): EmittedFunction {
  body.line = fn.span.end > 0 ? lineOf(fn.span) : undefined;
  const { parameters, pending } = declareParameters(body, fn, signature, frame);
  const leave =
    frame.leave ??
    ((value) => give(value ?? (is(signature.result, java.VOID) ? undefined : undefinedAs(body, signature.result))));
  const emitStatements = (): void => {
    for (const [variable, value] of pending) bindLocal(body, variable, value());
    emitStatementsInline(body, fn.body);
  };
  Object.assign(body, { resultType: signature.result, leave });
  const statements = body.block(
    fn.isAsync || fn.isGenerator ? () => emitCoroutine(body, fn, signature, leave, emitStatements) : emitStatements,
  );
  const ending = is(signature.result, java.VOID) && !frame.leave ? undefined : leave(undefined);
  const finished = finishBody(statements, ending?.kind === "return" && !ending.value ? undefined : ending);
  checkSize(body, fn.span, fn.name, finished, parameters.length);
  return { parameters, body: finished };
}

/** What a function gives when it ends without a value. A type with no room for `undefined` throws. */
function undefinedAs(body: Body, type: JavaType): Expr {
  if (!java.isInteger(type)) return convert(body, UNDEFINED_VALUE, type);
  return helper("Interop.toInt", java.INT, convert(body, UNDEFINED_VALUE, java.DOUBLE));
}

function declareParameters(
  body: Body,
  fn: FunctionDef,
  signature: Signature,
  { receive }: Frame,
): { parameters: Parameter[]; pending: [Variable, () => Expr][] } {
  const pending: [Variable, () => Expr][] = [];
  const declare = (type: JavaType, variable: Variable | undefined, index: number): Parameter => {
    const use = variable && body.em.captures.of(variable);
    const own = variable && storageType(body.em, variable);
    const probe = nameOf({ name: "", type });
    const arrives = receive ? receive(probe, index) : probe;
    const isSame =
      own &&
      arrives.kind === "name" &&
      java.isIdentical(own, type) &&
      (!java.holdsNull(arrives.type) || java.holdsNull(own) || receive);
    const isDirect = isSame && use?.storage === "local" && !(use.isAssigned && (fn.isAsync || fn.isGenerator));
    const isUnused = use?.users.size === 0 && !use.isAssigned;
    const parameter = {
      name: body.freshName(!variable ? "unused" : isDirect || isUnused ? variable.name : `${variable.name}Value`),
      type,
    };
    if (variable && isDirect)
      body.bindings.set(variable, { name: parameter.name, type: own, cell: undefined, isFinal: !use.isAssigned });
    else if (variable && !isUnused)
      pending.push([variable, () => (receive ? receive(nameOf(parameter), index) : nameOf(parameter))]);
    return parameter;
  };
  const count = signature.parameters.length;
  const parameters = signature.parameters.map((type, index) => declare(type, fn.parameters[index], index));
  const later = fn.parameters.slice(count);
  if (signature.rest && later.length === 0)
    return { parameters: [...parameters, declare(signature.rest, fn.rest, count)], pending };

  const rest = signature.rest && { name: body.freshName("others"), type: signature.rest };
  later.forEach((variable, index) => {
    pending.push([
      variable,
      () => (rest ? call(nameOf(rest), "get", [constant(index)], java.argumentOf(rest.type)) : UNDEFINED_VALUE),
    ]);
  });
  if (fn.rest) {
    const surplus = parameters.slice(fn.parameters.length);
    const gathered = (): Expr => {
      const values = surplus.map((each, index) =>
        convert(body, receive?.(nameOf(each), fn.parameters.length + index) ?? nameOf(each), java.OBJECT),
      );
      return {
        kind: "call",
        owner: java.JS_ARRAY,
        name: "of",
        args: values,
        type: java.runtimeType("JsArray", java.OBJECT),
      };
    };
    pending.push([
      fn.rest,
      () => (rest ? call(nameOf(rest), "slice", [constant(later.length)], rest.type) : gathered()),
    ]);
  }
  return { parameters: rest ? [...parameters, rest] : parameters, pending };
}

function emitCoroutine(
  body: Body,
  fn: FunctionDef,
  signature: Signature,
  leave: Body["leave"],
  emitStatements: () => void,
): void {
  Object.assign(body, {
    isCoroutine: true,
    resultType: java.OBJECT,
    leave: (value: Expr | undefined) => give(value ?? NULL_VALUE),
  });
  const members = toCoroutineMembers(body.block(emitStatements), body);
  for (const member of members) if (member.kind === "method") checkSize(body, fn.span, fn.name, member.body ?? [], 0);
  body.isCoroutine = false;
  const [name, runtimeClass] = !fn.isGenerator
    ? ["async", "JsPromise"]
    : fn.isAsync
      ? ["asyncGenerator", "JsAsyncIterator"]
      : ["generator", "JsIterator"];
  const element = is(signature.result, java.runtimeType(runtimeClass))
    ? java.argumentOf(signature.result)
    : java.OBJECT;
  const machine: Expr = { kind: "new", type: java.runtimeType("Coroutine"), args: [], body: members };
  const started: Expr = {
    kind: "call",
    target: machine,
    name,
    args: [],
    typeArgs: [element],
    type: java.runtimeType(runtimeClass, element),
  };
  if (is(signature.result, java.VOID)) discard(body, started);
  else body.add(leave(convert(body, started, signature.result)));
}

export function checkSize(
  body: Body,
  span: Span,
  name: string,
  statements: readonly Stmt[],
  parameterCount: number,
): void {
  const what = span.end === 0 ? "The top-level code of this file" : `The function \`${name}\``;
  if (estimateCodeSize(statements) > MAX_CODE_SIZE) body.em.reporter.report("tooLarge", span, what);
  else if (parameterCount > MAX_PARAMETERS)
    body.em.reporter.report("tooLarge", span, `The parameter list of \`${name}\``);
}
