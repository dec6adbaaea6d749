export {};
type Operand = Expr | number | string;
const lift = (o: Operand): Expr => (o instanceof Expr ? o : typeof o === "number" ? new Const(o) : new Var(o));
abstract class Expr {
  protected abstract readonly precedence: number;
  abstract derive(by: string): Expr;
  abstract evaluate(values: Readonly<Record<string, number>>): number;
  is(n: number): this is Const & { checked?: true } {
    return this instanceof Const && this.value === n;
  }
  plus(o: Operand): Expr {
    return Sum.of(this, lift(o));
  }
  times(o: Operand): Expr {
    return Product.of(this, lift(o));
  }
  protected wrap(child: Expr) {
    return child.precedence < this.precedence ? `(${child})` : String(child);
  }
}
class Const extends Expr {
  protected precedence = 9;
  constructor(readonly value: number) {
    super();
  }
  derive() {
    return new Const(0);
  }
  evaluate() {
    return this.value;
  }
  override toString() {
    return "" + this.value;
  }
}
class Var extends Expr {
  protected precedence = 9;
  constructor(readonly name: string) {
    super();
  }
  derive(by: string) {
    return new Const(Number(by === this.name));
  }
  evaluate({ [this.name]: value = NaN }: Record<string, number>) {
    return value;
  }
  override toString() {
    return this.name;
  }
}
abstract class Chain extends Expr {
  static identity: number;
  static symbol: string;
  static fold(a: number, b: number): number {
    throw new Error("abstract");
  }
  constructor(readonly terms: Expr[]) {
    super();
  }
  static of(this: typeof Sum | typeof Product, ...operands: Expr[]): Expr {
    const flat = operands.flatMap((e) => (e instanceof this ? e.terms : [e]));
    const constant = flat
      .filter((e) => e instanceof Const)
      .map((c) => c.value)
      .reduce(this.fold, this.identity);
    const terms = flat.filter((e): boolean => !(e instanceof Const));
    if (this.symbol === "*" && constant === 0) return new Const(0);
    if (constant !== this.identity || !terms.length) terms.unshift(new Const(constant));
    return terms.length > 1 ? new this(terms) : terms[0];
  }
  private get kind() {
    return this.constructor as typeof Chain;
  }
  evaluate(values: Record<string, number>) {
    return this.terms.reduce((n, t) => this.kind.fold(n, t.evaluate(values)), this.kind.identity);
  }
  override toString() {
    return this.terms.map(this.wrap, this).join(this.kind.symbol);
  }
}
class Sum extends Chain {
  static override identity = 0;
  static override symbol = " + ";
  static override fold(a: number, b: number) {
    return a + b;
  }
  protected precedence = 1;
  derive(by: string): Expr {
    return Sum.of(...this.terms.map((t) => t.derive(by)));
  }
}
class Product extends Chain {
  static override identity = 1;
  static override symbol = "*";
  static override fold(a: number, b: number) {
    return a * b;
  }
  protected precedence = 2;
  derive(by: string): Expr {
    return Sum.of(...this.terms.map((t, i, all) => Product.of(...all.with(i, t.derive(by)))));
  }
}
class Call extends Expr {
  protected precedence = 9;
  constructor(
    readonly fn: "sin" | "cos" | "exp",
    readonly argument: Expr,
  ) {
    super();
  }
  derive(by: string): Expr {
    const outer = {
      sin: () => new Call("cos", this.argument),
      cos: () => new Call("sin", this.argument).times(-1),
      exp: () => this,
    }[this.fn]();
    return outer.times(this.argument.derive(by));
  }
  evaluate(values: Record<string, number>) {
    return Math[this.fn](this.argument.evaluate(values));
  }
  override toString() {
    return `${this.fn}(${this.argument})`;
  }
}
const x = lift("x");
for (const f of [
  x.times("x").times(3).plus(-12),
  new Call("cos", x.times(2)).times(x.plus("y")),
  new Call("exp", x).plus(-2),
]) {
  const slope = f.derive("x");
  let guess = 1;
  for (let i = 0; i < 20; i++) guess -= f.evaluate({ x: guess, y: 4 }) / slope.evaluate({ y: 4, x: guess });
  console.log(`d/dx ${f} = ${slope}`, guess, f.derive("z").is(0), f.evaluate({ x: 0 }));
}
