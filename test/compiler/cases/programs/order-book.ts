const enum Side {
  Buy = 1,
  Sell = -1,
}
interface BaseOrder {
  readonly id: number;
  readonly side: Side;
  quantity: number;
}
interface LimitOrder extends BaseOrder {
  price: number;
  expires?: number;
}
interface MarketOrder extends BaseOrder {
  price?: never;
}
type Order = LimitOrder | MarketOrder;
type DistributiveOmit<T, K extends PropertyKey> = T extends unknown ? Omit<T, K> : never;
class SkipList<K, V> {
  private head: SkipNode<K, V> = { next: [] as SkipNode<K, V>[] } as SkipNode<K, V>;
  private inserted = 0;
  constructor(private before: (a: K, b: K) => boolean) {}
  private predecessors(key: K) {
    const path: SkipNode<K, V>[] = [];
    for (let level = 3, node = this.head; level >= 0; path[level--] = node)
      while (node.next[level] && this.before(node.next[level]!.key, key)) node = node.next[level]!;
    return path;
  }
  getOrInsert(key: K, make: () => V): V {
    const path = this.predecessors(key);
    if (path[0].next[0]?.key === key) return path[0].next[0].value;
    const node: SkipNode<K, V> = { key, value: make(), next: [] };
    const height = Math.min(4, 1 + Math.log2(++this.inserted & -this.inserted));
    for (let level = 0; level < height; level++)
      [node.next[level], path[level].next[level]] = [path[level].next[level], node];
    return node.value;
  }
  delete(key: K) {
    this.predecessors(key).forEach(({ next }, level) => {
      if (next[level]?.key === key) next[level] = next[level].next[level];
    });
  }
  *entries(): Generator<[K, V]> {
    for (let n = this.head.next[0]; n; n = n.next[0]) yield [n.key, n.value];
  }
}
type SkipNode<K, V> = { key: K; value: V; next: (SkipNode<K, V> | undefined)[] };
class Book {
  static #ids = 0;
  private sides = {
    [Side.Buy]: new SkipList<number, LimitOrder[]>((a, b) => a > b),
    [Side.Sell]: new SkipList<number, LimitOrder[]>((a, b) => a < b),
  };
  trades: { price: number; quantity: number; ids: [number, number] }[] = [];
  submit(request: DistributiveOmit<Order, "id">, now = 0): Order {
    const order: Order = { id: ++Book.#ids, ...request };
    const opposite = this.sides[-order.side as Side];
    levels: for (const [price, queue] of opposite.entries()) {
      if (order.price !== undefined && (order.price - price) * order.side < 0) break;
      while (queue.length) {
        if (!order.quantity) break levels;
        const [resting] = queue;
        const quantity = resting.expires! < now ? 0 : Math.min(order.quantity, resting.quantity);
        order.quantity -= quantity;
        if (quantity) this.trades.push({ price, quantity, ids: [order.id, resting.id] });
        if (!quantity || !(resting.quantity -= quantity)) queue.shift();
      }
      opposite.delete(price);
    }
    if (order.quantity && order.price !== undefined)
      this.sides[order.side].getOrInsert(order.price, () => []).push(order);
    return order;
  }
  depth(side: Side) {
    return Array.from(
      this.sides[side].entries(),
      ([price, queue]) => `${queue.reduce((n, o) => n + o.quantity, 0)} @ ${price.toFixed(2)}`,
    );
  }
}
const book = new Book();
for (let i = 0; i < 12; i++) {
  const side = i % 2 ? Side.Buy : Side.Sell;
  book.submit({
    side,
    quantity: 10 + i,
    price: 100 - (side * (1 + ((i * 7) % 5))) / 4,
    ...(i % 5 === 0 ? { expires: 3 } : {}),
  });
}
console.log(book.depth(Side.Buy), book.depth(Side.Sell));
console.log(
  book.submit({ quantity: 40, side: Side.Buy, price: 100.75 }, 5),
  book.submit({ side: Side.Sell, quantity: 500 }, 1),
);
console.log(book.trades, book.depth(Side.Buy));
const { value, volume } = book.trades.reduce(
  ({ value, volume }, t) => ({ value: value + t.price * t.quantity, volume: volume + t.quantity }),
  { value: 0, volume: 0 },
);
console.log("average", value / volume);
