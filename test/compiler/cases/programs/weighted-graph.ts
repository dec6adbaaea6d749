type Comparator<T> = (a: T, b: T) => number;
class PriorityQueue<T> {
  #heap: T[] = [];
  #compare: Comparator<T>;
  constructor(compare: Comparator<T>) {
    this.#compare = compare;
  }
  get size() {
    return this.#heap.length;
  }
  push(...items: T[]): this {
    for (const item of items) {
      let i = this.#heap.push(item) - 1;
      while (i > 0 && this.#less(i, (i - 1) >> 1)) this.#swap(i, (i = (i - 1) >> 1));
    }
    return this;
  }
  pop(): T | undefined {
    if (this.size > 1) this.#swap(0, this.size - 1);
    const top = this.#heap.pop();
    for (let i = 0, child; (child = 2 * i + 1) < this.size; i = child) {
      if (child + 1 < this.size && this.#less(child + 1, child)) child++;
      if (!this.#less(child, i)) break;
      this.#swap(i, child);
    }
    return top;
  }
  #less(i: number, j: number) {
    return this.#compare(this.#heap[i], this.#heap[j]) < 0;
  }
  #swap(i: number, j: number) {
    [this.#heap[i], this.#heap[j]] = [this.#heap[j], this.#heap[i]];
  }
}
interface Edge<V> {
  from: V;
  to: V;
  weight: number;
}
class Graph<V extends string | number> {
  private readonly adjacency = new Map<V, Edge<V>[]>();
  static from<V extends string | number>(edges: Iterable<readonly [V, V, number?]>): Graph<V> {
    const g = new Graph<V>();
    for (const [a, b, w = 1] of edges) g.connect(a, b, w).connect(b, a, w);
    return g;
  }
  connect(from: V, to: V, weight: number) {
    this.adjacency.set(from, [...(this.adjacency.get(from) ?? []), { from, to, weight }]);
    return this;
  }
  *edges(): IterableIterator<Edge<V>> {
    for (const list of this.adjacency.values()) yield* list;
  }
  shortestPath(start: V, goal: V): { cost: number; path: V[] } | null {
    const dist = new Map<V, number>([[start, 0]]);
    const prev = new Map<V, V>();
    const queue = new PriorityQueue<[number, V]>(([a], [b]) => a - b).push([0, start]);
    while (queue.size) {
      const [cost, node] = queue.pop()!;
      if (node === goal) {
        const path: V[] = [];
        for (let at: V | undefined = goal; at !== undefined; at = prev.get(at)) path.unshift(at);
        return { cost, path };
      }
      this.adjacency.get(node)?.forEach(({ to, weight }) => {
        if (cost + weight < (dist.get(to) ?? Infinity)) {
          dist.set(to, cost + weight);
          prev.set(to, node);
          queue.push([cost + weight, to]);
        }
      });
    }
    return null;
  }
  spanningTree(): Edge<V>[] {
    const parent = {} as Record<V, V>;
    const find = (v: V): V => ((parent[v] ??= v) === v ? v : (parent[v] = find(parent[v])));
    return [...this.edges()]
      .sort((a, b) => a.weight - b.weight)
      .filter((e) => {
        const [a, b] = [e.from, e.to].map(find);
        parent[a] = b;
        return a !== b;
      });
  }
}
const towns = Graph.from<string>([
  ["A", "B", 7],
  ["A", "C", 9],
  ["A", "F", 14],
  ["B", "C", 10],
  ["B", "D", 15],
  ["C", "D", 11],
  ["C", "F", 2],
  ["D", "E", 6],
  ["E", "F", 9],
  ["X", "Y"],
]);
console.log(towns.shortestPath("A", "E"), towns.shortestPath("A", "X"));
console.log(towns.spanningTree());
const ring = Graph.from(Array.from({ length: 12 }, (_, i) => [i, (i * 5 + 1) % 12, i / 4] as const));
console.log(ring.shortestPath(0, 7), ring.spanningTree().length);
