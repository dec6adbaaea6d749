import { makesClosuresInHeader } from "../analysis/captures.ts";
import { constantOf } from "../ir/build.ts";
import type { Expression, JumpTarget, Statement } from "../ir/nodes.ts";
import { lineOf } from "../ir/program.ts";
import type { Case, Expr, Label, Stmt } from "../java/ast.ts";
import { assignment, binary, constant, helper, isConstant, nameOf, negate, run, when } from "../java/build.ts";
import * as java from "../java/types.ts";
import { is } from "../java/types.ts";
import type { Body, OpenJump } from "./body.ts";
import { toCode } from "./characters.ts";
import { compareValues } from "./comparisons.ts";
import { emitSuperCall } from "./constructors.ts";
import { toNumber, toObject } from "./conversions.ts";
import { emit, emitAs, emitCondition, emitEffect } from "./expressions.ts";
import { emitLiftedFunction } from "./lifted-functions.ts";
import { bindLocal, emitDeclaration, holderOf, variablePlace } from "./variables.ts";

export function emitBlock(body: Body, statements: readonly Statement[]): Stmt[] {
  return body.block(() => emitStatementsInline(body, statements));
}

/** Adds statements to the current block. */
export function emitStatementsInline(body: Body, statements: readonly Statement[]): void {
  const outerLine = body.line;
  for (const statement of statements) {
    if (statement.kind === "declare" && body.em.captures.of(statement.variable).isCapturedEarly)
      bindLocal(body, statement.variable, undefined);
  }
  for (const statement of statements) {
    body.line = statement.span ? lineOf(statement.span) : outerLine;
    // One without a place in the source is part of an expression.
    if (statement.span) body.statement(() => emitStatement(body, statement));
    else emitStatement(body, statement);
  }
  body.line = outerLine;
}

function emitStatement(body: Body, statement: Statement): void {
  switch (statement.kind) {
    case "declare":
      if (body.em.captures.methodOf(statement.variable)) return emitLiftedFunction(body.em, statement.variable);
      return emitDeclaration(body, statement.variable, statement.value);
    case "evaluate":
      return emitEffect(body, statement.value);
    case "block": {
      const label: Label = {};
      const emitInner = (): Stmt[] => emitBlock(body, statement.body);
      const inner = statement.target
        ? within(body, { target: statement.target, label, kind: "block" }, emitInner)
        : emitInner();
      return body.add({ kind: "block", body: inner, label: statement.target && label });
    }
    case "if": {
      const condition = emitCondition(body, statement.condition);
      return body.add(when(condition, emitBlock(body, statement.whenTrue), emitBlock(body, statement.whenFalse)));
    }
    case "loop":
      return emitLoop(body, statement);
    case "switch":
      return emitSwitch(body, statement);
    case "break":
    case "continue":
      return body.add(jumpTo(body, statement.kind, statement.target));
    case "return":
      return emitReturn(body, statement.value);
    case "throw":
      return body.add({ kind: "throw", value: thrown(body, emit(body, statement.value)) });
    case "try":
      return emitTry(body, statement);
    case "superCall":
      return emitSuperCall(body, statement);
  }
}

function emitReturn(body: Body, value: Expression | undefined): void {
  if (value && !is(body.resultType, java.VOID)) return body.add(body.leave(emitAs(body, value, body.resultType)));
  if (value) emitEffect(body, value);
  body.add(body.leave(undefined));
}

function thrown(body: Body, value: Expr): Expr {
  const isUnchecked = value.kind === "new" && body.em.types.isSubtype(value.type, java.runtimeType("JsError"));
  return isUnchecked ? value : helper("Errors.raise", java.THROWABLE, toObject(value));
}

function emitTry(body: Body, statement: Statement<"try">): void {
  const attempt = emitBlock(body, statement.body);
  const { handler } = statement;
  let name = "";
  const recovery =
    handler &&
    body.block(() => {
      name = body.freshName("thrown");
      const caught = helper("Errors.caught", java.OBJECT, nameOf({ name, type: java.THROWABLE }));
      if (!handler.variable) body.add(run(caught));
      else if (body.em.captures.of(handler.variable).storage !== "global") bindLocal(body, handler.variable, caught);
      else body.add(run(assignment(variablePlace(body, handler.variable), caught)));
      emitStatementsInline(body, handler.body);
    });
  const finalizer = statement.finalizer && emitBlock(body, statement.finalizer);
  body.add({ kind: "try", body: attempt, handler: recovery && { name, body: recovery }, finalizer });
}

function within<T>(body: Body, jump: OpenJump, emitInner: () => T): T {
  body.jumps.push(jump);
  const result = emitInner();
  body.jumps.pop();
  return result;
}

function jumpTo(body: Body, kind: "break" | "continue", target: JumpTarget): Stmt {
  const jump = body.jumps.findLast((each) => each.target === target)!;
  const leavesRound = kind === "continue" && jump.round !== undefined;
  const label = leavesRound ? jump.round! : jump.label;
  const innermost = body.jumps.findLast((each) => each.kind === "loop" || (kind === "break" && each.kind === "switch"));
  const isNamed = leavesRound || innermost !== jump;
  if (isNamed) label.name ??= body.freshLabel(target.label ?? (leavesRound ? "round" : "outer"));
  return { kind: leavesRound ? "break" : kind, label, isNamed };
}

