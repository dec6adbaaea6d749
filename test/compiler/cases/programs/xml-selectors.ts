interface XmlElement {
  name: string;
  attributes: Map<string, string>;
  children: XmlNode[];
  parent?: XmlElement;
}
type XmlNode = XmlElement | string;
type SaxHandlers = Partial<{
  open(name: string, attributes: [string, string][]): void;
  close(name: string): void;
  text(text: string): void;
  comment(text: string): void;
}>;
const NAMED: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"' };
const unescape = (s: string) =>
  s.replace(/&(?:#x([\da-f]+)|#(\d+)|(\w+));/gi, (whole, hex, decimal, name) =>
    name ? (NAMED[name] ?? whole) : String.fromCodePoint(hex ? parseInt(hex, 16) : decimal),
  );
function sax(xml: string, { open, close, text, comment }: SaxHandlers) {
  const token = /<!--(.*?)-->|<(\/?)([\w:-]+)([^>]*?)(\/?)>|([^<]+)/sy;
  while (token.lastIndex < xml.length) {
    const at = token.lastIndex,
      m = token.exec(xml);
    if (!m) {
      const lines = xml.slice(0, at).split("\n");
      throw new SyntaxError(`stray "<" at ${lines.length}:${lines.pop()!.length + 1}`);
    }
    const [, note, closing, name, rest, empty, content] = m;
    if (note != null) comment?.(note.trim());
    else if (content) text?.(unescape(content));
    else {
      if (!closing)
        open?.(
          name,
          Array.from(rest.matchAll(/(\S+?)=(["'])(.*?)\2/g), (a) => [a[1], unescape(a[3])]),
        );
      if (closing || empty) close?.(name);
    }
  }
}
class TreeBuilder {
  current: XmlElement = { name: "#document", attributes: new Map(), children: [] };
  open = (name: string, attributes: [string, string][]) => {
    this.current.children.push(
      (this.current = { name, attributes: new Map(attributes), children: [], parent: this.current }),
    );
  };
  close = (name: string) => {
    if (name !== this.current.name) throw new SyntaxError(`</${name}> closes <${this.current.name}>`);
    this.current = this.current.parent!;
  };
  text = (text: string) => /\S/.test(text) && this.current.children.push(text);
}
function parseXml(xml: string) {
  const builder = new TreeBuilder();
  sax(xml, builder);
  return builder.current;
}
const elements = (e: XmlElement) => e.children.filter((c): c is XmlElement => typeof c !== "string");
const descendants = (e: XmlElement): XmlElement[] => elements(e).flatMap((c) => [c, ...descendants(c)]);
const textOf = (n: XmlNode): string => (typeof n === "string" ? n : n.children.map(textOf).join(""));
function select(root: XmlElement, selector: string): XmlElement[] {
  let found = [root],
    axis = descendants;
  for (const step of selector.split(" ")) {
    if (step === ">") {
      axis = elements;
      continue;
    }
    const tests = step.match(/[\w*]+|\[.*?\]|:\w+/g)!.map((part): ((e: XmlElement) => unknown) => {
      switch (part[0]) {
        case "*":
          return () => true;
        case "[": {
          const [key, value] = part.slice(1, -1).split("=");
          return value === undefined ? (e) => e.attributes.has(key) : (e) => e.attributes.get(key) === value;
        }
        case ":":
          return (e) => elements(e.parent!).at(part === ":first" ? 0 : -1) === e;
        default:
          return ({ name }) => name === part;
      }
    });
    found = [...new Set(found.flatMap((e) => axis(e)))].filter((e) => tests.every((t) => t(e)));
    axis = descendants;
  }
  return found;
}
const source = `<menu><!-- today -->
  <dish hot="yes" price='4'>Soup &amp; <b>bread</b></dish>
  <dish price="3.5">Caf&#233; &#x1F370; &nope;</dish><note/>
</menu>`;
const doc = parseXml(source);
for (const selector of ["dish[hot=yes]", "menu > *:last", "menu b", "menu > b", "[price]"])
  console.log(selector, select(doc, selector).map(textOf));
sax(source, { comment: console.log });
console.log(select(doc, "b")[0]);
for (const bad of ["<a><b></a>", "<a>\n 1 < 2</a>"])
  try {
    parseXml(bad);
  } catch (e) {
    console.log(e + "");
  }
