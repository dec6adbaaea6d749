import { Fields } from "../../config/fields.ts";
import { oneOf } from "../../config/value-types.ts";
import { type Finding, isMistake, type YamlEntry, type YamlFile, type YamlNode } from "../../config/yaml-file.ts";
import { toMarkup } from "../../messages/markup.ts";
import { message, type Message } from "../../messages/message.ts";
import { closest, didYouMean, plain } from "../../spelling.ts";
import {
  type ButtonDefinition,
  COLUMNS,
  CONDITIONS,
  isBlank,
  type Look,
  type MenuDefinition,
  type Variant,
} from "../definition.ts";
import { type MenuReading, PLAIN_LOOK, readItem, readLook, readSound, readText } from "./read-look.ts";

const MOST_ROWS = 6;
const CONDITION = /^when[\s_-]+(not[\s_-]+)?(.+)$/;

/** What common.yml gives every menu. */
export interface Common {
  readonly sound: string;
  readonly buttons: ReadonlyMap<string, ButtonDefinition>;
}

export const NOTHING_COMMON: Common = { sound: "", buttons: new Map<string, ButtonDefinition>() };

/** Reads one file. Its characters are keys in which letter case counts, so `Fields` only gets each button's own keys. */
export class MenuReader {
  readonly findings: Finding[];
  private readonly entries: readonly YamlEntry[];
  /** The characters that stand in for others, each with its line. */
  private readonly standIns = new Map<string, number>();

  constructor(
    private readonly file: YamlFile,
    private readonly reading: MenuReading,
  ) {
    this.findings = [...file.findings];
    this.entries = file.root.kind === "section" ? file.root.entries : [];
  }

  readCommon(base: Common): Common {
    const fields = this.fieldsOf(this.entries.filter((entry) => !isKey(entry, "buttons")));
    const sound = readSound(fields, this.reading.vocabulary) ?? base.sound;
    fields.alsoKnow("buttons");
    fields.reportUnknownKeys("mistake");
    this.findings.push(...fields.findings);
    return { sound, buttons: this.readButtons(base.buttons, sound) };
  }

  readMenu(common: Common): MenuDefinition {
    const fields = this.fieldsOf(this.entries.filter((entry) => !isKey(entry, "buttons") && !isKey(entry, "layout")));
    const title = readText(fields, "title", this.reading) ?? new Map([["", toMarkup("", () => false)]]);
    const sound = readSound(fields, this.reading.vocabulary) ?? common.sound;
    const lockedItem = readItem(fields, "locked-item", this.reading.vocabulary);
    fields.alsoKnow("buttons", "layout");
    fields.reportUnknownKeys("mistake");
    this.findings.push(...fields.findings);
    const buttons = this.readButtons(common.buttons, sound);
    return { title, lockedItem, layout: this.file.findings.some(isMistake) ? [] : this.readLayout(buttons), buttons };
  }

  private readLayout(buttons: ReadonlyMap<string, ButtonDefinition>): string[] {
    const node = this.valueOf("layout");
    const rows = node === undefined ? [] : rowsOf(node);
    if (rows.length === 0 || rows.length > MOST_ROWS) {
      this.mistake(node?.line ?? 0, message("file.row-count", { count: `${rows.length}` }));
    }
    return rows.flatMap(({ line, text }) => {
      const characters = [...text];
      if (characters.length !== COLUMNS) this.mistake(line, message("file.ragged", { count: `${characters.length}` }));
      for (const character of new Set(characters)) this.requireButton(character, line, buttons);
      return characters;
    });
  }

