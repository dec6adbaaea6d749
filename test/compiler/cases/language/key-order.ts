// case: each literal keeps its own order
interface P {
  x: number;
  y: number;
}
const ps: P[] = [
  { x: 1, y: 2 },
  { y: 3, x: 4 },
];
console.log(
  ps,
  ps.map((p) => Object.keys(p)),
  JSON.stringify(ps),
);

// case: integer keys come first and ascend
const r: Record<string, number> = { b: 1, 10: 2, a: 3, 2: 4 };
r["1"] = 5;
console.log(r, Object.values(r));

// case: keys that only look like integers
const r: Record<string, number> = {};
for (const k of ["z", "-1", "01", "1.5", "4294967295", "4294967294", "0", "1e3"]) r[k] = 1;
console.log(Object.keys(r));

// case: integer keys in a fixed shape
const o = { name: "n", 404: "missing", 200: "ok" };
console.log(o, o[404], Object.entries(o));

// case: a deleted key returns at the end
const r: Record<string, number> = { a: 1, b: 2, c: 3 };
delete r.a;
r.a = 4;
r.b = 5;
console.log(r);

// case: optional properties appear in the order of assignment
interface O {
  a?: number;
  b?: number;
  c: number;
}
const o: O = { c: 0 };
o.b = 1;
o.a = 2;
const p: O = { c: 0 };
p.a = 1;
p.b = 2;
console.log(o, p);

// case: a deleted optional property returns at the end
const o: { a?: number; b: number } = { a: 1, b: 2 };
delete o.a;
console.log(o, "a" in o);
o.a = 3;
console.log(o);

// case: an override after a spread keeps its place
const base = { a: 1, b: 2 };
console.log({ ...base, a: 9 }, { c: 0, ...base }, { ...{ b: 0 }, ...base });

// case: a spread follows the run-time order
interface P {
  x: number;
  y: number;
}
const move = (p: P): P => ({ ...p, x: p.x + 1 });
console.log(move({ x: 1, y: 2 }), move({ y: 1, x: 2 }));

// case: a spread copies hidden properties
const full = { a: 1, secret: "s" };
const narrow: { a: number } = full;
console.log({ ...narrow, b: 2 });

// case: a hidden property overrides an earlier one
const full = { a: 1, b: 99 };
const narrow: { a: number } = full;
const r = { b: 2, ...narrow };
console.log(r.b, r);

// case: a rest keeps hidden properties
const full = { z: 0, a: 1, b: 2 };
function f({ a, ...rest }: { a: number; b: number }) {
  return rest;
}
console.log(f(full));

// case: class fields follow declaration and inheritance
class A {
  z = 1;
  constructor(public y: number) {}
}
class B extends A {
  b: string;
  a = true;
  constructor(public p: number) {
    super(2);
    this.b = "b";
  }
}
console.log(Object.keys(new B(3)));

// case: a spread of an instance drops methods and private fields
class A {
  a = 1;
  #b = 2;
  private c = 3;
  get d() {
    return this.#b;
  }
  m() {}
}
console.log({ ...new A() });

// case: numeric keys become strings
const r: Record<number, string> = {};
r[3] = "c";
r[-1] = "m";
r[0.5] = "h";
r[-0] = "z";
r[1e21] = "big";
r[NaN] = "nan";
for (const k in r) console.log(typeof k, k, r[k]);

// case: for in skips a key deleted on the way
const r: Record<string, number> = { a: 1, b: 2, c: 3 };
for (const k in r) {
  console.log(k);
  delete r.b;
  r.d = 4;
}
console.log(r);

// case: for in over a fixed shape
const o = { b: 1, a: "x", c: true };
for (const k in o) console.log(k, o[k as keyof typeof o]);

// case: for in over an array gives strings
const xs = ["a", "b"];
for (const i in xs) console.log(i + 1, xs[i]);

// case: for in over an instance lists fields only
class A {
  a = 1;
  m() {}
  get g() {
    return 1;
  }
}
class B extends A {
  b = 2;
}
const a: A = new B();
for (const k in a) console.log(k);

// case: a record over a union keeps the literal's order
type C = "r" | "g" | "b";
const r: Record<C, number> = { b: 0, r: 0, g: 0 };
for (const c of ["g", "r", "g"] as C[]) r[c]++;
console.log(r);

// case: a record over a union filled in a loop
type C = "r" | "g" | "b";
const r = {} as Record<C, number>;
console.log(r);
for (const c of ["g", "b", "r"] as const) r[c] = c.charCodeAt(0);
console.log(r, r.g + 1);

// case: a record keyed by an enum
enum K {
  A,
  B,
  C,
}
const r: Record<K, string> = { [K.C]: "c", [K.A]: "a", [K.B]: "b" };
console.log(r, r[K.B]);

// case: an index signature beside named properties
interface Bag {
  size: number;
  [k: string]: number;
}
const b: Bag = { x: 1, size: 2 };
b.y = 3;
b["si" + "ze"]++;
console.log(b, b.size);

// case: a computed key replaces a named one in place
const f = (k: string) => ({ a: 1, b: 2, [k]: 3 });
console.log(f("a"), f("c"), f("0"));

// case: keys that need quotes
const o = { "a-b": 1, "": 2, "two words": 3, a_b: 4, $: 5, é: 6 };
o["a-b"]++;
console.log(o, o[""], o.a_b);

// case: delete gives true and tolerates absence
const r: { [k: string]: number } = { a: 1 };
console.log(delete r.a, delete r["nope"], r, r.a);

// case: a getter in a literal is an own key
let n = 0;
const o = {
  a: 1,
  get b() {
    return ++n;
  },
};
console.log(Object.keys(o), { ...o }, JSON.stringify(o), o);

// case: own keys named like members of Object
const r: Record<string, number> = {};
for (const w of ["toString", "constructor", "toString"]) r[w] = Object.hasOwn(r, w) ? r[w] + 1 : 1;
console.log(Object.entries(r));

// case: a spread of an array or a record into an object
const r: Record<string, number> = { k: 1 };
console.log({ ...["a", "b"] }, { first: 0, ...r, last: 2 });

// case: conditional spreads
const f = (a: boolean, n: number) => ({ ...(a && { a }), mid: 0, ...(n ? { n } : {}), ...(a ? null : { z: 1 }) });
console.log(f(true, 0), f(false, 2));
