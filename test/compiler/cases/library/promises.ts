// case: callbacks wait for the current code
Promise.resolve(1).then((n) => console.log(n));
new Promise<void>((resolve) => {
  console.log("executor");
  resolve();
}).then(() => console.log("then"));
console.log("end");

// case: chains interleave
for (const name of ["a", "b"])
  Promise.resolve()
    .then(() => console.log(name, 1))
    .then(() => console.log(name, 2));

// case: returning a promise takes two more ticks
Promise.resolve()
  .then(() => Promise.resolve("inner"))
  .then((text) => console.log(text));
Promise.resolve()
  .then(() => console.log(1))
  .then(() => console.log(2))
  .then(() => console.log(3))
  .then(() => console.log(4));

// case: only the first settlement counts
new Promise<number>((resolve, reject) => {
  resolve(1);
  resolve(2);
  reject(new Error("no"));
  throw new Error("ignored");
}).then((n) => console.log(n));

// case: an executor that throws
new Promise<void>(() => {
  throw new RangeError("bad");
}).catch((error: unknown) => console.log(String(error)));

// case: a rejection skips to catch
Promise.reject("why")
  .then(() => console.log("skipped"))
  .catch((reason: unknown) => `got ${reason}`)
  .then((text) => console.log(text));

// case: the second handler of then
Promise.reject(1).then(null, (reason: unknown) => console.log("rejected", reason));
Promise.resolve(2)
  .then(undefined, () => 0)
  .then((n) => console.log(n));

// case: finally passes the outcome on
Promise.resolve(1)
  .finally(() => console.log("one"))
  .then((n) => console.log(n));
Promise.reject(2)
  .finally(() => console.log("two"))
  .catch((n: unknown) => console.log(n));

// case: finally can fail
Promise.resolve(1)
  .finally(() => {
    throw new Error("cleanup");
  })
  .catch((error: unknown) => console.log(String(error)));

// case: finally's place in the queue
Promise.resolve()
  .finally(() => console.log("f"))
  .then(() => console.log("after"));
Promise.resolve()
  .then(() => console.log(1))
  .then(() => console.log(2))
  .then(() => console.log(3))
  .then(() => console.log(4));

// case: a thenable
const thenable = {
  then(resolve: (value: number) => void): void {
    console.log("asked");
    resolve(7);
  },
};
Promise.resolve(thenable).then((n) => console.log(n));
console.log("first");

// case: resolve keeps a promise
const p = Promise.resolve(1);
console.log(Promise.resolve(p) === p);

// case: a promise cannot wait for itself
const p: Promise<unknown> = Promise.resolve().then(() => p);
p.catch((error: unknown) => console.log(String(error)));

// case: all keeps the order
const slow = new Promise<string>((resolve) => setTimeout(() => resolve("slow"), 5));
Promise.all([slow, 2, Promise.resolve(true)]).then((values) => console.log(values));

// case: all fails with the first rejection
Promise.all([Promise.resolve(1), Promise.reject("a"), Promise.reject("b")]).catch((reason: unknown) =>
  console.log(reason),
);

// case: combinators of nothing
Promise.all([]).then((values) => console.log(values));
Promise.allSettled([]).then((values) => console.log(values));
Promise.any([]).catch((error: unknown) => console.log(String(error)));
console.log(Promise.race([]));

// case: allSettled
Promise.allSettled([Promise.resolve(1), Promise.reject("no")]).then((results) => {
  console.log(results);
  for (const result of results) console.log(result.status === "fulfilled" ? result.value : result.status);
});

// case: race
const after = (ms: number): Promise<number> => new Promise((resolve) => setTimeout(resolve, ms, ms));
Promise.race([after(40), after(5)]).then((ms) => console.log(ms));

// case: any
Promise.any([Promise.reject("a"), Promise.resolve("b")]).then((text) => console.log(text));
Promise.any([Promise.reject(1), Promise.reject(2)]).catch((error: unknown) => {
  if (error instanceof AggregateError) console.log(error.errors);
});

// case: how promises print
const failed = Promise.reject(3);
failed.catch(() => {});
console.log(Promise.resolve({ a: 1 }), new Promise<void>(() => {}), failed, String(failed));

// case: an unhandled rejection ends the program
Promise.reject(new Error("lost"));
setTimeout(() => console.log("never"), 5);
Promise.resolve().then(() => console.log("microtask"));

// case: a rejection handled in a later microtask
const p = Promise.reject("late");
Promise.resolve().then(() => p.catch((reason: unknown) => console.log(reason)));

// case: await takes one tick
async function run(): Promise<void> {
  console.log("a");
  await null;
  console.log("b");
  await Promise.resolve();
  console.log("c");
}
run();
Promise.resolve()
  .then(() => console.log(1))
  .then(() => console.log(2));
console.log("sync");

// case: an async function that returns a promise
async function inner(): Promise<string> {
  return Promise.resolve("done");
}
inner().then((text) => console.log(text));
Promise.resolve()
  .then(() => console.log(1))
  .then(() => console.log(2))
  .then(() => console.log(3))
  .then(() => console.log(4));

// case: a long chain
let p = Promise.resolve(0);
for (let i = 0; i < 50000; i++) p = p.then((n) => n + 1);
p.then((n) => console.log(n));
