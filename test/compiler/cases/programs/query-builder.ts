type Row = Record<string, string | number | boolean | null>;
type Operators<V> = { $gt?: V; $lt?: V; $in?: readonly V[]; $ne?: V };
type Where<T> = { [K in keyof T]?: T[K] | Operators<T[K]> };
type NumericKeys<T> = { [K in keyof T]: T[K] extends number ? K : never }[keyof T];
function matches<V>(value: V, condition: V | Operators<V>): boolean {
  if (condition === null || typeof condition !== "object") return value === condition;
  const { $gt, $lt, $in, ...others } = condition as Operators<V>;
  return (
    ($gt == null || value > $gt) &&
    ($lt == null || value < $lt) &&
    ($in?.includes(value) ?? true) &&
    !("$ne" in others && others.$ne === value)
  );
}
class Query<T extends object> {
  constructor(private readonly source: () => Iterable<T>) {}
  where(filter: Where<T> | ((row: T) => boolean)): Query<T> {
    const test =
      typeof filter === "function"
        ? filter
        : (row: T) => (Object.keys(filter) as Array<keyof T>).every((k) => matches<unknown>(row[k], filter[k]));
    const { source } = this;
    return new Query(function* () {
      for (const row of source()) if (test(row)) yield row;
    });
  }
  select<K extends keyof T>(...keys: K[]): Query<Pick<T, K>> {
    return new Query(() =>
      this.all().map((row) => keys.reduce((out, k) => ({ ...out, [k]: row[k] }), {} as Pick<T, K>)),
    );
  }
  join<U extends object, As extends string>(other: Query<U>, as: As, on: (a: T, b: U) => boolean) {
    return new Query(() =>
      this.all().map((a) => ({ ...a, [as]: other.all().find((b) => on(a, b)) }) as T & Record<As, U | undefined>),
    );
  }
  orderBy(key: keyof T, direction: "asc" | "desc" = "asc") {
    const sign = direction === "asc" ? 1 : -1;
    return new Query(() => this.all().sort(({ [key]: a }, { [key]: b }) => sign * (Number(a > b) - Number(a < b))));
  }
  sum(key: NumericKeys<T>) {
    return this.all().reduce((s, row) => s + Number(row[key]), 0);
  }
  all(): T[] {
    return Array.from(this.source());
  }
}
class Table<T extends Row> extends Query<T & { id: number }> {
  private rows: Map<number, T & { id: number }>;
  private serial = 0;
  constructor(private defaults: Partial<T> = {}) {
    const rows = new Map<number, T & { id: number }>();
    super(() => rows.values());
    this.rows = rows;
  }
  insert(...rows: Partial<T>[]) {
    for (const row of rows)
      this.rows.set(++this.serial, { id: this.serial, ...this.defaults, ...row } as T & { id: number });
    return this;
  }
  transaction(work: (rows: T[]) => void) {
    const backup = this.all().map((row) => ({ ...row }));
    try {
      work(this.all());
    } catch (error) {
      backup.forEach((row) => this.rows.set(row.id, row));
      console.log("rolled back:", error instanceof Error ? error.message : error);
    }
  }
}
const authors = new Table<{ name: string; born: number }>().insert(
  { name: "Austen", born: 1775 },
  { name: "Borges", born: 1899 },
);
const books = new Table<{ title: string; author: number | null; price: number; stocked: boolean }>({
  stocked: true,
  author: null,
}).insert(
  { title: "Emma", author: 1, price: 7.5 },
  { title: "Ficciones", author: 2, price: 12 },
  { price: 3.1, title: "Beowulf", stocked: false },
  { title: "Persuasion", author: 1, price: 6.2 },
);
console.log(
  books
    .where({ price: { $gt: 5, $lt: 10 }, stocked: true })
    .select("title", "price")
    .orderBy("price")
    .all(),
);
console.log(books.where({ author: { $ne: null } }).sum("price"), books.where({ author: null }).all());
for (const { title, by } of books
  .join(authors, "by", (b, a) => b.author === a.id)
  .orderBy("title", "desc")
  .all())
  console.log(title, "-", by?.name ?? "anonymous");
books.transaction((rows) =>
  rows.forEach((row) => {
    if ((row.price -= 4) < 0) throw new RangeError(`${row.title} would be free`);
  }),
);
console.table(
  books
    .where((b) => b.id % 2 === 1)
    .select("title", "price")
    .all(),
);
