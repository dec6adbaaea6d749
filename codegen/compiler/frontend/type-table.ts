import { ts } from "ts-morph";
import type { ClassDef } from "../ir/program.ts";
import { elementType } from "../ir/type-queries.ts";
import * as ir from "../ir/types.ts";
import type { Context } from "./context.ts";
import { runtimeClassOfInterface, TYPE_OF_WRAPPER } from "./library-names.ts";
import { docOf, keyOf, nameFromContext } from "./syntax.ts";

const { TypeFlags, ObjectFlags } = ts;

const PRIMITIVES: readonly (readonly [number, ir.Type])[] = [
  [TypeFlags.Any | TypeFlags.Unknown | TypeFlags.NonPrimitive, ir.UNKNOWN],
  [TypeFlags.Never, ir.NEVER],
  [TypeFlags.Undefined | TypeFlags.Void, ir.UNDEFINED],
  [TypeFlags.Null, ir.NULL],
  [TypeFlags.BooleanLike, ir.BOOLEAN],
  [TypeFlags.StringLike, ir.STRING],
  [TypeFlags.NumberLike, ir.NUMBER],
  [TypeFlags.BigIntLike, ir.BIGINT],
  [TypeFlags.ESSymbolLike, ir.SYMBOL],
];

/** How many generations of instantiated shapes are expanded, since `{ inner: Nested<T[]> }` has no last one. */
const MAX_GENERATIONS = 4;

function lazy<T>(compute: () => T): () => T {
  let value: T;
  let isKnown = false;
  return () => {
    if (!isKnown) [value, isKnown] = [compute(), true];
    return value;
  };
}

/** Turns the checker's types into the IR's. Their parts are converted on first use, because types can be cyclic. */
export class TypeTable {
  private readonly known = new Map<ts.Type, ir.Type>();
  private readonly signatures = new Map<ts.Signature, ir.FunctionType>();
  private unexpanded: ir.ObjectType[] = [];

  constructor(private readonly cx: Context) {}

  of(type: ts.Type): ir.Type {
    let result = this.known.get(type);
    if (!result) this.known.set(type, (result = this.convert(type)));
    return result;
  }

  at(node: ts.Node): ir.Type {
    return this.of(this.cx.checker.getTypeAtLocation(node));
  }

  ofSymbol(symbol: ts.Symbol): ir.Type {
    return this.of(this.cx.checker.getTypeOfSymbol(symbol));
  }

  ofSignature(signature: ts.Signature): ir.FunctionType {
    let result = this.signatures.get(signature);
    if (!result) this.signatures.set(signature, (result = this.convertSignature(signature)));
    return result;
  }

  namesOf(type: ts.Type): string[] {
    return this.cx.checker.getPropertiesOfType(type).map(keyOf);
  }

  /** Converts the properties of every shape, so that all the families exist before they are analysed. */
  expandShapes(): void {
    for (let generation = 0; this.unexpanded.length > 0; generation++) {
      const batch = this.unexpanded.filter(
        (type) => generation < MAX_GENERATIONS || type.family.kind !== "shape" || type.family.types[0] === type,
      );
      const skipped = new Set(this.unexpanded);
      this.unexpanded = [];
      for (const type of batch) {
        skipped.delete(type);
        for (const property of type.properties.values()) touch(property.type);
      }
      for (const { family } of skipped) {
        if (family.kind === "shape") family.types.splice(0, Infinity, ...family.types.filter((t) => !skipped.has(t)));
      }
    }
  }

  private convert(type: ts.Type): ir.Type {
    if (type.isUnion()) {
      const union = this.cx.families.union(type.types.map((member) => this.of(member)));
      if (union.kind === "union" && union.family && type.aliasSymbol) this.name(union.family, type);
      return union;
    }
    const primitive = PRIMITIVES.find(([flags]) => type.flags & flags);
    if (primitive) return primitive[1];
    if (type.isIntersection()) return this.convertIntersection(type);
    return type.flags & TypeFlags.Object ? this.convertObject(type as ts.ObjectType) : this.convertErased(type);
  }

  private convertErased(type: ts.Type): ir.Type {
    const bound = this.cx.checker.getBaseConstraintOfType(type);
    const isThis = type.isTypeParameter() && type.symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
    if (isThis && bound) return this.of(bound);
    const constraint = bound && bound !== type ? this.of(bound) : ir.UNKNOWN;
    const isPrimitive = ir.membersOf(constraint).every((member) => PRIMITIVES.some(([, each]) => each === member));
    const isTrusted = type.isTypeParameter() || isPrimitive;
    return { kind: "erased", constraint: isTrusted ? constraint : ir.UNKNOWN, isMapped: false };
  }

