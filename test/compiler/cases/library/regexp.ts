// case: test and search
console.log(/b+/.test("abbc"), /^b/.test("ab"), "hello".search(/l+/), "hello".search(/z/));

// case: exec gives groups and a position
const m = /(\d+)-(x)?/.exec("ab 12-");
console.log(m, m?.index, m?.input, m?.[2], m?.length);

// case: no match is null
console.log(/x/.exec("a"), "a".match(/x/g), "a".match(/x/) === null);

// case: a global match is a plain list
const m = "a1b22".match(/\d+/g);
console.log(m, m?.index);

// case: named groups
const m = "2021-03".match(/(?<year>\d{4})-(?<month>\d\d)(?<day>-\d\d)?/);
console.log(m?.groups, m?.groups?.year);

// case: lastIndex moves with the g flag
const r = /a/g;
for (let i = 0; i < 3; i++) console.log(r.test("aba"), r.lastIndex);

// case: an exec loop
const r = /(\w)=(\d)/g;
let m: RegExpExecArray | null;
while ((m = r.exec("a=1, b=2")) !== null) console.log(m[1], m[2], m.index);

// case: sticky
const r = /\d+/y;
r.lastIndex = 1;
console.log(r.exec("a12b")?.[0], r.lastIndex, r.exec("a12b"), r.lastIndex);

// case: matchAll
for (const m of "a1b2".matchAll(/(?<letter>[a-z])(\d)/g)) console.log(m[0], m[2], m.index, m.groups?.letter);

// case: matchAll with empty matches
console.log([..."a😀".matchAll(/(?:)/g)].length, [..."a😀".matchAll(/(?:)/gu)].length);

// case: the g flag is required
try {
  "a".matchAll(/a/);
  console.log("no error");
} catch (error) {
  console.log(String(error));
}
try {
  "a".replaceAll(/a/, "b");
  console.log("no error");
} catch (error) {
  console.log(String(error));
}

// case: replacement patterns
console.log("John Smith".replace(/(\w+) (\w+)/, "$2, $1 ($&) $3 $01 $10"), "ab".replace(/(?<x>a)(c)?/, "[$<x>$2$<y>]"));

// case: a replacement function
console.log(
  "a1b22".replace(
    /(\d)(\d)?/g,
    (all: string, first: string, second: string | undefined, at: number) => `<${all}|${first}|${second}|${at}>`,
  ),
);

// case: replacing empty matches
console.log("abc".replace(/x*/g, "-"), "abc".replace(/\b/g, "|"), "1234567".replace(/\B(?=(\d{3})+$)/g, ","));

// case: split
console.log(
  "a, b;c".split(/[,;]\s*/),
  "a1b".split(/(\d)/),
  "abc".split(/(?:)/),
  " a ".split(/\s+/),
  "".split(/x/),
  "".split(/(?:)/),
  "aBcD".split(/(?=[A-Z])/),
);

// case: dollar does not match before a final newline
console.log(/a$/.test("a\n"), /a$/m.test("a\nb"), "a\r\nb".match(/^/gm)?.length);

// case: dot and the s flag
console.log(/a.b/.test("a\nb"), /a.b/s.test("a\nb"), /a.b/.test("a\u0085b"), /[^]/.test("\n"), /[]/.test("a"));

// case: shorthand classes
console.log(/\s/.test("\u00a0"), /\s/.test("\ufeff"), /\w/.test("é"), /\d/.test("٣"), "é a".match(/\b./g));

// case: ignoring case
console.log(
  /é/i.test("É"),
  /[a-z]+/i.exec("12AbC")?.[0],
  /k/i.test("\u212a"),
  /k/iu.test("\u212a"),
  /[^a]/i.test("A"),
  /σ/i.test("ς"),
);

// case: the u flag reads code points
console.log(/^.$/.test("😀"), /^.$/u.test("😀"), /\u{1F600}/u.test("😀"), /[😀-😎]/u.test("😃"));

// case: Unicode properties
console.log(
  "aé1Ω中!".match(/\p{L}/gu),
  "aÉ".match(/\p{Lu}/gu),
  "aΩ".match(/\p{Script=Greek}/gu),
  "a1".replace(/\P{N}/gu, ""),
  "é".normalize("NFD").replace(/\p{Diacritic}/gu, ""),
  "a😀".match(/\p{Extended_Pictographic}/gu),
);

// case: lazy and counted repetition
console.log(
  "<a><b>".match(/<.+?>/)?.[0],
  "aaaa".match(/a{2,3}/)?.[0],
  "aaaa".match(/a{2,}?/)?.[0],
  "ababab".match(/(?:ab){2}/)?.[0],
);

// case: groups are reset each round
console.log(
  /(?:(a)|(b))+/.exec("ab")?.slice(),
  /(a*)*/.exec("b")?.slice(),
  /(z)((a+)?(b+)?(c))*/.exec("zaacbbbcac")?.slice(),
);

// case: backreferences
console.log(
  /(\w)\1/.exec("hello")?.[0],
  /(a)?\1b/.test("b"),
  /(?<q>['"]).*?\k<q>/.exec(`say "it's"`)?.[0],
  /(a)\1/i.test("aA"),
);

// case: lookahead
console.log(
  "price 10px 20em".match(/\d+(?=em)/)?.[0],
  /^(?=.*\d)(?!.*\s).{4,}$/.test("abc1"),
  /(?=(a+))a*b\1/.exec("baaabac")?.slice(),
);

// case: lookbehind of any length
console.log(
  "$10 €20".match(/(?<=€)\d+/)?.[0],
  "ab cb".replace(/(?<!a)b/g, "X"),
  /(?<=(\d+)(\d+))$/.exec("1053")?.slice(),
);

// case: characters that Java treats specially
console.log(
  new RegExp("[[]a{,]").test("[a{,]"),
  /[a&&b]/.test("&"),
  /[\w-.]+/.exec("a-b.c")?.[0],
  new RegExp("\\Q.").test("Qx"),
  /[\b]\cJ\0/.test("\b\n\0"),
);

// case: long input does not overflow
console.log(/^(?:a|b)*$/.test("ab".repeat(50000)), /"(?:[^"\\]|\\.)*"/.exec(`"${"x".repeat(100000)}"`)?.[0].length);

// case: source and flags
const r = new RegExp("a/b\n", "ig");
console.log(r.source, r.flags, r.global, r.ignoreCase, r.multiline, String(r), r, new RegExp("").source);

// case: copying with other flags
const r = new RegExp(/a/g, "i");
console.log(r, new RegExp(r).flags, RegExp("b").test("b"));

// case: escaping text for a pattern
const text = "1+1=(2)?";
const escaped = text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
console.log(escaped, new RegExp(escaped).test(text));

// case: syntax errors
for (const source of ["(", "a)", "[a", "*", "a**", "[z-a]", "a{2,1}", "\\", "(?<a>.)(?<a>.)"]) {
  try {
    new RegExp(source);
    console.log("no error");
  } catch (error) {
    console.log(String(error));
  }
}
try {
  new RegExp("a", "gg");
  console.log("no error");
} catch (error) {
  console.log(String(error));
}

// case: a string as a pattern
console.log("a.c".match(".")?.[0], "a.c".search("\\."));
