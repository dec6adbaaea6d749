// case: an array of flags behaves as any other
{
  const flags = (length: number): boolean[] => {
    const made: boolean[] = new Array(length).fill(false);
    made[1] = true;
    return made;
  };
  const changes: ((array: boolean[]) => unknown)[] = [
    (a) => [a[-1], a[0], a[1], a[0.5], a[3], a[2 ** 40], !a[1], !a[7], !a[1.5], a[1] === true],
    (a) => a.push(true),
    (a) => a.pop(),
    (a) => a.shift(),
    (a) => a.unshift(true),
    (a) => (a[5] = true),
    (a) => (a[-1] = true),
    (a) => (a[0] = a[9]),
    (a) => (a.length = 5),
    (a) => delete a[0],
    (a) => a.reverse(),
    (a) => a.sort(),
    (a) => a.splice(1, 1),
    (a) => a.fill(true),
    (a) => a.fill(true, 2),
    (a) => a.copyWithin(0, 1),
    (a) => [a.slice(1), a.concat(a), [...a], a.indexOf(true), a.includes(false), a.join(), JSON.stringify(a)],
    (a) => [a.map((flag) => !flag), a.filter(Boolean), Object.keys(a), structuredClone(a)],
    (a) => ((a as unknown[])[0] = 4),
    (a) => (a as unknown[]).fill(4),
    (a) => (a as unknown as number[]).push(4),
    (a) => Object.isFrozen(Object.freeze(a)),
  ];
  for (const change of changes) {
    const array = flags(3);
    console.log(change(array), array);
  }
  const queue = flags(100);
  console.log(queue.shift(), queue.shift(), queue.fill(true).length, queue[97], queue[98]);
}

// case: a long queue takes pushes and shifts in turn
{
  const numbers = Array.from({ length: 60 }, (_, i) => i);
  const words = numbers.map(String);
  for (let i = 0; i < 200; i++) {
    numbers.push(i % 50 === 49 ? numbers[999] : numbers.shift()! + 0.5);
    words.push(words.shift() + "'");
    if (i === 100) numbers.length = words.length = 70;
  }
  console.log(numbers.join(), words.join());
}

// case: untyped tables of numbers
{
  function paths(size: number) {
    const table = Array.from({ length: size }, () => new Array(size).fill(1));
    for (let y = 1; y < size; y++) {
      const row = table[y];
      for (let x = 1; x < size; x++) {
        const above = table[y - 1][x];
        row[x] = above + row[x - 1];
      }
    }
    console.log(table[size - 1][size], table[0][size] + 1, Math.max(...table[2]), table[1].join());
    return table;
  }
  console.log(paths(4));
  const counts = new Array(3).fill(0);
  const sparse = Array(3);
  for (const n of [0, 2, 2, 4]) counts[n]++;
  sparse[1] = counts[2] ? counts[2] * -0 : counts[7];
  for (const count of counts) console.log(count, sparse[0], sparse[1], sparse[0] ?? 5);
}

// case: untyped arrays that get more than numbers
{
  const direct = new Array(2).fill(0);
  direct[0] = "a";
  const borrowed = new Array(2).fill(0);
  borrowed[0] = direct[0] + borrowed[1];
  const passed = new Array(2).fill(0);
  ((array: unknown[]) => (array[0] = "b"))(passed);
  const visited = new Array(2).fill(0);
  visited.forEach((_, i, all) => (all[i] = "c"));
  const rows = Array.from({ length: 2 }, () => new Array(2).fill(0));
  const row = rows[0];
  row.push("d");
  const pushed = new Array(1).fill(0);
  pushed.push(...["e"]);
  function leak() {
    const kept = new Array(1).fill(0);
    read = () => kept[0] + 1;
    return kept;
  }
  let read = (): unknown => 0;
  leak()[0] = "f";
  console.log(direct[0] + 1, borrowed[0] + 1, passed[0] + 1, visited[0] + 1, rows[0][2] + 1, pushed[1] + 1, read());
}

// case: words of typed arrays under bit operations
{
  const words = new Uint32Array([0xffffffff, 7]);
  const view = new Int32Array(words.buffer, 4);
  for (const i of [-1, 0, 0.5, 1, 2]) console.log(words[i] | 0, words[i] >>> 1, view[i] ^ 1);
  for (let i = 0; i < 3; i++) console.log(words[i] | 0, view[i] << 1, words[i * 2 ** 32] | 0);
}

// case: the least and greatest of any numbers
{
  const values = [0, -0, 1, -1, 2.5, Infinity, -Infinity, NaN, 5e-324, [1][1]];
  for (const a of values)
    console.log(values.map((b) => [Math.min(a, b), Math.max(a, b), Math.min(a, 2, b), Math.max(b, 2, a)]).flat());
}

// case: an array that is made with a length has holes
{
  const [numbers, flags, names] = [new Array<number>(3), new Array<boolean>(3), Array<string>(3)];
  numbers[1] = 1;
  flags[1] = false;
  names[1] = "b";
  for (const array of [numbers, flags, names] as unknown[][]) {
    array[-1] = 5;
    console.log(array, 0 in array, array[0], array[-1], array[3], Object.keys(array), array.push(7), array);
  }
  console.log(numbers[-1], numbers[9], new Array<number>(0), new Array<number>(2 ** 30).length);
}

// case: typed arrays fill and copy in bulk
{
  const own = new Int16Array(40).fill(70000, 3, 38).fill(-1, 30, 5);
  const view = own.subarray(2, 24).fill(5, 1, -2);
  const floats = new Float32Array(21).fill(0.1);
  console.log(own.join(), own.slice(20, 27), view.slice(18), own.slice(50), floats[20]);
  own.set(new Int16Array([1, 2]), 38);
  own.set(view.subarray(19), 0.5);
  own.set(own);
  view.set(new Int16Array([8, 9]), 4);
  floats.set(own.slice(0, 3), 18);
  console.log(own.join(), floats.slice(17));
  try {
    own.set(new Int16Array(3), 38);
  } catch (error) {
    console.log(error instanceof RangeError);
  }
}
