type Doc =
  | string
  | Doc[]
  | { type: "line"; flat: string }
  | { type: "indent" | "group"; contents: Doc }
  | { type: "ifBreak"; broken: Doc };
const line: Doc = { type: "line", flat: " " },
  softline: Doc = { type: "line", flat: "" };
const group = (...contents: Doc[]): Doc => ({ type: "group", contents });
const indent = (...contents: Doc[]): Doc => ({ contents, type: "indent" });
const join = (separator: Doc, docs: Doc[]) => docs.flatMap((d, i) => (i ? [separator, d] : [d]));
type Command = [depth: number, isFlat: boolean, doc: Doc];
function layout(doc: Doc, width: number, startFlat = false): string {
  const stack: Command[] = [[0, startFlat, doc]];
  const out: string[] = [];
  let column = 0,
    command: Command | undefined;
  while ((command = stack.pop())) {
    const [depth, isFlat, d] = command;
    if (typeof d === "string") column += out[out.push(d) - 1].length;
    else if (Array.isArray(d)) for (let i = d.length; i--;) stack.push([depth, isFlat, d[i]]);
    else
      switch (d.type) {
        case "indent":
          stack.push([depth + 2, isFlat, d.contents]);
          break;
        case "group":
          stack.push([depth, isFlat || column + layout(d.contents, Infinity, true).length <= width, d.contents]);
          break;
        case "ifBreak":
          if (!isFlat) stack.push([depth, isFlat, d.broken]);
          break;
        case "line":
          if (isFlat) stack.push([depth, true, d.flat]);
          else out.push("\n".padEnd(1 + (column = depth)));
          break;
        default:
          d satisfies never;
      }
  }
  return out.join("");
}
const bracket = (open: string, items: Doc[], close: string, pad: Doc = softline) =>
  items.length === 0
    ? open + close
    : group(open, indent(pad, join([",", line], items), { type: "ifBreak", broken: "," }), pad, close);
const inspect = Symbol("inspect");
interface Inspectable {
  [inspect](): Doc;
}
function toDoc(value: unknown, parents: object[] = []): Doc {
  switch (typeof value) {
    case "string":
      return JSON.stringify(value);
    case "bigint":
      return value + "n";
    case "number":
      return Object.is(value, -0) ? "-0" : value.toString();
    case "function":
      return `<function ${value.name || "?"}>`;
    case "symbol":
      return value.toString();
    case "object":
      break;
    default:
      return `${value}`;
  }
  if (value === null) return "null";
  if (parents.includes(value)) return `<cycle ${parents.length - parents.indexOf(value)}>`;
  if (inspect in value) return (value as Inspectable)[inspect]();
  const child = (v: unknown) => toDoc(v, [...parents, value]);
  if (value instanceof Date || value instanceof RegExp)
    return value instanceof Date ? value.toISOString() : value.toString();
  if (Array.isArray(value)) return bracket("[", Array.from(value, child), "]");
  if (value instanceof Set || ArrayBuffer.isView(value))
    return bracket(value.constructor.name + "[", [...(value as Iterable<unknown>)].map(child), "]");
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  const name = value.constructor === Object ? "" : value.constructor.name + " ";
  return bracket(
    name + "{",
    entries.map(([k, v]) => [typeof k === "string" && /^\w+$/.test(k) ? k : child(k), ": ", child(v)]),
    "}",
    line,
  );
}
class Secret implements Inspectable {
  constructor(private text: string) {}
  [inspect]() {
    return "*".repeat(this.text.length);
  }
}
class Team {
  members: { name: string; team?: Team }[] = [];
  founded = new Date(1e12);
}
const team = new Team();
team.members.push({ name: "Ann", team }, { name: "Bob" });
const sample = {
  team,
  password: new Secret("hunter2"),
  "odd key": [1, , -0, 2n, undefined],
  lookup: new Map<unknown, unknown>([
    [/a/g, new Set([true])],
    [null, Int8Array.of(-1, 200)],
  ]),
  toDoc,
  inspect,
  empty: {},
};
for (const width of [400, 70, 24]) console.log(layout(toDoc(sample), width));
