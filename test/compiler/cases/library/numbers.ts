// case: shortest digits
console.log(0.1 + 0.2, 1 / 3, 2e23, 1e7, 123456789.125, 5e-324, Number.MAX_VALUE);

// case: where exponents begin
console.log(1e20, 1e21, 0.000001, 0.0000001, 1.5e-7, -1.2345e25);

// case: powers of two print shortest
let x = 1;
for (let i = 0; i < 70; i++) {
  x /= 2;
  console.log(x, 1 / x);
}

// case: special values
console.log(NaN, Infinity, -Infinity, -0, String(-0), `${0 * -1}`, [-0]);

// case: toFixed rounds the exact value
console.log(
  (1.005).toFixed(2),
  (2.5).toFixed(0),
  (0.5).toFixed(),
  (1.45).toFixed(1),
  (8.345).toFixed(2),
  (1).toFixed(3),
);

// case: toFixed of negatives and extremes
console.log(
  (-0.001).toFixed(2),
  (-0).toFixed(1),
  (-1.5).toFixed(0),
  (1e21).toFixed(2),
  NaN.toFixed(1),
  (0.1).toFixed(20),
);

// case: toPrecision
console.log(
  (123.456).toPrecision(4),
  (123456).toPrecision(2),
  (0.00001).toPrecision(2),
  (1e-7).toPrecision(3),
  (0).toPrecision(3),
  (99.99).toPrecision(3),
  (1.5).toPrecision(),
);

// case: toExponential
console.log(
  (12345).toExponential(),
  (12345).toExponential(2),
  (0).toExponential(1),
  (-0.00015).toExponential(0),
  Infinity.toExponential(),
);

// case: digit counts out of range
try {
  (1).toFixed(101);
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
try {
  (1).toPrecision(0);
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
try {
  (1).toExponential(-1);
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
try {
  (1).toString(1);
  console.log("no error");
} catch (error) {
  console.log(String(error));
}

// case: whole numbers in a radix
console.log((255).toString(16), (-5).toString(2), (35).toString(36), (-1 >>> 0).toString(2), (2 ** 60).toString(7));

// case: fractions in a radix
console.log((0.5).toString(2), (0.1).toString(2), (3.75).toString(16), (0.123456789).toString(36), (1 / 3).toString(3));

// case: toLocaleString
console.log(
  (1234567.891).toLocaleString(),
  (0.12345).toLocaleString("en-US"),
  (-1000).toLocaleString(),
  (999.9999).toLocaleString(),
  NaN.toLocaleString(),
  (-Infinity).toLocaleString(),
);

// case: toLocaleString with digits
console.log(
  (1234.5).toLocaleString("en-US", { minimumFractionDigits: 2 }),
  (1.005).toLocaleString("en-US", { maximumFractionDigits: 2 }),
  (7).toLocaleString("en-US", { minimumIntegerDigits: 2, useGrouping: false }),
  (123456).toLocaleString("en-US", { maximumSignificantDigits: 2 }),
);

// case: toLocaleString with styles
console.log(
  (-1234.5).toLocaleString("en-US", { style: "currency", currency: "USD" }),
  (1234.5).toLocaleString("en-US", { style: "currency", currency: "JPY" }),
  (0.256).toLocaleString("en-US", { style: "percent" }),
);

// case: Number of text
console.log(
  ["", " 12 ", "1e3", ".5", "5.", "-0", "+7", "Infinity", "0x1F", "0b11", "0o17"].map((text) => Number(text)),
);

// case: Number refuses what Java accepts
console.log(
  ["1d", "1f", "0x1p3", "1_000", "-0x1", ".", "e5", "1e", "infinity", "1 2", "٣"].map((text) => Number(text)),
);

// case: Number of other values
console.log(
  Number(null),
  Number(undefined),
  Number(true),
  Number([]),
  Number([7]),
  Number({}),
  Number(12n),
  Number(new Date(5)),
);

// case: parseInt
console.log(
  ["42px", " -7.9", "0x1f", "1e3", "", "abc", "-0", "007", "123456789012345678901234"].map((text) => parseInt(text)),
);

// case: parseInt with a radix
console.log(
  parseInt("ff", 16),
  parseInt("0xff", 16),
  parseInt("102", 2),
  parseInt("Z", 36),
  parseInt("1", 37),
  parseInt("9", 0),
  Number.parseInt("0x10", 10),
);

// case: parseFloat
console.log(["3.14abc", ".5.5", "1e", "1e-2x", "-Infinityx", "x", "0x10", "\n2"].map((text) => parseFloat(text)));

// case: Number's tests do not convert
const values: unknown[] = [1, 1.5, NaN, Infinity, "1", undefined, 2 ** 53];
for (const v of values) console.log(Number.isInteger(v), Number.isFinite(v), Number.isNaN(v), Number.isSafeInteger(v));

// case: a missing element is not Number.isNaN
const a: number[] = [];
console.log(Number.isNaN(a[0]), isNaN(a[0]), isFinite(a[0]), Number(a[0]));

// case: constants
console.log(
  Number.EPSILON,
  Number.MAX_SAFE_INTEGER,
  Number.MIN_SAFE_INTEGER,
  Number.MIN_VALUE,
  Number.NEGATIVE_INFINITY,
);

// case: 32-bit conversion
console.log([3e9, 1e20, -1.9, NaN, Infinity, 2 ** 31, -(2 ** 63), 2 ** 64 + 4096].map((n) => [n | 0, n >>> 0].join()));

// case: remainders
for (const [a, b] of [
  [-4, 2],
  [5.5, 2],
  [-7, 3],
  [7, -3],
  [1, 0],
  [0, 5],
  [3, Infinity],
  [2 ** 53 + 2, 1e9 + 7],
  [2 ** 63, 10],
])
  console.log(a % b);
