// case: defaults run at each call and see earlier parameters
let n = 0;
function f(a = ++n, b = a * 2, xs: number[] = []) {
  xs.push(a, b);
  return xs;
}
console.log(f(), f(), f(10), f(undefined, 0));

// case: a default before a required parameter
function f(a = "d", b: number) {
  return a + b;
}
console.log(f(undefined, 1), f("x", 2));

// case: a default applies through a function type
const f = (a: number, b = 10) => a + b;
const one: (a: number) => number = f;
console.log(one(1), [5, 5].map(f));

// case: a narrower function type still passes every argument
const f = (a: number, b?: number) => [a, b];
const one: (a: number) => unknown = f;
console.log([7, 8].map(one));

// case: parseInt as a callback gets the index
console.log(["10", "10", "10"].map(parseInt), ["1.5", "x"].map(Number), [0, 1].map(String), [0, 1].map(Boolean));

// case: rest parameters are a fresh array
function f(...xs: number[]) {
  xs.push(0);
  return xs;
}
const a = [1];
console.log(f(...a), a, f(), f(1, ...a, 2, ...new Set([3])));

// case: a rest function as a fixed callback
const all = (...xs: unknown[]) => xs.length;
const two: (a: number, b: string) => number = all;
console.log(two(1, ""), ["a"].map(all));

// case: a fixed function as a rest callback
const add = (a: number, b: number) => a + b;
const any: (...xs: number[]) => number = add;
console.log(any(1, 2, 3));

// case: a tuple spread into fixed parameters
function f(a: number, b: string, c = true) {
  return [a, b, c];
}
const t: [number, string] = [1, "x"];
console.log(f(...t), f(...t, false), f(2, ...(["y"] as const)));

// case: overloads with different results
function f(x: number): string;
function f(x: string): number;
function f(x: number | string) {
  return typeof x === "number" ? "#" + x : x.length;
}
console.log(f(1).toUpperCase(), f("abc") + 1);

// case: overloads with different counts
function range(n: number): number[];
function range(a: number, b: number): number[];
function range(a: number, b?: number) {
  if (b === undefined) [a, b] = [0, a];
  return Array.from({ length: b - a }, (_, i) => a + i);
}
console.log(range(2), range(3, 5));

// case: overloaded methods and constructors
class V {
  x: number;
  constructor();
  constructor(x: number);
  constructor(v: V);
  constructor(a?: number | V) {
    this.x = a instanceof V ? a.x : (a ?? -1);
  }
  at(): number;
  at(x: number): this;
  at(x?: number) {
    if (x === undefined) return this.x;
    this.x = x;
    return this;
  }
}
console.log(new V().at(), new V(new V(2)).at(), new V().at(5).at());

// case: overloads over a rest of tuples
function f(...a: [n: number] | [s: string, times: number]) {
  return a.length === 1 ? a[0] + 1 : a[0].repeat(a[1]);
}
console.log(f(1), f("ab", 2));

// case: bind fixes leading arguments
const f = (a: string, b: string, c: string) => a + b + c;
console.log(f.bind(null, "x")("y", "z"), f.bind(null, "1", "2")("3"));

// case: a function with properties
function next() {
  return ++next.count;
}
next.count = 0;
next();
console.log(next(), next.count);

// case: immediately invoked functions
console.log(
  (() => 1)(),
  (function (n: number) {
    return n + 1;
  })(1),
  ((a = 3) => ({ a }))(),
);

// case: a table of functions
const ops = {
  neg: (n: number) => -n,
  abs: Math.abs,
  len(n: number) {
    return String(n).length;
  },
};
for (const k of ["neg", "abs", "len"] as const) console.log(ops[k](-12));

// case: a union of function types is called
const fs = [(n: number) => n + 1, (n: number) => `s${n}`, () => null];
console.log(fs.map((f) => f(1)));

// case: many parameters
const f = (
  a: number,
  b: string,
  c: boolean,
  d: number,
  e: number,
  g: string,
  h: number,
  i: number,
  j: number,
  k: bigint,
) => [a, b, c, d, e, g, h, i, j, k].join();
const held = [f];
console.log(held[0](1, "b", true, 4, 5, "g", 7, 8, 9, 10n));

// case: a type that refers to itself as a function
type Step = (n: number) => Step | number;
const step: Step = (n) => (n > 2 ? n : step);
let s: Step | number = step,
  i = 0;
while (typeof s === "function") s = s(i++);
console.log(s);

// case: a fixed-point combinator
type F = (n: number) => number;
type Self = (s: Self) => F;
const fix = (f: (g: F) => F) => ((x: Self) => x(x))((x) => f((n) => x(x)(n)));
console.log(fix((g) => (n) => (n ? n * g(n - 1) : 1))(6));

// case: console.log as a value
["a"].forEach(console.log);
const log = console.log;
log(1, "b");
Promise.resolve([1]).then(console.log);

// case: a function that never returns inside expressions
function fail(m: string): never {
  throw new Error(m);
}
const f = (n?: number) => (n ?? fail("none")) + (n! > 0 ? 1 : fail("low"));
for (const n of [1, 0, undefined])
  try {
    console.log(f(n));
  } catch (e) {
    console.log(String(e));
  }

// case: deep recursion within Node's stack
const depth = (n: number): number => (n ? 1 + depth(n - 1) : 0);
console.log(depth(8000));

// case: endless recursion is a RangeError
function down(n: number): number {
  return down(n + 1) + 1;
}
try {
  down(0);
} catch (e) {
  console.log(e instanceof RangeError);
}

// case: a wrapper passes on its arguments
function logged<F extends (...args: never[]) => unknown>(f: F) {
  return (...args: Parameters<F>) => {
    console.log(args);
    return f(...args) as ReturnType<F>;
  };
}
console.log(logged((a: number, b?: string) => a + (b ?? "?"))(1).length);

// case: call and apply
function add(a: number, b: number) {
  return a + b;
}
console.log(add.call(undefined, 1, 2), add.apply(null, [3, 4]), Math.max.apply(null, [1, 9, 2]));

// case: methods bound in the constructor
class A {
  n = 0;
  constructor() {
    this.inc = this.inc.bind(this);
  }
  inc() {
    return ++this.n;
  }
}
const { inc } = new A();
console.log(inc(), inc());

// case: a function with a this parameter
function area(this: { w: number }, h: number) {
  return this.w * h;
}
const o = { w: 2, area };
console.log(o.area(3), area.call({ w: 5 }, 2));

// case: a callable interface with members
interface Counter {
  (): number;
  reset(): void;
}
function make(): Counter {
  let n = 0;
  const c = () => ++n;
  c.reset = () => {
    n = 0;
  };
  return c;
}
const c = make();
c();
c.reset();
console.log(c());

// case: functions print with their names
function named() {}
const arrow = () => 1;
class K {}
console.log(named, arrow, { m() {} }, [() => 1], K);

// case: the name and length of a function
function add(a: number, b: number, c = 0) {
  return a + b + c;
}
const describe = (f: (a: number, b: number) => number) => `${f.name}/${f.length}`;
console.log(describe(add), add.name);

// case: currying by length
function curry(f: (...xs: number[]) => number, ...got: number[]): unknown {
  return got.length >= f.length ? f(...got) : (n: number) => curry(f, ...got, n);
}
console.log((curry((a, b) => a - b, 5) as (n: number) => number)(3));
