type Token =
  { type: "num"; value: number } | { type: "id"; name: string } | { type: "op"; op: string } | { type: "eof" };
type Expr =
  | { kind: "literal"; value: number }
  | { kind: "variable"; name: string }
  | { kind: "negate"; operand: Expr }
  | { kind: "binary"; op: BinaryOp; left: Expr; right: Expr }
  | { kind: "call"; callee: string; args: Expr[] }
  | { kind: "assign"; name: string; value: Expr };
const PRECEDENCE = { "+": 10, "-": 10, "*": 20, "/": 20, "%": 20, "^": 30 } as const;
type BinaryOp = keyof typeof PRECEDENCE;
const isBinaryOp = (op: string): op is BinaryOp => op in PRECEDENCE;

class ParseError extends Error {
  constructor(
    message: string,
    public readonly position: number,
  ) {
    super(`${message} at token ${position}`);
    this.name = "ParseError";
  }
}

function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  const re = /\s*(?:(\d+\.?\d*)|([a-z]\w*)|(\S))/gy;
  let m: RegExpExecArray | null;
  while ((m = re.exec(source)) !== null) {
    const [, num, id, op] = m;
    if (num) tokens.push({ type: "num", value: +num });
    else if (id) tokens.push({ type: "id", name: id });
    else tokens.push({ type: "op", op });
  }
  return [...tokens, { type: "eof" }];
}

function parse(tokens: Token[]): Expr {
  let pos = 0;
  const result = expression();
  if (peek().type !== "eof") throw new ParseError("Trailing input", pos);
  return result;

  function peek() {
    return tokens[pos];
  }
  function accept(op: string): boolean {
    const t = peek();
    return t.type === "op" && t.op === op && ++pos > 0;
  }
  function primary(): Expr {
    const t = tokens[pos++];
    switch (t.type) {
      case "num":
        return { kind: "literal", value: t.value };
      case "id": {
        if (accept("=")) return { kind: "assign", name: t.name, value: expression() };
        if (!accept("(")) return { kind: "variable", name: t.name };
        const args: Expr[] = [];
        do args.push(expression());
        while (accept(","));
        if (!accept(")")) throw new ParseError("Expected )", pos);
        return { kind: "call", callee: t.name, args };
      }
      case "op":
        if (t.op === "-") return { kind: "negate", operand: expression(25) };
        if (t.op === "(") {
          const inner = expression();
          if (accept(")")) return inner;
        }
      default:
        throw new ParseError(`Unexpected ${JSON.stringify(t)}`, pos - 1);
    }
  }
  function expression(min = 0): Expr {
    let left = primary();
    for (let t = peek(); t.type === "op" && isBinaryOp(t.op) && PRECEDENCE[t.op] > min; t = peek()) {
      pos++;
      left = { kind: "binary", op: t.op, left, right: expression(PRECEDENCE[t.op] - (t.op === "^" ? 1 : 0)) };
    }
    return left;
  }
}

const builtins: Record<string, (...xs: number[]) => number> = {
  max: Math.max,
  min: Math.min,
  sqrt: Math.sqrt,
  avg: (...xs) => xs.reduce((a, b) => a + b) / xs.length,
};
const operations: { [K in BinaryOp]: (a: number, b: number) => number } = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "^": (a, b) => a ** b,
};
function evaluate(e: Expr, env: Map<string, number>): number {
  switch (e.kind) {
    case "literal":
      return e.value;
    case "variable":
      if (!env.has(e.name)) throw new ReferenceError(`${e.name} is not defined`);
      return env.get(e.name)!;
    case "negate":
      return -evaluate(e.operand, env);
    case "binary":
      return operations[e.op](evaluate(e.left, env), evaluate(e.right, env));
    case "call":
      return builtins[e.callee]?.(...e.args.map((a) => evaluate(a, env))) ?? NaN;
    case "assign":
      return env.set(e.name, evaluate(e.value, env)).get(e.name) as number;
    default: {
      const unreachable: never = e;
      return unreachable;
    }
  }
}
const env = new Map([["pi", Math.PI]]);
for (const line of [
  "1 + 2 * 3",
  "2 ^ 3 ^ 2",
  "x = -4 % 2",
  "1 / x",
  "max(1, sqrt(81), avg(2, 4))",
  "nope(1)",
  "y + 1",
  "(1 + ",
  "1 2",
  "-pi",
]) {
  try {
    console.log(line, "=>", evaluate(parse(tokenize(line)), env));
  } catch (e) {
    console.log(line, "!!", e instanceof ParseError ? `${e.name}(${e.position}): ${e.message}` : String(e));
  }
}
console.log(parse(tokenize("a = -b + f(1)")));
