import { type Right, RIGHTS } from "../roles/right.ts";

export function words(text: string): string[] {
  return text.split(" ");
}

/** Turns lists of names under their rights into a look-up by name. */
export function rightsByName(lists: Partial<Record<Right, readonly string[]>>): ReadonlyMap<string, Right> {
  const rights = new Map<string, Right>();
  for (const right of RIGHTS) {
    for (const name of lists[right] ?? []) rights.set(name, right);
  }
  return rights;
}
