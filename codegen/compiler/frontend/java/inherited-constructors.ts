import { ts } from "ts-morph";
import { rootFunctions } from "../../analysis/usage.ts";
import { read } from "../../ir/build.ts";
import type { Argument } from "../../ir/nodes.ts";
import { baseDefinition, type ClassDef, type FunctionDef, type Program } from "../../ir/program.ts";
import { forEachNode } from "../../ir/walk.ts";
import type { Context } from "../context.ts";
import { constructorsOf, invocation } from "./calls.ts";
import { chooseOverload } from "./overloads.ts";

/**
 * A subclass of a Java class with no constructor of its own gets one that calls the form that its uses fit. A compiled
 * class has only one constructor, so they must all fit the same.
 */
export function inheritJavaConstructors(
  cx: Context,
  program: Pick<Program, "modules" | "classes">,
  implicit: WeakSet<FunctionDef>,
): void {
  const isImplicit = ({ constructorDef }: ClassDef): boolean =>
    constructorDef !== undefined && implicit.has(constructorDef);
  const uses = new Map<ClassDef | undefined, (readonly Argument[])[]>();
  for (const each of program.classes) if (each.base?.kind === "java" && isImplicit(each)) uses.set(each, []);
  if (uses.size === 0) return;

  const receiverOf = (definition: ClassDef | undefined): ClassDef | undefined =>
    !definition || uses.has(definition) || !isImplicit(definition)
      ? definition
      : receiverOf(baseDefinition(definition));
  forEachNode(
    rootFunctions(program).flatMap(({ body }) => body),
    (node) => {
      if (node.kind === "construct") uses.get(receiverOf(node.definition))?.push(node.args);
      if (node.kind === "superCall") uses.get(receiverOf(baseDefinition(node.definition)))?.push(node.args);
    },
  );
  for (const [definition, calls] of uses) {
    implicit.delete(definition!.constructorDef!);
    // The value of a local class passes on whatever it is given, which for `new (class … {})()` is nothing.
    const known = isMadeAtOnce(cx.declarations.nodeOf(definition!)) ? [] : calls;
    forward(cx, definition!, known.length > 0 ? known : [[]]);
  }
}

function isMadeAtOnce({ parent }: ts.Node): boolean {
  return ts.isParenthesizedExpression(parent)
    ? isMadeAtOnce(parent)
    : ts.isNewExpression(parent) && !parent.arguments?.length;
}

function forward(cx: Context, definition: ClassDef, calls: readonly (readonly Argument[])[]): void {
  const { className } = definition.base as { className: string };
  const { span, constructorDef } = definition;
  const methods = constructorsOf(cx, className);
  const [chosen, ...others] = calls.map((args) =>
    args.some(({ spread }) => spread)
      ? undefined
      : chooseOverload(
          cx.java,
          methods,
          args.map(({ value }) => value),
        ),
  );
  const isAgreed =
    others.every((each) => each?.method === chosen?.method) && calls.every(({ length }) => length === calls[0].length);
  if (!chosen || !isAgreed) return cx.reporter.report("constructorNeeded", span, definition.name);
  const parameters = calls[0].map((_, index) => ({
    name: chosen.method.parameters.at(index)?.name ?? "argument",
    type: cx.families.union(calls.map((args) => args[index].value.type)),
  }));
  const site = { className, target: undefined, isOverloaded: methods.length > 1, span };
  const javaCall = invocation(cx, site, chosen, parameters.map(read), { kind: "java", className });
  constructorDef!.parameters.push(...parameters);
  constructorDef!.body.unshift({ kind: "superCall", definition, args: [], javaCall, span });
}
