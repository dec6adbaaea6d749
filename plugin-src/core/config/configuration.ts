import { Languages } from "../messages/languages.ts";
import { type Message, message } from "../messages/message.ts";
import { Fields } from "./fields.ts";
import { Locales } from "./locales.ts";
import { readSettings, type Settings } from "./settings.ts";
import { CONFIG_FILE, type Finding, findingMessage, isConfigFile, isMistake, type YamlFile } from "./yaml-file.ts";

/** config.yml and the locale files. A file or folder that cannot be read is returned with its finding. */
export interface SettingsFiles {
  /** From the jar. */
  shippedLocales(): YamlFile[];
  /** Writes the shipped files that are missing, and never one that is there. */
  read(): Promise<YamlFile[]>;
  readLastGood(): Promise<YamlFile[]>;
  keepAsLastGood(files: readonly YamlFile[]): Promise<readonly Finding[]>;
}

export interface Reload {
  readonly isApplied: boolean;
  readonly findings: readonly Finding[];
}

interface Reading {
  readonly settings: Settings;
  readonly languages: Languages;
  readonly findings: readonly Finding[];
}

const NO_CONFIG: YamlFile = { name: CONFIG_FILE, text: "", root: { kind: "empty", line: 1 }, findings: [] };

/** The settings and texts in force. They change together or not at all, so ask for them at each use. */
export class Configuration {
  private readonly locales: Locales;
  private readonly listeners: ((settings: Settings) => void)[] = [];
  private presets: readonly string[] = [];
  private current: Reading;

  /** The shipped defaults hold until `start` has read the owner's files. */
  constructor(
    private readonly files: SettingsFiles,
    private readonly materials: readonly string[],
  ) {
    this.locales = new Locales(files.shippedLocales());
    this.current = this.interpret([]);
  }

  get settings(): Settings {
    return this.current.settings;
  }

  get languages(): Languages {
    return this.current.languages;
  }

  onChange(listener: (settings: Settings) => void): void {
    this.listeners.push(listener);
  }

  /** A file with a mistake gives way to its last good copy, or else counts for what can be read. Gives what to log. */
  async start(presets: readonly string[]): Promise<Message[]> {
    this.presets = presets;
    const files = await this.files.read();
    const { isApplied, findings } = await this.applyIfGood(files);
    const report = findings.map(findingMessage);
    if (isApplied) return report;

    const lastGood = await this.files.readLastGood();
    const usable = files.map((file) => {
      if (!findings.some((finding) => isMistake(finding) && finding.file === file.name)) return file;
      const copy = lastGood.find(({ name }) => name === file.name);
      report.push(message(copy === undefined ? "file.using-defaults" : "file.using-last-good", { file: file.name }));
      return copy ?? file;
    });
    this.apply(this.interpret(usable));
    return report;
  }

  async reload(presets: readonly string[]): Promise<Reload> {
    this.presets = presets;
    return this.applyIfGood(await this.files.read());
  }

  private async applyIfGood(files: readonly YamlFile[]): Promise<Reload> {
    const reading = this.interpret(files);
    if (reading.findings.some(isMistake)) return { isApplied: false, findings: reading.findings };
    this.apply(reading);
    return { isApplied: true, findings: [...reading.findings, ...(await this.files.keepAsLastGood(files))] };
  }

  private apply(reading: Reading): void {
    this.current = reading;
    for (const listener of this.listeners) listener(reading.settings);
  }

  private interpret(files: readonly YamlFile[]): Reading {
    const config = files.find(({ name }) => name === CONFIG_FILE) ?? files.find(({ name }) => isConfigFile(name));
    const { texts, findings } = this.locales.read(files.filter((file) => file !== config));
    const fields = new Fields(config ?? NO_CONFIG);
    const { materials, presets } = this;
    const settings = readSettings(fields, { languageTags: [...texts.keys()], materials, presets });
    const languages = new Languages(texts, settings.language.default, settings.language.followClient);
    return { settings, languages, findings: [...fields.findings, ...findings].sort(byPlace) };
  }
}

function byPlace(one: Finding, other: Finding): number {
  return one.file === other.file ? one.line - other.line : one.file < other.file ? -1 : 1;
}
