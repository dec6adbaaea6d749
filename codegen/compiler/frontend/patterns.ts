import { ts } from "ts-morph";
import {
  assign,
  evaluate,
  isUndefinedTest,
  libraryCall,
  literal,
  methodCall,
  read,
  reusable,
  sequence,
  store,
} from "../ir/build.ts";
import type { Expression, RecordEntry, Statement } from "../ir/nodes.ts";
import { elementType, propertyType } from "../ir/type-queries.ts";
import * as ir from "../ir/types.ts";
import type { Context } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { staticJavaField } from "./java/calls.ts";
import { openCursor } from "./loops.ts";
import { lowerPropertyKey, recordAs } from "./object-literals.ts";
import { lowerPlace } from "./places.ts";
import { readProperty } from "./members.ts";
import { spanOf, unwrap } from "./syntax.ts";
import { withDeclaredKey } from "./symbol-keys.ts";

/** One part of a pattern, whether it declares (`const [a] =`) or assigns (`[a] =`). */
interface Part {
  readonly node: ts.Node;
  readonly key?: ts.PropertyName;
  readonly target: ts.BindingName | ts.Expression;
  readonly fallback?: ts.Expression;
  readonly isRest?: boolean;
}

type Bind = (target: Part["target"], value: Expression) => void;

/**
 * A declared type with the `undefined` or `null` that the checker overlooks in `xs[i]` and `x!`, where its Java type
 * could not otherwise hold it.
 */
export function widened(cx: Context, declared: ir.Type, { type: actual, kind }: Expression): ir.Type {
  if (kind === "cast" && actual === ir.UNKNOWN && declared === ir.NUMBER) return actual;
  // The checker takes `numbers[i] ?? "none"` for a number.
  const isPlain = (type: ir.Type): boolean => ["number", "string", "boolean"].includes(type.kind);
  const hasFallback = kind === "logical" && ir.presentMembers(declared).every(isPlain);
  const cannotHoldUndefined = ir.admits(declared, "boolean") || ir.admits(declared, "null");
  const isNeeded = (member: ir.Type): boolean =>
    !ir.admits(declared, member.kind) &&
    ((hasFallback && isPlain(member)) ||
      member.kind === "null" ||
      (member.kind === "undefined" && cannotHoldUndefined));
  const missing = ir.membersOf(actual).filter(isNeeded);
  return missing.length > 0 && ir.presentMembers(declared).length > 0
    ? cx.families.union([declared, ...missing])
    : declared;
}

export function declareVariable(
  cx: Context,
  symbol: ts.Symbol,
  node: ts.Node,
  initialize: ((wanted: ir.Type) => Expression) | undefined,
  out: Statement[],
): void {
  const variable = cx.declarations.variableOf(symbol);
  const value = initialize && cx.flow(withDeclaredKey(cx, symbol, initialize(variable.type)), variable.type, node);
  if (value) {
    variable.type = widened(cx, variable.type, value);
    if (ts.getCombinedNodeFlags(symbol.valueDeclaration!) & ts.NodeFlags.Const) cx.java.rememberOrigin(variable, value);
  }
  const isHoisted = symbol.flags & ts.SymbolFlags.FunctionScopedVariable && !ts.findAncestor(node, isParameterOrBody);
  if (!isHoisted) out.push({ kind: "declare", variable, value });
  else if (value) out.push(evaluate(assign(read(variable), value)));
}

function isParameterOrBody(node: ts.Node): boolean | "quit" {
  return ts.isVariableDeclarationList(node) ? "quit" : ts.isParameter(node);
}

export function bindName(cx: Context, name: ts.BindingName, value: Expression, out: Statement[]): void {
  if (ts.isIdentifier(name)) return declareVariable(cx, cx.resolve(name)!, name, () => value, out);
  const parts = name.elements.map((element): Part | undefined => {
    if (!ts.isBindingElement(element)) return undefined;
    const key = element.propertyName ?? (ts.isIdentifier(element.name) ? element.name : undefined);
    return {
      node: element,
      key,
      target: element.name,
      fallback: element.initializer,
      isRest: !!element.dotDotDotToken,
    };
  });
  const bind: Bind = (target, part) => bindName(cx, target as ts.BindingName, part, out);
  if (ts.isArrayBindingPattern(name)) destructureElements(cx, name, parts, value, bind, out);
  else destructureProperties(cx, parts as Part[], value, bind, out);
}

export function isPattern(node: ts.Expression): node is ts.ArrayLiteralExpression | ts.ObjectLiteralExpression {
  return ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node);
}

export function assignTo(cx: Context, node: ts.Expression, value: Expression, out: Statement[]): void {
  const target = unwrap(node);
  const bind: Bind = (inner, part) => assignTo(cx, inner as ts.Expression, part, out);
  if (ts.isArrayLiteralExpression(target)) {
    const parts = target.elements.map((element) => (ts.isOmittedExpression(element) ? undefined : partOf(element)));
    destructureElements(cx, target, parts, value, bind, out);
  } else if (ts.isObjectLiteralExpression(target)) {
    destructureProperties(cx, target.properties.map(propertyPartOf), value, bind, out);
  } else {
    const place = lowerPlace(cx, target);
    out.push(evaluate(place.write(cx.flow(value, place.type, target))));
  }
}

