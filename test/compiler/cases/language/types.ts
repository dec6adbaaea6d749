// case: Partial, Required and Readonly share objects
interface U {
  a: number;
  b?: string;
}
const u: U = { a: 1, b: "x" };
const p: Partial<U> = u;
const r = u as Required<U>;
const o: Readonly<U> = u;
p.a = 2;
console.log(r.b.length, o.a, p === o);

// case: Pick and Omit hide nothing at run time
interface U {
  id: number;
  name: string;
  pass: string;
}
const u: U = { id: 1, name: "n", pass: "p" };
const a: Pick<U, "id"> = u;
const b: Omit<U, "pass"> = { name: "m", id: 2 };
const c: U = { ...b, pass: "" };
console.log(a, b, c);

// case: a mapped type with renamed keys
type Getters<T> = { [K in keyof T & string as `get${Capitalize<K>}`]: () => T[K] };
const g: Getters<{ age: number; name: string }> = { getAge: () => 3, getName: () => "n" };
console.log(g.getAge() + 1, g.getName());

// case: a mapped type built in a loop
type Flags<T> = { [K in keyof T]: boolean };
function flags<T extends object>(o: T) {
  const f = {} as Flags<T>;
  for (const k in o) f[k] = !!o[k];
  return f;
}
const f = flags({ a: 0, b: "x" });
console.log(f.a, f.b && "yes", f);

// case: a deep partial merge
type Deep<T> = { [K in keyof T]?: T[K] extends object ? Deep<T[K]> : T[K] };
function merge<T extends object>(a: T, b: Deep<T>): T {
  const out = { ...a };
  for (const k of Object.keys(b) as (keyof T)[]) {
    const v = b[k];
    out[k] = (typeof v === "object" ? merge(a[k] as object, v as object) : v) as T[keyof T];
  }
  return out;
}
const r = merge({ db: { host: "h", port: 1 }, on: true }, { db: { port: 2 } });
console.log(r, r.db.port + 1);

// case: template literal types are strings
type Cell = `${"a" | "b"}${1 | 2}`;
const c: Cell = `a${2 as const}`;
const m: Partial<Record<Cell, number>> = { b1: 1 };
m[c] = 2;
const px: `${number}px` = "3px";
console.log(m, parseInt(px), c.length);

// case: branded primitives
type Id = string & { readonly brand: unique symbol };
type Cents = number & { __unit: "cents" };
const id = "u1" as Id;
const c = 250 as Cents;
const m = new Map<Id, Cents>([[id, c]]);
console.log(id.toUpperCase(), c / 100, m, (c + c) as Cents);

// case: a constant object as an enumeration
const Color = { Red: "r", Blue: "b" } as const;
type Color = (typeof Color)[keyof typeof Color];
const name = (c: Color) => (Object.keys(Color) as (keyof typeof Color)[]).find((k) => Color[k] === c);
console.log(name(Color.Blue), Object.values(Color));

// case: as const freezes nothing
const xs = [1, 2] as const;
(xs as unknown as number[]).push(3);
console.log(xs, Object.isFrozen(xs));

// case: satisfies keeps the precise type
const t = { a: [1, 2], b: "text" } satisfies Record<string, string | number[]>;
console.log(
  t.a.map((n) => n + 1),
  t.b.toUpperCase(),
  (1 satisfies number) + 1,
);

// case: types taken from functions
function make(n: number, s = "d") {
  return { n, s, list: [n] };
}
const args: Parameters<typeof make> = [1];
const r: ReturnType<typeof make> = { list: [], s: "", n: 0 };
console.log([make(...args), r].map((x) => x.list.length + x.s));

// case: an intersection of interfaces
interface A {
  a: number;
}
interface B {
  b: string;
}
const both: A & B = { a: 1, b: "b" };
const fa = (x: A) => x.a++;
const fb = (x: B) => x.b;
console.log(fa(both), fb(both), both);

// case: an intersection distributes over a union
type E = { id: number } & ({ k: "a"; a: number } | { k: "b" });
const f = (e: E) => e.id + (e.k === "a" ? e.a : 0);
const only: Extract<E, { k: "a" }> = { id: 1, k: "a", a: 2 };
const rest: Exclude<E, { k: "a" }> = { k: "b", id: 5 };
console.log(f(only), f(rest));

