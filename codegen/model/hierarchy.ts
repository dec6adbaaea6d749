import type { ClassModel, JavaClass, JavaMethod, TypeParameter, TypeSignature } from "./java-class.ts";
import { classType, OBJECT } from "./signature.ts";

export type ClassType = Extract<TypeSignature, { kind: "class" }>;

export function isInterface({ kind }: Pick<JavaClass, "kind">): boolean {
  return kind === "interface" || kind === "annotation";
}

/** The superclass first. */
export function directSupertypes({ superclass, interfaces }: JavaClass): ClassType[] {
  return [superclass, ...interfaces].filter((type) => type?.kind === "class");
}

/** The class and every supertype that the model has, each once, superclasses before interfaces. */
export function ancestry(model: ClassModel, name: string): JavaClass[] {
  const found = new Map<string, JavaClass>();
  const visit = (next: string): void => {
    const javaClass = found.has(next) ? undefined : model.find(next);
    if (!javaClass) return;
    found.set(next, javaClass);
    for (const type of directSupertypes(javaClass)) visit(type.name);
  };
  visit(name);
  return [...found.values()];
}

export function isSubclass(model: ClassModel, name: string, ancestor: string): boolean {
  return ancestor === OBJECT || name === ancestor || ancestry(model, name).some((found) => found.name === ancestor);
}

/** The name and the erased parameters, which Java source cannot declare twice in a class. */
export function overloadKey({ name, descriptor }: JavaMethod): string {
  return name + descriptor.slice(0, descriptor.indexOf(")") + 1);
}

/** Rebuilds a type from the inside out. */
export function mapType(type: TypeSignature, change: (type: TypeSignature) => TypeSignature): TypeSignature {
  if (type.kind === "array") return change({ ...type, element: mapType(type.element, change) });
  if (type.kind === "wildcard" && type.bound) return change({ ...type, bound: mapType(type.bound, change) });
  if (type.kind !== "class" || type.args.length === 0) return change(type);
  return change({ ...type, args: type.args.map((arg) => mapType(arg, change)) });
}

export function variablesIn(type: TypeSignature): string[] {
  if (type.kind === "variable") return [type.name];
  if (type.kind === "array") return variablesIn(type.element);
  if (type.kind === "wildcard") return type.bound ? variablesIn(type.bound) : [];
  return type.kind === "class" ? type.args.flatMap(variablesIn) : [];
}

export function mapMethodTypes(method: JavaMethod, change: (type: TypeSignature) => TypeSignature): JavaMethod {
  return {
    ...method,
    typeParameters: method.typeParameters.map(({ name, bounds }) => ({ name, bounds: bounds.map(change) })),
    parameters: method.parameters.map((parameter) => ({ ...parameter, type: change(parameter.type) })),
    result: change(method.result),
  };
}

export type Bindings = ReadonlyMap<string, TypeSignature>;

/** Pairs type parameters with arguments. A parameter without one, as in a raw type, stands for its erasure. */
export function bind(parameters: readonly TypeParameter[], args: readonly TypeSignature[]): Bindings {
  return new Map(
    parameters.map(({ name }, index) => [name, args.at(index) ?? erase({ kind: "variable", name }, parameters)]),
  );
}

export function substitute(type: TypeSignature, bindings: Bindings): TypeSignature {
  if (bindings.size === 0) return type;
  return mapType(type, (part) => (part.kind === "variable" ? (bindings.get(part.name) ?? part) : part));
}

/** Applies a class's bindings to a method, renaming the method's own type parameters where they would be captured. */
export function substituteMethod(method: JavaMethod, bindings: Bindings): JavaMethod {
  if (bindings.size === 0) return method;
  const taken = new Set([...bindings.values()].flatMap(variablesIn));
  const all = new Map(bindings);
  const typeParameters = method.typeParameters.map(({ name, bounds }) => {
    const fresh = taken.has(name) ? `${name}_` : name;
    all.set(name, { kind: "variable", name: fresh });
    return { name: fresh, bounds };
  });
  return mapMethodTypes({ ...method, typeParameters }, (type) => substitute(type, all));
}

/** `scope` lists the innermost type parameters first. */
export function erase(type: TypeSignature, scope: readonly TypeParameter[]): TypeSignature {
  switch (type.kind) {
    case "primitive":
      return type;
    case "class":
      return classType(type.name);
    case "array":
      return { kind: "array", element: erase(type.element, scope) };
    case "wildcard":
      return type.bound ? erase(type.bound, scope) : classType(OBJECT);
    case "variable":
      return erase(scope.find(({ name }) => name === type.name)?.bounds.at(0) ?? classType(OBJECT), scope);
  }
}
