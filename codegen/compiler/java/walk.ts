import type { Expr, Stmt } from "./ast.ts";

/** The statement lists directly inside a statement. */
export function blocksOf(statement: Stmt): readonly (readonly Stmt[])[] {
  switch (statement.kind) {
    case "block":
    case "loop":
      return [statement.body];
    case "if":
      return [statement.whenTrue, statement.whenFalse];
    case "switch":
      return statement.cases.map((each) => each.body);
    case "try":
      return [statement.body, statement.handler?.body ?? [], statement.finalizer ?? []];
    default:
      return [];
  }
}

export function mapBlocks(statement: Stmt, change: (body: readonly Stmt[]) => Stmt[]): Stmt {
  switch (statement.kind) {
    case "block":
    case "loop":
      return { ...statement, body: change(statement.body) };
    case "if":
      return { ...statement, whenTrue: change(statement.whenTrue), whenFalse: change(statement.whenFalse) };
    case "switch":
      return { ...statement, cases: statement.cases.map((each) => ({ ...each, body: change(each.body) })) };
    case "try": {
      const { body, handler, finalizer } = statement;
      const changed = { body: change(body), handler: handler && { ...handler, body: change(handler.body) } };
      return { ...statement, ...changed, finalizer: finalizer && change(finalizer) };
    }
    default:
      return statement;
  }
}

/** The expressions directly inside a statement. */
export function expressionsOf(statement: Stmt): readonly Expr[] {
  if (statement.kind === "if") return [statement.condition];
  if (statement.kind === "loop") {
    return [statement.counter?.value, statement.condition, ...statement.updates].filter((each) => each !== undefined);
  }
  return "value" in statement && statement.value ? [statement.value] : [];
}

/** The operands of an expression. The bodies of lambdas and classes are not among them. */
export function operandsOf(value: Expr): readonly Expr[] {
  switch (value.kind) {
    case "call":
      return value.target ? [value.target, ...value.args] : value.args;
    case "new":
      return value.args;
    case "newArray":
      return value.elements;
    case "field":
      return [value.target];
    case "element":
      return [value.target, value.index];
    case "binary":
      return [value.left, value.right];
    case "conditional":
      return [value.condition, value.whenTrue, value.whenFalse];
    case "assign":
      return [value.target, value.value];
    case "cast":
    case "prefix":
    case "postfix":
    case "instanceOf":
      return [value.value];
    default:
      return [];
  }
}

/** Whether evaluating it could change anything or call anything. */
export function hasEffects(value: Expr): boolean {
  const acts = value.kind === "call" || value.kind === "new" || value.kind === "assign" || value.kind === "postfix";
  return acts || operandsOf(value).some(hasEffects);
}
