type Feature = string | number | boolean;
type Example<F extends string> = Record<F, Feature> & { label: string };
type Tree<F> = { answer: string; confidence: number } | { feature: F; test: Feature; yes: Tree<F>; no: Tree<F> };
function tally<T>(items: T[]): [T, number][] {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, 1 + (counts.get(item) ?? 0));
  return [...counts.entries()].sort((a, b) => b[1] - a[1]);
}
const gini = (rows: { label: string }[]) =>
  tally(rows.map((r) => r.label)).reduce((g, [, n]) => g - (n / rows.length) * (n / rows.length), 1);
const passes = (value: Feature | undefined, test: Feature) =>
  typeof test === "number" && typeof value === "number" ? value >= test : value === test;
function grow<F extends string>(rows: Example<F>[], features: F[], depth = 3): Tree<F> {
  let best: { gain: number; feature: F; test: Feature; sides: Example<F>[][] } | null = null;
  for (const feature of depth > 0 ? features : []) {
    for (const test of new Set<Feature>(rows.map((r) => r[feature]))) {
      const sides = [true, false].map((side) => rows.filter((r) => passes(r[feature], test) === side));
      const gain = gini(rows) - sides.reduce((sum, s) => sum + (gini(s) * s.length) / rows.length, 0);
      if (gain > (best?.gain ?? 1e-9)) best = { gain, feature, test, sides };
    }
  }
  if (best === null) {
    const [[answer, n]] = tally(rows.map(({ label }) => label));
    return { answer, confidence: n / rows.length };
  }
  const { gain: _, sides, ...split } = best;
  const [yes, no] = sides.map((side) => grow(side, features, depth - 1));
  return { ...split, yes, no };
}
function classify<F extends string>(tree: Tree<F>, row: Partial<Record<F, Feature>>) {
  while ("feature" in tree) tree = tree[passes(row[tree.feature], tree.test) ? "yes" : "no"];
  return tree;
}
function describe(tree: Tree<string>, pad = ""): string {
  if ("answer" in tree) return `${pad}${tree.answer} (${Math.round(tree.confidence * 100)}%)`;
  return [
    `${pad}${tree.feature} ${typeof tree.test === "number" ? "≥" : "is"} ${tree.test}?`,
    ...[tree.yes, tree.no].map((t) => describe(t, pad + "  ")),
  ].join("\n");
}
const rows =
  `sun 30 no walk;sun 33 yes stay;cloud 22 no walk;rain 15 no stay;rain 18 yes stay;cloud 9 yes stay;sun 21 yes sail;cloud 20 yes sail;sun 19 no walk;rain 24 no walk`
    .split(";")
    .map((line) => {
      const [sky, degrees, windy, label] = line.split(" ");
      return { sky, degrees: +degrees, windy: windy === "yes", label };
    });
const tree = grow(rows, ["sky", "degrees", "windy"]);
console.log(describe(tree));
console.log(grow(rows, ["windy"], 1), classify(tree, { degrees: 25, windy: true }), classify(tree, {}));
const confusion: Record<string, Record<string, number>> = {};
rows.forEach((row, i) => {
  const { answer } = classify(grow(rows.toSpliced(i, 1), ["sky", "degrees", "windy"]), row);
  confusion[row.label] = { ...confusion[row.label], [answer]: (confusion[row.label]?.[answer] ?? 0) + 1 };
});
console.log(confusion);
