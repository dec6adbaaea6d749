// case: methods use this
const c = {
  n: 0,
  inc(by = 1) {
    this.n += by;
    return this;
  },
  twice: function () {
    return this.n * 2;
  },
};
console.log(c.inc().inc(2).twice(), c);

// case: accessors over a captured variable
function make() {
  let v = 1;
  return {
    get v() {
      return v;
    },
    set v(n) {
      v = n * 2;
    },
  };
}
const o = make();
o.v = 2;
o.v++;
console.log(o.v, o);

// case: generator and async methods
const o = {
  n: 2,
  *each() {
    yield this.n;
  },
  async load() {
    return this.n + (await 1);
  },
  *[Symbol.iterator]() {
    yield* this.each();
  },
};
console.log([...o]);
o.load().then((n) => console.log(n));

// case: literals of different shapes in one array
const xs = [{ a: 1 }, { a: 2, b: "x" }, { c: true }];
console.log(
  xs,
  xs.map((x) => x.a ?? x.c),
  xs.map((x) => x.b?.length),
);

// case: an empty object is filled later
interface C {
  host: string;
  port: number;
}
const c = {} as C;
console.log(c);
c.port = 80;
c.host = "h";
console.log(c, c.port + 1);

// case: symbols as unique values
const NONE = Symbol("none");
const f = (n: number): number | typeof NONE => (n ? n : NONE);
console.log(
  f(0) === NONE,
  f(1) === NONE,
  f(0),
  (Symbol("a") as symbol) === Symbol("a"),
  Symbol.for("a") === Symbol.for("a"),
);

// case: a constant as a computed key
const KEY = "size";
const o = { [KEY]: 1, [`${KEY}2`]: 2 };
console.log(o.size + o[KEY], o);

// case: a write by a key from a union
const o = { a: 1, b: 2, s: "x" };
function add(k: "a" | "b", n: number) {
  o[k] += n;
}
add("b", 0.5);
console.log(o);

// case: merging defaults with undefined values
interface O {
  a: number;
  b: string;
}
const f = (p: Partial<O>) => ({ a: 1, b: "b", ...p });
console.log(f({}), f({ b: "x" }), f({ a: undefined }));

// case: a spread of a union
type U = { k: "a"; a: number } | { k: "b"; b: string };
const tag = (u: U) => ({ ...u, id: 1 });
const r = tag({ k: "b", b: "s" });
console.log(r, r.k === "b" && r.b, tag({ a: 0, k: "a" }));

// case: parsed JSON used through an interface
interface C {
  name: string;
  ports: number[];
  tls?: { on: boolean };
  pair: [string, number];
}
const c: C = JSON.parse('{"ports":[1,2],"extra":0,"name":"n","pair":["p",3]}');
c.ports.push(c.pair[1]);
c.name += "!";
console.log(
  c,
  c.tls?.on,
  c.ports.reduce((a, b) => a + b),
);

// case: a deep copy through JSON and structuredClone
const a = { n: 1, kids: [{ n: 2 }] };
const b: typeof a = JSON.parse(JSON.stringify(a));
const c = structuredClone(a);
b.kids[0].n++;
c.kids[0].n += 5;
console.log(a, b, c);

// case: reduce builds an object
const r = ["a", "bb"].reduce((o, s) => ({ ...o, [s]: s.length }), {} as Record<string, number>);
const e = ["x"].reduce((o, s) => Object.assign(o, { [s]: 1 }), {});
console.log(r, e);

// case: a weak map keyed by objects
const w = new WeakMap<object, number>();
const a = {},
  b = [1];
w.set(a, 1).set(b, 2);
console.log(w.get(a), w.get(b), w.has({}));

// case: a nested record filled on demand
const r: Record<string, Record<string, number[]>> = {};
for (const [a, b] of ["xy", "xz", "xy"]) {
  if (!r[a]) r[a] = {};
  (r[a][b] = r[a][b] || []).push(1);
}
console.log(r);

// case: a discriminant that is reassigned
interface Job {
  state: "new" | "done";
  n: number;
}
const j: Job = { state: "new", n: 0 };
const finish = (x: Job) => {
  x.state = "done";
};
finish(j);
console.log(j);

// case: a variant changed in place
type S = { k: "off" } | { k: "on"; level: number };
const s = { k: "off" } as S;
Object.assign(s, { k: "on", level: 3 });
console.log(s.k === "on" ? s.level : "off", s);

// case: a frozen table is read like any other
const T = Object.freeze({ a: 1, list: Object.freeze([1, 2]) });
console.log(T.a + T.list[1], { ...T, a: 2 }, Object.entries(T));

// case: a spread copy's methods see the copy
const a = {
  n: 1,
  get() {
    return this.n;
  },
};
const b = { ...a, n: 2 };
console.log(a.get(), b.get(), a.get === b.get);

// case: a symbol as a key
const id = Symbol("id");
const o = { [id]: 1, n: 2 };
o[id]++;
console.log(o[id], Object.keys(o), o, id.description, typeof id);
