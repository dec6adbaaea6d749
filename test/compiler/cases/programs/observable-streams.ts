interface Observer<T> {
  next(value: T): void;
  error(reason: unknown): void;
  complete(): void;
}
type Operator<A, B> = (source: Observable<A>) => Observable<B>;
const noop = () => {};
class Observable<T> {
  constructor(private producer: (observer: Observer<T>) => (() => void) | void = noop) {}
  subscribe(partial: Partial<Observer<T>> | Observer<T>["next"]): { unsubscribe(): void; readonly closed: boolean } {
    const target = typeof partial === "function" ? { next: partial } : partial;
    let closed = false,
      teardown: (() => void) | void;
    const unsubscribe = () => {
      closed = true;
      teardown?.();
      teardown = undefined;
    };
    teardown = this.attach({
      next(v) {
        closed || target.next?.(v);
      },
      error(e) {
        if (!closed) {
          target.error?.(e);
          unsubscribe();
        }
      },
      complete() {
        if (!closed) {
          target.complete?.();
          unsubscribe();
        }
      },
    });
    if (closed) unsubscribe();
    return {
      unsubscribe,
      get closed() {
        return closed;
      },
    };
  }
  protected attach(observer: Observer<T>) {
    return this.producer(observer);
  }
  pipe<B>(op: Operator<T, B>) {
    return op(this);
  }
  toArray() {
    return new Promise<T[]>((resolve, error) => {
      const all: T[] = [];
      this.subscribe({ next: (v) => all.push(v), error, complete: () => resolve(all) });
    });
  }
}
class Subject<T> extends Observable<T> implements Observer<T> {
  private observers = new Set<Observer<T>>();
  protected override attach(o: Observer<T>) {
    this.observers.add(o);
    return () => void this.observers.delete(o);
  }
  private broadcast<K extends keyof Observer<T>>(method: K, ...args: Parameters<Observer<T>[K]>) {
    this.observers.forEach((o) => (o[method] as (...a: unknown[]) => void)(...args));
  }
  next(v: T) {
    this.broadcast("next", v);
  }
  error(e: unknown) {
    this.broadcast("error", e);
  }
  complete() {
    this.broadcast("complete");
  }
  get listeners() {
    return this.observers.size;
  }
}
const lift =
  <A, B>(make: (out: Observer<B>) => (value: A) => void): Operator<A, B> =>
  (source) =>
    new Observable<B>((out) => source.subscribe({ ...out, next: make(out) }).unsubscribe);
const scan = <A, B>(f: (acc: B, a: A) => B, seed: B) =>
  lift<A, B>((out) => {
    let acc = seed;
    return (a) => out.next((acc = f(acc, a)));
  });
const take = <A>(n: number) =>
  lift<A, A>((out, left = n) => (a) => {
    out.next(a);
    --left || out.complete();
  });
const distinct = <A>() =>
  lift<A, A>((out) => {
    let last: [A] | [] = [];
    return (a) => {
      if (!last.length || last[0] !== a) out.next(a);
      last = [a];
    };
  });
const interval = (ms: number) =>
  new Observable<number>((o) => {
    let n = 0;
    const id = setInterval(() => o.next(n++), ms);
    return () => {
      clearInterval(id);
      console.log("interval stopped at", n);
    };
  });
function combine<T extends Record<string, unknown>>(sources: { [K in keyof T]: Observable<T[K]> }) {
  return new Observable<T>((out) => {
    const latest: Partial<T> = {};
    const names = Object.keys(sources) as (keyof T)[];
    const subscriptions = names.map((name) =>
      sources[name].subscribe((v) => {
        latest[name] = v;
        if (names.every((n) => n in latest)) out.next({ ...latest } as T);
      }),
    );
    return () => subscriptions.forEach((s) => s.unsubscribe());
  });
}
const width = new Subject<number>(),
  unit = new Subject<string | null>();
const shown = combine({ width: width.pipe(distinct()), unit })
  .pipe(take(3))
  .subscribe({ next: (v) => console.log(v, v.width + (v.unit ?? "")), complete: () => console.log("done") });
unit.next("px");
[1, 1, 2.5].forEach(width.next.bind(width));
console.log(shown.closed, width.listeners);
unit.next(null);
console.log(shown.closed, width.listeners);
interval(1)
  .pipe(scan((sum, n: number) => sum + n, 0))
  .pipe(take(5))
  .toArray()
  .then(console.log)
  .then(() => {
    const failed = unit.toArray();
    unit.error(new Error("broken"));
    return failed;
  })
  .catch(({ message }: Error) => console.log(message));
