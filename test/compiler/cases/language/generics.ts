// case: identity keeps every kind of value
const id = <T>(x: T) => x;
console.log(id(1) + 1, id("a").length, !id(true), id(null), id(undefined), id([1])[0], id(id)(2n), id(-0));

// case: a constraint gives access to members
const longest = <T extends { length: number }>(a: T, b: T) => (a.length >= b.length ? a : b);
console.log(
  longest("ab", "c").toUpperCase(),
  longest([1], [2, 3])[1],
  longest({ length: 1, x: 2 }, { length: 0, x: 3 }).x,
);

// case: a primitive constraint allows operators
const add = <T extends number>(a: T, b: T) => a + b;
const up = <S extends string>(s: S) => s.toUpperCase() + s[0];
const max = <T extends number | string | bigint>(a: T, b: T) => (a > b ? a : b);
console.log(add(1, 2), up("a"), max(9, 10), max("9", "10"), max(1n, 2n));

// case: get and set by key
function update<T, K extends keyof T>(o: T, k: K, f: (v: T[K]) => T[K]) {
  o[k] = f(o[k]);
}
class C {
  n = 1;
  s = "a";
}
const c = new C(),
  l = { on: false };
update(c, "n", (n) => n / 4);
update(c, "s", (s) => s + s);
update(l, "on", (b) => !b);
console.log(c, l);

// case: a generic spread gives an intersection
const merge = <A extends object, B extends object>(a: A, b: B) => ({ ...a, ...b });
const m = merge({ a: 1 }, merge({ b: "x" }, { c: [1] }));
console.log(m.a + m.b + m.c.length, m);

// case: a generic update keeps the other fields
const rename = <T extends { name: string }>(o: T, name: string): T => ({ ...o, name });
const r = rename({ id: 1, name: "a", tags: ["t"] }, "b");
console.log(r.id + 1, r.tags[0], r);

// case: a generic array made inside is used as numbers
function fill<T>(n: number, v: T): T[] {
  const out: T[] = [];
  while (n--) out.push(v);
  return out;
}
const xs = fill(2, 1);
xs[0] += 0.5;
const grid = fill(2, fill(1, false));
grid[0][0] = true;
console.log(xs, grid);

// case: a generic class fixed by a subclass
abstract class Fold<T, R> {
  constructor(protected acc: R) {}
  abstract step(x: T): R;
  run(xs: T[]) {
    for (const x of xs) this.acc = this.step(x);
    return this.acc;
  }
}
class Len extends Fold<string, number> {
  step(s: string) {
    return ++this.acc + s.length;
  }
}
console.log(new Len(0).run(["a", "bc"]) * 2);

// case: a generic visitor
interface V<R> {
  num(n: number): R;
  add(a: E, b: E): R;
}
interface E {
  accept<R>(v: V<R>): R;
}
const num = (n: number): E => ({ accept: (v) => v.num(n) });
const add = (a: E, b: E): E => ({ accept: (v) => v.add(a, b) });
const calc: V<number> = { num: (n) => n, add: (a, b) => a.accept(calc) + b.accept(calc) };
const show: V<string> = {
  num: String,
  add(a, b) {
    return `(${a.accept(this)}+${b.accept(this)})`;
  },
};
const e = add(num(1), add(num(2), num(3)));
console.log(e.accept(calc), e.accept(show));

// case: a generic method changes the class's argument
class Box<T = number> {
  constructor(readonly v: T) {}
  static of<U>(v: U) {
    return new Box(v);
  }
  map<U>(f: (v: T) => U) {
    return Box.of(f(this.v));
  }
}
console.log(
  Box.of(2)
    .map((n) => [n, n])
    .map((a) => a.join(""))
    .map((s) => s.length > 1),
  Box.of(Box.of(1)).v.v + 1,
);

// case: a type that grows with each level of recursion
interface Nest<T> {
  v: T;
  next?: Nest<T[]>;
}
function depth<T>(n: Nest<T>): number {
  return n.next ? 1 + depth(n.next) : 1;
}
console.log(depth({ v: 1, next: { v: [1], next: { v: [[1]] } } }));

// case: a function recurses at a larger type
function wrap<T>(v: T, n: number): unknown {
  return n ? wrap({ v }, n - 1) : v;
}
console.log(wrap(1, 2));

// case: a conditional result type
function flip<T extends string | number>(v: T): T extends string ? number : string {
  return (typeof v === "string" ? v.length : `${v}`) as T extends string ? number : string;
}
console.log(flip("abc") * 2, flip(12).length);

// case: a generic function as an argument
const both = (f: <T>(x: T) => T[]) => [f(1)[0] + 1, f("a")[1] + "b"];
console.log(both((x) => [x, x]));

// case: composition of functions
const compose =
  <A, B, C>(f: (a: A) => B, g: (b: B) => C) =>
  (a: A) =>
    g(f(a));
console.log(
  compose(
    compose((s: string) => s.length, Math.sqrt),
    (n) => n > 1,
  )("abcd"),
);

// case: a generic sum type
type Opt<T> = { some: true; v: T } | { some: false };
const none: Opt<never> = { some: false };
const some = <T>(v: T): Opt<T> => ({ some: true, v });
const or = <T>(o: Opt<T>, d: T) => (o.some ? o.v : d);
console.log(or(some(1), 2) + or<number>(none, 5), or(none, "d"), or(some<string | null>(null), "d"));

// case: a generic function that returns nothing
function run<T>(f: () => T): T {
  return f();
}
console.log(
  run(() => {}),
  run(() => console.log("in")),
  [1].map(() => {}),
);

// case: a self-referring bound
abstract class B<S extends B<S>> {
  n = 0;
  abstract self(): S;
  inc(): S {
    this.n++;
    return this.self();
  }
}
class C extends B<C> {
  self() {
    return this;
  }
  done() {
    return this.n;
  }
}
console.log(new C().inc().inc().done());

// case: correlated keys and values
interface M {
  a: number;
  b: string;
}
const show: { [K in keyof M]: (v: M[K]) => string } = { a: (n) => n.toFixed(1), b: (s) => s.toUpperCase() };
const call = <K extends keyof M>(k: K, v: M[K]) => show[k](v);
console.log(call("a", 1), call("b", "x"));

// case: a default that is a primitive of the argument's type
function sumBy<T, K extends keyof T>(xs: T[], k: K & (T[K] extends number ? K : never)) {
  return xs.reduce((s, x) => s + (x[k] as number), 0);
}
console.log(
  sumBy(
    [
      { n: 1, s: "" },
      { n: 2.5, s: "" },
    ],
    "n",
  ),
);

// case: an instantiation expression
const pair = <T>(x: T) => [x, x];
const numbers = pair<number>;
const Names = Map<string, number>;
console.log(numbers(1), new Names([["a", 1]]));
