import { basename } from "node:path";
import { ts } from "ts-morph";
import { libraryCall, literal, positional } from "../ir/build.ts";
import type { Argument, Expression } from "../ir/nodes.ts";
import { elementType } from "../ir/type-queries.ts";
import * as ir from "../ir/types.ts";
import { expectedArray } from "./array-literals.ts";
import { lowerSubject, type Chain } from "./chains.ts";
import type { Context } from "./context.ts";
import { lowerExpression, lowerInto } from "./expressions.ts";
import { signatureOf } from "./functions.ts";
import { lowerJavaCall, lowerJavaConstruction, lowerJavaIntrinsic } from "./java/calls.ts";
import { libraryHolder, lowerLibraryCall } from "./library.ts";
import { isAccess, lowerDeclaredAccess, type Access } from "./members.ts";
import { staticMember } from "./names.ts";
import { isAmbient, isNameOrLiteral, spanOf, unwrap } from "./syntax.ts";
import {
  lowerOptionalCallOn,
  lowerIndirectCall,
  lowerStaticSuperCall,
  isBoundMethod,
  lowerCallOn,
  withoutThisArgument,
} from "./receivers.ts";

type Invocation = ts.CallExpression | ts.NewExpression;

export function lowerCall(
  cx: Context,
  node: ts.CallExpression,
  expected: ir.Type | undefined,
  chain?: Chain,
): Expression {
  const callee = unwrap(node.expression);
  if (callee.kind === ts.SyntaxKind.ImportKeyword || callee.kind === ts.SyntaxKind.SuperKeyword) {
    return cx.refuse("unsupportedSyntax", node, `\`${callee.getText()}(…)\` as a value`);
  }
  const special = lowerLibraryCall(cx, node, callee, expected) ?? lowerJavaIntrinsic(cx, node, callee);
  if (special) return special;
  const isOfGlobal = ts.isElementAccessExpression(callee) && libraryHolder(cx, callee.expression);
  if (
    isAccess(callee) &&
    !isOfGlobal &&
    !staticMember(cx, callee) &&
    !(node.questionDotToken && mayBeAbsent(cx, callee))
  ) {
    const inChain = ts.isOptionalChain(callee) ? chain : undefined;
    if (ts.isPropertyAccessExpression(callee) && cx.java.isMember(cx.resolve(callee.name))) {
      return lowerJavaCall(cx, node, callee, inChain);
    }
    return lowerMethodCall(cx, node, callee, expected, inChain);
  }
  if (isAccess(callee) && !isOfGlobal && !staticMember(cx, callee) && cx.needs.has("receivers")) {
    return lowerOptionalCallOn(cx, node, callee, chain!);
  }
  const target = lowerSubject(cx, node, chain);
  return { kind: "call", callee: target, args: lowerArguments(cx, node), type: resultOf(cx, node) };
}

function mayBeAbsent(cx: Context, callee: Access): boolean {
  const symbol = ts.isPropertyAccessExpression(callee) ? cx.resolve(callee.name) : undefined;
  return !symbol || !(symbol.flags & ts.SymbolFlags.Method) || (symbol.flags & ts.SymbolFlags.Optional) !== 0;
}

function lowerMethodCall(
  cx: Context,
  node: ts.CallExpression,
  callee: Access,
  expected: ir.Type | undefined,
  chain: Chain | undefined,
): Expression {
  const name = ts.isPropertyAccessExpression(callee) ? callee.name.text : undefined;
  const isFill = name === "fill";
  const widened = widenedReceiver(cx, callee.expression);
  const wanted = isFill ? (expectedArray(expected) ?? filledType(cx, node)) : undefined;
  const subject = lowerSubject(cx, callee, chain, wanted ?? widened);
  if (widened) cx.flows.flow(subject.type, widened);
  if (name && ir.isKind(subject.type, "function") && ["call", "apply", "bind"].includes(name)) {
    return lowerIndirectCall(cx, node, callee as ts.PropertyAccessExpression, subject);
  }
  const member = lowerDeclaredAccess(cx, callee, subject);
  if (isFill && ir.isArray(subject.type) && member.kind === "get") {
    const [element] = subject.type.args;
    const args = node.arguments.map((argument, index) => ({
      value: lowerInto(cx, argument, index === 0 ? element : ir.NUMBER),
    }));
    return { kind: "callMethod", target: subject, name, args, type: subject.type, span: member.span };
  }
  const args = lowerArguments(cx, node);
  const type = resultOf(cx, node);
  const isSuper = callee.expression.kind === ts.SyntaxKind.SuperKeyword;
  const inherited = isSuper ? lowerStaticSuperCall(cx, node, member, args, type) : undefined;
  if (inherited) return inherited;
  const isOnClass = member.kind === "index" && ir.isKind(subject.type, "function");
  if (isOnClass || (!isBoundMethod(cx, callee) && cx.needs.has("receivers")))
    return lowerCallOn(node, member, args, type);
  if (member.kind === "index") return { kind: "call", callee: member, args, type };
  return { kind: "callMethod", target: member.target, name: member.name, args, type, span: member.span };
}

