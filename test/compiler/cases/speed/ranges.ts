// case: sums and products leave the range of an int
{
  const big = 2147483647;
  let total = big;
  for (let i = 0; i < 3; i++) total += big;
  console.log(big + 1, -big - 2, big * big, big * 4194304, total, (big * big) | 0, (big * 4194304 + 7) | 0);
  for (let i = 2147483645; i <= 2147483649; i++) console.log(i, i | 0, i >>> 0, i % 7, i >> 1);
  for (let i = -2147483647; i >= -2147483650; i--) console.log(i, -i, Math.abs(i), ~i, Math.floor(i / 2), (i / 2) | 0);
}

// case: negative zero survives where it can be seen
{
  for (let a = -2; a <= 2; a++) {
    for (let b = -2; b <= 2; b++) {
      const [product, rest, quotient] = [a * b, a % b, Math.trunc(a / 3)];
      console.log(
        product,
        rest,
        quotient,
        -a,
        a * b + 0,
        a * b - 0,
        a * b + a * b,
        Math.round(a / 5),
        Math.ceil(a / 3),
      );
      console.log(
        a * b === 0,
        a % 2 === 0,
        (a * b) | 0,
        [7, 8][a * b],
        Math.max(a * b, 0),
        Math.min(a * b, 0),
        Math.sign(-a),
      );
    }
  }
}

// case: a failed comparison says nothing of NaN
{
  function clamp(x: number): number {
    if (x < 0) return 0;
    if (x > 255) return 255;
    return Math.floor(x);
  }
  function inside(x: number): number {
    return x >= 0 && x < 10 ? Math.floor(x) : -1;
  }
  function above(x: number, limit: number): number {
    if (x > limit) return 0;
    return x;
  }
  for (const x of [NaN, -0, 0, 3.7, -1, 300, Infinity, -Infinity, [1][3]]) console.log(clamp(x), inside(x));
  console.log(above(2 ** 40, 0 / 0), above(3, 5));
}

// case: a test no longer holds once the variable changes
{
  let n = 3;
  const grow = () => (n = 2 ** 40);
  if (n < 10) {
    grow();
    console.log(n + 1);
  }
  let m = 1;
  for (let round = 0; round < 4; round++) {
    if (m < 100) {
      for (let k = 0; k < 3; k++) {
        const copy = m;
        m = copy * 5000;
        console.log(copy + 1);
      }
    }
  }
  let p = 1;
  if (p < (p = 2 ** 35)) console.log(p + 1);
  let q = 1;
  if (q < 5) {
    try {
      q = 2 ** 36;
      throw new Error("x");
    } catch {
      console.log(q + 1);
    }
  }
  let r = 1;
  if (r < 5) {
    switch (r) {
      case 1:
        r = 2 ** 37;
      default:
        console.log(r + 1);
    }
  }
  let s = 2 ** 38;
  do console.log(s + 1);
  while (--s < 5);
}

// case: a counter that the body also moves
{
  for (let i = 0; i < 10; i++) {
    if (i === 3) i = 2147483647;
    if (i > 2147483647) console.log("never");
    console.log(i);
  }
  let last = 0;
  for (let i = 1; i < 2147483647; i += 1073741824) last = i + 1073741824;
  for (let i = 2; i * i <= 50; i++) for (let j = i * i; j <= 50; j += i * 9) last += j;
  for (let x = 0; x < 1; x += 0.25) last += x;
  console.log(last);
}

// case: remainders by zero, of negatives and of large numbers
{
  function gcd(a: number, b: number): number {
    while (b !== 0) [a, b] = [b, a % b];
    return a;
  }
  console.log(gcd(84, 36), gcd(0, 5), gcd(7, 0));
  const none: string[] = [];
  for (let i = -3; i <= 3; i++) console.log(i % none.length, i % 3, 5 % i, ((i % 3) + 3) % 3, (i * 2 ** 40) % 7);
  for (const x of [0, -0, 5.5, 2 ** 53, 2 ** 63, 2 ** 64, 1e300, Infinity, NaN])
    console.log(x % 10, 10 % x, x % 2 ** 63);
  let seed = 1;
  for (let i = 0; i < 5; i++) console.log((seed = (seed * 1103515245 + 12345) % 2147483648));
}

