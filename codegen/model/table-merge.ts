import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ALL_TABLES } from "./tables.ts";

/** A line without its class, and one letter for each table that has it: a capital where it is late. */
interface Row {
  readonly text: string;
  letters: string;
}

/** Makes the text of codegen/api/classes.tsv from a folder with one table a version. */
export function mergeTables(directory: string): string {
  const classes = new Map<string, Row[]>();
  const legend = ALL_TABLES.map((table, index) => {
    const letter = String.fromCharCode("a".charCodeAt(0) + index);
    for (const [name, rows] of readTable(directory, table, letter)) {
      classes.set(name, mergeRows(classes.get(name) ?? [], rows));
    }
    return `T\t${letter}\t${table}`;
  });
  const blocks = [...classes.keys()]
    .sort()
    .flatMap((name) => [`@${name}`, ...classes.get(name)!.map((row) => `${row.letters}\t${row.text}`)]);
  return `${[...legend, ...blocks].join("\n")}\n`;
}

function readTable(directory: string, table: string, letter: string): Map<string, Row[]> {
  const latePath = join(directory, "late", `${table}.tsv`);
  const late = new Set(existsSync(latePath) ? readLines(latePath) : []);
  const classes = new Map<string, Row[]>();
  for (const line of readLines(join(directory, `${table}.tsv`))) {
    const [kind, owner, ...columns] = line.split("\t");
    if (kind === "C") classes.set(owner, []);
    const rows = classes.get(owner);
    if (!rows) throw new Error(`${table}.tsv lists a member before its class: ${line}`);
    const isLate = late.delete([owner, columns[0], columns[1]].join("\t"));
    const text = [kind, ...columns].join("\t").replace(/(\t-)+$/, "");
    rows.push({ text, letters: isLate ? letter.toUpperCase() : letter });
  }
  if (late.size > 0) throw new Error(`${latePath} lists a member that its table lacks: ${[...late][0]}`);
  return classes;
}

function readLines(path: string): string[] {
  return readFileSync(path, "utf8").split(/\r?\n/).filter(Boolean);
}

/** Keeps the order of both lists, because the order of enum constants differs between versions. */
function mergeRows(known: readonly Row[], added: readonly Row[]): Row[] {
  const merged: Row[] = [];
  let [nextKnown, nextAdded] = [0, 0];
  for (const match of longestCommonSubsequence(known, added)) {
    merged.push(...known.slice(nextKnown, match.known), ...added.slice(nextAdded, match.added), known[match.known]);
    known[match.known].letters += added[match.added].letters;
    [nextKnown, nextAdded] = [match.known + 1, match.added + 1];
  }
  return [...merged, ...known.slice(nextKnown), ...added.slice(nextAdded)];
}

interface Match {
  readonly known: number;
  readonly added: number;
  readonly previous?: Match;
}

/** Hunt and Szymanski's method: `ends[n]` is the chain of n + 1 matches that ends earliest. */
function longestCommonSubsequence(known: readonly Row[], added: readonly Row[]): Match[] {
  const positions = new Map<string, number[]>();
  known.forEach((row, index) => positions.set(row.text, [index, ...(positions.get(row.text) ?? [])]));
  const ends: Match[] = [];
  added.forEach((row, index) => {
    for (const position of positions.get(row.text) ?? []) {
      const length = ends.findLastIndex((end) => end.known < position) + 1;
      ends[length] = { known: position, added: index, previous: ends[length - 1] };
    }
  });
  const matches: Match[] = [];
  for (let match = ends.at(-1); match; match = match.previous) matches.push(match);
  return matches.reverse();
}
