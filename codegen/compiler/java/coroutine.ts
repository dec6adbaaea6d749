import type { Case, ClassMember, Expr, FieldDeclaration, Label, Stmt } from "./ast.ts";
import {
  assignment,
  binary,
  constant,
  give,
  helper,
  loose,
  nameOf,
  negate,
  NULL_VALUE,
  OVERRIDE,
  run,
  when,
} from "./build.ts";
import { finishBody } from "./reachability.ts";
import { mergeStates, type State } from "./states.ts";
import { INT, OBJECT, THROWABLE, type JavaType } from "./types.ts";
import { blocksOf, mapBlocks } from "./walk.ts";

const NO_HANDLER = -1;
const STATE = nameOf({ name: "state", type: INT }, false);

interface Names {
  freshName(hint: string): string;
  freshLabel(hint: string): string;
}

interface Finalizer {
  readonly entry: State;
  /** The field that holds the state to go on at once the finally block has run. */
  readonly next: Expr;
}

interface Destination {
  readonly onBreak: State;
  readonly onContinue?: State;
  readonly finalizerCount: number;
}

/**
 * Turns a body with `suspend` statements into the members of a `Coroutine`. Statements that never suspend keep their
 * structure; the others become states, and their locals become fields.
 */
export function toCoroutineMembers(body: readonly Stmt[], names: Names): ClassMember[] {
  return new Flattener(names).members(finishBody(body, give(NULL_VALUE)));
}

class Flattener {
  private readonly states: State[] = [];
  private readonly fields: FieldDeclaration[] = [];
  private readonly destinations = new Map<Label, Destination>();
  private readonly finalizers: Finalizer[] = [];
  private readonly suspends = new Map<Stmt, boolean>();
  private readonly jumps = new Map<Stmt, State>();
  private readonly dispatch: Label = {};
  private handler: State | undefined;
  private current = this.newState();
  private error: Expr | undefined;

  constructor(private readonly names: Names) {}

  members(body: readonly Stmt[]): ClassMember[] {
    const canSuspend = body.some((statement) => this.canSuspend(statement));
    if (canSuspend) this.flatten(body);
    const steps = canSuspend ? finishBody([this.dispatcher()], undefined) : body;
    const step = { modifiers: ["protected"], name: "step", result: OBJECT, parameters: [], body: steps };
    return [...this.fields, { kind: "method", annotations: [OVERRIDE], ...step }];
  }

  private dispatcher(): Stmt {
    const handlerField = this.error && this.field("handler", INT);
    const cases = mergeStates(this.states, this.jumps).map(({ id, handler, body }): Case => {
      const setHandler = handlerField ? [run(assignment(handlerField, constant(handler?.id ?? NO_HANDLER)))] : [];
      return { labels: [constant(id)], body: [...setHandler, ...body] };
    });
    let body: Stmt = { kind: "switch", label: {}, value: STATE, cases };
    if (handlerField && this.error) {
      const thrown = { name: this.names.freshName("thrown"), type: THROWABLE };
      const recover = [
        when(binary(handlerField, "==", constant(NO_HANDLER)), [this.rethrow(nameOf(thrown))]),
        run(assignment(this.error, nameOf(thrown))),
        run(assignment(STATE, handlerField)),
      ];
      body = { kind: "try", body: [body], handler: { name: thrown.name, body: recover } };
    }
    this.dispatch.name = this.names.freshLabel("dispatch");
    return { kind: "loop", label: this.dispatch, condition: undefined, updates: [], body: [body] };
  }

  private rethrow(error: Expr): Stmt {
    return { kind: "throw", value: helper("Errors.raise", THROWABLE, error) };
  }

  private flatten(body: readonly Stmt[]): void {
    for (const statement of body) {
      if (statement.kind === "local" && !statement.isSnapshot) this.hoist(statement);
      else if (!this.canSuspend(statement)) this.add(...this.redirect([statement]));
      else if (statement.kind === "suspend") {
        const next = this.newState();
        this.add(this.setState(next), { ...give(statement.value), line: statement.line });
        this.current = next;
      } else if (statement.kind === "block") this.leavable(statement.label, () => this.flatten(statement.body));
      else if (statement.kind === "if") this.flattenIf(statement);
      else if (statement.kind === "loop") this.flattenLoop(statement);
      else if (statement.kind === "switch") this.flattenSwitch(statement);
      else if (statement.kind === "try") this.flattenTry(statement);
    }
  }

  private hoist({ name, type, value, line }: Stmt<"local">): void {
    this.fields.push({ kind: "field", modifiers: [], name, type });
    this.add({ ...run(assignment(nameOf({ name, type }), loose(value))), line });
  }

  private flattenIf({ condition, whenTrue, whenFalse, line }: Stmt<"if">): void {
    const otherwise = this.newState();
    const after = whenFalse.length > 0 ? this.newState() : otherwise;
    this.add({ ...when(negate(condition), this.jump(otherwise)), line });
    this.flatten(whenTrue);
    if (after !== otherwise) {
      this.add(...this.jump(after));
      this.current = otherwise;
      this.flatten(whenFalse);
    }
    this.enter(after);
  }

