import { ENGLISH, languageTag, type Texts } from "../messages/languages.ts";
import { toMarkup, valueTag } from "../messages/markup.ts";
import { listOf, message } from "../messages/message.ts";
import { Fields } from "./fields.ts";
import { type Finding, LOCALES_FOLDER, type YamlFile } from "./yaml-file.ts";

const LOCALE_FILE = new RegExp(`^${LOCALES_FOLDER}/([a-z]{2,3}(?:[-_][a-z]{2,4})?)\\.ya?ml$`, "i");

export interface LocaleTexts {
  /** By language tag. */
  readonly texts: ReadonlyMap<string, Texts>;
  readonly findings: readonly Finding[];
}

/** `undefined` for a file that is not a language's. */
export function languageOfFile(name: string): string | undefined {
  const match = LOCALE_FILE.exec(name);
  return match === null ? undefined : languageTag(match[1]);
}

/** Lays locale files over the shipped ones. The shipped English is the schema: it has every key and placeholder. */
export class Locales {
  private readonly placeholders = new Map<string, readonly string[]>();
  private readonly shipped: ReadonlyMap<string, Texts>;

  constructor(shippedFiles: readonly YamlFile[]) {
    for (const english of shippedFiles.filter(({ name }) => languageOfFile(name) === ENGLISH)) {
      const fields = new Fields(english);
      for (const key of fields.paths) this.placeholders.set(key, toMarkup(fields.text(key) ?? "", () => true).filled);
    }
    this.shipped = this.layOver(new Map(), shippedFiles).texts;
  }

  hasMessage(key: string): boolean {
    return this.placeholders.has(key);
  }

  read(files: readonly YamlFile[]): LocaleTexts {
    return this.layOver(this.shipped, files);
  }

  private layOver(base: ReadonlyMap<string, Texts>, files: readonly YamlFile[]): LocaleTexts {
    const texts = new Map(base);
    const findings: Finding[] = [];
    const fileNames = new Map<string, string>();
    for (const file of files) {
      const tag = languageOfFile(file.name);
      const other = tag === undefined ? undefined : fileNames.get(tag);
      if (file.name === LOCALES_FOLDER) {
        findings.push(...file.findings);
      } else if (tag === undefined) {
        findings.push({ severity: "warning", file: file.name, line: 0, text: message("file.not-used") });
      } else if (other !== undefined) {
        findings.push({
          severity: "mistake",
          file: file.name,
          line: 0,
          text: message("file.same-language", { other }),
        });
      } else {
        const fields = new Fields(file);
        fileNames.set(tag, file.name);
        texts.set(tag, this.readTexts(fields, base.get(tag)));
        findings.push(...fields.findings);
      }
    }
    return { texts, findings };
  }

  private readTexts(fields: Fields, base: Texts | undefined): Texts {
    const texts = new Map<string, string>(base ?? []);
    for (const [key, known] of this.placeholders) {
      const written = fields.text(key);
      if (written === undefined) continue;
      const { text, filled, unfilled } = toMarkup(written, (name) => known.includes(name));
      // A chat line that is only a prefix, or empty, must not swallow every message.
      texts.set(key, key === "chat-line" && filled.length === 0 ? `${text}<${valueTag("message")}>` : text);
      for (const name of unfilled) {
        const values = { key, placeholder: `{${name}}`, known: listOf([...new Set(known)].map((it) => `{${it}}`)) };
        fields.warn(
          key,
          message(known.includes(name) ? "file.placeholder-in-tag" : "file.unknown-placeholder", values),
        );
      }
    }
    // A key that a later release has dropped must not cost the owner their whole translation.
    fields.reportUnknownKeys("warning");
    return texts;
  }
}
