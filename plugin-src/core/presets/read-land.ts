import type { Fields } from "../config/fields.ts";
import { MATERIAL, type ValueType, wholeNumber } from "../config/value-types.ts";
import { message } from "../messages/message.ts";
import { closest, didYouMean, plain } from "../spelling.ts";
import { type Land, type Layer, type Recipe, usualRecipe } from "../terrain/recipe.ts";
import { biomeNames, blockNames } from "../terrain/substitutes.ts";
import type { ServerNames } from "./ports.ts";

/** These keep a recipe short, and its land under the lowest ceiling of any version. */
const MOST_LAYERS = 16;
const HIGHEST_LAYER = 250;
const USUAL_ISLET = 5;
/** The game calls these solid, but they would fall through the floor of the world. */
const FALLING = /^(red_|suspicious_)?(sand|gravel)$|_concrete_powder$|anvil$|^dragon_egg$/;

const PERCENT: ValueType<number> = {
  expected: message("expected.percent"),
  words: [],
  parse: (text) => wholeNumber(0, 300).parse(plain(text).replace(/\s*%$/, "")),
};

const BIOME: ValueType<string> = {
  expected: message("expected.biome"),
  words: [],
  parse: (text) => (text.length > 60 ? undefined : MATERIAL.parse(text)?.toLowerCase()),
};

/** The keys of one preset that shape its land. One that its land has no use for is a warning. */
export function readLand(
  fields: Fields,
  name: string,
  land: Land | undefined,
  materials: readonly string[],
  server: ServerNames,
): Recipe {
  const usual = usualRecipe(land ?? "void");
  const warnIfUnused = (key: string, isUsed: boolean): void => {
    if (!isUsed) fields.warn(`${name}.${key}`, message("preset.unused-key", { key: `${name}.${key}` }));
  };
  const number = (key: string, type: ValueType<number>, fallback: number, isUsed: boolean): number => {
    const value = fields.value(`${name}.${key}`, type, undefined);
    if (value !== undefined) warnIfUnused(key, isUsed);
    return value ?? fallback;
  };
  const percent = (key: string): number => number(key, PERCENT, 100, usual.land !== "flat" && usual.land !== "void");

  const biome = fields.value(`${name}.biome`, BIOME, undefined);
  if (biome !== undefined) warnIfUnused("biome", land !== undefined);
  const hasBiome = biome !== undefined && biomeNames(biome).some((kin) => server.biomes.includes(kin));
  if (biome !== undefined && !hasBiome) {
    const hint = didYouMean(closest(biome, server.biomes));
    fields.warn(`${name}.biome`, message("file.unknown-name", { key: `${name}.biome`, name: biome, hint }));
  }
  const layers = readLayers(fields, `${name}.layers`, materials, server);
  if (layers.length > 0) warnIfUnused("layers", land === "flat");
  return {
    ...usual,
    biome: hasBiome ? biome : usual.biome,
    floor: server.floor,
    hills: percent("hills"),
    water: percent("water"),
    trees: percent("trees"),
    plants: percent("plants"),
    ores: percent("ores"),
    caves: percent("caves"),
    layers: layers.length > 0 ? layers : usual.layers,
    islet: number("islet", wholeNumber(1, 32), USUAL_ISLET, land === "void"),
  };
}

function readLayers(fields: Fields, key: string, materials: readonly string[], server: ServerNames): readonly Layer[] {
  const type: ValueType<Layer> = {
    expected: message("expected.layer"),
    words: materials.map((material) => material.toLowerCase()),
    parse: (text) => {
      const layer = parseLayer(text);
      return layer !== undefined && blockNames(layer.block).some((block) => server.isBlock(block)) ? layer : undefined;
    },
  };
  const earlier = fields.findings.length;
  const layers = fields.list(key, type, []);
  if (layers.length === 0 || fields.findings.length > earlier) return [];

  const height = layers.reduce((sum, { thickness }) => sum + thickness, 0);
  const bears = (block: string): boolean => blockNames(block).some((name) => server.isSolid(name));
  const top = layers[layers.length - 1].block;
  const loose = layers.find(({ block }, index) => {
    const below = index === 0 ? "air" : layers[index - 1].block;
    return (FALLING.test(block) && !bears(below)) || (/^(water|lava)$/.test(block) && !bears(below) && below !== block);
  });
  if (layers.length > MOST_LAYERS || height > HIGHEST_LAYER) {
    fields.mistake(
      key,
      message("preset.too-many-layers", { key, layers: `${MOST_LAYERS}`, height: `${HIGHEST_LAYER}` }),
    );
  } else if (!bears(top)) {
    fields.mistake(key, message("preset.no-footing", { key, block: top }));
  } else if (loose !== undefined) {
    fields.mistake(key, message("preset.loose-layer", { key, block: loose.block }));
  }
  return fields.findings.length > earlier ? [] : layers;
}

/** `3 dirt`, `3 x dirt`, the game's `3*dirt`, or just `dirt`. */
function parseLayer(text: string): Layer | undefined {
  const match = /^(?:(\d{1,3})\s*(?:[*×]|x\s|\s))?\s*(\D.*)$/.exec(plain(text));
  if (match === null) return undefined;
  const block = MATERIAL.parse(match[2])?.toLowerCase();
  const thickness = Number(match[1] ?? "1");
  return block === undefined || thickness === 0 ? undefined : { block, thickness };
}
