export interface TypeInfo {
  /** As TypeScript writes it. */
  readonly text: string;
  /** Constant values, the plainest first. */
  readonly literals: readonly string[];
}

const words = (text: string) => text.split(" ");

export const SMALL_INTEGERS = words("0 1 2 3 5 7 10 31 32 100 255 (-1) (-2) (-7)");
export const LARGE_INTEGERS = words("46341 65536 1073741824 2147483646 2147483647 (-2147483647) (-2147483648)");
export const OTHER_NUMBERS = words(
  "(-0) 0.5 (-1.5) 0.1 2147483648 4294967295 4294967296 9007199254740991 (-9007199254740992) 1e21 1e-7 NaN Infinity (-Infinity)",
);

export const TYPES: Record<string, TypeInfo> = {
  number: { text: "number", literals: SMALL_INTEGERS },
  string: { text: "string", literals: ['""', '"a"', '"b"', '"1"', '"10"', '"-0"', '" 2 "', '"a,b"', '"null"', '"é"'] },
  boolean: { text: "boolean", literals: ["(false as boolean)", "(true as boolean)"] },
  bigint: { text: "bigint", literals: words("0n 1n (-3n) 4294967296n 9223372036854775807n") },
  orNull: { text: "number | null", literals: ["null", "0", "4"] },
  orUndefined: { text: "number | undefined", literals: ["undefined", "0", "6"] },
  orEither: { text: "number | null | undefined", literals: ["null", "undefined", "0"] },
  maybeText: { text: "string | null | undefined", literals: ["null", "undefined", '""', '"t"'] },
  mixed: { text: "number | string | boolean", literals: ["0", '"0"', "true", '""'] },
  unknown: { text: "unknown", literals: ["(0 as unknown)", "(null as unknown)", '("u" as unknown)'] },
  numbers: { text: "number[]", literals: ["([] as number[])", "[1, 2, 3]", "[5]"] },
  strings: { text: "string[]", literals: ["([] as string[])", '["x", "y"]'] },
  gaps: { text: "Gaps", literals: ["([] as Gaps)", "([1, null] as Gaps)"] },
  pair: { text: "Pair", literals: ['(["", 0] as Pair)'] },
  point: { text: "Point", literals: ['({ x: 0, tag: "" } as Point)', '({ tag: "p", y: 2, x: 1 } as Point)'] },
  maybePoint: { text: "Point | null", literals: ["null"] },
  shape: { text: "Shape", literals: ['({ kind: "none" } as Shape)'] },
  table: { text: "Table", literals: ["({} as Table)", "({ b: 1, 1: 2 } as Table)"] },
  map: { text: "Map<string, number | null>", literals: ["new Map<string, number | null>()"] },
  instance: { text: "Base", literals: ["new Base(0)", '(new Derived(1, "d") as Base)'] },
  // Wider views of the types above. Their writes are of values that every source admits.
  hasX: { text: "HasX", literals: ["({ x: 0 } as HasX)"] },
  loose: { text: "Loose", literals: ["({} as Loose)", '({ x: "s", y: null } as Loose)'] },
  stepper: { text: "Stepper", literals: ["({ count: 0, step: (n: number) => n } as Stepper)"] },
  items: { text: "Items", literals: ["([] as Items)", '([undefined, "i"] as Items)'] },
  iterable: { text: "Iterable<number>", literals: ["([] as Iterable<number>)"] },
  numberBox: { text: "Box<number>", literals: ["new Box<number>(0)"] },
  nullBox: { text: "Box<number | null>", literals: ["new Box<number | null>(null)"] },
  callback: { text: "Callback", literals: ["((n: number): number => n)"] },
};

/** The types that programs mostly work with come up more often. */
export const TYPE_CHOICES = [...Object.keys(TYPES), ...words("number number number number number number string")];

/** The others may be or hold functions or iterators, which print by how they were made. */
export const PRINTABLE_TYPES = TYPE_CHOICES.filter((type) => !["callback", "stepper", "iterable"].includes(type));

/** Testing a variable of another type would narrow it to `never` on one branch. */
export const TESTABLE_TYPES = words("number string bigint orNull orUndefined orEither maybeText mixed maybePoint");

export const PRELUDE = [
  "interface Point { x: number; y?: number; tag: string }",
  'type Shape = { kind: "none" } | { kind: "size"; value: number } | { kind: "name"; value: string; at: Point };',
  "type Pair = [string, number];",
  "type Gaps = (number | null)[];",
  "type Table = Record<string, number>;",
  "type Callback = (n: number) => number;",
  "interface HasX { x: number }",
  "interface Loose { readonly x?: number | string; readonly y?: number | null; readonly tag?: unknown }",
  "interface Stepper { count: number; step(n: number): number | string }",
  "type Items = readonly (number | string | null | undefined)[];",
  "class Box<T> { constructor(public x: T) {} swap(next: T): T { const old = this.x; this.x = next; return old; } }",
  "function get<T, K extends keyof T>(owner: T, key: K): T[K] { return owner[key]; }",
  "function set<T, K extends keyof T>(owner: T, key: K, value: T[K]): T[K] { return (owner[key] = value); }",
  "function same<T>(value: T): T { return value; }",
  "function trace<T>(value: T): T { console.log(value); return value; }",
];
