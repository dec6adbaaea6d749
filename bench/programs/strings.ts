// Builds, splits, searches, encodes and hashes text.
import { Random, randomWord } from "./random.ts";

function capitalize(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}

function wrap(words: string[], width: number): string[] {
  const lines: string[] = [];
  let line = "";
  for (const word of words) {
    if (line.length + word.length >= width) {
      lines.push(line);
      line = "";
    }
    if (line.length > 0) line += " ";
    line += word;
  }
  lines.push(line);
  return lines;
}

function rotate(text: string, shift: number): string {
  let result = "";
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    result += code >= 97 && code <= 122 ? String.fromCharCode(((code - 97 + shift) % 26) + 97) : text[i];
  }
  return result;
}

function countVowels(text: string): number {
  let count = 0;
  for (const letter of text) if ("aeiou".includes(letter)) count++;
  return count;
}

function occurrences(text: string, part: string): number {
  let count = 0;
  for (let at = text.indexOf(part); at !== -1; at = text.indexOf(part, at + 1)) count++;
  return count;
}

function hash(text: string): number {
  let value = 0;
  for (let i = 0; i < text.length; i++) value = (value * 31 + text.charCodeAt(i)) | 0;
  return value;
}

export function run(size: number): string {
  const random = new Random(5);
  let digest = 0;
  let found = 0;
  for (let round = 0; round < size; round++) {
    let text = "";
    for (let i = 0; i < 2000; i++) text += randomWord(random) + " ";
    const words = text.trim().split(" ").map(capitalize);
    const page = wrap(words, 72)
      .map((line, index) => `${index + 1}: ${line}`)
      .join("\n");
    const secret = rotate(page, 13);
    found += countVowels(secret) + occurrences(secret, "ab");
    digest ^= hash(secret.replaceAll(" ", "_").toUpperCase());
  }
  return `${digest} ${found}`;
}
