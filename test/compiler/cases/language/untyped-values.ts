// case: a replacer returns a number
console.log(
  "a1b2".replace(/\d/g, (d, at) => at),
  "x".replace(/(x)/, (_, c) => c.charCodeAt(0)),
);

// case: an untyped array holds tuples and objects
const q = new Array();
q.push([1, "a"], { n: 2 });
const [n, s] = q.shift();
const { n: m } = q[0];
q[0].n++;
q[0].extra = true;
console.log(n + m, s, q);

// case: untyped elements are sorted, spread and joined
const xs = Array(3)
  .fill(0)
  .map((_, i) => 10 - i * 4);
const ys = new Array(2).fill("7");
console.log(
  xs.sort((a, b) => a - b),
  Math.max(...ys),
  ys.join("") + 1,
  ys[0] * 2,
  ys[0] + 2,
  ys[0]++,
  ys,
);

// case: an untyped value is called and constructed
class P {
  constructor(public n: number) {}
}
const m = new Map();
m.set("f", (a: number, b = 2) => a * b).set("c", P);
console.log(m.get("f")(4), new (m.get("c"))(3), m.get("c").name);

// case: an untyped instance's methods and accessors are used
class C {
  #n = 1;
  get n() {
    return this.#n;
  }
  set n(v) {
    this.#n = v * 2;
  }
  add(a: number, ...more: number[]) {
    return this.#n + a + more.length;
  }
}
const c = new Array(1).fill(new C())[0];
c.n = 2;
c.n++;
console.log(c.n, c.add(1, 2, 3), c instanceof C, "add" in c);

// case: an untyped collection's methods are used
const all = new Array();
all.push(new Map([[1, 2]]), new Set([3]), new Date(0), /a/g, Promise.resolve(4), new Uint8Array(2));
const [m, s, d, r, p, t] = all;
t[0] = 257;
console.log(m.get(1), [...m.keys()], s.has(3), s.size, d.getTime(), r.test("a"), r.lastIndex, t.length, t[0]);
p.then((n: number) => console.log(n));

// case: an untyped value in every statement
const d = JSON.parse('{"k":"b","n":2,"o":{"x":1},"l":[[1,2]]}');
switch (d.k) {
  case "b":
    console.log("b");
}
for (let i = 0; i < d.n; i++) console.log(i);
for (const k in d.o) console.log(k);
for (const [a, b] of d.l) console.log(a + b);
delete d.o.x;
d.n **= 2;
d.k += d.n;
d.z ??= [];
console.log({ ...d }, typeof d.n, -d.n, ~d.n);

// case: untyped values of Object.entries on an interface
interface S {
  a: number;
  b: string;
}
const s: S = { a: 1, b: "xy" };
for (const [k, v] of Object.entries(s)) console.log(k, v.toString().length, v + 1, v.length);

// case: an untyped value reaches a typed parameter and field
interface P {
  x: number;
  tags: string[];
}
function f(p: P, n: number) {
  p.tags.push("t");
  return p.x + n;
}
const d = JSON.parse('{"p":{"x":1,"tags":[]},"n":2}');
class H {
  p: P = d.p;
}
console.log(f(d.p, d.n), new H().p === d.p, d);

// case: an object without a prototype is filled with anything
const o = Object.create(null);
o.list = [1];
o.list.push(2);
o[3] = "x";
o.f = (n: number) => n + o.list.length;
console.log(o.f(1), Object.keys(o), o.list);

// case: a replacer's group is a key and an index
const r: Record<string, number> = { a: 1 };
const xs = ["zero", "one"];
console.log("{a} {1}".replace(/\{(\w)\}/g, (_, k) => String(r[k] ?? xs[k])));

// case: the result of an iterator and a reduce without a type
const first = new Map([["k", 1]]).keys().next().value;
const total = JSON.parse("[1,2]").reduce((a: number, b: number) => a + b);
function* g(): Generator<number> {
  const got = yield 1;
  yield got + 1;
}
const it = g();
it.next();
console.log(first, total.toFixed(1), it.next(4));

// case: a replacer's groups are used as strings and numbers
console.log(
  "3x4 10x2".replace(
    /(\d+)x(\d+)/g,
    (_, a, b) =>
      `${a * b} ${a + b} ${a - b} ${a < b} ${a.padStart(b, "0")} ${"abcdef".slice(b)} ${Math.max(a, b)} ${"-".repeat(b)}`,
  ),
);
