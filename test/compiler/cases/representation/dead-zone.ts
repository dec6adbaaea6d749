// case: a hoisted function that runs before a declaration throws, and later works
function attempt(work: () => unknown): void {
  try {
    console.log(work());
  } catch (error) {
    console.log((error as Error).name, (error as Error).message);
  }
}
const all = () => [read, write, step, call, make, text].forEach(attempt);
all();
const limit = 5;
let count = 0;
const label = "x";
const double = (n: number) => n * 2;
class Late {
  value = 1;
}
all();
function read() {
  return limit + 1;
}
function write() {
  return (count += 2);
}
function step() {
  return count++;
}
function call() {
  return double(2);
}
function make() {
  return new Late().value;
}
function text() {
  return `${label}!`;
}

// case: locals, with a fresh dead zone for each call and each round
function outer(early: boolean): string {
  const seen: string[] = [];
  for (let round = 0; round < 2; round++) {
    const peek = () => total;
    try {
      if (early) seen.push(`${peek()}`);
    } catch (error) {
      seen.push(`${error instanceof ReferenceError}`);
    }
    const total = round + 10;
    seen.push(`${peek()}`);
  }
  return seen.join();
}
console.log(outer(true), outer(false), outer(true));

// case: through methods, accessors, stored callbacks and conversions
class Probe {
  method() {
    return size;
  }
  get accessor() {
    return size;
  }
  toString() {
    return `${size}`;
  }
}
const probe = new Probe();
const hooks = new Map([["a", () => size]]);
const object = { run: () => size };
const ways = [
  () => probe.method(),
  () => probe.accessor,
  () => `${probe}`,
  () => hooks.get("a")!(),
  () => object.run(),
];
const results = () =>
  ways.map((way) => {
    try {
      return way();
    } catch (error) {
      return (error as Error).name;
    }
  });
console.log(results());
const size = 3;
console.log(results());

// case: a timer that fires while the function waits, and a return that skips the declaration
const report = (read: () => number) => {
  try {
    console.log(read());
  } catch (error) {
    console.log((error as Error).name);
  }
};
async function waits() {
  setTimeout(() => report(() => value), 0);
  await new Promise((resolve) => setTimeout(resolve, 20));
  const value = 1;
}
function leaves(early: boolean): () => number {
  const read = () => value;
  if (early) return read;
  const value = 2;
  return read;
}
report(leaves(true));
report(leaves(false));
void waits();

// case: correct programs that name a constant before its line
function memo(compute: (n: number) => number): (n: number) => number {
  const known = new Map<number, number>();
  return (n) => known.get(n) ?? known.set(n, compute(n)).get(n)!;
}
const fib: (n: number) => number = memo((n) => (n < 2 ? n : fib(n - 1) + fib(n - 2)));
function describe(verbose: boolean): string {
  return verbose ? DETAILS : "short";
}
console.log(fib(40), describe(false));
const DETAILS = "long";
const timer = setInterval(() => {
  clearInterval(timer);
  console.log(describe(true));
}, 1);

// case: a static field is undefined until its initializer has run
class Config {
  static first = Config.describe();
  static size = 4;
  static title = "t";
  static second = Config.describe();
  static describe(): string {
    return `${Config.size} ${Config.title}`;
  }
}
console.log(Config.first, Config.second);

// case: a cycle of imports
import { early, later } from "./other.ts";
export const BASE = 7;
export function hoisted(): string {
  return "ready";
}
console.log(early, later());
// file: other.ts
import { BASE, hoisted } from "./main.ts";
export const later = () => BASE + 1;
export let early = hoisted();
try {
  early += later();
} catch (error) {
  early += (error as Error).name;
}