  private flattenLoop({ label, counter, condition, updates, body, testsAfterBody, line }: Stmt<"loop">): void {
    if (counter) this.hoist(counter);
    const [top, onContinue, onBreak] = [this.newState(), this.newState(), this.newState()];
    const test = condition ? [{ ...when(negate(condition), this.jump(onBreak)), line }] : [];
    this.destinations.set(label, { onBreak, onContinue, finalizerCount: this.finalizers.length });
    this.enter(top);
    if (!testsAfterBody) this.add(...test);
    this.flatten(body);
    this.enter(onContinue);
    this.add(
      ...updates.map((update) => ({ ...run(update), line })),
      ...(testsAfterBody ? test : []),
      ...this.jump(top),
    );
    this.current = onBreak;
  }

  private flattenSwitch(statement: Stmt<"switch">): void {
    this.leavable(statement.label, (after) => {
      const entries = statement.cases.map(() => this.newState());
      const cases = statement.cases.map(({ labels }, index) => ({ labels, body: this.jump(entries[index]) }));
      this.add({ ...statement, label: {}, cases }, ...this.jump(after));
      statement.cases.forEach(({ body }, index) => {
        this.enter(entries[index]);
        this.flatten(body);
      });
    });
  }

  private flattenTry({ body, handler, finalizer }: Stmt<"try">): void {
    const error = (this.error ??= this.field("error", THROWABLE));
    const attempt = (): void => {
      if (!handler) return this.flatten(body);
      const [caught, after] = [this.newState(), this.newState()];
      this.guardedBy(caught, () => this.flatten(body));
      this.add(...this.jump(after));
      this.current = caught;
      this.flatten([{ kind: "local", name: handler.name, type: THROWABLE, value: error }, ...handler.body]);
      this.enter(after);
    };
    if (!finalizer) return attempt();
    const [entry, failed, rethrown, after] = [this.newState(), this.newState(), this.newState(), this.newState()];
    const [next, pending] = [this.field("afterFinally", INT), this.field("pending", THROWABLE)];
    this.finalizers.push({ entry, next });
    this.guardedBy(failed, attempt);
    this.finalizers.pop();
    this.add(run(assignment(next, constant(after.id))), ...this.jump(entry));
    failed.body.push(
      run(assignment(pending, error)),
      run(assignment(next, constant(rethrown.id))),
      ...this.jump(entry),
    );
    rethrown.body.push(this.rethrow(pending));
    this.current = entry;
    this.flatten(finalizer);
    this.add(run(assignment(STATE, next)), this.redispatch());
    this.current = after;
  }

  private guardedBy(handler: State, flatten: () => void): void {
    const outer = this.handler;
    this.handler = handler;
    this.enter(this.newState());
    flatten();
    this.handler = outer;
  }

  private leavable(label: Label | undefined, flatten: (after: State) => void): void {
    if (!label) return flatten(this.current);
    const onBreak = this.newState();
    this.destinations.set(label, { onBreak, finalizerCount: this.finalizers.length });
    flatten(onBreak);
    this.enter(onBreak);
  }

  /** Rewrites the jumps and returns that leave a structured statement for a flattened one. */
  private redirect(body: readonly Stmt[]): Stmt[] {
    return body.flatMap((statement): Stmt[] => {
      if (statement.kind === "break" || statement.kind === "continue") {
        const destination = this.destinations.get(statement.label);
        if (!destination) return [statement];
        const state = statement.kind === "break" ? destination.onBreak : destination.onContinue!;
        return this.leave(state, destination.finalizerCount);
      }
      if (statement.kind !== "return" || this.finalizers.length === 0)
        return [mapBlocks(statement, (inner) => this.redirect(inner))];
      const result = this.field("result", OBJECT);
      const done = this.newState();
      done.body.push(give(result));
      return [
        { ...run(assignment(result, statement.value ?? NULL_VALUE)), line: statement.line },
        ...this.leave(done, 0),
      ];
    });
  }

  /** Goes to `state` by way of every finally block past the first `kept`. */
  private leave(state: State, kept: number): Stmt[] {
    const passed = this.finalizers.slice(kept);
    if (passed.length > 0) for (const each of [state, ...passed.map(({ entry }) => entry)]) each.entries = Infinity;
    const chain = passed.map(({ next }, index) =>
      run(assignment(next, constant((index === 0 ? state : passed[index - 1].entry).id))),
    );
    return [...chain, ...this.jump(passed.at(-1)?.entry ?? state)];
  }

  private canSuspend(statement: Stmt): boolean {
    let known = this.suspends.get(statement);
    if (known === undefined) {
      known =
        statement.kind === "suspend" || blocksOf(statement).some((body) => body.some((each) => this.canSuspend(each)));
      this.suspends.set(statement, known);
    }
    return known;
  }

  private newState(): State {
    const state = { id: this.states.length, handler: this.handler, body: [], entries: 0 };
    this.states.push(state);
    return state;
  }

  private field(hint: string, type: JavaType): Expr {
    const name = this.names.freshName(hint);
    this.fields.push({ kind: "field", modifiers: [], name, type });
    return nameOf({ name, type }, false);
  }

  private add(...statements: Stmt[]): void {
    this.current.body.push(...statements);
  }

  private enter(state: State): void {
    this.add(...this.jump(state));
    this.current = state;
  }

  private jump(state: State): Stmt[] {
    const start = this.setState(state);
    state.entries++;
    this.jumps.set(start, state);
    return [start, this.redispatch()];
  }

  private setState(state: State): Stmt {
    return run(assignment(STATE, constant(state.id)));
  }

  private redispatch(): Stmt {
    return { kind: "continue", label: this.dispatch, isNamed: true };
  }
}
