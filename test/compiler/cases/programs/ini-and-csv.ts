export class ConfigError extends Error {
  constructor(
    message: string,
    public line?: number,
    options?: ErrorOptions,
  ) {
    super(line === undefined ? message : `line ${line}: ${message}`, options);
    this.name = new.target.name;
  }
}
type Scalar = string | number | boolean | Date;
interface Section {
  [key: string]: Scalar | Scalar[] | Section;
}
const converters: ReadonlyArray<readonly [RegExp, (text: string, ...groups: string[]) => Scalar]> = [
  [/^(true|false)$/, (t) => t === "true"],
  [/^\d{4}-\d\d-\d\d$/, (t) => new Date(t)],
  [/^0x([\da-f]+)$/i, (_, hex) => parseInt(hex, 16)],
  [/^[+-]?[\d_]*\.?\d+(e\d+)?$/, (t) => Number(t.replace(/_/g, ""))],
  [/^".*$/, (t) => JSON.parse(t)],
  [/.*/, String],
];
function scalar(text: string): Scalar {
  for (const [pattern, convert] of converters) {
    const match = text.match(pattern);
    if (match) return convert(match[0], ...match.slice(1));
  }
  throw new Error("unreachable");
}
const isSection = (v: Section[string]): v is Section =>
  typeof v === "object" && !(v instanceof Date) && !Array.isArray(v);
function parseIni(text: string): Section {
  const root: Section = {};
  let section = root,
    number = 0;
  for (let line of text.split(/\r?\n/)) {
    number++;
    if (!(line = line.replace(/\s*;.*/, "").trim())) continue;
    if (line.at(0) === "[") {
      section = line
        .slice(1, -1)
        .split(".")
        .reduce((parent, name) => {
          const child = (parent[name] ??= {});
          if (!isSection(child)) throw new ConfigError(`${name} is a value`, number);
          return child;
        }, root);
      continue;
    }
    const equals = line.indexOf("="),
      key = line.slice(0, equals).trimEnd(),
      value = line.slice(equals + 1).trimStart();
    try {
      section[key] = value.startsWith("[") ? value.slice(1, -1).split(/, */).map(scalar) : scalar(value);
    } catch (cause) {
      throw new ConfigError("bad value", number, { cause });
    }
  }
  return root;
}
function* flatten(section: Section, prefix: string[] = []): Generator<[string, Scalar | Scalar[]]> {
  for (const [k, v] of Object.entries(section))
    isSection(v) ? yield* flatten(v, [...prefix, k]) : yield [prefix.concat(k).join("."), v];
}
const enum CsvState {
  Start,
  Plain,
  Quoted,
  QuoteSeen,
}
function parseCsv<T>(text: string, columns: { [K in keyof T]: (cell: string) => T[K] }): T[] {
  const rows: string[][] = [[""]];
  let state = CsvState.Start as CsvState;
  for (const c of text) {
    const row = rows[rows.length - 1];
    if (c === '"' && state !== CsvState.Plain) {
      if (state === CsvState.QuoteSeen) row[row.length - 1] += c;
      state = state === CsvState.Quoted ? CsvState.QuoteSeen : CsvState.Quoted;
    } else if (state !== CsvState.Quoted && (c === "," || c === "\n")) {
      c === "," ? row.push("") : rows.push([""]);
      state = CsvState.Start;
    } else {
      row[row.length - 1] += c;
      state ||= CsvState.Plain;
    }
  }
  const header = rows.shift() as (keyof T)[];
  return rows.map((row) =>
    header.reduce(
      (record, name, i) => {
        record[name] = columns[name](row[i]);
        return record;
      },
      <T>{},
    ),
  );
}
const config = parseIni(
  'title = "a\\tb" ; comment\n[server.http]\nport = 8_080\nmask=0xFF\n[server]\nsince = 2020-02-29\n8 = [1, two, true]',
);
console.log(config, new Map(flatten(config)));
for (const bad of ["a=1\n[a.b]", '\nx = "open'])
  try {
    parseIni(bad);
  } catch (e) {
    e instanceof ConfigError && console.log(`${e}`, e.line, e.cause instanceof SyntaxError);
  }
const stock = parseCsv('name,count,fragile\n"Jar, ""large""",12,y\n"two\nlines",,n\nshort', {
  count: Number,
  name: (s) => s,
  fragile: (s) => (s ? s === "y" : null),
});
console.log(
  stock,
  stock.reduce((n, { count }) => n + (count || 0), 0),
);
