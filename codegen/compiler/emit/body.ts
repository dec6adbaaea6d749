import type { Host } from "../analysis/captures.ts";
import type { JumpTarget } from "../ir/nodes.ts";
import type { Variable } from "../ir/program.ts";
import type { Expr, Label, Stmt } from "../java/ast.ts";
import { assignment, isStable, loose, nameOf, run, when, zeroOf } from "../java/build.ts";
import { identifier, NameTable } from "../java/names.ts";
import { isIdentical, storable, type ClassType, type JavaType } from "../java/types.ts";
import type { Emitter } from "./emitter.ts";

/** Where a variable is kept in the Java method being written. */
export interface Binding {
  readonly name: string;
  /** The type of the value, whether or not it is in a cell. */
  readonly type: JavaType;
  readonly cell: ClassType | undefined;
  /** Whether the Java variable is effectively final, so that a lambda may capture it. */
  readonly isFinal: boolean;
}

export interface OpenJump {
  readonly target: JumpTarget;
  readonly label: Label;
  readonly kind: "loop" | "switch" | "block";
  /** Where the end of each round needs statements of its own, `continue` leaves this block instead. */
  readonly round?: Label;
}

/**
 * One Java method or lambda being written. An expression may need statements to run before it; they are added to the
 * current block, and `operands` keeps the order of evaluation in spite of that.
 */
export class Body {
  readonly bindings = new Map<Variable, Binding>();
  readonly jumps: OpenJump[] = [];
  line: number | undefined;
  isCoroutine = false;
  /** The type that a `return` converts to, and the statements that it becomes. */
  resultType!: JavaType;
  leave!: (value: Expr | undefined) => Stmt;
  private statements: Stmt[] = [];
  private readonly claimed: string[] = [];
  private names: NameTable;
  /** The variables that the current statement still needs are declared before its lambdas, which may not hide them. */
  private readonly namesInLambdas: string[] = [];
  private readonly labels: NameTable;

  constructor(
    readonly em: Emitter,
    readonly host: Host | ClassType,
    private readonly outer?: Body,
  ) {
    const isReserved = (name: string): boolean => name === "state" || em.hidesClass.has(name);
    this.names = new NameTable(outer?.names ?? { has: isReserved });
    this.labels = outer?.labels ?? new NameTable();
    this.line = outer?.line;
  }

  get ownType(): ClassType {
    return "kind" in this.host ? this.host : this.em.typeOfHost(this.host);
  }

  lookUp(variable: Variable): Binding | undefined {
    return this.bindings.get(variable) ?? this.outer?.lookUp(variable);
  }

  freshName(hint: string): string {
    let name: string;
    do name = this.names.claim(identifier(hint));
    while (this.namesInLambdas.includes(name));
    for (let outer = this.outer; outer; outer = outer.outer) outer.namesInLambdas.push(name);
    this.claimed.push(name);
    return name;
  }

  /** Runs `emit` for one statement of the source. */
  statement(emit: () => void): void {
    const count = this.namesInLambdas.length;
    emit();
    this.namesInLambdas.length = count;
  }

  freshLabel(hint: string): string {
    return this.labels.claim(identifier(hint));
  }

  add(statement: Stmt): void {
    this.statements.push(statement.line === undefined ? { ...statement, line: this.line } : statement);
  }

  addAll(statements: readonly Stmt[]): void {
    for (const statement of statements) this.add(statement);
  }

  /** Runs `emit`, and hands back the statements that it added instead of keeping them. */
  capture<T>(emit: () => T): [Stmt[], T] {
    const outer = this.statements;
    const statements = (this.statements = []);
    const result = emit();
    this.statements = outer;
    return [statements, result];
  }

  /** A temporary may yet be declared above an operand's statements, so the names in their blocks stay taken. */
  private captureOperand(emit: () => Expr): [Stmt[], Expr] {
    const start = this.claimed.length;
    const captured = this.capture(emit);
    for (const name of this.claimed.slice(start))
      if (!this.namesInLambdas.includes(name)) this.namesInLambdas.push(name);
    return captured;
  }

  /** A block whose names are free again afterwards. In a coroutine they may become fields, so they never are. */
  block(emit: () => void): Stmt[] {
    const outer = this.names;
    if (!this.isCoroutine) this.names = new NameTable(outer);
    const [statements] = this.capture(emit);
    this.names = outer;
    return statements;
  }

  /** Evaluates `value` now, and gives an expression that can be used any number of times later. */
  temporary(value: Expr, hint = "value"): Expr {
    if (isStable(value)) return value;
    const local = { name: this.freshName(hint), type: storable(value.type) };
    this.add({ kind: "local", ...local, value: loose(value) });
    return nameOf(local);
  }

  /** For a value that is used twice with nothing in between. */
  reusable(value: Expr, hint?: string): Expr {
    return value.kind === "name" ? value : this.temporary(value, hint);
  }

  /** Emits operands from left to right. If one needs statements, those before it are evaluated first. */
  operands(emitters: readonly (() => Expr)[]): Expr[] {
    const values: Expr[] = [];
    let settled = 0;
    for (const emit of emitters) {
      const [statements, value] = this.captureOperand(emit);
      if (statements.some((statement) => statement.kind !== "local" || !statement.isSnapshot)) {
        for (; settled < values.length; settled++) values[settled] = this.temporary(values[settled]);
      }
      this.addAll(statements);
      values.push(value);
    }
    return values;
  }

  /** `condition ? a : b`, or an `if` when a branch needs statements. Both branches must give a `type`. */
  choose(condition: Expr, type: JavaType, emitTrue: () => Expr, emitFalse: () => Expr): Expr {
    const [[before, whenTrue], [otherwise, whenFalse]] = [
      this.captureOperand(emitTrue),
      this.captureOperand(emitFalse),
    ];
    if (before.length + otherwise.length === 0) {
      return {
        kind: "conditional",
        condition,
        whenTrue: asArm(whenTrue, whenFalse),
        whenFalse: asArm(whenFalse, whenTrue),
        type,
      };
    }
    const local = {
      name: this.freshName("chosen"),
      type,
    };
    const finish = (statements: Stmt[], value: Expr): Stmt[] => [...statements, run(assignment(nameOf(local), value))];
    this.add({ kind: "local", ...local, value: zeroOf(type) });
    this.add(when(condition, finish(before, whenTrue), finish(otherwise, whenFalse)));
    return nameOf(local);
  }
}

/** A `null` needs no cast beside a reference, whose type the whole then has. */
function asArm(arm: Expr, other: Expr): Expr {
  const isNull = (value: Expr): boolean => loose(value).type.kind === "nothing";
  return isNull(arm) && !isNull(other) && other.type.kind === "class" && isIdentical(arm.type, other.type)
    ? loose(arm)
    : arm;
}
