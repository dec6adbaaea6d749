interface CacheOptions<K, V> {
  capacity: number;
  ttl?: number;
  onEvict?(key: K, value: V, reason: EvictReason): void;
  clock?: () => number;
}
enum EvictReason {
  Capacity = "capacity",
  Expired = "expired",
  Manual = "manual",
}
class Entry<K, V> {
  prev: Entry<K, V> | null = null;
  next: Entry<K, V> | null = null;
  constructor(
    public key: K,
    public value: V,
    public expires: number,
  ) {}
}
class LRUCache<K, V> {
  private readonly options: Required<CacheOptions<K, V>>;
  private readonly index: Map<K, Entry<K, V>> = new Map();
  private head: Entry<K, V> | null = null;
  private tail: Entry<K, V> | null = null;
  readonly stats = {
    hits: 0,
    misses: 0,
    get ratio() {
      return this.hits / (this.hits + this.misses);
    },
  };
  constructor(options: CacheOptions<K, V> | number) {
    const given = typeof options === "number" ? { capacity: options } : options;
    if (!Number.isInteger(given.capacity) || given.capacity < 1) throw new RangeError("capacity must be positive");
    this.options = { ttl: Infinity, onEvict: () => {}, clock: Date.now, ...given };
  }
  get(key: K): V | undefined {
    const entry = this.index.get(key);
    if (entry && entry.expires <= this.options.clock()) this.evict(entry, EvictReason.Expired);
    else if (entry) {
      this.stats.hits++;
      this.unlink(entry);
      return this.link(entry).value;
    }
    this.stats.misses += 1;
    return undefined;
  }
  set(key: K, value: V, { ttl = this.options.ttl }: Pick<CacheOptions<K, V>, "ttl"> = {}) {
    const old = this.index.get(key);
    old && this.unlink(old);
    this.index.set(key, this.link(new Entry(key, value, this.options.clock() + ttl)));
    if (this.index.size > this.options.capacity) this.evict(this.tail!, EvictReason.Capacity);
  }
  keys() {
    const keys = [];
    for (let e = this.head; e; e = e.next) keys.push(e.key);
    return keys;
  }
  private link(e: Entry<K, V>) {
    e.next = this.head;
    if (this.head) this.head.prev = e;
    this.tail ??= e;
    return (this.head = e);
  }
  private unlink(e: Entry<K, V>) {
    e.prev ? (e.prev.next = e.next) : (this.head = e.next);
    e.next ? (e.next.prev = e.prev) : (this.tail = e.prev);
    e.prev = e.next = null;
  }
  private evict(e: Entry<K, V>, reason: EvictReason) {
    this.unlink(e);
    this.index.delete(e.key);
    this.options.onEvict(e.key, e.value, reason);
  }
}
function memoize<A extends unknown[], R>(fn: (...args: A) => R, size = 50): (...args: A) => R {
  const cache = new LRUCache<string, R>(size);
  return (...args) => {
    const key = JSON.stringify(args);
    let value = cache.get(key);
    if (value === undefined) cache.set(key, (value = fn(...args)));
    return value;
  };
}
let now = 0;
const cache = new LRUCache<string, number | null>({
  capacity: 3,
  ttl: 100,
  clock: () => now,
  onEvict: (k, v, why) => console.log("evict", k, v, why),
});
cache.set("a", 1);
cache.set("b", null, { ttl: 500 });
cache.set("c", 0);
console.log(cache.get("a"), cache.get("b"), cache.get("z"));
cache.set("d", 4);
now += 150;
console.log(cache.get("a"), cache.get("b"), cache.keys(), cache.stats.ratio.toFixed(2));
const paths: (r: number, c: number) => bigint = memoize(
  (r: number, c: number) => (r && c ? paths(r - 1, c) + paths(r, c - 1) : 1n),
  500,
);
console.log(paths(40, 40));
try {
  new LRUCache(0.5);
} catch (e) {
  console.log(`${e}`);
}
