import type { Captures } from "../analysis/captures.ts";
import { when, whileLoop } from "../frontend/loops.ts";
import { assign, evaluate, literal, methodCall, not, read, sequence, store } from "../ir/build.ts";
import type { Expression, JumpTarget, Statement } from "../ir/nodes.ts";
import type { FunctionDef, Span, Variable } from "../ir/program.ts";
import { admits, BOOLEAN, isArray, NUMBER, presentMembers, soleType, type Type } from "../ir/types.ts";
import { contains, forEachChild, type Node } from "../ir/walk.ts";
import { replace, sizeOf } from "./rewriting.ts";
import { withStorage } from "./storage.ts";

const MAX_CALLBACK_SIZE = 200;
const METHODS = new Set(["forEach", "map", "filter", "reduce", "some", "every", "find", "findIndex"]);

type Callback = Pick<FunctionDef, "parameters" | "body" | "result">;

/** What a method does with each result of its callback, and what it gives in the end. */
interface Plan {
  readonly use: (value: Expression) => Statement[];
  readonly result: Expression;
}

/**
 * `items.map((x) => …)` and its kin as a loop. One method in the runtime serves all callers, so the JIT cannot inline
 * their callbacks there, and every number goes through a box.
 */
export function inlineCallback(node: Expression, captures: Captures): Expression | undefined {
  if (node.kind === "library") return inlineArrayFrom(node, captures);
  if (node.kind !== "callMethod" || !METHODS.has(node.name) || node.args.some((each) => each.spread)) return;
  const { name, span } = node;
  const type = soleType(node.target.type);
  const isFold = name === "reduce";
  if (!type || !isArray(type) || node.args.length !== (isFold ? 2 : 1)) return;
  const callback = callbackOf(node.args[0].value, isFold ? 3 : 2, name === "forEach", captures, span);
  if (!callback || (isFold ? !canAccumulate(callback, node.type, captures) : name === "map" && !isConcrete(node.type)))
    return;
  if (name === "filter" && !isConcrete(node.type)) return;

  const out: Statement[] = [];
  const [own, position] = callback.parameters.slice(isFold ? 1 : 0);
  const isKept = name === "filter" || name === "find";
  if ([isKept && own, position].some((each) => each && captures.of(each).isAssigned)) return;
  const items = kept({ ...node.target, type }, "items", out, captures);
  const total = isFold ? callback.parameters[0] : undefined;
  if (total) out.push({ kind: "declare", variable: total, value: node.args[1].value });
  const count = store({ kind: "get", target: items, name: "length", type: NUMBER, span }, "count", out);
  const index = read(position?.type === NUMBER ? position : { name: "index", type: NUMBER });
  const target: JumpTarget = { label: undefined };
  const element: Expression = { kind: "index", target: items, key: index, type: type.args[0] };
  const body: Statement[] = [];
  if (!name.startsWith("find")) {
    body.push(when(not(methodCall(items, "hasElement", [index], BOOLEAN, span)), [{ kind: "continue", target }]));
  }
  const isUsed = own && captures.of(own).users.size > 0;
  if (isUsed) body.push({ kind: "declare", variable: own, value: element });
  if (position && position !== index.variable) body.push({ kind: "declare", variable: position, value: index });
  const item = isUsed ? read(own) : isKept ? store(element, "item", body) : element;

  const search = (otherwise: Expression, found: Expression, stopsAt = true): Plan => {
    const result = store({ ...otherwise }, "found", out);
    result.variable.type = node.type;
    const stop: Statement[] = [evaluate(assign(read(result.variable), found)), { kind: "break", target }];
    return { use: (value) => [when(stopsAt ? value : not(value), stop)], result: read(result.variable) };
  };
  const plans: Record<string, () => Plan> = {
    forEach: () => ({ use: (value) => [evaluate(value)], result: literal(undefined) }),
    reduce: () => ({
      use: (value) =>
        value.kind === "variable" && value.variable === total ? [] : [evaluate(assign(read(total!), value))],
      result: read(total!),
    }),
    map: () => filling(node.type, count, index, out, span),
    filter: () => {
      const result = store({ kind: "array", elements: [], type: node.type }, "kept", out);
      return { use: (value) => [when(value, [evaluate(methodCall(result, "push", [item], NUMBER, span))])], result };
    },
    some: () => search(literal(false), literal(true)),
    every: () => search(literal(true), literal(false), false),
    find: () => search(literal(undefined), item),
    findIndex: () => search(literal(-1), index),
  };
  return asLoop(out, index, count, target, body, callback, plans[name](), span);
}

