class Variable {
  constructor(
    public readonly name: string,
    public readonly generation = 0,
  ) {}
  get id() {
    return `${this.name}_${this.generation}`;
  }
}
interface Compound {
  functor: string;
  args: Term[];
}
type Term = Variable | Compound | number;
type Bindings = { readonly [id: string]: Term | undefined };
interface Clause {
  head: Compound;
  body: Compound[];
}
const isCompound = (t: Term): t is Compound => typeof t !== "number" && "functor" in t;
function walk(term: Term, bindings: Bindings): Term {
  let bound: Term | undefined;
  while (term instanceof Variable && (bound = bindings[term.id]) !== undefined) term = bound;
  return term;
}
function unify(a: Term, b: Term, bindings: Bindings | false): Bindings | false {
  if (!bindings) return false;
  const x = walk(a, bindings),
    y = walk(b, bindings);
  if (x === y) return bindings;
  if (x instanceof Variable) return { ...bindings, [x.id]: y };
  if (y instanceof Variable) return unify(y, x, bindings);
  return (
    isCompound(x) &&
    isCompound(y) &&
    x.functor === y.functor &&
    x.args.length === y.args.length &&
    x.args.reduce<Bindings | false>((s, arg, i) => unify(arg, y.args[i], s), bindings)
  );
}
function rename<T extends Term>(term: T, generation: number): T;
function rename(term: Term, generation: number): Term {
  if (term instanceof Variable) return new Variable(term.name, generation);
  return typeof term === "number" ? term : { ...term, args: term.args.map((a) => rename(a, generation)) };
}
function* prove(
  rules: Clause[],
  [goal, ...goals]: Compound[],
  bindings: Bindings = {},
  depth = 1,
): Generator<Bindings> {
  if (!goal) return yield bindings;
  if (goal.functor === "not") {
    if (prove(rules, goal.args.filter(isCompound), bindings, depth).next().done)
      yield* prove(rules, goals, bindings, depth);
    return;
  }
  for (const { head, body } of rules) {
    const next = unify(goal, rename(head, depth), bindings);
    if (next) yield* prove(rules, body.map((g) => rename(g, depth)).concat(goals), next, depth + 1);
  }
}
function parseTerms(text: string): Term[] {
  const tokens = text.match(/\w+|\S/g)!.reverse();
  const list = (): Term[] => {
    const terms = [term()];
    while (tokens.pop() === ",") terms.push(term());
    return terms;
  };
  const term = (): Term => {
    const name = tokens.pop()!;
    if (/^\d/.test(name)) return +name;
    if (name[0] === name[0].toUpperCase()) return new Variable(name);
    return { functor: name, args: tokens.at(-1) === "(" && tokens.pop() ? list() : [] };
  };
  return list();
}
const show = (t: Term, b: Bindings): string => (
  (t = walk(t, b)),
  isCompound(t)
    ? t.functor + (t.args.length ? `(${t.args.map((a) => show(a, b))})` : "")
    : t instanceof Variable
      ? "_"
      : t.toString()
);
const rules = `parent(ann, bob). parent(bob, cy). parent(bob, di). same(X, X).
  above(X, Y) :- parent(X, Y). above(X, Y) :- parent(X, Z), above(Z, Y).
  sibling(X, Y) :- parent(P, X), parent(P, Y), not(same(X, Y)).
  append(nil, L, L). append(c(H, T), L, c(H, R)) :- append(T, L, R)`
  .split(".")
  .map((text): Clause => {
    const [[head], body = []] = text.split(":-").map(parseTerms) as Compound[][];
    return { head, body };
  });
for (const query of ["above(ann, Who)", "sibling(A, B)", "append(A, B, c(0, c(1, nil)))", "parent(cy, X)"]) {
  const goals = parseTerms(query) as Compound[];
  console.log(
    query,
    Array.from(prove(rules, goals), (b) => show(goals[0], b)),
  );
}
