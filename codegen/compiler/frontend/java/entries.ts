import { ts } from "ts-morph";
import { erase } from "../../../model/hierarchy.ts";
import type { JavaMethod } from "../../../model/java-class.ts";
import type { Annotation, ClassDef, FunctionDef, MethodMember } from "../../ir/program.ts";
import type { Context } from "../context.ts";
import { lowerExpression } from "../expressions.ts";
import { costOf } from "./overloads.ts";

/** How Java reaches a method: by overriding one of its own, or through an annotation. */
export function javaEntryOf(
  cx: Context,
  node: ts.MethodDeclaration,
  owner: ClassDef,
  definition: FunctionDef,
): MethodMember["javaEntry"] {
  const annotations = (ts.getDecorators(node) ?? []).flatMap((decorator) => lowerAnnotation(cx, decorator) ?? []);
  const overrides = overriddenMethod(cx, owner, definition);
  return overrides || annotations.length > 0 ? { overrides, annotations } : undefined;
}

function overriddenMethod(cx: Context, owner: ClassDef, { name, parameters }: FunctionDef): JavaMethod | undefined {
  const candidates = cx.java
    .supertypesOf(owner)
    .flatMap((className) => cx.java.methodsOf(className))
    .filter((method) => method.name === name && !method.flags.has("static") && !method.flags.has("final"));
  const mismatch = (method: JavaMethod): number => {
    const costs = parameters
      .slice(0, method.parameters.length)
      .map(({ type }, index) =>
        Math.min(1000, costOf(cx.java, type, undefined, erase(method.parameters[index].type, method.typeParameters))),
      );
    const surplus = Math.abs(method.parameters.length - parameters.length);
    return costs.reduce((sum, cost) => sum + cost, surplus * 50) + (method.flags.has("abstract") ? 0 : 0.5);
  };
  return candidates.sort((a, b) => mismatch(a) - mismatch(b))[0];
}

function lowerAnnotation(cx: Context, decorator: ts.Decorator): Annotation | undefined {
  const { expression } = decorator;
  const call = ts.isCallExpression(expression) ? expression : undefined;
  const reference = cx.declarations.classReference(call?.expression ?? expression);
  const argument = call?.arguments.at(0);
  const properties = argument && ts.isObjectLiteralExpression(argument) ? [...argument.properties] : [];
  const elements = properties.filter(ts.isPropertyAssignment).map((property) => ({
    name: property.name.getText(),
    value: lowerExpression(cx, property.initializer),
  }));
  const isConstant = elements.every(
    ({ value }) => value.kind === "literal" || (value.kind === "javaField" && value.field.flags.has("enum")),
  );
  const isWhole = elements.length === properties.length && (!argument || ts.isObjectLiteralExpression(argument));
  if (reference?.kind === "java" && isConstant && isWhole) return { className: reference.className, elements };
  cx.refuse("unsupportedDecorator", decorator);
  return undefined;
}
