type Production = { head: string; body: string[] };
type ParseTree = string | [string, ...ParseTree[]];
const EMPTY = "ε",
  END = "$";
const isTerminal = (symbol: string) => !/^[A-Z]/.test(symbol);
function addAll<T>(target: Set<T>, items: Iterable<T>, except?: T): boolean {
  const { size } = target;
  for (const item of items) item !== except && target.add(item);
  return target.size > size;
}
class Grammar {
  readonly productions: Production[];
  readonly first: Record<string, Set<string>> = {};
  readonly follow: typeof this.first = {};
  readonly table: { [head: string]: { [lookahead: string]: Production | undefined } } = {};
  constructor(rules: Record<string, string>) {
    this.productions = Object.entries(rules).flatMap(([head, text]) =>
      text.split("|").map((body) => ({ head, body: body.match(/\S+/g) ?? [] })),
    );
    for (const head in rules) [this.first[head], this.follow[head], this.table[head]] = [new Set(), new Set(), {}];
    this.follow[this.productions[0].head].add(END);
    let changed: boolean;
    do {
      changed = false;
      for (const { head, body } of this.productions) {
        changed = addAll(this.first[head], this.firstOf(body)) || changed;
        body.forEach((symbol, i) => {
          changed ||= !isTerminal(symbol) && addAll(this.follow[symbol], this.predict(head, body.slice(i + 1)));
        });
      }
    } while (changed);
    for (const production of this.productions) {
      const row = this.table[production.head];
      this.predict(production.head, production.body).forEach((t) => {
        if (row[t]) throw new Error(`conflict in ${production.head} on "${t}"`);
        row[t] = production;
      });
    }
  }
  private firstOf([symbol, ...rest]: string[]): Set<string> {
    if (!symbol || isTerminal(symbol)) return new Set([symbol || EMPTY]);
    const result = new Set(this.first[symbol]);
    if (result.delete(EMPTY)) addAll(result, this.firstOf(rest));
    return result;
  }
  private predict(head: string, symbols: string[]) {
    const first = this.firstOf(symbols);
    return first.delete(EMPTY) ? new Set([...first, ...this.follow[head]]) : first;
  }
  parse(text: string): ParseTree {
    const input = text.split(" ").concat(END),
      out: ParseTree[] = [];
    const stack = [{ symbol: this.productions[0].head, into: out }];
    while (stack.length) {
      const { symbol, into } = stack.pop()!;
      const production = this.table[symbol]?.[input[0]];
      if (symbol === input[0]) into.push(input.shift()!);
      else if (!production)
        throw new SyntaxError(
          `got ${input[0]}, wanted ${isTerminal(symbol) ? symbol : Object.keys(this.table[symbol]).sort().join(" or ")}`,
        );
      else if (production.body.length) {
        const node: ParseTree = [symbol];
        into.push(node);
        stack.push(...production.body.map((symbol) => ({ symbol, into: node })).reverse());
      }
    }
    return out[0];
  }
}
const arithmetic = new Grammar({ E: "T Es", Es: "+ T Es |", T: "F Ts", Ts: "* F Ts |", F: "( E ) | n | 0" });
console.log(
  arithmetic.first,
  arithmetic.follow,
  JSON.stringify(arithmetic.parse("n * ( n + 0 )")),
  arithmetic.parse("n + n"),
);
for (const attempt of [
  () => arithmetic.parse("n + *"),
  () => arithmetic.parse("( n"),
  () => new Grammar({ S: "a S | a" }),
]) {
  try {
    attempt();
  } catch (e) {
    console.log(String(e));
  }
}
