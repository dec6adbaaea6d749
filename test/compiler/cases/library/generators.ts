// case: results by hand
function* two(): Generator<number, string> {
  yield 1;
  return "end";
}
const g = two();
console.log(g.next(), g.next(), g.next(), g);

// case: values sent in
function* echo(): Generator<number, void, number> {
  let total = 0;
  while (true) total += yield total;
}
const g = echo();
console.log(g.next(9).value, g.next(2).value, g.next(3).value);

// case: return runs finally
function* guarded(): Generator<number, number> {
  try {
    yield 1;
  } catch {
    console.log("caught");
  } finally {
    console.log("cleanup");
  }
  return 0;
}
const g = guarded();
g.next();
console.log(g.return(5), g.next());

// case: finally may yield during return
function* stubborn(): Generator<string, string> {
  try {
    yield "a";
  } finally {
    yield "b";
  }
  return "z";
}
const g = stubborn();
g.next();
console.log(g.return("r"), g.next(), g.next());

// case: throw is caught inside
function* safe(): Generator<string> {
  try {
    yield "a";
  } catch (error) {
    yield `caught ${error}`;
  }
}
const g = safe();
g.next();
console.log(g.throw("x"));
try {
  g.throw(new Error("y"));
  console.log("no error");
} catch (error) {
  console.log(String(error));
}

// case: ending before the start
function* never(): Generator<number, number> {
  console.log("started");
  yield 1;
  return 2;
}
const g = never();
console.log(g.return(7), g.next());

// case: a running generator cannot be resumed
function* selfish(): Generator<number> {
  g.next();
  yield 1;
}
const g: Generator<number> = selfish();
try {
  g.next();
  console.log("no error");
} catch (error) {
  console.log(String(error));
}

// case: collections take any iterable
const range = {
  *[Symbol.iterator](): Generator<number> {
    yield 1;
    yield 2;
  },
};
console.log(new Set(range), Array.from(range), Math.max(...range));

// case: an async generator in a loop
async function* count(): AsyncGenerator<number> {
  yield 1;
  await null;
  yield Promise.resolve(2);
}
async function run(): Promise<void> {
  for await (const n of count()) console.log(n);
}
run();

// case: requests queue up
async function* letters(): AsyncGenerator<string, string> {
  yield "a";
  return "z";
}
const g = letters();
for (let i = 0; i < 3; i++) g.next().then((step) => console.log(step));

// case: an async generator's place in the queue
async function* one(): AsyncGenerator<number> {
  yield 1;
}
const g = one();
g.next().then(() => console.log("value"));
g.next().then(() => console.log("done"));
Promise.resolve()
  .then(() => console.log(1))
  .then(() => console.log(2))
  .then(() => console.log(3))
  .then(() => console.log(4));

// case: leaving an async loop cleans up
async function* open(): AsyncGenerator<number> {
  try {
    yield 1;
    yield 2;
  } finally {
    await null;
    console.log("closed");
  }
}
async function run(): Promise<void> {
  for await (const n of open()) {
    console.log(n);
    break;
  }
  console.log("after");
}
run();

// case: an async generator that throws
async function* broken(): AsyncGenerator<number> {
  yield 1;
  throw new Error("bad");
}
async function run(): Promise<void> {
  try {
    for await (const n of broken()) console.log(n);
  } catch (error) {
    console.log(String(error));
  }
}
run();

// case: for await over promises
async function run(): Promise<void> {
  for await (const n of [Promise.resolve(1), 2]) console.log(n);
}
run();
Promise.resolve()
  .then(() => console.log("a"))
  .then(() => console.log("b"))
  .then(() => console.log("c"));
