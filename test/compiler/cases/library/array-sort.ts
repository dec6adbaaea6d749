// case: default order is by text
console.log([10, 9, 1, 100, -1, 2.5].sort(), ["b", "B", "a", "é", "A"].sort(), [true, false].sort());

// case: numeric comparators
console.log(
  [10, 9, 1, 100].sort((a, b) => a - b),
  [0.3, 0.1, 0.2].sort((a, b) => b - a),
);

// case: undefined and holes go last
const a = [3, undefined, , 1];
console.log(a.sort((x, y) => x! - y!));

// case: null is sorted as text
console.log(["o", null, "m", undefined].sort());

// case: stable for short arrays
console.log(["bb", "a", "cc", "d", "aa"].sort((a, b) => a.length - b.length));

// case: stable for long arrays
const items = Array.from({ length: 500 }, (_, id) => ({ id, key: (id * 31) % 7 }));
console.log(
  items
    .sort((a, b) => a.key - b.key)
    .map((item) => item.id)
    .join(),
);

// case: long arrays of numbers
const a = Array.from({ length: 1000 }, (_, i) => (i * 7919) % 1009);
console.log(a.sort((x, y) => y - x).join());

// case: the comparisons are V8's
[5, 2, 8, 1, 9, 3].sort((a, b) => {
  console.log(a, b);
  return a - b;
});

// case: a comparator that never gives zero
console.log(["b1", "a1", "b2", "a2"].sort((a, b) => (a[0] > b[0] ? 1 : -1)));

// case: constant comparators
console.log(
  [1, 2, 3].sort(() => -1),
  [3, 1, 2].sort(() => 1),
  [3, 1, 2].sort(() => NaN),
);

// case: an erratic comparator loses nothing
let seed = 1;
const a = Array.from({ length: 300 }, (_, i) => i);
a.sort(() => (seed = (seed * 75) % 65537) - 32768);
console.log(a.length, new Set(a).size);

// case: a throwing comparator leaves the array
const a = [3, 2, 1];
try {
  a.sort(() => {
    throw new Error("stop");
  });
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
console.log(a);

// case: nested arrays sort as text
console.log([[2, 1], [10], [1, 5]].sort());

// case: infinities
console.log([Infinity, 1, -Infinity, Infinity].sort((a, b) => a - b));
