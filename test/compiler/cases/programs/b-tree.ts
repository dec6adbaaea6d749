class Leaf<K, V> {
  keys: K[] = [];
  values: V[] = [];
  next: Leaf<K, V> | null = null;
}
class Branch<K, V> {
  constructor(
    public keys: K[],
    public children: Array<Leaf<K, V> | Branch<K, V>>,
  ) {}
}
type Page<K, V> = Leaf<K, V> | Branch<K, V>;
function binarySearch<K>(keys: readonly K[], key: K): number {
  let lo = 0,
    hi = keys.length - 1;
  while (lo <= hi) {
    const mid = lo + ((hi - lo) >> 1);
    if (keys[mid] < key) lo = mid + 1;
    else if (keys[mid] > key) hi = mid - 1;
    else return mid;
  }
  return ~lo;
}
const childIndex = (found: number) => (found < 0 ? ~found : found + 1);
class SortedMap<K extends number | string, V> {
  #root: Page<K, V> = new Leaf();
  #size = 0;
  constructor(
    entries?: Iterable<readonly [K, V]> | null,
    private readonly order = 4,
  ) {
    for (const [k, v] of entries || []) this.set(k, v);
  }
  get size() {
    return this.#size;
  }
  get [Symbol.toStringTag]() {
    return "SortedMap";
  }
  #leafFor(key?: K): Leaf<K, V> {
    let page = this.#root;
    while (page instanceof Branch)
      page = page.children[key === undefined ? 0 : childIndex(binarySearch(page.keys, key))];
    return page;
  }
  get(key: K): V | undefined {
    const { keys, values } = this.#leafFor(key);
    return values[binarySearch(keys, key)];
  }
  set(key: K, value: V): this {
    const split = this.#insert(this.#root, key, value);
    if (split) this.#root = new Branch([split[0]], [this.#root, split[1]]);
    return this;
  }
  #insert(page: Page<K, V>, key: K, value: V): [K, Page<K, V>] | void {
    const found = binarySearch(page.keys, key),
      half = this.order / 2;
    if ("values" in page) {
      if (found >= 0) {
        page.values[found] = value;
        return;
      }
      page.keys.splice(~found, 0, key);
      page.values.splice(~found, 0, value);
      this.#size++;
      if (page.keys.length < this.order) return;
      page.next = Object.assign(new Leaf<K, V>(), {
        keys: page.keys.splice(half),
        values: page.values.splice(half),
        next: page.next,
      });
      return [page.next.keys[0], page.next];
    }
    const i = childIndex(found),
      split = this.#insert(page.children[i], key, value);
    if (!split) return;
    page.keys.splice(i, 0, split[0]);
    page.children.splice(i + 1, 0, split[1]);
    if (page.keys.length >= this.order) {
      const [up, ...keys] = page.keys.splice(half);
      return [up, new Branch(keys, page.children.splice(half + 1))];
    }
  }
  *range({ from, to }: { from?: K; to?: K } = {}): IterableIterator<[K, V]> {
    for (let leaf: Leaf<K, V> | null = this.#leafFor(from); leaf; leaf = leaf.next) {
      for (const [i, key] of leaf.keys.entries()) {
        if (to !== undefined && key >= to) return;
        if (!(key < from!)) yield [key, leaf.values[i]];
      }
    }
  }
  toJSON(_?: string, page = this.#root): unknown {
    return page instanceof Leaf ? page.keys.join() : page.children.map((c) => this.toJSON("", c));
  }
}
const squares = new SortedMap(Array.from({ length: 30 }, (_, i) => [((i * 17) % 31) - 10, i * i] as const));
console.log(JSON.stringify({ squares }), squares.size, squares.get(0), squares.get(0.5), [
  ...squares.range({ from: -1.5, to: 3 }),
]);
const words = new SortedMap<string, boolean | null>(null, 6);
for (const w of "pack my box with five dozen liquor jugs my dear".split(" "))
  words.set(w, words.get(w) === undefined ? w.length > 3 : null);
console.log(new Map(words.range()), String(words), Object.fromEntries(words.range({ to: "e" })));