function emitLoop(body: Body, loop: Statement<"loop">): void {
  const statements = body.block(() => {
    const [setup] = body.capture(() => {
      emitStatementsInline(body, loop.setup);
      if (makesClosuresInHeader(loop)) renewCells(body, loop);
    });
    const [beforeTest, test] = body.capture(() => loop.condition && emitCondition(body, loop.condition));
    const condition =
      test?.kind === "literal" && test.value === true
        ? undefined
        : test && isConstant(test)
          ? helper("Js.truthy", java.BOOLEAN, toObject(test))
          : test;
    const afterRound = body.block(() => {
      renewCells(body, loop);
      if (loop.update) emitEffect(body, loop.update);
    });
    const label: Label = {};
    const fullTest = [
      ...beforeTest,
      ...(condition ? [when(negate(condition), [{ kind: "break", label, isNamed: false }])] : []),
    ];
    const testsInside = beforeTest.length > 0;
    const ending =
      loop.testsAfterBody && testsInside
        ? fullTest
        : afterRound.every((each) => each.kind === "expression")
          ? []
          : afterRound;
    const round = ending.length > 0 ? {} : undefined;
    const inner = within(body, { target: loop.target, label, kind: "loop", round }, () => emitBlock(body, loop.body));
    const counter = setup.length === 1 && setup[0].kind === "local" ? setup[0] : undefined;
    if (!counter) body.addAll(setup);
    body.add({
      kind: "loop",
      label,
      counter,
      condition: testsInside ? undefined : condition,
      updates: round ? [] : afterRound.map((each) => (each as Stmt<"expression">).value),
      body: [
        ...(testsInside && !loop.testsAfterBody ? fullTest : []),
        ...(round ? [{ kind: "block" as const, label: round, body: inner }] : inner),
        ...ending,
      ],
      testsAfterBody: loop.testsAfterBody && !testsInside,
    });
  });
  body.add(statements.length === 1 ? statements[0] : { kind: "block", body: statements });
}

/** Each round of `for (let …)` has variables of its own, which start as copies of the last round's. */
function renewCells(body: Body, { setup }: Statement<"loop">): void {
  for (const statement of setup) {
    const binding = statement.kind === "declare" ? body.lookUp(statement.variable) : undefined;
    if (!binding?.cell || statement.kind !== "declare") continue;
    body.add(
      run(
        assignment(holderOf(binding), {
          kind: "new",
          type: binding.cell,
          args: [variablePlace(body, statement.variable)],
        }),
      ),
    );
  }
}

function emitSwitch(body: Body, { target, value, cases }: Statement<"switch">): void {
  const constants = cases.flatMap(({ test }) => (test ? [constantOf(test)?.value] : []));
  const areDistinct = new Set(constants).size === constants.length;
  const areAll = (test: (each: unknown) => boolean): boolean => areDistinct && constants.every(test);
  const subject = emit(body, value);
  let selector: Expr | undefined;
  const isByCode = is(subject.type, java.STRING) && areAll((each) => typeof each === "string" && each.length === 1);
  if (isByCode) selector = toCode(subject);
  else if (
    is(subject.type, java.STRING) &&
    areAll((each) => typeof each === "string" && !["undefined", "null"].includes(each))
  ) {
    const isSure = body.em.facts.of(value).isDefined && !java.holdsNull(subject.type);
    selector = isSure ? subject : helper("Js.toStr", java.STRING, { ...subject, type: java.STRING });
  } else if (
    java.isNumeric(subject.type) &&
    areAll((each) => each === (Number(each) | 0) && each > -(2 ** 31) && !Object.is(each, -0))
  ) {
    selector = is(subject.type, java.INT) ? subject : helper("Intrinsics.caseOf", java.INT, toNumber(subject));
  }
  const labelOf = (test: Expression, index: number): Expr =>
    isByCode
      ? toCode(constant(constantOf(test)!.value as string))
      : selector === chosen
        ? emit(body, test)
        : constant(index);
  const chosen =
    selector ??
    emitCaseNumber(
      body,
      subject,
      value,
      cases.map(({ test }) => test),
    );
  const label: Label = {};
  const merged: Case[] = [];
  within(body, { target, label, kind: "switch" }, () => {
    let labels: (Expr | undefined)[] = [];
    cases.forEach((clause, index) => {
      labels.push(clause.test && labelOf(clause.test, index));
      if (clause.body.length === 0 && index < cases.length - 1) return;
      const statements = emitBlock(body, clause.body);
      const declaresLocals = statements.some((each) => each.kind === "local");
      merged.push({ labels, body: declaresLocals ? [{ kind: "block", body: statements }] : statements });
      labels = [];
    });
  });
  body.add({ kind: "switch", label, value: chosen, cases: merged });
}

/** The position of the first case that matches, or -1, for cases that Java cannot switch on. */
function emitCaseNumber(
  body: Body,
  subject: Expr,
  source: Expression,
  tests: readonly (Expression | undefined)[],
): Expr {
  const stored = body.temporary(subject, "subject");
  const result = { name: body.freshName("matched"), type: java.INT };
  body.add({ kind: "local", ...result, value: constant(-1) });
  tests.forEach((test, index) => {
    if (!test) return;
    const attempt = body.block(() => {
      const matches = compareValues(body, [stored, source], [emit(body, test), test], false);
      body.add(when(matches, [run(assignment(nameOf(result), constant(index)))]));
    });
    body.add(when(binary(nameOf(result), "<", constant(0)), attempt));
  });
  return nameOf(result);
}
