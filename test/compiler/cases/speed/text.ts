// case: a string that is added to in a loop keeps each earlier value
{
  let text = "";
  const seen: string[] = [];
  for (let i = 0; i < 6; i++) {
    text += i;
    text += i % 2 === 0;
    text = `${text}${i / 2},`;
    if (i === 3) text = "again";
    seen.push(text, (text += "|"));
    text += text.length + text[0];
  }
  console.log(seen, text);
}

// case: the added part reads or changes the string
{
  let log = "a";
  function noisy(part: string): string {
    log += "lost";
    return part;
  }
  function reset(): string {
    log = "reset";
    return "r";
  }
  function fail(): string {
    throw new Error("no");
  }
  for (let i = 0; i < 2; i++) {
    log += noisy("b");
    log += reset() + log;
    log += (log = "x") + "y";
    try {
      log += "half" + fail();
    } catch {
      log += "!";
    }
  }
  let own = "o";
  for (let i = 0; i < 2; i++) own += (own += "p") + own;
  console.log(log, own);
}

// case: undefined and null in a growing string
{
  const words = ["a"];
  function join(start: string, gap: string | null): string {
    for (let i = 0; i < 2; i++) start += `${words[i]}` + gap;
    return start;
  }
  let untouched = words[4];
  for (let i = 0; i < words.length - 1; i++) untouched += "x";
  console.log(join(words[3], null), join("", "-"), untouched);
}

// case: a field that is added to
{
  interface HasText {
    text: string;
  }
  class Writer {
    depth = 0;
    text = "";
    line(part: string): this {
      this.text += this.indent() + part;
      this.text += ";";
      return this;
    }
    private indent(): string {
      this.text += "lost";
      return " ".repeat(this.depth++);
    }
  }
  class Loud extends Writer {
    override text = "LOUD";
  }
  const writer = new Writer().line("a").line("b");
  const view: HasText = writer;
  view.text += "c";
  writer.text += 1;
  console.log(writer, JSON.stringify(writer), { ...writer }, view.text, new Loud().line("x"));
  Object.assign(writer, { text: "new" });
  console.log(writer.line("z").text.length);
}

// case: a string grows across awaits and yields
{
  async function slowly(): Promise<string> {
    let text = "";
    const interrupt = async () => (text += "?");
    for (let i = 0; i < 3; i++) text += await interrupt();
    return text;
  }
  function* prefixes(): Generator<string> {
    let text = "";
    for (const letter of "abc") yield (text += letter);
  }
  slowly().then((text) => console.log(text, [...prefixes()]));
}

// case: a long string is built in linear time
{
  let text = "";
  for (let i = 0; text.length < 3000000; i++) text += i % 10;
  console.log(text.length, text.slice(-12));
}

// case: single characters compare as strings do
{
  const [a, b] = ["a'\\\n😀", "a'"];
  for (let i = -1; i < 8; i++) {
    console.log(
      a[i] === b[i],
      a[i] !== "'",
      a[i] === "\\",
      "\n" === a[i],
      a[i] === "\ud83d",
      a[i] >= "a",
      a[i] < "a",
      a[i / 2] === "'",
    );
  }
  for (const text of ["", "0", "00", "9", "9a", "é", "I"]) {
    console.log(text >= "0", text <= "9", text === "0", text.toUpperCase(), text.toLowerCase(), "x0😀".includes(text));
  }
  console.log(
    "a😀b".indexOf("\ude00"),
    "a😀b".split("\ud83d").length,
    "abc".replaceAll("", "-"),
    "aaa".replaceAll("aa", "$&$&"),
  );
}

// case: a loop over a string goes by code points
{
  let text = "a😀\ud83db\ude00\ud83d";
  const readers: (() => string)[] = [];
  for (const point of text) {
    text = "";
    if (point === "b") continue;
    readers.push(() => JSON.stringify(point));
  }
  console.log(readers.map((read) => read()));
}

// case: characters in variables, parameters and results
{
  class Reader {
    private position = 0;
    constructor(private readonly text: string) {}
    next(): string {
      return this.text[this.position++];
    }
    peek(ahead: number): string {
      return this.text.charAt(this.position + ahead);
    }
  }
  const isDigit = (c: string) => c >= "0" && c <= "9";
  function kindOf(c: string): string {
    switch (c) {
      case "'":
      case "\n":
        return "mark";
      case "a":
        return c;
      default:
        return c < "0" ? "low" : c > "\uffff" ? "never" : c <= "\ue000" ? "middle" : "high";
    }
  }
  const reader = new Reader("a7'\n é\uffff😀");
  let copy = "";
  let previous: string | undefined;
  const recall = () => previous;
  for (let i = 0; i < 11; i++) {
    const [ahead, c] = [reader.peek(0.5), reader.next()];
    console.log(
      [c, ahead, recall()],
      c === ahead,
      c === undefined,
      c == null,
      ahead === "",
      isDigit(c),
      isDigit(ahead),
    );
    console.log(kindOf(c), kindOf(ahead), c ?? "none", ahead || "empty", c?.length, c < ahead, c === previous);
    copy += c;
    copy += i % 2 ? ahead : String.fromCharCode(65536 + 65 + i / 2);
    previous = i === 3 ? undefined : c;
  }
  for (const point of "😀\uffffa") console.log(kindOf(point), point.length, point === "😀", (copy += point));
  for (const word of ["", "a", "ab", "😀", [""][1]]) {
    switch (word) {
      case "a":
      case "\ud83d":
        console.log("listed");
    }
  }
}

// case: searching for a character and taking its code
{
  const text = "u😀";
  for (let i = 0; i < 4; i++)
    console.log("x😀undefined".indexOf(text[i]), "au".includes(text.charAt(i)), text.charAt(i).charCodeAt(0));
  for (const point of text) console.log("x😀".indexOf(point), point.charCodeAt(0));
  try {
    console.log(text[7].charCodeAt(0));
  } catch (error) {
    console.log(error instanceof TypeError);
  }
}

// case: a buffer that starts empty, undefined or long, and a first part that throws
{
  const starts = ["", "é😀", "x".repeat(40)];
  const fail = (i: number): string => {
    if (i === 2) throw new Error("no");
    return "ab".repeat(i * 9);
  };
  for (let at = 0; at <= starts.length; at++) {
    let text = starts[at];
    console.log(text);
    for (let i = 0; i < 5; i++) {
      try {
        text += fail(i) + i + "中";
      } catch {
        console.log(text.length, text);
      }
      text += "";
    }
    console.log(text, text.length);
  }
}

// case: strings of one character compare with longer, empty and missing ones
{
  const texts = ["", "a", "ab", "b", "😀", "\ud83d"];
  const same = (a: string, b: string): boolean => a === b;
  for (let i = 0; i <= texts.length; i++)
    console.log(Array.from({ length: texts.length + 1 }, (_, j) => Number(same(texts[i], texts[j]))).join(""));
}
