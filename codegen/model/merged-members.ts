import {
  ancestry,
  type Bindings,
  isInterface,
  mapMethodTypes,
  overloadKey,
  substitute,
  substituteMethod,
} from "./hierarchy.ts";
import type { ClassModel, JavaClass, JavaField, JavaMethod, TypeSignature } from "./java-class.ts";
import { SERVER_TABLES } from "./tables.ts";

/** A class on one server, and how its types read in the merged class. Lists of these are in order of precedence. */
export interface Version {
  readonly javaClass: JavaClass;
  readonly server: ClassModel;
  readonly bindings: Bindings;
  readonly fitArguments: (type: TypeSignature) => TypeSignature;
}

export function mergeMethods(versions: readonly Version[]): JavaMethod[] {
  const forms = formsByKey(versions.flatMap(({ javaClass }) => javaClass.methods));
  const seen = new Set<JavaMethod>();
  const taken = new Set<string>();
  const merged: JavaMethod[] = [];
  versions.forEach((version, index) => {
    const { javaClass, server } = version;
    for (const method of javaClass.methods) {
      // A later override could have another descriptor, which javac would then prefer to the one that links.
      if (index > 0 && (seen.has(method) || method.flags.has("bridge") || taken.has(overloadKey(method)))) continue;
      const restated = mapMethodTypes(substituteMethod(method, version.bindings), version.fitArguments);
      const whole = combineMethod(restated, forms.get(keyOf(method))!);
      merged.push(index > 0 ? withoutDuty(whole, versions[0].javaClass) : whole);
    }
    for (const ancestor of ancestry(server, javaClass.name)) {
      for (const method of ancestor.methods) {
        if (seen.has(method) || (ancestor !== javaClass && !isInherited(method, ancestor))) continue;
        seen.add(method);
        taken.add(overloadKey(method));
      }
    }
  });
  return merged;
}

export function mergeFields(versions: readonly Version[]): JavaField[] {
  const forms = formsByKey(versions.flatMap(({ javaClass }) => javaClass.fields));
  const isEnum = versions[0].javaClass.kind === "enum";
  const merged = new Map<string, JavaField>();
  for (const { javaClass, bindings, fitArguments } of versions) {
    for (const field of javaClass.fields) {
      if (merged.has(field.name)) continue;
      const flags = new Set(field.flags);
      if (!isEnum) flags.delete("enum");
      else if (isInterface(javaClass) && field.descriptor === `L${field.owner};`) flags.add("enum");
      const type = fitArguments(substitute(field.type, bindings));
      merged.set(field.name, combine({ ...field, flags, type }, forms.get(keyOf(field))!));
    }
  }
  return [...merged.values()];
}

export function isInherited(method: JavaMethod, owner: JavaClass): boolean {
  return method.name !== "<init>" && !(method.flags.has("static") && isInterface(owner));
}

function keyOf({ name, descriptor }: JavaMethod | JavaField): string {
  return name + descriptor;
}

function formsByKey<T extends JavaMethod | JavaField>(members: readonly T[]): Map<string, T[]> {
  const forms = new Map<string, T[]>();
  for (const member of new Set(members)) forms.set(keyOf(member), [...(forms.get(keyOf(member)) ?? []), member]);
  return forms;
}

/** A value that can be null on any server is nullable. */
function combine<T extends JavaMethod | JavaField>(member: T, forms: readonly T[]): T {
  if (forms.length === 1 || !member.versions) return member;
  const union = (key: "versions" | "lateIn"): string[] =>
    SERVER_TABLES.filter((table) => forms.some((form) => form[key]?.includes(table)));
  const nullness = forms.some((form) => form.nullness === "nullable") ? "nullable" : member.nullness;
  return { ...member, nullness, versions: union("versions"), lateIn: union("lateIn") };
}

function combineMethod(method: JavaMethod, forms: readonly JavaMethod[]): JavaMethod {
  const parameters = method.parameters.map((parameter, index) => {
    const named = forms.map((form) => form.parameters[index].name).find((name) => name !== `arg${index}`);
    return { ...parameter, name: named ?? parameter.name };
  });
  return combine({ ...method, parameters }, forms);
}

/** A class written for the leading version need not implement methods that came later. */
function withoutDuty(method: JavaMethod, owner: JavaClass): JavaMethod {
  const flags = new Set(method.flags);
  const wasVirtual = flags.delete("abstract") || flags.delete("default");
  if (wasVirtual && isInterface(owner)) flags.add("default");
  return owner.kind === "annotation" ? method : { ...method, flags };
}
