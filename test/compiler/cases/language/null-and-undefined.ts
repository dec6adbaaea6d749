// case: a variable that admits both tells them apart
for (const v of [null, undefined, 0] as (number | null | undefined)[])
  console.log(v, v === null, v === undefined, v == null, v != undefined, typeof v, `${v}`);

// case: each keeps its identity when widened
function show(v: string | null | undefined) {
  console.log(v);
}
const a = (n: number): string | null => (n ? "a" : null);
const b = (n: number): string | undefined => (n ? "b" : undefined);
show(a(0));
show(b(0));
show(a(1));

// case: null and undefined of separate types compare
const a = (): string | null => null;
const b = (): string | undefined => undefined;
console.log(a() === b(), a() == b(), a() !== b(), Object.is(a(), b()));

// case: a map of nullable values
const m = new Map<string, number | null>([["a", null]]);
console.log(m.get("a"), m.get("b"), m.get("a") === m.get("b"), m.get("a") ?? "none");

// case: a nullable type argument
function first<T>(xs: T[]): T | undefined {
  return xs[0];
}
console.log(first<string | null>([null]), first<string | null>([]), first<number | undefined>([undefined]));

// case: a generic that returns null for none
function last<T>(xs: T[]): T | null {
  return xs.length ? xs[xs.length - 1] : null;
}
console.log(last([1, undefined]), last<number | undefined>([]), last([null]));

// case: a default replaces undefined but not null
function f(a: number | null = 5) {
  return a;
}
console.log(f(), f(undefined), f(null), f(0));

// case: an absent property differs from an undefined one
interface O {
  a?: number;
}
const xs: O[] = [{}, { a: undefined }, { a: 1 }];
for (const o of xs) console.log(o, "a" in o, Object.keys(o), JSON.stringify(o), { a: 9, ...o });

// case: an optional nullable property has four states
const xs: { a?: string | null }[] = [{}, { a: undefined }, { a: null }, { a: "" }];
console.log(
  xs,
  xs.map((o) => o.a),
  xs.map(({ a = "d" }) => a),
  JSON.stringify(xs),
);

// case: an optional chain turns null into undefined
function f(o: { a: string | null } | null) {
  return o?.a;
}
console.log(f(null), f({ a: null }), f({ a: "x" }));

// case: and passes on the empty value that it met
function f(o: { n: number } | null | undefined) {
  return o && o.n;
}
console.log(f(null), f(undefined), f({ n: 0 }));

// case: a conditional with null on one side and undefined on the other
const f = (n: number) => (n > 0 ? null : n < 0 ? undefined : n);
console.log(f(1), f(-1), f(0));

// case: falling off the end gives undefined beside null
function f(n: number) {
  if (n === 1) return null;
  if (n === 2) return;
  if (n === 3) return "three";
}
console.log([1, 2, 3, 4].map(f));

// case: the result of a void function
function f(): void {}
const r = f();
console.log(r, [f()], `${f()}`, r === undefined);

// case: an unassigned variable is undefined on each pass
for (let i = 0; i < 3; i++) {
  let v: string | null | undefined;
  if (i === 0) v = null;
  if (i === 1) v = "s";
  console.log(v);
}

// case: concatenation names them
const f = (a: string | null, b?: number) => a + "|" + b;
let s = "";
s += null;
s += undefined;
console.log(f(null), f("a", 1), s);

// case: conversion to a number
const f = (v: string | null | undefined) => Number(v);
console.log(f(null), f(undefined), f(""), +(null as number | null)!, +(undefined as number | undefined)!);

// case: a switch tells them apart
function f(v: string | null | undefined) {
  switch (v) {
    case null:
      return "N";
    case undefined:
      return "U";
    case "null":
      return "S";
    default:
      return v;
  }
}
console.log([null, undefined, "null", "x"].map(f));

// case: a switch on a nullable string without a label for null
function f(v: string | null) {
  switch (v) {
    case "a":
      return 1;
    case "b":
      return 2;
    default:
      return 0;
  }
}
console.log(f(null), f("b"));

// case: both as keys of a set
const s = new Set<string | null | undefined>([null, undefined, null]);
const only = (): string | null => null;
console.log(s, s.delete(only()), s);

// case: find over nullable elements
const xs: (number | null)[] = [1, null];
console.log(
  xs.find((x) => x === null),
  xs.find((x) => x === 5),
  xs.pop(),
  xs.pop(),
  xs.pop(),
);

// case: a nullable array seen as one that admits both
const a: (string | null)[] = [null];
const b: (string | undefined)[] = [undefined];
const show = (xs: readonly (string | null | undefined)[]) => xs.map((x) => x === null);
console.log(show(a), show(b));

// case: a nullable field seen as one that admits both
const a: { v: string | null } = { v: null };
const b: { v: string | undefined } = { v: undefined };
const show = (o: { v?: string | null }) => String(o.v);
console.log(show(a), show(b), show({}));

// case: a callback's null result seen as admitting both
const a = (): number | null => null;
const b = (): number | undefined => undefined;
const fs: (() => number | null | undefined)[] = [a, b];
console.log(fs.map((f) => f()));

// case: a promise of each
const a = async (): Promise<string | null> => null;
const b = async (): Promise<string | undefined> => undefined;
Promise.all([a(), b()]).then((r) => console.log(r));

// case: a missing record entry against a null one
const r: Record<string, string | null> = { a: null };
console.log(r.a, r.b, r.a === null, r.b === null, r.b === undefined);

// case: a class field without an initialiser
class A {
  a?: number;
  b: string | null = null;
  c: number | undefined;
  d!: string;
}
const a = new A();
console.log(a, Object.keys(a), a.d);

// case: a generic field holds each
class Box<T> {
  constructor(public v: T) {}
  maybe?: T;
}
const a = new Box<string | null>(null);
const b = new Box<string | undefined>(undefined);
console.log(a, b, a.maybe);
a.maybe = a.v;
console.log(a.maybe);

// case: reading through null throws a TypeError
function f(o: { n: number } | null) {
  try {
    return o!.n;
  } catch (e) {
    return e instanceof TypeError;
  }
}
console.log(f(null), f({ n: 1 }));

// case: a non-null assertion checks nothing
const m = new Map<string, number>();
const v = m.get("x")!;
console.log(v, v === undefined, [m.get("y")!]);

// case: arithmetic on a missing entry gives NaN
const counts: Record<string, number> = {};
counts["a"]++;
counts.b += 1;
counts.c = counts.c + 1 || 1;
console.log(counts);

// case: comparing an element past the end is false
const xs = [1, 2];
console.log(xs[2] > 0, xs[2] <= 0, xs[-1] === xs[5], xs[2] !== 0, "ab"[2] === undefined);
