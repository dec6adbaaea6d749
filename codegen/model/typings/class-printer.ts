import { simpleNameOf } from "../class-names.ts";
import { HAS_DEFAULT_VALUE } from "../class-record.ts";
import { ancestry, isInterface } from "../hierarchy.ts";
import type { JavaClass, JavaField } from "../java-class.ts";
import { classType, OBJECT } from "../signature.ts";
import type { DeclarationPlan, MethodGroup } from "./declaration-plan.ts";
import { classComment, memberComment } from "./doc-comment.ts";
import { type Inheritance, slotOf } from "./inheritance.ts";
import { OverloadPrinter } from "./overload-printer.ts";
import { isMethodOfFunctions, type TypePrinter } from "./type-printer.ts";
import { isIdentifier } from "./typed-classes.ts";

export function block(head: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`${head} {`, ...lines.map((line) => `  ${line}`), "}"] : [`${head} {}`];
}

/** Declares one Java class, without the classes nested in it. */
export class ClassPrinter {
  private readonly overloads: OverloadPrinter;

  constructor(
    private readonly inheritance: Inheritance,
    private readonly plan: DeclarationPlan,
    private readonly types: TypePrinter,
    private readonly nested: ReadonlyMap<string, readonly string[]>,
  ) {
    this.overloads = new OverloadPrinter(inheritance, types);
  }

  print(javaClass: JavaClass): string[] {
    const comment = classComment(this.inheritance.model, javaClass);
    if (!isInterface(javaClass)) return [...comment, ...this.printClass(javaClass)];
    const value =
      javaClass.kind === "annotation" ? this.printDecorator(javaClass) : this.printInterfaceValue(javaClass);
    return [...comment, ...this.printInterface(javaClass), ...value];
  }

  private printClass(javaClass: JavaClass): string[] {
    const [superclass, ...interfaces] = this.heritage(javaClass);
    const name = this.nameWithTypeParameters(javaClass);
    const isBranded = this.largeInterfaces(javaClass).length > 0;
    const members = [
      ...(javaClass.name === OBJECT ? [] : ["#private;"]),
      // `never` fits every brand, so that a subclass can implement further interfaces.
      ...(isBranded ? [`readonly [${this.types.helper("brand")}]?: never;`] : []),
      ...this.fields(javaClass),
      ...this.constructors(javaClass),
      ...this.methods(javaClass, () => true),
    ];
    const head = `export ${javaClass.kind === "abstract" ? "abstract " : ""}class ${name}`;
    return [
      ...(this.hidesNestedClass(javaClass)
        ? ["// @ts-ignore: in Java, a nested class may hide an unrelated one."]
        : []),
      ...block(superclass ? `${head} extends ${superclass}` : head, members),
      ...(interfaces.length > 0 ? [`export interface ${name} extends ${interfaces.join(", ")} {}`] : []),
    ];
  }

  private printInterface(javaClass: JavaClass): string[] {
    const { types } = this;
    const parents = this.heritage(javaClass);
    const brands = this.largeInterfaces(javaClass).map(({ name }) => `"${name.slice(name.lastIndexOf("/") + 1)}"`);
    const resemblesFunction = javaClass.methods.some(isMethodOfFunctions);
    const head = `export interface ${this.nameWithTypeParameters(javaClass)}`;
    return block(parents.length > 0 ? `${head} extends ${parents.join(", ")}` : head, [
      ...(brands.length > 0
        ? [`readonly [${types.helper("brand")}]?: ${types.helper(`Brand<${brands.join(" | ")}>`)};`]
        : []),
      ...(resemblesFunction ? [`readonly [${types.helper("self")}]?: this;`] : []),
      ...(javaClass.name === "java/lang/Iterable" ? [`[Symbol.iterator](): ${types.helper("Iteration<T>")};`] : []),
      ...this.methods(javaClass, (isStatic) => !isStatic),
    ]);
  }

  /** A class, because a `const` cannot share its name with the namespace that holds the nested classes. */
  private printInterfaceValue(javaClass: JavaClass): string[] {
    const type = this.types.declaredType({ kind: "class", name: javaClass.name, args: [] });
    return block(`export abstract class ${this.nameWithTypeParameters(javaClass)}`, [
      "private constructor();",
      // Left to itself, `instanceof` fills type arguments with an unchecked type.
      ...(javaClass.typeParameters.length > 0
        ? [`static [Symbol.hasInstance](value: unknown): value is ${type};`]
        : []),
      ...this.fields(javaClass),
      ...this.methods(javaClass, (isStatic) => isStatic),
    ]);
  }

