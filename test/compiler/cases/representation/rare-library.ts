// case: an undefined that a ! lets through reaches a boolean
const flags = new Map<string, boolean>();
const texts = new Map<string, string | null>();
const same = (flag: boolean) => flag;
function text(value: string | null) {
  return value;
}
const stack: boolean[] = [];
const top: boolean = stack.pop()!;
console.log(
  same(flags.get("a")!),
  text(texts.get("a")!),
  top,
  [stack[0]].map((flag) => !flag),
);

// case: prototypes can be compared
class Base {}
class Derived extends Base {}
const isPlain = (value: unknown) => Object.getPrototypeOf(value) === Object.prototype;
const parent = Object.getPrototypeOf(Object.getPrototypeOf(new Derived()));
console.log([{}, { constructor: 1 }, [], new Base(), new Map(), Object.create(null)].map(isPlain));
console.log(parent === Base.prototype, isPlain(parent), Object.getPrototypeOf([]) === Array.prototype);
console.log(Object.getPrototypeOf(Object.getPrototypeOf({})), isPlain(Object.getPrototypeOf(new Error("x"))));

// case: array methods through the prototype
const numbers = [1, 2, 3];
Array.prototype.push.apply(numbers, [4, 5]);
console.log(Array.prototype.slice.call(numbers, 3), Array.prototype.concat.apply([], [[1], [2]]), numbers);

// case: Reflect and own symbols
const id = Symbol("id");
const object: { a?: number; [id]: number } = { a: 1, [id]: 2 };
console.log(Reflect.ownKeys(object), Reflect.has(object, "a"), Reflect.get(object, "a"));
console.log(Reflect.deleteProperty(object, "a"), Reflect.deleteProperty(Object.freeze({ b: 1 }), "b"), object);
console.log(Object.getOwnPropertySymbols(object)[0] === id, Reflect.apply(Math.max, undefined, [1, 3]));

// case: arrays of bigints
const signed = new BigInt64Array(3);
signed[0] = 2n ** 63n;
signed[1] += 5n;
signed[7] = 1n;
const unsigned = new BigUint64Array([10n, -1n, 9n]);
console.log(signed, signed.length, [...signed], unsigned.map((each) => each + 1n).sort(), unsigned.fill(-2n, 2));
for (const each of BigInt64Array.from([1, 2], (n) => BigInt(n))) console.log(each * 2n);

// case: UTF-8
const bytes = new TextEncoder().encode("hé界😀\ud800");
console.log(bytes, new TextDecoder().decode(bytes.subarray(1)), new TextDecoder("utf-8").decode(new Uint8Array([255])));

// case: Intl
const money = new Intl.NumberFormat("en-US", { style: "currency", currency: "USD" });
const day = new Intl.DateTimeFormat("en-US", { timeZone: "UTC", month: "long", day: "numeric" });
const clock = new Intl.DateTimeFormat("en-US", { timeZone: "UTC", hour: "numeric", minute: "2-digit" });
console.log(
  money.format(1234.5),
  [1e6, 2].map(new Intl.NumberFormat().format),
  day.format(0),
  clock.format(new Date(0)),
);
console.log(["b", "a10", "A2"].sort(new Intl.Collator("en", { numeric: true }).compare));

// case: an array with a property
const scores = Object.assign([1, 2], { total: 3 });
scores.total++;
console.log(scores.total, scores);

// case: the exit code and the environment
process.exitCode = 3;
console.log(process.exitCode, process.env.NO_SUCH_VARIABLE, typeof process.env.PATH);

// case: lists and plurals
for (const type of ["conjunction", "disjunction", "unit"] as const) {
  for (const style of ["long", "short", "narrow"] as const) {
    const list = new Intl.ListFormat("en", { type, style });
    console.log([[], ["a"], ["a", "b"], ["a", "b", "c"]].map((items) => list.format(items)).join("|"));
  }
}
const numbers = [0, 1, -1, 1.5, 1.0001, 2, 3, 4, 11, 12, 13, 21, 102, 113, NaN];
for (const type of ["cardinal", "ordinal"] as const) {
  console.log(numbers.map((each) => new Intl.PluralRules("en-US", { type }).select(each)).join());
}
