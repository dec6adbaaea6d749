namespace Text {
  export const STOP_WORDS: ReadonlySet<string> = new Set(["the", "a", "of", "and", "it", "was"]);
  export function words(text: string): string[] {
    return text.toLowerCase().match(/\p{L}+(?:'\p{L}+)?/gu) || [];
  }
  export const capitalize = ([first = "", ...rest]: string) => first.toUpperCase() + rest.join("");
}
class Counter<T> extends Map<T, number> {
  add(item: T, by = 1) {
    return this.set(item, this.get(item) + by);
  }
  override get(item: T): number {
    return super.get(item) ?? 0;
  }
  mostCommon(n?: number) {
    return [...this].sort(([, a], [, b]) => b - a).slice(0, n);
  }
}
function justify(text: string, width: number): string[] {
  const lines: string[][] = [[]];
  for (const word of text.split(/\s+/)) {
    const line = lines[lines.length - 1];
    if ([...line, word].join(" ").length > width) lines.push([word]);
    else line.push(word);
  }
  return lines.map((line, index, { length }) => {
    if (index === length - 1 || line.length === 1) return line.join(" ").padEnd(width);
    for (let i = 0, spare = width - line.join("").length; spare-- > 0; i = (i + 1) % (line.length - 1)) line[i] += " ";
    return line.join("");
  });
}
type Huffman = { weight: number } & ({ symbol: string } | { zero: Huffman; one: Huffman });
function huffman(text: string): Record<string, string> {
  const counts = new Counter<string>();
  for (const c of text) counts.add(c);
  let forest: Huffman[] = Array.from(counts, ([symbol, weight]) => ({ symbol, weight }));
  while (forest.length > 1) {
    const [zero, one, ...others] = forest.sort((a, b) => a.weight - b.weight);
    forest = [...others, { zero, one, weight: zero.weight + one.weight }];
  }
  const codes = (node: Huffman, prefix: string): Record<string, string> =>
    "symbol" in node ? { [node.symbol]: prefix } : { ...codes(node.zero, prefix + 0), ...codes(node.one, prefix + 1) };
  return codes(forest[0], "");
}
const caesar = (s: string, shift: number) =>
  s.replace(/[a-z]/gi, (c) => {
    const base = c <= "Z" ? 65 : 97;
    return String.fromCharCode(((((c.charCodeAt(0) - base + shift) % 26) + 26) % 26) + base);
  });
const sample =
  "A café by the harbour opened early, and the café's owner said it was the harbour that paid: 12 boats, 21 nets, one harbour cat.";
const counter = new Counter<string>();
Text.words(sample)
  .filter((w) => !Text.STOP_WORDS.has(w))
  .forEach((w) => counter.add(w));
for (const [word, n] of counter.mostCommon(3))
  console.log(`${Text.capitalize(word).padEnd(10, ".")}${"#".repeat(n)} ${((100 * n) / counter.size).toPrecision(3)}%`);
console.log(justify(sample, 30));
console.log(huffman("abracadabra 2112"));
console.log(caesar(sample.slice(0, 21), -29), counter.get("whale"));
