import { Registry, type Manifest } from "./registry.ts";
import semver, { Version } from "./semver.ts";
import { cycles, layers } from "./graph.ts";

const registry = Registry.parse({
  "app@1.0.0": { web: "^2.0.0", log: "~1.1.0" },
  "web@2.3.0": { log: ">=1.2.0", util: "*" },
  "web@2.1.5": { log: "^1.0.0", util: "*" },
  "web@3.0.0-beta": {},
  "log@1.1.4": { util: "^0.2.0" },
  "log@1.2.0": {},
  "util@0.2.9": {},
  "util@0.3.0": { app: "*" },
});
function* solve(
  wanted: [string, string][],
  chosen: ReadonlyMap<string, Manifest> = new Map(),
): Generator<typeof chosen> {
  if (wanted.length === 0) {
    yield chosen;
    return;
  }
  const [[name, range], ...rest] = wanted;
  const candidates = chosen.has(name) ? [chosen.get(name)!] : registry.versionsOf(name);
  for (const m of candidates.filter(({ version }) => semver.satisfies(version, range))) {
    yield* solve(chosen.has(name) ? rest : [...rest, ...Object.entries(m.needs)], new Map(chosen).set(name, m));
  }
}
const [solution] = solve([["app", "*"]]);
const graphOf = (ms: Iterable<Manifest>) => Object.fromEntries(Array.from(ms, (m) => [m.name, Object.keys(m.needs)]));
console.log(
  [...solution.values()].map((m) => `${m.name}@${m.version}`),
  layers(graphOf(solution.values())),
);
console.log(cycles(graphOf(registry)), solve([["log", "^9.0.0"]]).next());
console.log(["1.10.0", "1.9.0", "1.10.0-rc"].map(Version.parse).sort(semver.compare));
// file: semver.ts
export class Version {
  static #pattern = /^(\d+)\.(\d+)\.(\d+)(?:-(\w+))?$/;
  constructor(
    readonly major: number,
    readonly minor: number,
    readonly patch: number,
    readonly tag?: string,
  ) {}
  static parse(text: string) {
    const [, ...parts] = Version.#pattern.exec(text)!;
    return new Version(...(parts.slice(0, 3).map(Number) as [number, number, number]), parts[3]);
  }
  [Symbol.toPrimitive]() {
    return [this.major, this.minor, this.patch].join(".") + (this.tag ? "-" + this.tag : "");
  }
}
function compare(a: Version, b: Version) {
  for (const part of ["major", "minor", "patch"] as const) if (a[part] != b[part]) return a[part] - b[part];
  return +!a.tag - +!b.tag;
}
function satisfies(v: Version, range: string): boolean {
  if (range === "*") return v.tag === undefined;
  const at = range.search(/\d/),
    base = Version.parse(range.slice(at));
  const fixed: (keyof Version)[] =
    {
      "^": base.major ? ["major" as const] : ["major" as const, "minor" as const],
      "~": ["major" as const, "minor" as const],
    }[range.slice(0, at)] ?? [];
  return compare(v, base) >= 0 && fixed.every((part) => v[part] === base[part]);
}
export default { compare, satisfies };
// file: registry.ts
import semver, { Version } from "./semver.ts";
export type Manifest = { name: string; version: Version; needs: Record<string, string> };
export class Registry extends Array<Manifest> {
  static parse(source: { [id: string]: Manifest["needs"] }): Registry {
    const registry = new this();
    for (const id of Object.keys(source))
      registry.push({ name: id.split("@")[0], version: Version.parse(id.split("@")[1]), needs: source[id] });
    return registry;
  }
  versionsOf(name: string) {
    return [...this].filter((m) => m.name === name).sort((a, b) => semver.compare(b.version, a.version));
  }
}
// file: graph.ts
type Graph = Record<string, string[]>;
export const layers = (graph: Graph): string[][] => {
  const free = Object.keys(graph).filter((n) => !graph[n].some((d) => d in graph));
  const remaining = Object.assign({}, graph);
  free.forEach((n) => delete remaining[n]);
  return free.length ? [free, ...layers(remaining)] : [];
};
export function cycles(graph: Graph) {
  const info: Record<string, { index: number; low: number; open: boolean }> = {},
    stack: string[] = [],
    found: string[][] = [];
  let counter = 0;
  Object.keys(graph).forEach(function visit(node) {
    if (info[node]) return;
    const me = (info[node] = { index: counter, low: counter++, open: true });
    stack.push(node);
    for (const next of graph[node]) {
      visit(next);
      if (info[next].open) me.low = Math.min(me.low, info[next].low);
    }
    if (me.low === me.index) found.push(stack.splice(stack.indexOf(node)).filter((n) => !(info[n].open = false)));
  });
  return found.filter((c) => c.length > 1);
}
