import { listOf, type Message, message, type Value } from "../messages/message.ts";
import { closest, didYouMean } from "../spelling.ts";
import type { ValueType } from "./value-types.ts";
import { type Finding, isMistake, type YamlEntry, type YamlFile, type YamlNode } from "./yaml-file.ts";

/** Reads one file's values by dotted path. A missing or wrong value gives the fallback, and a wrong one a finding. */
export class Fields {
  readonly findings: Finding[];
  /** Each entry that is not a section, under its whole path. */
  private readonly leaves = new Map<string, YamlEntry>();
  private readonly knownPaths: string[] = [];

  constructor(private readonly file: YamlFile) {
    this.findings = [...file.findings];
    const { root } = file;
    if (root.kind === "section") this.collect("", root.entries);
    else if (root.kind !== "empty") this.report("mistake", root.line, message("file.no-keys"));
  }

  /** The paths in the file, as they are written. */
  get paths(): string[] {
    return [...this.leaves.values()].map(({ key }) => key);
  }

  /** For a section whose keys the owner chooses: those keys as they are written, or `undefined` if it is left out. */
  keysOf(path: string): string[] | undefined {
    const depth = path.split(".").length;
    const below = this.paths.filter((other) => comparable(other).startsWith(`${comparable(path)}.`));
    if (below.length > 0) return below.map((other) => other.split(".").slice(depth).join("."));
    const node = this.take(path);
    if (node === undefined) return undefined;
    if (itemsOf(node).length > 0) this.reportValue(path, node, message("expected.entries"), "");
    return [];
  }

  value<T>(path: string, type: ValueType<T>, fallback: T): T {
    return this.optional(path, type) ?? fallback;
  }

  optional<T>(path: string, type: ValueType<T>): T | undefined {
    const node = this.takeFilled(path);
    return node === undefined ? undefined : this.parse(path, node, type);
  }

  /** Keys that something else reads, to suggest for a slip. */
  alsoKnow(...paths: string[]): void {
    this.knownPaths.push(...paths);
  }

  /** A key with nothing after it is an empty list, and a line with commas is a list too. */
  list<T>(path: string, type: ValueType<T>, fallback: readonly T[]): readonly T[] {
    const node = this.take(path);
    if (node === undefined) return fallback;
    const values: T[] = [];
    for (const item of itemsOf(node)) {
      const value = this.parse(path, item, type);
      if (value !== undefined) values.push(value);
    }
    return values;
  }

  /** Text as it is written. A list is its lines. */
  text(path: string): string | undefined {
    const node = this.takeFilled(path);
    if (node === undefined) return undefined;
    const parts = node.kind === "list" ? node.items : [node];
    const texts = parts.flatMap((part) => (part.kind === "text" ? [part.text] : []));
    if (texts.length === parts.length) return texts.join("\n");
    this.reportValue(path, node, message("expected.text"), "");
    return undefined;
  }

  warn(path: string, text: Message): void {
    this.report("warning", this.leaves.get(comparable(path))?.line ?? 0, text);
  }

  mistake(path: string, text: Message): void {
    this.report("mistake", this.leaves.get(comparable(path))?.line ?? 0, text);
  }

  hasMistakeIn(sections: readonly string[]): boolean {
    const leaves = [...this.leaves].filter(([path]) => sections.includes(path.split(".")[0]));
    return this.findings.some((finding) => isMistake(finding) && leaves.some(([, { line }]) => line === finding.line));
  }

  /** Call it last: it reports each key that nothing has asked for. */
  reportUnknownKeys(severity: Finding["severity"]): void {
    const known = new Set(this.knownPaths.map(comparable));
    for (const [path, { key, line, value }] of this.leaves) {
      if (known.has(path)) continue;
      const below = this.knownPaths.filter((other) => comparable(other).startsWith(`${path}.`));
      const above = this.knownPaths.find((other) => path.startsWith(`${comparable(other)}.`));
      if (above !== undefined) {
        this.report("mistake", line, message("file.not-a-section", { key: above }));
      } else if (below.length === 0) {
        this.report(severity, line, message("file.unknown-key", { key, hint: didYouMean(this.meantBy(key)) }));
      } else if (value.kind !== "empty") {
        this.reportValue(key, value, message("expected.section", { keys: listOf(below) }), "");
      }
    }
  }

  private collect(prefix: string, entries: readonly YamlEntry[]): void {
    for (const { key, line, value } of entries) {
      const path = prefix + key;
      const earlier = this.leaves.get(comparable(path));
      // `{}` says as much as a key with nothing after it.
      const leaf: YamlNode = value.kind === "section" ? { kind: "empty", line } : value;
      if (value.kind === "section" && value.entries.length > 0) this.collect(`${path}.`, value.entries);
      else if (earlier === undefined) this.leaves.set(comparable(path), { key: path, line, value: leaf });
      else this.report("mistake", line, message("file.repeated-key", { key: path, line: `${earlier.line}` }));
    }
  }

  private take(path: string): YamlNode | undefined {
    this.knownPaths.push(path);
    return this.leaves.get(comparable(path))?.value;
  }

  private takeFilled(path: string): YamlNode | undefined {
    const node = this.take(path);
    if (node?.kind !== "empty") return node;
    this.warn(path, message("file.no-value", { key: path }));
    return undefined;
  }

  private parse<T>(path: string, node: YamlNode, type: ValueType<T>): T | undefined {
    const text = node.kind === "text" ? node.text : undefined;
    const value = text === undefined ? undefined : type.parse(text);
    if (value === undefined) this.reportValue(path, node, type.expected, didYouMean(closest(text ?? "", type.words)));
    return value;
  }

  /** A misspelling, or else the right key at the wrong depth. */
  private meantBy(path: string): string | undefined {
    const lastKey = (dotted: string): string => dotted.slice(dotted.lastIndexOf(".") + 1);
    const key = closest(lastKey(path), this.knownPaths.map(lastKey));
    return closest(path, this.knownPaths) ?? this.knownPaths.find((known) => lastKey(known) === key);
  }

  private reportValue(key: string, node: YamlNode, expected: Message, hint: Value): void {
    const found = node.kind === "text" ? message("found.text", { text: node.text }) : message(`found.${node.kind}`);
    this.report("mistake", node.line, message("file.wrong-value", { key, expected, found, hint }));
  }

  private report(severity: Finding["severity"], line: number, text: Message): void {
    this.findings.push({ severity, file: this.file.name, line, text });
  }
}

/** `follow-client`, `follow_client` and `FollowClient` are one key. */
function comparable(path: string): string {
  return path.toLowerCase().replace(/[-_ ]/g, "");
}

function itemsOf(node: YamlNode): YamlNode[] {
  if (node.kind === "list") return node.items.flatMap((item) => (item.kind === "list" ? [item] : itemsOf(item)));
  if (node.kind !== "text") return node.kind === "empty" ? [] : [node];
  // A thousand five hundred, or one and five hundred: the value's type is left to refuse it.
  if (/^\d{1,3}(,\d{3})+$/.test(node.text)) return [node];
  const words = node.text.split(/[,，、;；]/).filter((word) => word.trim() !== "");
  return words.map((word): YamlNode => ({ kind: "text", line: node.line, text: word.trim() }));
}
