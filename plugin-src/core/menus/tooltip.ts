/** In narrow characters. A client does not break the lines of lore itself. */
const WIDTH = 42;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/;
const PIECE = /§x(?:§[0-9a-f]){6}|§.|[^]/giu;
const CLOSING = "，。、；：！？）」”";

/** Breaks text with colour codes into lines, each of which starts with the colour that it was in. */
export function tooltipLines(text: string, colour: string): string[] {
  const lines: string[] = [];
  let format = colour;
  let line = format;
  let width = 0;
  const endLine = (): void => {
    lines.push(line.trimEnd());
    line = format;
    width = 0;
  };
  for (const word of wordsOf(text)) {
    if (width > 0 && width + widthOf(word) > WIDTH && !CLOSING.includes(word[0])) endLine();
    for (const piece of word) {
      if (piece === "\n") {
        endLine();
      } else if (piece.startsWith("§")) {
        format = /^§[k-o]/i.test(piece) ? format + piece : /^§r/i.test(piece) ? colour : piece;
        // A bare reset would bring back the game's purple italics.
        line = width === 0 ? format : line + (/^§r/i.test(piece) ? colour : piece);
      } else {
        if (width >= WIDTH + 2 && piece !== " ") endLine();
        line += piece;
        width += WIDE.test(piece) ? 2 : 1;
      }
    }
  }
  endLine();
  return lines;
}

/** Each ends where a line may. */
function wordsOf(text: string): string[][] {
  const words: string[][] = [[]];
  for (const [piece] of text.matchAll(PIECE)) {
    words[words.length - 1].push(piece);
    if (piece === " " || piece === "\n" || WIDE.test(piece)) words.push([]);
  }
  return words.filter((word) => word.length > 0);
}

function widthOf(word: readonly string[]): number {
  return word.reduce((sum, piece) => sum + (/^[§\s]/.test(piece) ? 0 : WIDE.test(piece) ? 2 : 1), 0);
}
