import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Document, isNode, LineCounter, parseDocument } from "yaml";
import { readText } from "../text-files.ts";
import { readFolder } from "./jar-file.ts";
import { UserError } from "./user-error.ts";

// prettier-ignore
const PLUGIN_KEYS = new Set([
  "name", "version", "main", "api-version", "description", "author", "authors", "contributors", "website", "prefix",
  "load", "depend", "softdepend", "loadbefore", "provides", "libraries", "commands", "permissions", "default-permission",
]);
const PERMISSION_DEFAULT = /^(true|false|(!|not ?)?(op|operator|admin)|is(op|operator|admin))$/i;

/** A YAML file as a server's SnakeYAML reads it. The constructor throws on a syntax error or a repeated key. */
export class YamlFile {
  private readonly lines = new LineCounter();
  private readonly document: Document;

  constructor(
    private readonly name: string,
    text: string,
  ) {
    this.document = parseDocument(text, { version: "1.1", lineCounter: this.lines, prettyErrors: false });
    const [fault] = [...this.document.errors, ...this.document.warnings];
    if (fault) throw this.errorAt(fault.pos[0], fault.message);
  }

  get value(): unknown {
    return this.document.toJS();
  }

  /** An error that points at the value under `path`, or at the top of the file if there is none. */
  error(path: readonly string[], text: string): UserError {
    const node = this.document.getIn(path, true);
    return this.errorAt((isNode(node) && node.range?.[0]) || 0, text);
  }

  private errorAt(offset: number, text: string): UserError {
    const { line, col } = this.lines.linePos(offset);
    return new UserError(`${this.name}:${line}:${col}: ${text}`);
  }
}

/** The text of a YAML file that is to go into a jar, where servers read it as UTF-8. Throws if it is not valid. */
export function readYaml(path: string, name: string): string {
  const { text, isLossy } = readText(path);
  if (isLossy) {
    const line = text.slice(0, text.indexOf("\uFFFD")).split("\n").length;
    throw new UserError(`${name}:${line}: this line is not UTF-8. Save the file as UTF-8.`);
  }
  // The parser here takes a lone carriage return for text, and a server for the end of a line.
  const normalized = text.replaceAll(/\r\n?/g, "\n");
  new YamlFile(name, normalized);
  return normalized;
}

/** A folder's files, if it exists, with its YAML checked. `shownAs` is its name in an error. */
export function readResourceFolder(directory: string, shownAs: string): Map<string, Uint8Array> {
  const resources = new Map(existsSync(directory) ? readFolder(directory) : []);
  for (const name of [...resources.keys()].filter((path) => /\.ya?ml$/.test(path))) {
    resources.set(name, Buffer.from(readYaml(join(directory, name), `${shownAs}/${name}`)));
  }
  return resources;
}

/** Throws for what a server would refuse or silently ignore. */
export function checkPluginYml(text: string, mainClass: string | undefined): void {
  const file = new YamlFile("plugin.yml", text);
  const plugin = file.value;
  if (!isMapping(plugin)) throw file.error([], "expected a mapping with name, version and main");

  const unknown = Object.keys(plugin).find((key) => !PLUGIN_KEYS.has(key));
  if (unknown !== undefined) throw file.error([unknown], `servers do not know the key "${unknown}"`);

  const requireText = (key: string, pattern: RegExp, expected: string): void => {
    const value = plugin[key];
    if (typeof value !== "string" || !pattern.test(value)) throw file.error([key], `${key} must be ${expected}`);
  };
  requireText("name", /^[\w.-]+$/, "made of letters, digits, _ . and -");
  requireText("version", /\S/, "a string; quote it if it looks like a number");
  requireText("api-version", /^1\.(1[3-9]|[2-9]\d)$/, 'a quoted version without a patch number, such as "1.16"');
  if (mainClass === undefined) throw file.error(["main"], "no class extends JavaPlugin");
  if (plugin.main !== mainClass) throw file.error(["main"], `main must be ${mainClass}, which extends JavaPlugin`);

  const section = (key: string): [string, Record<string, unknown>][] => {
    const entries = plugin[key] ?? {};
    if (!isMapping(entries)) throw file.error([key], `${key} must be a mapping`);
    return Object.entries(entries).map(([name, entry]) => {
      if (entry !== null && !isMapping(entry)) throw file.error([key, name], `${name} must be a mapping`);
      return [name, entry ?? {}];
    });
  };
  for (const [name] of section("commands")) {
    if (/[:\s]/.test(name)) throw file.error(["commands", name], `the command "${name}" has a colon or a space`);
  }
  for (const [name, permission] of section("permissions")) {
    if (!PERMISSION_DEFAULT.test(String(permission.default ?? "op"))) {
      throw file.error(["permissions", name, "default"], 'default must be true, false, op or "not op"');
    }
  }
}

function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
