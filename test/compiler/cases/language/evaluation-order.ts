// case: a left operand is read before the right one assigns it
let x = 1;
console.log(x + (x = 5) + x, x * x++ - --x);

// case: a compound assignment reads its target before the call
let total = 1;
function bump() {
  total = 100;
  return 2;
}
total += bump();
console.log(total);

// case: a compound assignment evaluates its object and index once
const a = [1, 2, 3];
let i = 0;
const get = () => (console.log("get"), a);
get()[i++] += 10;
get()[i++] **= 3;
get()[i++] >>>= 1;
console.log(a, i);

// case: the target of an assignment is fixed before the value
let o = { n: 1 };
const first = o;
o.n = (o = { n: 2 }).n + 10;
console.log(first, o);

// case: a chained assignment relinks a list from the left
interface N {
  v: number;
  next?: N;
}
let tail: N = { v: 0 };
const head = tail;
tail = tail.next = { v: 1 };
tail.next = tail = { v: 2 };
console.log(JSON.stringify(head), tail);

// case: object literals evaluate in written order whatever the type says
const t = (n: number) => (console.log(n), n);
interface P {
  a: number;
  b: number;
  c: number;
}
const p: P = { c: t(1), a: t(2), b: t(3) };
console.log(p);

// case: a computed key runs before its value
const t = (s: string) => (console.log(s), s);
console.log({ [t("k1")]: t("v1"), [t("k2")]: t("v2") });

// case: the callee is read before the arguments
let f = (n: number) => "old" + n;
console.log(f(((f = (n) => "new" + n), 1)), f(2));

// case: a function in a field is read before the arguments
const o = { f: (n: number) => n + 1 };
function swap() {
  o.f = (n) => n * 100;
  return 2;
}
console.log(o.f(swap()), o.f(2));

// case: the receiver is read before the arguments
let xs = [1];
const old = xs;
xs.push((xs = [7, 8]).length);
console.log(old, xs);

// case: a spread copies before later elements run
const xs = [1, 2];
console.log([...xs, xs.pop(), ...xs, xs.push(9)]);

// case: an object spread copies before later values run
const o = { n: 1 };
console.log({ ...o, m: ++o.n }, o);

// case: a template converts each part before the next runs
const xs = [1];
console.log(`${xs}|${xs.push(2)}|${xs}`);

// case: addition converts an object after both operands ran
const xs = [1];
console.log(xs + String(xs.push(2)));

// case: ignored arguments still run
const none: (a: number, b: number) => string = () => "done";
let n = 0;
console.log(none(n++, n++), n);

// case: a skipped optional call does not run its arguments
let n = 0;
function go(o?: { f(x: number): number }) {
  return o?.f(++n);
}
console.log(go(), n, go({ f: (x) => x }), n);

// case: only the chosen branch of a conditional runs its assignments
function go(c: boolean) {
  let a = 0,
    b = 0;
  const r = a + (c ? ([a, b] = [1, 2])[1] : ([b, a] = [3, 4])[0]) + a;
  return [r, a, b];
}
console.log(go(true), go(false));

// case: switch labels run in order until one matches
const t = (n: number) => (console.log("label", n), n);
switch (t(2)) {
  case t(1):
    break;
  default:
    console.log("default");
  case t(2):
    console.log("two");
    break;
  case t(3):
}

// case: a switch keeps its value when a label changes the variable
let n: number = 1;
switch (n) {
  case (n = 5):
    console.log("five");
    break;
  case 1:
    console.log("one", n);
}

// case: comparisons run left to right
const t = (n: number) => (console.log(n), n);
console.log(t(1) > t(2), t(3) >= t(4), t(5) ** (t(0) ** t(6)));

// case: the key of in runs before the object
const r: Record<string, number> = { a: 1 };
console.log((console.log("key"), "a") in (console.log("object"), r));

// case: a return value is fixed before finally changes the variable
function f() {
  let n = 1;
  try {
    return n;
  } finally {
    n = 2;
    console.log(n);
  }
}
console.log(f());

// case: typeof and void run their operands
let n = 0;
const f = () => ++n;
console.log(typeof f(), void f(), typeof f() === "string", n);

// case: a comparison that types decide still runs its operands
let n = 0;
const f = (): number => ++n;
console.log(f() === null, f() === undefined, f() == null, Array.isArray(f()), n);

// case: an object condition still runs
let n = 0;
const f = () => ({ n: ++n });
if (f()) console.log(!f(), f() ? n : -1);

// case: getters run once each and in order
class A {
  get x() {
    console.log("x");
    return 1;
  }
  get y() {
    console.log("y");
    return 2;
  }
}
const a = new A();
const { y, x } = a;
console.log(a.x + a.y, x, y);
a.x;

// case: a loop condition with effects runs again after continue
const xs = [1, 2, 3, 4];
let a = 0,
  b = 0;
while (([a, b] = [xs.shift() ?? 0, a])[0] > 0) {
  if (a % 2) continue;
  console.log(a, b);
}
console.log(a, b);

// case: an index assignment fixes its index first
const a = [0, 0, 0];
let i = 0;
a[i] = i = 2;
a[i--] = i--;
console.log(a, i);

// case: a record entry is read before a recursive call fills it
const r: Record<string, number> = { n: 1 };
const f = () => (r.n = 50);
r.n += f();
r["n"] = r.n++ + r.n;
console.log(r);

// case: an exception stops the later operands and keeps the earlier
let n = 0;
const boom = (): number => {
  throw new Error("x");
};
try {
  n = [n++, boom(), n++].length;
} catch {
  console.log(n);
}

// case: a spread call reads its function first
let f = (...xs: number[]) => xs.join("+");
function args() {
  f = () => "late";
  return [1, 2];
}
console.log(f(0, ...args(), 3));

// case: arguments of new run before field initialisers
const t = (s: string) => (console.log(s), s);
class A {
  f = t("field");
  constructor(
    public a: string,
    public b = t("default"),
  ) {
    t("body");
  }
}
console.log(new A(t("argument")));
