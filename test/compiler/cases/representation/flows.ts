// case: objects in generic containers are seen as a narrower type
interface A {
  a: number;
}
interface AB extends A {
  b: string;
}
class Box<T> {
  constructor(public v: T) {}
  map<U>(f: (t: T) => U) {
    return new Box(f(this.v));
  }
}
const ab = new Box<AB>({ a: 1, b: "x" });
const a: Box<A> = ab;
a.v.a++;
console.log(
  a.v.a,
  a.map((x) => ({ ...x, c: 1 })),
  ab,
);
const m: ReadonlyMap<A, Set<A[]>> = new Map<AB, Set<AB[]>>([[ab.v, new Set([[ab.v]])]]);
for (const [k, s] of m) for (const l of s) console.log(k.a + l[0].a);
const p: Promise<A> = Promise.resolve(ab.v);
console.log((await p).a);

// case: generic code builds mapped types
function pick<T extends object, K extends keyof T>(o: T, ...ks: K[]): Pick<T, K> {
  const r = {} as Pick<T, K>;
  for (const k of ks) r[k] = o[k];
  return r;
}
function merge<X, Y>(x: X, y: Y): X & Y {
  return { ...x, ...y };
}
function mapValues<T extends Record<string, number>>(o: T, f: (n: number) => string): { [K in keyof T]: string } {
  return Object.fromEntries(Object.entries(o).map(([k, v]) => [k, f(v)])) as { [K in keyof T]: string };
}
const u = { id: 1, name: "n", pos: { x: 1, y: 2 } };
const q = pick(u, "id", "pos");
const w = merge(q, { z: [1] });
function far(p: { x: number }) {
  return p.x;
}
console.log(q.pos.x, far(w.pos), w.z[0], mapValues({ a: 1 }, String).a, w);

// case: accumulators of many shapes
type It = { k: string; n: number };
const its: It[] = [
  { k: "a", n: 1 },
  { k: "b", n: 2 },
  { k: "a", n: 3 },
];
console.log(its.reduce((acc, it) => ({ ...acc, [it.k]: (acc[it.k] ?? 0) + it.n }), {} as Record<string, number>));
console.log(
  its.reduce<{ best?: It; sum: number }>(
    (acc, it) => ({ sum: acc.sum + it.n, best: !acc.best || it.n > acc.best.n ? it : acc.best }),
    { sum: 0 },
  ),
);
console.log(
  its.reduce((b, it) => (it.n > b.n ? it : b), { n: -1 } as It),
  its.reduce((b, it) => (it.n > b.n ? it : b), { n: -1 }),
);
console.log(
  its.reduce(
    (acc, it) => {
      (acc[it.k] ||= []).push(it);
      return acc;
    },
    Object.create(null) as Record<string, It[]>,
  ).a,
);

// case: a guard leads to an unrelated interface
interface Fish {
  swim(): string;
}
interface Bird {
  fly(): string;
}
class Duck {
  swim() {
    return "s";
  }
  fly() {
    return "f";
  }
}
const isBird = (x: object): x is Bird => "fly" in x;
const fs: Fish[] = [new Duck(), { swim: () => "t" }];
for (const f of fs) if (isBird(f)) console.log(f.fly(), f.swim());
console.log(
  fs.filter(isBird).length,
  (fs as object[]).filter(isBird).map((b) => b.fly()),
  fs.find((f): f is Duck => f instanceof Duck)?.fly(),
);
function assertBird(x: unknown): asserts x is Bird {
  if (!x) throw 1;
}
const d: unknown = new Duck();
assertBird(d);
console.log(d.fly());

// case: a predicate narrows the elements
interface Base {
  kind: string;
}
interface Sub extends Base {
  kind: "s";
  v: number;
}
const xs: Base[] = [{ kind: "s", v: 1 } as Sub, { kind: "t" }];
const subs = xs.filter((x): x is Sub => x.kind === "s");
console.log(
  subs.map((s) => s.v + 1),
  xs.find((x): x is Sub => "v" in x)?.v,
);
if (xs.slice(0, 1).every((x): x is Sub => x.kind === "s")) console.log("all");

