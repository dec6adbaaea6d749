type Type = TypeVar | TypeCon;
class TypeVar {
  static count = 0;
  readonly id = TypeVar.count++;
  instance: Type | undefined;
}
class TypeCon {
  constructor(
    readonly name: string,
    readonly args: ReadonlyArray<Type> = [],
  ) {}
}
type Term =
  | string
  | number
  | boolean
  | readonly ["fn", string, Term]
  | readonly ["app", Term, Term]
  | readonly ["let" | "rec", string, Term, Term];
type Scope = Readonly<{ name: string; type: Type; generic: boolean; outer: Scope }> | null;
const [Int, Bool] = ["int", "bool"].map((n) => new TypeCon(n));
const arrow = (...[first, ...rest]: [Type, ...Type[]]): Type =>
  rest.length ? new TypeCon("->", [first, arrow(...(rest as [Type, ...Type[]]))]) : first;
const prune = (t: Type): Type => (t instanceof TypeVar && t.instance ? (t.instance = prune(t.instance)) : t);
const occurs = (v: TypeVar, t: Type): boolean =>
  (t = prune(t)) === v || (t instanceof TypeCon && t.args.some(occurs.bind(null, v)));
function unify(x: Type, y: Type): void {
  const a = prune(x),
    b = prune(y);
  if (a === b) return;
  if (a instanceof TypeVar) {
    if (occurs(a, b)) throw "infinite type";
    a.instance = b;
  } else if (b instanceof TypeVar) unify(b, a);
  else if (a.name !== b.name) throw `${show(a)} is not ${show(b)}`;
  else a.args.forEach((arg, i) => unify(arg, b.args[i]));
}
function* bindings(scope: Scope) {
  for (; scope !== null; scope = scope.outer) yield scope;
}
function fresh(t: Type, scope: Scope, made = new WeakMap<TypeVar, TypeVar>()): Type {
  const p = prune(t);
  if (p instanceof TypeCon)
    return new TypeCon(
      p.name,
      p.args.map((a) => fresh(a, scope, made)),
    );
  if ([...bindings(scope)].some((b) => !b.generic && occurs(p, b.type))) return p;
  return made.get(p) ?? made.set(p, new TypeVar()).get(p)!;
}
function infer(term: Term, scope: Scope): Type {
  switch (typeof term) {
    case "number":
      return Int;
    case "boolean":
      return Bool;
    case "string":
      for (const { name, type } of bindings(scope)) if (name === term) return fresh(type, scope);
      throw `${term} is unbound`;
  }
  const v = new TypeVar();
  if (term[0] === "app") {
    unify(infer(term[1], scope), arrow(infer(term[2], scope), v));
    return v;
  }
  const inner = { name: term[1], type: v, generic: false, outer: scope };
  if (term[0] === "fn") return arrow(v, infer(term[2], inner));
  const [form, , value, body] = term;
  unify(v, infer(value, form === "rec" ? inner : scope));
  return infer(body, { ...inner, generic: true });
}
function show(t: Type, names: TypeVar[] = []): string {
  t = prune(t);
  if (t instanceof TypeVar) return "'" + (9 + (names.indexOf(t) + 1 || names.push(t))).toString(36);
  return t.args.length ? `(${t.args.map((a) => show(a, names)).join(` ${t.name} `)})` : t.name;
}
const [a, b] = [new TypeVar(), new TypeVar()];
const prelude = Object.entries({
  pair: arrow(a, b, new TypeCon("*", [a, b])),
  if: arrow(Bool, a, a, a),
  zero: arrow(Int, Bool),
  pred: arrow(Int, Int),
}).reduce<Scope>((outer, [name, type]) => ({ name, type, generic: true, outer }), null);
const call = (f: Term, ...args: Term[]) => args.reduce<Term>((g, x) => ["app", g, x], f);
const terms: Term[] = [
  ["let", "id", ["fn", "x", "x"], call("pair", call("id", 1), call("id", true))],
  ["fn", "f", ["fn", "g", ["fn", "x", call("f", call("g", "x"))]]],
  ["rec", "down", ["fn", "n", call("if", call("zero", "n"), false, call("down", call("pred", "n")))], "down"],
  ["fn", "x", call("x", "x")],
  call("pred", true),
  "what",
];
for (const term of terms) {
  try {
    console.log(show(infer(term, prelude)));
  } catch (problem) {
    console.log("error:", problem);
  }
}
