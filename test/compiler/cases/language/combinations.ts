// case: a generator assigns its parameter inside a yield
function* g(a: number) {
  yield (a += 1);
  yield a--;
}
console.log([...g(1)]);

// case: a generator destructures into its parameter
function* g(a: number) {
  [a] = [a + 1];
  yield a;
}
console.log([...g(1)]);

// case: an async function assigns its parameter inside an expression
async function f(a: number) {
  console.log((a = a + 1));
  return await a;
}
f(1).then((n) => console.log(n));

// case: a default assigns an outer local
function outer() {
  let a = 1;
  function f(b: number = (a = 5)) {
    return b;
  }
  return f() + a;
}
console.log(outer());

// case: a default assigns a loop variable
for (let a of [1]) {
  const f = (b: number = a++) => b;
  console.log(f(), a);
}

// case: arithmetic on a branch that the checker thinks dead
function f(xs: number[], a: number) {
  return xs ? null : (a + 1) >> 0;
}
const u = 1 as unknown;
if (typeof u === "number") console.log(u & 16, f([], 1));

// case: a temporary of a destructuring assignment stays in its statement
let a = 1,
  u: number | null = null;
{
  [a, u] = [a + 1, a];
  {
    [u, a] = [a, a * 2];
  }
  [a, u] = [a + 3, u];
}
console.log(a, u);

// case: an index with a constant value keeps its effects
const t: [string, number] = ["a", 1];
const o = { k: 1 };
const key = (): "k" => (console.log("key"), "k");
console.log(t[(console.log("index"), 1)], o[key()], o[key()]++, key() in o);

// case: an unused inner function's closure assigns an outer variable
function outer(a: number) {
  function unused() {
    return [1].map(() => a++);
  }
  return a;
}
console.log(outer(1));

// case: an override of a generic method by a generator
abstract class A<T> {
  abstract items(): Iterable<T>;
  first() {
    for (const x of this.items()) return x;
  }
}
class G extends A<number> {
  *items() {
    yield 1;
  }
}
class L extends A<string> {
  items() {
    return ["a"];
  }
}
console.log(new G().first(), new L().first());

// case: a getter overridden by a field's interface
interface S {
  readonly size: number | string;
}
class A implements S {
  size = 1;
}
class B implements S {
  get size() {
    return "big";
  }
}
const xs: S[] = [new A(), new B(), new Set([1, 2]), { size: 0 }];
console.log(xs.map((x) => x.size));

// case: an interface asks a subclass for an inherited member
class Base {
  n = 1;
  hi() {
    return "hi";
  }
}
interface H {
  n: number | null;
  hi(loud: boolean): unknown;
  extra: string;
}
class Sub extends Base {
  extra = "e";
}
const h: H = new Sub();
h.n = 2;
console.log(h.hi(true), h);

// case: two interfaces give one method different types
interface A {
  f(n: number): number | string;
}
interface B {
  f(s: string): unknown;
}
class C implements A, B {
  f(v: number | string) {
    return v;
  }
}
const c = new C();
const a: A = c,
  b: B = c;
console.log(a.f(1), b.f("s"));

// case: a method's parameter is narrower than the interface's
interface H {
  on(e: { kind: string }): string;
}
class K implements H {
  on(e: { kind: string; key: number }) {
    return e.kind + e.key;
  }
}
const h: H = new K();
const e = { kind: "k", key: 1 };
console.log(h.on(e), h.on({ kind: "bare" }));

// case: a local class extends another and captures different variables
function f(a: number) {
  class P {
    get() {
      return a++;
    }
  }
  return (b: string) => {
    class Q extends P {
      override get() {
        return super.get() + b.length;
      }
    }
    return new Q();
  };
}
const q = f(1)("xx");
console.log(q.get(), q.get());

// case: a class declared in a loop
const made = [];
for (let i = 0; i < 2; i++) {
  class K {
    n = i;
    static id = i * 10;
  }
  made.push(K);
}
console.log(
  made.map((K) => new K().n + K.id),
  made[0] === made[1],
);

// case: a field's arrow uses a later field and a parameter property
class A {
  f = () => this.later + this.p;
  later = 1;
  constructor(private p: number) {}
}
console.log(new A(2).f());

// case: a closure over a constructor's parameter made before super
class A {
  constructor(public get: () => number) {}
}
class B extends A {
  own = 5;
  constructor(n: number) {
    super(() => n + this.own);
    n *= 2;
  }
}
console.log(new B(1).get());

// case: a hoisted function shadows a parameter and an import
function f(g: number) {
  {
    function g() {
      return "inner";
    }
    console.log(g());
  }
  return g;
}
console.log(f(1));

// case: an inner function passed before the variables it uses change
function f() {
  let n = 1;
  function get() {
    return n;
  }
  function set(v: number) {
    n = v;
  }
  const held = { get };
  set(2);
  return held.get() + get();
}
console.log(f());

// case: an inner generator and an inner async function write an outer local
function f() {
  let n = 0;
  function* g() {
    yield ++n;
  }
  async function h() {
    n += 10;
    await 0;
    n += 100;
  }
  [...g()];
  h().then(() => console.log(n));
  return n;
}
console.log(f());