  private convertIntersection(type: ts.IntersectionType): ir.Type {
    const parts = type.types.map((member) => this.of(member)).filter((part) => part.kind !== "unknown");
    const nominal = parts.filter((part) =>
      part.kind === "object" ? part.family.kind === "class" : !["record", "protocol", "erased"].includes(part.kind),
    );
    if (nominal.length > 0) return nominal.find((part) => part.kind === "object") ?? nominal[nominal.length - 1];
    if (parts.length <= 1) return parts[0] ?? ir.UNKNOWN;
    const protocol = parts.find((part) => part.kind === "protocol");
    // A set or an array may be one, and they are no objects of a generated class.
    if (protocol)
      return this.withProperties(
        withArguments({ kind: "protocol" }, () => protocol.args),
        type,
      );
    if (ir.admits({ kind: "union", members: parts }, "erased")) return mappedType();
    return this.convertStructure(type);
  }

  private convertObject(type: ts.ObjectType): ir.Type {
    const { checker } = this.cx;
    if (checker.isTupleType(type)) return this.convertTuple(type as ts.TupleTypeReference);
    const declared = type.objectFlags & ObjectFlags.Reference ? (type as ts.TypeReference).target : type;
    if (declared.isClassOrInterface()) return this.convertNamed(type, declared) ?? this.convertStructure(type);
    if (type.objectFlags & ObjectFlags.Mapped && isGenericMapped(checker, type)) {
      return type.aliasSymbol?.name === "Record" && type.aliasTypeArguments
        ? { kind: "record", value: this.of(type.aliasTypeArguments[1]), properties: new Map() }
        : mappedType();
    }
    return type.symbol && this.cx.java.declares(type.symbol) && type.symbol.flags & ts.SymbolFlags.Class
      ? ir.UNKNOWN
      : this.convertStructure(type);
  }

  private convertTuple(type: ts.TupleTypeReference): ir.Type {
    const { families, checker } = this.cx;
    const flags = type.target.elementFlags;
    const all = lazy(() =>
      flags.map((flag, index) => {
        const element = this.of(checker.getTypeArguments(type)[index]);
        return flag & ts.ElementFlags.Variadic ? elementType(families, element) : element;
      }),
    );
    const args = lazy(() => [families.union(all())]);
    const elements = lazy(() => all().slice(0, type.target.fixedLength));
    return {
      kind: "builtin",
      runtimeClass: "JsArray",
      get args() {
        return args();
      },
      get elements() {
        return flags.length === type.target.fixedLength ? elements() : undefined;
      },
    };
  }

  /** A class, a library or Java interface, or an interface that extends one. */
  private convertNamed(type: ts.ObjectType, declared: ts.InterfaceType): ir.Type | undefined {
    const { symbol } = declared;
    const className = this.cx.java.classNameOf(symbol);
    if (className) return { kind: "java", className };
    const args = lazy(() => this.typeArguments(type, declared));
    if (this.cx.isLibrary(symbol) || this.cx.java.declares(symbol)) {
      const runtimeClass = runtimeClassOfInterface(symbol.name);
      if (runtimeClass) return withArguments({ kind: "builtin", runtimeClass }, args);
      const wrapped = TYPE_OF_WRAPPER.get(symbol.name);
      if (wrapped) return wrapped;
      const isCallable = type.getCallSignatures().length + type.getConstructSignatures().length > 0;
      if (isCallable) return undefined;
      return this.withProperties(withArguments({ kind: "protocol" }, args), type);
    }
    const declaration = symbol.declarations?.find(ts.isClassLike);
    if (declaration) return this.instanceOf(this.cx.declarations.classOf(declaration), type, args);
    const bases = this.cx.checker.getBaseTypes(declared).map((base) => this.of(base));
    const base = bases.find((each) => each.kind === "builtin" || each.kind === "java");
    if (base && ir.isArray(base)) return withArguments({ ...base }, () => [this.of(type.getNumberIndexType()!)]);
    return base;
  }

  private instanceOf(definition: ClassDef, type: ts.Type, args: () => readonly ir.Type[]): ir.Type {
    const family = this.cx.families.ofClass(definition);
    return this.withProperties(withArguments({ kind: "object", family }, args), type);
  }

  private convertStructure(type: ts.Type): ir.Type {
    const { checker, families } = this.cx;
    const signature = type.getCallSignatures().at(-1) ?? type.getConstructSignatures().at(-1);
    if (signature) return this.ofSignature(signature);
    const indexes = checker.getIndexInfosOfType(type);
    if (indexes.length > 0 || type.symbol?.flags & ts.SymbolFlags.Enum) {
      const values = indexes.map((index) => index.type);
      if (type.symbol?.flags & ts.SymbolFlags.Enum) values.push(checker.getDeclaredTypeOfSymbol(type.symbol));
      const value = lazy(() => families.union(values.map((each) => this.of(each))));
      const record = {
        kind: "record" as const,
        get value() {
          return value();
        },
      };
      return this.withProperties(record, type);
    }
    const names = this.namesOf(type);
    if (names.length === 0) return ir.UNKNOWN;
    const family = families.shape(names);
    const args = (): readonly ir.Type[] => (type.aliasTypeArguments ?? []).map((each) => this.of(each));
    const shape = this.withProperties(withArguments({ kind: "object", family }, lazy(args)), type);
    family.types.push(shape);
    this.unexpanded.push(shape);
    this.name(family, type);
    return shape;
  }

