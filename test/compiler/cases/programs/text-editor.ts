class Rope {
  readonly length: number;
  private constructor(private readonly content: string | readonly [Rope, Rope]) {
    this.length = typeof content === "string" ? content.length : content[0].length + content[1].length;
  }
  static from(text: string) {
    return new Rope(text);
  }
  concat(other: Rope): Rope {
    return !this.length ? other : !other.length ? this : new Rope([this, other]);
  }
  slice(from = 0, to = this.length): Rope {
    if (from <= 0 && to >= this.length) return this;
    if (typeof this.content === "string") return new Rope(this.content.substring(from, to));
    const [l, r] = this.content;
    return l.slice(from, to).concat(r.slice(from - l.length, to - l.length));
  }
  toString(): string {
    return typeof this.content === "string" ? this.content : this.content.join("");
  }
}
interface Selection {
  anchor: number;
  head: number;
}
interface EditorState {
  doc: Rope;
  selection: Selection;
}
class History<S> {
  private past: S[] = [];
  private future: S[] = [];
  constructor(
    private _present: S,
    private limit = 3,
  ) {}
  get present(): S {
    return this._present;
  }
  set present(next: S) {
    this.past = [...this.past, this._present].slice(-this.limit);
    this.future.length = 0;
    this._present = next;
  }
  private move(from: "past" | "future", to: "past" | "future") {
    if (this[from].length === 0) return false;
    this[to].push(this._present);
    this._present = this[from].pop() as S;
    return true;
  }
  undo = this.move.bind(this, "past", "future");
  redo = this.move.bind(this, "future", "past");
}
const ordered = ({ anchor, head }: Selection) => (anchor < head ? [anchor, head] : [head, anchor]);
const commands = {
  type({ doc, selection }: EditorState, text: string): EditorState {
    const [from, to] = ordered(selection),
      at = from + text.length;
    return {
      doc: doc.slice(0, from).concat(Rope.from(text)).concat(doc.slice(to)),
      selection: { anchor: at, head: at },
    };
  },
  select: (state: EditorState, anchor: number, head = anchor): EditorState => ({
    ...state,
    selection: { head, anchor },
  }),
  find(state: EditorState, pattern: RegExp): EditorState {
    const { index = 0, 0: found = "" } = `${state.doc}`.match(pattern) ?? {};
    return this.select(state, index, index + found.length);
  },
  shout(state: EditorState): EditorState {
    return this.type(state, String(state.doc.slice(...ordered(state.selection))).toUpperCase());
  },
};
type Tail<F> = F extends (state: EditorState, ...rest: infer R) => EditorState ? R : never;
const history = new History<EditorState>({ doc: Rope.from(""), selection: { anchor: 0, head: 0 } });
function run<K extends keyof typeof commands>(name: K, ...args: Tail<(typeof commands)[K]>) {
  history.present = (commands[name] as (s: EditorState, ...a: unknown[]) => EditorState).call(
    commands,
    history.present,
    ...args,
  );
}
function diffWords(a: string[], b: string[]): string[] {
  const furthest: Record<number, { x: number; script: string[] }> = { 1: { x: 0, script: [] } };
  for (let d = 0; ; d++)
    for (let k = -d; k <= d; k += 2) {
      const down = k === -d || (k !== d && furthest[k - 1].x < furthest[k + 1].x);
      let { x, script } = furthest[down ? k + 1 : k - 1];
      if (d) script = script.concat(down ? `+${b[x - k - 1]}` : `-${a[x++]}`);
      while (x < a.length && a[x] === b[x - k]) script = [...script, a[x++]];
      if (x >= a.length && x - k >= b.length) return script;
      furthest[k] = { x, script };
    }
}
run("type", "the cat sat on the mat");
const original = history.present.doc + "";
run("find", /s\w+/);
run("shout");
run("select", 4);
run("type", "fat ");
console.log(diffWords(original.split(" "), history.present.doc.toString().split(" ")), history.present.selection);
while (history.undo()) console.log("undo:", `${history.present.doc}`, history.present.selection);
console.log(history.redo(), history.present.doc);
