// case: arithmetic truncates towards zero
console.log(7n / 2n, -7n / 2n, -7n % 2n, 2n ** 100n, -(3n - 5n) * 4n);

// case: increments and compound assignments
let n = 1n;
n++;
++n;
n *= 10n ** 20n;
n -= 1n;
n %= 1000000007n;
n <<= 3n;
console.log(n--, n);

// case: bit operations on negative values
console.log(-5n & 0xffn, -5n | 2n, 5n ^ -1n, ~5n, -5n >> 1n, 1n << 70n, 8n << -2n);

// case: comparison with numbers
const f = (a: bigint, b: number) => [a < b, a >= b];
console.log(f(1n, 1.5), f(2n ** 53n + 1n, 2 ** 53), f(1n, NaN), f(10n ** 400n, Infinity));

// case: as fields, elements and keys
const o = { n: 1n };
const xs = [1n];
o.n += xs[0]++;
const m = new Map([[2n, "two"]]);
console.log(o, xs, m.get(o.n), xs.includes(2n));

// case: in a switch
function f(n: bigint) {
  switch (n % 3n) {
    case 0n:
      return "a";
    case 1n:
      return "b";
    default:
      return "c";
  }
}
console.log([3n, 4n, 5n].map(f));

// case: in a union with number
const f = (n: number | bigint) => (typeof n === "bigint" ? n * 2n : n / 2);
const neg = (n: number | bigint) => -n;
console.log(f(3n), f(3), neg(1n), neg(1), `${f(1n)}` + 2n);

// case: division by zero throws
const f = (a: bigint, b: bigint) => {
  try {
    return a % b;
  } catch (e) {
    return (e as Error).name;
  }
};
console.log(f(1n, 0n), f(5n, 3n));

// case: a loop counter captured by closures
const fs: (() => bigint)[] = [];
for (let i = 0n; i < 3n; i++) fs.push(() => i * i);
console.log(fs.map((f) => f()));

// case: a 64-bit generator
let s = 0x9e3779b97f4a7c15n;
for (let i = 0; i < 3; i++) {
  s ^= BigInt.asUintN(64, s << 13n);
  s ^= s >> 7n;
  console.log(s, Number(s & 0xffffn));
}
