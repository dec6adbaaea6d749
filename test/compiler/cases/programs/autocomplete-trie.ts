interface TrieNode<T> {
  children: Record<string, TrieNode<T>>;
  value?: T;
  isEnd: boolean;
}
export class Trie<T> implements Iterable<[string, T]> {
  private root: TrieNode<T> = { children: {}, isEnd: false };
  private _count = 0;
  public get count(): number {
    return this._count;
  }
  public insert(word: string, value: T): void {
    let node = this.root;
    for (const ch of word) node = node.children[ch] ||= { children: Object.create(null), isEnd: false };
    if (!node.isEnd) this._count++;
    node.isEnd = true;
    node.value = value;
  }
  public remove(word: string): boolean {
    const prune = (node: TrieNode<T> | undefined, depth: number): boolean => {
      if (!node) return false;
      if (depth === word.length) {
        if (node.isEnd) this._count--;
        node.isEnd = false;
        delete node.value;
      } else if (prune(node.children[word[depth]], depth + 1)) {
        delete node.children[word[depth]];
      }
      return !node.isEnd && Object.keys(node.children).length === 0;
    };
    const before = this._count;
    prune(this.root, 0);
    return before !== this._count;
  }
  private locate(prefix: string) {
    return prefix.split("").reduce<TrieNode<T> | undefined>((n, c) => n?.children[c], this.root);
  }
  public *withPrefix(prefix: string, node = this.locate(prefix)): Generator<[string, T], void, undefined> {
    if (node == null) return;
    if (node.isEnd) yield [prefix, node.value as T];
    for (const ch in node.children) yield* this.withPrefix(prefix + ch, node.children[ch]);
  }
  [Symbol.iterator]() {
    return this.withPrefix("");
  }
  public fuzzy(word: string, maxCost: number): Array<{ word: string; cost: number }> {
    const found: Array<{ word: string; cost: number }> = [];
    (function walk(node: TrieNode<T>, text: string, previous: number[]) {
      if (node.isEnd && previous.at(-1)! <= maxCost) found.push({ word: text, cost: previous.at(-1)! });
      if (Math.min(...previous) > maxCost) return;
      for (const [ch, child] of Object.entries(node.children)) {
        const row = [previous[0] + 1];
        for (let i = 1; i <= word.length; i++)
          row[i] = Math.min(row[i - 1] + 1, previous[i] + 1, previous[i - 1] + Number(word[i - 1] !== ch));
        walk(child, text + ch, row);
      }
    })(this.root, "", [...Array(word.length + 1).keys()]);
    return found.sort((a, b) => a.cost - b.cost || a.word.localeCompare(b.word));
  }
}
const trie = new Trie<number>();
"car cart carbon care cat dog dodge do c3po c2 card".split(" ").forEach((w, i) => trie.insert(w, i));
console.log(trie.count, [...trie.withPrefix("car")]);
console.log(trie.remove("cart"), trie.remove("ca"), trie.remove("dodge"), trie.count);
console.log(Object.fromEntries(trie));
console.log(trie.fuzzy("cord", 2));
const [first, second] = trie;
console.log(first, second, new Map(trie).get("dog"));
