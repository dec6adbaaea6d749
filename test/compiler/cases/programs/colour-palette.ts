interface Rgb {
  r: number;
  g: number;
  b: number;
  alpha?: number;
}
interface Hsl {
  h: number;
  s: number;
  l: number;
}
type ColourInput = string | number | Rgb | Hsl | readonly [number, number, number];
const CHANNELS = ["r", "g", "b"] as const;
const clamp = (n: number, { min = 0, max = 255 } = {}) => (n < min ? min : n > max ? max : n);
function toRgb(input: ColourInput): Rgb {
  if (typeof input === "number") return { r: (input >> 16) & 255, g: (input >> 8) & 255, b: input & 255 };
  if (typeof input === "string") {
    if (input.startsWith("#"))
      return toRgb(Number("0x" + (input.length === 4 ? input.replace(/\w/g, "$&$&") : input).slice(1)));
    const numbers = input.match(/[\d.]+/g)?.map(Number);
    if (!numbers) throw new TypeError(`not a colour: ${input}`);
    const [r, g, b, alpha] = numbers;
    return numbers.length > 3 ? { r, g, b, alpha } : { r, g, b };
  }
  if ("length" in input) return { r: input[0], g: input[1], b: input[2] };
  if (!("h" in input)) return input;
  const { h, s, l } = input,
    a = s * Math.min(l, 1 - l);
  const channel = (n: number, k = (n + h / 30) % 12) =>
    Math.round(255 * (l - a * clamp(Math.min(k - 3, 9 - k), { min: -1, max: 1 })));
  return toRgb([channel(0), channel(8), channel(4)]);
}
function toHsl(colour: Rgb): Hsl {
  const [r, g, b] = CHANNELS.map((c) => colour[c] / 255);
  const max = Math.max(r, g, b),
    range = max - Math.min(r, g, b),
    l = max - range / 2;
  let sector: number;
  switch (max) {
    case r:
      sector = (g - b) / range;
      break;
    case g:
      sector = (b - r) / range + 2;
      break;
    default:
      sector = (r - g) / range + 4;
  }
  return { h: ((sector || 0) * 60 + 360) % 360, s: range && range / (1 - Math.abs(2 * l - 1)), l };
}
const toHex = (c: Rgb) => "#" + ((1 << 24) + (c.r << 16) + (c.g << 8) + c.b).toString(16).slice(1);
function medianCut(colours: Rgb[], depth: number): Rgb[] {
  if (depth === 0 || colours.length < 2) {
    const mean = { r: 0, g: 0, b: 0 };
    for (const colour of colours) for (const c of CHANNELS) mean[c] += colour[c] / colours.length;
    return [mean];
  }
  const spread = (c: keyof Rgb) => Math.max(...colours.map((x) => x[c]!)) - Math.min(...colours.map((x) => x[c]!));
  const widest = CHANNELS.toSorted((a, b) => spread(b) - spread(a))[0];
  const sorted = colours.toSorted((a, b) => a[widest] - b[widest]);
  return [sorted.splice(0, sorted.length / 2), sorted].flatMap((half) => medianCut(half, depth - 1));
}
const inputs: ColourInput[] = [
  "#f80",
  "#1e90ff",
  0x808080,
  "rgba(10, 200, 30, .5)",
  [255, 0, 127],
  { h: 200, s: 0.5, l: 0.25 },
  { b: 3, g: 2, r: 1 },
];
const colours = inputs.map(toRgb);
colours.forEach((c) => console.log(toHex(c), c, toHsl(c), toHex(toRgb(toHsl(c))) === toHex(c)));
console.log(medianCut(colours, 2));
try {
  toRgb("mauve");
} catch (e) {
  console.log(e instanceof TypeError && e.message);
}
