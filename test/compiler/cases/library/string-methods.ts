// case: indexing
const s = "abc";
console.log(s[1], s[3], s[-1], s.at(-1), s.at(5), s.charAt(9) === "", s.charAt(1.7));

// case: character codes
const s = "a😀";
console.log(
  s.length,
  s.charCodeAt(0),
  s.charCodeAt(1),
  s.charCodeAt(9),
  s.codePointAt(1),
  s.codePointAt(2),
  s.codePointAt(9),
);

// case: strings from codes
console.log(String.fromCharCode(72, 105), String.fromCharCode(65536 + 65), String.fromCodePoint(0x1f600, 97));
try {
  String.fromCodePoint(-1);
  console.log("no error");
} catch (error) {
  console.log(String(error));
}

// case: slice
const s = "abcdef";
console.log([s.slice(2), s.slice(-2), s.slice(1, -1), s.slice(4, 2), s.slice(NaN, 99)]);

// case: substring swaps and clamps
const s = "abcdef";
console.log([s.substring(4, 1), s.substring(-3, 2), s.substring(2), s.substring(2, undefined), s.substring(2, NaN)]);

// case: substr
const s = "abcdef";
console.log([s.substr(1, 2), s.substr(-2), s.substr(2, -1), s.substr(4, 99)]);

// case: indexOf
const s = "banana";
console.log(s.indexOf("an"), s.indexOf("an", 2), s.indexOf("x"), s.indexOf("", 99), s.indexOf("b", -5));

// case: lastIndexOf
const s = "banana";
console.log(
  s.lastIndexOf("an"),
  s.lastIndexOf("an", 2),
  s.lastIndexOf("b", -5),
  s.lastIndexOf(""),
  s.lastIndexOf("a", NaN),
);

// case: prefixes and suffixes
const s = "hello";
console.log(s.startsWith("el", 1), s.startsWith("", 99), s.endsWith("ll", 4), s.endsWith("lo"), s.includes("h", 1));

// case: trim knows JavaScript's spaces
const s = "\u00a0\ufeff\t a \u2028\u3000";
console.log(s.trim(), s.trimStart().length, s.trimEnd().length, "\u0001a\u200b".trim().length);

// case: padding
console.log(["5".padStart(3, "0"), "a".padEnd(6, "xy"), "abc".padStart(2), "a".padStart(3), "a".padEnd(4, "")]);

// case: repeat
console.log(["ab".repeat(3), "a".repeat(0), "a".repeat(2.9)]);
try {
  "a".repeat(-1);
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
try {
  "a".repeat(Infinity);
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
try {
  "ab".repeat(2 ** 30);
  console.log("no error");
} catch (error) {
  console.log(String(error));
}

// case: case mapping
console.log(
  "straße".toUpperCase(),
  "ΟΔΟΣ".toLowerCase(),
  "İ".toLowerCase().length,
  "TITLE".toLocaleLowerCase(),
  "i".toLocaleUpperCase("tr"),
);

// case: concat
console.log("a".concat("b", "c"), "".concat(...["x", "y"]));

// case: split keeps empty parts
console.log("a,b,,".split(","), ",".split(","), "".split(","), "".split(""), "a.b".split("."));

// case: split with a limit
console.log("a b c".split(" ", 2), "abc".split("", 1), "a b".split(" ", 0), "a b".split(" ", -1));

// case: split cuts code units
console.log("a😀".split("").length, [..."a😀"].length, "a--b".split("--"));

// case: replace changes the first
console.log("a.b.c".replace(".", "-"), "abc".replace("x", "y"), "abc".replace("", "_"));

// case: replaceAll
console.log("a.b.c".replaceAll(".", "-"), "aaa".replaceAll("aa", "b"), "ab".replaceAll("", "_"));

// case: dollar patterns with a string
console.log("abc".replace("b", "[$&|$`|$'|$$|$1|$]"), "a".replace("a", "\\$"));

// case: a replacement function with a string
console.log("abab".replaceAll("b", (found: string, at: number, whole: string) => `${found}${at}${whole.length}$&`));

// case: normalize
const s = "e\u0301ﬁ";
console.log(s.normalize().length, s.normalize("NFKC"), "é".normalize("NFD").length);
try {
  s.normalize("x");
  console.log("no error");
} catch (error) {
  console.log(String(error));
}

// case: comparison is by code unit
const words = ["a", "B", "10", "9", ""];
console.log(
  words.map((word) => word < "a"),
  words.map((word) => word >= "9"),
);

// case: iteration is by code point
for (const c of "a😀\ud800") console.log(c.length, c.codePointAt(0));

// case: String of each type
console.log([
  String(1.5),
  String(null),
  String(undefined),
  String(true),
  String(10n),
  String([1, [2]]),
  String({}),
  String(-0),
]);

// case: String.raw
console.log(String.raw`a\n${1 + 1}\t${"x"}`);

// case: String.raw called directly
console.log(String.raw({ raw: ["a", "b", "c"] }, 1, 2, 3));

// case: a lone surrogate prints as a replacement
console.log("a\ud83db", ["\ud83d"]);

// case: toString and valueOf of an object
class Money {
  constructor(private cents: number) {}
  toString(): string {
    return `$${this.cents / 100}`;
  }
  valueOf(): number {
    return this.cents;
  }
}
const m = new Money(250);
console.log(`${m}`, "" + m, Number(m), [m].join(), m > new Money(1));

// case: localeCompare puts letters before case
console.log(["b", "A", "a", "B", "Z", "ab"].sort((a, b) => a.localeCompare(b)));

// case: localeCompare with accents
console.log(["résumé", "resume", "Resume", "rester", "été", "zoo", "Ärger"].sort((a, b) => a.localeCompare(b)));

// case: localeCompare with punctuation
console.log(["a b", "ab", "a-b", "a_b", "a1", "a.b", "$", "_"].sort((a, b) => a.localeCompare(b)));

// case: localeCompare gives a sign
console.log("a".localeCompare("z"), "z".localeCompare("a"), "é".localeCompare("e\u0301"), "".localeCompare("a"));

// case: localeCompare with numbers
console.log(["f10", "f2", "f02b", "F1"].sort((a, b) => a.localeCompare(b, undefined, { numeric: true })));

// case: localeCompare sensitivity
for (const sensitivity of ["base", "accent", "case", "variant"] as const)
  console.log("a".localeCompare("A", "en", { sensitivity }), "a".localeCompare("á", "en", { sensitivity }));

// case: localeCompare across scripts
console.log(["я", "b", "1", "ω", "ё", "е", "中", "あ"].sort((a, b) => a.localeCompare(b)));