// case: an interface extends several and narrows a member
interface A {
  v: string | number;
}
interface B {
  w: boolean;
}
interface C extends A, B {
  v: number;
}
const c: C = { v: 1, w: true };
const a: A = c;
console.log(c.v + 1, a.v, (c as B).w);

// case: the empty type and object hold anything
const xs: {}[] = [1, "s", true, [1], { a: 1 }];
const os: object[] = [[], () => 1, new Map()];
const o: Object = 5;
console.log(xs, os.length, xs.map(String), o);

// case: a pattern index signature
const h: { [k: `x-${string}`]: string; id: number } = { id: 1, "x-a": "a" };
h["x-b"] = "b";
console.log(h, h["x-a"].length + h.id);

// case: a recursive alias
type Tree = number | Tree[] | { [k: string]: Tree };
const sum = (t: Tree): number => (typeof t === "number" ? t : Object.values(t).reduce<number>((s, x) => s + sum(x), 0));
console.log(sum([1, { a: [2, 3], b: { c: 4 } }]));

// case: an interface with overloaded call signatures
interface F {
  (n: number): number;
  (s: string): string;
}
const twice = ((v: number | string) => (typeof v === "number" ? v * 2 : v + v)) as F;
console.log(twice(2) + 1, twice("a").length);

// case: types declared inside a function
function f() {
  interface P {
    n: number;
  }
  type Q = P[];
  enum E {
    A = 3,
  }
  const q: Q = [{ n: E.A }];
  return q;
}
function g() {
  interface P {
    s: string;
  }
  const p: P = { s: "s" };
  return p;
}
console.log(f(), g());

// case: an angle-bracket assertion
const u: unknown = "text";
console.log((<string>u).length, <const>[1, 2]);

// case: a numeric enum counts on and maps back
enum E {
  A,
  B = 5,
  C,
  D = -1,
  F,
}
console.log(E.C, E.F, E[5], E[0], E[99], E["B"], E);

// case: a string enum
enum S {
  Up = "UP",
  Down = "DOWN",
}
const f = (s: S) => (s === S.Up ? s.toLowerCase() : s + "!");
console.log(f(S.Up), f("DOWN" as S), Object.entries(S));

// case: an enum is iterated and stepped
enum D {
  N,
  E,
  S,
  W,
}
for (const k in D) if (isNaN(Number(k))) console.log(k, D[k as keyof typeof D]);
let d = D.W;
d = (d + 1) % 4;
d++;
console.log(D[d], "N" in D, 7 in D);

// case: an enum of strings and numbers
enum M {
  No = 0,
  Yes = "yes",
}
const f = (m: M) => typeof m;
console.log(f(M.No), f(M.Yes), M);

// case: a namespace adds functions to an enum and a class
enum L {
  Low,
  High,
}
namespace L {
  export const flip = (l: L) => (l === L.Low ? L.High : L.Low);
}
class P {
  n = 1;
}
namespace P {
  export const zero = new P();
}
console.log(L.flip(L.Low), P.zero);

// case: nested namespaces with state
namespace A.B {
  let hidden = 0;
  export let shown = 0;
  export function bump() {
    shown = ++hidden * 2;
  }
  export class C {
    n = shown;
  }
}
A.B.bump();
A.B.shown++;
import C = A.B.C;
console.log(A.B.shown, new C());

// case: a constant enum as a discriminant
const enum K {
  Leaf,
  Pair,
}
type T = { k: K.Leaf; v: number } | { k: K.Pair; l: T; r: T };
const sum = (t: T): number => (t.k === K.Leaf ? t.v : sum(t.l) + sum(t.r));
const leaf: T = { k: K.Leaf, v: 2 };
console.log(sum({ k: K.Pair, l: leaf, r: leaf }), leaf, leaf.k ? "truthy" : "falsy");

// case: enum members computed from others
enum P {
  R = 1 << 2,
  W = R >> 1,
  All = R | W,
  Half = 0.5,
}
let p: P = P.All;
p &= ~P.W;
console.log(p, P[p], P[0.5]);
