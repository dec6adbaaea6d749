type Assignment<V extends string, D> = Partial<Record<V, D>>;
abstract class Constraint<V extends string, D> {
  protected constructor(readonly variables: readonly V[]) {}
  abstract satisfied(assignment: Assignment<V, D>): boolean;
}
class AllDifferent<V extends string, D> extends Constraint<V, D> {
  constructor(...variables: V[]) {
    super(variables);
  }
  satisfied(assignment: Assignment<V, D>) {
    const values = this.variables.filter((v) => v in assignment).map((v) => assignment[v]);
    return new Set(values).size === values.length;
  }
}
class Relation<V extends string, D> extends Constraint<V, D> {
  constructor(
    variables: V[],
    private test: (...values: D[]) => boolean,
  ) {
    super(variables);
  }
  satisfied(assignment: Assignment<V, D>) {
    const values = this.variables.map((v) => assignment[v]);
    return values.includes(undefined) || this.test.apply(undefined, values as D[]);
  }
}
class Problem<V extends string, D> {
  private constraints = {} as Record<V, Constraint<V, D>[]>;
  stats = { tried: 0, backtracks: 0 };
  constructor(private domains: Record<V, readonly D[]>) {
    for (const v in domains) this.constraints[v] = [];
  }
  require(...constraints: Constraint<V, D>[]) {
    constraints.forEach((c) => c.variables.forEach((v) => this.constraints[v].push(c)));
    return this;
  }
  solve(assignment: Assignment<V, D> = {}): Record<V, D> | null {
    const options = (v: V) =>
      this.domains[v].filter((d) => this.constraints[v].every((c) => c.satisfied({ ...assignment, [v]: d })));
    const open = (Object.keys(this.domains) as V[])
      .filter((v) => assignment[v] === undefined)
      .map((v) => ({ v, values: options(v) }));
    if (open.length === 0) return assignment as Record<V, D>;
    const { v, values } = open.reduce((a, b) => (b.values.length < a.values.length ? b : a));
    for (assignment[v] of values) {
      this.stats.tried++;
      if (this.solve(assignment)) return assignment as Record<V, D>;
    }
    delete assignment[v];
    this.stats.backtracks++;
    return null;
  }
}
const same = <V extends string, D>(names: readonly V[], domain: D[]) =>
  Object.fromEntries(names.map((n) => [n, domain])) as Record<V, D[]>;
enum Colour {
  Red,
  Green,
  Blue,
}
const regions = ["WA", "NT", "SA", "Q", "NSW", "V", "T"] as const;
type Region = (typeof regions)[number];
const borders = "WA-NT WA-SA NT-SA NT-Q SA-Q SA-NSW SA-V Q-NSW NSW-V"
  .split(" ")
  .map((b) => new AllDifferent<Region, Colour>(...(b.split("-") as Region[])));
const map = new Problem(same(regions, [Colour.Red, Colour.Green, Colour.Blue])).require(...borders).solve()!;
console.log(
  map,
  Colour[map.SA],
  new Problem<Region, Colour>(same(regions, [Colour.Red, Colour.Blue])).require(...borders).solve(),
);
const letters = ["T", "O", "G", "U"] as const;
const sum = new Problem(same(letters, [...Array(10).keys()])).require(
  new AllDifferent(...letters),
  new Relation(["T", "O", "G", "U"], (t, o, g, u) => o > 0 && +`${t}${o}` + +`${g}${o}` === +[o, u, t].join("")),
);
const { T, O, G, U } = sum.solve() ?? { T: NaN, O: NaN, G: NaN, U: NaN };
console.log(`${T}${O} + ${G}${O} = ${O}${U}${T}`, sum.stats);
const logic = new Problem({ rain: [true, false], wet: [false, true] }).require(
  new Relation(["rain", "wet"], (r, w) => !r || w),
  new Relation(["wet"], (w) => !w),
);
console.log(logic.solve());
