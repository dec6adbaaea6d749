// case: mixed elements keep their types
const t: [number, string, boolean] = [1, "a", true];
t[0] += 0.5;
t[1] += "b";
console.log(t, t.length, t[0] * 2, t[1].length);

// case: optional elements change the length
const ts: [number, string?][] = [[1], [1, "a"], [1, undefined]];
console.log(
  ts,
  ts.map((t) => t.length),
  ts.map(([, s = "d"]) => s),
);

// case: a rest element
const t: [string, ...number[]] = ["sum", 1, 2];
t.push(3);
const [name, ...ns] = t;
console.log(name, ns, t.length);

// case: a leading rest element
function f(...a: [...string[], number]) {
  return (a.at(-1) as number) + a.length;
}
console.log(f(1), f("a", "b", 10));

// case: variadic concatenation
const cat = <A extends unknown[], B extends unknown[]>(a: [...A], b: [...B]): [...A, ...B] => [...a, ...b];
const r = cat([1, "a"], [true]);
console.log(r, r[0] + 1, r[1].length, !r[2]);

// case: array methods on a tuple
const t: [number, number, number] = [3, 1, 2];
console.log(
  t.map((n) => n * 2),
  t.join("-"),
  t.includes(1),
  Math.max(...t),
  t.reverse(),
  t[0],
);

// case: a variable index
const t: [number, number] = [1, 2];
for (let i = 0; i < t.length; i++) t[i] *= 10;
const side = (b: boolean): 0 | 1 => (b ? 1 : 0);
console.log(t[side(true)], t);

// case: tuples compare by identity
const a: [number, number] = [1, 2];
const s = new Set([a]);
console.log(s.has(a), s.has([1, 2]), a === a, `${a}`, Array.isArray(a));

// case: a tuple asserted from an array
const [w, h] = "3x4".split("x").map(Number) as [number, number];
const t = [1, 2, 3].slice(1) as [number, number];
console.log(w * h, t[1], t);

// case: a tagged union of tuples
type C = ["move", number, number] | ["say", string] | ["stop"];
function f(c: C) {
  switch (c[0]) {
    case "move":
      return c[1] + c[2];
    case "say":
      return c[1];
    default:
      return c.length;
  }
}
console.log(f(["move", 1, 2]), f(["say", "hi"]), f(["stop"]));

// case: a recursive tuple
type L = [number, L] | null;
let l: L = null;
for (let i = 0; i < 3; i++) l = [i, l];
const sum = (l: L): number => (l ? l[0] + sum(l[1]) : 0);
console.log(sum(l), JSON.stringify(l));

// case: a constant table of directions
const dirs = [
  [0, 1],
  [1, 0],
  [0, -1],
] as const;
for (const [dx, dy] of dirs) console.log(dx * -1, dy);
console.log(dirs.length, dirs[2][1]);

// case: a getter and setter pair
function state<T>(v: T) {
  return [
    () => v,
    (n: T) => {
      v = n;
    },
  ] as const;
}
const [get, set] = state(1);
set(get() + 0.5);
console.log(get());

// case: an empty tuple
const t: [] = [];
const f = (...a: []) => a.length;
console.log(t, f(...t));

// case: a mutated entry does not change its map
const m = new Map([["a", 1]]);
const es = [...m];
es[0][1] = 5;
console.log(m, es);

// case: a tuple widened element by element
const t: [number, string] = [1, "a"];
const w: readonly [number | null, unknown] = t;
t[0] = 2;
console.log(w[0], w[1], w === t);
