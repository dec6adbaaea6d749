enum Mode {
  Execute = 1,
  Write = Execute << 1,
  Read = Write << 1,
  All = Read | Write | Execute,
}
type ErrorCode = "ENOENT" | "ENOTDIR" | "EACCES" | "ELOOP";
const fsError = (code: ErrorCode, path: string) => Object.assign(new Error(`${code}: ${path}`), { code, path });
const hasCode = (e: unknown): e is { code: ErrorCode } => typeof e === "object" && e !== null && "code" in e;
interface Visitor<R> {
  file(f: TextFile): R;
  folder(d: Folder): R;
  link?(l: Link): R;
}
abstract class Entry {
  parent: Folder | null = null;
  mode: Mode = Mode.Read | Mode.Write;
  constructor(public name: string) {}
  abstract accept<R>(visitor: Visitor<R>): R | undefined;
  get path(): string {
    return this.parent ? `${this.parent.path.replace(/\/$/, "")}/${this.name}` : "/";
  }
  get permissions() {
    return (["Read", "Write", "Execute"] as const).map((m, i) => (this.mode & Mode[m] ? "rwx"[i] : "-")).join("");
  }
}
class TextFile extends Entry {
  #chunks: string[] = [];
  get text() {
    return this.#chunks.join("");
  }
  set text(value: string) {
    if (~this.mode & Mode.Write) throw fsError("EACCES", this.path);
    this.#chunks = value.match(/[^]{1,4}/g) ?? [];
  }
  accept<R>(v: Visitor<R>) {
    return v.file(this);
  }
}
class Link extends Entry {
  constructor(
    name: string,
    readonly target: string,
  ) {
    super(name);
  }
  accept<R>(v: Visitor<R>) {
    return v.link?.(this);
  }
}
class Folder extends Entry {
  override mode = Mode.All;
  private entries: Record<string, Entry> = Object.create(null);
  add<E extends Entry>(entry: E, fill?: (entry: E) => void): this {
    (this.entries[entry.name] = entry).parent = this;
    fill?.(entry);
    return this;
  }
  resolve(path: string, hops = 0): Entry {
    if (hops > 8) throw fsError("ELOOP", path);
    let at: Entry = this;
    if (path[0] === "/") while (at.parent) at = at.parent;
    for (const name of path.split("/")) {
      if (["", "."].includes(name)) continue;
      if (!(at instanceof Folder)) throw fsError("ENOTDIR", at.path);
      const next: Entry | undefined = name === ".." ? at.parent || at : at.entries[name];
      if (!next) throw fsError("ENOENT", path);
      at = next instanceof Link ? at.resolve(next.target, hops + 1) : next;
    }
    return at;
  }
  [Symbol.iterator]() {
    return Object.values(this.entries)[Symbol.iterator]();
  }
  accept<R>(v: Visitor<R>) {
    return v.folder(this);
  }
}
class Size implements Visitor<number> {
  file = (f: TextFile) => new TextEncoder().encode(f.text).length;
  folder(d: Folder): number {
    return [...d].reduce((sum, e) => sum + (e.accept(this) ?? 0), 0);
  }
}
const tree: Visitor<string[]> = {
  file: (f) => [`${f.name} ${f.permissions}`],
  link: ({ name, target }) => [`${name} -> ${target}`],
  folder(d) {
    return [
      `${d.name}/ ${d.accept(new Size())}B`,
      ...Array.from(d).flatMap((e, i, { length }) =>
        e.accept(this)!.map((line, j) => (i < length - 1 ? ["├─ ", "│  "] : ["└─ ", "   "])[Math.sign(j)] + line),
      ),
    ];
  },
};
const root = new Folder("")
  .add(new Folder("etc"), (etc) =>
    etc
      .add(new TextFile("motd"), (f) => {
        f.text = "héllo";
        f.mode &= ~Mode.Write;
      })
      .add(new Link("self", "self")),
  )
  .add(new Folder("2024"), (d) => d.add(new TextFile("log"), (f) => (f.text += "one\n")).add(new Link("up", "../etc")));
for (const path of ["2024/log", "/2024/up/motd", "etc/self", "etc/motd/x", "../nope", "etc"]) {
  try {
    const entry = root.resolve(path);
    console.log(entry.path, entry instanceof TextFile ? JSON.stringify((entry.text += "two")) : entry.permissions);
  } catch (e) {
    console.log(hasCode(e) ? e.code : "?", (e as Error).message, { ...(e as object) });
  }
}
console.log(root.accept(tree).join("\n"));
