interface OptionBase<T> {
  short?: string;
  help: string;
  default?: T;
}
type OptionSpec =
  | (OptionBase<boolean> & { type: "flag" })
  | (OptionBase<number> & { type: "number"; range?: [number, number] })
  | (OptionBase<string> & { type: "string"; choices?: readonly string[] })
  | (OptionBase<string[]> & { type: "list" });
type ValueOf<S> = S extends { type: "flag" }
  ? boolean
  : S extends { type: "number" }
    ? number
    : S extends { type: "list" }
      ? string[]
      : string;
type Parsed<O> = {
  -readonly [K in keyof O]: O[K] extends { default: unknown } ? ValueOf<O[K]> : ValueOf<O[K]> | undefined;
} & { _: string[] };
class UsageError extends Error {
  public hints: string[];
  constructor(message: string, ...hints: string[]) {
    super(message);
    Object.setPrototypeOf(this, UsageError.prototype);
    this.name = UsageError.name;
    this.hints = hints;
  }
}
const kebab = (s: string) => s.replace(/[A-Z]/g, "-$&").toLowerCase();
const camel = (s: string) => s.replace(/-(.)/g, (...m) => m[1].toUpperCase());
function parseArgs<const O extends Record<string, OptionSpec>>(specs: O, argv: string[]): Parsed<O> {
  const result: Record<string, boolean | number | string | string[] | undefined> = { _: [] };
  for (const name in specs) if ("default" in specs[name]) result[name] = structuredClone(specs[name].default);
  const rest = argv.values();
  for (const arg of rest) {
    if (arg === "--") {
      (result._ as string[]).push(...rest);
      break;
    }
    if (!arg.startsWith("-")) {
      (<string[]>result._).push(arg);
      continue;
    }
    const [flag, inline] = arg.split(/=(.*)/s);
    const negated = flag.startsWith("--no-");
    const names =
      flag[1] === "-"
        ? [camel(flag.slice(negated ? 5 : 2))]
        : [...flag.slice(1)].map((c) => Object.keys(specs).find((n) => specs[n].short === c) ?? c);
    for (const name of names) {
      const spec: OptionSpec | undefined = specs[name];
      if (!spec)
        throw new UsageError(
          `unknown option ${kebab(name)}`,
          ...Object.keys(specs)
            .filter((n) => n[0] === name[0])
            .map(kebab),
        );
      if (spec.type === "flag") {
        result[name] = !negated;
        continue;
      }
      const text: string | undefined = inline ?? rest.next().value;
      if (text === undefined) throw new UsageError(`${flag} needs a value`);
      switch (spec.type) {
        case "number": {
          const [min, max] = spec.range ?? [-Infinity, Infinity];
          if (!(min <= +text && +text <= max)) throw new UsageError(`${text} is outside ${spec.range?.join("..")}`);
          result[name] = +text;
          break;
        }
        case "list":
          result[name] = ((result[name] as string[]) || []).concat(text.split(","));
          break;
        case "string":
          if (spec.choices && spec.choices.indexOf(text) === -1) throw new UsageError(`bad ${name}`, ...spec.choices);
          result[name] = text;
      }
    }
  }
  return result as Parsed<O>;
}
const specs = {
  dryRun: { type: "flag", short: "n", help: "change nothing" },
  color: { type: "flag", help: "use colour", default: true },
  jobs: { type: "number", short: "j", help: "workers", default: 2, range: [1, 16] },
  mode: { type: "string", help: "how to build", choices: ["fast", "small"] },
  define: { type: "list", short: "D", help: "constants" },
} satisfies Record<string, OptionSpec>;
for (const [name, { short, help, ...more }] of Object.entries<OptionSpec>(specs))
  console.log(`${short ? `-${short},` : "   "} --${kebab(name)}`.padEnd(16), help, more);
for (const line of [
  "-nj 4 src --no-color",
  "-D a=1,b --define=c -- -x y",
  "--mode huge",
  "--dry",
  "-j",
  "--jobs=many",
]) {
  try {
    const options = parseArgs(specs, line.split(" "));
    console.log(options, options.jobs * 2, options.dryRun ? "dry" : "wet", options.define?.length);
  } catch (e) {
    if (!(e instanceof UsageError)) throw e;
    console.log(e.toString(), e.hints);
  }
}
