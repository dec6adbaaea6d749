// case: a map keeps insertion order
const m = new Map<string, number>();
m.set("b", 1).set("a", 2).set("b", 3);
console.log(m, m.size, [...m.keys()], [...m.values()]);

// case: a deleted key returns at the end
const m = new Map([
  [1, "a"],
  [2, "b"],
]);
console.log(m.delete(1), m.delete(1));
m.set(1, "c");
console.log([...m]);

// case: number keys
const m = new Map<number, string>();
m.set(NaN, "nan")
  .set(-0, "zero")
  .set(0.5, "half")
  .set(2 ** 40, "big");
console.log(m.get(NaN), m.get(0), m.get(0.5), m.get(2 ** 40), m.get(1), m);

// case: keys of different types stay apart
const m = new Map<unknown, number>([
  [1, 1],
  ["1", 2],
  [true, 3],
  [null, 4],
  [undefined, 5],
  [1n, 6],
]);
console.log(m.size, m.get(1), m.get("1"), m.get(null), m.get(undefined));

// case: object keys go by identity
const key = { id: 1 };
const m = new Map([[key, "x"]]);
key.id = 2;
console.log(m.get(key), m.get({ id: 2 }), new Set([[1], [1]]).size);

// case: undefined and null values
const m = new Map<string, number | null | undefined>([
  ["u", undefined],
  ["n", null],
]);
console.log(m.get("u"), m.has("u"), m.get("n"), m.get("x"), m.has("x"));

// case: forEach arguments
new Map([["k", 1]]).forEach((value, key, map) => console.log(value, key, map.size));
new Set(["s"]).forEach((value, key, set) => console.log(value, key, set.size));

// case: additions during iteration are seen
const s = new Set([1]);
for (const n of s) {
  if (n < 40) s.add(n + 1);
}
console.log(s.size);

// case: deletions during iteration are skipped
const m = new Map([
  [1, 1],
  [2, 2],
  [3, 3],
]);
for (const [key] of m) {
  console.log(key);
  m.delete(key + 1);
}

// case: iteration survives a rebuild
const s = new Set([0, 1, 2]);
const seen: number[] = [];
for (const n of s) {
  seen.push(n);
  s.delete(n);
  if (n < 60) s.add(n + 3);
}
console.log(seen.join(), s.size);

// case: clear during iteration
const s = new Set([1, 2, 3]);
for (const n of s) {
  console.log(n);
  if (n === 1) {
    s.clear();
    s.add(9);
  }
}

// case: a finished iterator stays finished
const s = new Set([1]);
const it = s.values();
console.log(it.next(), it.next());
s.add(2);
console.log(it.next());

// case: least recently used
const cache = new Map<number, number>();
for (let i = 0; i < 100000; i++) {
  const key = (i * i) % 5003;
  cache.delete(key);
  cache.set(key, i);
  if (cache.size > 1000) cache.delete(cache.keys().next().value!);
}
console.log(cache.size, [...cache].slice(0, 2));

// case: many keys
const m = new Map<string, number>();
for (let i = 0; i < 50000; i++) m.set(`${i % 300},${i % 7}`, i);
console.log(m.size, m.get("5,5"));

// case: copies are independent
const a = new Map([["x", 1]]);
const b = new Map(a);
b.set("y", 2);
console.log(a, b, new Set(b.keys()));

// case: a set from a string
console.log(new Set("hello"), [...new Set([3, 1, 3, NaN, NaN, 0, -0])]);

// case: set entries
const s = new Set(["a"]);
console.log([...s.entries()], [...s.keys()], s.add("a").size, s.delete("b"));

// case: empty constructors
console.log(new Map(null), new Set(undefined), new Map<string, number>([]), String(new Map()), String(new Set()));

// case: a WeakMap
const a = {};
const b = {};
const w = new WeakMap<object, number>([[a, 1]]);
console.log(w.get(a), w.get(b), w.has(a), w.delete(a), w.has(a), w);

// case: a WeakSet
const a = [1];
const w = new WeakSet<number[]>();
w.add(a);
console.log(w.has(a), w.has([1]), w.delete(a), w.delete(a), w);
