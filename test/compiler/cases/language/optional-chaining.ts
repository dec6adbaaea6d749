// case: a long chain stops as a whole
interface A {
  b: { c: { d: number[] } };
}
const f = (a?: A) => a?.b.c.d[0].toFixed(1).length;
console.log(f(), f({ b: { c: { d: [10] } } }));

// case: parentheses end the chain
const f = (a?: { b?: { c: number } }) => (a?.b ?? { c: -1 }).c;
console.log(f(), f({}), f({ b: { c: 2 } }));

// case: an optional index skips its expression
let i = 0;
const f = (xs: string[] | null) => xs?.[i++];
console.log(f(null), i, f(["a"]), f(["a"]), i);

// case: an optional method keeps its receiver
interface H {
  n: number;
  go?(): number;
}
const hs: H[] = [
  { n: 1 },
  {
    n: 2,
    go() {
      return this.n * 2;
    },
  },
];
console.log(hs.map((h) => h.go?.()));

// case: an optional method that only some classes have
interface P {
  name: string;
  start?(): string;
}
class A implements P {
  name = "a";
}
class B implements P {
  name = "b";
  start() {
    return this.name;
  }
}
for (const p of [new A(), new B()] as P[]) console.log(p.start?.(), p.start ? "has" : "lacks", typeof p.start);

// case: falsy primitives do not stop a chain
const f = (s?: string, n?: number, b?: boolean) => [s?.length, n?.toFixed(1), b?.toString()];
console.log(f("", 0, false), f());

// case: a chain narrows its root
type S = { kind: "a"; a: number } | { kind: "b"; b: string };
const f = (s?: S) => (s?.kind === "a" ? s.a : s?.b);
console.log(f(), f({ kind: "a", a: 1 }), f({ kind: "b", b: "x" }));

// case: a chain as a boolean
const f = (xs?: number[]) => [!xs?.length, xs?.includes(1) === false, xs?.includes(1) !== true, xs?.length ? 1 : 0];
console.log(f(), f([]), f([1]));

// case: a guard before a private field
class N {
  #v = 3;
  static of(n?: N) {
    return n && n.#v;
  }
}
console.log(N.of(), N.of(new N()));

// case: a chain evaluates its root once
let n = 0;
const next = () => (++n % 2 ? { s: "x" } : undefined);
console.log(next()?.s.repeat(n), next()?.s.repeat(n), n);

// case: a void chain as a statement and a value
function f(log?: (s: string) => void) {
  log?.("a");
  return log?.("b");
}
console.log(
  f(),
  f((s) => console.log(s)),
);

// case: coalescing keeps falsy values
for (const v of [0, "", false, NaN, null, undefined]) console.log(v ?? "d", v || "d", v && "t");

// case: coalescing chains across types
const f = (a?: number, b?: string | null, c?: boolean) => a ?? b ?? c ?? null;
console.log(f(0), f(undefined, ""), f(undefined, null, false), f());

// case: logical assignment on variables
function f(a: number | null, b: string, c: boolean) {
  a ??= 7;
  b ||= "e";
  c &&= a > 0;
  return [a, b, c];
}
console.log(f(null, "", true), f(0, "x", true), f(1, "y", false));

// case: logical assignment skips the setter
class A {
  #v: number | undefined = 0;
  get v() {
    return this.#v;
  }
  set v(x) {
    console.log("set", x);
    this.#v = x;
  }
}
const a = new A();
a.v ??= 1;
a.v &&= 2;
a.v ||= 3;
a.v &&= undefined;
a.v ??= 4;

// case: logical assignment evaluates its key once
const r: Record<string, number[]> = {};
let n = 0;
const key = () => "k" + (n++ % 2);
for (let i = 0; i < 3; i++) (r[key()] ??= []).push(i);
console.log(r, n);

// case: logical assignment fills holes of a memo
const memo: number[] = [];
const fib = (n: number): number => (memo[n] ??= n < 2 ? n : fib(n - 1) + fib(n - 2));
console.log(fib(60), memo.length);

// case: a skipped logical assignment adds no key
const o: { a?: number; b?: number } = {};
o.a &&= 1;
o.b ||= 2;
console.log(o);

// case: truthiness of every kind
const values: unknown[] = [
  0,
  -0,
  NaN,
  1e-300,
  "",
  "0",
  " ",
  0n,
  1n,
  [],
  {},
  null,
  undefined,
  () => 0,
  false,
  new Map(),
];
console.log(values.map((v) => (v ? 1 : 0)).join(""));

// case: truthiness of optional primitives
const f = (n?: number, s?: string, b?: boolean, g?: bigint) => [!n, !s, !b, !g].map(Number).join("");
console.log(f(), f(0, "", false, 0n), f(NaN, "a", true, 2n), f(-1));

// case: truthiness through a type parameter
const compact = <T>(xs: T[]) => xs.filter((x) => !!x);
console.log(compact([0, 1, NaN]), compact(["", "a"]), compact([false, true]), compact([0n, 3n]));

// case: and and or give operands of different types
const f = (n: number, s: string) => [n && s, n || s, (n && s) || null, s && n > 0];
console.log(f(0, "a"), f(1, ""), f(NaN, ""), f(-0, "z"));

// case: logical operators as statements
function f(n: number) {
  n > 0 && console.log("positive");
  n || console.log("zero");
  n < 0 ? console.log("negative") : null;
}
[1, 0, -1].forEach(f);

// case: optional delete
function f(r?: Record<string, number>) {
  return [delete r?.a, r];
}
console.log(f(), f({ a: 1, b: 2 }));
