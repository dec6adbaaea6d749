// case: primitives
console.log(
  JSON.stringify("a"),
  JSON.stringify(1.5),
  JSON.stringify(null),
  JSON.stringify(true),
  JSON.stringify(undefined),
  JSON.stringify([NaN, Infinity, -0, 1e21]),
);

// case: what is left out
console.log(JSON.stringify({ a: undefined, f: () => 1, n: null }), JSON.stringify([undefined, () => 1, , 1]));

// case: escapes
console.log(JSON.stringify('"\\/\b\f\n\r\t\u0001\u007f é😀\ud800'));

// case: indentation
console.log(JSON.stringify({ a: [1, { b: 2 }], c: {}, d: [] }, null, 2));

// case: indentation by text and its limits
console.log(
  JSON.stringify([1], null, "\t"),
  JSON.stringify([1], null, 20),
  JSON.stringify([1], null, 0),
  JSON.stringify({ a: undefined }, null, 2),
);

// case: a replacer function
console.log(
  JSON.stringify({ a: 1, b: "x", c: [2] }, (key: string, value: unknown) =>
    key === "b" ? undefined : typeof value === "number" ? value * 2 : value,
  ),
);

// case: the order of replacer calls
JSON.stringify({ a: [1], b: 2 }, (key: string, value: unknown) => {
  console.log([key], value);
  return value;
});

// case: a list of keys
console.log(JSON.stringify({ a: 1, b: { a: 2, c: 3 }, c: 4 }, ["b", "a", "b"]));

// case: toJSON
class Temperature {
  constructor(private degrees: number) {}
  toJSON(): string {
    return `${this.degrees}C`;
  }
}
console.log(JSON.stringify({ now: new Temperature(21), at: new Date(0), bad: new Date(NaN) }));

// case: instances and collections
class User {
  name = "a";
  #secret = 1;
  get secret(): number {
    return this.#secret;
  }
}
console.log(JSON.stringify([new User(), new Map([[1, 2]]), new Set([1]), /a/, new Uint8Array([7])]));

// case: a cycle
const a: Record<string, unknown> = {};
a.self = a;
try {
  JSON.stringify(a);
  console.log("no error");
} catch (error) {
  console.log(String(error));
}

// case: a long cycle
const a: Record<string, unknown> = {};
a.b = { c: [{ d: { back: a } }] };
try {
  JSON.stringify({ a });
  console.log("no error");
} catch (error) {
  console.log(String(error));
}

// case: sharing is not a cycle
const shared = { n: 1 };
console.log(JSON.stringify([shared, shared]));

// case: a bigint
try {
  JSON.stringify({ n: 1n });
  console.log("no error");
} catch (error) {
  console.log(String(error));
}

// case: parsing values
const value: unknown = JSON.parse(' {"a": [1, -2.5e2, true, null], "b": {"c": "\\u00e9\\n"}} ');
console.log(value);

// case: parsing into a declared shape
interface Config {
  name: string;
  ports: number[];
  debug?: boolean;
}
const config = JSON.parse('{"name":"x","ports":[1,2]}') as Config;
console.log(config.name, config.ports[1] + 1, config.debug);

// case: repeated and integer keys
const value: unknown = JSON.parse('{"b":1,"2":2,"b":3,"1":4}');
console.log(value);

// case: a reviver
const value: unknown = JSON.parse('{"a":1,"b":[2,3],"c":4}', (key: string, item: unknown) => {
  console.log([key]);
  return key === "c" || item === 2 ? undefined : item;
});
console.log(value);

// case: errors in structure
for (const text of ["", "{", '{"a"}', '{"a":1,}', "[1,]", "[1 2]", "{} x", "{a:1}"]) {
  try {
    JSON.parse(text);
    console.log("no error");
  } catch (error) {
    console.log(String(error));
  }
}

// case: errors in strings and numbers
for (const text of ['"a', '"\\x"', '"\\u12"', '"\n"', "01", "-", "1.", "1e"]) {
  try {
    JSON.parse(text);
    console.log("no error");
  } catch (error) {
    console.log(String(error));
  }
}

// case: errors quote their surroundings
for (const text of [
  "nope",
  "undefined",
  "this is not JSON at all, sorry",
  "[1, 2, 3, 4, 5, 6, x, 7, 8, 9, 10, 11]",
  "[1, 2, 3, 4, 5, 6, 7, 8, x]",
]) {
  try {
    JSON.parse(text);
    console.log("no error");
  } catch (error) {
    console.log(String(error));
  }
}
