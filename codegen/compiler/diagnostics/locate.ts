import type { Span } from "../ir/program.ts";

/** Narrows a statement's span to the first mention of a name, for nodes that have no span of their own. */
export function spanOfName(within: Span, name: string): Span {
  const pattern = new RegExp(`(?<![\\p{ID_Continue}$])${name.replace(/\W/g, escape)}(?![\\p{ID_Continue}$])`, "u");
  const found = pattern.exec(within.source.text.slice(within.start, within.end));
  if (!found) return within;
  const start = within.start + found.index;
  return { source: within.source, start, end: start + name.length };
}

function escape(character: string): string {
  return /[\^$\\.*+?()[\]{}|/]/.test(character) ? `\\${character}` : character;
}
