// case: each pass of a let loop has its own binding
const fs: (() => number)[] = [];
for (let i = 0; i < 3; i++) fs.push(() => i);
console.log(fs.map((f) => f()));

// case: a var loop shares one binding
const fs: (() => number)[] = [];
for (var i = 0; i < 3; i++) fs.push(() => i);
console.log(
  fs.map((f) => f()),
  i,
);

// case: a closure writes its own pass's counter
const fs: (() => number)[] = [];
for (let i = 0; i < 2; i++) fs.push(() => (i += 10));
console.log(fs[0](), fs[0](), fs[1]());

// case: a closure called in the body moves the loop on
for (let i = 0; i < 6; i++) {
  const skip = () => i++;
  if (i % 3 === 0) skip();
  console.log(i);
}

// case: a closure sees a later write of the same pass
const fs: (() => number)[] = [];
for (let i = 0; i < 5; i++) {
  fs.push(() => i);
  i++;
  if (i > 2) continue;
}
console.log(fs.map((f) => f()));

// case: two counters in one loop
const fs: (() => string)[] = [];
for (let i = 0, j = 5; i < j; i++, j--) fs.push(() => `${i}:${j}`);
console.log(fs.map((f) => f()));

// case: a reassigned for of variable
const fs: (() => string)[] = [];
for (let s of ["a", "b"]) {
  fs.push(() => s);
  s += "!";
}
console.log(fs.map((f) => f()));

// case: a for in key
const fs: (() => string)[] = [];
for (const k in { x: 1, y: 2 }) fs.push(() => k);
console.log(fs.map((f) => f()));

// case: a variable of a while body
const fs: (() => number)[] = [];
let n = 0;
while (n < 2) {
  let own = n++ * 10;
  fs.push(() => ++own + n);
}
console.log(fs[0](), fs[0](), fs[1]());

// case: a destructured loop counter
const fs: (() => number)[] = [];
for (let [a, b] = [0, 1]; a < 5; [a, b] = [b, a + b]) fs.push(() => a);
console.log(fs.map((f) => f()));

// case: a labelled continue copies the binding
const fs: (() => number)[] = [];
outer: for (let i = 0; i < 3; i++)
  for (let j = 0; ; j++) {
    fs.push(() => i * 10 + j);
    if (j === i) continue outer;
  }
console.log(fs.map((f) => f()));

// case: two closures share a variable
function make() {
  let n = 0;
  return { inc: () => ++n, get: () => n };
}
const a = make(),
  b = make();
a.inc();
a.inc();
b.inc();
console.log(a.get(), b.get());

// case: a reassigned parameter
function f(n: number) {
  const get = () => n;
  n *= 2;
  return get;
}
console.log(f(4)());

// case: a catch variable
let get = () => "none";
try {
  throw new Error("kept");
} catch (e) {
  get = () => (e as Error).message;
  e = new Error("changed");
}
console.log(get());

// case: three levels deep
const f = (a: number) => (b: number) => (c: number) => (a += b += c);
const g = f(1)(2);
console.log(g(3), g(3));

// case: a variable assigned once after capture
function f(c: boolean) {
  let s: string;
  const get = () => s;
  if (c) s = "yes";
  else s = "no";
  return get();
}
console.log(f(true), f(false));

// case: a variable assigned in try and in catch
function f(text: string) {
  let v: unknown;
  try {
    v = JSON.parse(text);
  } catch {
    v = "bad";
  }
  return () => v;
}
console.log(f("1")(), f("{")());

// case: shadowing at every level
function f(x: number) {
  {
    const x = "block";
    console.log(
      [1].map((x) => x + 1),
      x,
    );
  }
  for (let x = 7; x < 8; x++) {
    const x = true;
    console.log(x);
  }
  return x;
}
console.log(f(3));

// case: an inner function called before its declaration
function f() {
  const base = 10;
  return g(1) + g(2);
  function g(n: number) {
    return base + n;
  }
}
console.log(f());

// case: mutually recursive inner functions
function f(n: number) {
  let calls = 0;
  function even(n: number): boolean {
    calls++;
    return n === 0 || odd(n - 1);
  }
  function odd(n: number): boolean {
    calls++;
    return n !== 0 && even(n - 1);
  }
  return [even(n), calls];
}
console.log(f(7));

// case: mutually recursive arrows
function f() {
  const ping = (n: number): string => (n ? "i" + pong(n - 1) : "");
  const pong = (n: number): string => (n ? "o" + ping(n - 1) : "");
  return ping(5);
}
console.log(f());

// case: a hoisted function captures a later constant
function f() {
  const fs = [late];
  const value = [1, 2];
  function late() {
    return value.length;
  }
  return fs[0]();
}
console.log(f());

// case: a named function expression calls itself
let f = function fact(n: number): number {
  return n ? n * fact(n - 1) : 1;
};
const g = f;
f = () => 0;
console.log(g(5), f(5));

// case: a recursive arrow sees its replacement
let fib = (n: number): number => (n < 2 ? n : fib(n - 1) + fib(n - 2));
const plain = fib;
let calls = 0;
fib = (n) => (calls++, plain(n));
console.log(fib(6), calls);

// case: a function declared in a loop body
const fs: (() => number)[] = [];
for (const n of [1, 2]) {
  fs.push(twice);
  function twice() {
    return n * 2;
  }
}
console.log(
  fs.map((f) => f()),
  fs[0] === fs[1],
);

// case: an object's closure refers to the object
function f() {
  const o = { n: 1, next: (): number => ++o.n };
  return o;
}
const o = f();
console.log(o.next(), o.next());

// case: this in nested arrows
class A {
  n = 2;
  go() {
    return [1, 2].map((a) => [10].map((b) => a * b * this.n));
  }
}
console.log(new A().go());

// case: a var is hoisted out of its block
function f(c: boolean) {
  if (c) {
    var v: number | undefined = 1;
  }
  for (var i = 0; i < 2; i++) {
    var w: number | undefined;
    w = (w ?? 0) + 1;
  }
  return [v, w, i];
}
console.log(f(true), f(false));

// case: a default parameter captures an earlier one
function f(a: number, get = () => a) {
  a++;
  return get();
}
console.log(f(1));

// case: a narrowing goes stale after a call
let v: string | number = "s";
const change = () => {
  v = 5;
};
change();
console.log(v, typeof v);

// case: a variable narrowed to null and set by a callback
let best: { n: number } | null = null;
[1, 2].forEach((n) => {
  best = { n };
});
console.log(best, best === null, best ? "set" : "unset");

// case: each evaluation makes a new function
const make = () => () => 1;
function outer() {
  function inner() {}
  return [inner, inner];
}
const [a, b] = outer();
console.log(make() === make(), a === b, a === outer()[0]);

// case: a variable of a switch clause
function f(n: number) {
  switch (n) {
    case 0:
      let v = 1;
      return () => v++;
    default:
      let w = 50;
      return () => w--;
  }
}
const a = f(0),
  b = f(1);
console.log(a(), a(), b(), b());

// case: a closure in the initialiser keeps the first binding
for (let i = 0, get = () => i; i < 3; i++) console.log(i, get());

// case: closures in the condition and the update
const fs: (() => number)[] = [];
for (let i = 0; fs.push(() => i), i < 2; fs.push(() => i * 10), i++);
console.log(fs.map((f) => f()));
