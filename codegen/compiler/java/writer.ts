import type { JavaType } from "./types.ts";

const INDENT = "    ";

/** Collects the lines of one Java file, the TypeScript line behind each, and the imports that they need. */
export class Writer {
  readonly lines: string[] = [];
  readonly sourceLines: number[] = [];
  readonly imports = new Set<string>();
  sourceLine = 0;
  private readonly simpleNames = new Map<string, string>();
  private readonly javaPackage: string;
  private text = "";
  private depth = 0;

  /** `allClasses` holds the name of every generated class, since one may hide a class of `java.lang`. */
  constructor(
    readonly className: string,
    private readonly allClasses: ReadonlySet<string>,
  ) {
    this.javaPackage = packageOf(className);
    this.simpleNames.set(simpleNameOf(className), className);
  }

  get column(): number {
    return this.text.length;
  }

  write(text: string): void {
    if (this.text === "") {
      this.text = INDENT.repeat(this.depth);
      this.sourceLines[this.lines.length] = this.sourceLine;
    }
    this.text += text;
  }

  endLine(text = ""): void {
    if (text !== "") this.write(text);
    this.sourceLines[this.lines.length] ??= 0;
    this.lines.push(this.text.trimEnd());
    this.text = "";
  }

  indented(write: () => void, levels = 1): void {
    this.depth += levels;
    write();
    this.depth -= levels;
  }

  typeName(type: JavaType): string {
    if (type.kind === "array") return `${this.typeName(type.element)}[]`;
    if (type.kind === "nothing") return this.nameOfClass("java/lang/Object");
    if (type.kind !== "class") return type.kind === "primitive" && type.name === "character" ? "int" : type.name;
    const args = type.args.length > 0 ? `<${type.args.map((arg) => this.typeName(arg)).join(", ")}>` : "";
    return this.nameOfClass(type.name) + args;
  }

  private nameOfClass(name: string): string {
    const [outermost, ...nested] = name.split("$");
    const simple = simpleNameOf(outermost);
    if (!this.simpleNames.has(simple)) {
      this.simpleNames.set(simple, outermost);
      const isImplicit = packageOf(outermost) === "java/lang" && !this.allClasses.has(`${this.javaPackage}/${simple}`);
      if (!isImplicit && packageOf(outermost) !== this.javaPackage) this.imports.add(outermost.replaceAll("/", "."));
    }
    const written = this.simpleNames.get(simple) === outermost ? simple : outermost.replaceAll("/", ".");
    return [written, ...nested].join(".");
  }
}

export function packageOf(className: string): string {
  return className.slice(0, className.lastIndexOf("/"));
}

export function simpleNameOf(className: string): string {
  return className.slice(className.lastIndexOf("/") + 1);
}
