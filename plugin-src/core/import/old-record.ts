import type { YamlFile, YamlNode } from "../config/yaml-file.ts";
import { type Message, message } from "../messages/message.ts";
import { isId } from "../realm/realm.ts";
import type { OldRow } from "./ports.ts";

/** In a row these are joined by commas. */
const LIST_COLUMNS: readonly string[] = ["members", "op", "denys", "gifts", "advertisement", "limitblock"];
const WHOLE_NUMBER = /^\d{1,15}(\.0+)?$/;

/** One realm's keys or columns, or an old config.yml, by their dotted paths in lower case. */
export class OldValues {
  private readonly values = new Map<string, readonly string[]>();

  static ofYaml({ root }: YamlFile): OldValues {
    const all = new OldValues();
    const collect = (path: string, node: YamlNode): void => {
      if (node.kind === "section" && node.entries.length > 0) {
        for (const { key, value } of node.entries)
          collect(`${path}${path === "" ? "" : "."}${key.toLowerCase()}`, value);
      } else {
        const items = node.kind === "list" ? node.items : [node];
        all.values.set(
          path,
          items.flatMap((item) => (item.kind === "text" ? [item.text] : [])),
        );
      }
    };
    collect("", root);
    return all;
  }

  static ofRow(row: OldRow): OldValues {
    const all = new OldValues();
    for (const [column, text] of row) {
      all.values.set(column === "dropitem" ? "drop" : column, LIST_COLUMNS.includes(column) ? text.split(",") : [text]);
    }
    return all;
  }

  /** Takes only the keys that this lacks. */
  fillFrom(other: OldValues): void {
    for (const [key, texts] of other.values) if (!this.values.has(key)) this.values.set(key, texts);
  }

  /** Without empty entries. */
  list(key: string): string[] {
    return (this.values.get(key) ?? []).map((text) => text.trim()).filter((text) => text !== "");
  }

  text(key: string): string {
    return this.list(key).at(0) ?? "";
  }

  isOn(key: string): boolean {
    return this.text(key).toLowerCase() === "true";
  }

  /** It takes `12.0` too. */
  whole(key: string): number | undefined {
    return WHOLE_NUMBER.test(this.text(key)) ? Number(this.text(key)) : undefined;
  }
}

export interface OldRecord {
  /** The owner's name, which is also the folder's. */
  readonly name: string;
  readonly values: OldValues;
  /** The config.yml of the plugin that it came from. */
  readonly config: OldValues;
  readonly lastVisitAt: number;
  readonly isRow: boolean;
  /** What its owner should know of its import. */
  readonly remarks: Message[];
}

/** One record for each name. The first wins, and the others add what only they have, such as the owner's UUID. */
export function merged(records: readonly OldRecord[]): OldRecord[] {
  const byKey = new Map<string, OldRecord>();
  for (const record of records) {
    const first = byKey.get(record.name.toLowerCase());
    if (first === undefined) {
      byKey.set(record.name.toLowerCase(), record);
    } else {
      first.values.fillFrom(record.values);
      if (first.isRow === record.isRow) first.remarks.push(message("import.repeated"));
    }
  }
  return [...byKey.values()];
}

/** Where the old plugins put a world, in the order of likelihood. */
export function foldersFor(name: string): string[] {
  const parents = [
    "CharmRealm/playerrealms/",
    "playerrealms/",
    "CharmRealm/",
    "SelfHomeWorld/",
    "",
    "world/playerrealms/",
    "world/",
  ];
  return parents.map((parent) => parent + name);
}

/** Names as the game allows them, or as Floodgate gives them to Bedrock players. */
export function isPlayerName(name: string): boolean {
  return /^[.*]?\w{3,16}$/.test(name);
}

/** By name in lower case. A file that is no such list gives none. */
export function readUserCache(json: string): Map<string, string> {
  const ids = new Map<string, string>();
  for (const [entry] of json.matchAll(/\{[^{}]*\}/g)) {
    const name = /"name"\s*:\s*"([^"]+)"/.exec(entry)?.[1].toLowerCase();
    const id = /"uuid"\s*:\s*"([^"]+)"/.exec(entry)?.[1].toLowerCase() ?? "";
    // The server puts the latest first.
    if (name !== undefined && isId(id) && !ids.has(name)) ids.set(name, id);
  }
  return ids;
}
