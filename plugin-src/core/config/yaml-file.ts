import { type Message, message } from "../messages/message.ts";

export const CONFIG_FILE = "config.yml";
export const LOCALES_FOLDER = "locales";

/** Scalars stay text, so that the schema and not YAML decides what `no`, `010` or `1,5` means. Lines count from 1. */
export type YamlNode =
  | { readonly kind: "empty"; readonly line: number }
  | { readonly kind: "text"; readonly line: number; readonly text: string }
  | { readonly kind: "list"; readonly line: number; readonly items: readonly YamlNode[] }
  | { readonly kind: "section"; readonly line: number; readonly entries: readonly YamlEntry[] };

export interface YamlEntry {
  readonly key: string;
  readonly line: number;
  readonly value: YamlNode;
}

export interface YamlFile {
  /** Its path from the plugin's folder, with forward slashes. */
  readonly name: string;
  readonly text: string;
  /** Empty if the file could not be read. */
  readonly root: YamlNode;
  readonly findings: readonly Finding[];
}

/** Something to tell the owner about a file. A mistake keeps the file from being applied, and a warning does not. */
export interface Finding {
  readonly severity: "mistake" | "warning";
  readonly file: string;
  /** 0 for the file as a whole. */
  readonly line: number;
  readonly text: Message;
}

/** In any letter case, since on Windows `Config.yml` is that very file. */
export function isConfigFile(name: string): boolean {
  return name.toLowerCase() === CONFIG_FILE;
}

export function isMistake({ severity }: Finding): boolean {
  return severity === "mistake";
}

export function findingMessage({ severity, file, line, text }: Finding): Message {
  const place = line === 0 ? file : message("file.place", { file, line: `${line}` });
  return message(`file.${severity}`, { place, text });
}
