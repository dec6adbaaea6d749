// case: conversion
console.log(BigInt(10), BigInt("-123"), BigInt("0xff"), BigInt(" "), BigInt(true), BigInt(1e21));

// case: failed conversion
try {
  BigInt(1.5);
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
try {
  BigInt("1.5");
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
try {
  BigInt(NaN);
  console.log("no error");
} catch (error) {
  console.log(String(error));
}

// case: division truncates
console.log(7n / 2n, -7n / 2n, -7n % 3n, 7n % -3n);

// case: errors
const zero = BigInt(0);
try {
  console.log(1n / zero);
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
try {
  console.log(1n % zero);
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
try {
  console.log(2n ** (zero - 1n));
  console.log("no error");
} catch (error) {
  console.log(error instanceof RangeError);
}

// case: powers and shifts
console.log(2n ** 100n, (-1n) ** 1001n, 0n ** 0n, 1n << 70n, -9n >> 1n, 8n << -2n);

// case: bit operations
console.log(-5n & 0xffn, 5n | -8n, 5n ^ 3n, ~5n);

// case: asIntN and asUintN
console.log(BigInt.asUintN(64, -1n), BigInt.asIntN(8, 255n), BigInt.asIntN(8, 127n), BigInt.asIntN(0, 5n));

// case: text
const n = -1234567890123456789012n;
console.log(n.toString(), n.toString(16), n.toLocaleString(), `${n}`, [n], Number(n));

// case: comparison with numbers
console.log(1n < 1.5, 2n > 1, 9007199254740993n > 9007199254740992, 1n < NaN, 1n < Infinity);

// case: as keys
const seen = new Set([10n ** 20n]);
console.log(seen.has(10n ** 20n), [1n, 2n].includes(2n), new Map([[1n, "a"]]).get(1n));
