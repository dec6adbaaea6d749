import { type Finding, findingMessage, isMistake, type YamlFile } from "../../config/yaml-file.ts";
import { message } from "../../messages/message.ts";
import { Problem } from "../../messages/refusal.ts";
import type { MenuDefinition, MenuVocabulary } from "../definition.ts";
import { type Common, MenuReader, NOTHING_COMMON } from "./read-menu.ts";

export const MENUS_FOLDER = "menus";

const COMMON = "common";
const MENU_FILE = new RegExp(`^${MENUS_FOLDER}/([\\w-]+)\\.ya?ml$`, "i");

export const SHIPPED_MENUS: readonly string[] = [
  ...[COMMON, "main", "create", "realms", "realm", "settings", "rights", "members", "role", "invite", "banned", "ban"],
  ...["border", "reset", "browser", "top", "inbox", "gift", "stats", "confirm"],
];

export function isInMenusFolder({ name }: YamlFile): boolean {
  return name === MENUS_FOLDER || name.startsWith(`${MENUS_FOLDER}/`);
}

/** `undefined` for a file that is no menu's. */
export function menuOfFile(name: string): string | undefined {
  return MENU_FILE.exec(name)?.[1].toLowerCase();
}

/** The owner's menus. One that is missing or has a mistake is as shipped. */
export class MenuFiles {
  readonly findings: Finding[] = [];
  private readonly definitions = new Map<string, MenuDefinition>();
  private readonly vocabulary: MenuVocabulary;
  private common: Common | undefined;

  constructor(
    files: readonly YamlFile[],
    private readonly shipped: (menu: string) => YamlFile,
    private readonly added: ReadonlyMap<string, YamlFile>,
    vocabulary: MenuVocabulary,
    private readonly isMessage: (key: string) => boolean,
  ) {
    const byMenu = this.sort(files);
    const menus = [...new Set([...SHIPPED_MENUS, ...added.keys(), ...byMenu.keys()])].filter((menu) => menu !== COMMON);
    this.vocabulary = { ...vocabulary, menus };
    const commonFile = byMenu.get(COMMON);
    if (commonFile !== undefined) {
      const reader = this.readerOf(COMMON, commonFile);
      const common = reader.readCommon(this.commonParts());
      if (this.accepts(reader)) this.common = common;
    }
    for (const [menu, file] of byMenu) {
      if (menu === COMMON) continue;
      const reader = this.readerOf(menu, file);
      const definition = reader.readMenu(this.commonParts());
      if (this.accepts(reader)) this.definitions.set(menu, definition);
    }
  }

  get(menu: string): MenuDefinition | undefined {
    if (!this.definitions.has(menu) && SHIPPED_MENUS.includes(menu)) {
      this.definitions.set(menu, this.readerOf(menu, this.shipped(menu)).readMenu(this.commonParts()));
    }
    const added = this.definitions.has(menu) ? undefined : this.added.get(menu);
    if (added !== undefined) {
      // Only now, so that an add-on may register its parts in any order.
      const reader = this.readerOf(menu, added);
      const definition = reader.readMenu(this.commonParts());
      const mistake = reader.findings.find(isMistake);
      if (mistake !== undefined) throw new Problem(message("menu.faulty", { finding: findingMessage(mistake) }));
      this.definitions.set(menu, definition);
    }
    return this.definitions.get(menu);
  }

  private sort(files: readonly YamlFile[]): Map<string, YamlFile> {
    const byMenu = new Map<string, YamlFile>();
    for (const file of files) {
      const menu = menuOfFile(file.name);
      const other = menu === undefined ? undefined : byMenu.get(menu)?.name;
      if (file.name === MENUS_FOLDER) {
        this.findings.push(...file.findings);
      } else if (menu === undefined) {
        this.findings.push({ severity: "warning", file: file.name, line: 0, text: message("file.not-a-menu") });
      } else if (other !== undefined) {
        this.findings.push({
          severity: "mistake",
          file: file.name,
          line: 0,
          text: message("file.same-menu", { other }),
        });
      } else {
        byMenu.set(menu, file);
      }
    }
    return byMenu;
  }

  private commonParts(): Common {
    this.common ??= this.readerOf(COMMON, this.shipped(COMMON)).readCommon(NOTHING_COMMON);
    return this.common;
  }

  private accepts({ findings }: MenuReader): boolean {
    this.findings.push(...findings);
    return !findings.some(isMistake);
  }

  private readerOf(menu: string, file: YamlFile): MenuReader {
    return new MenuReader(file, { menu, vocabulary: this.vocabulary, isMessage: this.isMessage });
  }
}
