import { packageOf, outerOf, simpleNameOf } from "../class-names.ts";
import { TYPED_ARRAYS } from "../curated.ts";
import { bind, type ClassType, substituteMethod, variablesIn } from "../hierarchy.ts";
import type { JavaField, JavaMethod, JavaParameter, Nullness, TypeParameter, TypeSignature } from "../java-class.ts";
import { classType, formatType, OBJECT } from "../signature.ts";
import type { Inheritance } from "./inheritance.ts";
import { isVariableName } from "./typed-classes.ts";

const NATIVE_TYPES = new Map<string, string>(
  Object.entries({
    string: ["String", "CharSequence", "Character"],
    number: ["Number", "Byte", "Short", "Integer", "Long", "Float", "Double"],
    boolean: ["Boolean"],
    unknown: ["Object"],
    null: ["Void"],
  }).flatMap(([type, names]) => names.map((name) => [`java/lang/${name}`, type] as const)),
);

const TAKES_ARRAYS = new Set(["java/util/List", "java/util/Set", "java/util/Collection", "java/lang/Iterable"]);

/** On the JVM an `Error` is a `RuntimeException`. */
const TAKES_ERRORS = new Set(["java/lang/Throwable", "java/lang/Exception", "java/lang/RuntimeException"]);

/** As bounds, these would shut out strings and numbers, which in Java satisfy them. */
const LOOSE_BOUNDS = new Set([OBJECT, "java/lang/Comparable", "java/io/Serializable"]);

/** Spells Java types in TypeScript for one module, and notes which modules that needs. */
export class TypePrinter {
  /** From module name to its local alias. */
  readonly imports = new Map<string, string>();

  constructor(private readonly inheritance: Inheritance) {}

  /** Always qualified, because a nested class or a type parameter may shadow a name of the same package. */
  reference(name: string): string {
    const outer = outerOf(name);
    return `${outer ? this.reference(outer) : this.alias(packageOf(name))}.${simpleNameOf(name)}`;
  }

  helper(name: string): string {
    return `${this.alias("realmc")}.${name}`;
  }

  /** The class itself, even where its values are TypeScript primitives. */
  declaredType(type: ClassType): string {
    const args = this.typeArguments(type).map((arg) => this.value(arg));
    return this.reference(type.name) + (args.length > 0 ? `<${args.join(", ")}>` : "");
  }

  /** A value that comes from Java. */
  value(type: TypeSignature): string {
    switch (type.kind) {
      case "primitive":
        return type.name === "void" || type.name === "boolean" ? type.name : type.name === "char" ? "string" : "number";
      case "variable":
        return type.name;
      case "wildcard":
        return this.value(type.bound ?? classType(OBJECT));
      case "array":
        return this.helper(`JavaArray<${withNull(this.value(type.element), holdsNulls(type.element))}>`);
      case "class":
        if (NATIVE_TYPES.has(type.name)) return NATIVE_TYPES.get(type.name)!;
        if (this.inheritance.typed.has(type.name)) return this.declaredType(type);
        return this.helper(`Opaque<${JSON.stringify(type.name.replaceAll("/", "."))}>`);
    }
  }

  result(type: TypeSignature, { nullness, isBigInt }: Pick<JavaField, "nullness" | "isBigInt">): string {
    return isBigInt ? "bigint" : withNull(this.value(type), nullness === "nullable" && type.kind !== "primitive");
  }

  /** A value that goes to Java. Only as a parameter of the method `callee` may it be an arrow function. */
  argument(type: TypeSignature, nullness: Nullness, callee?: JavaMethod): string {
    const choices = this.choices(type);
    const method = callee && this.functionalMethod(type);
    if (method && isMethodOfFunctions(method)) choices[0] = this.helper(`Instance<${choices[0]}>`);
    if (method) choices.push(this.lambda(method, callee));
    return withNull(choices.join(" | "), nullness !== "notnull" && type.kind !== "primitive");
  }

  parameters(method: JavaMethod): string[] {
    const { parameters, flags } = method;
    return parameters.map((parameter, index) => {
      const { type, nullness } = parameter;
      const isRest = flags.has("varargs") && index === parameters.length - 1 && type.kind === "array";
      const name = parameterName(parameter, index);
      return isRest
        ? `...${name}: ${arrayOf(this.argument(type.element, "notnull", method))}`
        : `${name}: ${this.argument(type, nullness, method)}`;
    });
  }

