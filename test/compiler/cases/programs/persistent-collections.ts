abstract class List<A> implements Iterable<A> {
  static of<A>(...items: A[]): List<A> {
    return items.reduceRight((tail: List<A>, head) => tail.prepend(head), Nil);
  }
  abstract match<B>(cases: { nil(): B; cons(head: A, tail: List<A>): B }): B;
  prepend(head: A): List<A> {
    return new Cons(head, this);
  }
  fold<B>(zero: B, f: (b: B, a: A) => B): B {
    return this.match({ nil: () => zero, cons: (h, t) => t.fold(f(zero, h), f) });
  }
  reverse() {
    return this.fold<List<A>>(Nil, (list, a) => list.prepend(a));
  }
  flatMap<B>(f: (a: A) => Iterable<B>) {
    return this.fold<List<B>>(Nil, (out, a) => [...f(a)].reduce((l, b) => l.prepend(b), out)).reverse();
  }
  *[Symbol.iterator](): Iterator<A> {
    let at: List<A> = this;
    while (at instanceof Cons) {
      yield at.head;
      at = at.tail;
    }
  }
  toString() {
    return `List(${[...this].join(", ")})`;
  }
}
class Cons<A> extends List<A> {
  constructor(
    readonly head: A,
    readonly tail: List<A>,
  ) {
    super();
  }
  match<B>({ cons }: { cons(head: A, tail: List<A>): B }) {
    return cons(this.head, this.tail);
  }
}
const Nil: List<never> = new (class Empty extends List<never> {
  match<B>(cases: { nil(): B }) {
    return cases.nil();
  }
})();

type Trie<V> = undefined | { key: string; value: V } | Trie<V>[];
const hash = (s: string) => s.split("").reduce((h, c) => (Math.imul(h, 31) + c.charCodeAt(0)) | 0, 7);
function assoc<V>(node: Trie<V>, key: string, value: V, shift = 0): Trie<V> {
  if (!Array.isArray(node)) {
    if (!node || node.key === key) return { key, value };
    const branch = new Array<Trie<V>>(4).fill(undefined);
    branch[(hash(node.key) >>> shift) & 3] = node;
    node = branch;
  }
  const i = (hash(key) >>> shift) & 3;
  return node.with(i, assoc(node[i], key, value, shift + 2));
}
const lookup = <V>(node: Trie<V>, key: string, h = hash(key)): V | undefined =>
  Array.isArray(node) ? lookup(node[h & 3], key, h >>> 2) : node?.key === key ? node.value : void 0;

interface Lens<S, A> {
  get: (s: S) => A;
  set: (a: A) => (s: S) => S;
}
const field =
  <S>() =>
  <K extends keyof S>(key: K): Lens<S, S[K]> => ({ get: (s) => s[key], set: (a) => (s) => ({ ...s, [key]: a }) });
const through = <S, A, B>(outer: Lens<S, A>, inner: Lens<A, B>): Lens<S, B> => ({
  get: (s) => inner.get(outer.get(s)),
  set: (b) => (s) => outer.set(inner.set(b)(outer.get(s)))(s),
});
const over =
  <S, A>({ get, set }: Lens<S, A>, f: (a: A) => A) =>
  (s: S) =>
    set(f(get(s)))(s);

type Bounce<T> = { done: T } | (() => Bounce<T>);
function trampoline<T>(step: Bounce<T>): T {
  while (typeof step == "function") step = step();
  return step.done;
}
const countDown = (n: number, sum = 0): Bounce<number> => (n ? () => countDown(n - 1, sum + n) : { done: sum });

const digits = List.of(1, 2, 3);
console.log(`${digits.flatMap((n) => "x".repeat(n))} ${digits.reverse()} ${Nil}`, digits);
const versions = ["one", "two", "three", "four", "two"].reduce<Trie<number>[]>(
  (all, k, i) => [...all, assoc(all[i], k, i)],
  [undefined],
);
console.log(
  versions.map((v) => lookup(v, "two")),
  JSON.stringify(versions.at(-1)),
);
const company = { name: "Acme", office: { city: "Oslo", desks: 12 }, tags: ["old"] };
const desks = through(field<typeof company>()("office"), field<typeof company.office>()("desks"));
const grown = over(desks, (n) => n * 1.5)(company);
console.log(grown, company.office, grown.tags === company.tags, trampoline(countDown(100_000)));
