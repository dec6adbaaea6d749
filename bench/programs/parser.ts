// Splits formulas into tokens, parses them into trees and evaluates those.
import { Random } from "./random.ts";

interface Token {
  kind: "number" | "name" | "symbol" | "end";
  text: string;
}

type Formula =
  | { kind: "constant"; value: number }
  | { kind: "variable"; name: string }
  | { kind: "negation"; operand: Formula }
  | { kind: "binary"; operator: string; left: Formula; right: Formula };

const NAMES = ["width", "depth", "level", "price"];

const isDigit = (c: string): boolean => c >= "0" && c <= "9";
const isLetter = (c: string): boolean => c >= "a" && c <= "z";

function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let position = 0;
  while (position < source.length) {
    const start = position;
    const c = source[position++];
    if (c === " ") continue;
    if (isDigit(c)) {
      while (position < source.length && isDigit(source[position])) position++;
      tokens.push({ kind: "number", text: source.slice(start, position) });
    } else if (isLetter(c)) {
      while (position < source.length && isLetter(source[position])) position++;
      tokens.push({ kind: "name", text: source.slice(start, position) });
    } else tokens.push({ kind: "symbol", text: c });
  }
  tokens.push({ kind: "end", text: "" });
  return tokens;
}

class Parser {
  private position = 0;

  constructor(private readonly tokens: Token[]) {}

  sum(): Formula {
    let left = this.product();
    while (this.isAt("+") || this.isAt("-")) {
      left = { kind: "binary", operator: this.take().text, left, right: this.product() };
    }
    return left;
  }

  private product(): Formula {
    let left = this.operand();
    while (this.isAt("*") || this.isAt("/")) {
      left = { kind: "binary", operator: this.take().text, left, right: this.operand() };
    }
    return left;
  }

  private operand(): Formula {
    const token = this.take();
    if (token.kind === "number") return { kind: "constant", value: Number(token.text) };
    if (token.kind === "name") return { kind: "variable", name: token.text };
    if (token.text === "-") return { kind: "negation", operand: this.operand() };
    if (token.text !== "(") throw new Error(`Unexpected ${token.text}`);
    const inner = this.sum();
    if (this.take().text !== ")") throw new Error("Expected )");
    return inner;
  }

  private isAt(symbol: string): boolean {
    return this.tokens[this.position].text === symbol;
  }

  private take(): Token {
    return this.tokens[this.position++];
  }
}

function evaluate(formula: Formula, variables: Map<string, number>): number {
  switch (formula.kind) {
    case "constant":
      return formula.value;
    case "variable":
      return variables.get(formula.name) ?? 0;
    case "negation":
      return -evaluate(formula.operand, variables);
    case "binary": {
      const left = evaluate(formula.left, variables);
      const right = evaluate(formula.right, variables);
      switch (formula.operator) {
        case "+":
          return left + right;
        case "-":
          return left - right;
        case "*":
          return left * right;
        default:
          return right === 0 ? 0 : left / right;
      }
    }
  }
}

function randomSource(random: Random, depth: number): string {
  if (depth === 0) return random.next() < 0.5 ? String(random.below(1000)) : NAMES[random.below(NAMES.length)];
  const text = `${randomSource(random, depth - 1)} ${"+-*/"[random.below(4)]} ${randomSource(random, depth - 1)}`;
  const choice = random.below(4);
  return choice === 0 ? `-(${text})` : choice === 1 ? text : `(${text})`;
}

export function run(size: number): string {
  const random = new Random(13);
  const sources = Array.from({ length: 40 }, () => randomSource(random, 6));
  const variables = new Map<string, number>();
  let positive = 0;
  for (let round = 0; round < size; round++) {
    for (const source of sources) {
      const formula = new Parser(tokenize(source)).sum();
      for (let i = 0; i < 3; i++) {
        for (const name of NAMES) variables.set(name, random.next() * 100);
        if (evaluate(formula, variables) > 0) positive++;
      }
    }
  }
  return String(positive);
}
