const sleep = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));
const ticks = async (n: number) => {
  while (n--) await null;
};
class TimeoutError extends Error {
  override name = "TimeoutError";
}
interface Deferred<T> {
  promise: Promise<T>;
  resolve: (value: T | PromiseLike<T>) => void;
  reject: (reason?: unknown) => void;
}
function defer<T = void>(): Deferred<T> {
  let resolve!: Deferred<T>["resolve"];
  let reject!: Deferred<T>["reject"];
  const promise = new Promise<T>((res, rej) => {
    resolve = res;
    reject = rej;
  });
  return { promise, resolve, reject };
}
class Semaphore {
  private waiting: Array<() => void> = [];
  constructor(private permits: number) {}
  async use<T>(task: () => Promise<T> | T): Promise<T> {
    if (this.permits > 0) this.permits--;
    else await new Promise<void>((r) => this.waiting.push(r));
    try {
      return await task();
    } finally {
      const next = this.waiting.shift();
      next ? next() : this.permits++;
    }
  }
}
async function retry<T>(
  fn: (attempt: number) => Promise<T>,
  { attempts = 3, onError }: { attempts?: number; onError?: (e: unknown) => void } = {},
): Promise<T> {
  let last: unknown;
  for (let i = 1; i <= attempts; i++) {
    try {
      return await fn(i);
    } catch (e) {
      last = e;
      onError?.(e);
      await ticks(2 ** i);
    }
  }
  throw new Error(`gave up after ${attempts}`, { cause: last });
}
function withTimeout<T>(p: Promise<T>, ms: number): Promise<T> {
  let timer: ReturnType<typeof setTimeout>;
  const timeout = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new TimeoutError(`${ms} ms`)), ms);
  });
  return Promise.race([p, timeout]).finally(() => clearTimeout(timer));
}
class Channel<T> {
  private buffer: T[] = [];
  private signal = defer();
  private closed = false;
  send(value: T) {
    this.buffer.push(value);
    this.signal.resolve();
  }
  close() {
    this.closed = true;
    this.signal.resolve();
  }
  async *[Symbol.asyncIterator]() {
    while (this.buffer.length || !this.closed) {
      if (this.buffer.length) yield this.buffer.shift()!;
      else {
        await this.signal.promise;
        this.signal = defer();
      }
    }
  }
}
(async () => {
  const pool = new Semaphore(2);
  const progress = new Channel<string>();
  const printer = (async () => {
    for await (const line of progress) console.log(">", line);
  })();
  const results = await Promise.allSettled(
    [9, 2, 5, 0, 1].map((n, i) =>
      pool.use(async () => {
        progress.send(`start ${i}`);
        await ticks(n);
        if (!n) throw new RangeError("empty job");
        progress.send(`end ${i}`);
        return n * n;
      }),
    ),
  );
  progress.close();
  await printer;
  console.log(results.map((r) => (r.status === "fulfilled" ? r.value : String(r.reason))));
  console.log(
    await retry(async (n) => (n < 3 ? Promise.reject(new Error(`try ${n}`)) : "ok"), {
      onError: (e) => console.log(`${e}`),
    }),
  );
  await retry(() => Promise.reject(new TypeError("never")), { attempts: 2 }).catch((e: Error) =>
    console.log(e.message, (e.cause as Error).name),
  );
  console.log(
    await withTimeout(
      sleep(1).then(() => 42),
      5000,
    ),
  );
  await withTimeout(defer<string>().promise, 5);
})().catch((e: unknown) => console.log(e instanceof TimeoutError, String(e)));
