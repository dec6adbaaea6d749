// case: a guard does not make a number whole
function f(n: number) {
  return n >= 0 && n < 10 ? n * 2 + 1 : -1;
}
console.log([0.5, 3, -0, NaN].map(f));

// case: a failed comparison lets NaN through
function f(n: number) {
  const w = Math.floor(n);
  if (w < 0 || w > 100) return -1;
  return w + 1;
}
console.log(f(NaN), f(5.5), f(1e12));

// case: a clamp keeps NaN and negative zero
const clamp = (n: number) => Math.max(-5, Math.min(5, Math.round(n)));
console.log(clamp(NaN), clamp(-0.1), clamp(1e30), clamp(2.5));

// case: a guard is undone by a call
let n = 1;
function grow() {
  n = 2147483647;
}
if (n < 10) {
  grow();
  console.log(n + 1);
}

// case: a guard on a field is undone through an alias
const a = { n: 1 };
const b = a;
if (a.n < 10) {
  b.n = 2147483647;
  console.log(a.n + 1);
}

// case: a guard is undone during a yield
let n = 0;
function* g() {
  if (n < 5) {
    yield;
    console.log(n * 2);
  }
}
const it = g();
it.next();
n = 2000000000;
it.next();

// case: a catch sees a value from the middle of the try
function f(text: string) {
  let n = 1;
  try {
    n = 2147483647;
    JSON.parse(text);
    n = 2;
  } catch {
    return n + 1;
  }
  return n;
}
console.log(f("{"), f("1"));

// case: a finally sees the value at a break
function f() {
  let n = 0;
  for (;;) {
    try {
      n = 2147483647;
      if (n) break;
      n = 0;
    } finally {
      n++;
    }
  }
  return n;
}
console.log(f());

// case: the Collatz sequence leaves the int range
let n = 113383,
  top = 0;
while (n !== 1) {
  n = n % 2 ? 3 * n + 1 : n / 2;
  top = Math.max(top, n);
}
console.log(top);

// case: Fibonacci numbers in a table
const t = [0, 1];
for (let i = 2; i <= 95; i++) t[i] = t[i - 1] + t[i - 2];
console.log(t[47], t[79], t[95]);

// case: a midpoint near the largest int
let low = 0,
  high = 2147483647,
  steps = 0;
while (low < high) {
  const mid = Math.floor((low + high) / 2);
  if (mid < 2147483000) low = mid + 1;
  else high = mid;
  steps++;
}
console.log(low, steps, (low + high) >> 1, (low + high) >>> 1);

// case: a modular product above 2^53 is rounded first
const M = 1_000_000_007;
let r = 1,
  b = 123456789;
for (let e = 1000; e > 0; e >>= 1) {
  if (e & 1) r = (r * b) % M;
  b = (b * b) % M;
}
console.log(r);

// case: a sieve squares its counter
let count = 0;
for (let i = 46339; i < 46343; i++) for (let j = i * i; j < 2147580000; j += 20000) count++;
console.log(count);

// case: a loop's bound is not whole or not finite
for (const limit of [2.5, NaN, -0]) {
  let i = 0;
  while (i < limit) i++;
  console.log(i);
}
for (let i = 2147483646; i < Infinity; i++)
  if (i > 2147483648) {
    console.log(i);
    break;
  }

// case: digits of a reversed number
function rev(n: number) {
  let r = 0;
  while (n !== 0) {
    r = r * 10 + (n % 10);
    n = Math.trunc(n / 10);
  }
  return r;
}
console.log(rev(1534236469), rev(-120), rev(-0));

// case: a remainder of negative zero stored and divided
const xs = [-3, 3].map((n) => n % 3);
const o = { r: -6 % 3 };
console.log(xs, 1 / xs[0], o, Math.sign(o.r), Math.atan2(o.r, -1));

// case: a remainder by a length that is zero
const f = (i: number, xs: number[]) => (i + 1) % xs.length;
console.log(f(0, []), f(1, [1, 2]));

// case: a best value starts at infinity
function least(xs: number[]) {
  let best = Infinity;
  for (let i = 0; i < xs.length; i++) if (xs[i] > 0 && i < best) best = i;
  return best;
}
console.log(least([]), least([0, 1]));

// case: an override returns a fraction
class A {
  size() {
    return 1;
  }
  twice() {
    return this.size() * 2;
  }
}
class B extends A {
  override size() {
    return 0.75;
  }
}
console.log(new A().twice(), new B().twice());

// case: a setter reached by a structural type gets a fraction
class A {
  private v = 0;
  set n(x: number) {
    this.v = x;
  }
  get n() {
    return this.v;
  }
}
const a = new A();
a.n = 1;
const w: { n: number } = a;
w.n = 1.5;
console.log(a.n);

// case: a spread brings a fraction into a whole field
interface P {
  n: number;
}
const a: P = { n: 1 };
const patch: Partial<P> = JSON.parse('{"n":0.5}');
const b: P = { ...a, ...patch };
console.log(a.n + b.n);

// case: a default is whole but the argument is not
function f({ n = 1 }: { n?: number }, m = 2) {
  return n + m;
}
console.log(f({}), f({ n: 0.5 }), f({}, 1e10));

// case: parsed integers may be huge or NaN
for (const s of ["12", "x", "99999999999", "-0"]) {
  const n = parseInt(s);
  console.log(n, n + 1, n % 2);
}

// case: an unsigned element is above the largest int
const t = new Uint32Array([0xffffffff]);
const i = new Int32Array([-2147483648]);
console.log(t[0] + 1, t[0] * t[0], t[0] >> 0, -i[0], i[0] - 1, Math.abs(i[0]));

// case: a time in milliseconds is multiplied
const t = Date.UTC(2100, 0, 1);
console.log(t * t, t * 1e7, t % 1000, t | 0, new Date(NaN).getUTCDay() + 1);

// case: a power of two by shift and by exponent
for (let i = 30; i <= 32; i++) console.log(1 << i, 2 ** i, (1 << i) - 1, 2 ** -i > 0);

// case: an enum's variable takes any number
enum E {
  A,
  B,
}
let e: E = E.B;
e /= 2;
console.log(e);
e = 2 ** 40;
console.log(e + 1);

// case: a counter in a field passes the largest int
class C {
  n = 2147483646;
  tick() {
    return this.n++;
  }
}
const c = new C();
console.log(c.tick(), c.tick(), c.tick());

// case: a negated comparison result
const f = (a: string, b: string) => -a.localeCompare(b);
const g = (xs: number[]) => xs.indexOf(1) * -1;
console.log(f("a", "a"), g([1]), -Number(false), -"".length || "zero");
