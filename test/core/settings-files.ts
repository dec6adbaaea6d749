import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isMap, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { packageRoot } from "../../codegen/paths.ts";
import type { SettingsFiles } from "../../plugin-src/core/config/configuration.ts";
import { Locales } from "../../plugin-src/core/config/locales.ts";
import { repairYaml } from "../../plugin-src/core/config/repair.ts";
import type { YamlFile, YamlNode } from "../../plugin-src/core/config/yaml-file.ts";
import type { Wording } from "../../plugin-src/core/messages/languages.ts";

export const LOCALE_FILES = ["locales/en.yml", "locales/zh-CN.yml", "locales/zh-TW.yml"];

export const shippedText = (name: string) => readFileSync(join(packageRoot(), "plugin-src", "resources", name), "utf8");

/** Stands in for the reader that runs on the JVM, for text whose syntax is sound. */
export function yamlFile(name: string, text: string): YamlFile {
  const lineCounter = new LineCounter();
  const document = parseDocument(repairYaml(text).text, { lineCounter, schema: "failsafe", uniqueKeys: false });
  if (document.errors.length > 0) throw document.errors[0];
  const lineOf = (node) => lineCounter.linePos(node?.range[0] ?? 0).line;
  const convert = (node): YamlNode => {
    const line = lineOf(node);
    if (isSeq(node)) return { kind: "list", line, items: node.items.map(convert) };
    if (isMap(node)) {
      const entries = node.items.map(({ key, value }) => ({ key: `${key}`, line: lineOf(key), value: convert(value) }));
      return { kind: "section", line, entries };
    }
    const hasText = isScalar(node) && (node.source !== "" || node.type !== "PLAIN");
    return hasText ? { kind: "text", line, text: `${node.value}` } : { kind: "empty", line };
  };
  return { name, text, root: convert(document.contents), findings: [] };
}

const SHIPPED_LOCALES = new Locales(LOCALE_FILES.map((name) => yamlFile(name, shippedText(name))));
const shippedFiles = new Map<string, YamlFile>();

/** The plugin's folder in memory. */
export class FakeSettingsFiles implements SettingsFiles {
  readonly texts: Record<string, string> = {};
  private lastGood: readonly YamlFile[] = [];

  shippedLocales = () => SHIPPED_LOCALES;
  shippedFile = (name: string) =>
    shippedFiles.get(name) ?? shippedFiles.set(name, yamlFile(name, shippedText(name))).get(name)!;
  read = async () => Object.entries(this.texts).map(([name, text]) => yamlFile(name, text));
  readLastGood = async () => [...this.lastGood];
  keepAsLastGood = async (files: readonly YamlFile[]) => {
    this.lastGood = files;
    return [];
  };
}

const STYLE_TAG =
  /<hover:show_text:'[^']*'>|<\/hover>|<!?(#\w{6}|(dark_|light_)?(red|green|gray|aqua|purple)|gold|yellow|white|bold|reset)>/g;

/** What a player would read, with each click as `{run /realm …}`. It throws if a placeholder has no value. */
export function readable({ markup, values, click }: Wording): string {
  const text = markup
    .replace(STYLE_TAG, "")
    .replaceAll("<newline>", "\n")
    .replace(/<(value-[\w-]+)>/g, (_, tag) => {
      const value = values.get(tag);
      if (value === undefined || value === `{${tag.replace("value-", "")}}`)
        throw new Error(`${markup} was given no ${tag}`);
      return typeof value === "string" ? value : readable(value);
    });
  return click?.action === "run" ? `${text}{run ${click.command}}` : text;
}
