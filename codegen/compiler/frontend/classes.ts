import { ts } from "ts-morph";
import { assign, evaluate, libraryCall, literal } from "../ir/build.ts";
import type { Expression, Statement } from "../ir/nodes.ts";
import { extendsError, type AccessorMember, type ClassDef, type FunctionDef } from "../ir/program.ts";
import { admits, NEVER, UNDEFINED, type Type } from "../ir/types.ts";
import { lowerConstructor } from "./constructors.ts";
import type { Context } from "./context.ts";
import { lowerInto } from "./expressions.ts";
import { lowerClosure, lowerFunction } from "./functions.ts";
import { javaEntryOf } from "./java/entries.ts";
import { located } from "./statements.ts";
import { docOf, hasModifier, keyOf, spanOf } from "./syntax.ts";
import { checkCollectionOverride } from "./collection-subclasses.ts";
import { declareClassValue } from "./class-values.ts";
import { isStatic, lowerStatics } from "./statics.ts";
import { keyOfSymbol } from "./symbol-keys.ts";

const ERROR_FIELDS = new Set(["name", "message", "cause", "stack"]);

/** Fills in the class's definition, and returns what its declaration does when it runs: the static initialisers. */
export function lowerClass(cx: Context, node: ts.ClassLikeDeclaration): Statement[] {
  const definition = cx.declarations.classOf(node);
  const { symbol } = cx.checker.getTypeAtLocation(node);
  // The type of a class whose base is a parameter is an intersection. That base has been refused.
  if (!symbol) return [];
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
  const replaceable = instanceMembers
    .filter(ts.isMethodDeclaration)
    .filter((each) => cx.needs.has("replaceable", each));
  lowerConstructor(cx, node, definition, (constructor) => {
    const methods = replaceable.map((method) => lowerReplaceableMethod(cx, method, definition));
    const properties = constructor?.parameters.filter((each) => ts.isParameterPropertyDeclaration(each, constructor));
    const parameters = lowerFields(cx, properties ?? [], definition);
    return {
      parameters,
      fields: [...methods, ...lowerFields(cx, instanceMembers.filter(ts.isPropertyDeclaration), definition)],
    };
  });
  for (const member of instanceMembers.filter((each) => !replaceable.includes(each as ts.MethodDeclaration))) {
    if (ts.isMethodDeclaration(member)) lowerMethod(cx, member, definition);
    else if (ts.isAccessor(member)) lowerAccessor(cx, member, definition);
  }
  const variable = { name: definition.name, type: UNDEFINED, nameOf: definition };
  const marker = located([{ kind: "declare", variable, value: undefined }], node);
  return [...marker, ...declareClassValue(cx, node), ...lowerStatics(cx, node, definition)];
}

function recordHeritage(cx: Context, node: ts.ClassLikeDeclaration, definition: ClassDef): void {
  for (const clause of node.heritageClauses ?? []) {
    for (const heritage of clause.types) {
      const type = cx.types.at(heritage);
      if (type.kind !== "object" || (clause.token === ts.SyntaxKind.ExtendsKeyword && !definition.base)) continue;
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
  return keyOfSymbol(cx, name.expression);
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

/** Declares the fields, and returns the statements that initialise them. */
function lowerFields(
  cx: Context,
  members: readonly (ts.PropertyDeclaration | ts.ParameterDeclaration)[],
  definition: ClassDef,
): Statement[] {
  return members.flatMap((node) => {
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
      // The base class may have stored something under this name already.
      if (!value && isOwnKey && definition.base?.kind === "class" && admits(type, "undefined")) {
        statements.push(evaluate(assign(place, literal(undefined))));
      }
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

/** A method that is assigned to is a field, as for `this.handle = this.handle.bind(this)`. */
function lowerReplaceableMethod(cx: Context, node: ts.MethodDeclaration, owner: ClassDef): Statement {
  const described = describe(cx, node, owner);
  const value = lowerClosure(cx, node, undefined, cx.scope.receiver);
  owner.members.set(described.name, {
    ...described,
    kind: "field",
    type: value.type,
    isReadonly: false,
    isOwnKey: false,
    hasInitializer: true,
  });
  const self: Expression = { kind: "this", definition: owner, type: owner.instanceType };
  return evaluate(
    libraryCall("Intrinsics", "initializeMethod", [self, literal(described.name), value], UNDEFINED, spanOf(node)),
  );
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
