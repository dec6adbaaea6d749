const FIELDS = [
  { name: "minute", min: 0, max: 59 },
  { name: "hour", min: 0, max: 23 },
  { name: "day", min: 1, max: 31 },
  {
    name: "month",
    min: 1,
    max: 12,
    aliases: ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"],
  },
  { name: "weekday", min: 0, max: 6, aliases: ["sun", "mon", "tue", "wed", "thu", "fri", "sat"] },
] as const;
type Field = (typeof FIELDS)[number];
type Schedule = Record<Field["name"], Set<number>>;
const MACROS: Partial<Record<string, string>> = { "@daily": "0 0 * * *", "@leap": "0 12 29 feb *" };
function* range(from: number, to: number, step = 1) {
  do yield from;
  while ((from += step) <= to);
}
function parseField(text: string, field: Field): Set<number> {
  const value = (word: string) => {
    const alias = "aliases" in field ? (field.aliases as readonly string[]).indexOf(word.toLowerCase()) : -1;
    const n = alias >= 0 ? alias + field.min : Number(word);
    if (n >= field.min && n <= field.max) return n;
    throw new RangeError(`${field.name} cannot be "${word}"`);
  };
  return new Set(
    text.split(",").flatMap((part) => {
      const { from, to, step } = part.match(/^(?<from>\*|\w+)(?:-(?<to>\w+))?(?:\/(?<step>\d+))?$/)!.groups as Record<
        string,
        string | undefined
      >;
      const bounds: [number, number] =
        from === "*" ? [field.min, field.max] : [value(from!), to ? value(to) : step ? field.max : value(from!)];
      return [...range(...bounds, step === undefined ? undefined : +step)];
    }),
  );
}
function parse(expression: string): Schedule {
  const parts = (MACROS[expression] ?? expression).split(" ");
  if (parts.length !== FIELDS.length) throw new SyntaxError(`expected ${FIELDS.length} fields, got ${parts.length}`);
  return Object.fromEntries(FIELDS.map((f, i) => [f.name, parseField(parts[i], f)])) as Schedule;
}
function* occurrences({ minute, hour, day, month, weekday }: Schedule, after: Date) {
  const t = new Date(after.getTime());
  t.setUTCSeconds(60, 0);
  while (t.getUTCFullYear() < 2100) {
    if (!month.has(t.getUTCMonth() + 1)) {
      t.setUTCMonth(t.getUTCMonth() + 1, 1);
      t.setUTCHours(0, 0);
    } else if (!day.has(t.getUTCDate()) || !weekday.has(t.getUTCDay())) t.setUTCHours(24, 0);
    else if (!hour.has(t.getUTCHours())) t.setUTCMinutes(60);
    else {
      if (minute.has(t.getUTCMinutes())) yield new Date(t);
      t.setTime(+t + 60e3);
    }
  }
}
const TOKENS: Record<string, (d: Date) => number | string> = {
  YYYY: (d) => d.getUTCFullYear(),
  MM: (d) => d.getUTCMonth() + 1,
  DD: (d) => d.getUTCDate(),
  hh: (d) => d.getUTCHours() % 12 || 12,
  mm: (d) => d.getUTCMinutes(),
  A: (d) => (d.getUTCHours() < 12 ? "am" : "pm"),
  ddd: (d) => d.toUTCString().slice(0, 3),
};
const format = (d: Date, pattern: string) =>
  pattern.replace(new RegExp(Object.keys(TOKENS).join("|"), "g"), (token) =>
    TOKENS[token](d).toString().padStart(token.length, "0"),
  );
const start = new Date(Date.parse("2025-01-31T23:44:30.500+01:00"));
for (const expression of ["*/20 22-23 * * *", "30 9 13 * FRI", "@leap", "0 0 30 2 *", "61 * * * *", "@often"]) {
  try {
    const [first, second] = occurrences(parse(expression), start);
    console.log(
      expression.padEnd(18),
      first ? [first, second].map((d) => format(d, "ddd YYYY-MM-DD hh:mmA")).join(", then ") : "never",
    );
  } catch (error: unknown) {
    console.log(expression.padEnd(18), error instanceof Error ? error.message : error);
  }
}
console.log(
  parse("5/25 0,12 1-3 oct-dec sat"),
  start.toLocaleDateString("en-US", { timeZone: "UTC", month: "long", day: "numeric", year: "numeric" }),
);
