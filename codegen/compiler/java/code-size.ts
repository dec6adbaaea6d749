import type { Expr, Stmt } from "./ast.ts";
import { blocksOf, expressionsOf, operandsOf } from "./walk.ts";

/** The most bytecode that one method can have. */
export const MAX_CODE_SIZE = 65535;
/** A `double` takes two of a method's 255 parameter slots, and `this` takes one. */
export const MAX_PARAMETERS = 127;

/** Errs on the large side. Lambdas and anonymous classes are methods of their own, and are not counted. */
export function estimateCodeSize(body: readonly Stmt[]): number {
  return sum(body, sizeOfStatement);
}

function sum<T>(items: readonly T[], size: (item: T) => number): number {
  return items.reduce((total, item) => total + size(item), 0);
}

function sizeOfStatement(statement: Stmt): number {
  const blocks = blocksOf(statement).map(estimateCodeSize);
  const own = sum(expressionsOf(statement), sizeOfExpression) + sum(blocks, (size) => size) + 4;
  if (statement.kind === "switch") return own + 16 + sum(statement.cases, ({ labels }) => labels.length * 30);
  if (statement.kind !== "try" || !statement.finalizer) return own + 4;
  // javac copies a finally block to each way out of the try.
  const exits =
    1 +
    Number(statement.handler !== undefined) +
    countExits(statement.body) +
    countExits(statement.handler?.body ?? []);
  return own + exits * (blocks.at(-1)! + 8);
}

function countExits(body: readonly Stmt[]): number {
  return sum(body, (each) =>
    ["return", "break", "continue"].includes(each.kind) ? 1 : sum(blocksOf(each), countExits),
  );
}

function sizeOfExpression(value: Expr): number {
  const operands = operandsOf(value);
  // Any argument may be stored into a varargs array.
  const perOperand = value.kind === "call" || value.kind === "newArray" ? 5 : 0;
  const own =
    value.kind === "binary" || value.kind === "conditional" || value.kind === "new"
      ? 8
      : value.kind === "lambda"
        ? 16
        : 3;
  return own + operands.length * perOperand + sum(operands, sizeOfExpression);
}