// case: a typed emitter passes a wider payload
type Ev = { move: { x: number; y: number }; quit: { code: number; why?: string } };
class Em<E> {
  private h: { [K in keyof E]?: ((e: E[K]) => void)[] } = {};
  on<K extends keyof E>(k: K, f: (e: E[K]) => void) {
    (this.h[k] ??= []).push(f);
  }
  emit<K extends keyof E>(k: K, e: E[K]) {
    this.h[k]?.forEach((f) => f(e));
  }
}
const em = new Em<Ev>();
em.on("move", (e: { x: number }) => console.log(e.x));
em.on("quit", ({ code, why = "?" }) => console.log(code, why));
const big = { x: 1, y: 2, z: 3 };
em.emit("move", big);
em.emit("quit", { code: 1 });

// case: overloads and variadic tuples hide the shapes
function pipe<A, B, C>(a: A, f: (a: A) => B, g: (b: B) => C): C;
function pipe<A, B>(a: A, f: (a: A) => B): B;
function pipe(a: unknown, ...fs: ((x: unknown) => unknown)[]) {
  return fs.reduce((v, f) => f(v), a);
}
console.log(
  pipe(
    { a: 1, z: 2 },
    (o: { a: number }) => ({ b: o.a, c: 2 }),
    (o: { b: number }) => o.b,
  ),
);
function zip<T extends unknown[][]>(...ls: T) {
  return ls[0].map((_, i) => ls.map((l) => l[i])) as { [K in keyof T]: T[K][number] }[];
}
for (const [n, o] of zip([1, 2], [{ s: "a" }, { s: "b" }])) console.log(n + 1, o.s);

// case: a generic deep clone and patch
type DP<T> = { [K in keyof T]?: T[K] extends object ? DP<T[K]> : T[K] };
function clone<T>(v: T): T {
  if (Array.isArray(v)) return v.map(clone) as T;
  if (v && typeof v === "object") {
    const r: Record<string, unknown> = {};
    for (const [k, x] of Object.entries(v)) r[k] = clone(x);
    return r as T;
  }
  return v;
}
function patch<T extends object>(t: T, p: DP<T>): T {
  const r = clone(t);
  for (const k in p) {
    const v = p[k];
    r[k] = (typeof v === "object" ? patch(r[k] as object, v as object) : v) as T[typeof k];
  }
  return r;
}
interface Cfg {
  net: { port: number; tls: boolean };
  list: { id: number }[];
}
const c: Cfg = { net: { port: 1, tls: false }, list: [{ id: 1 }] };
const d = patch(c, { net: { port: 2 } });
d.list[0].id++;
console.log(d.net.port + 1, d.list, c, structuredClone(c).net.tls);

// case: a generic copy through JSON
function copy<T>(v: T): T {
  return JSON.parse(JSON.stringify(v));
}
interface S {
  grid: number[][];
  who: { n: string } | null;
  t: [number, { q: boolean }];
}
const s: S = { grid: [[1]], who: { n: "a" }, t: [1, { q: true }] };
const hist: S[] = [s, copy(s)];
hist[1].grid[0][0]++;
console.log(hist.map((h) => h.grid[0][0] + h.who!.n + h.t[1].q));

// case: getters and optional methods meet an interface
interface Shape {
  readonly area: number;
  name: string;
  scale?(k: number): Shape;
}
class Sq implements Shape {
  name = "sq";
  constructor(private s: number) {}
  get area() {
    return this.s ** 2;
  }
  scale(k: number) {
    return new Sq(this.s * k);
  }
}
const ss: Shape[] = [
  new Sq(2),
  { area: 1, name: "u" },
  {
    get area() {
      return 7;
    },
    name: "g",
    scale() {
      return this;
    },
  },
];
console.log(
  ss.map((s) => s.scale?.(2).area ?? s.area),
  ss.map(({ name, ...r }) => Object.keys(r)),
);

// case: a guard on this
abstract class R<T> {
  isOk(): this is Ok<T> {
    return this instanceof Ok;
  }
}
class Ok<T> extends R<T> {
  constructor(public v: T) {
    super();
  }
}
class Er<T> extends R<T> {
  e = "e";
}
const rs: R<{ n: number }>[] = [new Ok({ n: 1, m: 2 }), new Er()];
for (const r of rs) console.log(r.isOk() ? r.v.n : (r as Er<never>).e);

