// Draws the shipped presets for docs/presets.md. With `FOLDER LAND SEED…` it draws other seeds, to choose among.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { readRecipe } from "../plugin-src/core/terrain/recipe.ts";
import { packageRoot } from "../codegen/paths.ts";
import { LandView } from "./land-view.ts";
import { pictureOf } from "./views.ts";

function draw(folder: string, name: string, terrain: string, seed: bigint): void {
  const png = pictureOf(new LandView(terrain, seed), readRecipe(terrain).biome).toPng();
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.png`), png);
  console.log(`${name}.png: ${Math.round(png.length / 1024)} KB`);
}

const [folder, land, ...seeds] = process.argv.slice(2);
if (seeds.length > 0) {
  for (const seed of seeds) draw(folder, `${land}-${seed}`, land, BigInt(seed));
} else {
  const text = readFileSync(join(packageRoot(), "plugin-src", "resources", "presets.yml"), "utf8");
  const presets = parse(text) as Record<string, { land: string; seed?: number; islet?: number }>;
  for (const [name, preset] of Object.entries(presets)) {
    const terrain = `${preset.land} islet=${preset.islet ?? 0}`;
    draw(join(packageRoot(), "docs", "presets"), name, terrain, BigInt(preset.seed ?? 0));
  }
}
