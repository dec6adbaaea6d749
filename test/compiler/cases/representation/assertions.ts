// case: a generic comparison goes through an assertion that is not true
const less = <T>(a: T, b: T) => (a as unknown as number) < (b as unknown as number);
const gap = <T>(a: T, b: T) => (a as number) - (b as number);
const join = <T>(a: T, b: T): unknown => (a as number) + (b as number);
console.log(
  less("apple", "pear"),
  less(10, 9),
  gap(new Date(5), new Date(2)),
  gap("7", "2"),
  join("a", "b"),
  join(1, 2),
);

// case: a key or a logged value is not what it is said to be
const table: Record<string, string> = { 1: "one" };
const key: unknown = 1;
console.log(table[key as string], key as string, `${key as boolean}`, (key as string) === "1");

// case: a set is said to be an array, and is only iterated
function copy<T>(source: Iterable<T> | ArrayLike<T>) {
  const values: Iterable<T> = source as T[];
  return [[...values], Array.from(source as ArrayLike<T> & Iterable<T>)];
}
console.log(copy(new Set([1, 2])), copy("ab"));

// case: a symbol made in a function names a property
function main() {
  const secret = Symbol("secret");
  const box = { [secret]: 1, open: 2 };
  box[secret]++;
  console.log(box);
}
main();

// case: a constructor gives the one instance
class Settings {
  static only: Settings | undefined;
  changes = 0;
  constructor(public name: string) {
    if (Settings.only) return Settings.only;
    Settings.only = this;
  }
}
new Settings("first").changes++;
console.log(new Settings("second"));
