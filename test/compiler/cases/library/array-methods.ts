// case: push and unshift give the length
const a = [3];
console.log(a.push(4, 5), a.unshift(1, 2), a.push(), a);

// case: at
const a = [1, 2, 3];
console.log(a.at(0), a.at(-1), a.at(3), a.at(-4), a.at(1.9), a.at(NaN));

// case: slice
const a = [1, 2, 3, 4];
console.log(a.slice(), a.slice(-2), a.slice(1, -1), a.slice(3, 1), a.slice(1, undefined), a.slice(-Infinity, Infinity));

// case: slice and concat keep holes
const a = [1, , 3];
console.log(a.slice(1), a.concat(a));

// case: splice removes
const a = [1, 2, 3, 4, 5];
console.log(a.splice(1, 2), a.splice(-1), a.splice(0, -1), a.splice(9, 1), a);

// case: splice inserts
const a = ["a", "d"];
console.log(a.splice(1, 0, "b", "c"), a.splice(-1, 5, "x", "y"), a);

// case: concat flattens one level
const a: (number | number[])[] = [1];
console.log(a.concat(2, [3, [4]], []), a);

// case: concat with itself
const a = [1, 2];
console.log(a.concat(a, a));
a.push(...a);
console.log(a);

// case: fill ranges
console.log([1, 2, 3, 4].fill(0, 1, -1), ["a", "b"].fill("z", -1), new Array<number>(4).fill(1, 1, 2), [1].fill(2, 5));

// case: fill with booleans and null
console.log(
  new Array<boolean>(2).fill(false),
  new Array<string | null>(2).fill(null),
  new Array<undefined>(1).fill(undefined),
);

// case: copyWithin
console.log([1, 2, 3, 4, 5].copyWithin(0, 3), [1, 2, 3, 4, 5].copyWithin(1, 0, 3), [1, 2, 3].copyWithin(-1, 0));

// case: reverse in place
const a = [1, , 3, 4];
console.log(a.reverse() === a, a, ["a", "b", "c"].reverse());

// case: indexOf and includes with NaN
const a = [1, NaN, -0];
console.log(a.indexOf(NaN), a.includes(NaN), a.indexOf(0), a.includes(0), a.includes(2));

// case: searching from a position
const a = ["a", "b", "a"];
console.log(
  a.indexOf("a", 1),
  a.indexOf("a", -1),
  a.includes("b", 2),
  a.lastIndexOf("a"),
  a.lastIndexOf("a", -2),
  a.lastIndexOf("a", -9),
);

// case: holes are found by includes only
const a = new Array<string | undefined>(2);
console.log(a.indexOf(undefined), a.includes(undefined));

// case: objects are found by identity
const o = { id: 1 };
console.log([{ id: 1 }, o].indexOf(o), [o].includes({ id: 1 }));

// case: null is not undefined in a search
const a = [undefined, null, 0];
console.log(a.indexOf(null), a.indexOf(undefined), a.indexOf(0));

// case: join
console.log(
  [1, null, undefined, "a", true].join(),
  [1.5, -0, 1e21].join(" "),
  [].join("x"),
  [[1, [2]], [3]].join(";"),
  [1, 2].join(""),
);

// case: join of a cycle
const a: unknown[] = [1];
a.push(a, [a, 2]);
console.log(a.join("-"));

// case: arrays as strings
console.log(String([1, [2, 3]]), `${["a", "b"]}`, [{}].toString(), [1234.5, 2].toLocaleString());

// case: forEach skips holes and late additions
const a = [1, , 3];
a.forEach((n, i, all) => {
  console.log(n, i, all.length);
  a.push(0);
});

// case: forEach stops at a shortened end
const a = [1, 2, 3, 4];
a.forEach((n) => {
  console.log(n);
  a.shift();
});

// case: map keeps holes
console.log(
  [1, , 3].map((n, i) => `${i}:${n}`),
  new Array<number>(2).map(() => 1),
);

// case: map to mixed values
console.log([1, 2, 3].map((n) => (n === 1 ? n : n === 2 ? "two" : undefined)));

