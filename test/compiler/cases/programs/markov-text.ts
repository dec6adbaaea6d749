type Weighted<T> = { item: T; weight: number }[];
function xorshift(seed: number) {
  return () => {
    seed ^= seed << 13;
    seed ^= seed >>> 17;
    seed ^= seed << 5;
    return (seed >>> 0) / 0x1_0000_0000;
  };
}
function sample<T>(choices: Weighted<T>, random: () => number): T {
  let left = random() * choices.reduce((sum, { weight }) => sum + weight, 0);
  return (choices.find((c) => (left -= c.weight) < 0) ?? choices[0]).item;
}
function* windows<T>(items: Iterable<T>, size: number) {
  const window: T[] = [];
  for (const item of items) {
    if (window.push(item) > size) window.shift();
    if (window.length === size) yield [...window];
  }
}
class Chain<T> {
  private table = new Map<string, Weighted<T | null>>();
  constructor(private order = 1) {}
  private get padding() {
    return new Array<T | null>(this.order).fill(null);
  }
  train(sequence: T[]) {
    for (const gram of windows([...this.padding, ...sequence, null], this.order + 1)) {
      const item = gram.pop() as T | null,
        key = JSON.stringify(gram);
      const choices = this.table.get(key) ?? [];
      const known = choices.find((c) => c.item === item);
      if (known) known.weight++;
      else this.table.set(key, [...choices, { item, weight: 1 }]);
    }
    return this;
  }
  *generate(random: () => number, limit = 30): Generator<T> {
    let state = this.padding;
    while (limit-- > 0) {
      const next = sample(this.table.get(JSON.stringify(state))!, random);
      if (next === null) return;
      yield next;
      state = [...state.slice(1), next];
    }
  }
  entropy() {
    const bits = [...this.table.values()].map((choices) => {
      const total = choices.reduce((s, c) => s + c.weight, 0);
      return -choices.map((c) => c.weight / total).reduce((s, p) => s + p * Math.log2(p), 0);
    });
    return { least: Math.min(...bits), most: Math.max(...bits), states: bits.length };
  }
}
const random = xorshift(2463534242);
const sentences = ["the fox saw the hen", "the hen saw a worm", "a fox ate the worm and the hen ran"];
const words = sentences.reduce((chain, s) => chain.train(s.split(" ")), new Chain<string>());
for (let i = 0; i < 3; i++) console.log([...words.generate(random)].join(" "));
const tune = new Chain<number>(2).train([0, 2, 4, 0, 0, 2, 4, 0, 4, 5, 7, 4, 5, 7]);
console.log(Array.from(tune.generate(random, 12)), words.entropy(), tune.entropy());