  methodTypeParameters(parameters: readonly TypeParameter[]): string[] {
    return parameters.map(({ name, bounds }) => {
      const kept = bounds.filter((bound) => bound.kind !== "class" || !LOOSE_BOUNDS.has(bound.name));
      return kept.length > 0 ? `${name} extends ${kept.map((bound) => this.value(bound)).join(" & ")}` : name;
    });
  }

  lambda(method: JavaMethod, callee: JavaMethod): string {
    const parameters = method.parameters.map(
      (parameter, index) =>
        `${parameterName(parameter, index)}: ${this.result(parameter.type, { ...parameter, isBigInt: false })}`,
    );
    const [list, result] = [parameters.join(", "), this.argument(method.result, method.nullness)];
    const isOfClass = (name: string): boolean => !callee.typeParameters.some((parameter) => parameter.name === name);
    // With the strict parameters of a function type, `replaceAll` would stop a `HashMap<K, V>` being a `Map<?, ?>`.
    const isLenient = parameters.length > 0 && variablesIn(method.result).some(isOfClass);
    return isLenient ? `{ lambda(${list}): ${result} }["lambda"]` : `((${list}) => ${result})`;
  }

  /** The method that an arrow function of this type implements. */
  functionalMethod(type: TypeSignature): JavaMethod | undefined {
    if (type.kind !== "class" || TAKES_ARRAYS.has(type.name) || !this.inheritance.typed.has(type.name))
      return undefined;
    const javaClass = this.inheritance.model.find(type.name)!;
    if (javaClass.kind !== "interface" || this.inheritance.isLargeInterface(javaClass)) return undefined;
    const methods = this.inheritance.abstractMethods(javaClass);
    if (methods.length !== 1 || methods[0].typeParameters.length > 0) return undefined;
    return substituteMethod(methods[0], bind(javaClass.typeParameters, this.typeArguments(type)));
  }

  /** One for each type parameter, without wildcards. A raw type and `?` get the parameter's bound. */
  typeArguments({ name, args }: ClassType): TypeSignature[] {
    return (this.inheritance.model.find(name)?.typeParameters ?? []).map(({ bounds: [bound] }, index) => {
      const arg = args.at(index);
      const given = arg?.kind === "wildcard" ? arg.bound : arg;
      // A generic bound may lead back to the class itself, as that of `Enum` does.
      const isPlain = bound.kind === "class" && this.inheritance.model.find(bound.name)?.typeParameters.length === 0;
      return given ?? (isPlain ? bound : classType(OBJECT));
    });
  }

  private choices(type: TypeSignature): string[] {
    const plain = this.value(type);
    if (type.kind === "array") {
      const element = this.argument(type.element, holdsNulls(type.element) ? "nullable" : "notnull");
      return [plain, `readonly ${arrayOf(element)}`, ...(TYPED_ARRAYS.get(formatType(type)) ?? [])];
    }
    if (type.kind === "primitive" || type.kind === "class") {
      if (type.name === "long" || type.name === "java/lang/Long") return [plain, "bigint"];
    }
    if (type.kind !== "class") return [plain];
    if (TAKES_ERRORS.has(type.name)) return [plain, this.helper("ScriptError")];
    const element = (): string => this.value(this.typeArguments(type)[0]);
    if (type.name === "java/lang/Class") return [this.helper(`JavaClass<${element()}>`)];
    return TAKES_ARRAYS.has(type.name) ? [plain, `readonly ${arrayOf(element())}`] : [plain];
  }

  private alias(module: string): string {
    let alias = this.imports.get(module);
    if (!alias) this.imports.set(module, (alias = `$${module.replace(/[^\p{ID_Continue}]/gu, "$")}`));
    return alias;
  }
}

export function isMethodOfFunctions({ name }: JavaMethod): boolean {
  return name === "apply" || name === "call";
}

function withNull(type: string, isNullable: boolean): string {
  return isNullable && type !== "unknown" && type !== "null" ? `${type} | null` : type;
}

function arrayOf(element: string): string {
  return element.includes(" ") ? `(${element})[]` : `${element}[]`;
}

/** An empty slot of an inventory is null, which the API's annotations do not say. */
function holdsNulls(element: TypeSignature): boolean {
  return element.kind === "class" && element.name === "org/bukkit/inventory/ItemStack";
}

function parameterName({ name }: JavaParameter, index: number): string {
  if (isVariableName(name)) return name;
  return isVariableName(`${name}_`) ? `${name}_` : `arg${index}`;
}
