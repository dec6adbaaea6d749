// case: arguments are joined by spaces
console.log("a", 1, true, null, undefined, 2n);
console.log();
console.log("");

// case: strings are quoted only inside
console.log("it's", ["plain", "it's", `'"`, "'\"`", "a\nb\t\\", "\u0001"]);

// case: keys are quoted when needed
console.log({ plain_1: 1, "with-dash": 2, 3: 3, $dollar: 4, "": 5 });

// case: empty containers
console.log([], {}, new Map(), new Set(), [[]], [{}]);

// case: depth is limited
console.log({ a: { b: { c: { d: 1 }, list: [1], map: new Map([[1, 2]]), empty: {} } } }, [[[[1]]]]);

// case: an object breaks when too wide
console.log({ first: "a".repeat(20), second: "b".repeat(20), third: 1 });
console.log({ first: "a".repeat(25), second: "b".repeat(25), third: 1 });

// case: three levels break the outer one
console.log({ a: { b: { c: 1 } } });
console.log([{ a: [1] }, { a: [{ b: 2 }] }]);

// case: six items stay on a line and seven are grouped
console.log([1, 2, 3, 4, 5, 6]);
console.log([1, 2, 3, 4, 5, 6, 7]);

// case: numbers align right
console.log(Array.from({ length: 30 }, (_, i) => i * i * i));

// case: strings align left
console.log("the quick brown fox jumps over the lazy dog again and again".split(" "));

// case: wide characters align by width
console.log(["一", "二三", "a", "😀", "bcd", "四", "é", "五六"]);

// case: long items are not grouped
console.log(Array.from({ length: 7 }, (_, i) => `${i}`.repeat(30)));

// case: only a hundred items are shown
console.log(Array.from({ length: 101 }, (_, i) => i));
console.log(new Array<string>(250).fill("x"));

// case: a matrix
console.log(Array.from({ length: 8 }, (_, row) => Array.from({ length: 3 }, (_, column) => row * column)));

// case: a grouped array inside an object
console.log({ name: "n", values: Array.from({ length: 20 }, (_, i) => i / 4) });

// case: a list of records
console.log(Array.from({ length: 4 }, (_, id) => ({ id, name: `user${id}`, tags: ["a"] })));

// case: runs of holes
const a = new Array<number>(200);
a[1] = 1;
a[3] = 3;
console.log(a);

// case: a long string with newlines is split
console.log({ text: "first line of the text\n".repeat(4) });

// case: class names
class Empty {}
class Point {
  x = 1;
  y = 2;
}
class Pixel extends Point {
  colour = "red";
}
console.log(new Empty(), new Pixel(), [[[new Point()]]]);

// case: a class as a value
class Base {}
class Derived extends Base {}
console.log(Base, [Derived]);

// case: functions
console.log({ run: () => 1, stop(): void {} }, [() => 1]);

// case: accessors are not called
console.log({
  get a(): number {
    return 1;
  },
  set b(value: number) {},
  get c(): number {
    return 1;
  },
  set c(value: number) {},
});

// case: a circular reference
interface Link {
  name: string;
  next?: Link;
}
const a: Link = { name: "a" };
a.next = { name: "b", next: a };
console.log(a);

// case: several circular references
const a: unknown[] = [];
const b: unknown[] = [a];
b.push(b);
a.push(b);
console.log(a);

// case: a repeated object is not circular
const shared = { n: 1 };
console.log([shared, shared]);

// case: maps and sets
console.log(
  new Map<unknown, unknown>([
    ["k", { a: 1 }],
    [{ id: 1 }, new Set([1, "a"])],
  ]),
);

// case: a large set
console.log(new Set(Array.from({ length: 103 }, (_, i) => i)));

// case: iterators
const m = new Map([
  ["a", 1],
  ["b", 2],
]);
const keys = m.keys();
keys.next();
console.log(keys, m.entries(), new Set([1]).values(), new Map().keys(), [1].values(), keys.next().value);

// case: dates, patterns and symbols inside
console.log({ when: new Date(0), pattern: /a\/b/gi, id: Symbol("s"), big: 1n, zero: -0 });

// case: string placeholders
console.log("%s|%s|%s|%s|%s", "a", 1.5, null, 2n, { a: { b: 1 } });

// case: number placeholders
console.log("%d|%d|%i|%f|%d", "42", "x", 9.9, "1.5px", 3n);

// case: object placeholders
console.log("%o|%O|%j", [1], { a: [1] }, { a: "b" });

// case: placeholders without arguments
console.log("100%");
console.log("%s %%");
console.log("%s %% %s %x", "a");
console.log("%c%s", "color: red", "b", "extra");
console.log(1, "%s", 2);

// case: errors and warnings go elsewhere
console.info("info");
console.error("error");
console.warn("warn");
console.assert(false, "failed");
console.debug("debug");

// case: writing without a newline
process.stdout.write("a");
process.stdout.write("é😀\n");
console.log("b");
process.stdout.write("end");

// case: much output
for (let i = 0; i < 5000; i++) console.log("line", i);
