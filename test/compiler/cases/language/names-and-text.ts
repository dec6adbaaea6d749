// case: Java keywords as variables
const int = 1,
  double = 2,
  final = 3,
  native = 4,
  goto = 5,
  assert = 6,
  long = 7,
  char = 8,
  synchronized = 9,
  _ = 10,
  $ = 11,
  throws = 12;
console.log({ int, double, final, native, goto, assert, long, char, synchronized, _, $, throws });

// case: keywords as members
class A {
  class = 1;
  default = 2;
  new() {
    return 3;
  }
  static null = 4;
  this = 5;
  true() {
    return this.this;
  }
}
const a = new A();
console.log(a, a.new(), A.null, a.true(), { if: 1, super: 2 }.super);

// case: methods named like those of Java's Object
class A {
  wait() {
    return 1;
  }
  notify() {
    return 2;
  }
  hashCode() {
    return "h";
  }
  equals(o: unknown) {
    return true;
  }
  getClass() {
    return 3;
  }
  clone() {
    return 4;
  }
  finalize() {
    return 5;
  }
  notifyAll() {}
}
const a = new A();
console.log(
  a.wait(),
  a.notify(),
  a.hashCode(),
  a.getClass(),
  a.clone(),
  a.finalize(),
  new Set([a, new A()]).size,
  [a].includes(new A()),
);

// case: toString with a parameter or another result
class A {
  toString(indent = 0) {
    return " ".repeat(indent) + "a";
  }
}
const o = { toString: () => "literal" };
console.log(`${new A()}`, new A().toString(2), `${o}`);

// case: classes named like Java's
class Integer {
  n = 1;
}
class System {
  out = 2;
}
class Double {}
class List<T> {
  items: T[] = [];
}
class Override {}
class Exception extends Error {}
class Main {}
interface Runnable {
  run(): number;
}
const r: Runnable = { run: () => 1.5 };
console.log(
  new Integer(),
  new System(),
  new Double(),
  new List<number>(),
  new Override(),
  new Main(),
  r.run(),
  new Exception("e").message,
);

// case: variables named like packages and classes
const java = 1,
  dev = 2,
  cases = 3,
  Objects = 4,
  Main = 5,
  Double = 6;
function f(Console: number, Numbers: number) {
  console.log(Console % Numbers, `${Numbers / 4}`);
}
f(java + dev + cases, Objects + Main + Double);

// case: globals are shadowed
class Map {
  own = true;
}
function parseInt(s: string) {
  return s.length;
}
function f(Math: { max: number }, NaN: number) {
  return Math.max + NaN;
}
console.log(new Map(), parseInt("abc"), f({ max: 1 }, 2));

// case: names that differ only by case or a suffix
class item {}
class Item {}
const a = 1,
  a_ = 2,
  a$ = 3,
  a1 = 4,
  a2 = 5;
function f() {
  const a = 6;
  {
    const a = 7;
    return a + a_ + a$ + a1 + a2;
  }
}
console.log(new item(), new Item(), f(), a);

// case: an accessor beside methods of Java's naming
class A {
  get size() {
    return 1;
  }
  set size(n) {}
  getSize() {
    return 2;
  }
  setSize(n: number) {
    return n;
  }
  get on() {
    return true;
  }
  isOn() {
    return false;
  }
}
const a = new A();
console.log(a.size, a.getSize(), a.setSize(3), a.on, a.isOn());

// case: identifiers beyond Latin
const 面积 = (ширина: number, π = 3) => ширина * π;
class Größe {
  𠮷 = 1;
}
console.log(面积(2), new Größe().𠮷);

// case: escapes in strings
console.log(
  JSON.stringify([
    "\0\x01\b\f\v",
    "\u000a\u0022",
    "\\u0041",
    "\u{1F600}",
    "\ud800",
    "a\
b",
    "\u2028",
  ]),
  "é😀".length,
);

// case: a doc comment that Java would misread
/** Reads C:\users\new and \u00zz, a * / b, <b>&</b> @param {x} */
function f() {
  return 1;
} // ends in \u000a return 2;
console.log(f());

// case: templates nest and span lines
const n = 2;
console.log(`a${`b${n > 1 ? `c${n}` : ""}`}
 \${no} \` ${n}${n} $ {} \\`);

// case: a template converts every kind
console.log(
  `${1e21} ${-0} ${[1, [2, null]]} ${{}} ${null} ${undefined} ${true} ${1n} ${new Map()} ${/a/g} ${new Error("e")}`,
);

// case: addition turns to concatenation midway
const a = 1,
  b = 2,
  s = "3";
console.log(a + b + s, s + a + b, a + (b + s), s + (a + b), "" + 1 / 3, s[0] + s[0], true + s, 1e7 + "");

// case: strings compare by code units and by value
const ab = ["a", "b"].join("");
console.log(ab === "ab", "Z" < "a", "a" < "ab", "\uffff" < "😀", "10" < "9", "" >= "");

// case: unary plus on text
console.log(
  ["", " 12 ", "1d", "0x1f", "1e3", "-", "Infinity", "1_0"].map((s) => +s),
  -"3",
  +true,
  +[],
  ~"7",
);

// case: text appended in a loop is read on the way
let s = "";
const seen: string[] = [];
for (let i = 0; i < 4; i++) {
  s += i;
  if (s.length === 2) seen.push(s);
  s += s.length > 3 ? s[0] : "";
}
console.log(s, seen);

// case: a tagged template gets raw parts and one array per site
const seen = new Set<TemplateStringsArray>();
function tag(p: TemplateStringsArray, ...v: unknown[]) {
  seen.add(p);
  return [p.join("|"), p.raw[0], v];
}
for (const i of [1, 2]) console.log(tag`a\t${i}${"x"}`);
console.log(seen.size, String.raw`\n${1}`);
