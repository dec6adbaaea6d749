const LEVELS = ["debug", "info", "warn", "error"] as const;
type Level = (typeof LEVELS)[number];
interface Entry {
  at: Date;
  level: Level;
  route: string;
  millis: number;
  fields: Record<string, string | undefined>;
}
const raw = String.raw`
2023-12-31T23:58:10Z INFO /home 120ms user=ann
2023-12-31T23:59:59Z WARN /search 1450ms user=bob q="red shoes"
2024-01-01T00:00:03Z ERROR /pay 30021ms user=ann path=C:\tmp
not a log line
2024-01-01T00:01:40Z INFO /home 80ms
2024-01-01T01:15:00Z INFO /search 310ms user=Cy q="a, \"b\""
2024-13-01T00:00:00Z INFO /home 1ms
`;
function parseLine(line: string): Entry | Error {
  const m = line.match(/^(\S+) ([A-Z]+) (\/\w*) (\d+)ms ?(.*)$/);
  if (m == null) return new SyntaxError(line);
  const at = new Date(m[1]),
    level = LEVELS.find((l) => l === m[2].toLowerCase());
  if (isNaN(at.valueOf()) || !level) return new RangeError(m[1]);
  const fields: Entry["fields"] = {};
  for (const { 1: key, 2: value } of m[5].matchAll(/(\w+)=("(?:\\.|[^"])*"|\S+)/g))
    fields[key] = value[0] == '"' ? (JSON.parse(value) as string) : value;
  return { at, level, route: m[3], millis: Number.parseInt(m[4]), fields };
}
function partition<T, U extends T>(items: T[], is: (item: T) => item is U): [U[], Exclude<T, U>[]] {
  const result: [U[], Exclude<T, U>[]] = [[], []];
  items.forEach((item) => (result[is(item) ? 0 : 1] as T[]).push(item));
  return result;
}
function summarize(values: number[]) {
  const sorted = Float64Array.from(values).sort();
  const mean = sorted.reduce((a, b) => a + b) / sorted.length;
  const { length: count, 0: min, [count - 1]: max } = sorted;
  return {
    count,
    min,
    max,
    mean: Math.round(mean * 10) / 10,
    spread: +Math.sqrt(values.map((v) => (v - mean) * (v - mean)).reduce((a, b) => a + b) / count).toFixed(2),
  };
}
type Column<T> = { title: string; align?: "left" | "right" } & ({ key: keyof T } | { format(row: T): string });
function table<T>(rows: T[], columns: Column<T>[]) {
  const cells = [
    columns.map((c) => c.title),
    ...rows.map((row) => columns.map((c) => ("key" in c ? `${row[c.key]}` : c.format(row)))),
  ];
  const widths = columns.map((_, i) => Math.max(...cells.map((r) => r[i].length)));
  return cells
    .map((r) => r.map((cell, i) => cell[columns[i].align === "right" ? "padStart" : "padEnd"](widths[i])).join(" | "))
    .join("\n");
}
const csv = (values: unknown[]) =>
  values
    .map((v) => (v instanceof Date ? v.toJSON() : String(v ?? "")))
    .map((s) => (/[",]/.test(s) ? `"${s.split('"').join('""')}"` : s))
    .join();
const [problems, entries] = partition(raw.trim().split("\n").map(parseLine), (x): x is Error => x instanceof Error);
problems.forEach((p) => console.log("skipped %s: %s", p.name, p.message));
const byRoute = entries.reduce(
  (m, e) => m.set(e.route, (m.get(e.route) || []).concat(e.millis)),
  new Map<string, number[]>(),
);
console.log(
  table(
    Array.from(byRoute, ([route, times]) => ({ route, ...summarize(times) })),
    [
      { title: "Route", key: "route" },
      { title: "N", key: "count", align: "right" },
      { title: "Mean", format: (r) => r.mean.toLocaleString("en-US", { minimumFractionDigits: 1 }), align: "right" },
      { title: "Range", format: ({ min, max, spread }) => `${min}–${max} ±${spread}` },
    ],
  ),
);
for (const {
  at,
  level,
  fields: { user, q },
} of entries)
  if (LEVELS.indexOf(level) >= 2 || q) console.log(csv([at, level, user, q]));
console.log(
  [...new Set(entries.map((e) => e.fields.user))].sort(),
  entries.findLast((e) => e.at.getUTCFullYear() < 2024),
);
console.log((entries.at(-1)!.at.getTime() - entries[0].at.getTime()) / 1000, "seconds");