// case: map with library functions
console.log(
  ["1", "2", "3"].map(Number),
  ["10", "10", "10"].map(parseInt),
  [1, 2].map(String),
  [1.5, -1.5].map(Math.round),
);

// case: filter
console.log(
  [0, 1, NaN, 2].filter(Boolean),
  ["a", "b", "c"].filter((_, i) => i !== 1),
  [1, , 2].filter(() => true),
);

// case: find and its relatives
const a = [1, 4, 6, 7];
const even = (n: number): boolean => n % 2 === 0;
console.log(
  a.find(even),
  a.findIndex(even),
  a.findLast(even),
  a.findLastIndex(even),
  a.find((n) => n > 9),
  a.findIndex((n) => n > 9),
);

// case: find visits holes
console.log([1, , 2].findIndex((n) => n === undefined));

// case: some and every stop early
console.log(
  [1, 2, 3].some((n) => {
    console.log(n);
    return n === 2;
  }),
  [1, 2, 3].every((n) => {
    console.log(n);
    return n < 2;
  }),
);

// case: some and every of nothing
const a: number[] = [];
console.log(
  a.some(() => true),
  a.every(() => false),
);

// case: reduce
console.log(
  [1, 2, 3].reduce((a, b) => a + b),
  [1, 2].reduce((text, n, i) => text + n + i, ">"),
  ["a", "b", "c"].reduceRight((a, b) => a + b),
);

// case: reduce of nothing
const a: number[] = [];
console.log(a.reduce((x, y) => x + y, 5));
try {
  a.reduce((x, y) => x + y);
  console.log("no error");
} catch (error) {
  console.log(String(error));
}

// case: reduce from undefined
console.log(
  [4, 9].reduce<number | undefined>((best, n) => {
    console.log(best);
    return n;
  }, undefined),
);

// case: reduce into a record
console.log(
  ["a", "b", "a"].reduce<Record<string, number>>((counts, word) => {
    counts[word] = (counts[word] ?? 0) + 1;
    return counts;
  }, {}),
);

// case: flat
const a = [1, [2, [3, [4]]], , 5];
console.log(a.flat(), a.flat(2), a.flat(0).length, a.flat(9));

// case: flatMap
console.log(
  [1, 2, 3].flatMap((n) => (n === 2 ? [] : [n, n * 10])),
  ["a"].flatMap((s, i) => [[s, i]]),
  [1].flatMap((n) => n),
);

// case: keys, values and entries
const a = ["x", "y"];
console.log([...a.keys()], [...a.values()], [...a.entries()], [...Array(3).keys()]);

// case: an array iterator by hand
const a = [1];
const it = a.values();
console.log(it.next(), it.next());
a.push(2);
console.log(it.next());

// case: from an array-like
console.log(
  Array.from({ length: 2 }),
  Array.from({ length: 3 }, (_, i) => i * i),
  Array.from({ length: 2, 0: "a", 1: "b" }),
  Array.from({ length: -1 }),
);

// case: from iterables
console.log(
  Array.from("a😀"),
  Array.from(new Set([1, 1, 2]), (n, i) => n + i),
  Array.from(new Map([["k", 1]])),
);

// case: from a generator
function* count(): Generator<number> {
  yield 1;
  yield 2;
}
console.log(Array.from(count(), (n) => n * 2));

// case: isArray
const values: unknown[] = [[], "a", { length: 0 }, null, new Uint8Array(1)];
console.log(values.map((value) => Array.isArray(value)));

// case: copying methods leave the original
const a = [3, 1, 2];
console.log(a.toSorted(), a.toReversed(), a.toSpliced(1, 1, 8, 9), a.with(-1, 0), a);

// case: with out of range
try {
  [1].with(1, 0);
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
try {
  [1].with(-2, 0);
  console.log("no error");
} catch (error) {
  console.log(String(error));
}

// case: copying methods fill holes
const a = [2, , 1];
console.log(a.toSorted(), a.toReversed(), a.with(0, 5));
