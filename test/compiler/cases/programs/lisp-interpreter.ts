class Sym {
  private static table = new Map<string, Sym>();
  private constructor(readonly name: string) {}
  static of(name: string): Sym {
    let s = this.table.get(name);
    if (!s) this.table.set(name, (s = new Sym(name)));
    return s;
  }
  toString() {
    return this.name;
  }
}
type Procedure = (args: Value[]) => Value;
type Value = number | boolean | string | null | Sym | Value[] | Procedure;

class Env {
  vars: { [name: string]: Value } = {};
  constructor(
    names: Sym[] = [],
    values: Value[] = [],
    private outer?: Env,
  ) {
    names.forEach((n, i) => (this.vars[n.name] = values[i]));
  }
  find(name: string): Env {
    if (name in this.vars) return this;
    if (this.outer) return this.outer.find(name);
    throw new Error("unbound: " + name);
  }
}
function read(tokens: string[]): Value {
  const token = tokens.shift();
  if (token === undefined) throw new SyntaxError("unexpected end");
  if (token === "'") return [Sym.of("quote"), read(tokens)];
  if (token === "(") {
    const list = [];
    while (tokens[0] !== ")") list.push(read(tokens));
    tokens.shift();
    return list;
  }
  if (token.startsWith('"')) return token.slice(1, -1);
  return isNaN(Number(token)) ? Sym.of(token) : Number(token);
}
function show(v: Value): string {
  if (Array.isArray(v)) return "(" + v.map(show).join(" ") + ")";
  if (typeof v === "function") return "<procedure>";
  if (typeof v === "boolean") return v ? "#t" : "#f";
  return v === null ? "nil" : v.toString();
}
function evaluate(x: Value, env: Env): Value {
  while (true) {
    if (x instanceof Sym) return env.find(x.name).vars[x.name];
    if (!Array.isArray(x)) return x;
    const [head, ...rest]: Value[] = x;
    switch (head) {
      case Sym.of("quote"):
        return rest[0];
      case Sym.of("if"):
        x = evaluate(rest[0], env) ? rest[1] : (rest[2] ?? null);
        continue;
      case Sym.of("define"):
        env.vars[(rest[0] as Sym).name] = evaluate(rest[1], env);
        return null;
      case Sym.of("set!"): {
        const { name } = rest[0] as Sym;
        return (env.find(name).vars[name] = evaluate(rest[1], env));
      }
      case Sym.of("lambda"):
        return (args) => evaluate([Sym.of("begin"), ...rest.slice(1)], new Env(rest[0] as Sym[], args, env));
      case Sym.of("begin"):
        rest.slice(0, -1).forEach((e) => evaluate(e, env));
        x = rest[rest.length - 1];
        continue;
    }
    const f = evaluate(head, env);
    if (typeof f !== "function") throw new TypeError(`${show(f)} is not callable`);
    return f(rest.map((a) => evaluate(a, env)));
  }
}
const numeric =
  (f: (a: number, b: number) => number): Procedure =>
  (args) =>
    (args as number[]).reduce(f);
const top = new Env();
Object.assign(top.vars, {
  "+": numeric((a, b) => a + b),
  "-": numeric((a, b) => a - b),
  "*": numeric((a, b) => a * b),
  "<": ([a, b]: Value[]) => (a as number) < (b as number),
  "eq?": ([a, b]: Value[]) => a === b,
  car: ([l]: Value[]) => (l as Value[])[0],
  cdr: ([l]: Value[]) => (l as Value[]).slice(1),
  cons: ([h, t]: Value[]) => [h, ...(t as Value[])],
  "null?": ([l]: Value[]) => Array.isArray(l) && !l.length,
});
const source = `
(define fact (lambda (n) (if (< n 2) 1 (* n (fact (- n 1))))))
(fact 25)
(define map (lambda (f l) (if (null? l) '() (cons (f (car l)) (map f (cdr l))))))
(map fact '(1 2 3 4 5))
(define counter (lambda (n) (lambda () (set! n (+ n 1)))))
(define c (counter 10))
(begin (c) (c) (c))
(eq? 'a 'a) (eq? "x" "y") car (1 2) (missing)`;
const tokens = source.match(/"[^"]*"|[()']|[^\s()']+/g) ?? [];
while (tokens.length) {
  try {
    console.log(show(evaluate(read(tokens), top)));
  } catch (err) {
    console.log((err as Error).name, (err as Error).message);
  }
}
