import { ancestry, type ClassType, isInterface, isSubclass } from "../hierarchy.ts";
import type { JavaClass, JavaMethod, TypeSignature } from "../java-class.ts";
import { OBJECT } from "../signature.ts";
import { memberComment } from "./doc-comment.ts";
import type { Inheritance, Overload } from "./inheritance.ts";
import type { TypePrinter } from "./type-printer.ts";

const COLLECTIONS = new Set(["java/util/List", "java/util/Set", "java/util/Collection"]);

/** Spells the overloads of one method name, or a class's constructors. */
export class OverloadPrinter {
  constructor(
    private readonly inheritance: Inheritance,
    private readonly types: TypePrinter,
  ) {}

  /** `head` is everything before the type parameters, such as `static valueOf`. */
  print(javaClass: JavaClass, head: string, overloads: readonly Overload[]): string[] {
    const sorted = overloads.length > 1 ? overloads.toSorted((a, b) => this.compare(a.method, b.method)) : overloads;
    const lines = new Map<string, string[]>();
    const add = (method: JavaMethod, text: string, copies = 1): void => {
      if (lines.has(text)) return;
      const comment = memberComment(this.inheritance.model, javaClass.name, method);
      lines.set(text, [...comment, ...new Array<string>(copies).fill(`${head}${text};`)]);
    };
    const methods = sorted.map(withInheritedNullness);
    sorted.forEach(({ overridden }, index) => {
      const method = methods[index];
      const takesArray = [method, ...overridden].every((one) => this.mayBeOverriddenWithArray(one));
      // TypeScript erases type parameters only when it compares overloaded methods, and `Returned` relies on that.
      add(method, this.signature(method, methods, takesArray), takesArray && sorted.length === 1 ? 2 : 1);
    });
    // Java lets an override be nullable or raw where its parent is not. The parent's form keeps the subtype assignable.
    sorted.forEach(({ overridden }, index) => {
      for (const parent of overridden) {
        if (!this.fits(methods[index], parent)) add(parent, this.signature(parent, [], false));
      }
    });
    return [...lines.values()].flat();
  }

  private signature(method: JavaMethod, siblings: readonly JavaMethod[], takesArray: boolean): string {
    const { types } = this;
    const parameters = types
      .parameters(method)
      .map((text, index) => text + this.lambdaHint(method, index, siblings))
      .join(", ");
    if (method.name === "<init>") return `(${parameters})`;
    const typeParameters = types.methodTypeParameters(method.typeParameters);
    let result = types.result(method.result, method);
    if (takesArray) {
      const element = types.value(types.typeArguments(method.result as ClassType)[0]);
      typeParameters.push('$Use = "call"');
      result = types.helper(`Returned<${result}, ${element}, $Use>`);
    }
    return `${typeParameters.length > 0 ? `<${typeParameters.join(", ")}>` : ""}(${parameters}): ${result}`;
  }

  /**
   * TypeScript types an arrow function's parameters once, from the first overload that it tries. So a `Runnable`
   * overload carries the parameters of its `Consumer` sibling, in a type that no function has.
   */
  private lambdaHint(method: JavaMethod, index: number, siblings: readonly JavaMethod[]): string {
    const own = siblings.length > 1 && this.types.functionalMethod(method.parameters[index].type);
    if (!own) return "";
    const longer = siblings
      .filter((other) => other.parameters.length === method.parameters.length && other.typeParameters.length === 0)
      .map((other) => this.types.functionalMethod(other.parameters[index].type))
      .find((other) => other && other.parameters.length > own.parameters.length);
    return longer && own.parameters.length === 0
      ? ` | ${this.types.helper(`Hint<${this.types.lambda(longer, method)}>`)}`
      : "";
  }

  private mayBeOverriddenWithArray({ owner, result, flags }: JavaMethod): boolean {
    if (result.kind !== "class" || !COLLECTIONS.has(result.name)) return false;
    if (flags.has("static") || flags.has("final")) return false;
    const javaClass = this.inheritance.model.find(owner)!;
    if (/^javax?\//.test(owner)) return false;
    if (isInterface(javaClass)) return !this.inheritance.isLargeInterface(javaClass);
    return javaClass.kind === "class" || javaClass.kind === "abstract";
  }

  private fits(method: JavaMethod, parent: JavaMethod): boolean {
    // TypeScript is lenient about a method's parameters, except those that its own type parameters describe.
    const refusesNull = method.parameters.some(
      ({ nullness }, index) => nullness === "notnull" && parent.parameters[index].nullness !== "notnull",
    );
    const takesBound = method.parameters.some(
      ({ type }, index) => type.kind === "class" && parent.parameters[index].type.kind === "variable",
    );
    return !takesBound && !(refusesNull && method.typeParameters.length > 0) && this.resultFits(method, parent);
  }

  private resultFits(method: JavaMethod, parent: JavaMethod): boolean {
    const [own, wanted] = [method, parent].map((one) => this.types.result(one.result, one));
    if (own === wanted || wanted === "unknown" || `${own} | null` === wanted) return true;
    if (method.nullness === "nullable" && parent.nullness !== "nullable") return false;
    if (method.typeParameters.length > 0 && parent.typeParameters.length > 0) return true;
    const [a, b] = [method.result, parent.result];
    const isPlain = a.kind === "class" && b.kind === "class" && !wanted.includes("<");
    const areClasses = own.startsWith("$") && wanted.startsWith("$");
    return (
      isPlain && areClasses && this.inheritance.typed.has(a.name) && isSubclass(this.inheritance.model, a.name, b.name)
    );
  }

  /** TypeScript takes the first overload that fits, where Java takes the most specific. */
  private compare(a: JavaMethod, b: JavaMethod): number {
    const depth = ({ parameters }: JavaMethod): number =>
      parameters.reduce((sum, { type }) => sum + this.specificity(type), 0);
    return (
      Number(a.flags.has("varargs")) - Number(b.flags.has("varargs")) ||
      a.parameters.length - b.parameters.length ||
      depth(b) - depth(a) ||
      Number(a.flags.has("deprecated")) - Number(b.flags.has("deprecated"))
    );
  }

  private specificity(type: TypeSignature): number {
    if (type.kind === "array") return 1 + this.specificity(type.element);
    if (type.kind === "primitive") return 100;
    if (type.kind !== "class" || type.name === OBJECT) return 0;
    const lambda = this.types.functionalMethod(type);
    // An arrow function that returns a value also fits a `void` method, so that one comes last.
    if (lambda) return lambda.parameters.length > 0 ? 1 : lambda.descriptor.endsWith("V") ? 2 : 3;
    return 4 + ancestry(this.inheritance.model, type.name).length;
  }
}

/** An override that says nothing about null may return it if its parent may. */
function withInheritedNullness({ method, overridden }: Overload): JavaMethod {
  const isNullable = method.nullness === "unknown" && overridden.some(({ nullness }) => nullness === "nullable");
  return isNullable ? { ...method, nullness: "nullable" } : method;
}