// case: a default parameter calls an inner function that writes a local
function f() {
  let id = 0;
  function next() {
    return ++id;
  }
  function make(n = next()) {
    return n;
  }
  return [make(), make(9), make(), id];
}
console.log(f());

// case: a switch with closures in a generator's loop
function* g() {
  for (const k of [1, 2, 3]) {
    switch (k) {
      case 1: {
        let v = k;
        yield () => v++;
      }
      case 2:
        continue;
      default:
        yield () => -k;
    }
  }
}
console.log([...g()].map((f) => f() + f()));

// case: a getter with effects in an optional chain and a compound assignment
let n = 0;
const box = { v: 1 };
const o = {
  get box(): { v: number } | undefined {
    n++;
    return box;
  },
};
o.box!.v += o.box?.v ?? 0;
o.box!.v ||= 5;
console.log(n, box);

// case: a recursive structure through a generic alias and a class
type Lazy<T> = () => T;
class S<T> {
  constructor(
    public head: T,
    public tail: Lazy<S<T>>,
  ) {}
  take(n: number): T[] {
    return n ? [this.head, ...this.tail().take(n - 1)] : [];
  }
  zip<U>(o: S<U>): S<[T, U]> {
    return new S([this.head, o.head], () => this.tail().zip(o.tail()));
  }
}
const from = (n: number): S<number> => new S(n, () => from(n + 1));
console.log(
  from(0)
    .zip(from(5).zip(from(9)))
    .take(2),
);

// case: a function's result widens with each branch
function f(n: number) {
  if (n === 0) return { a: 1 };
  if (n === 1) return { a: "s", b: [1] };
  if (n === 2) return [n];
  return () => n;
}
console.log([0, 1, 2].map(f), typeof f(3));

// case: one empty array serves two element types
const NONE: readonly never[] = [];
const a: readonly number[] = NONE;
const b: readonly string[] = NONE;
console.log([...a, 1], [...b, "s"], a.concat(2), (a as unknown) === b);

// case: concat and splice keep mixed storage apart
const ns = [1, 2];
const mixed = (ns as (number | string)[]).concat("s");
const copy: (number | null)[] = ns.slice();
copy.fill(null, 1);
console.log(ns, mixed, copy);

// case: a var is shared by a function and its parameter
function f(a: number) {
  var a = a + 1;
  var b = 1;
  {
    var b = 2;
  }
  for (var k of [3]);
  return [a, b, k!];
}
console.log(f(1));

// case: a block's constant shadows one that an earlier closure uses
const v = "outer";
function f() {
  const get = () => v;
  {
    const v = "inner";
    return get() + v;
  }
}
console.log(f());

// case: an exported function is used as a value and compared across modules
import { f, held } from "./a.ts";
console.log(f === held, [f].includes(held));
// file: a.ts
export function f() {}
export const held = f;

// case: a method read twice is one function
class A {
  m() {
    return 1;
  }
  static s() {}
}
const a = new A(),
  b = new A();
console.log(a.m === b.m, A.s === A.s, Math.abs === Math.abs, a.m.bind(a) === a.m.bind(a));

// case: a sort's comparator and a map's callback see mutation
const xs = [1, 2, 3];
console.log(
  xs.map((x, i) => {
    xs[i + 1] = x * 10;
    return x;
  }),
  xs,
);

// case: an arrow is compared where it stands
type F = (n: number) => number;
const f: F = (n) => n;
console.log((((n: number) => n) as F) === f, (((n: number) => n) as F) == null, f !== (((n: number) => n) as F));

// case: a computed key with a constant value keeps its effects
const r: Record<string, number> = { a: 1 };
console.log({ ...r, [(console.log("key"), 1e-7)]: 2 }, { [(console.log("name"), "k")]: 1 });

// case: an unused inner generator assigns an outer variable
function outer(a: number) {
  function* unused() {
    yield (a += 1);
  }
  return a;
}
console.log(outer(1));

// case: an unused inner async function assigns an outer variable
function outer(a: number) {
  async function unused() {
    return (a = 2);
  }
  return a;
}
console.log(outer(1));

// case: a constructor returns another object
class One {
  static it?: One;
  n = 0;
  constructor() {
    if (One.it) return One.it;
    One.it = this;
  }
}
new One().n++;
console.log(new One().n);

// case: two arrows with bodies are compared
type F = (n: number) => number;
let k = 1;
console.log(
  (((n: number): number => {
    return n;
  }) as F) !==
    (((n: number): number => {
      return n + 1;
    }) as F),
  k,
);

// case: a lambda's temporaries beside those of its statement
const id = <T>(x: T) => x;
let u: number | null = id(2);
function f(xs: number[]) {
  const { y = [...xs, (id(0), 1)].map((n) => n).reduce((a, b) => a * (id(u) || b), (id(1), id(3))) }: { y?: number } =
    {};
  return y;
}
console.log(f([1]));

// case: a receiver is saved after its callback has taken a temporary
const id = <T>(x: T) => x;
const list = () => [1, 2];
console.log(
  list().reduce(
    (a, b) => {
      const v = id<number | null>(0) || b;
      return a * v;
    },
    (console.log("seed"), 3),
  ),
);

// case: arrows that capture nothing are compared with each other
type F = (n: number) => number;
function same(k: number) {
  return (((n: number): number => n) as F) === (((n: number): number => n + 1) as F) || k;
}
console.log(same(1));
