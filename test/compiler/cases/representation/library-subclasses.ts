// case: a map with defaults is one through the base type too
class DefaultMap<K, V> extends Map<K, V> {
  constructor(private readonly make: (key: K) => V) {
    super();
  }
  override get(key: K): V {
    if (!this.has(key)) super.set(key, this.make(key));
    return super.get(key)!;
  }
}
const lists = new DefaultMap<string, number[]>(() => []);
lists.get("a").push(1);
const plain: Map<string, number[]> = lists;
console.log(plain.get("b"), lists.size, [...lists], lists instanceof Map, lists instanceof DefaultMap);
const squares: Map<number, number> = new DefaultMap((n: number) => n * n);
console.log(squares.get(4), squares.get(1.5), [...squares.keys()]);
for (const [key, list] of lists) console.log(key, list.length);

// case: a set's constructor calls its own add
class Lower extends Set<string> {
  override add(word: string): this {
    return super.add(word.toLowerCase());
  }
  override has(word: string): boolean {
    return super.has(word.toLowerCase());
  }
  label = "words";
}
const words = new Lower(["A", "a", "B"]);
console.log(words, words.has("b"), words.add("C").size, Object.keys(words), JSON.stringify(words));
words.forEach((word) => console.log(word));
console.log(new Set(words), new Lower(), words.constructor.name);

// case: an array with methods of its own
class Stack<T> extends Array<T> {
  peek(): T | undefined {
    return this[this.length - 1];
  }
  get isEmpty(): boolean {
    return this.length === 0;
  }
}
const stack = new Stack<number>();
stack.push(1, 2);
stack[2] = 5;
stack[0]++;
console.log(stack, stack.peek(), stack.pop(), stack.isEmpty, Array.isArray(stack), JSON.stringify(stack), `${stack}`);
const sum = (numbers: readonly number[]) => numbers.reduce((a, b) => a + b, 0);
const [first] = stack;
console.log(sum(stack), [...stack], first, new Stack(2), new Stack("a", "b"));

// case: objects in a subclass flow to a wider element type
interface Named {
  name: string;
}
class Registry extends Map<string, { name: string; age: number }> {}
class Strict extends Registry {
  override delete(key: string): boolean {
    console.log("deleting", key);
    return super.delete(key);
  }
}
const names = (all: ReadonlyMap<string, Named>) => [...all.values()].map((each) => each.name);
const registry: Registry = new Strict([["a", { name: "Ann", age: 3 }]]);
console.log(names(registry), registry.delete("a"), registry);
