/** A piece of a program, kept as a tree so that the reducer can replace whole constructs. */
export interface Fragment {
  /** A type's name for an expression, or `statement`. Fragments of one kind can stand in for each other. */
  readonly kind?: string;
  /** The least that may stand here. */
  readonly simplest?: string;
  readonly parts: readonly Part[];
}

export type Part = Fragment | string;
export type Edits = ReadonlyMap<Fragment, Part>;

export function print(part: Part, edits: Edits = new Map()): string {
  if (typeof part === "string") return part;
  return edits.has(part) ? print(edits.get(part), edits) : part.parts.map((each) => print(each, edits)).join("");
}

/** The fragments that are still part of the program, outermost first. */
export function fragmentsOf(part: Part, edits: Edits): Fragment[] {
  if (typeof part === "string") return [];
  if (edits.has(part)) return fragmentsOf(edits.get(part), edits);
  return [part, ...part.parts.flatMap((each) => fragmentsOf(each, edits))];
}