/** In `[{ a }, { a, b }].map(…)` the checker gives the first literal an optional `b` before it looks for the method. */
function widenedReceiver(cx: Context, node: ts.Expression): ir.Type | undefined {
  if (isNameOrLiteral(node) || ts.isCallExpression(node)) return undefined;
  const own = cx.checker.getTypeAtLocation(node);
  const widened = cx.checker.getWidenedType(own);
  return widened === own ? undefined : cx.types.of(widened);
}

/** The checker types `new Array(n).fill(0).map(…)` as `any[]`, though nothing else can be stored in it. */
function filledType(cx: Context, node: ts.CallExpression): ir.Type | undefined {
  const isMappedAtOnce = ts.isPropertyAccessExpression(node.parent) && node.parent.name.text === "map";
  const element = node.arguments.length === 1 ? cx.types.at(node.arguments[0]) : undefined;
  return isMappedAtOnce && element && ["number", "string"].includes(element.kind) ? ir.arrayOf(element) : undefined;
}

export function lowerNew(cx: Context, node: ts.NewExpression, expected: ir.Type | undefined): Expression {
  const reference = cx.declarations.classReference(node.expression);
  if (reference?.kind === "java") return lowerJavaConstruction(cx, reference.className, node);
  const own = cx.types.at(node);
  if (!reference) {
    const callee = lowerExpression(cx, node.expression);
    const args = lowerArguments(cx, node);
    return callee.kind === "classValue"
      ? { kind: "construct", definition: callee.definition, args, type: own }
      : { kind: "call", callee, args, type: own };
  }
  const args = lowerArguments(cx, node);
  const isBareObject = reference.kind === "builtin" && reference.runtimeClass === "ObjectStatics" && args.length === 0;
  if (isBareObject) return { kind: "record", entries: [], type: ir.ANY_RECORD };
  if (reference.kind === "class") return { kind: "construct", definition: reference.definition, args, type: own };
  const span = spanOf(node.expression);
  return {
    kind: "library",
    owner: reference.runtimeClass,
    name: "<init>",
    args,
    type: emptyContainerType(own, args, expected),
    span,
  };
}

/** `new Array(n)` and `new Map()` are typed with `any`, but hold nothing yet, so they can be what is expected. */
export function emptyContainerType(own: ir.Type, args: readonly Argument[], expected: ir.Type | undefined): ir.Type {
  if (own.kind !== "builtin" || !own.args.every((argument) => argument === ir.UNKNOWN)) return own;
  if (args.length > (ir.isArray(own) ? 1 : 0) || args.some((argument) => argument.spread)) return own;
  const wanted = ir
    .membersOf(expected ?? ir.NEVER)
    .filter((m) => m.kind === "builtin" && m.runtimeClass === own.runtimeClass);
  return wanted.length === 1 ? wanted[0] : own;
}

export function resultOf(cx: Context, node: ts.CallLikeExpression): ir.Type {
  const signature = cx.checker.getResolvedSignature(node);
  return signature?.declaration ? cx.types.ofSignature(signature).result : cx.types.at(node);
}

export function lowerArguments(cx: Context, node: Invocation): Argument[] {
  return withoutThisArgument(cx, node, lowerArgumentsAs(cx, node.arguments ?? [], instantiatedSignature(cx, node)));
}