// case: one comparator serves several shapes
interface N {
  n: number;
}
const cmp = (a: N, b: N) => a.n - b.n;
class P {
  constructor(
    public n: number,
    public s = "",
  ) {}
}
class Heap<T> {
  a: T[] = [];
  constructor(private c: (x: T, y: T) => number) {}
  add(x: T) {
    this.a.push(x);
    this.a.sort(this.c);
    return this;
  }
}
console.log(
  new Heap<P>(cmp).add(new P(2)).add(new P(1)).a,
  [
    { n: 2, t: 1 },
    { n: 1, t: 2 },
  ].sort(cmp),
  new Heap<{ n: number; z: 1 }>(cmp).add({ n: 1, z: 1 }).add({ n: 0, z: 1 }).a,
);

// case: conditional results and stores by a generic key
function wrap<T>(v: T): T extends string ? { s: string } : { n: T } {
  return (typeof v === "string" ? { s: v } : { n: v }) as T extends string ? { s: string } : { n: T };
}
console.log(wrap("a").s.length, wrap(1).n + 1);
function get<T, K extends keyof T>(o: T, k: K) {
  return o[k];
}
function set<T, K extends keyof T>(o: T, k: K, v: T[K]) {
  o[k] = v;
}
const o = { n: 1, p: { x: 1 } };
set(o, "n", 1.5);
const wide = { x: 2, y: 3 };
set(o, "p", wide);
console.log(get(o, "p").x, o.n * 2, o);

// case: Object.assign fills an instance, also from JSON
class U {
  name = "";
  age = 0;
  addr = { city: "" };
  constructor(init: Partial<U>) {
    Object.assign(this, init);
  }
}
const full = { city: "c", zip: 1 };
console.log(
  new U({ age: 1.5, addr: full }).addr.city,
  new U({ name: "n" }),
  Object.assign(new U({}), JSON.parse('{"addr":{"city":"j"},"age":2.5}')).addr.city,
);

// case: entries and values keep their objects
const scores = { a: { v: 1, w: 1 }, b: { v: 2 } };
for (const [k, s] of Object.entries(scores)) console.log(k, s.v);
const byV = (s: { v: number }) => s.v;
console.log(
  Object.values(scores).map(byV),
  (Object.keys(scores) as (keyof typeof scores)[]).map((k) => byV(scores[k])),
);
const back = Object.fromEntries(Object.entries(scores));
console.log(byV(back.a), new Map(Object.entries(scores)).get("b")!.v);

// case: defaults inside patterns
function f({ a = 1, b = { c: 2 } } = {}, [x, y] = [0, { z: 1 }] as [number, { z: number }]) {
  return a + b.c + x + y.z;
}
const bb = { c: 5, d: 1 };
console.log(f(), f({ b: bb }), f({ a: 2.5 }, [1, { z: 2 }]));

// case: thrown and settled objects
try {
  throw { code: 1, inner: { m: "x" } };
} catch (e) {
  const err = e as { inner: { m: string } };
  console.log(err.inner.m);
}
Promise.reject({ s: 1 }).catch((e: { s: number }) => console.log(e.s + 1));
const r = await Promise.allSettled([Promise.resolve({ v: 1, w: 2 })]);
for (const x of r)
  if (x.status === "fulfilled") {
    const y: { v: number } = x.value;
    console.log(y.v);
  }

// case: objects pass through iterators in both directions
function it(): Iterator<{ a: number }> {
  let i = 0;
  const v = { a: 1, b: 2 };
  return { next: () => (i++ < 1 ? { value: v, done: false } : { value: undefined, done: true }) };
}
const iter = { [Symbol.iterator]: it };
for (const x of iter) console.log(x.a);
const n = it().next();
if (!n.done) console.log(n.value.a);
function* g(): Generator<number, { r: number }, { s: number }> {
  const got = yield 1;
  return { r: got.s };
}
const gg = g();
gg.next();
const sent = { s: 4, t: 1 };
const end = gg.next(sent);
if (end.done) console.log(end.value.r);

// case: objects pass through collections
const meta = new WeakMap<object, { hits: number }>();
const k = {};
const rich = { hits: 1, more: 2 };
meta.set(k, rich);
meta.get(k)!.hits++;
console.log(rich);
const flat = [[{ a: 1 }], [{ a: 2, b: 1 }]].flat();
const all: { a: number }[] = flat.concat([{ a: 3 }], { a: 4 });
console.log(
  all.map((x) => x.a),
  Array.from(new Set(all), (x) => x.a),
  all.flatMap((x) => (x.a > 2 ? [{ a: x.a, z: 0 }] : x)).map((x) => x.a),
);
