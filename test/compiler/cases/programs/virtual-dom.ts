type Props = Record<string, string | number | boolean | null | undefined | ((event: { type: string }) => void)>;
type Child = VNode | string | number | false | null | undefined | Child[];
type Component<P> = (props: P & { children: Child[] }) => VNode;
interface VNode {
  tag: string;
  props: Props;
  key?: string | number;
  children: Array<VNode | string>;
}
function h(tag: string, props?: Props | null, ...children: Child[]): VNode;
function h<P>(tag: Component<P>, props: P, ...children: Child[]): VNode;
function h(tag: string | Component<object>, props?: object | null, ...children: Child[]): VNode {
  if (typeof tag !== "string") return tag({ ...props, children });
  const { key, ...rest } = (props ?? {}) as Props & Pick<VNode, "key">;
  const flat = (children as unknown[]).flat(Infinity) as Exclude<Child, Child[]>[];
  return {
    tag,
    props: rest,
    ...(key !== undefined && { key }),
    children: flat.filter((c) => c || c === 0).map((c) => (typeof c === "object" ? c! : String(c))),
  };
}
function toHtml(node: VNode | string): string {
  if (typeof node === "string") return node;
  const attributes = Object.entries(node.props).map(([k, v]) =>
    v === true ? ` ${k}` : v === false || v == null || v instanceof Function ? "" : ` ${k}="${v}"`,
  );
  return `<${node.tag}${attributes.join("")}>${node.children.map(toHtml).join("")}</${node.tag}>`;
}
function diff(
  a: VNode | string | undefined,
  b: VNode | string | undefined,
  path: (string | number)[],
  emit: (op: string, ...details: unknown[]) => void,
) {
  const at = path.join("/");
  if (a === undefined) emit("insert", at, toHtml(b!));
  else if (b === undefined) emit("remove", at);
  else if (typeof a === "string" || typeof b === "string" || a.tag !== b.tag) a !== b && emit("replace", at, toHtml(b));
  else {
    for (const name in { ...a.props, ...b.props })
      if (a.props[name] !== b.props[name] && !/^on/.test(name)) emit("set", at, { [name]: b.props[name] });
    const [before, after] = [a, b].map((n) => new Map(n.children.map((c, i) => [(c as VNode).key ?? i, c])));
    new Set([...before.keys(), ...after.keys()]).forEach((k) => diff(before.get(k), after.get(k), [...path, k], emit));
  }
}
const slots: unknown[] = [];
let cursor = 0;
function useState<S>(initial: S | (() => S)): [S, (next: S | ((old: S) => S)) => void] {
  const i = cursor++;
  if (!(i in slots)) slots[i] = typeof initial === "function" ? (initial as () => S)() : initial;
  return [
    slots[i] as S,
    (next) => {
      slots[i] = next instanceof Function ? next(slots[i] as S) : next;
    },
  ];
}
const Badge: Component<{ count: number }> = ({ count, children }) => h("b", { hidden: !count }, children, count);
function Todos() {
  const [todos, setTodos] = useState(() => [
    { id: "a", text: "milk", done: false },
    { id: "b", text: "bread", done: true },
  ]);
  const [clicks, setClicks] = useState(0);
  const toggle = (id: string) => () => {
    setClicks((n) => n + 1);
    setTodos(todos.filter((t) => !t.done).map((t) => (t.id === id ? { ...t, done: true } : t)));
  };
  return h(
    "div",
    null,
    h(Badge, { count: clicks }, "clicks: "),
    h(
      "ul",
      {},
      todos.map(({ id, text, done }) => h("li", { key: id, class: done ? "done" : null, onclick: toggle(id) }, text)),
    ),
    clicks > 0 && h("hr"),
  );
}
const render = () => ((cursor = 0), h(Todos, {}));
const first = render();
console.log(toHtml(first));
const { onclick } = ((first.children[1] as VNode).children[0] as VNode).props;
if (typeof onclick === "function") onclick({ type: "click" });
diff(first, render(), ["root"], console.log);
console.log(slots, first.children[0]);
