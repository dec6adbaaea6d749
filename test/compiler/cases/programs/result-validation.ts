type Result<T, E = string> = { ok: true; value: T } | { ok: false; error: E };
const ok = <T>(value: T): Result<T, never> => ({ ok: true, value });
const err = <E>(error: E): Result<never, E> => ({ ok: false, error });
interface Issue {
  path: (string | number)[];
  message: string;
}
abstract class Schema<T> {
  abstract check(input: unknown, path: Issue["path"]): Result<T, Issue[]>;
  optional(): Schema<T | undefined> {
    return new Custom((x, p) => (x === undefined ? ok(undefined) : this.check(x, p)));
  }
  refine(test: (value: T) => boolean, message: string): Schema<T> {
    return new Custom((x, path) => {
      const r = this.check(x, path);
      return !r.ok || test(r.value) ? r : err([{ path, message }]);
    });
  }
  transform<U>(f: (value: T) => U): Schema<U> {
    return new Custom((x, path) => {
      const r = this.check(x, path);
      return r.ok ? ok(f(r.value)) : r;
    });
  }
}
class Custom<T> extends Schema<T> {
  constructor(private readonly fn: Schema<T>["check"]) {
    super();
  }
  check(input: unknown, path: Issue["path"]) {
    return this.fn(input, path);
  }
}
type Infer<S> = S extends Schema<infer T> ? T : never;
const describe = (x: unknown) => (x === null ? "null" : Array.isArray(x) ? "array" : typeof x);
const guard = <T>(name: string, is: (x: unknown) => x is T) =>
  new Custom<T>((x, path) => (is(x) ? ok(x) : err([{ path, message: `expected ${name}, got ${describe(x)}` }])));
const s = {
  string: guard("string", (x): x is string => typeof x === "string"),
  number: guard("number", (x): x is number => typeof x === "number" && !Number.isNaN(x)),
  oneOf: <const T extends readonly string[]>(...values: T) =>
    guard(values.join("|"), (x): x is T[number] => values.includes(x as string)),
  array<T>(item: Schema<T>): Schema<T[]> {
    return new Custom((x, path) => {
      if (!Array.isArray(x)) return err([{ path, message: "expected array" }]);
      const results = (x as unknown[]).map((v, i) => item.check(v, [...path, i]));
      const issues = results.flatMap((r) => (r.ok ? [] : r.error));
      return issues.length ? err(issues) : ok(results.flatMap((r) => (r.ok ? [r.value] : [])));
    });
  },
  object<S extends Record<string, Schema<unknown>>>(shape: S): Schema<{ [K in keyof S]: Infer<S[K]> }> {
    return new Custom((x, path) => {
      if (describe(x) !== "object") return err([{ path, message: "expected object" }]);
      const out: Record<string, unknown> = {};
      const issues: Issue[] = [];
      for (const key of Object.keys(shape)) {
        const r = shape[key].check((x as Record<string, unknown>)[key], path.concat(key));
        if (r.ok) out[key] = r.value;
        else issues.push(...r.error);
      }
      return issues.length > 0 ? err(issues) : ok(out as { [K in keyof S]: Infer<S[K]> });
    });
  },
};
const Account = s.object({
  name: s.string.transform((n) => n.trim()).refine((n) => n.length > 1, "too short"),
  age: s.number.refine(Number.isInteger, "not whole").optional(),
  role: s.oneOf("admin", "guest"),
  pets: s.array(s.object({ kind: s.string, legs: s.number })),
});
for (const text of [
  '{"name":" Ada ","role":"admin","pets":[{"kind":"cat","legs":4,"x":1}]}',
  '{"name":"x","age":1.5,"role":"root","pets":[{"kind":null},7]}',
  "[]",
]) {
  const result = Account.check(JSON.parse(text), []);
  if (result.ok)
    console.log(result.value, result.value.name.length + result.value.pets[0].legs, result.value.age ?? "ageless");
  else
    for (const { path, message } of result.error)
      console.log(`$${path.map((p) => (typeof p === "number" ? `[${p}]` : `.${p}`)).join("")}: ${message}`);
}
