enum Weekday {
  Sunday,
  Monday,
  Tuesday,
  Wednesday,
  Thursday,
  Friday,
  Saturday,
}
const MONTHS = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
] as const;
type Month = (typeof MONTHS)[number];
type Ordinal = "first" | "second" | "third" | "fourth" | "last";
const DAY_MS = 24 * 60 * 60 * 1_000;
const utc = (y: number, m: number, d: number) => new Date(Date.UTC(y, m, d));
const iso = (d: Date) => d.toISOString().substring(0, 10);

function nthWeekday(year: number, month: Month, which: Ordinal, day: keyof typeof Weekday): Date {
  const m = MONTHS.indexOf(month);
  const days = Array.from({ length: utc(year, m + 1, 0).getUTCDate() }, (_, i) => utc(year, m, i + 1)).filter(
    (d) => d.getUTCDay() === Weekday[day],
  );
  return days.at({ first: 0, second: 1, third: 2, fourth: 3, last: -1 }[which])!;
}
function easter(y: number): Date {
  const a = y % 19,
    b = ~~(y / 100),
    c = y % 100;
  const h = (19 * a + b - (b >> 2) - Math.floor((b - Math.floor((b + 8) / 25) + 1) / 3) + 15) % 30;
  const l = (32 + 2 * (b % 4) + 2 * (c >> 2) - h - (c % 4)) % 7;
  const n = h + l - 7 * Math.trunc((a + 11 * h + 22 * l) / 451) + 114;
  return utc(y, ((n / 31) | 0) - 1, (n % 31) + 1);
}
function addWorkdays(from: Date, count: number, holidays: Set<string>): Date {
  const date = new Date(from);
  while (count !== 0) {
    date.setUTCDate(date.getUTCDate() + Math.sign(count));
    if (![Weekday.Saturday, Weekday.Sunday].includes(date.getUTCDay()) && !holidays.has(iso(date)))
      count -= Math.sign(count);
  }
  return date;
}
function parseDuration(text: string): number {
  const groups = /^P(?:(?<d>\d+)D)?(?:T(?:(?<h>\d+)H)?(?:(?<m>\d+)M)?)?$/.exec(text)?.groups;
  if (!groups) throw new Error(`Bad duration "${text}"`);
  const { d = "0", h = "0", m = "0" } = groups;
  return ((parseInt(d, 10) * 24 + +h) * 60 + Number(m)) * 60_000;
}
function humanize(ms: number): string {
  const units: [string, number][] = [
    ["day", DAY_MS],
    ["hour", 3.6e6],
    ["minute", 6e4],
  ];
  const parts = units.flatMap(([name, size]) => {
    const n = Math.floor(ms / size);
    ms %= size;
    return n ? `${n} ${name}${n > 1 ? "s" : ""}` : [];
  });
  return parts.join(", ").replace(/, (?!.*,)/, " and ") || "now";
}
function printMonth(year: number, month: number) {
  const cells: string[] = new Array(utc(year, month, 1).getUTCDay()).fill("  ");
  for (let d = utc(year, month, 1); d < utc(year, month + 1, 1); d = new Date(+d + DAY_MS))
    cells.push(String(d.getUTCDate()).padStart(2));
  console.log(
    Object.values(Weekday)
      .filter((v): v is string => typeof v === "string")
      .map((n) => n.slice(0, 2))
      .join(" "),
  );
  while (cells.length) console.log(cells.splice(0, 7).join(" "));
}
const holidays = new Set(
  [easter(2024), nthWeekday(2024, "May", "last", "Monday"), nthWeekday(2024, "November", "fourth", "Thursday")].map(
    iso,
  ),
);
console.log(holidays);
for (const n of [3, -10, 130]) {
  const due = addWorkdays(new Date("2024-05-23T00:00:00Z"), n, holidays);
  console.log(n, due, Weekday[due.getUTCDay()]);
}
console.log(["P1DT2H1M", "PT90M", "P"].map(parseDuration).map(humanize));
printMonth(2024, 1);
