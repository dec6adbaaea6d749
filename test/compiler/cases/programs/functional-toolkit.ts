function pipe<A, B>(a: A, f: (a: A) => B): B;
function pipe<A, B, C>(a: A, f: (a: A) => B, g: (b: B) => C): C;
function pipe<A, B, C, D>(a: A, f: (a: A) => B, g: (b: B) => C, h: (c: C) => D): D;
function pipe(a: unknown, ...fns: Array<(x: unknown) => unknown>): unknown {
  return fns.reduce((x, f) => f(x), a);
}
const map =
  <T, U>(f: (x: T, i: number) => U) =>
  (xs: readonly T[]) =>
    xs.map(f);
const filter =
  <T>(p: (x: T) => boolean) =>
  (xs: readonly T[]) =>
    xs.filter(p);
const prop =
  <T, K extends keyof T>(key: K) =>
  (o: T): T[K] =>
    o[key];
const sum = (xs: readonly number[]) => xs.reduce((a, b) => a + b, 0);
const partial =
  <H extends unknown[], R extends unknown[], O>(f: (...args: [...H, ...R]) => O, ...head: H) =>
  (...rest: R) =>
    f(...head, ...rest);
function groupBy<T, K extends PropertyKey>(xs: Iterable<T>, key: (x: T) => K): Partial<Record<K, T[]>> {
  const out: Partial<Record<K, T[]>> = {};
  for (const x of xs) (out[key(x)] ??= []).push(x);
  return out;
}
function pick<T extends object, K extends keyof T>(o: T, ...keys: K[]): Pick<T, K> {
  const out = {} as Pick<T, K>;
  for (const k of keys) out[k] = o[k];
  return out;
}
function omit<T extends object, K extends keyof T>(o: T, key: K): Omit<T, K> {
  const { [key]: _, ...rest } = o;
  return rest;
}
function mapValues<K extends string, A, B>(o: Record<K, A>, f: (a: A, k: K) => B): Record<K, B> {
  return Object.fromEntries(Object.entries<A>(o).map(([k, v]) => [k, f(v, k as K)])) as Record<K, B>;
}
function sortBy<T>(xs: T[], ...keys: (keyof T)[]): T[] {
  return xs.toSorted((a, b) => {
    for (const k of keys) if (a[k] !== b[k]) return a[k] < b[k] ? -1 : 1;
    return 0;
  });
}
const zip = <A, B>(as: A[], bs: B[]): [A, B][] => as.slice(0, bs.length).map((a, i) => [a, bs[i]]);
const chunk = <T>(xs: T[], n: number): T[][] => (xs.length ? [xs.slice(0, n), ...chunk(xs.slice(n), n)] : []);
const isDefined = <T>(x: T): x is NonNullable<T> => x != null;
type Nested<T> = T | Nested<T>[];
const flatten = <T>(xs: Nested<T>[]): T[] => xs.flatMap((x) => (Array.isArray(x) ? flatten<T>(x) : [x]));

const staff = [
  { name: "Ida", team: "ops", age: 41, salary: 5200, manager: null },
  { name: "Raj", team: "dev", age: 29, salary: 6100, manager: "Ida" },
  { name: "Mei", team: "dev", age: 35, salary: 6100, manager: "Ida" },
  { name: "Tom", team: "ops", age: 23, salary: 3100, manager: "Mei" },
];
type Employee = (typeof staff)[number];
console.log(
  pipe(
    staff,
    filter((e: Employee) => e.age < 40),
    map(prop<Employee, "salary">("salary")),
    sum,
  ),
);
console.log(
  mapValues(groupBy(staff, (e) => e.team) as Record<string, Employee[]>, (es) => es.map((e) => pick(e, "age", "name"))),
);
console.log(groupBy([6.1, 4.2, 6.3, 1], Math.floor));
console.log(
  omit(staff[0], "salary"),
  sortBy(staff, "salary", "name").map((e) => e.name),
);
console.log(zip([1, 2, 3], ["a", "b"]), chunk([..."abcdefg"], 3), staff.map((e) => e.manager).filter(isDefined));
console.log(flatten<number>([1, [2, [3, [4]], 5], []]));
console.log(partial((a: number, b: string, c: boolean) => `${a}${b}${c}`, 1)("x", true));
