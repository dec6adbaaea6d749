type Success<T> = { success: true; value: T; rest: string };
type Failure = { success: false; expected: string };
type Parser<T> = (input: string) => Success<T> | Failure;
const succeed = <T>(value: T, rest: string): Success<T> => ({ success: true, value, rest });
const literal =
  <S extends string>(s: S): Parser<S> =>
  (input) =>
    input.startsWith(s) ? succeed(s, input.slice(s.length).trimStart()) : { success: false, expected: `'${s}'` };
const pattern =
  (re: RegExp, expected = re.source): Parser<string> =>
  (input) => {
    const text = new RegExp(`^(?:${re.source})`, re.flags).exec(input)?.[0];
    return text === undefined ? { success: false, expected } : succeed(text, input.substring(text.length).trimStart());
  };
function fmap<A, B>(p: Parser<A>, f: (a: A) => B): Parser<B> {
  return function (input) {
    const r = p(input);
    return r.success ? { ...r, value: f(r.value) } : r;
  };
}
function seq<T extends unknown[]>(...parsers: { [K in keyof T]: Parser<T[K]> }): Parser<T> {
  return (input) => {
    const values: unknown[] = [];
    for (const p of parsers) {
      const r = p(input);
      if (!r.success) return r;
      values.push(r.value);
      input = r.rest;
    }
    return succeed(values as T, input);
  };
}
const alt =
  <T>(...parsers: Parser<T>[]): Parser<T> =>
  (input) => {
    const expected: string[] = [];
    for (const p of parsers) {
      const r = p(input);
      if (r.success) return r;
      expected.push(r.expected);
    }
    return { success: false, expected: expected.join(" or ") };
  };
const many =
  <T>(p: Parser<T>): Parser<T[]> =>
  (input) => {
    const values: T[] = [];
    for (let r = p(input); r.success; r = p((input = r.rest))) values.push(r.value);
    return succeed(values, input);
  };
const optional = <T>(p: Parser<T>) => alt<T | null>(p, (input) => succeed(null, input));
const lazy =
  <T>(make: () => Parser<T>): Parser<T> =>
  (input) =>
    make()(input);
const sepBy = <T>(p: Parser<T>, sep: string) =>
  fmap(optional(seq(p, many(seq(literal(sep), p)))), (r) => (r ? [r[0], ...r[1].map(([, x]) => x)] : []));

type Setting = string | number | boolean | Setting[] | Map<string, Setting>;
const name = pattern(/[a-z]+/i, "a name");
const setting: Parser<Setting> = lazy(() =>
  alt<Setting>(
    fmap(pattern(/-?\d+(\.\d+)?/, "a number"), parseFloat),
    fmap(alt<"on" | "off">(literal("on"), literal("off")), (w) => w === "on"),
    name,
    fmap(seq(literal("["), sepBy(setting, ","), literal("]")), ([, items]) => items),
    table,
  ),
);
const pair = fmap(seq(name, literal("="), setting), ([k, , v]) => [k, v] as const);
const table = fmap(seq(literal("{"), sepBy(pair, ";"), literal("}")), (r) => new Map(r[1]));
for (const text of [
  "{ port = 80; tls = on; hosts = [a, B, [ ]]; limits = { cpu = -0.5 } }",
  "[1, 2] tail",
  "?",
  "{ a = }",
])
  console.log(setting(text));