/** The signature as this call sees it, tied to the one that the called code was compiled with. */
function instantiatedSignature(cx: Context, node: ts.CallLikeExpression): ir.FunctionType {
  const signature = cx.checker.getResolvedSignature(node)!;
  const actual = cx.types.ofSignature(signature);
  const { declaration } = signature;
  if (ts.isNewExpression(node)) {
    const { symbol } = signature.getReturnType();
    const isOwnClass = symbol?.flags & ts.SymbolFlags.Class;
    if (isOwnClass) cx.flows.link(cx.types.of(cx.checker.getDeclaredTypeOfSymbol(symbol)), actual.result);
  }
  if (!declaration || ts.isJSDocSignature(declaration) || isAmbient(declaration)) return actual;
  const declared = signatureOf(cx, declaration);
  cx.flows.link(declared, actual);
  const implementation = "body" in declaration && !declaration.body ? implementationOf(declaration) : undefined;
  if (implementation) {
    const real = signatureOf(cx, implementation);
    actual.parameters.forEach((type, index) => cx.flows.flow(type, ir.parameterAt(real, index) ?? ir.UNKNOWN));
    cx.flows.cast(real.result, actual.result);
  }
  return actual;
}

function implementationOf(overload: ts.SignatureDeclaration): ts.SignatureDeclaration | undefined {
  return ts.forEachChild(overload.parent, (sibling) => {
    const isSame =
      sibling.kind === overload.kind &&
      (sibling as ts.FunctionDeclaration).name?.getText() === overload.name?.getText();
    return isSame && (sibling as ts.FunctionDeclaration).body ? (sibling as ts.SignatureDeclaration) : undefined;
  });
}

export function lowerArgumentsAs(cx: Context, nodes: readonly ts.Expression[], signature: ir.FunctionType): Argument[] {
  return nodes.map((node, index) =>
    ts.isSpreadElement(node)
      ? lowerSpread(cx, node.expression, signature, index)
      : { value: lowerInto(cx, node, ir.parameterAt(signature, index) ?? ir.UNKNOWN) },
  );
}

export function lowerSpread(cx: Context, node: ts.Expression, signature: ir.FunctionType, from: number): Argument {
  const value = lowerExpression(cx, node);
  for (let index = from; index <= Math.max(from, signature.parameters.length); index++) {
    const element = elementType(
      cx.families,
      value.type,
      index < signature.parameters.length ? index - from : undefined,
    );
    cx.flows.flow(element, ir.parameterAt(signature, index) ?? ir.UNKNOWN);
  }
  return { value, spread: true };
}

export function lowerTaggedTemplate(cx: Context, node: ts.TaggedTemplateExpression): Expression {
  const { template } = node;
  const spans = ts.isTemplateExpression(template) ? template.templateSpans : [];
  const texts = [ts.isTemplateExpression(template) ? template.head : template, ...spans.map((span) => span.literal)];
  if (node.tag.getText() === "String.raw") {
    const parts = texts.flatMap((text, index) => [
      literal(rawTextOf(text)),
      ...(index < spans.length ? [lowerExpression(cx, spans[index].expression)] : []),
    ]);
    return { kind: "concat", parts, type: ir.STRING };
  }
  const callee = lowerExpression(cx, node.tag);
  const signature = instantiatedSignature(cx, node);
  const type = ir.arrayOf(ir.STRING);
  const [cooked, raw] = [texts.map(({ text }) => text), texts.map(rawTextOf)].map((each): Expression => ({
    kind: "array",
    elements: positional(each.map(literal)),
    type,
  }));
  const strings = libraryCall(
    "TemplateStrings",
    "of",
    [literal(`${basename(template.getSourceFile().fileName)}:${template.pos}`), cooked, raw],
    type,
    spanOf(template),
  );
  const values = spans.map((span, index) =>
    lowerInto(cx, span.expression, ir.parameterAt(signature, index + 1) ?? ir.UNKNOWN),
  );
  return { kind: "call", callee, args: [strings, ...values].map((value) => ({ value })), type: signature.result };
}

function rawTextOf({ rawText, text }: ts.TemplateLiteralLikeNode): string {
  return (rawText ?? text).replaceAll(/\r\n?/g, "\n");
}
