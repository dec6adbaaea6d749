/** @returns the primes up to and including `limit` */
export const sieve = (limit: number): number[] => {
  if (!Number.isInteger(limit) || limit < 0) throw new Error("limit must be a natural number");
  const isPrime: boolean[] = new Array(limit + 1).fill(true).fill(false, 0, 2);
  for (let p = 2; p <= Math.sqrt(limit); p++)
    if (isPrime[p]) for (let m = p ** 2; m <= limit; m += p) isPrime[m] = false;
  return isPrime.reduce((primes: number[], prime, n) => (prime ? [...primes, n] : primes), []);
};
export const factorize = (n: number): Map<number, number> => {
  const factors = new Map<number, number>();
  for (let d = 2; d * d <= n; d += d === 2 ? 1 : 2)
    for (; n % d === 0; n /= d) factors.set(d, (factors.get(d) ?? 0) + 1);
  return n > 1 ? factors.set(n, 1) : factors;
};
export function egcd(a: number, b: number): { gcd: number; x: number; y: number } {
  if (!b) return { gcd: a, x: 1, y: 0 };
  const { gcd, x: y, y: x } = egcd(b, a % b);
  return { gcd, x, y: y - Math.floor(a / b) * x };
}
function powMod(base: bigint, exponent: bigint, modulus: bigint) {
  let result = 1n;
  for (base %= modulus; exponent; exponent /= 2n, base = base ** 2n % modulus)
    if (exponent & 1n) result = (result * base) % modulus;
  return result;
}
export function isProbablePrime(value: number | bigint | string): boolean {
  const n = BigInt(value);
  if (n < 4) return n > 1;
  let d = n - 1n,
    s = 0;
  while (d % 2n === 0n) ((d >>= 1n), s++);
  witness: for (const a of [2, 3, 5, 7].map(BigInt)) {
    let x = powMod(a, d, n);
    if (x <= 1n) continue;
    for (let r = 0; r < s; r++, x = (x * x) % n) if (x === n - 1n) continue witness;
    return false;
  }
  return true;
}
export function* piDigits() {
  let [q, r, t, i] = [1n, 180n, 60n, 2n];
  for (; ; i++) {
    const u = 3n * (3n * i + 1n) * (3n * i + 2n),
      y = (q * (27n * i - 12n) + 5n * r) / (5n * t);
    yield Number(y);
    [q, r, t] = [10n * q * i * (2n * i - 1n), 10n * u * (q * (5n * i - 2n) + r - y * t), t * u];
  }
}
export function repeatingDecimal(numerator: number, denominator: number): string {
  const positions: number[] = [];
  let digits = "",
    rest = numerator % denominator;
  while (rest && positions[rest] == undefined) {
    positions[rest] = digits.length;
    digits += ((rest *= 10) / denominator) | 0;
    rest %= denominator;
  }
  return `${Math.trunc(numerator / denominator)}.${rest ? `${digits.slice(0, positions[rest])}(${digits.slice(positions[rest])})` : digits || 0}`;
}
const ONES = ", one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve".split(", ");
const SCALES = Object.entries({ billion: 1e9, million: 1e6, thousand: 1e3, hundred: 100 });
export const inWords = (n: number): string => {
  const [name, size] = SCALES.find(([, size]) => n >= size) ?? [];
  return size ? `${inWords(Math.floor(n / size))} ${name} ${inWords(n % size)}`.trim() : (ONES[n] ?? n.toString());
};
console.log(sieve(130), factorize(600851475143), factorize(2 ** 40), egcd(240, 46), egcd(0, 5));
console.log([561, 2n ** 89n - 1n, "1000000007", 1].map(isProbablePrime));
const pi = piDigits();
console.log(
  Array.from(new Array(30), () => pi.next().value).join(""),
  repeatingDecimal(22, 7),
  repeatingDecimal(1, 6),
  repeatingDecimal(4, 2),
  inWords(12_000_305_042),
);
