const enum Op {
  Push,
  Add,
  Sub,
  Mul,
  Dup,
  Swap,
  Over,
  Pop,
  Jz,
  Jmp,
  Load,
  Store,
  Print,
  Halt = 0xff,
}
enum Flag {
  None = 0,
  Zero = 1 << 0,
  Negative = 1 << 1,
  Overflow = 1 << 2,
}
const mnemonics = new Map<string, [Op, 0 | 1]>([
  ["push", [Op.Push, 1]],
  ["add", [Op.Add, 0]],
  ["sub", [Op.Sub, 0]],
  ["mul", [Op.Mul, 0]],
  ["dup", [Op.Dup, 0]],
  ["pop", [Op.Pop, 0]],
  ["jz", [Op.Jz, 1]],
  ["jmp", [Op.Jmp, 1]],
  ["load", [Op.Load, 1]],
  ["store", [Op.Store, 1]],
  ["print", [Op.Print, 0]],
  ["halt", [Op.Halt, 0]],
]);
function assemble(source: string): Uint8Array {
  const labels: Record<string, number> = {};
  const out: (number | string)[] = [];
  for (const statement of source
    .split(/[;\n]/)
    .map((s) => s.trim())
    .filter(Boolean)) {
    const [word, arg] = statement.split(/\s+/);
    if (word.endsWith(":")) {
      labels[word.slice(0, -1)] = out.length;
      continue;
    }
    const [op, arity] = mnemonics.get(word) ?? fail(`unknown instruction ${word}`);
    out.push(op);
    if (arity) out.push(/^\d/.test(arg) ? parseInt(arg) : arg);
  }
  return Uint8Array.from(out.map((x) => (typeof x === "string" ? labels[x] : x)));
}
function fail(message: string): never {
  throw new Error(message);
}
class Machine {
  static readonly STACK_SIZE = 16;
  private stack = new Int32Array(Machine.STACK_SIZE);
  private memory: number[] = new Array<number>(4).fill(0);
  private sp = 0;
  private pc = 0;
  flags: Flag = Flag.None;
  output: number[] = [];
  constructor(private readonly code: Uint8Array) {}
  private push(v: number) {
    this.flags = (this.flags & Flag.Overflow) | (v === 0 ? Flag.Zero : 0) | (v < 0 ? Flag.Negative : 0);
    if ((v | 0) !== v) this.flags |= Flag.Overflow;
    this.stack[this.sp++] = v;
  }
  private pop = (): number =>
    this.sp > 0 ? this.stack[--this.sp] : fail(`stack underflow at 0x${this.pc.toString(16).padStart(4, "0")}`);
  run(): this {
    loop: for (;;) {
      const op: Op = this.code[this.pc++];
      switch (op) {
        case Op.Push:
          this.push(this.code[this.pc++]);
          break;
        case Op.Add:
          this.push(this.pop() + this.pop());
          break;
        case Op.Sub:
          this.push(-this.pop() + this.pop());
          break;
        case Op.Mul:
          this.push(this.pop() * this.pop());
          break;
        case Op.Dup:
          this.push(this.stack[this.sp - 1]);
          break;
        case Op.Pop:
          this.pop();
          break;
        case Op.Jz:
          if (this.pop()) {
            this.pc++;
            break;
          }
        case Op.Jmp:
          this.pc = this.code[this.pc];
          break;
        case Op.Load:
          this.push(this.memory[this.code[this.pc++]]);
          break;
        case Op.Store:
          this.memory[this.code[this.pc++]] = this.pop();
          break;
        case Op.Print:
          this.output.push(this.pop());
          break;
        case Op.Halt:
          break loop;
        default:
          fail(`bad opcode ${op}`);
      }
    }
    return this;
  }
}
const factorial = (n: number) => `push ${n}; store 0; push 1
  top:; load 0; jz end; load 0; mul; load 0; push 1; sub; store 0; jmp top
  end:; print; halt`;
for (const source of [factorial(5), factorial(20), "pop", "push 1", "fly"]) {
  try {
    const { output, flags } = new Machine(assemble(source)).run();
    console.log(
      output,
      [Flag.Zero, Flag.Negative, Flag.Overflow].filter((f) => flags & f).map((f) => Flag[f]),
    );
  } catch (e) {
    if (e instanceof Error) console.log(e.message);
  }
}
console.log(assemble("push 300; print"));
