import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../paths.ts";
import { buildField, buildMethod, type ClassHeader, HAS_DEFAULT_VALUE } from "./class-record.ts";
import { annotationDefault } from "./curated.ts";
import type { JavaClass, JavaField, JavaMethod, Nullness } from "./java-class.ts";
import { SERVER_TABLES, serversWith } from "./tables.ts";

/** The tables that hold a line, and what that means for servers. */
export interface Presence {
  readonly tables: readonly string[];
  readonly versions?: readonly string[];
  readonly lateIn?: readonly string[];
}

export interface Row<T> {
  readonly value: T;
  readonly tables: readonly string[];
}

/** Every form that a class and its members take in any table. */
export interface ClassRows {
  readonly headers: Row<ClassHeader>[];
  readonly methods: Row<JavaMethod>[];
  readonly fields: Row<JavaField>[];
}

type Columns = readonly (string | undefined)[];

const NULLNESS: Readonly<Record<string, Nullness>> = { n: "nullable", x: "notnull", "?": "unknown" };

let shared: TableFile | undefined;

export function tablePath(): string {
  return join(packageRoot(), "codegen", "api", "classes.tsv");
}

export function tableFile(): TableFile {
  return (shared ??= new TableFile(readFileSync(tablePath(), "utf8")));
}

/** The merged table, in the format of codegen/api/README.md. A class is parsed when it is first asked for. */
class TableFile {
  private readonly tableOfLetter = new Map<string, string>();
  private readonly blocks = new Map<string, string>();
  private readonly parsed = new Map<string, ClassRows>();
  private readonly presences = new Map<string, Presence>();

  constructor(text: string) {
    const [legend, ...blocks] = text.replaceAll("\r\n", "\n").trimEnd().split("\n@");
    for (const [, letter, table] of legend.split("\n").map((line) => line.split("\t"))) {
      this.tableOfLetter.set(letter, table);
    }
    for (const block of blocks) {
      const end = block.indexOf("\n");
      this.blocks.set(block.slice(0, end), block.slice(end + 1));
    }
  }

  /** The classes that any of the tables lists. */
  classNames(tables: readonly string[]): string[] {
    const letters = [...this.tableOfLetter].flatMap(([letter, table]) => (tables.includes(table) ? letter : []));
    const header = new RegExp(`^\\w*[${letters.join("")}]\\w*\tC\t`, "m");
    return [...this.blocks].flatMap(([name, block]) => (header.test(block) ? name : []));
  }

  rows(name: string): ClassRows | undefined {
    const block = this.blocks.get(name);
    if (block !== undefined && !this.parsed.has(name)) this.parsed.set(name, this.parse(name, block));
    return this.parsed.get(name);
  }

  private parse(owner: string, block: string): ClassRows {
    const rows: ClassRows = { headers: [], methods: [], fields: [] };
    for (const line of block.split("\n")) {
      const [letters, kind, ...texts] = line.split("\t");
      const columns = texts.map((text) => (text === "-" ? undefined : text));
      const { tables, ...versioned } = this.presence(letters);
      if (kind === "C") rows.headers.push({ tables, value: parseHeader(owner, columns) });
      else if (kind === "M") rows.methods.push({ tables, value: { ...parseMethod(owner, columns), ...versioned } });
      else rows.fields.push({ tables, value: { ...parseField(owner, columns), ...versioned } });
    }
    return rows;
  }

  private presence(letters: string): Presence {
    let presence = this.presences.get(letters);
    if (!presence) {
      const tablesOf = (some: string): string[] => [...some.toLowerCase()].map((one) => this.tableOfLetter.get(one)!);
      const tables = tablesOf(letters);
      const versions = versionsOf(tables);
      presence = versions ? { tables, versions, lateIn: tablesOf(letters.replace(/[a-z]/g, "")) } : { tables };
      this.presences.set(letters, presence);
    }
    return presence;
  }
}

/** The servers that have any of the tables' classes, or `undefined` for the APIs of other plugins. */
export function versionsOf(tables: readonly string[]): string[] | undefined {
  const servers = tables.flatMap(serversWith);
  return servers.length > 0 ? SERVER_TABLES.filter((server) => servers.includes(server)) : undefined;
}

function list(column: string | undefined): string[] {
  return column?.split(",") ?? [];
}

function parseHeader(name: string, [kind, superclass, interfaces, signature, flags]: Columns): ClassHeader {
  return {
    name,
    kind: kind as JavaClass["kind"],
    superclass,
    interfaces: list(interfaces),
    signature,
    flags: list(flags),
  };
}

function parseMethod(owner: string, columns: Columns): JavaMethod {
  const [name = "", descriptor = "", flags, signature, names, nullness = "", exceptions] = columns;
  return buildMethod(owner, {
    name,
    descriptor,
    flags: [...list(flags), ...(annotationDefault(owner, name) === undefined ? [] : [HAS_DEFAULT_VALUE])],
    signature,
    parameterNames: list(names),
    parameterNullness: [...nullness].map((letter) => NULLNESS[letter]),
    exceptions: list(exceptions),
  });
}

function parseField(owner: string, [name = "", descriptor = "", flags, signature, constant]: Columns): JavaField {
  // JSON has several ways to escape a character; class files are read into this one.
  const spelled = constant?.startsWith('"') ? JSON.stringify(JSON.parse(constant)) : constant;
  return buildField(owner, { name, descriptor, flags: list(flags), signature, constant: spelled });
}
