// case: a counter passes the largest int
let n = 2147483646;
for (let i = 0; i < 3; i++) console.log(++n);

// case: a loop bound at the largest int
let count = 0;
for (let i = 2147483645; i <= 2147483647; i++) count++;
for (let i = -2147483647; i >= -2147483648; i--) count++;
console.log(count);

// case: a loop step jumps past the largest int
let i = 0;
for (; i < 2147483647; i += 1000000000) console.log(i);
console.log(i);

// case: the sum of two bit results overflows
const f = (a: number, b: number) => [(a | 0) + (b | 0), (a | 0) - ~b, (a | 0) * (b | 0)];
console.log(f(2147483647, 2147483647));

// case: a product loses digits before truncation
let h = 123456789;
for (let i = 0; i < 4; i++) console.log((h = (h * 1103515245 + 12345) & 0x7fffffff));

// case: a string hash wraps
let h = 0;
for (const c of "the quick brown fox") h = ((h << 5) - h + c.charCodeAt(0)) | 0;
let g = 2166136261;
for (const c of "jumps") g = ((g ^ c.charCodeAt(0)) * 16777619) >>> 0;
console.log(h, g);

// case: a factorial passes 2^53 and 2^63
let f = 1;
for (let i = 1; i <= 25; i++) {
  f *= i;
  if (i > 17) console.log(f);
}

// case: increments stall at 2^53
let n = 9007199254740990;
for (let i = 0; i < 4; i++) console.log(++n);

// case: negating the smallest int
const m = 1 << 31;
console.log(-m, Math.abs(m), m - 1, m / -1, m % -1, (m / -1) | 0);

// case: zero times a negative
for (let i = -1; i <= 1; i++) console.log(i * 0, 0 * i, i * -1, 1 / (i * 0));

// case: negating a zero length
const xs: number[] = [];
console.log(-xs.length, 1 / -xs.length, 0 - xs.length, `${-xs.length}`, [-xs.length]);

// case: the remainder takes the dividend's sign
for (let i = -4; i <= 4; i += 2) console.log(i % 2, i % -3, i % 0, 5.5 % i);

// case: division of integers
for (let i = -1; i < 2; i++)
  console.log(7 / i, i / 2, 0 / i, (7 / i) | 0, Math.floor(i / 2), Math.trunc(i / 2), Math.ceil(i / 2));

// case: shifts take their count modulo 32
for (const n of [0, 31, 32, 33, -1, 1.9, NaN]) console.log(1 << n, -8 >> n, -8 >>> n);

// case: bit operations truncate any number
for (const n of [3e9, -3e9, 1e20, 2 ** 53, -1.9, Infinity, NaN, 4294967296.5, 2 ** 63, 1e300])
  console.log(n | 0, ~n, n >>> 0, n & 0xff, n ^ -1);

// case: an unsigned shift assigned to a small variable
let n = -1;
n >>>= 0;
console.log(n, n + 1, n > 0, n === -1, n >> 0);

// case: an integer variable later takes a fraction
let n = 8;
while (n > 0.3) n /= 2;
let m = 1;
const later = () => {
  m += 0.5;
};
later();
console.log(n, m);

// case: a parameter is whole at all calls but one
function half(n: number) {
  return n + 1;
}
console.log(half(1), half(2), [0.5].map(half));

// case: a field is whole until a subclass writes it
class A {
  n = 0;
  inc() {
    this.n++;
  }
}
class B extends A {
  scale() {
    this.n *= 1e10;
  }
}
const b = new B();
b.inc();
b.scale();
b.inc();
console.log(b.n);

// case: a whole field written by name
const o = { n: 1, m: 2 };
for (const k of ["n"] as (keyof typeof o)[]) o[k] = 0.25;
Object.assign(o, { m: 1e12 });
console.log(o.n + 1, o.m + 1);

// case: a character code past the end is NaN
const s = "a";
for (let i = 0; i < 2; i++) {
  const c = s.charCodeAt(i);
  console.log(c, c + 1, c === c, c | 0);
}

