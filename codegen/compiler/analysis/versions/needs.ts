import { erase } from "../../../model/hierarchy.ts";
import { isSubclass, type ClassModel } from "../../../model/index.ts";
import { spanOfName } from "../../diagnostics/locate.ts";
import { parameterType } from "../../frontend/java/overloads.ts";
import type { Argument, Expression } from "../../ir/nodes.ts";
import { lineage, type ClassDef, type MethodMember, type Span } from "../../ir/program.ts";
import { presentMembers, propertiesOf, soleType, UNKNOWN, type Type } from "../../ir/types.ts";
import type { Node } from "../../ir/walk.ts";
import { simpleName, type Feature, type Features } from "./features.ts";

/** Something that a server must have for a piece of code to link. */
export interface Need {
  readonly feature: Feature;
  readonly span: Span;
  /** The class that must be an interface there exactly if it is one for javac. */
  readonly kindOf?: string;
}

export class Needs {
  constructor(
    private readonly model: ClassModel,
    private readonly features: Features,
  ) {}

  ofNode(node: Node, statement: Span): Need[] {
    switch (node.kind) {
      case "javaCall": {
        const { className, method, span } = node;
        const conversions = node.args.flatMap((value, index) => {
          const wanted = erase(parameterType(node, index), method.typeParameters);
          return wanted.kind === "class" ? this.ofConversion(value.type, wanted.name, span) : [];
        });
        return [{ feature: this.features.ofMember(className, method), span, kindOf: className }, ...conversions];
      }
      case "javaField":
        return [{ feature: this.features.ofMember(node.className, node.field), span: node.span }];
      case "javaLambda":
        return [{ feature: this.features.ofClass(node.className), span: node.definition.span }];
      case "instanceOf":
      case "javaClass": {
        const { reference } = node;
        if (reference.kind === "builtin") return [];
        if (reference.kind === "class") return this.toLoad(reference.definition, statement);
        const span = spanOfName(statement, simpleName(reference.className));
        return [{ feature: this.features.ofClass(reference.className), span }];
      }
      case "variable":
        return node.variable.staticOf ? this.toLoad(node.variable.staticOf, statement) : [];
      case "declare": {
        const { variable, value } = node;
        const statics = variable.staticOf && value?.kind !== "closure" ? this.toLoad(variable.staticOf, statement) : [];
        return [...statics, ...(value ? this.ofAssignment(value, variable.type, statement) : [])];
      }
      case "assign":
        return this.ofAssignment(node.value, node.target.type, statement);
      case "call":
        return this.ofArguments(node.args, signatureOf(node.callee.type), statement);
      case "construct": {
        const parameters = node.definition.constructorDef?.parameters.map(({ type }) => type);
        return this.ofArguments(node.args, parameters, statement);
      }
      case "get":
        return this.ofLookUp(node);
      case "callMethod": {
        const method = propertiesOf(soleType(node.target.type) ?? UNKNOWN)?.get(node.name);
        return [...this.ofLookUp(node), ...this.ofArguments(node.args, method && signatureOf(method.type), node.span)];
      }
      default:
        return [];
    }
  }

  ofSupertypes({ base, javaInterfaces, span }: ClassDef): Need[] {
    const names = [...(base?.kind === "java" ? [base.className] : []), ...javaInterfaces];
    return names.map((name) => ({ feature: this.features.ofClass(name), span, kindOf: name }));
  }

  /** A server never calls an override that it lacks, and registers no handler of a class if it lacks one's event. */
  ofEntry({ javaEntry, definition, owner }: MethodMember): Need[] {
    if (!javaEntry) return [];
    const { overrides, annotations } = javaEntry;
    const { span, parameters } = definition;
    const classes = [
      ...annotations.map(({ className }) => className),
      ...(overrides ? [] : parameters.flatMap(({ type }) => javaClassesIn(type))),
    ];
    const needs = classes.map((className) => ({ feature: this.features.ofClass(className), span }));
    if (!overrides) return needs;
    const through = lineage(owner)
      .flatMap((each) => this.ofSupertypes(each))
      .find(({ kindOf }) => isSubclass(this.model, kindOf!, overrides.owner));
    return [...needs, { feature: this.features.ofMember(through?.kindOf ?? overrides.owner, overrides), span }];
  }

  /** The JVM loads a class's supertypes with it. */
  private toLoad(definition: ClassDef, statement: Span): Need[] {
    const needs = lineage(definition).flatMap((each) => this.ofSupertypes(each));
    return needs.map(({ feature }) => ({ feature, span: spanOfName(statement, definition.name) }));
  }

  /** Such as `player["getPing"]()`, which finds its member by name. */
  private ofLookUp({ target, name, span }: Expression<"get" | "callMethod">): Need[] {
    return classesBehind(target)
      .filter((className) => this.model.find(className)?.versions && /^\w+$/.test(name))
      .map((className) => ({ feature: this.features.ofName(className, name), span }));
  }

  private ofArguments(args: readonly Argument[], parameters: readonly Type[] | undefined, span: Span): Need[] {
    return args.flatMap(({ value }, index) => this.ofAssignment(value, parameters?.at(index) ?? UNKNOWN, span));
  }

  private ofAssignment(value: Expression, target: Type, span: Span): Need[] {
    const [wanted, ...others] = javaClassesIn(target);
    return wanted && others.length === 0 ? this.ofConversion(value.type, wanted, span) : [];
  }

  private ofConversion(type: Type, wanted: string, span: Span): Need[] {
    return javaClassesIn(type)
      .filter((name) => name !== wanted && this.model.find(name)?.versions && isSubclass(this.model, name, wanted))
      .map((name) => ({ feature: this.features.ofSupertype(name, wanted), span }));
  }
}

function signatureOf(type: Type): readonly Type[] | undefined {
  const sole = soleType(type);
  return sole?.kind === "function" ? sole.parameters : undefined;
}

function classesBehind(holder: Expression): string[] {
  const reference = holder.kind === "javaClass" ? holder.reference : undefined;
  return reference?.kind === "java" ? [reference.className] : javaClassesIn(holder.type);
}

function javaClassesIn(type: Type): string[] {
  return presentMembers(type).flatMap((member) => (member.kind === "java" ? member.className : []));
}
