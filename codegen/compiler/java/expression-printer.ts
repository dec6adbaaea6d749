import type { ClassMember, Expr, Stmt } from "./ast.ts";
import { charLiteral, doubleLiteral, stringLiteral } from "./literals.ts";
import { BOXED_DOUBLE, DOUBLE, is, isIdentical, LONG, STRING, type ClassType } from "./types.ts";
import { hasEffects } from "./walk.ts";
import type { Writer } from "./writer.ts";

const WRAP_COLUMN = 110;
const [ASSIGNMENT, CONDITIONAL, RELATION, UNARY, PRIMARY] = [1, 2, 9, 13, 15];
const PRECEDENCE = new Map(
  ["||", "&&", "|", "^", "&", "== !=", "< <= > >=", "<< >> >>>", "+ -", "* / %"].flatMap((level, index) =>
    level.split(" ").map((operator) => [operator, index + 3] as const),
  ),
);

export abstract class ExpressionPrinter {
  /** The locals of the member being printed, which hide static fields of the same name. */
  protected readonly locals = new Set<string>();
  private anonymousDepth = 0;

  constructor(protected readonly out: Writer) {}

  protected abstract block(body: readonly Stmt[]): void;
  protected abstract members(members: readonly ClassMember[]): void;

  protected expression(value: Expr, outer = 0): void {
    const needsParentheses = precedenceOf(value) < outer;
    if (needsParentheses) this.out.write("(");
    this.bare(value);
    if (needsParentheses) this.out.write(")");
  }

  /** An expression whose value is dropped, so that `i = i + 1` can be `i++`. */
  protected effect(value: Expr): void {
    const step = value.kind === "assign" ? compoundOf(value) : undefined;
    const isUnit = step?.right.kind === "literal" && step.right.value === 1 && !is(step.type, STRING);
    if (!step || !isUnit || !["+", "-"].includes(step.operator)) return this.expression(value);
    this.expression(step.left, PRIMARY);
    this.out.write(step.operator.repeat(2));
  }

  protected list(values: readonly Expr[], open = "(", close = ")"): void {
    const { out } = this;
    out.write(open);
    values.forEach((value, index) => {
      if (index > 0) out.write(", ");
      if (out.column <= WRAP_COLUMN) return this.expression(value);
      out.endLine();
      out.indented(() => this.expression(value), 2);
    });
    out.write(close);
  }

  private bare(value: Expr): void {
    const { out } = this;
    switch (value.kind) {
      case "literal":
        return out.write(this.literal(value));
      case "name":
        return out.write(value.name);
      case "this":
        return out.write(this.anonymousDepth > 0 ? `${this.ownName()}.${value.keyword}` : value.keyword);
      case "staticField":
        return out.write(this.qualifier(value.owner, this.locals.has(value.name)) + value.name);
      case "field":
        this.expression(value.target, PRIMARY);
        return out.write(`.${value.name}`);
      case "element":
        this.expression(value.target, PRIMARY);
        return this.list([value.index], "[", "]");
      case "call":
        return this.call(value);
      case "new":
        out.write(`new ${out.typeName(value.type)}`);
        this.list(value.args);
        return value.body && this.anonymousBody(value.body);
      case "newArray":
        return this.list(value.elements, `new ${out.typeName(value.type)} {`, "}");
      case "cast":
        return this.cast(value);
      case "binary":
        return this.binary(value);
      case "prefix":
        out.write(value.operator);
        return this.expression(value.value, value.operator === "-" ? UNARY + 1 : UNARY);
      case "postfix":
        this.expression(value.value, PRIMARY);
        return out.write(value.operator);
      case "conditional":
        this.expression(value.condition, CONDITIONAL + 1);
        out.write(" ? ");
        this.expression(value.whenTrue, CONDITIONAL + 1);
        out.write(" : ");
        return this.expression(value.whenFalse, CONDITIONAL);
      case "assign": {
        const compound = compoundOf(value);
        this.expression(value.target);
        out.write(` ${compound?.operator ?? ""}= `);
        return this.expression(compound?.right ?? value.value, ASSIGNMENT);
      }
      case "instanceOf":
        this.expression(value.value, RELATION);
        return out.write(` instanceof ${out.typeName(value.tested)}`);
      case "classLiteral":
        return out.write(`${out.typeName(value.of)}.class`);
      case "lambda":
        return this.lambda(value);
    }
  }

  private literal({ value, type }: Expr<"literal">): string {
    if (typeof value === "string") return type.kind === "primitive" ? charLiteral(value) : stringLiteral(value);
    if (typeof value !== "number" || !is(type, DOUBLE)) return is(type, LONG) ? `${value}L` : String(value);
    if (Number.isFinite(value)) return doubleLiteral(value);
    const name = Number.isNaN(value) ? "NaN" : `${value > 0 ? "POSITIVE" : "NEGATIVE"}_INFINITY`;
    return `${this.out.typeName(BOXED_DOUBLE)}.${name}`;
  }

