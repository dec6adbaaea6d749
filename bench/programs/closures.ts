// Functions as values: composed curves, listeners that share state, and chains of array methods.
import { Random } from "./random.ts";

type Curve = (x: number) => number;

function randomCurve(random: Random, depth: number): Curve {
  const constant = random.next();
  if (depth === 0) return (x) => x * constant;
  const f = randomCurve(random, depth - 1);
  const g = randomCurve(random, depth - 1);
  if (constant < 0.4) return (x) => f(x) + g(x);
  if (constant < 0.7) return (x) => f(g(x));
  return (x) => (x > constant ? f(x) : g(1 - x));
}

function integrate(curve: Curve, steps: number): number {
  let sum = 0;
  for (let i = 0; i < steps; i++) sum += curve(i / steps);
  return sum / steps;
}

class Emitter<T> {
  private readonly listeners: ((event: T) => void)[] = [];

  on(listener: (event: T) => void): void {
    this.listeners.push(listener);
  }

  emit(event: T): void {
    this.listeners.forEach((listener) => listener(event));
  }
}

interface Order {
  price: number;
  quantity: number;
  isPaid: boolean;
}

export function run(size: number): string {
  const random = new Random(11);
  const orders: Order[] = Array.from({ length: 2000 }, () => ({
    price: random.next() * 100,
    quantity: 1 + random.below(9),
    isPaid: random.next() < 0.7,
  }));
  let area = 0;
  let large = 0;
  let unpaid = 0;
  let revenue = 0;
  const emitter = new Emitter<Order>();
  for (const limit of [2, 4, 6]) {
    emitter.on((order) => {
      if (order.quantity > limit) large++;
    });
  }
  emitter.on((order) => {
    if (!order.isPaid) unpaid += order.price;
  });
  for (let round = 0; round < size; round++) {
    area += integrate(randomCurve(random, 5), 1000);
    orders.forEach((order) => emitter.emit(order));
    for (let least = 0; least < 50; least += 10) {
      revenue += orders
        .filter((order) => order.isPaid && order.price > least)
        .map((order) => order.price * order.quantity)
        .reduce((sum, amount) => sum + amount, 0);
    }
  }
  return `${Math.floor(area * 1000)} ${large} ${Math.floor(unpaid)} ${Math.floor(revenue)}`;
}
