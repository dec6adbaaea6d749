// case: round
console.log([0.5, 1.5, -0.5, -1.5, -0.4, 0.49999999999999994, 2 ** 53, NaN, -Infinity].map((x) => Math.round(x)));

// case: floor, ceil and trunc
for (const x of [1.7, -1.7, -0.2, -0, 1e30]) console.log(Math.floor(x), Math.ceil(x), Math.trunc(x));

// case: sign and abs
console.log(
  [-3, -0, 0, 2, NaN].map((x) => Math.sign(x)),
  Math.abs(-0),
  Math.abs(-2147483648),
);

// case: max and min
console.log(
  Math.max(),
  Math.min(),
  Math.max(1, NaN),
  Math.max(-0, 0),
  Math.min(0, -0),
  Math.max(1, 5, 3),
  Math.min(...[4, 2, 8, 6]),
);

// case: functions of a missing element give NaN
const a: number[] = [];
console.log(
  Math.max(a[0], 1),
  Math.min(1, a[0]),
  Math.abs(a[0]),
  Math.floor(a[0]),
  Math.round(a[0]),
  Math.sign(a[0]),
  Math.sqrt(a[0]),
  Math.sin(a[0]),
  Math.pow(a[0], 1),
  Math.fround(a[0]),
);

// case: pow
console.log(
  Math.pow(2, 10),
  2 ** -2,
  (-8) ** (1 / 3),
  (-2) ** 3,
  0 ** 0,
  NaN ** 0,
  1 ** Infinity,
  (-0) ** -1,
  10 ** 15,
  9 ** 0.5,
);

// case: powers of ten
for (let i = -25; i <= 25; i++) console.log(10 ** i);

// case: roots
console.log(Math.sqrt(2), Math.sqrt(-1), Math.cbrt(27), Math.cbrt(-10), Math.cbrt(1e-9));

// case: hypot
console.log(
  Math.hypot(),
  Math.hypot(3, 4),
  Math.hypot(1, 2, 3),
  Math.hypot(NaN, Infinity),
  Math.hypot(1e200, 1e200),
  Math.hypot(0.1, 0.7),
);

// case: logarithms
for (const x of [1, 2, 10, 1000, 0.3, 0, -1]) console.log(Math.log(x), Math.log2(x), Math.log10(x), Math.log1p(x));

// case: log2 of powers of two is whole
console.log(Array.from({ length: 60 }, (_, i) => Math.log2(2 ** i)).every((x, i) => x === i));

// case: exponentials
console.log(Math.exp(1), Math.exp(-2.5), Math.exp(710), Math.expm1(1e-10), Math.expm1(1));

// case: trigonometry
for (const x of [0.5, Math.PI, -7, 1e10]) console.log(Math.sin(x), Math.cos(x), Math.tan(x), Math.atan(x));

// case: inverse trigonometry
console.log(Math.asin(0.3), Math.acos(-1), Math.asin(2), Math.atan2(1, -1), Math.atan2(-0, -1), Math.atan2(0, 0));

// case: hyperbolic functions
for (const x of [1e-13, 0.3, 1, -2.5, 30])
  console.log(Math.sinh(x), Math.cosh(x), Math.tanh(x), Math.asinh(x), Math.acosh(x), Math.atanh(x));

// case: 32-bit helpers
console.log(
  Math.clz32(1),
  Math.clz32(0),
  Math.clz32(-1),
  Math.imul(0xffffffff, 5),
  Math.imul(123456789, 987654321),
  Math.fround(0.1),
  Math.fround(1e40),
);

// case: constants
console.log(Math.PI, Math.E, Math.LN2, Math.LN10, Math.LOG2E, Math.LOG10E, Math.SQRT2, Math.SQRT1_2);

// case: random stays in range
const draws = Array.from({ length: 1000 }, () => Math.random());
console.log(
  draws.every((x) => x >= 0 && x < 1),
  new Set(draws).size > 900,
);
