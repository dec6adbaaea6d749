const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));
class Fraction {
  static readonly ZERO = new Fraction(0);
  static readonly ONE = new Fraction(1n);
  readonly n: bigint;
  readonly d: bigint;
  constructor(n: bigint | number, d: bigint | number = 1n) {
    if (d == 0) throw new RangeError("zero denominator");
    const g = gcd(BigInt(n), BigInt(d)) * (d < 0 ? -1n : 1n);
    [this.n, this.d] = [BigInt(n) / g, BigInt(d) / g];
  }
  valueOf() {
    return Number(this.n) / Number(this.d);
  }
  toString() {
    return this.d === 1n ? `${this.n}` : `${this.n}/${this.d}`;
  }
  toJSON() {
    return this.toString();
  }
}
interface Field<T> {
  zero: T;
  one: T;
  add(a: T, b: T): T;
  mul(a: T, b: T): T;
  neg(a: T): T;
  inv(a: T): T;
  isZero(a: T): boolean;
}
const rationals: Field<Fraction> = {
  zero: Fraction.ZERO,
  one: Fraction.ONE,
  add: (a, b) => new Fraction(a.n * b.d + b.n * a.d, a.d * b.d),
  mul: (a, b) => new Fraction(a.n * b.n, a.d * b.d),
  neg: ({ n, d }) => new Fraction(-n, d),
  inv: ({ n, d }) => new Fraction(d, n),
  isZero: (a) => !a.n,
};
class Reals implements Field<number> {
  zero = 0;
  one = 1;
  add(a: number, b: number) {
    return a + b;
  }
  mul(a: number, b: number) {
    return a * b;
  }
  neg(a: number) {
    return -a;
  }
  inv(a: number) {
    return 1 / a;
  }
  isZero(a: number) {
    return Math.abs(a) < Number.EPSILON;
  }
}
const modulo = (p: number): Field<number> => ({
  zero: 0,
  one: 1,
  add: (a, b) => (a + b) % p,
  mul: (a, b) => (a * b) % p,
  neg: (a) => (p - a) % p,
  isZero: (a) => a === 0,
  inv(a) {
    let result = this.one;
    for (let e = p - 2; e > 0; e >>= 1, a = this.mul(a, a)) if (e & 1) result = this.mul(result, a);
    return result;
  },
});
type Matrix<T> = T[][];
const build = <T>(n: number, cell: (r: number, c: number) => T): Matrix<T> =>
  [...Array(n)].map((_, r) => [...Array(n)].map((_, c) => cell(r, c)));
function invert<T>(f: Field<T>, m: Readonly<Matrix<T>>): Matrix<T> | undefined {
  const n = m.length;
  const a = m.map((row, r) => row.concat(row.map((_, c) => (r === c ? f.one : f.zero))));
  for (let col = 0; col < n; col++) {
    const pivot = a.findIndex((row, r) => r >= col && !f.isZero(row[col]));
    if (!~pivot) return;
    [a[col], a[pivot]] = [a[pivot], a[col]];
    const scale = f.inv(a[col][col]);
    a[col] = a[col].map((x) => f.mul(x, scale));
    for (let r = 0; r < n; r++) if (r !== col) a[r] = a[r].map((x, c) => f.add(x, f.neg(f.mul(a[r][col], a[col][c]))));
  }
  return a.map((row) => row.slice(n));
}
console.log(
  JSON.stringify(
    invert(
      rationals,
      build(4, (r, c) => new Fraction(2, r + c + 3)),
    ),
  ),
);
console.log(
  invert(
    new Reals(),
    build(3, (r, c) => 1 / (r + c + 1)),
  ),
);
console.log(
  invert(modulo(1_000_003), [
    [2, 7],
    [5, 999_999],
  ]),
  invert(new Reals(), [
    [1, 2],
    [2, 4],
  ]),
);
const half = new Fraction(-3, -6);
console.log(half, +half, `${half}`, half > Fraction.ZERO, "=" + half);
