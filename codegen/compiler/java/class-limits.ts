import type { ClassDeclaration, ClassMember, Expr, Stmt } from "./ast.ts";
import { estimateCodeSize, MAX_CODE_SIZE } from "./code-size.ts";
import { DOUBLE, is, LONG, type JavaType } from "./types.ts";
import { blocksOf, expressionsOf, operandsOf } from "./walk.ts";

/** Leaves room for what javac adds: attribute names, boxing, string building. */
const MAX_CONSTANTS = 64_000;
const MAX_TEXT_BYTES = 65_535;
/** One of the 255 is kept for `this`. */
const MAX_PARAMETER_SLOTS = 254;

export interface Excess {
  readonly what: string;
  /** In the TypeScript file. */
  readonly line: number | undefined;
}

/** What the class file format could not hold of a finished class, the members that no function of the source shows too. */
export function excessesOf(declaration: ClassDeclaration): Excess[] {
  const survey = new Survey();
  survey.members(declaration.members);
  if (survey.constantCount > MAX_CONSTANTS)
    survey.excesses.push({ what: "The number of constants and members here", line: undefined });
  return survey.excesses;
}

class Survey {
  readonly excesses: Excess[] = [];
  constantCount = 0;
  private readonly constants = new Set<string>();
  private line: number | undefined;
  /** For each lambda around the code being surveyed, the names that it reads, with their types. */
  private readonly lambdas: { readonly used: Map<string, JavaType>; readonly own: Set<string> }[] = [];

  members(members: readonly ClassMember[]): void {
    const initializers = members.flatMap((member): Stmt[] =>
      member.kind === "field" && member.value && member.value.kind !== "literal"
        ? [{ kind: "expression", value: member.value }]
        : [],
    );
    this.code(initializers, "The data of this declaration");
    for (const member of members) {
      if (member.kind !== "initializer") this.text(member.name);
      if (member.kind === "field" && member.value?.kind === "literal") this.expression(member.value);
      if (member.kind === "field") continue;
      if (member.kind === "method") {
        this.line = member.line ?? this.line;
        this.slots(member.parameters.map(({ type }) => type));
      }
      this.code(member.body ?? [], "The code of this declaration");
    }
  }

  private code(body: readonly Stmt[], what: string): void {
    if (estimateCodeSize(body) > MAX_CODE_SIZE) this.exceed(what);
    for (const statement of body) this.statement(statement);
  }

  private slots(types: readonly JavaType[]): void {
    const count = types.reduce((sum, type) => sum + (is(type, DOUBLE) || is(type, LONG) ? 2 : 1), 0);
    if (count > MAX_PARAMETER_SLOTS) this.exceed("The number of parameters and captured variables here");
  }

  private statement(statement: Stmt): void {
    this.line = statement.line ?? this.line;
    const local = statement.kind === "local" ? statement : statement.kind === "loop" ? statement.counter : undefined;
    if (local) {
      this.text(local.name);
      for (const { own } of this.lambdas) own.add(local.name);
    }
    for (const value of expressionsOf(statement)) this.expression(value);
    if (statement.kind === "switch")
      for (const { labels } of statement.cases) labels.forEach((each) => each && this.expression(each));
    for (const block of blocksOf(statement)) for (const each of block) this.statement(each);
  }

  private expression(value: Expr): void {
    for (const operand of operandsOf(value)) this.expression(operand);
    switch (value.kind) {
      case "literal":
        if (typeof value.value === "string") this.text(value.value);
        if (typeof value.value === "string") this.constant(`"${value.value}`, 1);
        else if (typeof value.value === "number") this.constant(`#${value.value}`, 2);
        return;
      case "name":
        return this.lambdas.forEach(({ used }) => used.set(value.name, value.type));
      case "call":
      case "field":
      case "staticField": {
        const owner =
          value.kind === "field" ? value.target.type : (value.owner ?? (value as Expr<"call">).target?.type);
        this.text(value.name);
        return this.constant(`${owner && "name" in owner ? owner.name : ""}.${value.name}`, 2);
      }
      case "new":
        this.constant(`new ${"name" in value.type ? value.type.name : ""}`, 4);
        return value.body && this.members(value.body);
      case "lambda":
        return this.lambda(value);
    }
  }

  /** javac makes it a method, whose parameters include what it captures. */
  private lambda({ parameters, body }: Expr<"lambda">): void {
    const { line } = this;
    for (const { own } of this.lambdas) parameters.forEach((name) => own.add(name));
    const scope = { used: new Map<string, JavaType>(), own: new Set<string>() };
    this.lambdas.push(scope);
    this.code(body, "The code of this function");
    this.lambdas.pop();
    this.line = line;
    this.constantCount += 5;
    this.slots([...scope.used].filter(([name]) => !scope.own.has(name)).map(([, type]) => type));
  }

  private text(text: string): void {
    // Modified UTF-8 takes up to three bytes for a code unit.
    if (text.length * 3 > MAX_TEXT_BYTES && Buffer.byteLength(text) > MAX_TEXT_BYTES)
      this.exceed("A name or a text here");
    this.constant(`'${text}`, 1);
  }

  private constant(key: string, entries: number): void {
    if (!this.constants.has(key)) this.constantCount += entries;
    this.constants.add(key);
  }

  private exceed(what: string): void {
    this.excesses.push({ what, line: this.line });
  }
}
