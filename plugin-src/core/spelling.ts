import { message, type Value } from "./messages/message.ts";

/** Without case, padding or full-width forms. */
export function plain(text: string): string {
  return text.normalize("NFKC").replaceAll("。", ".").trim().toLowerCase();
}

/** The candidate that `typed` is most likely a slip for: one that it is near to, or that it begins. */
export function closest(typed: string, candidates: readonly string[]): string | undefined {
  const word = plain(typed);
  let best: string | undefined;
  let bestDistance = word.length <= 4 ? 2 : 3;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const distance = editDistance(word, candidate.toLowerCase());
    if (distance >= bestDistance || distance >= word.length) continue;
    best = candidate;
    bestDistance = distance;
  }
  return best ?? candidates.find((candidate) => word.length >= 2 && candidate.toLowerCase().startsWith(word));
}

/** The value of a `{hint}` placeholder. */
export function didYouMean(suggestion: Value | undefined): Value {
  return suggestion === undefined ? "" : message("words.did-you-mean", { suggestion });
}

/** Swapping two neighbours counts as one edit. */
function editDistance(from: string, to: string): number {
  let twoRowsUp: number[] = [];
  let rowAbove = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      const replaced = rowAbove[j - 1] + (from[i - 1] === to[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      row.push(Math.min(rowAbove[j] + 1, row[j - 1] + 1, isSwap ? twoRowsUp[j - 2] + 1 : replaced));
    }
    twoRowsUp = rowAbove;
    rowAbove = row;
  }
  return rowAbove[to.length];
}
