type Address = `${string}${number}`;
type CellValue = number | string | CellError;
class CellError {
  static readonly CYCLE = new CellError("#CYCLE!");
  static readonly VALUE = new CellError("#VALUE!");
  private constructor(readonly code: string) {}
  toString() {
    return this.code;
  }
}
const toAddress = (col: number, row: number): Address => `${String.fromCharCode(65 + col)}${row + 1}`;
const fromAddress = (a: string) => ({ col: a.charCodeAt(0) - "A".charCodeAt(0), row: Number(a.substr(1)) - 1 });
function expandRange(range: string): Address[] {
  const [from, to = from] = range.split(":").map(fromAddress);
  const out: Address[] = [];
  for (let { row } = from; row <= to.row; row++)
    for (let { col } = from; col <= to.col; col++) out.push(toAddress(col, row));
  return out;
}
const FUNCTIONS = new Map<string, (xs: number[]) => number>(
  Object.entries({
    SUM: (xs: number[]) => xs.reduce((a, b) => a + b, 0),
    MAX: (xs: number[]) => Math.max.apply(Math, xs),
    RATIO: ([a, b]: number[]) => a / b,
    COUNT: ({ length }: number[]) => length,
  }),
);
class Sheet {
  private inputs: Partial<Record<Address, string>> = {};
  private cache = new Map<Address, CellValue | typeof Sheet.PENDING>();
  private dependents: { [cell: string]: Set<Address> } = {};
  private static readonly PENDING: unique symbol = Symbol("pending");
  evaluations = 0;
  set(cell: Address, input: string | number): void;
  set(cells: Record<Address, string | number>): void;
  set(target: Address | Record<Address, string | number>, input?: string | number) {
    if (typeof target === "object") return Object.entries(target).forEach(([cell, v]) => this.set(cell as Address, v));
    this.inputs[target] = input!.toString();
    const stale = [target];
    for (let cell; (cell = stale.pop());) if (this.cache.delete(cell)) stale.push(...(this.dependents[cell] ?? []));
  }
  get(cell: Address): CellValue {
    const known = this.cache.get(cell);
    if (known === Sheet.PENDING) return CellError.CYCLE;
    if (known !== undefined) return known;
    this.cache.set(cell, Sheet.PENDING);
    const value = this.compute(cell, this.inputs[cell] ?? "");
    this.cache.set(cell, value);
    return value;
  }
  private compute(cell: Address, input: string): CellValue {
    this.evaluations++;
    const [, name, list] = /^=(\w+)\((.*)\)$/.exec(input) || [];
    if (!name) return input === "" || isNaN(+input) ? input : +input;
    const values = list!
      .split(",")
      .flatMap(expandRange)
      .map((source) => {
        (this.dependents[source] ??= new Set()).add(cell);
        return this.get(source);
      });
    const result =
      values.find((v) => v instanceof CellError) ?? FUNCTIONS.get(name)?.(values.filter((v) => typeof v == "number"));
    return result === undefined || (typeof result === "number" && !isFinite(result)) ? CellError.VALUE : result;
  }
  print(range: string) {
    console.log(
      expandRange(range)
        .map((c) => this.get(c) + "")
        .join("\t"),
      `(${this.evaluations})`,
    );
  }
}
const sheet = new Sheet();
sheet.set({
  A1: 4,
  B1: 0.1,
  C1: "note",
  A2: "=SUM(A1:C1)",
  B2: "=RATIO(A2,B1)",
  C2: "=MAX(A1:B2)",
  D2: "=COUNT(A1:D1)",
});
sheet.print("A1:D2");
sheet.set("B1", 0);
sheet.print("A2:D2");
sheet.set("A1", "=SUM(C2)");
sheet.print("A1:D2");
console.log(sheet.get("A1"), sheet.get("Z9"));
