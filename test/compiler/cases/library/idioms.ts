// case: a subclass of Map
class Counter extends Map<string, number> {
  bump(key: string): this {
    return this.set(key, (this.get(key) ?? 0) + 1);
  }
}
const c = new Counter().bump("a").bump("a");
console.log(c.get("a"), c.size, [...c]);

// case: a tuple is an array
const pair: [string, number] = ["a", 1];
console.log(pair.length, pair.join("="), pair.map(String), Array.isArray(pair));

// case: sorting entries by value
const scores = new Map([
  ["a", 2],
  ["b", 9],
  ["c", 2],
]);
console.log([...scores].sort((x, y) => y[1] - x[1] || y[0].localeCompare(x[0])));

// case: grouping into a map of arrays
const groups = new Map<number, string[]>();
for (const word of ["one", "two", "three"]) groups.set(word.length, [...(groups.get(word.length) ?? []), word]);
console.log(groups);

// case: a record as a memo
const memo: Record<number, number> = {};
function fib(n: number): number {
  return n < 2 ? n : (memo[n] ??= fib(n - 1) + fib(n - 2));
}
console.log(fib(70), Object.keys(memo).length);

// case: an array as a sparse memo
const memo: number[] = [];
memo[1000] = 1;
memo[5] = 2;
console.log(
  memo,
  memo[6] === undefined,
  memo.filter(() => true),
);

// case: destructuring a match
const [, key, value = "none"] = /(\w+)(?:=(\w+))?/.exec("flag") ?? [];
console.log(key, value);

// case: destructuring named groups
const { x, y } = /(?<x>\d+),(?<y>\d+)/.exec("3,4")!.groups!;
console.log(Number(x) + Number(y));

// case: destructuring a set and a string
const [first, ...others] = new Set([1, 2, 3]);
const [a, b] = "😀z";
console.log(first, others, a, b);

// case: console.log as a callback
["a"].forEach(console.log);
Promise.resolve(1).then(console.log);

// case: set operations by spreading
const a = new Set([1, 2, 3]);
const b = new Set([2, 3, 4]);
console.log(
  new Set([...a, ...b]),
  [...a].filter((n) => b.has(n)),
);

// case: optional arguments passed as undefined
const none: number | undefined = [1][5];
console.log(
  [1, 2, 3].slice(1, none),
  "abc".slice(none, 2),
  (255).toString(none),
  (1.25).toFixed(none),
  [1, 2].join(undefined),
  "a".padStart(3, undefined),
);

// case: methods of a union of primitives
for (const value of [1.5, "a", true, 2n]) console.log(value.toString(), value.valueOf());

// case: methods shared by strings and arrays
for (const value of ["abc", ["a", "b"]]) console.log(value.length, value.slice(1), value.indexOf("b"), value.at(-1));

// case: toString through a type parameter
function show<T extends { toString(): string }>(value: T): string {
  return value.toString();
}
console.log(show(5), show([1, 2]), show({}), show(new Error("e")), show(/a/));

// case: length through a structural type
function size(value: { length: number }): number {
  return value.length;
}
console.log(size("abc"), size([1]), size(new Uint8Array(4)), size({ length: 9 }));

// case: any iterable through its interface
function count(values: Iterable<unknown>): number {
  const it = values[Symbol.iterator]();
  let n = 0;
  while (!it.next().done) n++;
  return n;
}
console.log(count([1, 2]), count("abc"), count(new Set([1])), count(new Map([[1, 2]]).keys()));

// case: a hand-written iterator is closed
const source: Iterable<number> = {
  [Symbol.iterator]: (): Iterator<number> => ({
    next: () => ({ value: 1, done: false }),
    return: () => {
      console.log("closed");
      return { value: undefined, done: true };
    },
  }),
};
try {
  Array.from(source, () => {
    throw new Error("stop");
  });
  console.log("no error");
} catch (error) {
  console.log(String(error));
}

// case: a deep comparison of unknown values
function equal(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return Object.is(a, b);
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => equal((a as Record<string, unknown>)[key], (b as Record<string, unknown>)[key]))
  );
}
console.log(equal({ a: { b: 1 } }, JSON.parse('{"a":{"b":1}}')), equal({ a: 1 }, { a: "1" }));

// case: typeof library values
const values: unknown[] = [new Map(), /a/, new Date(0), [], null, 1n, () => 1, Promise.resolve(), new Error()];
console.log(values.map((value) => typeof value));

// case: instanceof library classes
const values: unknown[] = [new Map(), new Set(), /a/, new Date(0), [], new Uint8Array(0)];
for (const v of values)
  console.log(
    v instanceof Map,
    v instanceof Set,
    v instanceof RegExp,
    v instanceof Date,
    v instanceof Array,
    v instanceof Uint8Array,
  );

