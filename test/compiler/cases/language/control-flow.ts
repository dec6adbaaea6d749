// case: fall-through and a default in the middle
function f(n: number) {
  let s = "";
  switch (n) {
    case 1:
      s += "a";
    default:
      s += "d";
    case 2:
      s += "b";
      break;
    case 3:
      s += "c";
  }
  return s;
}
console.log([1, 2, 3, 4].map(f));

// case: break and continue in a switch in a loop
for (let i = 0; i < 4; i++) {
  switch (i) {
    case 0:
      continue;
    case 1:
      break;
    case 2:
      if (i) break;
      console.log("no");
  }
  console.log(i);
}

// case: a switch on true
function f(n: number) {
  switch (true) {
    case n < 0:
      return "neg";
    case n === 0:
    case n > 100:
      return "edge";
    default:
      return "mid";
  }
}
console.log([-1, 0, 5, 101].map(f));

// case: a switch on mixed types is strict
function f(v: string | number | boolean) {
  switch (v) {
    case 1:
      return "n";
    case "1":
      return "s";
    case true:
      return "b";
  }
  return "?";
}
console.log([1, "1", true, 0].map(f));

// case: a switch with repeated labels takes the first
const A = "x" as string,
  B = "x" as string;
switch ("x" as string) {
  case A:
    console.log("A");
    break;
  case B:
    console.log("B");
}
switch (1 as number) {
  case 1:
    console.log(1);
    break;
  case 1.0:
    console.log(2);
}

// case: empty and default-only switches
let n = 0;
switch (n++) {
}
switch (n++) {
  default:
    console.log(n);
}

// case: an exhaustive switch ends a function
function f(k: "a" | "b"): number {
  switch (k) {
    case "a":
      return 1;
    case "b":
      return 2;
  }
}
console.log(f("a") + f("b"));

// case: a labelled block
function f(n: number) {
  let s = "a";
  done: {
    if (n) break done;
    s += "b";
  }
  return s + "c";
}
console.log(f(0), f(1));

// case: a labelled switch left from an inner loop
pick: switch (1 as number) {
  case 1:
    for (;;) break pick;
  case 2:
    console.log("fell");
}
console.log("out");

// case: labels across kinds of loop
a: for (const x of [1, 2, 3]) {
  let y = 0;
  b: do {
    for (const k in { p: 1, q: 2 }) {
      if (x === 1) continue a;
      if (k === "q") continue b;
      if (x === 3) break a;
      console.log(x, y, k);
    }
  } while (++y < 2);
}

// case: two labels on one loop and a label reused
a: b: for (let i = 0; i < 3; i++) {
  if (i === 0) continue a;
  if (i === 2) break b;
  console.log(i);
}
a: for (;;) {
  [1].forEach(() => {
    a: for (;;) break a;
  });
  break a;
}

// case: continue in do while tests the condition
let i = 0;
do {
  if (++i < 5) continue;
  console.log("never");
} while (i < 3);
do console.log(i);
while (false);

// case: statements after a jump
function f(n: number) {
  for (let i = 0; i < 3; i++) {
    break;
    console.log("no");
  }
  if (n) return 1;
  else return 2;
  console.log("no");
}
console.log(f(0));

// case: constant conditions
const DEBUG = false;
function f() {
  while (DEBUG) console.log("no");
  for (; false;) console.log("no");
  while (1) {
    return "yes";
  }
  return "after";
}
console.log(f());

// case: a loop whose body always leaves
function f(xs: number[]) {
  for (const x of xs) return x;
  for (let i = 0; i < 5; i++) {
    return -1;
  }
  do {
    return -2;
  } while (xs.length);
}
console.log(f([4]), f([]));

// case: for of sees elements pushed on the way
const q = [1];
for (const n of q) if (n < 20) q.push(n * 2, n * 3 + 10);
console.log(q.join());

// case: for of over an array that shrinks or is replaced
let xs = [1, 2, 3, 4];
for (const x of xs) {
  console.log(x);
  xs.shift();
}
for (const x of xs) {
  xs = [];
  console.log(x);
}

// case: a loop rereads the length
const xs = [1, 2, 2, 3];
for (let i = 0; i < xs.length; i++) if (xs[i] === 2) xs.splice(i--, 1);
console.log(xs);

// case: for of over a union of iterables
function f(xs: string | number[] | Set<boolean>) {
  for (const x of xs) console.log(x);
}
f("a😀");
f([1]);
f(new Set([true]));

// case: a dangling else
function f(a: boolean, b: boolean) {
  if (a)
    if (b) return 1;
    else return 2;
  if (!a) {
    if (b) return 3;
  } else return 4;
  return 5;
}
console.log(f(true, false), f(false, true), f(false, false));

// case: comma expressions in loop heads
let i: number,
  j: number,
  s = "";
for (i = 0, j = 4; i < j; i++, j--, s += ",") s += i + "" + j;
console.log(s, i, j);

// case: precedence survives translation
const f = (a: number, b: number, c: number) => [
  a - (b - c),
  a / (b * c),
  (a + b) * c,
  a << (b + c),
  (a & b) === c,
  -(a ** b),
  (-a) ** b,
  a - -b,
  +a + +b,
  (a ? b : c) ? a : b,
  (a | b) & c,
];
console.log(f(3, 2, 2));

// case: expressions as statements
let n = 1;
n;
n + 1;
("text");
[n++];
({ a: n++ });
-n++;
n > 1 === true;
`${n++}`;
() => n++;
console.log(n);

// case: a variable assigned on every path of a switch
function f(k: "a" | "b") {
  let n: number;
  switch (k) {
    case "a":
      n = 1;
      break;
    case "b":
      n = 2;
      break;
  }
  return n;
}
console.log(f("a"), f("b"));

// case: a variable whose type evolves
function f(c: boolean) {
  let v;
  v = 1;
  if (c) v = "s" + v;
  const xs = [];
  xs.push(v);
  xs.push(null);
  return xs;
}
console.log(f(true), f(false));
