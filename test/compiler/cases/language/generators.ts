// case: yield as an operand keeps earlier operands
function* g(): Generator<string, number, number> {
  let n = 1;
  return n + (yield "a") * (n = 10) + (yield "b") + n;
}
const it = g();
console.log(it.next(), it.next(2), it.next(3), it.next(4));

// case: yield in arguments, arrays, objects and templates
function* g(): Generator<number, void, string> {
  console.log(yield 1, [yield 2, ...(yield 3)], { [yield 4]: yield 5 }, `${yield 6}!`);
}
const it = g();
let r = it.next();
while (!r.done) r = it.next("v" + r.value);

// case: yield in conditions and short circuits
function* g(): Generator<string, void, number> {
  if ((yield "a") && (yield "b")) console.log("both");
  console.log((yield "c") ? yield "d" : yield "e", (yield "f") || (yield "g"));
}
for (const n of [0, 1]) {
  const it = g();
  for (let r = it.next(); !r.done; r = it.next(n)) console.log(r.value);
}

// case: yield in all three parts of a for
function* g(): Generator<string, void, number> {
  for (let i = yield "init"; i < (yield "test"); i += yield "step") console.log("body", i);
}
const it = g();
it.next();
for (const n of [0, 5, 3, 5, 3, 5]) console.log(it.next(n));

// case: yield in a switch and its labels
function* g(): Generator<string, void, number> {
  switch (yield "on") {
    case yield "first":
      yield "one";
    case 2:
      yield "two";
      break;
    default:
      yield "other";
  }
}
for (const ns of [
  [1, 1],
  [2, 0],
  [3, 0],
]) {
  const it = g();
  const out = [];
  for (let r = it.next(); !r.done; r = it.next(ns.shift() ?? 0)) out.push(r.value);
  console.log(out);
}

// case: yield in a compound assignment
const o = { n: 1 };
function* g(): Generator<void, void, number> {
  o.n += yield;
}
const it = g();
it.next();
o.n = 100;
it.next(5);
console.log(o);

// case: yield in a destructuring default
function* g(o: { a?: number; b?: number }): Generator<string, number, number> {
  const { a = yield "a", b = yield "b" } = o;
  return a + b;
}
const it = g({ a: 1 });
console.log(it.next(), it.next(5));

// case: a yield of a yield
function* g(): Generator<number, number, number> {
  return yield yield 1;
}
const it = g();
console.log(it.next(), it.next(2), it.next(3));

// case: leaving a loop closes the generator
function* g(n: string) {
  try {
    yield 1;
    yield 2;
  } finally {
    console.log("close", n);
  }
}
for (const _ of g("break")) break;
(() => {
  for (const _ of g("return")) return;
})();
try {
  for (const _ of g("throw")) throw new Error();
} catch {}
out: for (const _ of g("outer")) for (const _ of g("inner")) continue out;

// case: a hand-written iterator is closed only when left early
const it = (): Iterable<number> => ({
  [Symbol.iterator]() {
    let i = 0;
    return {
      next: () => ({ value: i, done: i++ >= 2 }),
      return() {
        console.log("closed");
        return { value: undefined, done: true as const };
      },
    };
  },
});
for (const n of it()) console.log(n);
for (const n of it()) break;
const [a] = it();
console.log(a);

// case: a class that is its own iterator
class Down implements IterableIterator<number> {
  constructor(private n: number) {}
  next(): IteratorResult<number> {
    return this.n ? { done: false, value: this.n-- } : { done: true, value: undefined };
  }
  [Symbol.iterator]() {
    return this;
  }
}
const d = new Down(4);
const [first] = d;
console.log(first, Math.max(...d), [...d]);

// case: an array's iterator is resumed after break
const it = [1, 2, 3, 4][Symbol.iterator]();
for (const n of it) if (n === 2) break;
console.log(it.next(), [...it]);

// case: closures made between yields
function* g() {
  for (let i = 0; i < 3; i++) {
    let own = i;
    yield () => i + own;
    own *= 10;
  }
}
console.log([...g()].map((f) => f()));

// case: labels and finally around yields
function* g() {
  a: for (const x of [1, 2, 3]) {
    for (const k in { p: 0, q: 0 }) {
      try {
        if (x === 1) continue a;
        if (x === 3) break a;
        yield k;
      } finally {
        yield `f${x}`;
      }
    }
  }
}
console.log([...g()]);

// case: a pending return waits through finally
function* g() {
  try {
    try {
      return "r";
    } finally {
      yield 1;
    }
  } finally {
    yield 2;
  }
}
const it = g();
console.log(it.next(), it.next(), it.next(), it.next());

// case: yield inside catch keeps the error
function* g() {
  for (const m of ["a", "b"])
    try {
      throw new Error(m);
    } catch (e) {
      yield 0;
      yield (e as Error).message;
    }
}
console.log([...g()]);

// case: a return in finally cancels a close
function* g(): Generator<number, string> {
  try {
    yield 1;
  } finally {
    return "mine";
  }
}
const it = g();
it.next();
console.log(it.return("yours"));

