export interface Variable {
  /** Any reference, such as `v1` or `this.count`. */
  readonly name: string;
  readonly type: string;
  readonly isMutable: boolean;
  readonly isNarrowed?: true;
}

export interface Callable {
  readonly name: string;
  readonly result: string;
  readonly parameters: readonly string[];
  readonly isAsync: boolean;
}

/** What code at one point of a program may use. */
export interface Scope {
  readonly variables: readonly Variable[];
  readonly callables: readonly Callable[];
  /** The `break` and `continue` statements that are valid here. */
  readonly jumps: readonly string[];
  readonly mode: "plain" | "async" | "generator";
  /** The type that `return` takes, inside a function that has one. */
  readonly result?: string;
}

export const EMPTY_SCOPE: Scope = { variables: [], callables: [], jumps: [], mode: "plain" };

/** The holes that write nothing, and change the scope for the rest of their rule or until `@end`. */
export const SCOPE_CHANGES: Record<string, (scope: Scope, ...words: string[]) => Scope> = {
  let: (scope, name, type) => withVariable(scope, { name, type, isMutable: true }),
  const: (scope, name, type) => withVariable(scope, { name, type, isMutable: false }),
  narrowed: (scope, name, type) => withVariable(scope, { name, type, isMutable: false, isNarrowed: true }),
  callable: (scope, name, result, ...parameters) => withCallable(scope, { name, result, parameters, isAsync: false }),
  asyncCallable: (scope, name, result, ...parameters) =>
    withCallable(scope, { name, result, parameters, isAsync: true }),
  loop: (scope, label) => withJumps(scope, "break;", "continue;", `break ${label};`, `continue ${label};`),
  label: (scope, label) => withJumps(scope, `break ${label};`),
  switch: (scope) => withJumps(scope, "break;"),
};

/** The holes that start a scope, which `@end` ends. */
export const SCOPE_STARTS: Record<string, (scope: Scope, result?: string) => Scope> = {
  scope: (scope) => scope,
  lambda: (scope) => ({ ...scope, jumps: [], mode: "plain", result: undefined }),
  function: (scope, result) => ({ ...scope, jumps: [], mode: "plain", result }),
  async: (scope, result) => ({ ...scope, jumps: [], mode: "async", result }),
  generator: (scope) => ({ ...scope, jumps: [], mode: "generator", result: undefined }),
};

/** A `function` declaration, unlike an arrow, loses `this`, `super` and narrowings. */
export function insideDeclaration(scope: Scope): Scope {
  const isFree = (each: Pick<Variable, "name" | "isNarrowed">) => !each.isNarrowed && !each.name.includes(".");
  return { ...scope, variables: scope.variables.filter(isFree), callables: scope.callables.filter(isFree) };
}

function withVariable(scope: Scope, variable: Variable): Scope {
  return { ...scope, variables: [...scope.variables, variable] };
}

function withCallable(scope: Scope, callable: Callable): Scope {
  return { ...scope, callables: [...scope.callables, callable] };
}

function withJumps(scope: Scope, ...jumps: string[]): Scope {
  return { ...scope, jumps: [...scope.jumps, ...jumps] };
}
