import { Files, LinkOption, Path } from "java:java.nio.file";
import type { Workers } from "charming-realm/kit";
import type { SettingsFiles } from "../core/config/configuration.ts";
import { languageOfFile, Locales } from "../core/config/locales.ts";
import { CONFIG_FILE, type Finding, LOCALES_FOLDER, type YamlFile } from "../core/config/yaml-file.ts";
import { menuOfFile, MENUS_FOLDER, SHIPPED_MENUS } from "../core/menus/files/menu-files.ts";
import { message } from "../core/messages/message.ts";
import { PRESETS_FILE } from "../core/presets/presets-file.ts";
import { childNames, reasonOf, replaceText } from "./folders.ts";
import { parseYaml, readYaml, unusableFile } from "./yaml-reader.ts";

export const SHIPPED_FILES: readonly string[] = [
  CONFIG_FILE,
  PRESETS_FILE,
  ...SHIPPED_MENUS.map((menu) => `${MENUS_FOLDER}/${menu}.yml`),
  ...["en", "zh-CN", "zh-TW"].map((language) => `${LOCALES_FOLDER}/${language}.yml`),
];
const LAST_GOOD_FOLDER = ".last-good";
const SIZE_LIMIT = 1024 * 1024;

export interface TextFile {
  readonly name: string;
  readonly text: string;
}

export class DiskSettingsFiles implements SettingsFiles {
  /** `worker` has one thread, so two reloads take effect in the order that they were asked for. */
  constructor(
    private readonly worker: Workers,
    private readonly folder: Path,
    private readonly shipped: readonly TextFile[],
  ) {}

  shippedLocales(): Locales {
    const files = this.shipped.filter(({ name }) => languageOfFile(name) !== undefined);
    return new Locales(files.map(({ name, text }) => parseYaml(name, text, [])));
  }

  shippedFile(name: string): YamlFile {
    return parseYaml(name, this.shipped.find((file) => file.name === name)!.text, []);
  }

  read(): Promise<YamlFile[]> {
    const { folder, shipped } = this;
    return this.worker.run(() => {
      const unwritten = shipped.flatMap((file) => supply(folder, file));
      return [...readAll(folder), ...unwritten];
    });
  }

  readLastGood(): Promise<YamlFile[]> {
    const folder = this.folder.resolve(LAST_GOOD_FOLDER);
    return this.worker.run(() => readAll(folder).filter(({ findings }) => findings.length === 0));
  }

  keepAsLastGood(files: readonly YamlFile[]): Promise<readonly Finding[]> {
    const folder = this.folder.resolve(LAST_GOOD_FOLDER);
    const texts: readonly TextFile[] = files.map(({ name, text }): TextFile => ({ name, text }));
    return this.worker.run((): Finding[] => {
      try {
        for (const { name, text } of texts) replaceText(folder.resolve(name), text);
        return [];
      } catch (error) {
        return [notWritten(LAST_GOOD_FOLDER, error)];
      }
    });
  }
}

/** Writes a shipped file unless the owner has it, under any spelling. Gives a stand-in for one that it cannot write. */
function supply(folder: Path, { name, text }: TextFile): YamlFile[] {
  try {
    if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) return [];
    const subfolder = name.split("/")[0];
    if (subfolder !== name && fileNamesIn(folder, subfolder).some((other) => purposeOf(other) === purposeOf(name)))
      return [];
    replaceText(folder.resolve(name), text);
    return [];
  } catch (error) {
    return [parseYaml(name, text, [notWritten(name, error)])];
  }
}

function readAll(folder: Path): YamlFile[] {
  const config = namesIn(folder, /^(config|presets)\.ya?ml(\.txt)?$/i).map((name) => readOne(folder, name));
  return [...config, ...readFolder(folder, LOCALES_FOLDER), ...readFolder(folder, MENUS_FOLDER)];
}

function readFolder(folder: Path, subfolder: string): YamlFile[] {
  try {
    return fileNamesIn(folder, subfolder).map((name) => readOne(folder, name));
  } catch (error) {
    return [unreadable(subfolder, error)];
  }
}

function purposeOf(name: string): string | undefined {
  return languageOfFile(name) ?? menuOfFile(name);
}

function readOne(folder: Path, name: string): YamlFile {
  const path = folder.resolve(name);
  try {
    if (Files.size(path) > SIZE_LIMIT) return unusableFile(name, 0, message("file.too-large"));
    // As a full disk or a broken upload leaves it, and no reason to give up the last good settings.
    if (Files.size(path) === 0) return unusableFile(name, 0, message("file.empty"));
    return readYaml(name, Files.readAllBytes(path));
  } catch (error) {
    return unreadable(name, error);
  }
}

function fileNamesIn(folder: Path, subfolder: string): string[] {
  return namesIn(folder.resolve(subfolder), /^[^.].*\.ya?ml(\.txt)?$/i).map((name) => `${subfolder}/${name}`);
}

/** The patterns take near misses too, such as Notepad's `de.yml.txt`, so that the owner hears why they do nothing. */
function namesIn(folder: Path, pattern: RegExp): string[] {
  return Files.isDirectory(folder) ? childNames(folder).filter((name) => pattern.test(name)) : [];
}

function unreadable(name: string, error: unknown): YamlFile {
  return unusableFile(name, 0, message("file.unreadable", { reason: reasonOf(error) }));
}

function notWritten(file: string, error: unknown): Finding {
  return { severity: "warning", file, line: 0, text: message("file.not-written", { reason: reasonOf(error) }) };
}