// case: two runs keep separate state
function* fib() {
  let [a, b] = [0, 1];
  while (true) {
    yield a;
    [a, b] = [b, a + b];
  }
}
const x = fib(),
  y = fib();
for (let i = 0; i < 80; i++) x.next();
console.log(x.next().value, y.next().value);

// case: a lazy pipeline
function* map<T, U>(xs: Iterable<T>, f: (x: T) => U) {
  for (const x of xs) yield f(x);
}
function* take<T>(xs: Iterable<T>, n: number) {
  for (const x of xs) {
    yield x;
    if (--n === 0) return;
  }
}
function* nat() {
  for (let i = 0; ; i++) {
    console.log("pull", i);
    yield i;
  }
}
console.log([
  ...take(
    map(nat(), (n) => `#${n}`),
    2,
  ),
]);

// case: a generator method calls super
class A {
  *items() {
    yield 1;
  }
}
class B extends A {
  override *items() {
    yield* super.items();
    yield 2;
  }
  static *all() {
    yield new B();
  }
}
for (const b of B.all()) console.log([...b.items()]);

// case: null, undefined and nothing are yielded
function* g() {
  yield null;
  yield;
  yield 0;
}
function* none() {}
console.log([...g()], [...none()], g().next());

// case: recursion through delegation
function* perms<T>(xs: T[]): Generator<T[]> {
  if (xs.length < 2) yield xs;
  else for (const [i, x] of xs.entries()) for (const p of perms(xs.toSpliced(i, 1))) yield [x, ...p];
}
console.log(Array.from(perms([1, 2, 3]), (p) => p.join("")));

// case: a generator expression with an inner function
const g = function* (n: number) {
  yield twice();
  n++;
  yield twice();
  function twice() {
    return n * 2;
  }
};
console.log([...g(1)]);

// case: one name in two blocks across yields
function* g() {
  {
    const v = 1;
    yield v;
  }
  {
    const v = "s";
    yield v;
    yield v;
  }
  for (let i = 0; i < 2; i++) {
    let u: number | undefined;
    yield u;
    u = 1;
  }
}
console.log([...g()]);

// case: a map changed while it is iterated
const m = new Map([
  [1, "a"],
  [2, "b"],
]);
for (const [k, v] of m) {
  console.log(k, v);
  if (k === 1) {
    m.delete(2);
    m.set(3, "c");
  }
}

// case: delegation gives the inner result
function* inner() {
  yield 1;
  return "done";
}
function* outer() {
  const r = yield* inner();
  yield r.length;
  yield* [7, 8];
  yield* "ab";
}
console.log([...outer()]);

// case: delegation passes on sent values, throws and returns
function* inner(): Generator<number, void, number> {
  try {
    console.log(yield 1);
    yield 2;
  } catch (e) {
    yield -1;
  } finally {
    console.log("inner end");
  }
}
function* outer() {
  try {
    yield* inner();
  } finally {
    console.log("outer end");
  }
}
const it = outer();
console.log(it.next(), it.next(9), it.throw(new Error()), it.return());

// case: defaults run at the call and the body at the first next
function* g(n = (console.log("default"), 1)) {
  console.log("body");
  yield n;
}
const it = g();
console.log("made");
it.next();

// case: the iterator of each built-in collection is asked for
const its = [
  [1][Symbol.iterator](),
  "a"[Symbol.iterator](),
  new Set([2])[Symbol.iterator](),
  new Map([[3, 4]])[Symbol.iterator](),
  new Uint8Array(1)[Symbol.iterator](),
  [5].values()[Symbol.iterator](),
];
console.log(its.map((it) => it.next()));

// case: a class hands out its collection's iterator
class Bag<T> implements Iterable<T> {
  private items = new Set<T>();
  add(x: T) {
    this.items.add(x);
    return this;
  }
  [Symbol.iterator](): Iterator<T> {
    return this.items[Symbol.iterator]();
  }
}
console.log([...new Bag<number>().add(1).add(2)]);

// case: iterators of any iterables are stepped together
function* zip<T>(...sources: Iterable<T>[]) {
  const its = sources.map((s) => s[Symbol.iterator]());
  try {
    while (true) {
      const rs = its.map((it) => it.next());
      if (rs.some((r) => r.done)) return;
      yield rs.map((r) => r.value as T);
    }
  } finally {
    for (const it of its) it.return?.();
  }
}
function* g() {
  try {
    yield "g";
    yield "h";
  } finally {
    console.log("closed");
  }
}
console.log([...zip<string>("a", ["b", "c"], g())]);

// case: throwing into a delegation to an array is a TypeError
function* g() {
  yield* [1, 2];
}
const it = g();
it.next();
try {
  it.throw(new Error("in"));
} catch (e) {
  console.log(String(e));
}

// case: an async iterator is stepped by hand
async function* g() {
  yield 1;
}
(async () => {
  const it = g()[Symbol.asyncIterator]();
  console.log(await it.next(), await it.next(), Symbol.asyncIterator in it);
})();
