// case: sorting by value, at every size and span
{
  let state = 7;
  const next = (): number => (state = (Math.imul(state, 1103515245) + 12345) | 0);
  const makers: (() => number)[] = [
    () => next(),
    () => 5,
    () => next() >> 24,
    () => (next() >>> 20) + 2147479552,
    () => next() >>> 0,
    () => next() / 7,
    () => [Infinity, -Infinity, 1, 0][next() >>> 30],
    () => [-2147483648, 2147483647][next() >>> 31],
  ];
  const digest = (values: number[]): string => {
    let hash = 0;
    for (const unit of values.join()) hash = (hash * 31 + unit.charCodeAt(0)) | 0;
    return `${hash} ${values[0]} ${values.at(-1)}`;
  };
  for (const length of [0, 1, 2, 127, 128, 700]) {
    for (const make of makers) {
      const values = Array.from({ length }, make);
      console.log(digest(values.toSorted((a, b) => b - a)), digest(values), digest(values.sort((x, y) => x - y)));
    }
  }
}

// case: sorting by value keeps zeros, NaN, holes and frozen arrays as a comparator would
{
  console.log(
    [0, -0, 1, -0, 0, -1].sort((a, b) => a - b),
    [0, -0, 1, -0, 0].sort((a, b) => b - a),
  );
  console.log([3, NaN, 1, 2, NaN, 0].sort((a, b) => a - b));
  const sparse = [3, 1];
  sparse[4] = 2;
  sparse.push(sparse[9]);
  console.log(
    sparse.toSorted((a, b) => b - a),
    sparse.sort((a, b) => a - b),
  );
  const queue = Array.from({ length: 60 }, (_, i) => (i * 7) % 60);
  queue.shift();
  console.log(queue.sort((a, b) => a - b).join());
  console.log(
    [2, 1, 3].sort((a, _b) => a - a),
    new Int32Array([2, 10, 1]).sort((a, b) => b - a),
  );
  try {
    (Object.freeze([2, 1]) as number[]).sort((a, b) => a - b);
  } catch (error) {
    console.log(error instanceof TypeError);
  }
}

// case: open iterators follow a table that is churned, rebuilt and cleared
{
  let state = 11;
  const below = (limit: number): number => ((state = (Math.imul(state, 1103515245) + 12345) | 0) >>> 8) % limit;
  for (const span of [3, 40, 600]) {
    const table = new Map<number | string, number>();
    const open = [table.keys()];
    const seen: string[] = [];
    for (let step = 0; step < 4000; step++) {
      const number = below(span) - 1;
      const key = [number, `k${number}`, number / 3][below(3)];
      const choice = below(1000);
      if (choice < 520) table.set(key, step);
      else if (choice < 960) table.delete(key);
      else if (choice < 966) open.push(table.keys());
      else if (choice < 999) seen.push(String(open[below(open.length)].next().value));
      else table.clear();
    }
    console.log(seen.join(), table.size, [...table].join(" "), open.map((keys) => [...keys].length).join());
  }
}

// case: conversion to 32 bits at the limits of a long
{
  const edges = [2 ** 63, 2 ** 63 - 1024, 2 ** 63 + 2048, 2 ** 64 + 4096, 2 ** 31, 2 ** 32 + 0.5, Infinity, NaN, 1e300];
  console.log(edges.map((value) => [value | 0, -value | 0, value >>> 0].join()).join(" "));
}
