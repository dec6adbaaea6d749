// Prints a checksum of each land. It runs on Node and, compiled, on the JVM.
import { landscapeOf } from "../../plugin-src/core/terrain/index.ts";
import { LANDS, readRecipe } from "../../plugin-src/core/terrain/recipe.ts";

/** A new realm, places scattered over the wild, and the edge of the world. */
const CHUNKS: readonly (readonly [number, number])[] = [
  ...Array.from({ length: 16 }, (_, n): [number, number] => [(n % 4) - 2, (n >> 2) - 1]),
  ...Array.from({ length: 24 }, (_, n): [number, number] => [((n * 37) % 61) - 30, ((n * 23) % 53) - 26]),
  [-1_874_000, 1_874_000],
];
const TUNED =
  "floor=-64 hills=230 water=170 trees=140 plants=260 ores=55 caves=190 islet=21 layers=1*bedrock,2*air,3*glass";

function add(sum: number, value: number): number {
  return Math.imul(sum ^ value, 16777619) ^ (sum >>> 13);
}

function checksumOf(terrain: string, seed: bigint): string {
  const recipe = readRecipe(terrain);
  const landscape = landscapeOf(recipe, seed);
  const sumOf = (text: string): number => [...text].reduce((sum, letter) => add(sum, letter.charCodeAt(0)), 0);
  const blocks = landscape.palette.map(sumOf);
  let sum = add(add(sumOf(recipe.biome), landscape.spawnY), landscape.spawnYaw);
  for (const [chunkX, chunkZ] of CHUNKS) {
    landscape.chunk(chunkX, chunkZ).forEachRun((x, z, fromY, belowY, block) => {
      sum = add(add(add(add(sum, x * 16 + z), fromY), belowY), blocks[block]);
    });
  }
  return (sum >>> 0).toString(16).padStart(8, "0");
}

for (const land of LANDS) {
  console.log(`${land} ${checksumOf(land, 1n)} ${checksumOf(`${land} v=1 ${TUNED}`, -7046029254386353131n)}`);
}
