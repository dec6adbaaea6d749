// case: the body runs until its first await
async function f() {
  console.log(1);
  await 0;
  console.log(3);
}
f();
console.log(2);

// case: two functions take turns
async function f(n: string) {
  for (let i = 0; i < 3; i++) {
    console.log(n, i);
    await undefined;
  }
}
f("a");
f("b");

// case: returning a promise costs more turns than awaiting it
const p = Promise.resolve();
(async () => p)().then(() => console.log("return"));
(async () => await p)().then(() => console.log("await"));
(async () => {})().then(() => console.log("plain"));
p.then(() => console.log(1))
  .then(() => console.log(2))
  .then(() => console.log(3))
  .then(() => console.log(4));

// case: an operand is read before the await
let n = 1;
async function f() {
  n += await 10;
  console.log(n);
}
f();
n = 100;

// case: await in arguments, literals and templates
const v = async <T>(x: T) => (console.log("v", x), x);
(async () => {
  console.log(
    await v(1),
    [await v(2), ...(await v([3]))],
    { [await v("k")]: await v(4), ...(await v({ z: 0 })) },
    `${await v(5)}`,
  );
})();

// case: await as receiver, callee and index
(async () => {
  const xs = [1, 2];
  (await xs)[await 0] += await 5;
  console.log(
    (await xs).length,
    (await ((n: number) => n + 1))(await 1),
    new Array(await 2).length,
    xs,
    typeof (await "s"),
    -(await 0),
  );
})();

// case: short circuits skip an await and its turn
async function f(n: number | null, name: string) {
  const r = n ?? (await 7);
  console.log(name, r, n && (await 1), n ? await "t" : "f");
}
f(null, "a");
f(0, "b");
f(2, "c");
console.log("sync");

// case: await in an optional chain
async function f(o?: { g(n: number): Promise<{ v: number }> }) {
  return (await o?.g(await 1))?.v;
}
f().then((v) => console.log(v));
f({ g: async (v) => ({ v }) }).then((v) => console.log(v));

// case: await in a logical assignment
const c: Record<string, number> = {};
let loads = 0;
const get = async (k: string) => (c[k] ??= await ++loads);
(async () => {
  console.log(await Promise.all([get("a"), get("a")]), await get("a"), loads);
})();

// case: await in loop heads
(async () => {
  let n = 0;
  while (await (n < 2)) n++;
  do n++;
  while ((await n) < 4);
  for (let i = await 0; i < (await 2); i += await 1) n += 10;
  for (const x of await [1, 2]) n += x;
  for (const k in await { a: 1 }) console.log(k, n);
})();

// case: await in a switch
async function f(n: number) {
  let s = "";
  switch (await n) {
    case await 1:
      s += await "a";
    case 2:
      s += await "b";
      break;
    default:
      s += await "d";
  }
  return s;
}
Promise.all([1, 2, 3].map(f)).then((r) => console.log(r));

// case: await in try, catch and finally
async function f() {
  try {
    await Promise.reject(new Error("a"));
  } catch (e) {
    await 0;
    console.log(`${e}`);
    return await "caught";
  } finally {
    await 0;
    console.log("finally");
  }
}
f().then((v) => console.log(v));

// case: a returned promise escapes the catch
const bad = async (): Promise<string> => {
  throw new Error("x");
};
async function a() {
  try {
    return bad();
  } catch {
    return "caught";
  }
}
async function b() {
  try {
    return await bad();
  } catch {
    return "caught";
  }
}
a().catch(() => console.log("escaped"));
b().then((v) => console.log(v));

// case: jumps through a finally that awaits
(async () => {
  out: for (let i = 0; i < 3; i++)
    for (;;) {
      try {
        try {
          if (i === 0) continue out;
          break out;
        } finally {
          console.log("inner", await i);
        }
      } finally {
        console.log("outer", await i);
      }
    }
  console.log("end");
})();

// case: a finally that awaits keeps the exception
async function f() {
  try {
    throw new Error("kept");
  } finally {
    try {
      await Promise.reject(new Error("other"));
    } catch {}
  }
}
f().catch((e: Error) => console.log(e.message));

// case: a throw before any await rejects
async function f(
  n = ((): number => {
    throw new Error("default");
  })(),
) {
  throw new Error("body");
}
for (const p of [f(), f(1)]) p.catch((e: Error) => console.log(e.message));
console.log("no throw");

// case: closures in a loop that awaits
(async () => {
  const fs: (() => number)[] = [];
  for (let i = 0; i < 3; i++) {
    await 0;
    fs.push(() => i);
    await 0;
  }
  console.log(fs.map((f) => f()));
})();

