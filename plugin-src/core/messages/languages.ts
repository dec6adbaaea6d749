import { RecentMap } from "../recent-map.ts";
import { type Markup, valueTag } from "./markup.ts";
import type { Click, Message, Value, Written } from "./message.ts";

/** One language's MiniMessage texts, by key. */
export type Texts = ReadonlyMap<string, string>;

/** A message in one language. `markup` has a tag for each of `values`. */
export interface Wording {
  readonly markup: string;
  readonly values: ReadonlyMap<string, string | Wording>;
  readonly click: Click | undefined;
}

const VALUE_TAG = new RegExp(`<${valueTag("([\\w-]+)")}>`, "g");

export const ENGLISH = "en";

/** Clients of Hong Kong and of Literary Chinese read the traditional script. */
const NEAREST: Readonly<Record<string, string | undefined>> = { "zh-hk": "zh-tw", lzh: "zh-tw", zh: "zh-cn" };

/** `zh_CN`, as clients say it, and `zh-CN`, as files do, are both `zh-cn`. */
export function languageTag(name: string): string {
  return name.trim().toLowerCase().replaceAll("_", "-");
}

/** The tags that serve a locale, best first: its own, its language's, then that language's other regions. */
export function matchingTags(locale: string, tags: readonly string[]): string[] {
  const tag = languageTag(locale);
  const language = tag.split("-")[0];
  const regions = tags.filter((other) => other.startsWith(`${language}-`));
  return [tag, NEAREST[tag] ?? tag, language, ...regions].filter((candidate) => tags.includes(candidate));
}

interface Reader {
  /** The languages that they would like, and the files that serve those, both best first. */
  readonly locales: readonly string[];
  readonly tags: readonly string[];
}

/** Puts messages into each reader's language. A text that a language lacks comes from the server's, then English. */
export class Languages {
  private readonly readers = new RecentMap<Reader>(200);
  private readonly placeholders = new Map<string, readonly string[]>();

  constructor(
    private readonly texts: ReadonlyMap<string, Texts>,
    private readonly serverLanguage: string,
    private readonly followsClients: boolean,
  ) {}

  /** `locale` is a client's, or `undefined` for the console. */
  word(message: Message, locale: string | undefined): Wording {
    const wanted = locale !== undefined && this.followsClients ? locale : this.serverLanguage;
    let reader = this.readers.get(wanted);
    if (reader === undefined) {
      const locales = [wanted, this.serverLanguage, ENGLISH];
      reader = { locales, tags: locales.flatMap((name) => matchingTags(name, [...this.texts.keys()])) };
      this.readers.set(wanted, reader);
    }
    return this.wordIn(message, reader);
  }

  private wordIn(message: Message, reader: Reader): Wording {
    const { tags } = reader;
    const values = new Map<string, string | Wording>();
    const add = (name: string, value: Value): string => {
      values.set(valueTag(name), typeof value === "string" ? harmless(value) : this.wordIn(value, reader));
      return `<${valueTag(name)}>`;
    };
    if (message.kind === "term") {
      return { markup: `<lang_or:${message.key}:'${message.fallback}'>`, values, click: undefined };
    }
    if (message.kind === "series") {
      const separator = message.separator === "comma" ? this.textOf("words.comma", tags) : message.separator;
      const markup = message.parts.map((part, index) => add(`${index}`, part)).join(separator);
      return { markup, values, click: undefined };
    }
    const markup = message.kind === "written" ? translationOf(message, reader).text : this.textOf(message.key, tags);
    // Only those that the text has, since a menu offers each of its buttons all that it knows.
    for (const name of this.placeholdersOf(markup)) add(name, message.values[name] ?? `{${name}}`);
    return { markup, values, click: message.kind === "phrase" ? message.click : undefined };
  }

  private placeholdersOf(markup: string): readonly string[] {
    const names = this.placeholders.get(markup) ?? [...markup.matchAll(VALUE_TAG)].map((match) => match[1]);
    this.placeholders.set(markup, names);
    return names;
  }

  private textOf(key: string, tags: readonly string[]): string {
    for (const tag of tags) {
      const text = this.texts.get(tag)?.get(key);
      if (text !== undefined) return text;
    }
    return key;
  }
}

function translationOf({ texts }: Written, { locales }: Reader): Markup {
  const tags = [...texts.keys()];
  return texts.get(locales.flatMap((locale) => matchingTags(locale, tags)).at(0) ?? tags[0])!;
}

/** A client obeys `§` even inside plain text, and a line break would let a value pose as another message. */
function harmless(value: string): string {
  return value.replace(/[§\p{Cc}]/gu, "?");
}
