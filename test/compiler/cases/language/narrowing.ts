// case: typeof over every kind
for (const v of [1, "s", true, 1n, undefined, null, {}, [], () => 0, class {}, Symbol()] as unknown[])
  console.log(typeof v);

// case: a switch on typeof
function f(v: string | number | boolean | bigint | undefined | (() => number)) {
  switch (typeof v) {
    case "string":
      return v.length;
    case "number":
      return v + 1;
    case "boolean":
      return !v;
    case "bigint":
      return v * 2n;
    case "function":
      return v();
    default:
      return v;
  }
}
console.log(["ab", 1, true, 2n, undefined, () => 9].map(f));

// case: in tells shapes apart
type A = { fly: number } | { swim: string } | { fly: number; swim: string };
const f = (a: A) => ("fly" in a ? ("swim" in a ? a.swim + a.fly : a.fly) : a.swim);
console.log(f({ fly: 1 }), f({ swim: "s" }), f({ fly: 2, swim: "d" }));

// case: in finds methods and accessors
class A {
  go() {
    return 1;
  }
}
class B {
  get stop() {
    return 2;
  }
}
const f = (x: A | B) => ("go" in x ? x.go() : x.stop);
console.log(f(new A()), f(new B()), "stop" in new B(), 0 in [1], 1 in [1], "length" in []);

// case: unknown is taken apart step by step
function f(u: unknown) {
  if (typeof u === "object" && u !== null && "n" in u && typeof u.n === "number") return u.n + 1;
  return "no";
}
class C {
  n = 5;
}
console.log([{ n: 1 }, { n: "1" }, new C(), null, [], JSON.parse('{"n":2}')].map(f));

// case: one value or many
const many = (x: string | string[]) => (Array.isArray(x) ? x : [x]);
const size = (x: string | number[]) => x.length + x.slice(1).length;
console.log(many("a"), many(["b"]), size("abc"), size([1]));

// case: a union of array types
function f(xs: number[] | string[]) {
  return [xs.map((x) => x + "!"), xs[0], xs.length];
}
console.log(f([1]), f(["a"]));

// case: built-in classes by instanceof
function f(v: Date | RegExp | Map<string, number> | Set<number> | Error | Uint8Array | Promise<number>) {
  return v instanceof Date
    ? v.getTime()
    : v instanceof RegExp
      ? v.source
      : v instanceof Map || v instanceof Set
        ? v.size
        : v instanceof Error
          ? v.message
          : v instanceof Promise
            ? "later"
            : v[0];
}
console.log([new Date(5), /r/, new Set([1]), new Error("e"), new Uint8Array(1), Promise.resolve(1)].map(f));

// case: number, boolean and null discriminants
type R = { code: 200; body: string } | { code: 404 } | { code: null; why: string } | { code: true; n: number };
const f = (r: R) => (r.code === 200 ? r.body : r.code === null ? r.why : r.code === true ? r.n : r.code);
console.log(f({ code: 200, body: "b" }), f({ code: 404 }), f({ code: null, why: "w" }), f({ code: true, n: 1 }));

// case: a variant with several tags
type E = { op: "+" | "-"; a: number; b: number } | { op: "neg"; a: number };
const f = (e: E) => (e.op === "neg" ? -e.a : e.op === "+" ? e.a + e.b : e.a - e.b);
console.log(f({ op: "-", a: 1, b: 3 }), f({ op: "neg", a: 0 }));

// case: a shared property with different types
type V = { t: "n"; v: number } | { t: "s"; v: string } | { t: "l"; v: V[] };
const f = (x: V): string => (x.t === "l" ? x.v.map(f).join("+") : `${x.v}`);
const x: V = {
  t: "l",
  v: [
    { t: "n", v: 1 },
    { t: "s", v: "a" },
  ],
};
console.log(
  f(x),
  x.v.map((y) => typeof y.v),
);

// case: an absent property as the discriminant
type R = { error: string; data?: undefined } | { error?: undefined; data: number };
const f = (r: R) => (r.error !== undefined ? r.error : r.data + 1);
console.log(f({ error: "" }), f({ data: 1 }));

// case: classes and literals in one union
class Circle {
  readonly kind = "c";
  constructor(public r: number) {}
}
type S = Circle | { kind: "q"; w: number } | "point";
const f = (s: S) => (s === "point" ? 0 : s.kind === "c" ? s.r : s.w);
console.log(f(new Circle(1)), f({ kind: "q", w: 2 }), f("point"));

