// case: new Array has holes
const a = new Array<number>(3);
console.log(a, a.length, a[0], 0 in a);

// case: a hole is filled by a store
const a = new Array<number>(4);
a[1] = 5;
console.log(a, Object.keys(a));

// case: strings go into a presized array
const a = new Array<string>(3);
a[2] = "z";
console.log(a, a.join("-"));

// case: a store past the end leaves holes
const a = [1];
a[4] = 2;
const b = ["x"];
b[3] = "y";
console.log(a, b, a.length, b.length);

// case: reading past the end
const a = [1, 2];
console.log(a[2], a[-1], a[0.5], a[2] + 1, a[2] === undefined);

// case: undefined is not a hole
const a: (number | undefined)[] = [1, 2, 3];
a[1] = undefined;
delete a[2];
console.log(a, 1 in a, 2 in a);

// case: a negative index is a property
const a = [1, 2];
a[-1] = 9;
a[1.5] = 7;
console.log(a, a.length, a[-1], a[1.5]);

// case: shortening forgets the elements
const a = [1, 2, 3, 4];
a.length = 2;
console.log(a, a[2]);
a.length = 4;
console.log(a);

// case: lengthening an array of objects
const a = ["a", "b", "c"];
a.pop();
a.length = 4;
console.log(a);
a.push("d");
console.log(a);

// case: invalid lengths
try {
  console.log(new Array<number>(-1));
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
try {
  console.log(new Array<number>(1.5));
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
const a = [1];
try {
  a.length = -1;
  console.log("no error");
} catch (error) {
  console.log(String(error));
}

// case: Array with several arguments
console.log(new Array(1, 2, 3), Array("3"), Array<number>(2), Array.of(7), new Array<string>());

// case: numbers and strings share an array
const a: (number | string)[] = [1, 2];
a.push("x");
a[0] = "y";
a.push(3);
console.log(a);

// case: a number array seen through a generic
function swap<T>(items: T[]): void {
  const first = items[0];
  items[0] = items[1];
  items[1] = first;
  items.push(first);
}
const a = [1.5, 2];
swap(a);
console.log(a, a[0] + a[2]);

// case: NaN and negative zero are stored
const a = [0, 0];
a[0] = NaN;
a[1] = -0;
a.push(NaN);
console.log(a, 0 in a);

// case: pop and shift on an empty array
const a: number[] = [];
const b: string[] = [];
console.log(a.pop(), a.shift(), b.pop(), b.shift(), a.length);

// case: a long queue
const queue = [0];
let total = 0;
while (queue.length > 0) {
  const n = queue.shift()!;
  total += n;
  if (n < 100000) queue.push(2 * n + 1, 2 * n + 2);
}
console.log(total);

// case: a shifted array keeps every operation
const a = Array.from({ length: 200 }, (_, i) => i);
a.shift();
a.shift();
a[0] = -1;
a.unshift(-2);
a.push(7);
console.log(a.pop(), a.length, a.slice(0, 3), a.indexOf(5), a.at(-1));
a.shift();
a.splice(2, 190);
console.log(a);

// case: a shifted array of strings sorts
const a = Array.from({ length: 60 }, (_, i) => `k${(i * 7) % 60}`);
a.shift();
a.sort();
a.shift();
a.length = 3;
console.log(a);

// case: a frozen array refuses changes
const a = [3, 1, 2];
Object.freeze(a);
try {
  a[0] = 5;
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
try {
  a.push(4);
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
try {
  a.pop();
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
try {
  a.sort();
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
try {
  a.shift();
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
console.log(a, a.slice().sort(), Object.isFrozen(a));

// case: spread turns holes into undefined
const a = new Array<number>(2);
console.log([...a], [...a, 1], Array.from(a));

// case: a grid from fill and map
const grid = new Array<number>(2).fill(0).map(() => new Array<number>(3).fill(0));
grid[0][1] = 5;
console.log(grid);

// case: fill shares one object
const rows = new Array<number[]>(2).fill([]);
rows[0].push(1);
console.log(rows);

// case: iteration sees pushes
const a = [1];
for (const n of a) {
  if (n < 4) a.push(n + 1);
}
console.log(a);
