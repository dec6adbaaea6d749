// case: they start as zeros
const a = new Int32Array(3);
console.log(a, a.length, a.byteLength, new Float64Array(0), Int16Array.BYTES_PER_ELEMENT);

// case: integers wrap
const values = [-1, 128, 256, 70000, 2 ** 31, 1.9, NaN];
console.log(
  new Int8Array(values).join(),
  new Uint8Array(values).join(),
  new Int16Array(values).join(),
  new Uint16Array(values).join(),
  new Int32Array(values).join(),
  new Uint32Array(values).join(),
);

// case: clamping rounds to even
console.log(new Uint8ClampedArray([-5, 300, 0.5, 1.5, 2.5, NaN]));

// case: floats
console.log(new Float32Array([0.1, 1e40]), new Float64Array([0.1, -0, NaN]));

// case: out of range is ignored
const a = new Uint8Array(2);
a[5] = 1;
a[-1] = 1;
a[0]--;
console.log(a, a[5], a[-1], a.at(-2));

// case: storing a missing element gives NaN
const source: number[] = [];
const a = new Float64Array(1);
a[0] = source[3];
console.log(a[0]);

// case: from and of
console.log(
  Uint8Array.from([1, 2], (n) => n * 200),
  Int32Array.of(1, 2),
  Float64Array.from({ length: 2 }, (_, i) => i / 2),
  new Uint8Array(new Set([4, 5])),
);

// case: sort is numeric
console.log(
  new Int32Array([10, 9, -1, 100]).sort(),
  new Float64Array([NaN, 0, -0, -1]).sort(),
  new Uint8Array([1, 3, 2]).sort((a, b) => b - a),
);

// case: slice copies and subarray shares
const a = new Int16Array([1, 2, 3, 4]);
const copy = a.slice(1, 3);
const view = a.subarray(1, 3);
view[0] = 9;
a[2] = 8;
console.log(a, copy, view, view[2], view.byteOffset);

// case: set
const a = new Uint8Array(5);
a.set([1, 2, 3]);
a.set(a.subarray(0, 3), 2);
console.log(a);
try {
  a.set([1, 2], 4);
  console.log("no error");
} catch (error) {
  console.log(String(error));
}

// case: fill, reverse and copyWithin
console.log(
  new Int8Array(4).fill(7, 1, 3),
  new Int8Array([1, 2, 3]).reverse(),
  new Int8Array([1, 2, 3, 4]).copyWithin(0, 2),
);

// case: callbacks
const a = new Uint8Array([1, 2, 200]);
console.log(
  a.map((n) => n * 2),
  a.filter((n) => n > 1),
  a.reduce((x, y) => x + y),
  a.find((n) => n > 250),
  a.some((n) => n === 2),
  a.every((n, i) => n > i),
);

// case: searching and iterating
const a = new Float32Array([1, NaN, 1]);
console.log(a.indexOf(1, 1), a.lastIndexOf(1), a.includes(NaN), [...a], Array.from(a.entries()), String(a));

// case: two views of one buffer
const floats = new Float32Array([1]);
const bits = new Uint32Array(floats.buffer);
const bytes = new Uint8Array(floats.buffer);
console.log(bits[0].toString(16), bytes);
bytes[3] = 0xc0;
console.log(floats[0]);

// case: a DataView
const view = new DataView(new ArrayBuffer(8));
view.setUint16(0, 0x1234);
view.setInt32(2, -2, true);
console.log(view.getUint8(0), view.getUint16(0, true), view.getUint32(2, true));
view.setFloat64(0, 1.5);
console.log(view.getBigUint64(0));
try {
  view.getInt32(6);
  console.log("no error");
} catch (error) {
  console.log(String(error));
}

// case: a negative length
try {
  new Uint8Array(-1);
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
