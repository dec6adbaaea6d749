type Verb = "read" | "edit" | "delete";
interface Resources {
  post: { id: number; author: string; draft: boolean };
  invoice: { id: number; amount: number; team: string | null };
}
type Permission = `${keyof Resources}:${Verb | "*"}`;
interface Subject {
  name: string;
  roles: readonly RoleName[];
  teams?: string[];
}
class Spec<T> {
  constructor(
    readonly text: string,
    readonly holds: (thing: T, who: Subject) => boolean,
  ) {}
  static readonly always = new Spec<unknown>("always", () => true);
  and<U extends T>(other: Spec<U>) {
    return new Spec<U>(`${this.text} and ${other.text}`, (...a) => this.holds(...a) && other.holds(...a));
  }
  or(other: Spec<T>) {
    return new Spec<T>(`(${this.text} or ${other.text})`, (t, w) => [this, other].some((s) => s.holds(t, w)));
  }
  get negated() {
    return new Spec<T>("not " + this.text, (t, w) => !this.holds(t, w));
  }
}
const has = <K extends string, V>(key: K, value: V) =>
  new Spec<Record<K, V>>(`${key}=${value}`, (thing) => thing[key] === value);
const owns = new Spec<Resources["post"]>("owner", ({ author }, { name }) => author === name);
const inTeam = new Spec<Resources["invoice"]>(
  "team",
  ({ team }, { teams = [] }) => team !== null && teams.includes(team),
);
const small = new Spec<{ amount: number }>("small", (i) => i.amount < 1e3);
interface Role {
  inherits?: string[];
  grants: { [P in Permission]?: P extends `${infer R extends keyof Resources}:${string}` ? Spec<Resources[R]> : never };
}
const ROLES = {
  guest: { grants: { "post:read": has("draft", true as boolean).negated } },
  writer: { inherits: ["guest"], grants: { "post:*": owns } },
  clerk: { inherits: ["guest"], grants: { "invoice:read": inTeam.or(small), "invoice:edit": small.and(inTeam) } },
  admin: { inherits: ["writer", "clerk"], grants: { "invoice:*": Spec.always } },
} satisfies Record<string, Role>;
type RoleName = "guest" | "writer" | "clerk" | "admin";
function expand(names: readonly string[], into = new Set<Role>()): Set<Role> {
  for (const name of names) {
    const role: Role = ROLES[name as RoleName];
    if (into.size < into.add(role).size) expand(role.inherits ?? [], into);
  }
  return into;
}
type Decision = { allowed: true; because: string } | { allowed: false; tried: string[] };
function decide<R extends keyof Resources>(who: Subject, verb: Verb, type: R, thing: Resources[R]): Decision {
  const specs = [...expand(who.roles)]
    .flatMap(({ grants }) => [grants[`${type}:${verb}` as Permission], grants[`${type}:*` as Permission]])
    .filter((s) => !!s) as Spec<Resources[R]>[];
  const granted = specs.find((s) => s.holds(thing, who));
  return granted ? { allowed: true, because: granted.text } : { allowed: false, tried: specs.map((s) => s.text) };
}
const people: Subject[] = [
  { name: "wen", roles: ["writer"] },
  { name: "cal", teams: ["north"], roles: ["clerk"] },
  { name: "ada", roles: ["admin"] },
  { name: "nobody", roles: [] },
];
const post = { id: 1, author: "wen", draft: true, words: 120 },
  invoice = { id: 2, amount: 5000, team: "north" };
for (const who of people) {
  console.log(who.name, decide(who, "read", "post", post));
  console.log(
    (["read", "edit", "delete"] as const).reduce(
      (row, verb) => ({ ...row, [verb]: decide(who, verb, "invoice", invoice).allowed }),
      {},
    ),
  );
}
