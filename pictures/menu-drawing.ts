import { plainText } from "../test/support/client-window.ts";

/** A menu as a client has it. Texts are the game's JSON. */
export interface ReceivedMenu {
  readonly title: string;
  readonly slots: readonly (ReceivedItem | undefined)[];
}

export interface ReceivedItem {
  /** Such as `stone x3`. */
  readonly stack: string;
  readonly glows: boolean;
  readonly lines: readonly string[];
}

interface Component {
  readonly text?: string;
  readonly color?: string;
  readonly extra?: readonly (Component | string)[];
}

const COLOURS: Readonly<Record<string, string | undefined>> = {
  dark_gray: "#888",
  gray: "#aaa",
  white: "#fff",
  gold: "#fa0",
  yellow: "#ff5",
  green: "#5f5",
  aqua: "#5ff",
  red: "#f55",
  light_purple: "#f5f",
};

const [COLUMNS, CELL, MARGIN, TOP, LINE, NOTE_WIDTH] = [9, 100, 10, 40, 14, 300];
const WIDTH = COLUMNS * CELL + 2 * MARGIN;
const ROW = 72;

/** An SVG of the slots, each with its item's name since the game's textures are not ours, and the tooltips below. */
export function drawMenu({ title, slots }: ReceivedMenu): string {
  const gridBottom = TOP + (slots.length / COLUMNS) * ROW + MARGIN;
  const bottoms = [gridBottom, gridBottom, gridBottom];
  const notes = tooltipsOf(slots).map((lines) => {
    const column = bottoms.indexOf(Math.min(...bottoms));
    const [x, y, height] = [MARGIN + column * NOTE_WIDTH, bottoms[column], lines.length * LINE + 8];
    bottoms[column] += height + 4;
    const texts = lines.map((line, index) => text(x + 6, y + (index + 1) * LINE, spansOf(JSON.parse(line), "#fff")));
    return box(x, y, NOTE_WIDTH - 4, height, "#1b0c1b") + texts.join("");
  });
  const height = Math.max(...bottoms) + MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="11">`,
    box(0, 0, WIDTH, height, "#c6c6c6"),
    `<text x="${MARGIN}" y="28" font-size="20" fill="#333">${escaped(plainText(JSON.parse(title)))}</text>`,
    ...slots.map(drawSlot),
    ...notes,
    "</svg>\n",
  ].join("\n");
}

function drawSlot(item: ReceivedItem | undefined, slot: number): string {
  const [x, y] = [MARGIN + (slot % COLUMNS) * CELL, TOP + Math.floor(slot / COLUMNS) * ROW];
  const frame = (fill: string): string => box(x, y, CELL - 3, ROW - 3, fill);
  if (item === undefined) return frame("#8b8b8b");
  const name = item.lines.length === 0 ? "" : plainText(JSON.parse(item.lines[0])).trim();
  if (name === "") return frame("#6e6e6e");
  const rows = (words: string, most: number): string[] =>
    (words.match(/\S.{0,14}(?=\s|$)|\S{15}/g) ?? []).slice(0, most);
  const label = rows(name, 3).map((row, index) => text(x + 4, y + (index + 1) * LINE, span(row, "#fff")));
  const stack = item.stack.replace(/ x1$/, "").replaceAll("_", " ").slice(0, 17);
  return frame(item.glows ? "#5b3c8c" : "#3a3a44") + label.join("") + text(x + 4, y + ROW - 8, span(stack, "#9ab"));
}

/** Of a list's many entries, which differ only in their words, the first few stand for the rest. */
function tooltipsOf(slots: ReceivedMenu["slots"]): (readonly string[])[] {
  const all = slots.flatMap((item) => (item !== undefined && item.lines.length > 1 ? [item.lines] : []));
  const ending = (lines: readonly string[]): string =>
    plainText(JSON.parse(lines[lines.length - 1])).replace(/[\d.]+/g, "");
  return all.filter(
    (lines, index) => all.slice(0, index).filter((other) => ending(other) === ending(lines)).length < 2,
  );
}

function spansOf(component: Component | string, inherited: string): string {
  if (typeof component === "string") return span(component, inherited);
  const colour = component.color === undefined ? inherited : (COLOURS[component.color] ?? component.color);
  return span(component.text ?? "", colour) + (component.extra ?? []).map((part) => spansOf(part, colour)).join("");
}

function span(words: string, colour: string): string {
  return words === "" ? "" : `<tspan fill="${colour}">${escaped(words)}</tspan>`;
}

function text(x: number, y: number, spans: string): string {
  return `<text x="${x}" y="${y}" xml:space="preserve">${spans}</text>`;
}

function box(x: number, y: number, width: number, height: number, fill: string): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"/>`;
}

function escaped(words: string): string {
  return words.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}
