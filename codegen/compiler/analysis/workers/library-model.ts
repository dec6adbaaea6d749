import type { Expression } from "../../ir/nodes.ts";
import { presentMembers, type Type } from "../../ir/types.ts";

/** A call into the runtime or into Java, whose code the analysis does not see. */
export type OpaqueCall = Expression<"callMethod" | "library" | "javaCall">;

const CHANGES_BUILTIN =
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|delete|clear|set(?!T.*out).*)$/;
const CHANGES_JAVA =
  /^(add|put|remove|set|clear|append|insert|delete|compute|merge|offer|poll|push|pop|sort|retain|replace|subtract|multiply|load)/;
const CHANGES_FIRST_ARGUMENT = new Set(["ObjectStatics.assign", "Dynamic.set", "Dynamic.delete"]);
const GIVES_ITSELF = /^(sort|reverse|fill|copyWithin|add|set|freeze|seal|assign|bind|resolve|catch|finally)$/;
const GIVES_ELEMENT = /^(get|at|pop|shift|find|findLast|current|reduce|reduceRight|deref|then|race|any)$/;

export function nameOfCall(node: OpaqueCall): string {
  return node.kind === "javaCall" ? node.method.name : node.name;
}

/** The receiver, if there is one, and then the arguments. */
export function operandsOfCall(node: OpaqueCall): Expression[] {
  if (node.kind === "javaCall") return [...(node.target ? [node.target] : []), ...node.args];
  const args = node.args?.map(({ value }) => value) ?? [];
  return node.kind === "callMethod" ? [node.target, ...args] : args;
}

/** Whether the call changes its first operand. */
export function isChanging(node: OpaqueCall): boolean {
  if (node.kind === "library") return CHANGES_FIRST_ARGUMENT.has(`${node.owner}.${node.name}`);
  if (node.kind === "javaCall") return node.target !== undefined && CHANGES_JAVA.test(node.method.name);
  if (/^(test|exec)$/.test(node.name)) return presentMembers(node.target.type).some(isRegExp);
  return CHANGES_BUILTIN.test(node.name) && presentMembers(node.target.type).some(({ kind }) => kind !== "object");
}

export function isRegExp(type: Type): boolean {
  return type.kind === "builtin" && type.runtimeClass === "JsRegExp";
}

/** Only with the flag `g` or `y` does a regular expression keep a position between matches. */
export function makesStatelessRegExp(node: Expression | undefined): boolean {
  if (node?.kind !== "library" || !isRegExp(node.type)) return false;
  const flags = node.args?.at(1)?.value;
  return !flags || (flags.kind === "literal" && !/[gy]/.test(String(flags.value)));
}

export function resultKind(node: OpaqueCall): "itself" | "element" | "new" {
  if (node.kind === "javaCall") return node.method.result.kind === "variable" ? "element" : "new";
  return GIVES_ITSELF.test(node.name) ? "itself" : GIVES_ELEMENT.test(node.name) ? "element" : "new";
}
