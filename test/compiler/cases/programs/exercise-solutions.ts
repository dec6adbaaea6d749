export class Clock {
  private readonly minutes: number;
  constructor(hour: number, minute?: number) {
    this.minutes = (((hour * 60 + (minute || 0)) % 1440) + 1440) % 1440;
  }
  public toString = (): string =>
    [Math.floor(this.minutes / 60), this.minutes % 60].map((n) => ("0" + n).slice(-2)).join(":");
  public plus(minutes: number): Clock {
    return new Clock(0, this.minutes + minutes);
  }
  public equals(other: unknown): boolean {
    return other instanceof Clock && this.minutes === other.minutes;
  }
}
export class BufferFullError extends Error {
  constructor() {
    super("Buffer is full");
  }
}
export default class CircularBuffer<T> {
  private slots: (T | undefined)[];
  private readAt = 0;
  private count = 0;
  constructor(private capacity: number) {
    this.slots = Array(capacity);
  }
  write(value: T, force = false): void | never {
    if (this.count === this.capacity) {
      if (!force) throw new BufferFullError();
      this.read();
    }
    this.slots[(this.readAt + this.count++) % this.capacity] = value;
  }
  read(): T {
    const value = this.slots[this.readAt] as T;
    delete this.slots[this.readAt];
    this.readAt = ++this.readAt % this.capacity;
    this.count--;
    return value;
  }
}
const SCORES = Object.entries({ 1: "aeioulnrst", 2: "dg", 3: "bcmp", 4: "fhvwy", 5: "k", 8: "jx", 10: "qz" }).reduce<{
  [letter: string]: number;
}>((all, [points, letters]) => Object.assign(all, ...[...letters].map((l) => ({ [l]: Number(points) }))), {});
export const scrabble = (word?: string | null) =>
  [...(word?.toLowerCase() ?? "")].map((l) => SCORES[l] || 0).reduce((a, b) => a + b, 0);
export const luhn = (input: string) =>
  !/[^\d ]/.test(input) &&
  input
    .replace(/\s/g, "")
    .split("")
    .reverse()
    .map(Number)
    .map((d, i) => d << (i % 2))
    .reduce((s, d) => s + (d > 9 ? d - 9 : d)) %
    10 ===
    0;
export const encode = (s: string) => s.replace(/(.)\1+/g, (run, c) => run.length + c);
export const decode = (s: string) => s.replace(/(\d+)(.)/g, (_, n, c) => c.repeat(n));
export function bowling(rolls: number[], frame = 1): number {
  const [a, b, c] = rolls;
  if (frame > 10) return 0;
  if (a + b >= 10 && c === undefined) throw new Error("Game is not over");
  return (a === 10 || a + b === 10 ? a + b + c : a + b) + bowling(rolls.slice(a === 10 ? 1 : 2), frame + 1);
}
export class GradeSchool {
  private db = new Map<number, Set<string>>();
  add(name: string, grade: number) {
    this.db.forEach((names) => names.delete(name));
    this.db.set(grade, (this.db.get(grade) || new Set<string>()).add(name));
  }
  roster() {
    const roster: Record<number, readonly string[]> = {};
    this.db.forEach((names, grade) => (roster[grade] = Object.freeze([...names].sort())));
    return roster;
  }
}
enum Allergen {
  eggs = 1,
  peanuts = 2,
  shellfish = 4,
  cats = 128,
}
const allergies = (score: number) => Object.keys(Allergen).filter((k) => score & Allergen[k as keyof typeof Allergen]);
const tournament = (text: string) => {
  const teams: { [name: string]: { W: number; D: number; L: number } } = {};
  for (const [home, away, result] of text.split("\n").map((l) => l.split(";"))) {
    const keys = ({ win: ["W", "L"], loss: ["L", "W"], draw: ["D", "D"] } as const)[result as "win" | "loss" | "draw"];
    [home, away].forEach((team, i) => (teams[team] = teams[team] || { W: 0, D: 0, L: 0 })[keys[i]]++);
  }
  return Object.keys(teams)
    .map((name) => ({
      name,
      ...teams[name],
      get P() {
        return teams[name].W * 3 + teams[name].D;
      },
    }))
    .sort((a, b) => b.P - a.P)
    .map(({ name, ...n }) => [name.padEnd(6), ...Object.values(n)].join(" | "));
};
console.log(
  `${new Clock(-25, -160)} ${new Clock(23).plus(61)}`,
  new Clock(24).equals(new Clock(0, -1440)),
  new Clock(-24),
);
const buffer = new CircularBuffer<number>(2);
try {
  [1, 2, 3, 4].forEach((n) => buffer.write(n, n === 3));
} catch (e) {
  console.log(e instanceof BufferFullError, buffer.read(), buffer);
}
console.log(
  scrabble("Quirky!"),
  scrabble(null),
  luhn("4539 3195 0343 6467"),
  encode("aaabccdddd"),
  decode("3ab12c"),
  bowling(Array(12).fill(10)),
  bowling([3, 4]),
  allergies(133),
);
const school = new GradeSchool();
(
  [
    ["Zed", 10],
    ["Amy", 2],
    ["Bo", 10],
    ["Amy", 1],
  ] as [string, number][]
).forEach((pupil) => school.add(...pupil));
console.log(school.roster(), tournament("Owls;Cats;win\nCats;Dogs;draw\nDogs;Owls;loss"));
