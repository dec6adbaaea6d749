const WIDE_SPACE = "\u3000";
const ODD_SPACES = /[\u00a0\u2007\u202f]/g;
const INVISIBLE = /^[\ufeff\u200b]+/;
const KEY_LINE = /^([\w.\uff01-\uff19\uff21-\uff5e -]+?|"[^"]*"|'[^']*')\s*[:：]\s*(.*)$/;
const LIST_ITEM = /^[-－–]\s+(.*)$/;
const CURLY_QUOTED = /^[“”„＂]([^“”＂]*)[“”＂](\s+#.*)?$|^[‘’＇](.*)[‘’＇](\s+#.*)?$/;
const STARTS_WITH_CODE = /^&[0-9a-fk-orx#]/i;
const HAS_HEX_COLOUR = /(^|\s)#[0-9a-f]{6}/i;

export interface RepairedYaml {
  /** It has the lines of the original, so positions carry over. */
  readonly text: string;
  /** The first line that is indented with a tab, whose depth is anyone's guess. */
  readonly tabLine: number | undefined;
}

/** Mends what input methods and editors do to YAML's punctuation, where only one meaning is possible. */
export function repairYaml(written: string): RepairedYaml {
  const aliases = new Set([...written.matchAll(/[\s[,]\*([^\s,\]]+)/g)].map((match) => match[1]));
  let tabLine: number | undefined;
  // Lines deeper than this go on with a value, and are the owner's own text.
  let valueDepth = Infinity;

  const repaired = written.split(/\r\n|\r|\n/).map((original, index) => {
    const line = original.replace(INVISIBLE, "");
    const body = line.trim();
    const indent = line.slice(0, line.length - line.trimStart().length);
    const spaces = indent.replaceAll(WIDE_SPACE, "  ").replace(ODD_SPACES, " ");
    if (body === "") return "";
    if (/^ */.exec(indent)![0].length > valueDepth) return line;
    if (/^[#＃]/.test(body)) return "#";
    if (spaces.includes("\t")) tabLine ??= index + 1;

    const item = LIST_ITEM.exec(body);
    const rest = item === null ? body : item[1];
    const entry = item !== null && !/^[\w-]+:(\s|$)/.test(rest) ? null : KEY_LINE.exec(rest);
    if (item === null && entry === null) return spaces + body;
    const lead = spaces + (item === null ? "" : "- ");
    const value = repairValue(entry === null ? rest : entry[2], aliases);
    const isOpen = /^(&\S+)?\s*(#.*)?$/.test(value);
    valueDepth = isOpen ? Infinity : entry === null ? spaces.length : lead.length;
    return entry === null ? lead + value : `${lead}${entry[1].normalize("NFKC")}: ${value}`;
  });
  return { text: repaired.join("\n"), tabLine };
}

function repairValue(value: string, aliases: ReadonlySet<string>): string {
  const curly = CURLY_QUOTED.exec(value);
  if (curly !== null) return quoted(curly[1] ?? curly[3]);
  if (/^["']/.test(value)) return value.replace(/(["'])\s+[#＃][^"']*$/, "$1");
  if (/^[[［][^&<{]*[\]］](\s+#.*)?$/.test(value)) return repairList(value);
  // YAML would take a colour code for an anchor and a hex colour for a comment, and drop either without a word.
  const isAnchor = aliases.has(value.split(" ")[0].slice(1));
  if ((STARTS_WITH_CODE.test(value) && !isAnchor) || HAS_HEX_COLOUR.test(value)) return quoted(withoutComment(value));
  return value.replace(/(^|\s+)＃.*$/, "");
}

function repairList(value: string): string {
  return value.normalize("NFKC").replaceAll("、", ",").replace(/[“”]/g, '"').replace(/[‘’]/g, "'").replace(/\s/g, " ");
}

function withoutComment(value: string): string {
  return value.replace(/\s+#(?![0-9a-f]{6}).*$/i, "");
}

function quoted(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}