  private withProperties<T extends object>(base: T, type: ts.Type): T & { readonly properties: ir.Properties } {
    const get = lazy(() => new Map(this.cx.checker.getPropertiesOfType(type).map((p) => [keyOf(p), this.property(p)])));
    return Object.defineProperty(base, "properties", { get }) as T & { properties: ir.Properties };
  }

  private property(symbol: ts.Symbol): ir.Property {
    const declared = lazy(() => this.cx.checker.getTypeOfSymbol(symbol));
    const tags = lazy(() => tagsOf(this.cx.checker, declared()));
    const type = (): ir.Type => this.of(declared());
    return {
      optional: (symbol.flags & ts.SymbolFlags.Optional) !== 0,
      isInherited: (symbol.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Accessor)) !== 0 && !isInLiteral(symbol),
      get type() {
        return type();
      },
      get tags() {
        return tags();
      },
    };
  }

  private typeArguments(type: ts.ObjectType, declared: ts.InterfaceType): ir.Type[] {
    const count = declared.typeParameters?.length ?? 0;
    const args = count > 0 ? this.cx.checker.getTypeArguments(type as ts.TypeReference).slice(0, count) : [];
    const isText = /^(RegExp(Match|Exec)|TemplateStrings)Array$/.test(declared.symbol.name);
    if (/^Big(Int|Uint)64Array$/.test(declared.symbol.name)) return [ir.BIGINT];
    return isText ? [ir.STRING] : args.map((each) => this.of(each));
  }

  private convertSignature(signature: ts.Signature): ir.FunctionType {
    const inputs = lazy(() => {
      const types = signature.parameters.map((parameter) => this.ofSymbol(parameter));
      const declaration = signature.parameters.at(-1)?.valueDeclaration;
      const hasRest =
        (signature as { flags?: number }).flags! & 1 ||
        (declaration && ts.isParameter(declaration) && declaration.dotDotDotToken);
      const rest = hasRest ? types.pop() : undefined;
      if (rest?.kind === "builtin" && rest.elements) return { parameters: [...types, ...rest.elements] };
      return { parameters: types, rest: rest && elementType(this.cx.families, rest) };
    });
    const result = (): ir.Type => this.of(signature.getReturnType());
    return {
      kind: "function",
      get parameters() {
        return inputs().parameters;
      },
      get rest() {
        return inputs().rest;
      },
      get result() {
        return result();
      },
    };
  }

  private name(family: ir.ShapeFamily | ir.UnionFamily, type: ts.Type): void {
    const symbol = type.aliasSymbol ?? type.symbol;
    const declaration = symbol?.declarations?.[0];
    if (!declaration || this.cx.isLibrary(symbol)) return;
    const isDeclared = ts.isInterfaceDeclaration(declaration) || ts.isTypeAliasDeclaration(declaration);
    const rank = isDeclared ? (type.aliasTypeArguments ? 2 : 3) : 1;
    if (family.naming && family.naming.rank >= rank) return;
    const name = isDeclared ? symbol.name : nameFromContext(declaration);
    const module = this.cx.declarations.findModule(declaration.getSourceFile());
    family.naming = {
      name: name ?? "",
      module,
      rank: name ? rank : 0,
      doc: isDeclared ? docOf(declaration) : undefined,
    };
  }
}

function withArguments<const T extends object>(base: T, get: () => readonly ir.Type[]): T & { args: ir.Type[] } {
  return Object.defineProperty(base, "args", { get, enumerable: true }) as T & { args: ir.Type[] };
}

function mappedType(): ir.Type {
  return { kind: "erased", constraint: ir.UNKNOWN, isMapped: true };
}

/** Converts as much of a type as its Java type is made from. */
function touch(type: ir.Type, depth = 0): void {
  if (depth > MAX_GENERATIONS) return;
  for (const member of ir.presentMembers(type)) {
    if (member.kind === "builtin") member.args.forEach((argument) => touch(argument, depth + 1));
    if (member.kind === "function") [...member.parameters, member.result].forEach((part) => touch(part, depth + 1));
  }
}

/** Whether the keys of a mapped type depend on a type parameter. The checker keeps this to itself. */
function isGenericMapped(checker: ts.TypeChecker, type: ts.ObjectType): boolean {
  checker.getPropertiesOfType(type);
  const isGeneric = (keys: ts.Type): boolean =>
    keys.isUnionOrIntersection()
      ? keys.types.some(isGeneric)
      : (keys.flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index)) !== 0;
  const { constraintType } = type as { constraintType?: ts.Type };
  return constraintType !== undefined && isGeneric(constraintType);
}

function tagsOf(checker: ts.TypeChecker, type: ts.Type): string[] | undefined {
  const members = type.isUnion() ? type.types : [type];
  const isTag = (member: ts.Type): boolean => (member.flags & (TypeFlags.Literal | TypeFlags.Undefined)) !== 0;
  if (!members.every(isTag)) return undefined;
  return members.map((member) => (member.isLiteral() ? String(member.value) : checker.typeToString(member)));
}

function isInLiteral({ valueDeclaration }: ts.Symbol): boolean {
  return valueDeclaration !== undefined && ts.isObjectLiteralExpression(valueDeclaration.parent);
}
