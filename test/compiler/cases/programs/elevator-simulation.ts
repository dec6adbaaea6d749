type Timed<T> = T & { time: number };
type SimEvent = Timed<{ kind: "call"; rider: Rider }> | Timed<{ kind: "arrive" | "close"; car: Car }>;
interface Rider {
  name: string;
  from: number;
  to: number;
  times: Partial<Record<"called" | "boarded" | "left", number>>;
}
namespace Stats {
  export interface Summary {
    mean: number;
    worst: number;
  }
  export class Series {
    private values: number[] = [];
    constructor(readonly unit = "s") {
      registry.push(this);
    }
    record(...values: number[]) {
      Array.prototype.push.apply(this.values, values);
    }
    get summary(): Summary {
      return { mean: this.values.reduce((a, b) => a + b, 0) / this.values.length, worst: Math.max(...this.values) };
    }
  }
  export const registry: Series[] = [];
}
const waiting = new Stats.Series(),
  riding = new Stats.Series(),
  unused = new Stats.Series("kg");
interface CarState {
  readonly label: string;
  onCall?(car: Car): void;
  onArrive?(car: Car): void;
  onClose?(car: Car): void;
}
const Idle: CarState = { label: "idle", onCall: (car) => car.proceed() };
const Moving: CarState = {
  label: "moving",
  onArrive(car) {
    car.floor += car.direction;
    car.proceed();
  },
};
const Open: CarState = { label: "open", onClose: (car) => car.proceed() };
const agenda: SimEvent[] = [];
let now = 0;
function schedule<E extends SimEvent>(event: E) {
  let low = 0;
  for (let high = agenda.length; low < high;) {
    const middle = (low + high) >>> 1;
    agenda[middle].time <= event.time ? (low = middle + 1) : (high = middle);
  }
  agenda.splice(low, 0, event);
}
class Car {
  state = Idle;
  direction: -1 | 0 | 1 = 0;
  riders = new Set<Rider>();
  constructor(
    readonly name: string,
    public floor: number,
  ) {}
  private static stopOf = ({ times, from, to }: Rider) => ("boarded" in times ? to : from);
  cost(floor: number) {
    return Math.abs(floor - this.floor) + this.riders.size * 1.5 + ((floor - this.floor) * this.direction < 0 ? 4 : 0);
  }
  proceed() {
    const here = [...this.riders].filter((r) => Car.stopOf(r) === this.floor);
    for (const rider of here) {
      const { times } = rider;
      if (times.boarded === undefined) waiting.record((times.boarded = now) - times.called!);
      else if (this.riders.delete(rider)) riding.record((times.left = now) - times.boarded);
      console.log(
        `${now.toFixed(1).padStart(5)} ${this.name}@${this.floor} ${rider.name} ${times.left ? "out" : "in"}`,
      );
    }
    if (here.length) return this.enter(Open, "close", 4);
    const ways = Array.from(this.riders, (r) => Math.sign(Car.stopOf(r) - this.floor) as -1 | 1);
    this.direction = ways.find((w) => w === this.direction) ?? ways[0] ?? 0;
    this.direction ? this.enter(Moving, "arrive", 1.2) : (this.state = Idle);
  }
  private enter(state: CarState, kind: "arrive" | "close", delay: number) {
    this.state = state;
    schedule({ kind, car: this, time: now + delay });
  }
}
const cars = [new Car("A", 0), new Car("B", 6)];
const riders = "Ada:0:5:0 Bo:4:-1:1 Cy:2:7:1 Di:7:0:9.5 Ed:3:2:30".split(" ").map((text) => {
  const [name, ...numbers] = text.split(":");
  const [from, to, time] = numbers.map(parseFloat);
  const rider: Rider = { name, from, to, times: {} };
  schedule({ time, kind: "call", rider });
  return rider;
});
while (agenda.length) {
  const event = agenda.shift()!;
  now = event.time;
  if (event.kind === "call") {
    const { rider } = event;
    const car = cars.reduce((a, b) => (b.cost(rider.from) < a.cost(rider.from) ? b : a));
    rider.times.called = now;
    car.riders.add(rider);
    car.state.onCall?.(car);
  } else event.car.state[event.kind === "arrive" ? "onArrive" : "onClose"]?.(event.car);
}
console.log(
  Stats.registry.map(({ summary, unit }) => ({ unit, ...summary })),
  riders[1],
  cars,
);
