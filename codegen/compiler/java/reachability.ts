import type { Label, Stmt } from "./ast.ts";

interface Pruned<T> {
  readonly result: T;
  /** Whether execution can go on past it, by the rules of JLS 14.21. */
  readonly completes: boolean;
}

/** Drops the statements that javac would reject as unreachable, and adds `ending` if the end can be reached. */
export function finishBody(body: readonly Stmt[], ending: Stmt | undefined): Stmt[] {
  const { result, completes } = new Pruner().block(body);
  return completes && ending ? [...result, ending] : result;
}

class Pruner {
  private broken = new Set<Label>();
  private continued = new Set<Label>();

  block(body: readonly Stmt[]): Pruned<Stmt[]> {
    const result: Stmt[] = [];
    for (const statement of body) {
      const pruned = this.statement(statement);
      result.push(pruned.result);
      if (!pruned.completes) return { result, completes: false };
    }
    return { result, completes: true };
  }

  private statement(statement: Stmt): Pruned<Stmt> {
    switch (statement.kind) {
      case "break":
      case "continue":
        (statement.kind === "break" ? this.broken : this.continued).add(statement.label);
        return { result: statement, completes: false };
      case "return":
      case "throw":
        return { result: statement, completes: false };
      case "block": {
        const { result: body, completes } = this.block(statement.body);
        return { result: { ...statement, body }, completes: completes || this.broken.has(statement.label ?? {}) };
      }
      case "if": {
        const [whenTrue, whenFalse] = [this.block(statement.whenTrue), this.block(statement.whenFalse)];
        const result = { ...statement, whenTrue: whenTrue.result, whenFalse: whenFalse.result };
        return { result, completes: whenTrue.completes || whenFalse.completes };
      }
      case "loop": {
        const { result: body, completes } = this.block(statement.body);
        const reachesTest = !statement.testsAfterBody || completes || this.continued.has(statement.label);
        const canFailTest = statement.condition !== undefined && reachesTest;
        return { result: { ...statement, body }, completes: canFailTest || this.broken.has(statement.label) };
      }
      case "switch": {
        const bodies = statement.cases.map((each) => this.block(each.body));
        const cases = statement.cases.map((each, index) => ({ ...each, body: bodies[index].result }));
        const hasDefault = cases.some((each) => each.labels.includes(undefined));
        const completes = !hasDefault || bodies.at(-1)!.completes || this.broken.has(statement.label);
        return { result: { ...statement, cases }, completes };
      }
      case "try":
        return this.attempt(statement);
      default:
        return { result: statement, completes: true };
    }
  }

  private attempt(statement: Stmt<"try">): Pruned<Stmt> {
    const finalizer = statement.finalizer && this.block(statement.finalizer);
    // No jump gets past a finally that never completes.
    const inner = finalizer?.completes === false ? new Pruner() : this;
    const body = inner.block(statement.body);
    const caught = statement.handler && inner.block(statement.handler.body);
    const handler = caught && statement.handler && { ...statement.handler, body: caught.result };
    return {
      result: { ...statement, body: body.result, handler, finalizer: finalizer?.result },
      completes: (body.completes || caught?.completes === true) && finalizer?.completes !== false,
    };
  }
}
