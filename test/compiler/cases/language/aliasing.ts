// case: a write through a narrower type shows in the original
const full = { a: 1, b: 2 };
const part: { a: number } = full;
part.a = 5;
console.log(full, part === full);

// case: an instance and a literal share an interface
interface N {
  n: number;
}
class C {
  n = 1;
  extra = true;
}
const c = new C();
const l = { n: 2 };
for (const x of [c, l] as N[]) x.n *= 10;
console.log(c, l);

// case: a number array read as a union array
const xs = [1, 2];
const wide: readonly (number | string)[] = xs;
xs.push(3);
console.log(wide, wide === xs);

// case: a number array written through a union array
const xs = [1, 2];
const wide: (number | string)[] = xs;
wide.push(4);
wide[0] = 0.5;
console.log(xs, xs[0] + xs[2]);

// case: a string pushed through a wider alias
const xs = [1];
const wide: (number | string)[] = xs;
wide.push("s");
console.log(xs, xs.length);

// case: an array changed through unknown elements
function clear(xs: unknown[]) {
  xs.reverse();
  xs.length = 1;
}
const a = [1, 2],
  b = ["x", "y"],
  c = [true, false];
[a, b, c].forEach(clear);
console.log(a, b, c);

// case: an array of a subclass as an array of its base
class A {
  n = 1;
}
class B extends A {
  m = 2;
}
const bs = [new B()];
const as: A[] = bs;
as.push(new B());
as[0].n = 7;
console.log(bs);

// case: a field widened to a union
const o = { v: 1 };
const w: { v: number | string } = o;
w.v = 2.5;
console.log(o.v * 2);
o.v++;
console.log(w.v);

// case: a required field seen as optional
const o = { v: 1 };
const w: { v?: number; other?: string } = o;
w.v = 3;
console.log(o, w.other);
w.other = "added";
console.log(o);

// case: an object seen as a record
const o = { a: 1, b: 2 };
const r: Record<string, number> = o;
r.a = 5;
r["c"] = 6;
console.log(o.a, o);
o.b = 7;
console.log(r.b);

// case: a tuple seen as an array
const t: [number, number] = [2, 1];
const xs: number[] = t;
xs.sort();
console.log(t[0], t[1]);
t[0] = 9;
console.log(xs);

// case: a nested object widened at depth
const o = { inner: { a: 1, b: 2 } };
const w: { inner: { a: number } } = o;
w.inner.a = 3;
console.log(o, w.inner === o.inner);

// case: a map seen as readonly with wider values
const m = new Map([["a", { x: 1, y: 2 }]]);
const r: ReadonlyMap<string, { x: number } | null> = m;
m.set("b", { x: 3, y: 4 });
console.log(r.get("b")?.x, r.size);

// case: identity survives unknown
const o = { n: 1 };
const u: unknown = o;
(u as { n: number }).n++;
console.log(o, u === o);

// case: identity as a key through different types
const o = { a: 1, b: 2 };
const seen = new Set<object>([o]);
const a: { a: number } = o;
const b: { b: number } = o;
console.log(seen.has(a), seen.has(b), seen.has({ ...o }));

// case: a function keeps its identity at another type
const f = (n: number) => n;
const g: (n: number, s: string) => unknown = f;
const h: (n: number) => void = f;
console.log(g === f, h === f, new Set<unknown>([f, g, h]).size);

// case: a listener with fewer parameters can be removed
const ls: ((n: number, s: string) => void)[] = [];
function hi() {
  console.log("hi");
}
ls.push(hi);
console.log(ls.indexOf(hi), ls.includes(hi));
ls[0](1, "");

// case: an accessor satisfies a plain property
class T {
  c = 0;
  get f() {
    return this.c * 2;
  }
  set f(v: number) {
    this.c = v / 2;
  }
}
function bump(o: { f: number }) {
  o.f += 4;
  return o.f;
}
const t = new T();
console.log(bump(t), t.c, bump({ f: 1 }));

// case: a method and a function field satisfy one interface
interface R {
  run(n: number): number;
}
class A {
  run(n: number) {
    return n + 1;
  }
}
class B {
  run = (n: number) => n * 2;
}
console.log(([new A(), new B(), { run: () => 0 }] as R[]).map((r) => r.run(5)));

// case: a literal stands in for a class
class P {
  constructor(public x: number) {}
  twice() {
    return this.x * 2;
  }
}
const ps: P[] = [new P(1), { x: 2, twice: () => -1 }];
console.log(ps.map((p) => [p.twice(), p instanceof P]));

// case: one class stands in for an unrelated one
class A {
  n = 1;
  who() {
    return "A";
  }
}
class B {
  n = 2;
  who() {
    return "B";
  }
}
const a: A = new B();
console.log(a.who(), a instanceof A, a);

// case: strings and arrays satisfy a length
const len = (x: { length: number }) => x.length;
console.log(len("abc"), len([1]), len({ length: 7 }), len(new Uint8Array(2)));

// case: collections satisfy an interface of their methods
interface Has {
  has(k: string): boolean;
  readonly size: number;
}
const f = (h: Has) => [h.has("a"), h.size];
console.log(f(new Set(["a"])), f(new Map([["b", 1]])), f({ has: () => true, size: 0 }));

// case: an error satisfies an interface
const f = (e: { message: string }) => e.message;
console.log(f(new RangeError("r")), f({ message: "m" }));

// case: a filled array shares one object
const rows = new Array<number[]>(2).fill([]);
rows[0].push(1);
console.log(rows);

// case: a spread is shallow
const a = { n: 1, xs: [1] };
const b = { ...a };
b.n++;
b.xs.push(2);
console.log(a, b);

// case: recursive types of the same shape
interface A {
  v: number;
  next: A | null;
}
interface B {
  v: number | string;
  next?: B | null;
}
const a: A = { v: 1, next: { v: 2, next: null } };
const b: B = a;
b.next!.v = 5;
console.log(a, b.next?.next);

// case: an intersection made by Object.assign is the same object
const o = { a: 1 };
const both = Object.assign(o, { b: "x" });
both.a++;
console.log(o, both.b, both === o);

// case: a generic write reaches a number field
function put<T>(box: { v: T }, v: T) {
  box.v = v;
}
const n = { v: 1 },
  s = { v: "a" };
put(n, 0.5);
put(s, "b");
console.log(n.v + 1, s.v + 1);

// case: a void callback still returns its value
const f: () => void = () => 42;
console.log(f());

// case: a promise of a wider shape
const o = { a: 1, b: 2 };
const p: Promise<{ a: number }> = Promise.resolve(o);
p.then((x) => {
  x.a = 3;
  console.log(o);
});

// case: iterables of every kind through one parameter
function* g() {
  yield "g";
}
const f = (xs: Iterable<string>) => [...xs].join();
console.log(f("ab"), f(["c"]), f(new Set("dd")), f(g()), f(new Map([["k", 1]]).keys()));

// case: an array-like parameter
function sum(xs: ArrayLike<number>) {
  let s = 0;
  for (let i = 0; i < xs.length; i++) s += xs[i];
  return s;
}
console.log(sum([1, 2]), sum(new Float32Array([0.5])), sum({ length: 1, 0: 9 }));
