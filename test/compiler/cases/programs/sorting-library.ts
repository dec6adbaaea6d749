/** Sorts in place and returns the same array. */
export type Sorter = <T>(items: T[], compare?: Compare<T>) => T[];
export type Compare<T> = (a: T, b: T) => number;
export function defaultCompare<T>(a: T, b: T): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}
const swap = <T>(array: T[], i: number, j: number): void => {
  [array[i], array[j]] = [array[j], array[i]];
};
export const insertionSort: Sorter = (items, compare = defaultCompare) => {
  for (let i = 1; i < items.length; i++) {
    const held = items[i];
    let j;
    for (j = i - 1; j >= 0 && compare(items[j], held) > 0; j--) items[j + 1] = items[j];
    items[j + 1] = held;
  }
  return items;
};
export function quickSort<T>(
  items: T[],
  compare: Compare<T> = defaultCompare,
  left: number = 0,
  right: number = items.length - 1,
): T[] {
  if (left >= right) return items;
  const pivot = items[Math.floor((left + right) / 2)];
  let [i, j] = [left - 1, right + 1];
  while (true) {
    while (compare(items[++i], pivot) < 0);
    while (compare(items[--j], pivot) > 0);
    if (i >= j) break;
    swap(items, i, j);
  }
  return quickSort(quickSort(items, compare, left, j), compare, j + 1, right);
}
export function mergeSort<T>(items: T[], compare: Compare<T> = defaultCompare): T[] {
  let source = items,
    target = new Array<T>(items.length);
  for (let width = 1; width < items.length; width *= 2, [source, target] = [target, source]) {
    for (let start = 0; start < items.length; start += 2 * width) {
      const middle = Math.min(start + width, items.length),
        end = Math.min(middle + width, items.length);
      for (let k = start, i = start, j = middle; k < end; k++)
        target[k] = i < middle && (j >= end || compare(source[i], source[j]) <= 0) ? source[i++] : source[j++];
    }
  }
  items.splice(0, items.length, ...source);
  return items;
}
export const heapSort = function <T>(items: T[], compare: Compare<T> = defaultCompare) {
  const sift = (root: number, end: number): void => {
    const largest = [2 * root + 1, 2 * root + 2]
      .filter((c) => c < end)
      .reduce((a, b) => (compare(items[b], items[a]) > 0 ? b : a), root);
    if (largest !== root) {
      swap(items, root, largest);
      sift(largest, end);
    }
  };
  for (let i = (items.length >>> 1) - 1; i >= 0; --i) sift(i, items.length);
  for (let end = items.length - 1; end > 0; --end) {
    swap(items, 0, end);
    sift(0, end);
  }
  return items;
};
export function radixSort(numbers: number[]): number[] {
  for (let place = 1, max = Math.max(...numbers); max / place >= 1; place *= 10) {
    const buckets: number[][] = Array.from({ length: 10 }, () => []);
    numbers.forEach((n) => buckets[Math.floor(n / place) % 10].push(n));
    numbers = ([] as number[]).concat(...buckets);
  }
  return numbers;
}
const sorters: Sorter[] = [insertionSort, quickSort, mergeSort, heapSort];
for (const sort of sorters) {
  let comparisons = 0;
  const people = sort(
    [
      { n: "Di", age: 30 },
      { n: "Al", age: 25 },
      { n: "Cy", age: 30 },
      { n: "Bo", age: 25 },
    ],
    (a, b) => (comparisons++, a.age - b.age),
  );
  console.log(
    sort.name,
    sort([3, -0, 1e21, -2.5, 0, 7]),
    sort([..."sorted"]).join(""),
    sort([2n, -1n]),
    sort([true, false]),
    sort([]),
    people.map((p) => p.n).join(),
    comparisons,
  );
}
console.log(radixSort([170, 45, 9007199254740991, 802, 2, 4294967296]));
