type Dimension = "mass" | "volume" | "count";
const UNITS = {
  g: ["mass", 1],
  kg: ["mass", 1000],
  oz: ["mass", 28.3495],
  ml: ["volume", 1],
  cup: ["volume", 236.588],
  tsp: ["volume", 4.92892],
  "": ["count", 1],
} as const satisfies Record<string, readonly [Dimension, number]>;
type Unit = keyof typeof UNITS;
const GLYPHS: Record<string, number> = { "½": 1 / 2, "¼": 1 / 4, "⅓": 1 / 3 };
class Quantity {
  constructor(
    readonly amount: number,
    readonly unit: Unit = "",
  ) {}
  static parse(text: string): [Quantity, string] | null {
    const words = text.trim().split(/\s+/);
    let amount = 0;
    for (
      let n: number;
      !Number.isNaN(
        (n =
          GLYPHS[words[0]] ??
          words[0]
            .split("/")
            .map(Number)
            .reduce((a, b) => a / b)),
      );
      words.shift()
    )
      amount += n;
    if (!amount) return null;
    const unit = words[0].replace(/s$/, "");
    return Object.hasOwn(UNITS, unit)
      ? [new Quantity(amount, unit as Unit), words.slice(1).join(" ")]
      : [new Quantity(amount), words.join(" ")];
  }
  get dimension(): Dimension {
    return UNITS[this.unit][0];
  }
  valueOf() {
    return this.amount * UNITS[this.unit][1];
  }
  to(unit: Unit) {
    const [dimension, factor] = UNITS[unit];
    if (dimension !== this.dimension) throw new TypeError(`cannot turn ${this.dimension} into ${dimension}`);
    return new Quantity(+this / factor, unit);
  }
  toString() {
    const whole = Math.floor(this.amount);
    const [glyph] = Object.entries(GLYPHS).find(([, v]) => Math.abs(this.amount - whole - v) < 0.01) ?? [null];
    return `${glyph ? (whole || "") + glyph : parseFloat(this.amount.toFixed(2))} ${this.unit}`.trim();
  }
}
interface Recipe {
  serves: number;
  lines: string[];
  uses?: { [recipe: string]: number };
}
const book: Record<string, Recipe> = {
  dough: { serves: 2, lines: ["1/2 kg flour", "1 ⅓ cups water", "½ tsp salt", "patience"] },
  sauce: { lines: ["14 oz tomatoes", "2 garlic cloves", "¼ tsp salt"], serves: 4 },
  pizza: { serves: 2, uses: { dough: 2, sauce: 2 }, lines: ["125 g cheese", "30 g flour"] },
  odd: { serves: 1, uses: { dough: 1 }, lines: ["1 cup flour"] },
};
function shoppingList(name: string, servings: number, list = new Map<string, Quantity | null>()) {
  const { serves, lines, uses } = book[name],
    scale = servings / serves;
  for (const part in uses) shoppingList(part, uses[part] * scale, list);
  lines.forEach((line) => {
    const [quantity, item] = Quantity.parse(line) || [null, line];
    const had = list.get(item);
    list.set(
      item,
      quantity &&
        (had
          ? new Quantity(had.amount + quantity.to(had.unit).amount * scale, had.unit)
          : new Quantity(quantity.amount * scale, quantity.unit)),
    );
  });
  return list;
}
const list = shoppingList("pizza", 5);
for (const [item, quantity] of list) console.log(`${quantity ?? "some"}`.padStart(12), item);
console.log(
  [...list.values()]
    .filter((q): q is Quantity => q?.dimension === "mass")
    .sort((a, b) => (a > b ? -1 : 1))
    .map((q) => q.to("g").toString()),
);
console.log(new Intl.ListFormat("en").format([...list.keys()].slice(0, 3)));
try {
  shoppingList("odd", 1);
} catch (e) {
  console.log((e as TypeError).message);
}
