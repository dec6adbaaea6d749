// case: a missing element is returned from a number function
const top = (xs: number[]): number => xs[xs.length - 1];
console.log(top([]), top([1]), [top([])], top([]) === undefined);

// case: a missing element is pushed and printed
const xs = [1];
const out: number[] = [];
out.push(xs[3]);
out[1] = xs.pop()!;
out[2] = xs.pop()!;
console.log(out, out.join("|"), JSON.stringify(out));

// case: a missing element is stored in a number field
class P {
  constructor(
    public x: number,
    public y: number,
  ) {}
}
const ns = "1".split(",").map(Number);
const p = new P(ns[0], ns[1]);
console.log(p, p.x + p.y, { y: ns[1] });

// case: a missing element is swapped in
const h = [5];
[h[0], h[1]] = [h[1], h[0]];
console.log(h);

// case: a missing element reaches a default parameter
const f = (n = 7, s = "d") => n + s;
const ns: number[] = [],
  ss: string[] = [];
console.log(f(ns[0], ss[0]));

// case: a missing element in Math and bit operations
const xs = [1];
console.log(Math.max(xs[1], 0), xs[1] | 0, -xs[1], xs[1] * 0, isNaN(xs[1]), Number.isNaN(xs[1]), typeof xs[1], !xs[1]);

// case: a missing element as a key
const xs: string[] = [];
const m = new Map<string, number>([[xs[0], 1]]);
const r: Record<string, number> = { [xs[0]]: 1 };
const ns: number[] = [];
console.log(m, r, new Set([ns[0], NaN]));

// case: a missing element in a switch
const xs: number[] = [];
const ss: string[] = [];
switch (xs[0]) {
  case 0:
    console.log("zero");
    break;
  case undefined:
    console.log("none");
}
switch (ss[0]) {
  case "undefined":
    break;
  default:
    console.log("default");
}

// case: holes are skipped by callbacks but not by loops
const xs = new Array<number>(3);
xs[1] = 5;
xs.forEach((x) => console.log("each", x));
for (const x of xs) console.log("of", x);
console.log(
  xs.map((x) => x * 2),
  [...xs],
  xs.reduce((a, b) => a + b),
);

// case: holes of a boolean array
const seen = new Array<boolean>(3);
seen[0] = true;
seen[2] = !seen[2];
console.log(seen, seen[1] === false, seen[1] == false, seen[1] || "unset");

// case: a negative index is a property
const xs = [1, 2];
xs[-1] = 9;
console.log(xs[-1], xs.length, xs);

// case: a typed array ignores writes past its end
const t = new Int32Array(1);
t[1] = 5;
t[-1]++;
const v = t[1];
console.log(t, v, v + 1, v ?? "none");

// case: a missing entry through a callback's result
const ages: Record<string, number> = { a: 1 };
console.log(
  ["a", "z"].map((k) => ages[k]),
  ["z"].map((k) => [k, ages[k]] as const),
  ["z"].map((k) => ({ age: ages[k] })),
);

// case: a missing value is yielded and awaited
const xs: number[] = [];
function* g() {
  yield xs[0];
}
async function f() {
  return xs[0];
}
console.log([...g()]);
f().then((v) => console.log(v));

// case: an unmatched group is undefined
const [, a, b] = /(a)|(b)/.exec("b")!;
console.log(
  a,
  b,
  `${a}`,
  a?.length,
  "b".replace(/(a)|(b)/, (_, x: string, y: string) => `${x}${y}`),
);

// case: a definite field is read before it is set
class A {
  n!: number;
  on!: boolean;
  init() {
    this.n = 1;
  }
}
const a = new A();
console.log(a.n, a.on, a.n + 1, a);
a.init();
console.log(a.n);

// case: a variable is read by a closure before it is set
let n: number, s: string;
const show = () => console.log(n, s, n === undefined);
show();
n = 1;
s = "s";
show();

// case: a static without a value
class A {
  static n: number;
  static next() {
    return (A.n = (A.n || 0) + 1);
  }
}
console.log(A.n, A.next());

// case: an asserted object lacks a number
interface P {
  x: number;
  y: number;
}
const p = { x: 1 } as P;
console.log(p.y, p.x + p.y, p.y ?? 0, p);

// case: a finished generator's value
function* g(): Generator<number, number> {
  yield 1;
  return 2;
}
const it = g();
console.log(it.next().value, it.next().value, it.next().value);

// case: an array grown by its length
const xs = [1];
xs.length = 3;
console.log(xs, xs[2], xs.pop(), xs.indexOf(undefined!), xs.includes(undefined!));

// case: a deleted element
const xs = [1, 2, 3];
delete xs[1];
console.log(xs, xs[1], 1 in xs, Object.keys(xs));

// case: an element cleared with an assertion
class Q<T> {
  items: T[] = [];
  take() {
    const v = this.items[0];
    this.items[0] = undefined as unknown as T;
    return v;
  }
}
const q = new Q<number>();
q.items.push(1);
console.log(q.take(), q.take(), q.items);

// case: a fixed table read with a foreign key
const t = { a: 1, b: 2 };
const get = (k: string) => t[k as keyof typeof t];
console.log(get("a"), get("z"), get("z") ?? 0, get("z") + 1);

// case: a tuple asserted from a short array
const [h, m, s = 0] = "12".split(":").map(Number) as [number, number, number?];
const t = "a".split("=") as [string, string];
console.log(h, m, s, t[1], t.length);

// case: a required parameter left out through a spread
function f(a: number, b: number) {
  return [a, b];
}
console.log(f(...([1] as unknown as [number, number])));

// case: an enum read with a foreign name
enum E {
  A,
}
const get = (k: string): E => E[k as keyof typeof E];
console.log(get("A"), get("B"), get("B") === undefined);

// case: a missing string is concatenated and compared
const w = "ab".split("");
let s = "";
for (let i = 0; i <= w.length; i++) s += w[i];
console.log(s, w[2] < "a", w[2] >= "a", w[2] + w[3], "ab"[5] + 1);

// case: parsed JSON lacks a number
const ps = JSON.parse('[{}, {"n":2}]') as { n: number }[];
console.log(
  ps.map((p) => p.n),
  ps.map((p) => p.n + 1),
  ps.map((p) => p.n ?? "none"),
);
