// case: a swap of variables, fields and elements
let a = 1,
  b = 2;
const o = { x: "x", y: "y" };
const xs = [1, 2, 3];
[a, b] = [b, a];
[o.x, o.y] = [o.y, o.x];
[xs[0], xs[2]] = [xs[2], xs[0]];
console.log(a, b, o, xs);

// case: a swap whose second index depends on the first target
const xs = [1, 2, 0];
[xs[0], xs[xs[0]]] = [xs[xs[0]], xs[0]];
console.log(xs);

// case: reversing a list in one assignment
type L = { v: number; next: L } | null;
let cur: L = { v: 1, next: { v: 2, next: null } },
  prev: L = null;
while (cur) [cur.next, prev, cur] = [prev, cur, cur.next] as [L, L, L];
console.log(prev);

// case: holes and a rest
const [, second, , ...rest] = [1, 2, 3, 4, 5];
const [only, ...none] = ["a"];
console.log(second, rest, only, none);

// case: a short array leaves undefined
const [a, b, c = "d"] = "x".split(",");
const [n, m] = [1].map((x) => x);
console.log(a, b, c, n, m);

// case: defaults are lazy and ordered
const t = (n: number) => (console.log("default", n), n);
const { a = t(1), b = t(a + 1), c = t(3) }: { a?: number; b?: number; c?: number } = { c: 0 };
console.log(a, b, c);

// case: nested patterns with renaming
const {
  p: {
    q: [first, { r: renamed }],
  },
  p,
} = { p: { q: [1, { r: "deep" }] as [number, { r: string }] } };
console.log(first, renamed, p);

// case: an object pattern assigns existing targets
let a = 0,
  rest: { c: number };
const o = { b: 0 };
({ a, b: o.b, ...rest } = { a: 1, b: 2, c: 3 });
console.log(a, o, rest);

// case: the value of a destructuring assignment is its source
let a: number, b: number;
const src = [1, 2, 3];
const r = ([a, b] = src);
console.log(r === src, a, b);

// case: a string is taken by code points
const [a, b, ...rest] = "a😀bc";
const { length } = "a😀";
console.log(a, b, rest, length);

// case: a set and a map
const [x, y] = new Set([3, 3, 4]);
const [[k, v]] = new Map([["k", 1]]);
console.log(x, y, k, v);

// case: a generator is closed after the pattern
function* g() {
  try {
    for (let i = 0; ; i++) {
      console.log("make", i);
      yield i;
    }
  } finally {
    console.log("closed");
  }
}
const [a, , b] = g();
console.log(a, b);

// case: a computed key and a rest on a record
const r: Record<string, number> = { a: 1, b: 2, c: 3 };
const k = "b" as string;
const { [k]: taken, missing = 0, ...rest } = r;
console.log(taken, missing, rest, r);

// case: patterns in loop heads
for (const [
  i,
  {
    name,
    tags: [tag = "-"],
  },
] of [
  { name: "a", tags: ["t"] },
  { name: "b", tags: [] },
].entries())
  console.log(i, name, tag);

// case: a loop assigns to outer variables
let k = "",
  v = 0;
for ([k, v] of Object.entries({ a: 1, b: 2 }));
const o = { last: 0 };
for (o.last of [7, 8]);
console.log(k, v, o);

// case: destructured parameters are reassigned and captured
function f({ n }: { n: number }, [s]: string[]) {
  const bump = () => n++;
  bump();
  s += n;
  return s;
}
const o = { n: 1 };
console.log(f(o, ["v"]), o);

// case: a destructured discriminant narrows its sibling
type A = { kind: "n"; v: number } | { kind: "s"; v: string };
function f({ kind, v }: A) {
  return kind === "n" ? v + 1 : v.toUpperCase();
}
console.log(f({ kind: "n", v: 1 }), f({ kind: "s", v: "a" }));

// case: a result pair narrows
function div(a: number, b: number): [Error, null] | [null, number] {
  return b ? [null, a / b] : [new Error("zero"), null];
}
for (const b of [0, 2]) {
  const [e, v] = div(1, b);
  console.log(e ? e.message : v * 2);
}

// case: fields of this
class P {
  x = 1;
  y = 2;
  flip() {
    const { x, y } = this;
    ({ x: this.y, y: this.x } = { x, y });
    return this;
  }
}
console.log(new P().flip());

// case: a rest that is itself a pattern
function f(...[a, b = 2, ...more]: number[]) {
  return [a, b, more];
}
const [h, ...[i, j]] = [1, 2, 3];
console.log(f(1), f(1, 5, 6), h, i, j);

// case: a pattern in catch
try {
  throw new RangeError("far");
} catch (e) {
  const { name, message } = e as Error;
  console.log(name, message);
}

// case: destructuring undefined throws
const xs: { a: number }[] = [];
try {
  const { a } = xs[0];
  console.log(a);
} catch (e) {
  console.log(e instanceof TypeError);
}

// case: a module-level pattern read by a function
const {
  a,
  b: [c],
} = { a: 1, b: ["c"] };
let [n] = [0];
function f() {
  return c + a + n++;
}
console.log(f(), f());

// case: a nested pattern with a default
function f({ size: { w = 1, h = 2 } = {} }: { size?: { w?: number; h?: number } } = {}) {
  return w * h;
}
console.log(f(), f({}), f({ size: { w: 3 } }), f({ size: { h: 5 } }));

// case: members of Math
const { floor, max, PI } = Math;
console.log(floor(PI), max(1, 2, 3));

// case: an array by index keys
const xs = [5, 6, 7];
const { 0: first, length, [xs.length - 1]: last } = xs;
console.log(first, length, last);
