type Cleanup = void | (() => void);
interface Observer {
  notify(): void;
  sources: Set<Set<Observer>>;
}
export interface Signal<T> {
  (): T;
  set(value: T): void;
  update(fn: (old: T) => T): void;
}
let active: Observer | null = null;
let depth = 0;
const queue = new Set<() => void>();
function track(observers: Set<Observer>) {
  if (active === null) return;
  observers.add(active);
  active.sources.add(observers);
}
function observe<T>(observer: Observer | null, fn: () => T): T {
  observer?.sources.forEach((s) => s.delete(observer));
  observer?.sources.clear();
  const previous = active;
  active = observer;
  try {
    return fn();
  } finally {
    active = previous;
  }
}
export function batch(fn: () => void) {
  depth++;
  try {
    fn();
  } finally {
    if (--depth === 0)
      for (const job of queue) {
        queue.delete(job);
        job();
      }
  }
}
export function signal<T>(value: T, equals: (a: T, b: T) => boolean = Object.is): Signal<T> {
  const observers = new Set<Observer>();
  const set = (next: T) => {
    if (equals(value, next)) return;
    value = next;
    batch(() => [...observers].forEach((o) => o.notify()));
  };
  return Object.assign(() => (track(observers), value), { set, update: (fn: (old: T) => T) => set(fn(value)) });
}
export function computed<T>(fn: () => T): { readonly value: T } {
  const observers = new Set<Observer>();
  let cached: { result: T } | undefined;
  const self: Observer = {
    sources: new Set(),
    notify() {
      cached = undefined;
      for (const o of Array.from(observers)) o.notify();
    },
  };
  return {
    get value() {
      track(observers);
      return (cached ??= { result: observe(self, fn) }).result;
    },
  };
}
export function effect(fn: () => Cleanup) {
  let cleanup: Cleanup;
  const self: Observer = { sources: new Set(), notify: () => void queue.add(run) };
  function run() {
    if (typeof cleanup === "function") cleanup();
    cleanup = observe(self, fn);
  }
  run();
  return () => observe(self, () => cleanup && cleanup());
}
const price = signal(10),
  amount = signal(2),
  coupon = signal<string | null>(null);
const total = computed(() => {
  console.log("  computing");
  return price() * amount() * (coupon() ? 0.85 : 1);
});
const stop = effect(() => {
  const shown = total.value;
  console.log("total", shown);
  return () => console.log("  leaving", shown);
});
effect(() => console.log("coupon:", coupon()));
price.set(10);
batch(() => {
  price.update((p) => p + 1);
  amount.set(3);
});
coupon.set("SPRING");
stop();
amount.set(NaN);
console.log(total.value, total.value);
