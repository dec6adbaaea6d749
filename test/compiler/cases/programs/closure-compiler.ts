type Node =
  | { type: "Literal"; value: Runtime }
  | { type: "Name"; name: string }
  | { type: "Binary"; operator: keyof typeof OPERATORS; left: Node; right: Node }
  | { type: "Assign"; name: string; value: Node }
  | { type: "If"; test: Node; then: Node; else?: Node | null }
  | { type: "While"; test: Node; body: Node }
  | { type: "Block"; body: Node[] }
  | { type: "Function"; params: string[]; body: Node }
  | { type: "Call"; callee: Node; args: Node[] }
  | { type: "Return"; value: Node }
  | { type: "Break" };
type Runtime = number | string | boolean | undefined | ((...args: Runtime[]) => Runtime);
type Frame = { vars: Map<string, Runtime>; up?: Frame };
type Code = (frame: Frame) => Runtime;
const OPERATORS = {
  "+": (a: Runtime, b: Runtime) => (a as number) + (b as number),
  "-": (a: Runtime, b: Runtime) => Number(a) - Number(b),
  "<": (a: Runtime, b: Runtime) => a! < b!,
  "==": (a: Runtime, b: Runtime) => a == b,
};
class ReturnSignal {
  constructor(public value: Runtime) {}
}
const BREAK = Symbol("break");
const owner = (f: Frame | undefined, name: string): Frame | undefined =>
  f && (f.vars.has(name) ? f : owner(f.up, name));
const compilers: { [T in Node["type"]]: (node: Extract<Node, { type: T }>) => Code } = {
  Literal:
    ({ value }) =>
    () =>
      value,
  Name:
    ({ name }) =>
    (f) =>
      owner(f, name)?.vars.get(name),
  Binary({ operator, left, right }) {
    const [l, r] = [left, right].map(compile),
      op = OPERATORS[operator];
    return (f) => op(l(f), r(f));
  },
  Assign:
    ({ name, value }, code = compile(value)) =>
    (f) =>
      (owner(f, name) ?? f).vars.set(name, code(f)).get(name),
  If({ test, then, else: otherwise }) {
    const t = compile(test),
      a = compile(then),
      b = otherwise && compile(otherwise);
    return (f) => (t(f) ? a : b)?.(f);
  },
  While(node) {
    const test = compile(node.test),
      body = compile(node.body);
    return (f) => {
      try {
        while (test(f)) body(f);
      } catch (signal) {
        if (signal !== BREAK) throw signal;
      }
      return undefined;
    };
  },
  Block: (node) => node.body.map(compile).reduce((first, second) => (f) => (first(f), second(f))),
  Function({ params, body }) {
    const code = compile(body);
    return (up) =>
      (...args) => {
        try {
          return code({ up, vars: new Map(params.map((p, i) => [p, args[i]])) });
        } catch (signal) {
          if (signal instanceof ReturnSignal) return signal.value;
          throw signal;
        }
      };
  },
  Call(node) {
    const [callee, ...args] = [node.callee, ...node.args].map(compile);
    return (f) => (callee(f) as Extract<Runtime, Function>)(...args.map((a) => a(f)));
  },
  Return:
    (node, code = compile(node.value)) =>
    (f) => {
      throw new ReturnSignal(code(f));
    },
  Break: () => () => {
    throw BREAK;
  },
};
function compile(node: Node): Code {
  return compilers[node.type](node as never);
}
type Short = Node | number | string;
const n = (x: Short): Node =>
  typeof x === "object"
    ? x
    : typeof x === "number" || x[0] === "'"
      ? { type: "Literal", value: typeof x === "string" ? x.slice(1) : x }
      : { type: "Name", name: x };
const op = (left: Short, operator: keyof typeof OPERATORS, right: Short): Node => ({
  type: "Binary",
  operator,
  left: n(left),
  right: n(right),
});
const set = (name: string, value: Short): Node => ({ type: "Assign", name, value: n(value) });
const call = (callee: Short, ...args: Short[]): Node => ({ type: "Call", callee: n(callee), args: args.map(n) });
const block = (...body: Node[]): Node => ({ type: "Block", body });
const program = block(
  set("fib", {
    type: "Function",
    params: ["k"],
    body: block(
      { type: "If", test: op("k", "<", 2), then: { type: "Return", value: n("k") } },
      op(call("fib", op("k", "-", 1)), "+", call("fib", op("k", "-", 2))),
    ),
  }),
  set("i", 0),
  {
    type: "While",
    test: n(1),
    body: {
      type: "If",
      test: op(set("i", op("i", "+", 5)), "==", "'20"),
      then: { type: "Break" },
      else: call("print", op("'fib ", "+", "i"), call("fib", "i"), op("nothing", "+", 1)),
    },
  },
  call("i"),
);
try {
  compile(program)({ vars: new Map([["print", (...args) => void console.log(...args)]]) });
} catch (e) {
  console.log(e instanceof TypeError ? "not a function" : e);
}
