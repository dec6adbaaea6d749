type ReplicaId = "a" | "b" | "c";
type VectorClock = { [R in ReplicaId]?: number };
interface Crdt<Self, Value> {
  merge(other: Self): void;
  readonly value: Value;
}
const keysOf = Object.keys as <T extends object>(o: T) => Array<keyof T>;
function compareClocks(x: VectorClock, y: VectorClock): "before" | "after" | "equal" | "concurrent" {
  const signs = new Set(keysOf({ ...x, ...y }).map((r) => Math.sign((x[r] ?? 0) - (y[r] ?? 0))));
  return signs.has(1) ? (signs.has(-1) ? "concurrent" : "after") : signs.has(-1) ? "before" : "equal";
}
const joinClocks = (...clocks: VectorClock[]) =>
  clocks.reduce<VectorClock>((out, c) => {
    for (const r of keysOf(c)) out[r] = Math.max(out[r] ?? 0, c[r]!);
    return out;
  }, {});
class Counter implements Crdt<Counter, number> {
  private totals: [up: VectorClock, down: VectorClock] = [{}, {}];
  constructor(private id: ReplicaId) {}
  add(n: number) {
    const side = this.totals[+(n < 0)];
    side[this.id] = (side[this.id] || 0) + Math.abs(n);
  }
  merge(other: Counter) {
    this.totals.forEach((t, i, all) => (all[i] = joinClocks(t, other.totals[i])));
  }
  get value() {
    return this.totals.map((t) => Object.values(t).reduce((a, b) => a + b, 0)).reduce((up, down) => up - down);
  }
}
class Register<T> implements Crdt<Register<T>, T[]> {
  private versions: { clock: VectorClock; data: T }[] = [];
  constructor(private id: ReplicaId) {}
  set(data: T) {
    const clock = joinClocks({ [this.id]: 0 }, ...this.versions.map((v) => v.clock));
    clock[this.id]!++;
    this.versions = [{ data, clock }];
  }
  merge({ versions }: Register<T>) {
    const all = [...new Set(this.versions.concat(versions))];
    this.versions = all.filter((v) => all.every((w) => compareClocks(v.clock, w.clock) !== "before"));
  }
  get value() {
    return this.versions.map(({ data }) => data);
  }
}
class Sequence implements Crdt<Sequence, string> {
  private atoms = new Map<`${number}${ReplicaId}`, { position: number; char: string | null }>();
  constructor(private id: ReplicaId) {}
  private get visible() {
    return [...this.atoms]
      .filter(([, a]) => a.char !== null)
      .sort(([k, a], [l, b]) => a.position - b.position || (k < l ? -1 : 1))
      .map((e) => e[1]);
  }
  splice(index: number, remove: number, text = "") {
    const { visible } = this;
    visible.slice(index, index + remove).forEach((atom) => (atom.char = null));
    let low = visible[index - 1]?.position ?? 0;
    for (const char of text)
      this.atoms.set(`${this.atoms.size}${this.id}`, {
        char,
        position: (low += ((visible[index]?.position ?? 1) - low) / 8),
      });
  }
  merge(other: Sequence) {
    other.atoms.forEach(
      (atom, key) => (atom.char === null || !this.atoms.has(key)) && this.atoms.set(key, { ...atom }),
    );
  }
  get value() {
    return this.visible.map((a) => a.char).join("");
  }
}
const replica = (id: ReplicaId) => ({
  likes: new Counter(id),
  title: new Register<string | null>(id),
  text: new Sequence(id),
});
function sync<D extends { [K in keyof D]: Crdt<D[K], unknown> }>(...docs: D[]) {
  for (const target of docs) for (const source of docs) for (const key in target) target[key].merge(source[key]);
}
const view = (doc: Record<string, { value: unknown }>) =>
  Object.fromEntries(Object.entries(doc).map(([k, { value }]) => [k, value]));
const [a, b, c] = (["a", "b", "c"] as const).map(replica);
a.text.splice(0, 0, "hello world");
a.title.set("draft");
sync(a, b, c);
b.text.splice(0, 5, "bye");
c.text.splice(11, 0, "!");
b.title.set("final");
c.title.set(null);
[5, -2, 1.5].forEach((n, i) => [a, b, c][i].likes.add(n));
console.log([a, b, c].map(view));
sync(c, a, b);
console.log(view(a), b.likes);
