import { assign, evaluate, libraryCall, literal, not, read, sequence } from "../../ir/build.ts";
import type { Families } from "../../ir/families.ts";
import type { Expression, Statement } from "../../ir/nodes.ts";
import type { FunctionDef, Span, Variable } from "../../ir/program.ts";
import { BOOLEAN, builtin } from "../../ir/types.ts";
import { forEachChild, type Node } from "../../ir/walk.ts";
import { listsOf, replace } from "../../optimise/rewriting.ts";
import { directOperand } from "./bindings.ts";
import type { EarlyUses } from "./early-uses.ts";

/** Gives each name that may be used early a flag, which its declaration sets and those uses test. */
export function addReadinessChecks(functions: readonly FunctionDef[], uses: EarlyUses, families: Families): void {
  const flags = new Map<Variable, Variable>();
  const tested = new Map<Node, Variable[]>();
  for (const [variable, nodes] of uses) {
    flags.set(variable, { name: `${variable.name.replace("#", "")}IsReady`, type: BOOLEAN });
    for (const node of nodes) tested.set(node, [...(tested.get(node) ?? []), variable]);
  }

  const requireReady = (variable: Variable, span: Span): Statement => {
    const message = literal(`Cannot access '${variable.name}' before initialization`);
    const error = libraryCall("JsReferenceError", "<init>", [message], builtin("JsReferenceError"), span);
    return {
      kind: "if",
      condition: not(read(flags.get(variable)!)),
      whenTrue: [{ kind: "throw", value: error }],
      whenFalse: [],
    };
  };

  const checked = (node: Expression, span: Span): Expression => {
    const names = tested.get(node)!;
    tested.delete(node);
    const field = node.kind === "variable" ? names.find(({ staticOf }) => staticOf) : undefined;
    const value: Expression = field
      ? {
          kind: "conditional",
          condition: read(flags.get(field)!),
          whenTrue: { ...node },
          whenFalse: literal(undefined),
          type: families.orUndefined(node.type),
        }
      : { ...node };
    return sequence(
      names.filter(({ staticOf }) => !staticOf).map((each) => requireReady(each, span)),
      value,
    );
  };

  const withFlags = (statements: readonly Statement[], span: Span): Statement[] => {
    const declared: Statement[] = [];
    const rest = statements.flatMap((statement): Statement[] => {
      if (statement.kind !== "declare") return [statement];
      const flag = flags.get(statement.variable);
      // A class is one Java class however often it is defined, so its flags are undeclared, which makes them static.
      const isOfClass = statement.variable.nameOf ?? statement.variable.staticOf;
      if (flag && !isOfClass) declared.push({ kind: "declare", variable: flag, value: literal(false) });
      return [
        ...(tested.get(statement) ?? []).map((base) => ({ ...requireReady(base, span), span: statement.span })),
        ...(statement.variable.nameOf ? [] : [statement]),
        ...(flag ? [evaluate(assign(read(flag), literal(true)))] : []),
      ];
    });
    return [...declared, ...rest];
  };

  for (const fn of functions) {
    const operands: Node[] = [];
    const visit = (node: Node): void => {
      // One node may stand both for a place and for its value, and only the value is to be replaced.
      const direct = directOperand(node);
      if (direct && tested.has(direct))
        Object.assign(node, { [node.kind === "call" ? "callee" : "target"]: { ...direct } });
      if (tested.has(node)) operands.push(node);
      forEachChild(node, visit);
      for (const list of statementListsOf(node)) rewrite(list);
    };
    const rewrite = (list: readonly Statement[]): void => {
      const isAffected = (each: Statement): boolean =>
        each.kind === "declare" && (flags.has(each.variable) || !!each.variable.nameOf);
      if (list.some(isAffected)) replaceAll(list as Statement[], withFlags(list, fn.span));
    };
    fn.body.forEach(visit);
    rewrite(fn.body);
    for (const node of operands) if ("type" in node && tested.has(node)) replace(node, checked(node, fn.span));
  }
}

function statementListsOf(node: Node): (readonly Statement[])[] {
  const header = node.kind === "sequence" ? node.statements : node.kind === "loop" ? node.setup : [];
  return [header, ...listsOf(node)];
}

function replaceAll<T>(list: T[], items: readonly T[]): void {
  list.length = 0;
  for (const item of items) list.push(item);
}