function partOf(node: ts.Expression): Part {
  if (ts.isSpreadElement(node)) return { node, target: node.expression, isRest: true };
  const hasFallback = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return hasFallback ? { node, target: node.left, fallback: node.right } : { node, target: node };
}

function propertyPartOf(node: ts.ObjectLiteralElementLike): Part {
  if (ts.isSpreadAssignment(node)) return { node, target: node.expression, isRest: true };
  if (ts.isPropertyAssignment(node)) return { ...partOf(node.initializer), key: node.name };
  const { name, objectAssignmentInitializer } = node as ts.ShorthandPropertyAssignment;
  return { node, key: name, target: name, fallback: objectAssignmentInitializer };
}

function destructureElements(
  cx: Context,
  pattern: ts.Node,
  parts: readonly (Part | undefined)[],
  value: Expression,
  bind: Bind,
  out: Statement[],
): void {
  const { families } = cx;
  const span = spanOf(pattern);
  if (value.kind === "array" && value.elements.length === parts.length && isPlain(value, parts)) {
    // `[a, b] = [b, a]` needs no array.
    const values = value.elements.map((element) => store(element!.value, "swapped", out));
    return parts.forEach((part, index) => part && bind(part.target, withFallback(cx, part, values[index])));
  }
  const element = elementType(families, value.type);
  const isIndexed = ir.presentMembers(value.type).every(ir.isArray) && value.type.kind !== "unknown";
  const source = isIndexed ? store(value, "elements", out) : openCursor(value, element, out, span);
  parts.forEach((part, index) => {
    const known = elementType(families, value.type, index);
    const isSure = ir.presentMembers(value.type).every((type) => type.kind === "builtin" && type.elements?.[index]);
    const type = isSure ? known : families.orUndefined(known);
    if (part?.isRest) {
      const rest = isIndexed
        ? methodCall(source, "slice", [literal(index)], ir.arrayOf(element), span)
        : libraryCall("JsArray", "from", [source], ir.arrayOf(element), span);
      return bind(part.target, claimed(cx, rest, part));
    }
    const next: Expression = isIndexed
      ? { kind: "index", target: source, key: literal(index), type }
      : {
          kind: "conditional",
          condition: methodCall(source, "advance", [], ir.BOOLEAN, span),
          whenTrue: methodCall(source, "current", [], element, span),
          whenFalse: literal(undefined),
          type: families.orUndefined(element),
        };
    if (part) bind(part.target, withFallback(cx, part, next));
    else if (!isIndexed) out.push(evaluate(next));
  });
  if (!isIndexed) out.push(evaluate(methodCall(source, "close", [], ir.UNDEFINED, span)));
}

function isPlain(value: Expression<"array">, parts: readonly (Part | undefined)[]): boolean {
  return value.elements.every((element) => element && !element.spread) && !parts.some((part) => part?.isRest);
}

/** The checker knows more than the IR of what is left of a tuple. */
function claimed(cx: Context, value: Expression, part: Part): Expression {
  const type = ts.isIdentifier(part.target) ? cx.types.at(part.target) : value.type;
  cx.flows.cast(value.type, type);
  return { ...value, type };
}

function destructureProperties(
  cx: Context,
  parts: readonly Part[],
  value: Expression,
  bind: Bind,
  out: Statement[],
): void {
  const source = value.kind === "this" ? value : store(value, "source", out);
  const taken: RecordEntry[] = [];
  for (const part of parts) {
    if (part.isRest) {
      const type = cx.types.at(part.target);
      cx.copies.push(source.type);
      for (const member of ir.presentMembers(source.type)) {
        for (const wanted of ir.presentMembers(type)) cx.flows.flowProperties(member, wanted);
      }
      bind(part.target, recordAs(cx, [{ kind: "spread", value: source }, ...taken], type));
      continue;
    }
    const key = reusable(lowerPropertyKey(cx, part.key!), "key", out);
    taken.push({ kind: "without", key });
    let property: Expression;
    if (key.kind === "literal" && /^\d+$/.test(String(key.value)) && !ir.isKind(source.type, "object")) {
      const type = cx.families.orUndefined(elementType(cx.families, source.type, Number(key.value)));
      property = { kind: "index", target: source, key: literal(Number(key.value)), type };
    } else if (key.kind === "literal") {
      const name = String(key.value);
      const type = propertyType(cx.families, source.type, name) ?? cx.types.at(part.target);
      property =
        staticJavaField(cx, value, name, part.node, part.target) ?? readProperty(source, name, type, spanOf(part.node));
    } else property = { kind: "index", target: source, key, type: cx.types.at(part.target) };
    bind(part.target, withFallback(cx, part, property));
  }
}

function withFallback(cx: Context, part: Part, value: Expression): Expression {
  return part.fallback ? orDefault(cx, value, part.fallback) : value;
}

export function orDefault(cx: Context, value: Expression, fallback: ts.Expression): Expression {
  const statements: Statement[] = [];
  const given = reusable(value, "given", statements);
  const present = cx.families.union(ir.membersOf(value.type).filter((member) => member.kind !== "undefined"));
  const whenTrue = lowerExpression(cx, fallback, present);
  const type = cx.families.union([present, whenTrue.type]);
  const whenFalse = { ...given, type: present };
  return sequence(statements, { kind: "conditional", condition: isUndefinedTest(given), whenTrue, whenFalse, type });
}
