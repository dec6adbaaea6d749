// case: imports run first, depth first and once
console.log("main");
import "./a.ts";
import "./b.ts";
// file: a.ts
import "./c.ts";
console.log("a");
// file: b.ts
import "./c.ts";
console.log("b");
// file: c.ts
console.log("c");

// case: an exported variable is live
import { n, inc } from "./a.ts";
import * as a from "./a.ts";
const before = n;
inc();
console.log(before, n, a.n, n + inc() + n);
// file: a.ts
export let n = 0;
export const inc = () => ++n;

// case: anonymous default exports
import f from "./f.ts";
import C from "./c.ts";
import o from "./o.ts";
console.log(f(1), new C().n, o.k);
// file: f.ts
export default function (n: number) {
  return n + 1;
}
// file: c.ts
export default class {
  n = 3;
}
// file: o.ts
export default { k: "v" };

// case: re-exports of every form
import { x, renamed, ns, made, own } from "./index.ts";
console.log(x, renamed, ns.y, made(), own);
// file: index.ts
export * from "./a.ts";
export { y as renamed, default as made } from "./b.ts";
export * as ns from "./b.ts";
export const own = "index";
console.log("index");
// file: a.ts
export const x = 1,
  own = "a";
console.log("a");
// file: b.ts
export const y = 2;
export default () => "made";
console.log("b");

// case: a module imported only for types does not run
import type { T } from "./a.ts";
import { U } from "./b.ts";
const v: T & U = { t: 1, u: 2 };
console.log(v);
// file: a.ts
export interface T {
  t: number;
}
console.log("a");
// file: b.ts
export interface U {
  u: number;
}
console.log("b");

// case: a class imported only as a type does not run its module
import { C } from "./a.ts";
const c: C | null = null;
console.log(c);
// file: a.ts
export class C {}
console.log("a");

// case: a cycle of functions
import { even } from "./even.ts";
console.log(even(10), even(7));
// file: even.ts
import { odd } from "./odd.ts";
export function even(n: number): boolean {
  return n === 0 || odd(n - 1);
}
console.log("even");
// file: odd.ts
import { even } from "./even.ts";
export function odd(n: number): boolean {
  return n !== 0 && even(n - 1);
}
console.log("odd", even(2));

// case: a cycle back to the entry
import { show } from "./a.ts";
export const name = ["main"];
console.log(show());
// file: a.ts
import { name } from "./main.ts";
export const show = () => name[0] + "!";

// case: one name in several modules
import { Item as A, make as a } from "./x/util.ts";
import { Item as B, make as b } from "./y/util.ts";
class Item {
  main = true;
}
console.log(a(), b(), new Item(), a() instanceof A, a() instanceof B);
// file: x/util.ts
export class Item {
  x = 1;
}
export const make = () => new Item();
// file: y/util.ts
export class Item {
  y = 2;
}
export const make = () => new Item();

// case: a hierarchy across folders
import { Dog } from "./pets/dog.ts";
import { Animal } from "./base/animal.ts";
console.log(new Dog().speak(), Animal.count);
// file: base/animal.ts
export abstract class Animal {
  static count = 0;
  protected legs = 4;
  constructor() {
    Animal.count++;
  }
  protected abstract sound(): string;
  speak() {
    return this.sound();
  }
}
// file: pets/dog.ts
import { Animal } from "../base/animal.ts";
export class Dog extends Animal {
  protected sound() {
    return [1].map(() => "woof" + this.legs)[0];
  }
}

// case: statics run with their module even if unused
import "./a.ts";
console.log("main");
// file: a.ts
class Unused {
  static n = console.log("static");
}
export const unused = console.log("constant");

// case: plugins register themselves in import order
import { all } from "./registry.ts";
import "./z.ts";
import "./a.ts";
console.log(all);
// file: registry.ts
export const all: string[] = [];
// file: z.ts
import { all } from "./registry.ts";
all.push("z");
// file: a.ts
import { all } from "./registry.ts";
all.push("a");

// case: a module that throws stops the rest
import "./a.ts";
console.log("main");
// file: a.ts
console.log("a");
throw new Error("load");

// case: microtasks wait until all modules have run
import "./a.ts";
console.log("main");
// file: a.ts
Promise.resolve().then(() => console.log("micro"));
console.log("a");

// case: enums and patterns are exported
import { E, a, rest } from "./a.ts";
console.log(E.B, E[0], a, rest);
// file: a.ts
export enum E {
  A,
  B,
}
export const { a, ...rest } = { a: 1, b: 2 };

// case: file names that Java cannot take
import { a } from "./2d-math.utils.ts";
import { b } from "./class/new.ts";
import { c } from "./my folder/данные.ts";
import { Point } from "./point.ts";
console.log(a, b, c, new Point());
// file: 2d-math.utils.ts
export const a = [1];
// file: class/new.ts
export const b = [2];
// file: my folder/данные.ts
export const c = [3];
// file: point.ts
const origin = [0];
export class Point {
  x = origin[0];
}

// case: an import by its JavaScript name
import { a } from "./a.js";
console.log(a);
// file: a.ts
export const a = "js";

// case: a module's variable read before it is set
function early() {
  return late.length;
}
try {
  console.log(early());
} catch (e) {
  console.log("threw");
}
const late = [1];
console.log(early());

// case: a namespace import as a value
import * as m from "./a.ts";
const { b } = m;
const use = (o: { a: number }) => o.a;
console.log(Object.keys(m), b(), use(m), m["a"]);
// file: a.ts
export const b = () => "b";
export const a = 1;

// case: a module's await holds its importer but not its sibling
import { v } from "./slow.ts";
import "./quick.ts";
console.log("main", v);
// file: slow.ts
console.log("slow starts");
export const v = await Promise.resolve(1);
console.log("slow ends");
// file: quick.ts
console.log("quick");
