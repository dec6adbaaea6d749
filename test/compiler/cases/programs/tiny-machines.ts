function brainfuck(program: string, input = ""): string {
  const code = program.replace(/[^-+<>.,[\]]/g, ""),
    jumps: number[] = [],
    open: number[] = [];
  code.split("").forEach((c, i) => {
    if (c === "[") open.push(i);
    else if (c === "]") jumps[(jumps[i] = open.pop()!)] = i;
  });
  const tape = new Uint8Array(64);
  let out = "",
    head = 0,
    read = 0;
  for (let pc = 0; pc < code.length; pc++) {
    switch (code[pc]) {
      case ">":
        head++;
        break;
      case "<":
        head--;
        break;
      case "+":
        tape[head]++;
        break;
      case "-":
        tape[head]--;
        break;
      case ".":
        out += String.fromCharCode(tape[head]);
        break;
      case ",":
        tape[head] = input.charCodeAt(read++);
        break;
      case "[":
      case "]":
        if (!tape[head] === (code[pc] === "[")) pc = jumps[pc];
    }
  }
  return out;
}
type Rule<S> = [write: 0 | 1, move: "L" | "R", next: S | "halt"];
function turing<S extends string>(rules: Record<S, [Rule<NoInfer<S>>, Rule<NoInfer<S>>]>, state: NoInfer<S> | "halt") {
  const tape: Record<number, 0 | 1> = {};
  let steps = 0;
  for (let head = 0, move: string; state !== "halt"; head += move === "L" ? -1 : 1, steps++)
    [tape[head], move, state] = rules[state][tape[head] ?? 0];
  return { steps, tape };
}
class Forth {
  stack: number[] = [];
  private words: { [name: string]: () => void } = {
    "+": this.op((a, b) => [a + b]),
    "-": this.op((a, b) => [a - b]),
    "*": this.op((a, b) => [a * b]),
    "/": this.op((a, b) => {
      if (b === 0) throw new Error("Division by zero");
      return [Math.trunc(a / b)];
    }),
    dup: this.op((a) => [a, a]),
    drop: this.op((_) => []),
    swap: this.op((a, b) => [b, a]),
    rot: this.op((a, b, c) => [b, c, a]),
  };
  private op(f: (...operands: number[]) => number[]) {
    return () => {
      if (this.stack.length < f.length) throw new Error("Stack empty");
      this.stack.push(...f(...this.stack.splice(-f.length)));
    };
  }
  private compile = (word: string) =>
    /^-?\d+$/.test(word)
      ? () => void this.stack.push(parseInt(word))
      : (this.words[word] ??
        (() => {
          throw new Error(`Unknown ${word}`);
        }));
  evaluate(text: string) {
    const tokens = text.toLowerCase().split(" ");
    while (tokens.length) {
      if (tokens[0] !== ":") {
        this.compile(tokens.shift()!)();
        continue;
      }
      const [, name, ...body] = tokens.splice(0, tokens.indexOf(";") + 1);
      const steps = body.slice(0, -1).map(this.compile);
      this.words[name] = () => steps.forEach((step) => step());
    }
    return this.stack;
  }
}
function* automaton(rule: number, cells: boolean[]) {
  while (true) {
    yield cells;
    cells = cells.map((_, i, row) =>
      Boolean((rule >> ((+!!row[i - 1] << 2) | (Number(row[i]) << 1) | (row[i + 1] ? 1 : 0))) & 1),
    );
  }
}
console.log(brainfuck(",[+.,]", "HAL"), brainfuck("-[----->+<]>--.+. wraps around"));
console.log(
  turing(
    {
      A: [
        [1, "R", "B"],
        [1, "L", "B"],
      ],
      B: [
        [1, "L", "A"],
        [1, "R", "halt"],
      ],
    },
    "A",
  ),
);
for (const text of [": sq DUP * ; : sq sq sq ; 3 sq -1 2 /", "1 2 3 rot swap drop", "1 +", "1 0 /", "fly"]) {
  try {
    console.log(new Forth().evaluate(text));
  } catch (e) {
    console.log(`${e}`);
  }
}
let rows = 0;
for (const row of automaton(
  30,
  Array.from({ length: 15 }, (_, i) => i === 7),
)) {
  console.log(row.map((on) => ".#"[+on]).join(""));
  if (++rows === 6) break;
}
