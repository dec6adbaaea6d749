import { execFileSync } from "node:child_process";
import { join } from "node:path";
import minecraftData from "minecraft-data";
import { expect, test, vi } from "vitest";
import { packageRoot } from "../../codegen/paths.ts";
import { LANDS, readRecipe, usualRecipe, writeRecipe } from "../../plugin-src/core/terrain/recipe.ts";
import { biomeNames, blockNames } from "../../plugin-src/core/terrain/substitutes.ts";
import { PALETTE } from "../../plugin-src/core/terrain/wild/blocks.ts";

/** Realms out there grow from these. If one changes, undo the change: new land needs a new version of the recipe. */
const VERSION_1 = `forest 5e79f7e0 ac146a55
desert 59fd55ee 0a5d41ea
jungle 46f58cbb 6aed35d7
taiga de4af895 c56c57bf
grove 82e407a1 0e290baa
plains 756fbe52 35cac0e5
flat 078bf078 728cd084
void a759e785 a055d16a`;

test("version 1 of every land is as it always was, on Node", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  await import("./checksums.ts");
  expect(log.mock.calls.join("\n")).toBe(VERSION_1);
  log.mockRestore();
});

test("and on the JVM", () => {
  const args = [join(packageRoot(), "bin", "realmc.js"), "run", join(import.meta.dirname, "checksums.ts")];
  expect(execFileSync(process.execPath, args, { encoding: "utf8" }).trim().split(/\r?\n/).join("\n")).toBe(VERSION_1);
});

test.each([
  "grove v=1 biome=meadow floor=-64 hills=1 water=2 trees=3 plants=4 ores=5 caves=6",
  "flat v=1 biome=desert layers=1*bedrock,12*sandstone",
  "void v=1 biome=plains islet=7",
])("a recipe is stored whole: %s", (terrain) => {
  expect(writeRecipe(readRecipe(terrain))).toBe(terrain);
});

test.each(["swamp", "", "forest v=2", "forest v=1 rivers=3", "forest hills=many", "flat layers=stone", "forest hills"])(
  'the terrain "%s" is refused, not guessed at',
  (terrain) => expect(() => readRecipe(terrain)).toThrow("preset.unknown-terrain"),
);

test.each(["1.16.3", "1.17.1", "1.18.2", "1.20.1", "1.20.4", "1.21.4"])(
  "Minecraft %s has the blocks and biomes, or their stand-ins",
  (version) => {
    const game = minecraftData(version);
    const missing: string[] = [];
    for (const entry of PALETTE) {
      const [written, ...properties] = entry.split(/[[,\]]/).filter(Boolean);
      const name = blockNames(written).find((candidate) => candidate in game.blocksByName);
      if (name === undefined) missing.push(written);
      for (const [key, value] of name === undefined ? [] : properties.map((property) => property.split("="))) {
        const state = game.blocksByName[name!].states!.find((candidate) => candidate.name === key)!;
        // Some versions' data has only the count of a number's values.
        const unlisted = state.type === "bool" ? [true, false] : [...Array(state.num_values).keys()];
        expect((state.values ?? unlisted).map(String), entry).toContain(value);
      }
    }
    // Stone takes their place. Land with a floor at 0 has no deepslate.
    expect(missing.filter((name) => !name.startsWith("deepslate"))).toEqual(version === "1.16.3" ? ["copper_ore"] : []);
    const biomes = LANDS.map((land) => biomeNames(usualRecipe(land).biome).find((name) => name in game.biomesByName));
    const grove = version < "1.18" ? "snowy_taiga" : "grove";
    expect(biomes).toEqual(["forest", "desert", "jungle", "taiga", grove, "plains", "plains", "plains"]);
  },
);
