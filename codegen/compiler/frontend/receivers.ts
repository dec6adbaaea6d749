import { ts } from "ts-morph";
import { isNullishTest, literal, read, sequence, store } from "../ir/build.ts";
import type { Argument, Expression, Statement } from "../ir/nodes.ts";
import { soleType, type FunctionType, type Type } from "../ir/types.ts";
import { lowerArguments, lowerArgumentsAs, lowerSpread, resultOf } from "./calls.ts";
import type { Context } from "./context.ts";
import { lowerEffect, lowerExpression } from "./expressions.ts";
import { isAccess, lowerDeclaredAccess, type Access } from "./members.ts";
import { isAmbient, spanOf, unwrap } from "./syntax.ts";
import { Chain, lowerSubject } from "./chains.ts";
import { staticMember } from "./names.ts";
import { isStatic } from "./statics.ts";
import { libraryHolder } from "./library.ts";

function withReceiver(
  name: "call" | "bind",
  node: ts.Node,
  callee: Expression,
  self: Expression,
  args: readonly Argument[],
  type: Type,
): Expression {
  return {
    kind: "library",
    owner: "Functions",
    name: name === "call" ? "call_" : name,
    args: [{ value: callee }, { value: self }, ...args],
    type,
    span: spanOf(node),
  };
}

/** Whether a member is a method of a class or of the library, which has its `this` without being given it. */
export function isBoundMethod(cx: Context, node: Access): boolean {
  const declarations = ts.isPropertyAccessExpression(node) ? cx.resolve(node.name)?.declarations : undefined;
  const isBound = (each: ts.Declaration): boolean =>
    isAmbient(each) || (ts.isMethodDeclaration(each) && ts.isClassLike(each.parent) && !isStatic(each));
  return declarations?.every(isBound) ?? false;
}

/** `object.member(…)` where the member may be a function that takes `this` from its caller. */
export function lowerCallOn(
  node: ts.CallExpression,
  member: Expression<"get" | "index">,
  args: readonly Argument[],
  type: Type,
): Expression {
  const out: Statement[] = [];
  const target = store(member.target, "target", out);
  return sequence(out, withReceiver("call", node, { ...member, target }, target, args, type));
}

/** `super.method(…)` in a static method keeps the class that it was called on. */
export function lowerStaticSuperCall(
  cx: Context,
  node: ts.CallExpression,
  member: Expression,
  args: readonly Argument[],
  type: Type,
): Expression | undefined {
  const { receiver } = cx.scope;
  if (receiver?.kind !== "variable" || !receiver.staticOf) return undefined;
  receiver.isUsed = true;
  return withReceiver("call", node, member, read(receiver.variable), args, type);
}

/** `f.call`, `f.apply` and `f.bind`. */
export function lowerIndirectCall(
  cx: Context,
  node: ts.CallExpression,
  callee: ts.PropertyAccessExpression,
  subject: Expression,
): Expression {
  const [receiver, ...others] = node.arguments;
  const source = unwrap(callee.expression);
  if (isAccess(source) && receiver && source.expression.getText() !== receiver.getText()) {
    const isLibraryMethod = !libraryHolder(cx, source.expression) && isBoundMethod(cx, source);
    const method = cx.resolve(source)?.declarations?.findLast(ts.isMethodDeclaration);
    if (method && ts.isObjectLiteralExpression(method.parent)) cx.needs.add("copied", method.parent);
    else if (isLibraryMethod || (method && isBoundMethod(cx, source))) return cx.refuse("unboundThis", receiver);
  }
  const own = soleType(subject.type) as FunctionType;
  const type = cx.types.at(node);
  const name = callee.name.text;
  const isStaticOfValue =
    isAccess(source) && !staticMember(cx, source) && cx.types.at(source.expression).kind === "function";
  const passesThis = receiver && (cx.needs.has("receivers") || isStaticOfValue);
  const self = passesThis ? lowerExpression(cx, receiver) : literal(undefined);
  const isIdle = !receiver || passesThis || receiver.kind === ts.SyntaxKind.ThisKeyword || isPlainName(receiver);
  const effects = isIdle ? [] : lowerEffect(cx, receiver);
  const args =
    name === "apply"
      ? others.slice(0, 1).map((list) => lowerSpread(cx, list, own, 0))
      : lowerArgumentsAs(cx, others, own);
  if (name !== "bind" && !passesThis) return sequence(effects, { kind: "call", callee: subject, args, type });
  return sequence(effects, withReceiver(name === "bind" ? name : "call", node, subject, self, args, type));
}

function isPlainName(node: ts.Expression): boolean {
  return ts.isIdentifier(node) || node.kind === ts.SyntaxKind.NullKeyword;
}

/** The library's `thisArg` is bound to the callback before it. */
export function withoutThisArgument(
  cx: Context,
  node: ts.CallExpression | ts.NewExpression,
  args: Argument[],
): Argument[] {
  const declaration = args.length > 1 ? cx.checker.getResolvedSignature(node)?.declaration : undefined;
  const last = declaration && isAmbient(declaration) ? declaration.parameters[args.length - 1] : undefined;
  if (last?.name.getText() !== "thisArg" || args.some((each) => each.spread)) return args;
  const [callback, self] = args.slice(-2).map((each) => each.value);
  return [...args.slice(0, -2), { value: withReceiver("bind", node, callback, self, [], callback.type) }];
}

/** `object.member?.(…)`. */
export function lowerOptionalCallOn(cx: Context, node: ts.CallExpression, callee: Access, chain: Chain): Expression {
  const statements: Statement[] = [];
  const self = store(lowerSubject(cx, callee, ts.isOptionalChain(callee) ? chain : undefined), "target", statements);
  const member = store(lowerDeclaredAccess(cx, callee, self), "member", statements);
  chain.push({ statements, isAbsent: isNullishTest(member) });
  return withReceiver("call", node, member, self, lowerArguments(cx, node), resultOf(cx, node));
}