  private printDecorator({ name, methods }: JavaClass): string[] {
    const { types } = this;
    const elements = methods.filter(({ flags }) => flags.has("abstract"));
    const properties = elements.map(
      (element) =>
        `${element.name}${element.flags.has(HAS_DEFAULT_VALUE) ? "?" : ""}: ${types.argument(element.result, "notnull")}`,
    );
    const needsNone = elements.every(({ flags }) => flags.has(HAS_DEFAULT_VALUE));
    const parameter = elements.length > 0 ? `elements${needsNone ? "?" : ""}: { ${properties.join("; ")} }` : "";
    const head = `export function ${simpleNameOf(name)}`;
    return [
      ...(needsNone ? [`${head}(target: unknown, context: ${types.helper("Context")}): void;`] : []),
      `${head}(${parameter}): ${types.helper("Decorator")};`,
    ];
  }

  /** As `PlayerLoginEvent.Result` hides `Event.Result`, which TypeScript cannot express. */
  private hidesNestedClass({ name }: JavaClass): boolean {
    const { model, typed } = this.inheritance;
    const superclasses = ancestry(model, name).filter((one) => one.name !== name && !isInterface(one));
    return (this.nested.get(name) ?? []).some((inner) =>
      superclasses.some((parent) => typed.has(`${parent.name}$${simpleNameOf(inner)}`)),
    );
  }

  /**
   * Bounds are left out, since wildcards and raw types would break them. A class is covariant, as TypeScript's arrays
   * are, so that a `List<string>` is a `List<?>`; a functional interface has the variance of its method.
   */
  private nameWithTypeParameters({ name, typeParameters }: JavaClass): string {
    if (typeParameters.length === 0) return simpleNameOf(name);
    const isFunctional = this.types.functionalMethod(classType(name)) !== undefined;
    const parameters = typeParameters.map((parameter) => `${isFunctional ? "" : "out "}${parameter.name} = unknown`);
    const list = parameters.join(", ");
    return `${simpleNameOf(name)}<${isFunctional ? list : `\n  // @ts-ignore: covariant by choice.\n  ${list}\n`}>`;
  }

  private heritage(javaClass: JavaClass): string[] {
    return this.plan.heritage(javaClass).map((type) => this.types.declaredType(type));
  }

  private largeInterfaces({ name }: JavaClass): JavaClass[] {
    return ancestry(this.inheritance.model, name).filter((one) => this.inheritance.isLargeInterface(one));
  }

  private constructors(javaClass: JavaClass): string[] {
    const constructors = javaClass.methods.filter(({ name }) => name === "<init>");
    if (constructors.length === 0) return ["protected constructor(unavailable: never);"];
    const head = constructors.every(({ flags }) => flags.has("protected")) ? "protected constructor" : "constructor";
    const overloads = constructors.map((method) => ({ method, overridden: [] }));
    return this.overloads.print(javaClass, head, overloads);
  }

  private methods(javaClass: JavaClass, isWanted: (isStatic: boolean) => boolean): string[] {
    return [...this.plan.groups(javaClass)].flatMap(([slot, group]) =>
      group.declaredIn === javaClass.name && isWanted(slot.startsWith("static "))
        ? this.overloads.print(javaClass, methodHead(slot, group), group.overloads)
        : [],
    );
  }

  /** Where a field and a method share a name, the method gets it. */
  private fields(javaClass: JavaClass): string[] {
    const groups = this.plan.groups(javaClass);
    const isFree = (field: JavaField): boolean => isIdentifier(field.name) && !groups.has(slotOf(field));
    return javaClass.fields.filter(isFree).flatMap((field) => {
      const modifiers = ["protected", "static"].filter((flag) => field.flags.has(flag));
      const head = [...modifiers, ...(field.flags.has("final") ? ["readonly"] : []), field.name].join(" ");
      const comment = memberComment(this.inheritance.model, javaClass.name, field);
      return [...comment, `${head}: ${this.types.result(field.type, field)};`];
    });
  }
}

function methodHead(slot: string, { overloads, isAbstract, isOptional }: MethodGroup): string {
  const isProtected = overloads.every(({ method }) => method.flags.has("protected"));
  const name = slot.replace(/(?<=^| )constructor$/, '["constructor"]');
  return `${isProtected ? "protected " : ""}${isAbstract ? "abstract " : ""}${name}${isOptional ? "?" : ""}`;
}