  private readButtons(inherited: ReadonlyMap<string, ButtonDefinition>, sound: string): Map<string, ButtonDefinition> {
    const buttons = new Map(inherited);
    const node = this.valueOf("buttons");
    const lines = new Map<string, number>();
    for (const { key, line, value } of node === undefined ? [] : this.keysOf("buttons", node)) {
      const earlier = lines.get(key);
      if (earlier !== undefined) this.mistake(line, message("file.repeated-key", { key, line: `${earlier}` }));
      if ([...key].length !== 1 || isBlank(key)) this.mistake(line, message("file.not-a-character", { key }));
      lines.set(key, line);
      buttons.set(key, this.readButton(this.keysOf(key, value), line, { ...PLAIN_LOOK, sound }));
    }
    for (const [character, line] of this.standIns) this.requireButton(character, line, buttons);
    return buttons;
  }

  private readButton(entries: readonly YamlEntry[], line: number, blank: Look): ButtonDefinition {
    const isVariant = ({ key }: YamlEntry): boolean => CONDITION.test(plain(key));
    const fields = this.fieldsOf(entries.filter((entry) => !isVariant(entry)));
    const types = oneOf(this.reading.vocabulary.types);
    const type = fields.value(
      "type",
      { ...types, parse: (text) => types.parse(text.replace(/[ -]/g, "_")) },
      "UNLOCKED",
    );
    const look = readLook(fields, blank, this.reading);
    this.findings.push(...fields.findings);
    if (type === "LOCKED" && look.unlock === undefined) this.mistake(line, message("file.no-unlock"));
    return { type, look, variants: entries.filter(isVariant).map((entry) => this.readVariant(entry, look, blank)) };
  }

  private readVariant({ key, line, value }: YamlEntry, look: Look, blank: Look): Variant {
    const match = CONDITION.exec(plain(key))!;
    const condition = match[2].replace(/[\s_]/g, "-");
    const isNegated = Boolean(match[1]);
    if (!CONDITIONS.includes(condition)) {
      this.mistake(
        line,
        message("file.unknown-condition", { condition, hint: didYouMean(closest(condition, CONDITIONS)) }),
      );
    }
    if (value.kind === "text") {
      this.standIns.set(value.text, line);
      return { condition, isNegated, instead: value.text };
    }
    const fields = this.fieldsOf(this.keysOf(key, value));
    // The note on an empty list is no entry of it, and must not do what they do.
    const instead = readLook(fields, condition === "empty" && !isNegated ? blank : look, this.reading);
    this.findings.push(...fields.findings);
    return { condition, isNegated, instead };
  }

  private requireButton(character: string, line: number, buttons: ReadonlyMap<string, ButtonDefinition>): void {
    if (!isBlank(character) && !buttons.has(character))
      this.mistake(line, message("file.undefined-character", { character }));
  }

  private valueOf(key: string): YamlNode | undefined {
    const [first, ...repeats] = this.entries.filter((entry) => isKey(entry, key));
    for (const { line } of repeats) this.mistake(line, message("file.repeated-key", { key, line: `${first.line}` }));
    return this.entries.find((entry) => isKey(entry, key))?.value;
  }

  private keysOf(key: string, node: YamlNode): readonly YamlEntry[] {
    if (node.kind === "section") return node.entries;
    this.mistake(node.line, message("file.needs-keys", { key }));
    return [];
  }

  private fieldsOf(entries: readonly YamlEntry[]): Fields {
    return new Fields({ name: this.file.name, text: "", root: { kind: "section", line: 1, entries }, findings: [] });
  }

  private mistake(line: number, text: Message): void {
    this.findings.push({ severity: "mistake", file: this.file.name, line, text });
  }
}

function isKey({ key }: YamlEntry, name: string): boolean {
  return plain(key) === name;
}

/** A list, or a block of lines. */
function rowsOf(node: YamlNode): { line: number; text: string }[] {
  if (node.kind === "list")
    return node.items.map((row) => ({ line: row.line, text: row.kind === "text" ? row.text : "" }));
  if (node.kind !== "text") return [];
  const rows = node.text.replace(/\n+$/, "").split("\n");
  return rows.map((text, index) => ({ line: rows.length === 1 ? node.line : node.line + 1 + index, text }));
}