// case: floor and round keep NaN and infinity
for (const x of [NaN, Infinity, -0.2, 1e15 + 0.5]) {
  const f = Math.floor(x),
    r = Math.round(x);
  console.log(f, r, f + r);
}

// case: negative zero in equality and collections
const z = -0;
console.log(
  z === 0,
  Object.is(z, 0),
  [0].includes(z),
  new Set([0, z]).size,
  Math.max(z, 0),
  Math.min(0, z),
  z + 0,
  z - 0,
);

// case: boxed numbers compare by value
const eq = <T>(a: T, b: T) => a === b;
console.log(eq(1000, 1000), eq(0, -0), eq(NaN, NaN), eq<unknown>("ab".length, 4 / 2), eq<unknown>(1, "1"), eq(5n, 5n));

// case: comparisons with NaN are all false
const f = (a: number, b: number) => [a < b, !(a >= b), a > b, !(a <= b), a !== b];
console.log(f(NaN, 1));

// case: a switch on numbers that are not whole
function f(n: number) {
  switch (n) {
    case 0:
      return "zero";
    case 1:
      return "one";
    case NaN:
      return "nan";
    case 2147483647:
      return "max";
    default:
      return "other";
  }
}
console.log([-0, 1.5, NaN, 1, 1e10, 0.2].map(f));

// case: literals in every notation
console.log(
  0xff,
  0o17,
  0b101,
  1_000_000,
  0.5e1,
  1e21,
  1e-7,
  0xffffffff,
  0x80000000,
  123456789012345678901234567890,
  5e-324,
  1e309,
);

// case: constant expressions fold as doubles
console.log(
  1 / 2,
  2147483647 + 1,
  65536 * 65536,
  0 * -1,
  -4 % 2,
  1 / 0,
  0.1 + 0.2,
  24 * 60 * 60 * 1000 * 365,
  -(-1),
  1 - -1,
  -(-0),
);

// case: an index that is not whole finds nothing
const xs = [10, 20, 30];
console.log(xs[3 / 2], xs[-0], xs[NaN], xs[2 ** 32], "abc"[0.5]);

// case: a sum of lengths and indexes
const xs = Array.from({ length: 70000 }, (_, i) => i);
let s = 0,
  sq = 0;
for (let i = 0; i < xs.length; i++) {
  s += i;
  sq = i * i;
}
console.log(s, sq, xs.length * xs.length);

// case: a counter changed inside its loop
for (let i = 0; i < 3; i++) {
  if (i === 1) i += 0.5;
  console.log(i);
}

// case: recursion that doubles its argument
function up(n: number, d: number): number {
  return d === 0 ? n : up(n * 2 + 1, d - 1);
}
console.log(up(1, 31), up(1, 70));

// case: typed elements wrap while the expression does not
const b = new Uint8Array([255]);
console.log(++b[0], b[0], (b[0] = 300), b[0], (b[0] -= 50), b[0]);

// case: loose equality across primitives
const eq = (a: string | number | boolean | null, b: string | number | boolean | null) => a == b;
console.log(eq(1, "1"), eq(0, ""), eq(true, "1"), eq(null, 0), eq("a", NaN), eq(false, "0"));

// case: unary plus on a string literal
const a = +"",
  b = +"a",
  c = +"12",
  d = +" 2 ";
console.log(a, b, c, d, -"", ~"");

// case: a converted string held as unknown
const u = +"" as unknown as unknown;
if (typeof u === "number") console.log(u);
const v = +"a" as unknown;
console.log(v);

// case: every operator's result is asserted to a wider type
function f(s: string, n: number, b: boolean, g: bigint) {
  return [
    +s as unknown,
    -s as unknown,
    ~s as unknown,
    +b as unknown,
    -n as unknown,
    ~n as unknown,
    -g as unknown,
    (n % 2) as unknown,
    (n >>> 1) as unknown,
    (n ** 2) as unknown,
    n++ as unknown,
    --n as unknown,
    (n += 1) as unknown,
    (g * g) as unknown,
    (s + n) as unknown,
    +s as number | null,
    +s as number | string,
    !s as unknown,
  ];
}
console.log(f("7", -3, true, 2n));
