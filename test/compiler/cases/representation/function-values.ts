// case: closures that capture nothing are still different
const make = () => () => 1;
const listeners = new Set<() => void>();
for (let i = 0; i < 3; i++) listeners.add(() => console.log("heard"));
console.log(
  make() === make(),
  listeners.size,
  [1, 2].map(() => (x: number) => x).reduce((a, b) => (a === b ? a : b))(2),
);

// case: names and lengths
function named(a: number, b = 2, ...rest: number[]) {
  return a + b + rest.length;
}
const arrow = async (a: number, b: number) => a + b;
function* counting() {}
class Tool {
  field = () => 1;
  method(a: string) {
    return a;
  }
}
console.log(named, arrow, counting, [() => 1], { key: named, other() {} }, new Tool(), new Tool().method);
console.log(named.name, named.length, arrow.name, arrow.length, named.bind(null, 1).name, Math.max.name, Tool.name);

// case: functions with properties
function debounce(action: (text: string) => void) {
  let pending: string | undefined;
  const debounced = (text: string) => {
    pending = text;
    debounced.calls++;
  };
  debounced.calls = 0;
  debounced.flush = () => pending && action(pending);
  return debounced;
}
const [first, second] = [debounce(console.log), debounce(console.log)];
first("a");
first("b");
first.flush();
console.log(first.calls, second.calls, Object.keys(first), first);
interface Counter {
  (): number;
  state: { count: number };
}
const counter: Counter = Object.assign(() => ++counter.state.count, { state: { count: 5, extra: true } });
console.log(counter(), counter.state);

// case: this comes from the call
interface Named {
  name: string;
  greet(greeting: string): string;
  maybe?(): string;
}
function greet(this: { name: string }, greeting: string) {
  return `${greeting}, ${this.name}`;
}
const ann: Named = {
  name: "Ann",
  greet,
  maybe: function (this: Named) {
    return this.greet("Hm");
  },
};
console.log(ann.greet("Hi"), greet.call({ name: "Bo" }, "Yo"), greet.apply(ann, ["Ho"]), greet.bind(ann)("Hey"));
console.log(ann.maybe?.(), ann["greet"]("Oh"), ["a", "b"].map(greet, ann));
function once<A extends unknown[], R>(action: (...args: A) => R) {
  let result: R | undefined;
  return function (this: unknown, ...args: A) {
    return (result ??= action.apply(this, args));
  };
}
const wrapped = { name: "Cy", greet: once(greet) };
console.log(wrapped.greet("One"), wrapped.greet("Two"));

// case: a copy's methods act on the copy
const base = {
  count: 1,
  bump() {
    return ++this.count;
  },
  toString() {
    return `#${this.count}`;
  },
};
const copy = { ...base, count: 10 };
console.log(copy.bump(), base.bump(), `${copy}`, base.bump.call(copy), Object.assign({}, base).bump(), base);

// case: a method is bound in the constructor, or passed with its object
class Button {
  clicks = 0;
  constructor() {
    this.click = this.click.bind(this);
  }
  click() {
    return ++this.clicks;
  }
  add(amount: number) {
    this.clicks += amount;
  }
}
const button = new Button();
const handlers = new Set([button.click, button.click]);
handlers.forEach((handler) => handler());
[10, 20].forEach(button.add, button);
console.log(handlers.size, button.click(), Object.keys(button));

// case: members of the library as values
const { floor, max: largest, PI } = Math;
const rounding = (mode: "ceil" | "trunc") => Math[mode](-2.5 + PI);
const parse = parseInt;
console.log(floor(2.5), largest(1, 5, 3), rounding("ceil"), rounding("trunc"), parse("12"), parse === parseInt);

// case: symbols as keys
const id = Symbol("identity");
const shared = Symbol.for("shared");
class Money {
  [id] = 7;
  readonly [Symbol.toStringTag] = "Money";
  constructor(public amount: number) {}
  [Symbol.toPrimitive](hint: string) {
    return hint === "string" ? `$${this.amount}` : this.amount;
  }
  [shared]() {
    return this[id];
  }
}
const money = new Money(3);
const tagged = { [id]: "x", plain: 1 };
const table: Record<symbol, number> = {};
const keys: symbol[] = [id, Symbol("other")];
keys.forEach((key, index) => (table[key] = index));
console.log(+money, `${money}`, money[shared](), Object.keys(money), JSON.stringify(tagged), tagged, { ...tagged }[id]);
console.log(table[id], table, id in tagged, Symbol.iterator in [], typeof Symbol.iterator, money);

// case: a module and a namespace as values
import * as tools from "./tools.ts";
namespace Units {
  export const metre = 1;
  export const mile = 1609;
}
const { double, next } = tools;
const all = tools;
next();
console.log(Object.keys(tools), double(2), all.count, Object.entries(Units), new all.Box().size);
// file: tools.ts
export let count = 0;
export const next = () => ++count;
export function double(x: number) {
  return x * 2;
}
export class Box {
  size = 3;
}
export type Unused = string;

// case: the library's classes and overloaded functions get all their arguments as values
for (const Kind of [Uint8Array, Float64Array]) console.log(new Kind([1.5, 300]), new Kind(1));
const [Day, Pattern, Failure] = [Date, RegExp, RangeError];
console.log(new Day(0).getTime(), new Pattern("a", "g"), new Failure("x", { cause: 1 }).cause);
const { from } = Array;
const { stringify } = JSON;
console.log(
  from("ab"),
  from([1], (n) => n + 1),
  stringify({ a: 1 }, null, 1),
  stringify({ a: 1, b: 2 }, ["b"]),
);

// case: a literal's function declares another this
const options = {
  scale: function (this: { factor: number }, n: number) {
    return n * this.factor;
  },
};
console.log([1, 2].map(options.scale, { factor: 3 }));
