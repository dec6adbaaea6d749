import type { MenuVocabulary } from "../menus/definition.ts";
import { isInMenusFolder, MenuFiles, MENUS_FOLDER } from "../menus/files/menu-files.ts";
import { Languages } from "../messages/languages.ts";
import { message, type Message } from "../messages/message.ts";
import type { ServerNames } from "../presets/ports.ts";
import { type PresetEntry, presetsOf } from "../presets/preset.ts";
import { isPresetsFile, PRESETS_FILE, readPresets } from "../presets/presets-file.ts";
import { checkBoundaryBlock } from "../presets/settings.ts";
import { Fields } from "./fields.ts";
import type { Locales } from "./locales.ts";
import { readSettings, type Settings } from "./settings.ts";
import { CONFIG_FILE, type Finding, findingMessage, isConfigFile, isMistake, type YamlFile } from "./yaml-file.ts";

/** config.yml, presets.yml, the menus and the locale files. A file or folder that cannot be read is returned with its finding. */
export interface SettingsFiles {
  /** From the jar. */
  shippedLocales(): Locales;
  /** By its path from the plugin's folder. */
  shippedFile(name: string): YamlFile;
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
  readonly presets: readonly PresetEntry[];
  readonly menuFiles: readonly YamlFile[];
  readonly menus: MenuFiles;
  readonly languages: Languages;
  readonly findings: readonly Finding[];
}

const NO_CONFIG: YamlFile = { name: CONFIG_FILE, text: "", root: { kind: "empty", line: 1 }, findings: [] };
const NO_NAMES: ServerNames = { biomes: [], floor: 0, isBlock: () => true, isSolid: () => true };

const NO_MENU_NAMES: MenuVocabulary = {
  items: new Set<string>(),
  sounds: new Set<string>(),
  types: [],
  menus: [],
  commands: [],
  actionsOf: () => [],
};

/** The settings and texts in force. They change together or not at all, so ask for them at each use. */
export class Configuration {
  /** Those of other plugins, by name. Call `readMenusAgain` after a change. */
  readonly addedMenus = new Map<string, YamlFile>();
  private readonly locales: Locales;
  private readonly listeners: ((settings: Settings) => void)[] = [];
  private readonly shippedPresets: YamlFile;
  private templates: readonly string[] = [];
  private server = NO_NAMES;
  private menuVocabulary = (): MenuVocabulary => NO_MENU_NAMES;
  private isTimeZone = (_name: string): boolean => false;
  private current: Reading;

  /** The shipped defaults hold until `start` has read the owner's files. */
  constructor(
    private readonly files: SettingsFiles,
    private readonly materials: readonly string[],
  ) {
    this.locales = files.shippedLocales();
    this.shippedPresets = files.shippedFile(PRESETS_FILE);
    this.current = this.interpret([]);
  }

  get settings(): Settings {
    return this.current.settings;
  }

  get languages(): Languages {
    return this.current.languages;
  }

  get presets(): readonly PresetEntry[] {
    return this.current.presets;
  }

  get menus(): MenuFiles {
    return this.current.menus;
  }

  hasMessage(key: string): boolean {
    return this.locales.hasMessage(key);
  }

  /** Call it before `start`, as the next two. */
  useServerNames(server: ServerNames): void {
    this.server = server;
  }

  useMenuVocabulary(vocabulary: () => MenuVocabulary): void {
    this.menuVocabulary = vocabulary;
  }

  useTimeZones(exists: (name: string) => boolean): void {
    this.isTimeZone = exists;
  }

  /** For when the names that a menu may use have changed. */
  readMenusAgain(): void {
    this.current = { ...this.current, menus: this.menusOf(this.current.menuFiles) };
  }

  onChange(listener: (settings: Settings) => void): void {
    this.listeners.push(listener);
  }

  /** A file with a mistake gives way to its last good copy, or else counts for what can be read. Gives what to log. */
  async start(templates: readonly string[]): Promise<Message[]> {
    this.templates = templates;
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

  async reload(templates: readonly string[]): Promise<Reload> {
    this.templates = templates;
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

  private menusOf(files: readonly YamlFile[]): MenuFiles {
    const shipped = (menu: string): YamlFile => this.files.shippedFile(`${MENUS_FOLDER}/${menu}.yml`);
    return new MenuFiles(files, shipped, this.addedMenus, this.menuVocabulary(), (key) => this.hasMessage(key));
  }

  private interpret(files: readonly YamlFile[]): Reading {
    const config = files.find(({ name }) => name === CONFIG_FILE) ?? files.find(({ name }) => isConfigFile(name));
    const presetsFile =
      files.find(({ name }) => name === PRESETS_FILE) ?? files.find(({ name }) => isPresetsFile(name));
    const { texts, findings } = this.locales.read(
      files.filter((file) => file !== config && file !== presetsFile && !isInMenusFolder(file)),
    );
    const menuFiles = files.filter(isInMenusFolder);
    const menus = this.menusOf(menuFiles);
    const fields = new Fields(config ?? NO_CONFIG);
    const { materials, templates, server, isTimeZone } = this;
    const listed = readPresets(presetsFile ?? this.shippedPresets, { materials, templates, server });
    const presets = presetsOf(listed.entries, templates).map(({ name }) => name);
    const settings = readSettings(fields, { languageTags: [...texts.keys()], materials, presets, isTimeZone });
    checkBoundaryBlock(fields, settings.presets.boundary, materials, server);
    const languages = new Languages(texts, settings.language.default, settings.language.followClient);
    const all = [
      ...fields.findings,
      ...(presetsFile === undefined ? [] : listed.findings),
      ...findings,
      ...menus.findings,
    ];
    return { settings, presets: listed.entries, menuFiles, menus, languages, findings: all.sort(byPlace) };
  }
}

function byPlace(one: Finding, other: Finding): number {
  return one.file === other.file ? one.line - other.line : one.file < other.file ? -1 : 1;
}
