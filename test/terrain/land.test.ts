import { describe, expect, test } from "vitest";
import { LandView } from "../../pictures/land-view.ts";
import { CENTRE } from "../../plugin-src/core/terrain/landscape.ts";
import { isLawful } from "./laws.ts";

const WILD = ["forest", "desert", "jungle", "taiga", "grove", "plains"];
/** `REALM_TEST_SEEDS=200` tries many more. */
const SEEDS = Array.from(
  { length: Number(process.env.REALM_TEST_SEEDS ?? 2) },
  (_, n) => BigInt(n) * 0x9e3779b97f4a7n - 5n,
);
const START = CENTRE - 32;

function forEachBlock(land: LandView, west: number, north: number, width: number, bottom: number, visit) {
  for (let x = west; x < west + width; x++) {
    for (let z = north; z < north + width; z++) {
      for (let y = land.topOf(x, z); y >= bottom; y--) visit(x, y, z);
    }
  }
}

function census(land: LandView, bottom: number) {
  const counts: Record<string, number> = {};
  forEachBlock(land, START, START, 64, bottom, (x, y, z) => {
    const name = land.nameAt(x, y, z);
    counts[name] = (counts[name] ?? 0) + 1;
  });
  return (pattern: RegExp) =>
    Object.entries(counts).reduce((sum, [name, count]) => sum + (pattern.test(name) ? count : 0), 0);
}

function outlaws(land: LandView, west: number, north: number, width: number, bottom: number) {
  const found: string[] = [];
  forEachBlock(land, west, north, width, bottom, (x, y, z) => {
    if (!isLawful(land, x, y, z)) found.push(`${land.blockAt(x, y, z)} at ${x} ${y} ${z}`);
  });
  return found.slice(0, 5);
}

describe.each(WILD)("%s", (name) => {
  test.each(SEEDS)("seed %s starts with a safe, level spawn, water, wood and a hill", (seed) => {
    const land = new LandView(name, seed);
    const { spawnY } = land.landscape;
    for (let x = CENTRE - 2; x <= CENTRE + 2; x++) {
      for (let z = CENTRE - 2; z <= CENTRE + 2; z++) {
        expect(land.nameAt(x, spawnY - 1, z)).toMatch(/^(grass_block|sand|podzol|coarse_dirt)$/);
        expect(land.topOf(x, z)).toBeLessThanOrEqual(spawnY + 1);
      }
    }
    expect(land.nameAt(CENTRE, spawnY, CENTRE)).toMatch(/^(air|snow)$/);
    expect(land.nameAt(CENTRE, spawnY + 1, CENTRE)).toBe("air");
    const count = census(land, 56);
    expect(count(/^water$/)).toBeGreaterThan(250);
    expect(count(/_log$/)).toBeGreaterThan(20);
    expect(census(land, spawnY + 2)(/^(grass_block|stone|sand|podzol|\w*terracotta)$/)).toBeGreaterThan(30);
    expect(outlaws(land, START, START, 64, 52)).toEqual([]);
  });

  test.each(SEEDS.slice(1))(
    "seed %s, at the limits of every setting and far out, has nothing that decays, pops off, falls or flows",
    (seed) => {
      const land = new LandView(`${name} floor=-64 hills=300 water=300 trees=300 plants=300 ores=300 caves=300`, seed);
      expect(outlaws(land, 29_999_000, -29_999_000, 24, -64)).toEqual([]);
      expect(outlaws(land, -300, 200, 48, 45)).toEqual([]);
    },
  );
});

test.each([0, -64])("over a floor at %i, the start has every ore, caves, lava and unbroken bedrock", (floor) => {
  const land = new LandView(`plains floor=${floor}`, 1n);
  const count = census(land, floor);
  const least = { coal: 1000, iron: 700, copper: 300, gold: 80, redstone: 100, lapis: 40, diamond: 25, emerald: 2 };
  for (const [ore, blocks] of Object.entries(least))
    expect(count(new RegExp(`${ore}_ore`)), ore).toBeGreaterThan(blocks);
  expect(count(/^air$/)).toBeGreaterThan(2000);
  expect(count(/^lava$/)).toBeGreaterThan(0);
  expect(count(/^deepslate/) > 0).toBe(floor < 0);
  for (let x = START; x < START + 64; x++) expect(land.nameAt(x, floor, x)).toBe("bedrock");
});

test("the surface is the same over either floor", () => {
  const [shallow, deep] = [0, -64].map((floor) => new LandView(`jungle floor=${floor}`, 7n));
  const differing: string[] = [];
  forEachBlock(shallow, 16, 16, 32, 62, (x, y, z) => {
    const [one, other] = [shallow.blockAt(x, y, z), deep.blockAt(x, y, z)];
    if (one !== other && !/stone|ite$|_ore$/.test(one + other)) differing.push(`${x} ${y} ${z}`);
  });
  expect(differing).toEqual([]);
});

test.each([
  ["water", /^(water|ice)$/],
  ["trees", /_(log|leaves)$/],
  ["plants", /grass$|fern|vine|bamboo|cane|lily|cocoa|melon/],
  ["ores", /_ore$/],
  ["caves", /^lava$/],
])("%s=0 leaves none", (setting, blocks) => {
  expect(census(new LandView(`jungle ${setting}=0`, 1n), 0)(blocks)).toBe(0);
});

test("the laws notice a tree that is cut off at a chunk's edge", () => {
  const land = new LandView("forest", 1n);
  const other = new LandView("forest trees=0", 1n);
  const half = (x: number) => (x < 32 ? land : other);
  const cut = {
    topOf: (x, z) => half(x).topOf(x, z),
    nameAt: (x, y, z) => half(x).nameAt(x, y, z),
    blockAt: (x, y, z) => half(x).blockAt(x, y, z),
  } as LandView;
  expect(outlaws(cut, START, START, 64, 62)[0]).toMatch(/_leaves.* at 31 /);
});