  private cast({ value, type }: Expr<"cast">): void {
    if (value.kind === "literal" && isWidenedLiteral(value, type))
      return this.out.write(this.literal({ ...value, type }));
    this.out.write(`(${this.out.typeName(type)}) `);
    // Before a minus sign, a cast to a class would be read as a subtraction.
    const startsWithMinus = value.kind === "prefix" || value.kind === "literal" || value.kind === "cast";
    this.expression(
      value,
      precedenceOf(value) === ASSIGNMENT && value.kind !== "assign"
        ? 0
        : startsWithMinus && type.kind !== "primitive" && value.type.kind === "primitive"
          ? PRIMARY
          : UNARY,
    );
  }

  private binary({ operator, left, right }: Expr<"binary">): void {
    const level = PRECEDENCE.get(operator)!;
    this.expression(left, level);
    const wraps = this.out.column > WRAP_COLUMN;
    if (wraps) this.out.endLine();
    this.out.indented(
      () => {
        this.out.write(wraps ? `${operator} ` : ` ${operator} `);
        this.expression(right, level + 1);
      },
      wraps ? 2 : 0,
    );
  }

  private call({ target, owner, name, args, typeArgs = [] }: Expr<"call">): void {
    const { out } = this;
    if (target) this.expression(target, PRIMARY);
    const witness = typeArgs.length > 0 ? `<${typeArgs.map((type) => out.typeName(type)).join(", ")}>` : "";
    out.write((target ? "." : owner ? this.qualifier(owner, witness !== "") : "") + witness + name);
    this.list(args);
  }

  private lambda({ parameters, body }: Expr<"lambda">): void {
    const { out } = this;
    for (const name of parameters) this.locals.add(name);
    out.write(`${parameters.length === 1 ? parameters[0] : `(${parameters.join(", ")})`} -> `);
    const [only] = body;
    const isShort = body.length === 1 && (only.line ?? out.sourceLine) === out.sourceLine;
    if (isShort && only.kind === "return" && only.value) return this.expression(only.value, CONDITIONAL);
    if (isShort && only.kind === "expression") return this.effect(only.value);
    const line = out.sourceLine;
    this.block(body);
    out.sourceLine = line;
  }

  private anonymousBody(members: readonly ClassMember[]): void {
    const line = this.out.sourceLine;
    this.anonymousDepth++;
    this.out.endLine(" {");
    this.out.indented(() => this.members(members));
    this.out.sourceLine = line;
    this.out.write("}");
    this.anonymousDepth--;
  }

  private qualifier(owner: ClassType, isNeeded: boolean): string {
    const isInScope = owner.name === this.out.className && this.anonymousDepth === 0;
    return isInScope && !isNeeded ? "" : `${this.out.typeName({ ...owner, args: [] })}.`;
  }

  private ownName(): string {
    return this.out.typeName({ kind: "class", name: this.out.className, args: [] });
  }
}

function isWidenedLiteral(value: Expr<"literal">, type: Expr["type"]): boolean {
  return typeof value.value === "number" && !is(value.type, DOUBLE) && (is(type, DOUBLE) || is(type, LONG));
}

function precedenceOf(value: Expr): number {
  switch (value.kind) {
    case "assign":
    case "lambda":
      return ASSIGNMENT;
    case "conditional":
      return CONDITIONAL;
    case "binary":
      return PRECEDENCE.get(value.operator)!;
    case "instanceOf":
      return RELATION;
    case "cast":
      // A lambda's body would take in whatever follows it.
      return precedenceOf(value.value) === ASSIGNMENT && value.value.kind !== "assign" ? ASSIGNMENT : UNARY;
    case "prefix":
      return UNARY;
    case "postfix":
    case "newArray":
      return UNARY + 1;
    case "literal":
      return typeof value.value === "number" && (value.value < 0 || Object.is(value.value, -0)) ? UNARY : PRIMARY;
    default:
      return PRIMARY;
  }
}

/** The `x + y` of `x = x + y`, when `x += y` means the same. */
function compoundOf({ target, value }: Expr<"assign">): Expr<"binary"> | undefined {
  if (value.kind !== "binary" || !isIdentical(value.type, target.type) || PRECEDENCE.get(value.operator)! < 5)
    return undefined;
  const isArithmetic = !/^(==|!=|<=?|>=?)$/.test(value.operator);
  return isArithmetic && !hasEffects(target) && isSamePlace(target, value.left) ? value : undefined;
}

function isSamePlace(a: Expr, b: Expr): boolean {
  if (a.kind === "name" && b.kind === "name") return a.name === b.name;
  if (a.kind === "staticField" && b.kind === "staticField") return a.name === b.name && a.owner.name === b.owner.name;
  if (a.kind === "field" && b.kind === "field") return a.name === b.name && isSamePlace(a.target, b.target);
  return a.kind === "this" && b.kind === "this";
}
