import { ts } from "ts-morph";
import { assign, evaluate, libraryCall, literal } from "../ir/build.ts";
import type { Expression, Statement } from "../ir/nodes.ts";
import { extendsError, type AccessorMember, type ClassDef, type FunctionDef } from "../ir/program.ts";
import { NEVER, UNDEFINED, type Type } from "../ir/types.ts";
import { lowerConstructor } from "./constructors.ts";
import type { Context } from "./context.ts";
import { lowerExpression, lowerInto } from "./expressions.ts";
import { lowerClosure, lowerFunction } from "./functions.ts";
import { javaEntryOf } from "./java/entries.ts";
import { declareVariable } from "./patterns.ts";
import { located, lowerBody } from "./statements.ts";
import { docOf, hasModifier, keyOf, spanOf } from "./syntax.ts";
import { checkCollectionOverride } from "./collection-subclasses.ts";

const ERROR_FIELDS = new Set(["name", "message", "cause", "stack"]);
const SUPPORTED_SYMBOLS = new Set(["@@iterator", "@@asyncIterator"]);

/** Fills in the class's definition, and returns what its declaration does when it runs: the static initialisers. */
export function lowerClass(cx: Context, node: ts.ClassLikeDeclaration): Statement[] {
  const definition = cx.declarations.classOf(node);
  const { symbol } = cx.checker.getTypeAtLocation(node);
  definition.instanceType = cx.types.of(cx.checker.getDeclaredTypeOfSymbol(symbol));
  recordHeritage(cx, node, definition);
  for (const holder of [
    node,
    ...node.members.filter((member) => !ts.isMethodDeclaration(member) || isStatic(member)),
  ]) {
    const decorator = ts.canHaveDecorators(holder) ? ts.getDecorators(holder)?.[0] : undefined;
    if (decorator) cx.refuse("unsupportedDecorator", decorator);
  }
  const instanceMembers = node.members.filter((member) => !isStatic(member));
  lowerConstructor(cx, node, definition, (constructor) => lowerFields(cx, instanceMembers, definition, constructor));
  for (const member of instanceMembers) {
    if (ts.isMethodDeclaration(member)) lowerMethod(cx, member, definition);
    else if (ts.isAccessor(member)) lowerAccessor(cx, member, definition);
  }
  const statics = node.members.filter(isStatic);
  const [functions, fields] = [statics.filter(ts.isFunctionLike), statics.filter((each) => !ts.isFunctionLike(each))];
  const variable = { name: definition.name, type: UNDEFINED, nameOf: definition };
  return [
    ...located([{ kind: "declare", variable, value: undefined }], node),
    ...[...functions, ...fields].flatMap((member) => located(lowerStatic(cx, member, definition), member)),
  ];
}

function isStatic(member: ts.ClassElement): boolean {
  return ts.isClassStaticBlockDeclaration(member) || hasModifier(member, ts.ModifierFlags.Static);
}

function recordHeritage(cx: Context, node: ts.ClassLikeDeclaration, definition: ClassDef): void {
  for (const clause of node.heritageClauses ?? []) {
    for (const heritage of clause.types) {
      const type = cx.types.at(heritage);
      if (type.kind !== "object") continue;
      if (type.family.kind === "shape") cx.flows.flow(definition.instanceType, type);
      else if (clause.token === ts.SyntaxKind.ExtendsKeyword) {
        cx.flows.flowProperties(definition.instanceType, type);
        cx.flows.link(
          cx.types.of(cx.checker.getDeclaredTypeOfSymbol(cx.checker.getTypeAtLocation(heritage).symbol)),
          type,
        );
      }
    }
  }
}

/** The key of a member, unless it is computed in a way that only the run can tell. */
export function memberKey(cx: Context, name: ts.PropertyName): string | undefined {
  if (ts.isPrivateIdentifier(name)) return keyOf(cx.resolve(name)!);
  if (!ts.isComputedPropertyName(name)) return ts.isNumericLiteral(name) ? String(Number(name.text)) : name.text;
  const type = cx.checker.getTypeAtLocation(name.expression);
  if (type.isStringLiteral() || type.isNumberLiteral()) return String(type.value);
  const key = name.expression.getText().replace(/^Symbol\./, "@@");
  return SUPPORTED_SYMBOLS.has(key) ? key : undefined;
}

function describe(
  cx: Context,
  node: ts.NamedDeclaration,
  owner: ClassDef,
): Pick<AccessorMember, "name" | "owner" | "isPrivate" | "doc"> {
  const name = memberKey(cx, node.name as ts.PropertyName);
  if (name === undefined) cx.refuse("unsupportedSyntax", node.name!, "A class member with this computed name");
  if (name !== undefined) checkCollectionOverride(cx, node, owner, name);
  const isPrivate = hasModifier(node, ts.ModifierFlags.Private) || ts.isPrivateIdentifier(node.name!);
  return { name: name ?? "", owner, isPrivate, doc: docOf(node) };
}

