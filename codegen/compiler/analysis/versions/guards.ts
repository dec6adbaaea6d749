import { constantOf } from "../../ir/build.ts";
import type { Expression } from "../../ir/nodes.ts";
import { findMember, type FunctionDef } from "../../ir/program.ts";
import { soleType } from "../../ir/types.ts";
import type { Captures } from "../captures.ts";
import { classOf } from "../plausibility.ts";
import type { Usage } from "../usage.ts";
import type { Feature, Features } from "./features.ts";
import { both, either, type Servers } from "./servers.ts";

/** The servers on which a condition can come out each way. */
export interface Outcomes {
  readonly whenTrue: Servers;
  readonly whenFalse: Servers;
}

/** Works out what conditions built from `hasClass` and `hasMember` say about the server. */
export class Guards {
  private readonly known = new Map<Expression, Outcomes>();
  private readonly undecided: Outcomes;

  constructor(
    private readonly targets: Servers,
    private readonly features: Features,
    private readonly captures: Captures,
    private readonly usage: Usage,
  ) {
    this.undecided = { whenTrue: targets, whenFalse: targets };
  }

  outcomesOf(condition: Expression | undefined): Outcomes {
    if (!condition) return this.undecided;
    if (!this.known.has(condition)) {
      // A function that calls itself decides nothing.
      this.known.set(condition, this.undecided);
      this.known.set(condition, this.evaluate(condition));
    }
    return this.known.get(condition)!;
  }

  /** The servers that have a feature, given that it was found. */
  having(feature: Feature): Servers {
    const servers = [...this.targets.keys()].filter((server) => feature.on(server));
    return new Map(servers.map((server) => [server, new Set(feature.on(server))]));
  }

  private evaluate(node: Expression): Outcomes {
    switch (node.kind) {
      case "library":
        return this.ofProbe(node);
      case "unary":
        return node.operator === "!" ? negated(this.outcomesOf(node.value)) : this.undecided;
      case "logical": {
        const [left, right] = [this.outcomesOf(node.left), this.outcomesOf(node.right)];
        if (node.operator === "??") return this.undecided;
        return node.operator === "&&" ? and(left, right) : negated(and(negated(left), negated(right)));
      }
      case "equals": {
        const compared = constantOf(node.right)?.value;
        if (typeof compared !== "boolean" || node.left.type.kind !== "boolean") return this.undecided;
        return compared ? this.outcomesOf(node.left) : negated(this.outcomesOf(node.left));
      }
      case "cast":
      case "sequence":
        return this.outcomesOf(node.value);
      case "variable":
        return this.outcomesOf(this.constantValue(node));
      case "get":
        return this.outcomesOf(this.readonlyField(node) ?? this.constantProperty(node));
      case "call": {
        const callee = this.constantValue(node.callee);
        return callee?.kind === "closure" ? this.ofResult(callee.definition) : this.undecided;
      }
      default:
        return this.undecided;
    }
  }

  private ofProbe({ owner, name, args = [] }: Expression<"library">): Outcomes {
    if (owner !== "Servers") return this.undecided;
    const [className, member, count] = args.map(({ value }) => constantOf(value)?.value) as [string, string, number?];
    const feature =
      name === "hasClass" ? this.features.ofClass(className) : this.features.ofName(className, member, count);
    // Another plugin's class is in no server's table, and may be absent from any.
    const mayLack = ([server]: [string, unknown]): boolean => feature.on(server)?.length !== 0;
    const lacking = [...this.targets].filter(mayLack);
    return { whenTrue: this.having(feature), whenFalse: lacking.length > 0 ? new Map(lacking) : this.targets };
  }

  private constantValue(node: Expression): Expression | undefined {
    const use = node.kind === "variable" ? this.captures.of(node.variable) : undefined;
    return use && !use.isAssigned ? use.initializer : undefined;
  }

  private ofResult({ body, isAsync, isGenerator }: FunctionDef): Outcomes {
    const [only] = body;
    const isPlain = body.length === 1 && !isAsync && !isGenerator;
    return isPlain && only.kind === "return" ? this.outcomesOf(only.value) : this.undecided;
  }

  private constantProperty({ target, name }: Expression<"get">): Expression | undefined {
    const holder = this.constantValue(target);
    if (holder?.kind !== "struct" || this.usage.assigned.has(name) || this.usage.storedByKey.has(name))
      return undefined;
    return holder.fields.findLast((field) => field.name === name)?.value;
  }

  /** The one value that a constructor gives a readonly field. */
  private readonlyField({ target, name }: Expression<"get">): Expression | undefined {
    const type = soleType(target.type);
    const definition = type && classOf(type);
    const field = definition && findMember(definition, name);
    if (field?.kind !== "field" || !field.isReadonly || field.owner.subclasses.length > 0) return undefined;
    const values = (field.owner.constructorDef?.body ?? []).flatMap((statement) => {
      const node = statement.kind === "evaluate" ? statement.value : undefined;
      return node?.kind === "assign" && node.target.kind === "get" && node.target.name === name ? node.value : [];
    });
    return values.length === 1 ? values[0] : undefined;
  }
}

function negated({ whenTrue, whenFalse }: Outcomes): Outcomes {
  return { whenTrue: whenFalse, whenFalse: whenTrue };
}

function and(left: Outcomes, right: Outcomes): Outcomes {
  return {
    whenTrue: both(left.whenTrue, right.whenTrue),
    whenFalse: either(left.whenFalse, both(left.whenTrue, right.whenFalse)),
  };
}
