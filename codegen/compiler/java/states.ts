import type { Stmt } from "./ast.ts";
import { mapBlocks } from "./walk.ts";

/** A place that execution can jump to: one case of a coroutine's dispatching switch. */
export interface State {
  readonly id: number;
  readonly handler: State | undefined;
  body: Stmt[];
  /** How many jumps lead here, or Infinity if it is also reached in another way. */
  entries: number;
}

/** The `state = n` that starts each direct jump, and where it leads. A `continue` of the dispatch follows it. */
export type Jumps = ReadonlyMap<Stmt, State>;

/** Writes a state that only one jump leads to in that jump's place, which spares a round of the dispatch. */
export function mergeStates(states: readonly State[], jumps: Jumps): State[] {
  const merged = new Set<State>();
  const expand = (body: readonly Stmt[], host: State): Stmt[] =>
    body.flatMap((statement, index) => {
      if (index > 0 && merged.has(jumps.get(body[index - 1])!)) return [];
      const target = jumps.get(statement);
      if (!target) return mapBlocks(statement, (inner) => (statement.kind === "if" ? expand(inner, host) : [...inner]));
      if (target.entries !== 1 || target.handler !== host.handler || target === host) return statement;
      merged.add(target);
      return expand(target.body, host);
    });
  for (const state of states) if (!merged.has(state)) state.body = expand(state.body, state);
  return states.filter((state) => !merged.has(state));
}
