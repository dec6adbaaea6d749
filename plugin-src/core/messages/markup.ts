// prettier-ignore
const COLOURS: readonly string[] = [
  "black", "dark_blue", "dark_green", "dark_aqua", "dark_red", "dark_purple", "gold", "gray",
  "dark_gray", "blue", "green", "aqua", "red", "light_purple", "yellow", "white",
];
/** For `&k` to `&o`. */
const DECORATIONS: readonly string[] = ["obfuscated", "bold", "strikethrough", "underlined", "italic"];

const ESCAPE = /\\[^]/;
const TAG = /<[/!]?#?[\w-]+(?::(?:'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[^<>:'"][^<>:]*)?)*\/?>/;
const HEX_COLOUR = /&?#[0-9a-f]{6}|&x(?:&[0-9a-f]){6}/;
const CODE = /&[0-9a-fk-or]/;
const PLACEHOLDER = /\{[\w-]+\}/;
/** PlaceholderAPI's. */
export const OTHER_PLACEHOLDER = /%[a-z0-9-]+_[^%\s]+%/;
const TOKEN = new RegExp(
  [ESCAPE, TAG, OTHER_PLACEHOLDER, HEX_COLOUR, CODE, PLACEHOLDER].map(({ source }) => source).join("|"),
  "gi",
);
const HOVER_TEXT = /^<hover:show_text:(['"]?)([^]*)\1>$/i;

/** A text of a locale file, as MiniMessage alone. */
export interface Markup {
  readonly text: string;
  /** The placeholders that became tags, and the ones that stayed as they were written. */
  readonly filled: readonly string[];
  readonly unfilled: readonly string[];
}

/** The MiniMessage tag that stands for a value. Values go in after parsing, so none is ever read as markup. */
export function valueTag(name: string): string {
  return `value-${name}`;
}

/** Turns `&` codes, both hex forms and the placeholders that `isKnown` accepts into MiniMessage tags. */
export function toMarkup(written: string, isKnown: (placeholder: string) => boolean): Markup {
  const filled: string[] = [];
  const unfilled: string[] = [];

  function convert(text: string): string {
    // A colour code ends the decorations that codes began, as in the game, but not an open click or hover.
    let decorationEnds = "";
    return text.replace(TOKEN, (token: string): string => {
      if (token.startsWith("\\")) return "&#{".includes(token[1]) ? token[1] : token;
      if (token.startsWith("%")) return token;
      if (token.startsWith("<")) return convertTag(token);
      if (token.startsWith("{")) return convertPlaceholder(token);
      const code = token.toLowerCase().replace(/[&#x]/g, "");
      if (code === "r") return "<reset>";
      if (code.length === 6) return `<#${code}>${decorationEnds}`;
      if (code < "k") return `<${COLOURS[parseInt(code, 16)]}>${decorationEnds}`;
      const decoration = DECORATIONS["klmno".indexOf(code)];
      if (!decorationEnds.includes(decoration)) decorationEnds += `<!${decoration}>`;
      return `<${decoration}>`;
    });
  }

  function convertPlaceholder(token: string): string {
    const name = token.slice(1, -1).toLowerCase();
    (isKnown(name) ? filled : unfilled).push(name);
    return isKnown(name) ? `<${valueTag(name)}>` : token;
  }

  /** Only a hover's argument is text. Any other, a click's above all, takes no value and no code. */
  function convertTag(tag: string): string {
    const hover = HOVER_TEXT.exec(tag);
    if (hover === null) {
      for (const match of tag.matchAll(/\{([\w-]+)\}/g)) unfilled.push(match[1].toLowerCase());
      return tag;
    }
    const quote = hover[1] || '"';
    return `<hover:show_text:${quote}${convert(hover[2])}${quote}>`;
  }

  // The game's font draws a no-break space as a labelled box.
  return { text: convert(written.replaceAll("§", "&").replaceAll("\u00a0", " ")), filled, unfilled };
}
