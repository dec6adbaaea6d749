interface Comparable<T> {
  compareTo(other: T): number;
}
class Version implements Comparable<Version> {
  readonly parts: readonly number[];
  constructor(text: string) {
    this.parts = text.split(".").map(Number);
  }
  compareTo({ parts }: Version): number {
    return this.parts.map((p, i) => p - (parts[i] ?? 0)).find((d) => d !== 0) ?? 0;
  }
  toString(): string {
    return "v" + this.parts.join(".");
  }
}
type Side = "left" | "right";
const opposite = (side: Side): Side => (side === "left" ? "right" : "left");
class TreeNode<T> {
  left?: TreeNode<T>;
  right?: TreeNode<T>;
  height = 1;
  constructor(public data: T) {}
  get balance(): number {
    return (this.left?.height ?? 0) - (this.right?.height ?? 0);
  }
  refresh(): this {
    this.height = 1 + Math.max(this.left?.height || 0, this.right?.height || 0);
    return this;
  }
  rotate(side: Side): TreeNode<T> {
    const pivot = this[opposite(side)]!;
    this[opposite(side)] = pivot[side];
    pivot[side] = this.refresh();
    return pivot.refresh();
  }
}
abstract class SearchTree<T> {
  protected root: TreeNode<T> | undefined;
  constructor(protected compare: (a: T, b: T) => number = (a, b) => (a < b ? -1 : a > b ? 1 : 0)) {}
  protected abstract settle(node: TreeNode<T>): TreeNode<T>;
  add(data: T): void {
    const go = (node?: TreeNode<T>): TreeNode<T> => {
      if (!node) return new TreeNode(data);
      const order = this.compare(data, node.data);
      if (order === 0) return node;
      const side = order < 0 ? "left" : "right";
      node[side] = go(node[side]);
      return this.settle(node);
    };
    this.root = go(this.root);
  }
  get height() {
    return this.root ? this.root.height : 0;
  }
  [Symbol.iterator](): Iterator<T> {
    const stack: TreeNode<T>[] = [];
    let current = this.root;
    return {
      next(): IteratorResult<T> {
        for (; current; current = current.left) stack.push(current);
        const node = stack.pop();
        if (node === undefined) return { done: true, value: undefined };
        current = node.right;
        return { done: false, value: node.data };
      },
    };
  }
}
class PlainTree<T> extends SearchTree<T> {
  protected settle(node: TreeNode<T>) {
    return node.refresh();
  }
}
class AvlTree<T> extends PlainTree<T> {
  protected override settle(node: TreeNode<T>): TreeNode<T> {
    if (Math.abs(super.settle(node).balance) < 2) return node;
    const heavy: Side = node.balance > 0 ? "left" : "right";
    if (node[heavy]!.balance * node.balance < 0) node[heavy] = node[heavy]!.rotate(heavy);
    return node.rotate(opposite(heavy));
  }
}
for (const Tree of [PlainTree, AvlTree]) {
  const tree = new Tree<number>();
  for (let i = 0; i < 100; i++) tree.add(i % 7 ? i : -i);
  console.log(Tree.name, tree.height, [...tree].slice(12, 18));
}
const natural = <T extends Comparable<T>>(a: T, b: T) => a.compareTo(b);
const versions = new AvlTree<Version>(natural);
["1.10.0", "1.2.3", "0.9.12", "1.2.3", "2.0.0"].forEach((v) => versions.add(new Version(v)));
console.log(`${Array.from(versions)}`);
const words = new AvlTree<string>();
for (const w of "the quick brown Fox".split(" ")) words.add(w);
console.log(...words);
