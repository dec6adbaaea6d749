type Token = string | { distance: number; length: number };
function lz77(text: string, window = 32): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < text.length;) {
    let best = { distance: 0, length: 0 };
    for (let distance = Math.min(at, window); distance > 0; distance--) {
      let length = 0;
      while (at + length < text.length && text[at + length] === text[at + length - distance]) length++;
      if (length >= best.length) best = { distance, length };
    }
    tokens.push(best.length > 2 ? best : text[at]);
    at += best.length > 2 ? best.length : 1;
  }
  return tokens;
}
const unLz77 = (tokens: Token[]) =>
  tokens.reduce<string>(
    (out, t) =>
      typeof t === "string"
        ? out + t
        : out +
          out
            .slice(-t.distance)
            .repeat(Math.ceil(t.length / t.distance))
            .substring(0, t.length),
    "",
  );
function lzw(text: string): number[] {
  const codes = new Map<string, number>();
  const codeOf = (s: string) => (s.length == 1 ? s.charCodeAt(0) : codes.get(s));
  const out = [];
  let phrase = "";
  for (const c of text) {
    if (codeOf(phrase + c) === undefined) {
      out.push(codeOf(phrase)!);
      codes.set(phrase + c, 256 + codes.size);
      phrase = "";
    }
    phrase += c;
  }
  return phrase ? out.concat(codeOf(phrase)!) : out;
}
function unLzw([first, ...codes]: number[]): string {
  const table = Array.from({ length: 256 }, (_, i) => String.fromCharCode(i));
  let previous = table[first];
  return (
    previous +
    codes
      .map((code) => {
        const entry = table[code] ?? previous + previous[0];
        table.push(previous + entry.charAt(0));
        return (previous = entry);
      })
      .join("")
  );
}
function burrowsWheeler(text: string) {
  const rotations = [...text].map((_, i) => text.slice(i) + text.slice(0, i)).sort();
  return { last: rotations.map((r) => r.slice(-1)).join(""), row: rotations.indexOf(text) };
}
function inverse({ last, row }: ReturnType<typeof burrowsWheeler>) {
  const next = [...last].map((c, i) => [c, i] as const).sort(([a], [b]) => +(a > b) - +(a < b));
  let text = "",
    c: string;
  while (text.length < last.length) {
    [c, row] = next[row];
    text += c;
  }
  return text;
}
class BitWriter {
  readonly bytes: number[] = [];
  private bits = 0;
  write(value: number, width: number) {
    while (width--) this.bytes[this.bits >> 3] |= ((value >> width) & 1) << (7 - (this.bits++ & 7));
  }
}
const sample = "to be or not to be or to be or not, aaaaaaaa";
const tokens = lz77(sample),
  codes = lzw(sample),
  transformed = burrowsWheeler(sample);
console.log(tokens.slice(-8), unLz77(tokens) === sample);
console.log(codes, unLzw(codes) === sample, transformed, inverse(transformed) === sample);
const writer = new BitWriter();
codes.forEach((code) => writer.write(code, 9));
console.log(
  writer.bytes.map((b) => b.toString(2).padStart(8, "0")).slice(0, 4),
  `${((100 * writer.bytes.length) / sample.length).toFixed(1)}%`,
);
