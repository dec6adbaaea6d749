interface Monoid<T> {
  readonly empty: T;
  combine(a: T, b: T): T;
}
export class SegmentTree<T> {
  private readonly tree: T[];
  private readonly n: number;
  constructor(
    values: ArrayLike<T>,
    private readonly monoid: Monoid<T>,
  ) {
    this.n = 2 ** Math.ceil(Math.log2(values.length));
    this.tree = new Array(2 * this.n).fill(monoid.empty);
    for (let i = 0; i < values.length; i++) this.update(i, values[i]);
  }
  update(i: number, value: T): void {
    for (this.tree[(i += this.n)] = value; (i >>= 1);)
      this.tree[i] = this.monoid.combine(this.tree[i << 1], this.tree[(i << 1) | 1]);
  }
  query(l: number, r: number): T {
    const { empty, combine } = this.monoid;
    let left = empty,
      right = empty;
    for (l += this.n, r += this.n; l < r; l >>= 1, r >>= 1) {
      if (l & 1) left = combine(left, this.tree[l++]);
      if (r & 1) right = combine(this.tree[--r], right);
    }
    return combine(left, right);
  }
}
export class Fenwick {
  private sums: BigInt64Array;
  constructor(size: number) {
    this.sums = new BigInt64Array(size + 1);
  }
  add(i: number, delta: bigint) {
    for (i++; i < this.sums.length; i += i & -i) this.sums[i] += delta;
  }
  prefix(i: number) {
    let s = BigInt(0);
    while (i) {
      s += this.sums[i];
      i ^= i & -i;
    }
    return s;
  }
}
export class HashTable<K, V> {
  private buckets!: Array<Array<[K, V]> | undefined>;
  size = 0;
  constructor(
    private hash: (key: K) => number,
    private equal = (a: K, b: K) => a === b,
  ) {
    this.reset(2);
  }
  private reset(capacity: number) {
    this.buckets = Array(capacity);
    this.size = 0;
  }
  private bucket(key: K) {
    return (this.buckets[Math.abs(this.hash(key)) % this.buckets.length] ||= []);
  }
  get(key: K): V | null {
    return this.bucket(key).find(([k]) => this.equal(k, key))?.[1] ?? null;
  }
  set(key: K, value: V) {
    for (const entry of this.bucket(key)) if (this.equal(entry[0], key)) return void (entry[1] = value);
    this.bucket(key).push([key, value]);
    if (++this.size / this.buckets.length > 0.75) {
      const entries = this.buckets.flatMap((b) => b ?? []);
      this.reset(this.buckets.length * 2 + 1);
      entries.forEach((e) => this.set(...e));
    }
  }
}
const data = Int16Array.of(5, -3, 8, -9, 4, 4, -1, 7, -20, 6);
console.log(
  new SegmentTree(data, { empty: Infinity, combine: Math.min }).query(0, 8),
  new SegmentTree("segment", { empty: "", combine: (a, b) => b + a }).query(1, 6),
);
type Run = Record<"sum" | "prefix" | "suffix" | "best", number>;
const single = (v: number): Run => ({ sum: v, prefix: v, suffix: v, best: v });
const runs = new SegmentTree<Run | null>(Array.from(data, single), {
  empty: null,
  combine: (a, b) =>
    a && b
      ? {
          best: Math.max(a.best, b.best, a.suffix + b.prefix),
          sum: a.sum + b.sum,
          prefix: Math.max(a.prefix, a.sum + b.prefix),
          suffix: Math.max(b.suffix, b.sum + a.suffix),
        }
      : a || b,
});
console.log(runs.query(0, 10), runs.query(2, 3), runs.query(4, 4));
const fenwick = new Fenwick(data.length);
data.forEach((v, i) => fenwick.add(i, BigInt(v) << 60n));
console.log(fenwick.prefix(2), fenwick.prefix(3));
const visits = new HashTable<[number, number], number>(
  ([x, y]) => (x * 73856093) ^ (y * 19349663),
  (a, b) => a.every((v, i) => v === b[i]),
);
for (let i = 0; i < 200; i++) visits.set([i % 7, -(i % 5)], (visits.get([i % 7, -(i % 5)]) ?? 0) + 1);
console.log(visits.size, visits.get([0, 0]), visits.get([9, 9]));
