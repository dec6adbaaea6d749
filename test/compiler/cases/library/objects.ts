// case: keys put integers first
const r: Record<string, number> = {};
for (const key of ["b", "10", "a", "2", "-1", "01", "1.5", "4294967295"]) r[key] = 0;
console.log(Object.keys(r));

// case: number and string keys are the same
const r: Record<string | number, string> = {};
r[1] = "a";
r["1"] += "b";
r[-2] = "c";
r[0.5] = "d";
r[-0] = "z";
r[1e21] = "e";
console.log(r, r["-2"], r["0.5"], r["1e+21"]);

// case: values and entries
const o = { x: 1, y: "two", z: null };
console.log(Object.values(o), Object.entries(o));

// case: keys of arrays and strings
console.log(Object.keys([7, , 9]), Object.entries("hi"), Object.values([1, 2]), Object.keys(new Map([[1, 2]])));

// case: keys of an instance
class Point {
  x = 1;
  private y = 2;
  #z = 3;
  get sum(): number {
    return this.x + this.y + this.#z;
  }
  move(): void {}
}
console.log(Object.keys(new Point()), Object.entries(new Point()));

// case: fromEntries
console.log(
  Object.fromEntries([
    ["a", 1],
    ["b", 2],
    ["a", 3],
  ]),
  Object.fromEntries(
    new Map([
      [2, "x"],
      [1, "y"],
    ]),
  ),
);

// case: assign
const target = { a: 1, b: 2 };
const result = Object.assign(target, { b: 3 }, { c: 4 });
console.log(result, result === target, result.c);

// case: assign skips nothing but nullish sources
console.log(Object.assign({}, { a: undefined }, null, { b: 1 }));

// case: delete and add again
const r: Record<string, number> = { a: 1, b: 2 };
delete r.a;
console.log("a" in r, r);
r.a = 3;
console.log(r);

// case: an optional property
const o: { a?: number; b: number } = { b: 1 };
console.log("a" in o, Object.keys(o));
o.a = 2;
console.log(o);
delete o.a;
console.log(o, o.a);

// case: freeze
const o = { n: 1, inner: { m: 1 } };
Object.freeze(o);
try {
  o.n = 2;
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
o.inner.m = 2;
console.log(o, Object.isFrozen(o), Object.isFrozen(o.inner));

// case: a frozen record
const r: Record<string, number> = { a: 1 };
Object.freeze(r);
try {
  r.a = 2;
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
try {
  r.b = 2;
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
try {
  delete r.a;
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
console.log(r);

// case: a sealed record
const r: Record<string, number> = { a: 1 };
Object.seal(r);
r.a = 2;
try {
  r.b = 2;
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
console.log(r, Object.isSealed(r), Object.isFrozen(r), Object.isExtensible(r));

// case: Object.is
console.log(Object.is(NaN, NaN), Object.is(0, -0), Object.is("a", "a"), Object.is({}, {}), Object.is(null, undefined));

// case: own properties
const r: Record<string, number | undefined> = { a: undefined };
console.log(
  Object.hasOwn(r, "a"),
  Object.hasOwn(r, "toString"),
  r.hasOwnProperty("a"),
  r.hasOwnProperty("b"),
  Object.hasOwn([1], 0),
  Object.hasOwn([1], "length"),
);

// case: an object without a prototype
const r: Record<string, number> = Object.create(null);
console.log(r);
r.a = 1;
console.log(r, "toString" in r, JSON.stringify(r));

// case: getOwnPropertyNames
console.log(Object.getOwnPropertyNames({ b: 1, a: 2 }), Object.getOwnPropertyNames([1]));

// case: keys that look special
const r: Record<string, number> = {};
r["@@home"] = 1;
r[""] = 2;
r["length"] = 3;
console.log(r, Object.keys(r));

// case: for in
const r: Record<string, number> = { z: 1, 3: 2 };
for (const key in r) console.log(key);
for (const index in ["a", "b"]) console.log(typeof index, index);

// case: structuredClone is deep
const a = { list: [1, { n: 2 }], when: new Date(0), tags: new Set(["x"]), map: new Map([[1, [2]]]) };
const b = structuredClone(a);
b.tags.add("y");
b.list.push(3);
console.log(a, b);

// case: structuredClone keeps sharing
const shared = [1];
const copy = structuredClone([shared, shared]);
console.log(copy[0] === copy[1], copy[0] === shared);

// case: structuredClone of a cycle
interface Link {
  next: Link | null;
}
const a: Link = { next: null };
a.next = a;
const b = structuredClone(a);
console.log(b.next === b, b === a);

// case: structuredClone refuses functions
try {
  structuredClone({ run: () => 1 });
} catch (error) {
  console.log((error as Error).name);
}

// case: symbols are unique
const a: symbol = Symbol("id");
const b: symbol = Symbol("id");
console.log(a === b, a, a.toString(), a.description, typeof a, Symbol().description, String(a));

// case: the symbol registry
const a: symbol = Symbol.for("k");
console.log(a === Symbol.for("k"), Symbol.keyFor(a), Symbol.keyFor(Symbol("k")), new Map([[a, 1]]));

// case: call, apply and bind
function add(a: number, b: number): number {
  return a + b;
}
const addOne = add.bind(null, 1);
console.log(add.call(null, 1, 2), add.apply(null, [3, 4]), addOne(9));

// case: encoding a URI
const text = "a b&c=d/é?😀#~*'";
console.log(encodeURIComponent(text), encodeURI(text));

// case: decoding a URI
console.log(decodeURIComponent("a%20b%2F%c3%a9+%F0%9F%98%80"), decodeURI("%2F%20%23"));

// case: malformed URIs
for (const text of ["%", "%zz", "%C3", "%C0%80", "%80"]) {
  try {
    decodeURIComponent(text);
    console.log("no error");
  } catch (error) {
    console.log(String(error));
  }
}
try {
  encodeURIComponent("\ud800");
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
