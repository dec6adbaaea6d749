type Ast =
  | { readonly tag: "char"; readonly test: (c: string) => boolean }
  | { readonly tag: "seq" | "alt"; readonly items: readonly Ast[] }
  | { readonly tag: "repeat"; readonly item: Ast; readonly min: 0 | 1; readonly many: boolean };
class Scanner {
  private index = 0;
  constructor(private text: string) {}
  get done() {
    return this.index >= this.text.length;
  }
  get current(): string | undefined {
    return this.text[this.index];
  }
  take() {
    return this.text.charAt(this.index++);
  }
  skip(c: string) {
    return this.current === c ? !!this.take() : false;
  }
}
function parseAlternatives(s: Scanner): Ast {
  const items: Ast[] = [];
  do {
    const seq: Ast[] = [];
    while (!s.done && !"|)".includes(s.current!)) {
      let item = parseAtom(s);
      for (const [symbol, min, many] of [
        ["*", 0, true],
        ["+", 1, true],
        ["?", 0, false],
      ] as const)
        if (s.skip(symbol)) item = { tag: "repeat", item, min, many };
      seq.push(item);
    }
    items.push({ tag: "seq", items: seq });
  } while (s.skip("|"));
  return items.length == 1 ? items[0] : { tag: "alt", items };
}
function parseAtom(s: Scanner): Ast {
  if (s.skip("(")) {
    const inner = parseAlternatives(s);
    if (!s.skip(")")) throw SyntaxError("missing )");
    return inner;
  }
  if (s.skip("[")) {
    const negated = s.skip("^"),
      ranges: string[][] = [];
    while (!s.skip("]")) {
      const low = s.take();
      ranges.push([low, s.skip("-") ? s.take() : low]);
    }
    return { tag: "char", test: (c) => ranges.some(([low, high]) => low <= c && c <= high) !== negated };
  }
  const wanted = s.take();
  return { tag: "char", test: wanted === "." ? () => true : (c) => c === wanted };
}
type State = { id: number; free: State[]; on?: [test: (c: string) => boolean, to: State] };
const newState = (() => {
  let id = 0;
  return (...free: State[]): State => ({ id: id++, free });
})();
function compile(ast: Ast, next: State): State {
  switch (ast.tag) {
    case "char":
      return Object.assign(newState(), { on: [ast.test, next] as State["on"] });
    case "seq":
      return ast.items.reduceRight((after, item) => compile(item, after), next);
    case "alt":
      return newState(...ast.items.map((item) => compile(item, next)));
    case "repeat": {
      const exit = newState(next);
      const body = compile(ast.item, exit);
      if (ast.many) exit.free.push(body);
      return ast.min ? body : newState(body, next);
    }
  }
}
function matcher(source: string) {
  const accept = newState();
  const start = compile(parseAlternatives(new Scanner(source)), accept);
  const closure = (states: State[]) => {
    const set = new Set(states);
    set.forEach((s) => s.free.forEach((t) => set.add(t)));
    return set;
  };
  return (text: string) =>
    Array.from(text)
      .reduce((now, c) => closure([...now].flatMap(({ on }) => (on?.[0](c) ? on[1] : []))), closure([start]))
      .has(accept);
}
const samples = { "a(b|c)*d": ["ad", "abcbd", "abx"], "[^0-9]+[0-9]?": ["xy7", "7", "é"], "(a*)*b.": ["aaab!", ""] };
for (const [source, texts] of Object.entries(samples)) console.log(source, texts.map(matcher(source)));
console.log(newState().id);
