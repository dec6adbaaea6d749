interface Doc {
  id: number;
  title: string;
  body: string;
  tags?: string[];
}
type Analyzer = (tokens: string[]) => string[];
type Query = string | { and: Query[] } | { or: Query[] } | { not: Query } | { phrase: string };
const pipeline: Analyzer[] = [
  (ts) => ts.map((t) => t.toLowerCase()),
  (ts) => ts.filter((t) => !/^(a|the|of|and|in)$/.test(t)),
  (ts) => ts.map((t) => t.replace(/(?<=\w{3})(ing|ed|s)$/, "")),
];
const analyze = (text: string) =>
  pipeline.reduce(
    (tokens, step) => step(tokens),
    text.split(/[^\p{L}\d]+/u).filter((t) => t.length),
  );
class DefaultMap<K, V> extends Map<K, V> {
  constructor(private readonly make: (key: K) => V) {
    super();
  }
  at(key: K): V {
    return this.get(key) ?? (this.set(key, this.make(key)), this.get(key)!);
  }
}
class BitSet {
  constructor(private words: Uint32Array = new Uint32Array(2)) {}
  static from(ids: Iterable<number>) {
    const set = new BitSet();
    for (const id of ids) set.words[id >>> 5] |= 1 << id;
    return set;
  }
  combine(other: BitSet, op: (a: number, b: number) => number) {
    return new BitSet(this.words.map((w, i) => op(w, other.words[i])));
  }
  *[Symbol.iterator]() {
    for (let [i, word] of this.words.entries())
      for (; word !== 0; word &= word - 1) yield i * 32 + 31 - Math.clz32(word & -word);
  }
}
class Index<D extends { id: number }> {
  private postings = new DefaultMap((_: string) => new DefaultMap<number, number[]>(() => []));
  private docs: D[] = [];
  constructor(private fields: Array<keyof D>) {}
  add(doc: D) {
    this.docs[doc.id] = doc;
    analyze(this.fields.map((f) => doc[f]).join(" ")).forEach((term, position) =>
      this.postings.at(term).at(doc.id).push(position),
    );
  }
  match(q: Query): BitSet {
    if (typeof q == "string") return this.match({ phrase: q });
    if ("and" in q) return q.and.map(this.match, this).reduce((a, b) => a.combine(b, (x, y) => x & y));
    if ("or" in q) return q.or.reduce((all, part) => all.combine(this.match(part), (x, y) => x | y), new BitSet());
    if ("not" in q) return BitSet.from(Object.keys(this.docs).map(Number)).combine(this.match(q.not), (x, y) => x & ~y);
    const [first, ...rest] = analyze(q.phrase).map((t) => this.postings.at(t));
    return BitSet.from(
      [...first]
        .filter(([id, at]) => at.some((p) => rest.every((r, i) => r.get(id)?.includes(p + i + 1))))
        .map(([id]) => id),
    );
  }
  rank(text: string) {
    const scores: { [id: number]: number } = {};
    const count = this.docs.filter(Boolean).length;
    for (const term of analyze(text))
      for (const [id, { length }] of this.postings.at(term))
        scores[id] = (scores[id] || 0) + length * Math.log(1 + count / this.postings.at(term).size);
    return Object.entries(scores)
      .sort((a, b) => b[1] - a[1])
      .map(([id, score]) => ({ ...this.docs[+id], score: Math.round(score * 1e3) / 1e3 }));
  }
  explain(term: string) {
    return this.postings.get(term);
  }
}
const index = new Index<Doc>(["title", "tags", "body"]);
[
  { id: 3, title: "Baking bread", body: "Bread needs flour, water and waiting.", tags: ["food", "slow"] },
  { id: 31, title: "Water birds", body: "Ducks wait in the cold water for bread." },
  { id: 40, title: "Cold starts", body: "Waiting for a server.", tags: ["slow"] },
].forEach((d) => index.add(d));
const queries: Query[] = [
  "waits",
  { phrase: "cold waters" },
  { and: ["bread", { not: "ducks" }] },
  { or: ["server", "flour", "zebra"] },
];
for (const q of queries) console.log(JSON.stringify(q), ...index.match(q));
console.log(
  index.rank("cold bread").map(({ body, ...summary }) => summary),
  index.explain("water"),
  index.match("birds"),
);