// case: a predicate narrows to a subtype
interface A {
  a: number;
}
interface B extends A {
  b: string;
}
const isB = (x: A): x is B => (x as B).b !== undefined;
const b: B = { a: 1, b: "b" };
console.log([{ a: 0 }, b].filter(isB).map((x) => x.b));

// case: an assertion function
function check(c: unknown, m: string): asserts c {
  if (!c) throw new Error(m);
}
function isText(v: unknown): asserts v is string {
  check(typeof v === "string", "not text");
}
for (const v of ["ab", 1] as unknown[])
  try {
    isText(v);
    console.log(v.length);
  } catch (e) {
    console.log(`${e}`);
  }

// case: a predicate on this
class F {
  isDir(): this is D {
    return this instanceof D;
  }
}
class D extends F {
  kids = [new F()];
}
const count = (f: F): number => (f.isDir() ? 1 + f.kids.length : 1);
console.log(count(new D()), count(new F()));

// case: an inferred predicate in filter
const xs = [1, null, "a", 2, undefined];
console.log(
  xs.filter((x) => typeof x === "number").map((n) => n * 2),
  xs.filter((x) => x != null).length,
);

// case: a condition kept in a constant
function f(v: string | number) {
  const isText = typeof v === "string";
  return isText ? v.toUpperCase() : v.toFixed(1);
}
console.log(f("a"), f(1));

// case: equality narrows both sides
function f(a: string | number, b: string | boolean) {
  return a === b ? a.length + b.length : -1;
}
console.log(f("ab", "a" + "b"), f(1, true));

// case: assignments change the narrowed type
let v: string | number | number[] = "4";
v = v.length + 1;
v++;
v *= 2;
v = [v];
v.push(1);
v = v.join("|");
v += 1;
console.log(v);

// case: a narrowed field and element are updated
const o: { v: string | number } = { v: 1 };
const xs: (string | number)[] = ["a"];
if (typeof o.v === "number") o.v++;
if (typeof xs[0] === "string") xs[0] += "b";
console.log(o, xs);

// case: a narrowed field goes stale after a method
class L {
  state: "idle" | "busy" = "idle";
  item: string | null = "x";
  clear() {
    this.item = null;
    this.state = "busy";
  }
  go() {
    if (this.item !== null && this.state === "idle") {
      this.clear();
      console.log(this.item, `${this.state}`);
    }
  }
}
new L().go();

// case: a flag narrowed to false is set by a callback
let found = false;
[1].forEach(() => {
  found = true;
});
if (found) console.log("found");
console.log(found ? 1 : 0, !found, found && "yes");

// case: the never branch is reached by an assertion
type K = "a" | "b";
function never(x: never): never {
  throw new Error(`odd ${JSON.stringify(x)}`);
}
function f(k: K) {
  switch (k) {
    case "a":
    case "b":
      return 1;
    default:
      return never(k);
  }
}
try {
  f("z" as K);
} catch (e) {
  console.log(`${e}`);
}

// case: false as the empty case
const find = (n: number): { n: number } | false => n > 0 && { n };
const r = find(1),
  s = find(0);
console.log(r && r.n, s && s.n, s, r || "none");

// case: a value or a function that makes one
function get<T>(v: T | (() => T)): T {
  return v instanceof Function ? v() : v;
}
console.log(get(1) + get(() => 2), get("s"));

// case: narrowing holds in a closure over a constant
function f(v: string | number[]) {
  if (typeof v === "string") return () => v.trim();
  return () => v.length;
}
console.log(f(" a ")(), f([1])());

// case: comparing a union of strings and numbers
const lt = (a: string | number, b: string | number) => a < b;
console.log(lt("10", "9"), lt(10, 9), lt("10", 9), lt(2, "10"), lt("a", 1));

// case: a method common to primitives and objects
const f = (v: number | string | boolean | number[] | Date) => v.toString().length > 0 && v.valueOf();
console.log([1.5, "s", true, [1], new Date(7)].map(f));

// case: a double assertion through unknown
interface A {
  id: number;
}
interface B {
  id: number;
  name?: string;
}
const a: A = { id: 1 };
const b = a as unknown as B;
console.log(b.id, b.name, (a as unknown as Record<string, number>)["id"]);

// case: asserted operands keep JavaScript's operators
type V = string | number | boolean | null;
const f = (a: V, b: V) => [
  (a as number) + (b as number),
  (a as number) < (b as number),
  (a as number) * 2,
  -(b as number),
];
console.log(f("10", "9"), f(true, null), f(1, "x"));
