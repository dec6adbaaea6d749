import { CENTRE } from "../plugin-src/core/terrain/landscape.ts";
import { colourOf, formOf, shaded } from "./colours.ts";
import type { LandView } from "./land-view.ts";
import { Picture } from "./picture.ts";

const START_WIDTH = 64;
const MAP_WIDTH = 384;
/** A block is twice this wide in the view of the start, and this high. */
const UNIT = 4;
const LOWEST_SHOWN = 54;
const START_PIXELS = START_WIDTH * 2 * UNIT;
const GAP = 16;

/** On the left a new realm, seen from the south-east. On the right a map, with that realm framed in its middle. */
export function pictureOf(land: LandView, biome: string): Picture {
  const picture = new Picture(START_PIXELS + GAP + MAP_WIDTH, MAP_WIDTH + 48);
  drawStart(picture, land, biome);
  drawMap(picture, land, biome, START_PIXELS + GAP, 40);
  return picture;
}

function drawStart(picture: Picture, land: LandView, biome: string): void {
  const first = CENTRE - START_WIDTH / 2;
  for (let east = 0; east < START_WIDTH; east++) {
    for (let south = 0; south < START_WIDTH; south++) {
      const [x, z] = [first + east, first + south];
      const left = START_PIXELS / 2 + (east - south - 1) * UNIT;
      const base = picture.height - 4 - ((2 * START_WIDTH - east - south) * UNIT) / 2;
      for (let y = LOWEST_SHOWN; y <= land.topOf(x, z); y++) {
        const block = land.nameAt(x, y, z) === "seagrass" ? "water" : land.nameAt(x, y, z);
        const isTopWater = block === "water" && land.nameAt(x, y + 1, z) !== "water";
        const colour = shaded(colourOf(block, biome), isTopWater ? waterLight(land, x, y, z) : 1);
        drawBlock(picture, left, base - (y - LOWEST_SHOWN + 1) * UNIT, block, colour);
      }
    }
  }
}

function drawBlock(picture: Picture, left: number, top: number, block: string, colour: number): void {
  const lid = (y: number): void => {
    picture.fill(left + 2, y, 4, 4, colour);
    picture.fill(left, y + 1, 8, 2, colour);
  };
  switch (formOf(block)) {
    case "none":
      return;
    case "small":
      return picture.fill(left + 3, top + 4, 2, 2, colour);
    case "thin":
      return picture.fill(left + 3, top + 2, block === "bamboo" ? 1 : 2, UNIT, colour);
    case "sheet":
      return lid(top + UNIT);
    case "cube":
      picture.fill(left, top + 3, 2, UNIT, shaded(colour, 0.8));
      picture.fill(left + 2, top + 4, 2, UNIT, shaded(colour, 0.8));
      picture.fill(left + 4, top + 4, 2, UNIT, shaded(colour, 0.62));
      picture.fill(left + 6, top + 3, 2, UNIT, shaded(colour, 0.62));
      return lid(top);
  }
}

function drawMap(picture: Picture, land: LandView, biome: string, left: number, top: number): void {
  const first = CENTRE - MAP_WIDTH / 2;
  const surfaceOf = (x: number, z: number): number => {
    let y = land.topOf(x, z);
    while (/^(short_grass|tall_grass|fern|large_fern|vine)$/.test(land.nameAt(x, y, z))) y--;
    return y;
  };
  for (let east = 0; east < MAP_WIDTH; east++) {
    for (let south = 0; south < MAP_WIDTH; south++) {
      const [x, z] = [first + east, first + south];
      const y = surfaceOf(x, z);
      // Snow would hide the trees that it lies on.
      const isOnLeaves = land.nameAt(x, y, z) === "snow" && land.nameAt(x, y - 1, z).endsWith("leaves");
      const block = land.nameAt(x, isOnLeaves ? y - 1 : y, z);
      const rise = y - surfaceOf(x - 1, z - 1);
      const light =
        block === "water" ? waterLight(land, x, y, z) : rise > 0 ? 1.1 : rise < -2 ? 0.62 : rise < 0 ? 0.8 : 1;
      const ring = Math.max(Math.abs(x - CENTRE + 0.5), Math.abs(z - CENTRE + 0.5));
      if (ring === START_WIDTH / 2 + 0.5) picture.fill(left + east, top + south, 1, 1, 0xe02c28);
      else if (block !== "air") picture.fill(left + east, top + south, 1, 1, shaded(colourOf(block, biome), light));
    }
  }
}

function waterLight(land: LandView, x: number, y: number, z: number): number {
  const isWet = (down: number): boolean => /^(water|seagrass)$/.test(land.nameAt(x, y - down, z));
  return isWet(3) ? 0.88 : isWet(1) ? 1 : 1.2;
}