// case: loose equality
const values: unknown[] = [0, "", "0", false, null, undefined, [], 0n];
for (const a of values) console.log(values.map((b) => (a == b ? 1 : 0)).join(""));

// case: truthiness
const values: unknown[] = [0, -0, NaN, "", "0", [], {}, null, undefined, 0n, 1n];
console.log(values.map((value) => Boolean(value)).join());

// case: an enum's entries
enum Level {
  Low,
  High = 5,
}
console.log(Object.keys(Level), Object.values(Level), Level[5]);

// case: assigning through a setter
class Box {
  private held = 0;
  set value(n: number) {
    this.held = n * 2;
  }
  get value(): number {
    return this.held;
  }
}
const box = new Box();
Object.assign(box, { value: 4 });
console.log(box, box.value);

// case: assigning an optional field
interface Options {
  size: number;
  label?: string;
}
const options: Options = { size: 1 };
Object.assign(options, { label: "x" });
console.log(options, options.label);

// case: cloning an instance gives a plain object
class Point {
  x = 1;
}
console.log(structuredClone(new Point()), structuredClone(new Point()) instanceof Point);

// case: a frozen instance
class Settings {
  level = 1;
  raise(): void {
    this.level++;
  }
}
const settings = new Settings();
Object.freeze(settings);
try {
  settings.raise();
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
console.log(settings);

// case: a JSON round trip
const original = { id: 1, tags: ["a"], nested: { ratio: 0.1, none: null } };
const copy = JSON.parse(JSON.stringify(original)) as typeof original;
copy.tags.push("b");
console.log(copy, original.tags, copy.nested.ratio);

// case: an instance with toString in a placeholder
class Named {
  toString(): string {
    return "named";
  }
}
class Plain {
  n = 1;
}
console.log("%s %s", new Named(), new Plain());

// case: a typed array as a sieve
const composite = new Uint8Array(50);
const primes: number[] = [];
for (let i = 2; i < 50; i++) {
  if (!composite[i]) primes.push(i);
  for (let j = i * i; j < 50; j += i) composite[j] = 1;
}
console.log(primes);

// case: a 32-bit hash
let hash = 0x811c9dc5;
for (const c of "hello, world") hash = Math.imul(hash ^ c.charCodeAt(0), 0x01000193);
console.log(hash, (hash >>> 0).toString(16).padStart(8, "0"));

// case: modular powers with bigint
let result = 1n;
let base = 7n;
for (let e = 10n ** 18n; e > 0n; e >>= 1n) {
  if (e & 1n) result = (result * base) % 1000000007n;
  base = (base * base) % 1000000007n;
}
console.log(result);

// case: days between dates
const days = (a: string, b: string): number => (new Date(b).getTime() - new Date(a).getTime()) / 86400000;
console.log(days("2024-02-01", "2024-03-01"), days("1900-02-01", "1900-03-01"), days("1582-10-04", "1582-10-15"));

// case: a template engine
const values: Record<string, string | number> = { name: "Ada", n: 3 };
console.log(
  "{{ name }} has {{n}} {{x}}".replace(/\{\{\s*(\w+)\s*\}\}/g, (all: string, key: string) =>
    String(values[key] ?? all),
  ),
);

// case: a debounce
let timer: number | undefined;
function debounced(text: string): void {
  clearTimeout(timer);
  timer = setTimeout(() => console.log(text), 5);
}
debounced("a");
debounced("b");

// case: awaiting timers in parallel
const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
async function job(ms: number): Promise<number> {
  await sleep(ms);
  console.log("done", ms);
  return ms;
}
Promise.all([60, 1, 30].map(job)).then((all) => console.log(all));

// case: transposing a matrix
const m = [
  [1, 2, 3],
  [4, 5, 6],
];
console.log(m[0].map((_, column) => m.map((row) => row[column])));

// case: chunking and zipping
const a = [1, 2, 3, 4, 5];
console.log(
  Array.from({ length: Math.ceil(a.length / 2) }, (_, i) => a.slice(2 * i, 2 * i + 2)),
  a.map((n, i) => [n, a[i + 1]]),
);

// case: changing case by words
console.log(
  "parseHTTPResponse".replace(/([a-z])([A-Z])|([A-Z])([A-Z][a-z])/g, "$1$3_$2$4").toLowerCase(),
  "a-b-c".replace(/-(.)/g, (_: string, c: string) => c.toUpperCase()),
);

// case: the largest of many
const values = Array.from({ length: 50000 }, (_, i) => (i * 31) % 49999);
console.log(Math.max(...values), Math.min(...values.slice(1)));