/** Declares the fields, parameter properties first, and returns the statements that initialise them. */
function lowerFields(
  cx: Context,
  members: readonly ts.ClassElement[],
  definition: ClassDef,
  constructor: ts.ConstructorDeclaration | undefined,
): Statement[] {
  const parameters =
    constructor?.parameters.filter((each) => ts.isParameterPropertyDeclaration(each, constructor)) ?? [];
  return [...parameters, ...members.filter(ts.isPropertyDeclaration)].flatMap((node) => {
    const described = describe(cx, node, definition);
    const declared = cx.types.at(node.name);
    const span = spanOf(node.name);
    const self: Expression = { kind: "this", definition, type: definition.instanceType };
    let value: Expression | undefined;
    if (ts.isParameter(node)) {
      const variable = cx.declarations.variableOf(cx.resolve(node.name)!);
      value = { kind: "variable", variable, type: variable.type };
    } else if (node.initializer) value = lowerInto(cx, node.initializer, declared);
    const place: Expression<"get"> = { kind: "get", target: self, name: described.name, type: declared, span };
    const statements = value ? [evaluate(assign(place, value))] : [];
    if (extendsError(definition) && ERROR_FIELDS.has(described.name)) {
      if (value)
        statements.push(
          evaluate(libraryCall("Dynamic", "set", [self, literal(described.name), place], UNDEFINED, span)),
        );
    } else if (hasModifier(node, ts.ModifierFlags.Abstract)) {
      definition.members.set(described.name, { ...described, kind: "accessor", type: declared, isAbstract: true });
    } else {
      const isOwnKey = !hasModifier(node, ts.ModifierFlags.Ambient);
      const mayBeUnset = !value && (!isOwnKey || (ts.isPropertyDeclaration(node) && node.exclamationToken));
      const type: Type = mayBeUnset ? cx.families.orUndefined(declared) : declared;
      const isReadonly = hasModifier(node, ts.ModifierFlags.Readonly);
      if (hasModifier(node, ts.ModifierFlags.Accessor)) cx.refuse("unsupportedSyntax", node, "An `accessor` field");
      definition.members.set(described.name, {
        ...described,
        kind: "field",
        type,
        isReadonly,
        isOwnKey,
        hasInitializer: !!value,
      });
    }
    return located(statements, node);
  });
}

function lowerMethod(cx: Context, node: ts.MethodDeclaration, owner: ClassDef): void {
  const isAbstract = hasModifier(node, ts.ModifierFlags.Abstract);
  if (!node.body && !isAbstract) return;
  const described = describe(cx, node, owner);
  const definition = lowerFunction(cx, node, { kind: "instance", definition: owner });
  const javaEntry = javaEntryOf(cx, node, owner, definition);
  owner.members.set(described.name, { ...described, kind: "method", definition, isAbstract, javaEntry });
}

function lowerAccessor(cx: Context, node: ts.AccessorDeclaration, owner: ClassDef): void {
  const described = describe(cx, node, owner);
  const definition: FunctionDef = lowerFunction(cx, node, { kind: "instance", definition: owner });
  const other = owner.members.get(described.name) as AccessorMember | undefined;
  const ownType = ts.isGetAccessor(node) ? definition.result : definition.parameters[0].type;
  owner.members.set(described.name, {
    ...described,
    ...other,
    kind: "accessor",
    type: cx.families.union([other?.type ?? NEVER, ownType]),
    isAbstract: !node.body,
    ...(node.body ? { [ts.isGetAccessor(node) ? "getter" : "setter"]: definition } : {}),
  });
}

function lowerStatic(cx: Context, node: ts.ClassElement, definition: ClassDef): Statement[] {
  const receiver = { kind: "static", definition } as const;
  const inClass = <T>(lower: () => T): T => cx.within(cx.scope.definition, receiver, lower);
  if (ts.isClassStaticBlockDeclaration(node)) {
    return [{ kind: "block", body: inClass(() => lowerBody(cx, node.body, node.body.statements)) }];
  }
  if (!node.name || ts.isComputedPropertyName(node.name)) {
    cx.refuse("unsupportedSyntax", node, "A static member with a computed name");
    return [];
  }
  const symbol = cx.resolve(node.name)!;
  if (ts.isAccessor(node) || ts.isMethodDeclaration(node)) {
    if (!node.body) return [];
    const variable = ts.isAccessor(node) ? cx.declarations.accessorOf(node) : cx.declarations.variableOf(symbol);
    return [{ kind: "declare", variable, value: lowerClosure(cx, node, undefined, receiver) }];
  }
  const { initializer, parent } = node as ts.PropertyDeclaration;
  if (ts.findAncestor(parent, ts.isFunctionLike) && !hasModifier(node, ts.ModifierFlags.Readonly)) {
    cx.refuse("unsupportedSyntax", node, "A changing static field of a class inside a function");
  }
  const out: Statement[] = [];
  const variable = cx.declarations.variableOf(symbol);
  if (!initializer) variable.type = cx.families.orUndefined(variable.type);
  declareVariable(
    cx,
    symbol,
    node,
    initializer && ((type) => inClass(() => lowerExpression(cx, initializer, type))),
    out,
  );
  return out;
}