// case: reads past the end of strings and typed arrays
{
  const text = "abc";
  const bytes = new Uint8Array(3).fill(200);
  const words = new Uint32Array(2).fill(4000000000);
  for (let i = -1; i <= text.length; i++) {
    const [code, byte] = [text.charCodeAt(i), bytes[i]];
    console.log(
      code,
      code | 0,
      code + 1,
      byte,
      byte & 255,
      byte + 1,
      words[i],
      words[i] | 0,
      words[i] >>> 4,
      `${text[i]}`,
    );
  }
  for (let i = 0; i < text.length; i++) console.log(text.charCodeAt(i), text.charCodeAt(i + 1), text.charCodeAt(i - 1));
  for (let i = 1; i <= bytes.length; i++) console.log(bytes[i - 1], bytes[i], bytes[i & 3]);
  for (let i = 0; i < bytes.length; i += 0.5) console.log(bytes[i], text.charCodeAt(i));
  let shrinking = "abcd";
  for (let i = 0; i < shrinking.length; i++) {
    shrinking = shrinking.slice(2);
    console.log(shrinking.charCodeAt(i));
  }
  for (const size of [4, 1]) console.log(new Int16Array(size)[2]);
}

// case: fractions that become integers
{
  let state = 12345;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 4294967296;
  const below = (limit: number) => Math.floor(next() * limit);
  const around = (limit: number) => Math.trunc((next() - 0.5) * limit);
  for (let i = 0; i < 6; i++)
    console.log(below(10), below(2 ** 40), around(2), (next() * 2 ** 33) | 0, Math.floor(-next()));
  console.log(
    Math.floor(Math.sqrt(17)),
    Math.round(Math.sin(4) * 0.1),
    2 ** 31,
    10 ** 9 + 7,
    3 ** 33,
    6 / 2,
    1 / 3,
    0 / -4,
  );
}

// case: defaults and absent values among integers
{
  interface Link {
    depth: number;
    weight?: number;
  }
  const depthOf = (link?: Link) => link?.depth ?? -1;
  const scaled = (value: number, by = 2) => value * by;
  const links: Link[] = [{ depth: 1 }, { depth: 2, weight: 0 }];
  for (let i = 0; i < 3; i++)
    console.log(depthOf(links[i]), links[i]?.weight ?? 9, links[i]?.weight || 8, links[i]?.weight);
  console.log(scaled(3), scaled(3, 5), scaled(3, undefined), scaled(3, links[0].weight));
}

// case: fields of one name in several classes
{
  class Cell {
    x = 1;
  }
  class Point {
    x = 0.5;
  }
  const move = (thing: { x: number }) => (thing.x += 0.25);
  const [cell, point, plain] = [new Cell(), new Point(), { x: 3, y: 4 }];
  move(cell);
  move(point);
  (plain as unknown as { x: number }).x = 2 ** 40;
  console.log(cell.x + 1, point.x + 1, plain.x + 1, plain.y);
}

// case: shared counters and folded constants
{
  const SIDE = 1 << 16;
  const AREA = SIDE * SIDE;
  const HALF = 1 / 2;
  const ZERO = SIDE * 0 * -1;
  function counter() {
    let [count, mask] = [2147483646, 0];
    return () => [++count, (mask = (mask + 1) & 3), AREA, HALF, ZERO];
  }
  const tick = counter();
  console.log(tick(), tick(), tick());
}

// case: lengths that are known in advance
{
  const grow = (bytes: Uint8Array) => new Uint8Array(bytes.length * 2 + 0.5);
  let bytes = new Uint8Array(-0.5);
  for (const size of [1, 3]) console.log(new Int8Array(size).length * 2 ** 30, bytes.length, bytes[0]);
  bytes = new Uint8Array(1);
  for (let i = 0; i < 17; i++) bytes = grow(bytes);
  const label = bytes.length > 5 ? "long" : "";
  console.log(bytes.length * bytes.length, label.length * 2 ** 30, "abc".length % label.length, label.charCodeAt(3));
}
