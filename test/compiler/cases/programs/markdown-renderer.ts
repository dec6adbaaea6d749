interface Heading {
  type: "heading";
  level: 1 | 2 | 3;
  text: string;
}
interface Paragraph {
  type: "paragraph";
  lines: string[];
}
interface List {
  type: "list";
  ordered: boolean;
  items: string[];
}
interface Code {
  type: "code";
  language?: string;
  body: string;
}
interface Quote {
  type: "quote";
  children: Block[];
}
type Block = Heading | Paragraph | List | Code | Quote;
const ENTITIES: { readonly [c: string]: string } = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const escape = (s: string) => s.replace(/[&<>"]/g, (c) => ENTITIES[c]);
function html(strings: TemplateStringsArray, ...values: (string | number)[]): string {
  return strings.reduce((out, s, i) => out + escape(String(values[i - 1])) + s);
}
const inlineRules: Array<[RegExp, string]> = [
  [/\*\*(.+?)\*\*/g, "<b>$1</b>"],
  [/(?<!\w)_(.+?)_/g, "<i>$1</i>"],
  [/`([^`]+)`/g, "<code>$1</code>"],
];
const inline = (text: string) =>
  inlineRules
    .reduce((s, [re, to]) => s.replace(re, to), escape(text))
    .replace(/\[(.*?)\]\((.*?)\)/g, (_m, label: string, url: string) => `<a href="${encodeURI(url)}">${label}</a>`);
function parseBlocks(lines: string[]): Block[] {
  const blocks: Block[] = [];
  let i = 0;
  const takeWhile = (p: (line: string) => boolean) => {
    const start = i;
    while (i < lines.length && p(lines[i])) i++;
    return lines.slice(start, i);
  };
  while (i < lines.length) {
    const line = lines[i];
    let match;
    if (!line.trim()) i++;
    else if ((match = line.match(/^(#{1,3}) (.*)/))) {
      blocks.push({ type: "heading", level: match[1].length as Heading["level"], text: match[2] });
      i++;
    } else if (line.startsWith("~~~")) {
      i++;
      const language = line.slice(3);
      blocks.push({ type: "code", ...(language && { language }), body: takeWhile((l) => l !== "~~~").join("\n") });
      i++;
    } else if (line[0] === ">")
      blocks.push({
        type: "quote",
        children: parseBlocks(takeWhile((l) => l[0] === ">").map((l) => l.replace(/^> ?/, ""))),
      });
    else if (/^(-|\d+\.) /.test(line))
      blocks.push({
        type: "list",
        ordered: line[0] !== "-",
        items: takeWhile((l) => /^(-|\d+\.) /.test(l)).map((l) => l.substring(l.indexOf(" ") + 1)),
      });
    else blocks.push({ type: "paragraph", lines: takeWhile(Boolean) });
  }
  return blocks;
}
type Renderers = { [B in Block as B["type"]]: (block: B) => string };
const renderers = {
  heading: ({ level, text }) => html`<h${level} id="${text.toLowerCase().replace(/\W+/g, "-")}">${text}</h${level}>`,
  paragraph: (p) => `<p>${inline(p.lines.join(" "))}</p>`,
  list({ ordered, items }) {
    const tag = ordered ? "ol" : "ul";
    return `<${tag}>${items.map((item) => `<li>${inline(item)}</li>`).join("")}</${tag}>`;
  },
  code: (c) => `<pre${"language" in c ? ` class="${c.language}"` : ""}>${escape(c.body)}</pre>`,
  quote: (q): string => `<blockquote>${q.children.map(render).join("")}</blockquote>`,
} satisfies Renderers;
function render(block: Block): string {
  return (renderers[block.type] as (b: Block) => string)(block);
}
const doc = parseBlocks([
  "# Fish & Chips",
  "",
  "Some **bold** and _soft_ text,",
  "a [link](/a b/é) and `x<y`.",
  "",
  "- one",
  "- two_three_",
  "",
  "> ## Inner",
  "> 1. first",
  "~~~ts",
  'let a = "<";',
  "~~~",
  "~~~",
  "plain",
  "~~~",
]);
doc.forEach((b) => console.log(render(b)));
console.log(doc.filter((b): b is Code => b.type === "code"));
