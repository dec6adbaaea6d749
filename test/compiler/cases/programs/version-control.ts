type Tree = Readonly<Record<string, string>>;
interface Commit {
  readonly id: string;
  readonly parents: readonly Commit[];
  readonly message: string;
  readonly tree: Tree;
  readonly height: number;
}
type Head = { branch: string } | { detached: Commit };
class MergeConflict extends Error {
  readonly paths: string[];
  constructor(paths: Iterable<string>) {
    const sorted = [...paths].sort();
    super(`conflict in ${sorted.join(" and ")}`);
    this.paths = sorted;
  }
}
function fnv(text: string) {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) {
    hash ^= text.charCodeAt(i);
    hash += (hash << 1) + (hash << 4) + (hash << 7) + (hash << 8) + (hash << 24);
  }
  return (hash >>> 0).toString(16).substring(0, 6);
}
function* ancestors(...starts: Commit[]) {
  const frontier = new Set(starts);
  while (frontier.size) {
    const newest = Array.from(frontier).reduce((a, b) => (b.height > a.height ? b : a));
    frontier.delete(newest);
    newest.parents.forEach(frontier.add, frontier);
    yield newest;
  }
}
const createRepository = () => {
  const branches: Record<string, Commit | undefined> = { main: undefined };
  let head: Head = { branch: "main" };
  const record = (message: string, tree: Tree, ...parents: Commit[]) => {
    const commit: Commit = Object.freeze({
      id: fnv(JSON.stringify([tree, parents.map((p) => p.id)])),
      message,
      tree,
      parents,
      height: 1 + Math.max(0, ...parents.map((p) => p.height)),
    });
    if ("branch" in head) branches[head.branch] = commit;
    else head.detached = commit;
    return commit;
  };
  return {
    get tip() {
      return "branch" in head ? branches[head.branch] : head.detached;
    },
    commit(message: string, changes: Record<string, string | null>) {
      const merged = Object.entries({ ...this.tip?.tree, ...changes }).filter(
        (e): e is [string, string] => e[1] !== null,
      );
      record(message, Object.fromEntries(merged), ...(this.tip ? [this.tip] : []));
      return this;
    },
    checkout(target: string | Commit) {
      if (typeof target === "string") branches[target] ??= this.tip;
      head = typeof target === "string" ? { branch: target } : { detached: target };
      return this;
    },
    merge(branch: string) {
      const ours = this.tip!,
        theirs = branches[branch]!;
      const mine = new Set(ancestors(ours));
      const base = [...ancestors(theirs)].find((c) => mine.has(c))!;
      const tree: Record<string, string> = {},
        conflicts = new Set<string>();
      for (const path of Object.keys({ ...base.tree, ...ours.tree, ...theirs.tree })) {
        const [o, a, b] = [base, ours, theirs].map((c): string | undefined => c.tree[path]);
        const winner = a === o ? b : b === o || a === b ? a : void conflicts.add(path);
        if (winner !== undefined) tree[path] = winner;
      }
      if (conflicts.size) throw new MergeConflict(conflicts);
      return record(`merge ${branch}`, tree, ours, theirs);
    },
    log() {
      return Array.from(ancestors(this.tip!), ({ id, message }) => `${id} ${message}`);
    },
  };
};
const repo = createRepository().commit("start", { "a.txt": "1", "b.txt": "1", "2024": "notes" });
const first = repo.tip!;
repo
  .checkout("feature")
  .commit("edit a", { "a.txt": "2", "c.txt": "" })
  .checkout("main")
  .commit("drop b", { "b.txt": null });
console.log(repo.merge("feature").tree, repo.log());
try {
  repo.checkout(first).commit("other", { "c.txt": "x", "a.txt": "3" }).merge("main");
} catch (e) {
  if (e instanceof MergeConflict) console.log(e.message, e.paths, repo.tip);
}