/** `Array.from({ length: n }, (_, i) => …)`. */
function inlineArrayFrom(
  { owner, name, args, type, span }: Expression<"library">,
  captures: Captures,
): Expression | undefined {
  if (owner !== "JsArray" || name !== "from" || args?.length !== 2 || !isConcrete(type) || args[1].spread) return;
  const [source, mapper] = args.map((each) => each.value);
  const length = source.kind === "struct" && source.fields.length === 1 ? source.fields[0] : undefined;
  if (length?.name !== "length" || length.value.type !== NUMBER) return;
  const callback = callbackOf(mapper, 2, false, captures, span);
  const [nothing, position] = callback?.parameters ?? [];
  if (!callback || (nothing && captures.of(nothing).users.size > 0)) return;
  if (position && (position.type !== NUMBER || captures.of(position).isAssigned)) return;
  const out: Statement[] = [];
  const index = read(position ?? { name: "index", type: NUMBER });
  const plan = filling(type, length.value, index, out, span);
  const count: Expression = { kind: "get", target: plan.result, name: "length", type: NUMBER, span };
  return asLoop(out, index, count, { label: undefined }, [], callback, plan, span);
}

function filling(type: Type, length: Expression, index: Expression, out: Statement[], span: Span): Plan {
  const result = store(
    withStorage({ kind: "library", owner: "JsArray", name: "ofLength", args: [{ value: length }], type, span }),
    "results",
    out,
  );
  const use = (value: Expression): Statement[] => [
    evaluate(assign({ kind: "index", target: result, key: index, type: value.type }, value)),
  ];
  return { use, result };
}

function asLoop(
  out: Statement[],
  index: Expression<"variable">,
  count: Expression,
  target: JumpTarget,
  start: readonly Statement[],
  { body }: Callback,
  { use, result }: Plan,
  span: Span,
): Expression {
  const last = body.at(-1);
  const useReturns = (node: Node): void => {
    if (node.kind !== "return") return forEachChild(node, useReturns);
    replace(node, { kind: "block", body: [...(node.value ? use(node.value) : []), { kind: "continue", target }] });
  };
  const leading = last?.kind === "return" ? body.slice(0, -1) : body;
  leading.forEach(useReturns);
  const ending =
    last?.kind === "return" && last.value ? use(last.value).map((each) => ({ ...each, span: last.span })) : [];
  const test: Expression = {
    kind: "comparison",
    operator: "<",
    left: read(index.variable),
    right: count,
    type: BOOLEAN,
  };
  const loop: Statement = {
    ...whileLoop(target, test, [...start, ...leading, ...ending]),
    setup: [{ kind: "declare", variable: index.variable, value: literal(0) }],
    update: { kind: "postfix", variable: index.variable, operator: "+", type: NUMBER },
    span,
  };
  return sequence([...out, loop], result);
}

/** The code of a callback that can stand in a loop: a small function written in place, or a call to a named one. */
function callbackOf(
  value: Expression,
  arity: number,
  isResultUnused: boolean,
  captures: Captures,
  span: Span,
): Callback | undefined {
  const named = value.kind === "variable" ? captures.methodOf(value.variable) : undefined;
  const fn = value.kind === "closure" ? value.definition : named;
  if (!fn || fn.isAsync || fn.isGenerator || fn.rest || fn.parameters.length > arity) return undefined;
  if (named) {
    const parameters = fn.parameters.map(({ name, type }): Variable => ({ name, type }));
    for (const parameter of parameters) captures.of(parameter).users.add(fn);
    const call: Expression = {
      kind: "call",
      callee: value,
      args: parameters.map((each) => ({ value: read(each) })),
      type: fn.result,
    };
    return { parameters, result: fn.result, body: [{ kind: "return", value: call, span }] };
  }
  const isUnfit = (node: Node): boolean =>
    node.kind === "try" || (node.kind === "return" && !node.value && !isResultUnused);
  const alwaysReturns = isResultUnused || fn.body.at(-1)?.kind === "return";
  const fits =
    alwaysReturns && sizeOf(fn.body) <= MAX_CALLBACK_SIZE && !fn.body.some((each) => contains(each, isUnfit));
  return fits ? fn : undefined;
}

/** Whether the callback's first parameter can itself hold the running total. */
function canAccumulate({ parameters: [total], result }: Callback, type: Type, captures: Captures): boolean {
  const holds = (other: Type): boolean => soleType(other) === total.type && !admits(other, "null");
  return (
    total !== undefined && captures.of(total).users.size <= 1 && total.type !== BOOLEAN && holds(type) && holds(result)
  );
}

/** The runtime notices numbers among values of unknown type and stores them unboxed, which a plain store would not. */
function isConcrete(array: Type): boolean {
  if (!isArray(array)) return false;
  const members = presentMembers(array.args[0]);
  return members.length > 0 && members.every(({ kind }) => kind !== "unknown" && kind !== "never");
}

/** A variable that nothing assigns to needs no copy. */
function kept(value: Expression, name: string, out: Statement[], captures: Captures): Expression {
  return value.kind === "variable" && !captures.of(value.variable).isAssigned ? value : store(value, name, out);
}
