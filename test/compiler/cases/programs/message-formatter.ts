type Values = Record<string, string | number | Date | undefined>;
type Piece = string | { name: string; type?: string; options?: Record<string, Piece[]> };
const en = {
  inbox: { title: "Inbox of {user}", count: "{n, plural, =0 {No mail} one {One letter} other {# letters}}" },
  race: "{who, select, she {She} he {He} other {They}} came {place, ordinal} on {day, date}",
};
type Paths<T> = { [K in keyof T & string]: T[K] extends string ? K : `${K}.${Paths<T[K]>}` }[keyof T & string];
type DeepPartial<T> = { [K in keyof T]?: DeepPartial<T[K]> };
const pl: DeepPartial<typeof en> = { inbox: { count: "{n, plural, one {# list} few {# listy} other {# listów}}" } };
const locales = {
  en: { messages: en, plural: (n: number) => (n === 1 ? "one" : "other") },
  pl: {
    messages: pl,
    plural: (n: number) =>
      n === 1 ? "one" : [2, 3, 4].includes(n % 10) && (((n % 100) / 10) | 0) !== 1 ? "few" : "other",
  },
};
function parseMessage(source: string): Piece[] {
  let i = 0;
  const until = (stop: RegExp) => {
    const end = source.slice(i).search(stop);
    return source.slice(i, (i = end === -1 ? source.length : i + end));
  };
  return pieces();
  function pieces() {
    const out: Piece[] = [];
    while (out.push(until(/[{}]/)) && source[i++] === "{") out.push(placeholder());
    return out.filter((p) => p !== "");
  }
  function placeholder() {
    const piece: Exclude<Piece, string> = { name: until(/[,}]/) };
    if (source[i++] === "}") return piece;
    piece.type = until(/[,}]/).trim();
    if (source[i++] === "}") return piece;
    piece.options = {};
    for (let key = until(/[{}]/); source[i++] === "{"; key = until(/[{}]/)) piece.options[key.trim()] = pieces();
    return piece;
  }
}
const grouped = (n: number) => n.toString().replace(/\B(?=(\d{3})+(?!\d))/g, ",");
const ordinal = (n: number) => n + ([, "st", "nd", "rd"][((n % 100) >> 3) ^ 1 && n % 10] || "th");
function translator(locale: keyof typeof locales) {
  const lookup = (tree: object | string | undefined, [key, ...rest]: string[]): string | undefined =>
    typeof tree === "object" ? lookup(tree[key as keyof object], rest) : tree;
  const format = (pieces: Piece[], values: Values, count?: number): string =>
    pieces
      .map((piece) => {
        if (typeof piece === "string") return count === undefined ? piece : piece.replace("#", grouped(count));
        const { name, type, options = {} } = piece,
          value = values[name];
        if (value === undefined && type !== "select") return `<${name}?>`;
        switch (type) {
          case "plural":
            return format(
              options[`=${value}`] ?? options[locales[locale].plural(+value!)] ?? options.other,
              values,
              Number(value),
            );
          case "select":
            return format(options[String(value)] || options["other"], values, count);
          case "ordinal":
            return ordinal(value as number);
          case "date":
            return new Date(value!).toISOString().split("T")[0];
          default:
            return value;
        }
      })
      .join("");
  return (key: Paths<typeof en>, values: Values = {}) =>
    format(parseMessage(lookup(locales[locale].messages, key.split(".")) ?? lookup(en, key.split("."))!), values);
}
for (const t of [translator("en"), translator("pl")]) {
  console.log(
    t("inbox.title", { user: "Ola" }),
    t("inbox.title"),
    [0, 1, 22, 112, 12345].map((n) => t("inbox.count", { n })),
  );
}
console.log(
  [
    ["she", 2],
    [undefined, 13],
  ].map(([who, place]) => translator("en")("race", { who, place, day: who ? new Date(0) : "2001-02-03" })),
);
console.log(JSON.stringify(parseMessage(en.inbox.count)));
