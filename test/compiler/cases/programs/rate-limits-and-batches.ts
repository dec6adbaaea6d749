class VirtualClock {
  now = 0;
  private timers: { at: number; fire: () => void }[] = [];
  sleep = (ms: number) =>
    new Promise<void>((fire) => {
      this.timers.push({ at: this.now + ms, fire });
      this.timers.sort((a, b) => a.at - b.at);
    });
  async run<T>(work: Promise<T>): Promise<T> {
    let settled = false;
    void work.then(
      () => (settled = true),
      () => (settled = true),
    );
    while ((await new Promise((r) => setTimeout(r)), !settled)) {
      const timer = this.timers.shift();
      if (!timer) throw new Error("deadlock");
      ({ at: this.now } = timer);
      timer.fire();
    }
    return work;
  }
}
const clock = new VirtualClock();
const log = (...parts: unknown[]) => console.log(`[${String(clock.now).padStart(4, "0")}]`, ...parts);
function tokenBucket({ capacity, perSecond }: Record<"capacity" | "perSecond", number>) {
  let tokens = capacity,
    last = 0;
  return async function take(): Promise<void> {
    tokens = Math.min(capacity, tokens + ((-last + (last = clock.now)) * perSecond) / 1e3);
    if (--tokens < 0) await clock.sleep(Math.ceil((-tokens / perSecond) * 1e3));
  };
}
class Loader<K, V> {
  private cache = new Map<K, Promise<V>>();
  private batch?: Array<{ key: K; resolve(v: V): void; reject(e: Error): void }>;
  constructor(private fetchAll: (keys: readonly K[]) => PromiseLike<ArrayLike<V | Error>>) {}
  load(key: K): Promise<V> {
    if (!this.cache.has(key))
      this.cache.set(
        key,
        new Promise((resolve, reject) => {
          if ((this.batch ??= []).push({ key, resolve, reject }) === 1) queueMicrotask(() => this.flush());
        }),
      );
    return this.cache.get(key)!;
  }
  private async flush() {
    const batch = this.batch!;
    delete this.batch;
    const values = await this.fetchAll(batch.map((b) => b.key));
    batch.forEach((b, i) => {
      const value = values[i];
      if (value instanceof Error) b.reject(value);
      else b.resolve(value);
    });
  }
}
function breaker<A extends unknown[], R>(call: (...args: A) => Promise<R>, threshold: number) {
  let state: { name: "closed"; failures: number } | { name: "open"; until: number } = { name: "closed", failures: 0 };
  return async (...args: A): Promise<R> => {
    if (state.name === "open" && clock.now < state.until) throw new Error(`open until ${state.until}`);
    try {
      const result = await call(...args);
      state = { name: "closed", failures: 0 };
      return result;
    } catch (error) {
      if (state.name === "open" || ++state.failures >= threshold) state = { name: "open", until: clock.now + 1000 };
      throw error;
    }
  };
}
interface User {
  id: number;
  boss: number | null;
}
const limit = tokenBucket({ capacity: 1, perSecond: 3 });
const users = new Loader<number, User>(async (ids) => {
  await limit();
  log("fetch", ids);
  return ids.map((id) => (id > 20 ? new RangeError(`no user ${id}`) : { id, boss: id >> 1 || null }));
});
const chain = async (id: number | null): Promise<number[]> =>
  id === null ? [] : [id, ...(await chain((await users.load(id)).boss))];
async function main() {
  log(await Promise.all([12, 13, 5].map(chain)));
  const guarded = breaker(chain, 2);
  for (const id of [30, 31, 2]) log(await guarded(id).catch((e: Error) => e.message));
  await clock.sleep(1000);
  log(await Promise.any([guarded(40), guarded(7)]));
  await Promise.any([chain(30), chain(31)]).catch((e: AggregateError) => log(e.name, e.errors.map(String)));
  return "finished" as const;
}
clock
  .run(main())
  .then(log)
  .finally(() => log("bye"));
