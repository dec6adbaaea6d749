import type { Families } from "../ir/families.ts";
import { baseDefinition, findMember, rootOf, type ClassDef, type FunctionDef } from "../ir/program.ts";
import { forEachChild, type Node } from "../ir/walk.ts";

/**
 * A method that a constructor calls may read a field before it is set. It must then find `undefined`, where Java
 * would give 0 or false, so such a field's type gets room for it.
 */
export function widenFieldsReadEarly(classes: readonly ClassDef[], families: Families): void {
  for (const definition of classes) {
    const assigned = new Set<string>();
    const entered = new Set<FunctionDef>();
    const enter = (fn: FunctionDef | undefined): void => {
      if (!fn || entered.has(fn)) return;
      entered.add(fn);
      fn.body.forEach(visit);
    };
    const use = (name: string): void => {
      const member = findMember(definition, name);
      if (member?.kind !== "field") return enter(member?.kind === "method" ? member.definition : member?.getter);
      if (assigned.has(name)) return;
      const root = rootOf(definition);
      if (member.owner !== root && root.base?.kind !== "java") root.needsBlankInstance = true;
      if (member.type.kind !== "number" && member.type.kind !== "boolean") return;
      member.owner.members.set(name, { ...member, type: families.orUndefined(member.type), hasInitializer: false });
    };
    const visit = (node: Node): void => {
      if (node.kind === "assign" && node.target.kind === "get" && node.target.target.kind === "this") {
        visit(node.value);
        assigned.add(node.target.name);
        return;
      }
      forEachChild(node, visit);
      if (node.kind === "superCall") enter(baseDefinition(node.definition)?.constructorDef);
      else if ((node.kind === "get" || node.kind === "callMethod") && node.target.kind === "this") use(node.name);
    };
    enter(definition.constructorDef);
  }
}
