import { fragmentsOf, print, type Edits, type Fragment, type Part } from "./fragment.ts";

type Edit = readonly [Fragment, Part];

/** Starting javac and a JVM costs more than a small program does, so candidates are tried together. */
const BATCH_SIZE = 32;

/** The smallest form of `program` that was found to fail still. `stillFail` judges many texts at once. */
export async function reduce(program: Fragment, stillFail: (texts: string[]) => Promise<boolean[]>): Promise<string> {
  let edits: Edits = new Map();
  // Removing a use frees a declaration that an earlier pass had to keep.
  for (let size = Infinity; print(program, edits).length < size;) {
    size = print(program, edits).length;
    const tried = new Map<Fragment, Set<Part>>();
    for (let batch = nextBatch(program, edits, tried); batch.length > 0; batch = nextBatch(program, edits, tried)) {
      const alone = await stillFail(batch.map((edit) => print(program, new Map([...edits, edit]))));
      const good = batch.filter((_, index) => alone[index]);
      if (good.length === 0) continue;
      const runs = good.map((_, index) => new Map([...edits, ...good.slice(0, index + 1)]));
      const together = good.length > 1 ? await stillFail(runs.slice(1).map((run) => print(program, run))) : [];
      const last = together.lastIndexOf(true) + 1;
      edits = runs[last];
      for (const [fragment, replacement] of good.slice(last + 2)) tried.get(fragment).delete(replacement);
    }
  }
  return print(program, edits);
}

/** The untried edits that save most, one for each fragment. Marks them as tried. */
function nextBatch(program: Fragment, edits: Edits, tried: Map<Fragment, Set<Part>>): Edit[] {
  const size = (part: Part) => print(part, edits).length;
  const candidates = fragmentsOf(program, edits).flatMap((fragment) => {
    if (fragment.kind === undefined) return [];
    const alike = fragmentsOf(fragment, edits).filter((each) => each !== fragment && each.kind === fragment.kind);
    const replacement = [fragment.simplest, ...alike.sort((a, b) => size(b) - size(a)).slice(0, 2)].find(
      (each) => !tried.get(fragment)?.has(each) && size(each) < size(fragment) - 2,
    );
    return replacement === undefined
      ? []
      : [{ edit: [fragment, replacement] as const, saved: size(fragment) - size(replacement) }];
  });
  const batch = candidates
    .sort((a, b) => b.saved - a.saved)
    .slice(0, BATCH_SIZE)
    .map(({ edit }) => edit);
  for (const [fragment, replacement] of batch) tried.set(fragment, new Set(tried.get(fragment)).add(replacement));
  return batch;
}
