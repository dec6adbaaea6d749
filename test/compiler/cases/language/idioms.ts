// case: a debounced function with a timer handle
function debounce<A extends unknown[]>(f: (...a: A) => void, ms: number) {
  let t: ReturnType<typeof setTimeout> | undefined;
  return function (this: unknown, ...a: A) {
    clearTimeout(t);
    t = setTimeout(() => f.apply(this, a), ms);
  };
}
const d = debounce((n: number) => console.log(n), 1);
d(1);
d(2);

// case: the tag of a value
const tag = (v: unknown) => Object.prototype.toString.call(v).slice(8, -1);
console.log([1, "", null, undefined, [], {}, new Date(0), /a/, new Map(), () => 0].map(tag));

// case: a plain object test by constructor
const kind = (v: object) =>
  v.constructor === Object ? "object" : v.constructor === Array ? "array" : v.constructor.name;
console.log(kind({}), kind([]), kind(new Map()));

// case: a deep clone by kind
function clone<T>(v: T): T {
  if (v instanceof Date) return new Date(v.getTime()) as T;
  if (v instanceof Map) return new Map([...v].map(([k, x]) => [k, clone(x)])) as T;
  if (Array.isArray(v)) return v.map(clone) as T;
  if (v && typeof v === "object") return Object.fromEntries(Object.entries(v).map(([k, x]) => [k, clone(x)])) as T;
  return v;
}
const a = { d: new Date(0), m: new Map([["k", { n: 1 }]]), t: [1, "s"] as [number, string] };
const b = clone(a);
b.m.get("k")!.n++;
b.t[0]++;
console.log(a, b);

// case: a visitor dispatches on a built name
class V {
  visitA(n: number) {
    return n + 1;
  }
  visitB(n: number) {
    return n * 2;
  }
  visit(k: "A" | "B") {
    return this[`visit${k}`](5);
  }
}
console.log(new V().visit("A"), new V().visit("B"));

// case: a stack trace is captured if the engine can
class E extends Error {
  constructor() {
    super("m");
    Object.setPrototypeOf(this, new.target.prototype);
    (Error as { captureStackTrace?: (o: object, c: unknown) => void }).captureStackTrace?.(this, E);
  }
}
console.log(new E().message, typeof new E().stack);

// case: sorting by several keys and by booleans
const xs = [
  { n: "b", on: true },
  { n: "B", on: false },
  { n: "a", on: true },
];
console.log(xs.sort((a, b) => +b.on - +a.on || a.n.localeCompare(b.n)).map((x) => x.n));

// case: dates are subtracted and compared
const a = new Date(1000),
  b = new Date(5000);
console.log(+b - +a, a < b, a === new Date(1000), Math.max(...[a, b].map(Number)), Number(a));

// case: a matrix is transposed and rotated
const m = [
  [1, 2, 3],
  [4, 5, 6],
];
console.log(
  m[0].map((_, c) => m.map((r) => r[c]).reverse()),
  m.flat(),
  m.map((r) => [...r]).concat([[7]]),
);

// case: an untyped array in a field
class G {
  cells: number[][];
  seen = new Array(2).fill(false);
  constructor() {
    this.cells = new Array(2);
    for (let i = 0; i < 2; i++) this.cells[i] = new Array(2).fill(0);
  }
}
const g = new G();
g.cells[1][0]++;
g.seen[1] = true;
console.log(g);

// case: an untyped map and set
const m = new Map();
const s = new Set();
for (const c of "aba") {
  m.set(c, (m.get(c) || 0) + 1);
  s.add(c);
}
let best = 0;
for (const [, n] of m) if (n > best) best = n;
console.log(m, s, best);

// case: an untyped table of sums
const dp = Array(3)
  .fill(null)
  .map(() => Array(3).fill(1));
for (let i = 1; i < 3; i++) for (let j = 1; j < 3; j++) dp[i][j] = dp[i - 1][j] + dp[i][j - 1];
dp[0][0] += "s";
dp[0][1]++;
console.log(dp);

// case: a rejection handler reads an untyped reason
Promise.reject(new RangeError("r")).catch((e) => console.log(e.message, e.name, e.code, e.message.toUpperCase()));

// case: parsed JSON is used without a type
const d = JSON.parse('{"xs":[1,2],"s":"a,b"}');
console.log(
  d.xs.map((n: number) => n * 2),
  d.s.split(","),
  d.xs[0] + d.xs.length,
  d.none?.x,
);
for (const n of d.xs) console.log(n);

// case: a narrowed array of unknown is walked
function flat(v: unknown): unknown[] {
  return Array.isArray(v) ? v.reduce((a, x) => a.concat(flat(x)), []) : [v];
}
console.log(flat([1, ["a", [null]]]));

