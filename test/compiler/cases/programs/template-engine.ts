type Scope = { [name: string]: unknown };
type Part = string | { kind: "value"; path: string; filters: [name: string, ...args: string[]][] } | Section;
interface Section {
  kind: "each" | "if" | "root";
  path: string;
  body: Part[];
  otherwise?: Part[];
}
const filters = {
  upper: (v: unknown) => String(v).toLocaleUpperCase(),
  fixed: (v: unknown, digits = "0") => Number(v).toFixed(+digits),
  or: (v: unknown, fallback: string) => v ?? fallback,
  json: (v: unknown) => JSON.stringify(v),
  slug: (v: unknown) =>
    `${v}`
      .normalize("NFD")
      .replace(/[\u0300-\u036f]/g, "")
      .toLowerCase()
      .split(/\W+/)
      .join("-"),
};
function isKeyOf<T extends object>(o: T, k: PropertyKey): k is keyof T {
  return Object.prototype.hasOwnProperty.call(o, k);
}
function parse(template: string): Section {
  const stack: Section[] = [{ kind: "root", path: "", body: [] }];
  template.split(/{{\s*(.*?)\s*}}/).forEach((text, i) => {
    const top = stack[stack.length - 1],
      target = top.otherwise || top.body;
    if (i % 2 === 0) text && target.push(text);
    else if (text === "else") top.otherwise = [];
    else if (text.charAt(0) === "/") {
      if (stack.pop()?.kind !== text.slice(1)) throw new SyntaxError(`unexpected {{${text}}}`);
    } else if (text.charAt(0) === "#") {
      const [kind, path] = text.slice(1).split(" ") as ["each" | "if", string];
      stack.push((target[target.length] = { kind, path, body: [] }));
    } else {
      const [path, ...rest] = text.split(/\s*\|\s*/);
      target.push({ kind: "value", path, filters: rest.map((f) => f.split(":") as [string, ...string[]]) });
    }
  });
  return stack[0];
}
function resolve(scopes: Scope[], path: string): unknown {
  const keys = path.split(".");
  let value: unknown = scopes.findLast((s) => keys[0] in s);
  for (const key of keys) {
    if (value === null || value === undefined) break;
    const owner = value as Scope;
    value = owner[key];
    if (typeof value === "function") value = value.call(owner);
  }
  return value;
}
function render(part: Part, scopes: Scope[]): string {
  if (typeof part === "string") return part;
  const value = resolve(scopes, part.path);
  if (part.kind === "value") {
    return `${
      part.filters.reduce((v, [name, ...args]) => {
        if (!isKeyOf(filters, name)) throw new ReferenceError(`no filter ${name}`);
        return (filters[name] as (v: unknown, ...args: string[]) => unknown)(v, ...args);
      }, value) ?? ""
    }`;
  }
  const all = (parts: Part[] = [], ...extra: Scope[]) => parts.map((p) => render(p, scopes.concat(extra))).join("");
  if (part.kind !== "each") return all(part.kind === "root" || value ? part.body : part.otherwise);
  const entries = value instanceof Map ? [...value] : Object.entries(value ?? {});
  return (
    entries
      .map(([key, item], i) =>
        all(part.body, Object(item) === item ? item : {}, { key, this: item, last: i === entries.length - 1 }),
      )
      .join("") || all(part.otherwise)
  );
}
class Line {
  constructor(
    public name: string,
    public price: number,
    public quantity: number,
  ) {}
  get cost() {
    return this.price * this.quantity;
  }
  isBulk() {
    return this.quantity >= 10;
  }
}
const model = {
  customer: { name: "Zoë Núñez", vip: false, phone: null },
  lines: [new Line("bolt", 0.15, 40), new Line("saw", 18, 1)],
  taxes: new Map([
    ["state", 0.05],
    ["city", 0.0125],
  ]),
  notes: [],
  total() {
    return this.lines.reduce((s, l) => s + l.cost, 0);
  },
};
for (const template of [
  "{{customer.name | upper}} ({{ customer.name|slug }}) {{#if customer.vip}}VIP{{else}}regular{{/if}} {{customer.phone | or:unlisted}}",
  "{{lines.length}} lines: {{#each lines}}{{key}}. {{name}} {{cost | fixed:2}}{{#if isBulk}}*{{/if}}{{#if last}}.{{else}}, {{/if}}{{/each}} = {{total}}",
  "{{#each taxes}}{{key}}={{this}} {{/each}}{{#each notes}}x{{else}}no notes{{/each}} {{lines.1 | json}} [{{a.b.c}}]",
  "{{#if a}}{{/each}}",
  "{{total | toString}}",
]) {
  try {
    console.log(render(parse(template), [model]));
  } catch (e) {
    console.log(String(e));
  }
}