// case: async methods, statics and super
class A {
  n = 1;
  async get() {
    return this.n;
  }
  static async make() {
    await 0;
    return new B();
  }
}
class B extends A {
  override async get() {
    await 0;
    return (await super.get()) + (await this.more());
  }
  more = async () => this.n * 10;
}
A.make()
  .then((b) => b.get())
  .then((n) => console.log(n));

// case: a value or a promise is awaited alike
const f = (n: number): number | Promise<number> => (n % 2 ? n : Promise.resolve(n));
(async () => {
  console.log((await f(1)) + (await f(2)), await Promise.all([f(3), f(4), "s"]));
})();

// case: nested promises flatten through a type parameter
async function wrap<T>(v: T) {
  return v;
}
(async () => {
  console.log((await wrap(wrap(wrap(1)))) + 1);
})();

// case: a thenable is awaited
const t = {
  then(ok: (n: number) => void) {
    console.log("then");
    ok(4);
  },
};
(async () => {
  console.log((await t) + 1);
})();
console.log("sync");

// case: forEach does not wait
[2, 1].forEach(async (n) => {
  for (let i = 0; i < n; i++) await 0;
  console.log(n);
});
console.log("after");

// case: recursion with awaits
async function sum(n: number): Promise<number> {
  return n < 2 ? n : (await sum(n - 1)) + (await sum(n - 2));
}
sum(12).then((n) => console.log(n));

// case: a long loop of awaits
(async () => {
  let s = 0;
  for (let i = 0; i < 100000; i++) s += await i;
  console.log(s);
})();

// case: microtasks run between timers
setTimeout(async () => {
  console.log("t1");
  await 0;
  console.log("t1 later");
}, 0);
setTimeout(() => console.log("t2"), 0);
queueMicrotask(() => console.log("micro"));

// case: await in destructuring
(async () => {
  const {
    a = await 1,
    b: [c],
  }: { a?: number; b: string[] } = await { b: ["c"] };
  let x = 1,
    y = 2;
  [x, y] = [await y, await x];
  const [n, s] = await Promise.all([Promise.resolve(1), Promise.resolve("s")]);
  console.log(a, c, x, y, n + 1, s.length);
})();

// case: await at the top level
console.log("a");
Promise.resolve().then(() => console.log("b"));
const n = await new Promise<number>((r) => setTimeout(() => r(3), 1));
function f() {
  return n * 2;
}
for (const x of [1, 2]) console.log(await x, f());

// case: a rejection at the top level ends with status 1
console.log("before");
await Promise.reject(new Error("top"));
console.log("after");

// case: an unhandled rejection ends with status 1
async function f() {
  await 0;
  throw new Error("lost");
}
f();
setTimeout(() => console.log("never"), 50);
console.log("start");

// case: a rejection handled in a later microtask is not fatal
const p = Promise.reject(new Error("late"));
(async () => {
  await 0;
  await 0;
  try {
    await p;
  } catch (e) {
    console.log(`${e}`);
  }
})();

// case: a promise that never settles lets the program end
(async () => {
  try {
    console.log("wait");
    await new Promise(() => {});
  } finally {
    console.log("never");
  }
})();

// case: a hand-written async iterator
const src: AsyncIterable<number> = {
  [Symbol.asyncIterator]() {
    let i = 0;
    return {
      next: async () => ({ done: false, value: i++ }),
      async return() {
        console.log("closed");
        return { done: true, value: undefined };
      },
    };
  },
};
(async () => {
  for await (const n of src) {
    if (n > 1) break;
    console.log(n);
  }
  console.log("end");
})();

// case: a chain of promises as a lock
let tail: Promise<unknown> = Promise.resolve();
function locked<T>(f: () => Promise<T>) {
  const r = tail.then(f);
  tail = r.catch(() => {});
  return r;
}
for (const n of [3, 0, 1])
  locked(async () => {
    for (let i = 0; i < n; i++) await 0;
    if (!n) throw new Error("zero");
    return n;
  }).then(
    (v) => console.log(v),
    (e) => console.log(`${e}`),
  );

// case: throw of an awaited value
(async () => {
  try {
    throw await Promise.resolve(new TypeError("t"));
  } catch (e) {
    console.log(e instanceof TypeError);
  }
})();

// case: an async generator delegates and awaits
async function* a() {
  yield await 1;
  yield Promise.resolve(2);
  return "r";
}
async function* b() {
  const r = yield* a();
  yield* [r.length * 3];
}
(async () => {
  for await (const n of b()) console.log(n);
})();