// case: a JSON replacer and reviver keep maps
const text = JSON.stringify({ m: new Map([["a", 1]]) }, (_, v) => (v instanceof Map ? { $map: [...v] } : v));
console.log(
  text,
  JSON.parse(text, (_, v) => (v?.$map ? new Map(v.$map) : v)),
);

// case: wrapper types as annotations
const n: Number = 1.5;
const s: String = "ab";
const b: Boolean = false;
console.log(n.toFixed(0), s.length, b.valueOf(), n.valueOf() + 1, b ? 1 : 0);

// case: the Function type is called
function call(f: Function, ...a: unknown[]): unknown {
  return f(...a);
}
console.log(
  call((a: number, b: number) => a + b, 1, 2),
  call(Math.abs, -1),
);

// case: a test for iterability
const iterable = (v: unknown): v is Iterable<unknown> =>
  v != null && typeof (v as Iterable<unknown>)[Symbol.iterator] === "function";
class C {
  *[Symbol.iterator]() {
    yield 1;
  }
}
console.log([[], "s", new Set(), new C(), {}, 1].map(iterable), Symbol.iterator in new C());

// case: a test for a promise
const thenable = (v: unknown) => typeof (v as PromiseLike<unknown> | null)?.then === "function";
console.log([Promise.resolve(), {}, null, 1].map(thenable));

// case: a comparator object with static defaults
class Cmp<T> {
  static plain<T>(a: T, b: T) {
    return a === b ? 0 : a < b ? -1 : 1;
  }
  compare: (a: T, b: T) => number;
  constructor(f?: (a: T, b: T) => number) {
    this.compare = f || Cmp.plain;
  }
  reverse() {
    const f = this.compare;
    this.compare = (a, b) => f(b, a);
  }
}
const c = new Cmp<string>();
c.reverse();
console.log(c.compare("a", "b"), c.compare("a", "a"));

// case: a sentinel node of a generic list
class N<T> {
  prev: N<T> = this;
  next: N<T> = this;
  constructor(public v: T) {}
}
class L<T> {
  head = new N<T>(null!);
  add(v: T) {
    const n = new N(v);
    n.prev = this.head.prev;
    n.next = this.head;
    n.prev.next = this.head.prev = n;
  }
}
const l = new L<number>();
l.add(1);
l.add(2);
console.log(l.head.v, l.head.next.v + l.head.prev.v);

// case: self kept in a variable for a plain function
class T {
  n = 0;
  run() {
    const self = this;
    [1, 2].forEach(function (x) {
      self.n += x;
    });
    return this.n;
  }
}
console.log(new T().run());

// case: a plain object test by prototype
const plain = (v: object) => Object.getPrototypeOf(v) === Object.prototype;
class A {}
console.log(plain({}), plain(new A()), plain([]));

// case: a number formatted by Intl
console.log(new Intl.NumberFormat("en-US").format(1234567.891), (0.256).toLocaleString("en-US", { style: "percent" }));

// case: push applied and concat applied
const xs = [1];
xs.push.apply(xs, [2, 3]);
Array.prototype.push.apply(xs, [4]);
console.log(xs, ([] as number[]).concat(...[[1], [2]]), String.fromCharCode.apply(null, [72, 105]));

// case: a bound method of a collection
const s = new Set([1, 2]);
const has = s.has.bind(s);
console.log([1, 3].filter(has), [2, 3].filter(s.has, s));

// case: a deep freeze
function freeze<T>(o: T): Readonly<T> {
  for (const k of Object.getOwnPropertyNames(o)) {
    const v = (o as Record<string, unknown>)[k];
    if (v && typeof v === "object") freeze(v);
  }
  return Object.freeze(o);
}
const o = freeze({ a: { b: [1] } });
try {
  o.a.b.push(2);
} catch (e) {
  console.log(e instanceof TypeError, o);
}

// case: a value at a dotted path
const get = (o: unknown, path: string) =>
  path.split(".").reduce((v, k) => (v as Record<string, unknown> | undefined)?.[k], o);
class C {
  list = [{ n: 1 }];
  get size() {
    return 9;
  }
}
const o = { c: new C(), s: "abc" };
console.log(get(o, "c.list.0.n"), get(o, "c.size"), get(o, "s.length"), get(o, "c.list.length"), get(o, "x.y"));

// case: a test for a global
console.log(typeof structuredClone === "function", typeof BigInt !== "undefined");

// case: Reflect on a plain object
const o = { a: 1 };
Reflect.set(o, "a", 2);
console.log(Reflect.has(o, "a"), Reflect.ownKeys(o), Reflect.get(o, "a"));
