import { beforeEach, describe, expect, test } from "vitest";
import { findPreset } from "../../plugin-src/core/presets/preset.ts";
import { writeRecipe } from "../../plugin-src/core/terrain/recipe.ts";
import { FakeServer, REALM_1 } from "./fake-server.ts";
import { shippedText } from "./settings-files.ts";

let server: FakeServer;
beforeEach(() => void (server = new FakeServer().start()));

const presets = () => server.realms.services.presets;
const terrainOf = async (name: string) => writeRecipe((await presets().find(name)).recipe);

function write(text: string) {
  server.settingsFiles.texts["presets.yml"] = text;
  return server.type("console", "admin reload");
}

describe("presets.yml", () => {
  test("ships eight free presets, in its order and before the templates", async () => {
    expect(await write(shippedText("presets.yml"))).not.toContain("line");
    expect(presets().names()).toEqual([
      "forest",
      "desert",
      "jungle",
      "taiga",
      "grove",
      "plains",
      "flat",
      "void",
      "island",
    ]);
    expect(await terrainOf("flat")).toBe("flat v=1 biome=plains layers=1*bedrock,59*stone,3*dirt,1*grass_block");
  });

  test("every setting reaches the recipe, however it is typed", async () => {
    await write(`Wild West:
  Land: DESERT
  biome: minecraft:Flower Forest
  hills: 150%
  water: "0"
  trees: ３００
  plants: 20 %
  ores: 7
  caves: 8
  seed: -9223372036854775808
  price: 3 levels
slab: { land: flat, layers: "bedrock, 2 x dirt, 3*minecraft:stone, dirt path" }
dot: { land: void, islet: 1, seed: hello }`);
    expect(await terrainOf("wild west")).toBe(
      "desert v=1 biome=flower_forest floor=0 hills=150 water=0 trees=300 plants=20 ores=7 caves=8",
    );
    expect(await presets().find("wild west")).toMatchObject({ seed: -(2n ** 63n), price: { levels: 3 } });
    expect(await terrainOf("slab")).toContain("layers=1*bedrock,2*dirt,3*stone,1*dirt_path");
    expect(await presets().find("dot")).toMatchObject({ seed: 99162322n, recipe: { islet: 1 } });
  });

  test.each([
    ["land: forrest", "Did you mean forest?"],
    ["hills: 301", "from 0 to 300"],
    ["tres: 5", "Did you mean flat.trees?"],
    ["restricted: maybe", "true or false"],
    ["price: lots", "flat.price"],
    ["layers: [bedrock, 3 oak_door]", "blocks that this server has"],
    ["layers: [0 stone]", "blocks that this server has"],
    ["layers: [bedrock, 250 stone]", "250 blocks in all"],
    ["layers: [bedrock, water]", "nobody can stand on"],
    ["layers: [3 sand, dirt]", "sand with nothing solid under it"],
    ["layers: [stone, air, water, glass]", "water with nothing solid under it"],
  ])("%s is a mistake with its line, and changes nothing", async (line, cause) => {
    const reply = await write(`# Mine\nflat:\n  ${line}\n`);
    expect(reply).toContain("presets.yml, line 3: ");
    expect(reply).toContain(cause);
    expect(presets().names()).toContain("forest");
  });

  test.each([
    ["a:\n  land: forest\nA:\n  icon: bell", "line 3: A is already set on line 1"],
    ["forest: yes", "line 1: forest must be a section"],
    ["- forest", "line 1: "],
    ["presets:\n  forest:\n    land: forest", "line 3: There is no key presets.forest.land"],
    ["flat:\n  hills: 5", "line 2 (warning): flat.hills has no effect"],
    [
      "flat:\n  biome: desrt",
      "line 2 (warning): flat.biome names desrt, which this server does not have. Did you mean desert?",
    ],
    ["flat:\n  icon: bel", "line 2 (warning): flat.icon names bel"],
    ["iland:\n  price: 1 level", "line 1 (warning): iland is not on offer until the template iland exists"],
  ])("%j is reported", async (text, finding) => {
    expect(await write(text)).toContain(`presets.yml, ${finding}`);
  });

  test("a misspelt land is one finding, with no warnings that follow from it", async () => {
    const reply = await write("flat:\nhigh:\n  land: taiga.\n  hills: 200");
    expect(reply.match(/presets.yml, line \d/g)).toEqual(["presets.yml, line 3"]);
  });

  test("with a mistake and no good copy, the faulty preset is not given away and the others work", async () => {
    server = new FakeServer();
    server.settingsFiles.texts["presets.yml"] = "taiga:\n  restricted: ture\nflat:\n";
    await server.start().type("console", "help");
    expect((await presets().find("taiga")).price.isFaulty).toBe(true);
    expect((await presets().find("flat")).price.isFaulty).toBe(false);
  });

  test("a restricted preset needs its permission to be granted", async () => {
    await write("taiga: { restricted: true }\nflat:");
    server.realms.services.ports.players.hasPermission = (id, node) => id === "bob" || !node.includes(".preset.");
    expect(presets().offeredTo("alice")).toEqual(["flat", "island"]);
    expect(presets().offeredTo("bob")).toEqual(["taiga", "flat", "island"]);
    expect(await server.type("alice", "create taiga")).toContain("do not have permission");
  });
});

describe("a template", () => {
  test("hides the land of the preset with its name, unless that is to surround it", async () => {
    await write("island: { land: forest }");
    expect(await presets().find("island")).toMatchObject({ template: "island", recipe: { land: "void", islet: 0 } });
    await write("island: { land: forest, surround-template: true }");
    expect(await presets().find("island")).toMatchObject({ template: "island", recipe: { land: "forest" } });
  });

  test("that a preset sells is not also on offer for nothing", async () => {
    await write("paradise: { template: ISLAND, price: 5 levels }");
    expect(presets().names()).toEqual(["paradise"]);
    await expect(presets().find("island")).rejects.toThrow("template.missing");
  });

  test("is found by its exact spelling first, then by any", () => {
    expect(findPreset("sky", [], ["Sky", "sky"]).template).toBe("sky");
    expect(findPreset("SKY.zip", [], ["Sky"]).template).toBe("Sky");
    expect(findPreset("île\u00a0verte", [], ["I\u0302le Verte"]).template).toBe("I\u0302le Verte");
  });

  test("cannot escape a preset's price under another spelling", async () => {
    server.templates = ["Island", "island"];
    await write("ISLAND: { price: 5 levels }");
    expect(presets().names()).toEqual(["ISLAND"]);
  });
});

describe("building", () => {
  const count = (step: string) => server.steps.filter((other) => other === step).length;
  beforeEach(() => void (server.features.presets.isAllBuilt = false));

  test("of players who ask at once, the first has it generated and the rest get copies", async () => {
    await server.join("carol");
    await Promise.all(["alice", "bob", "carol"].map((player) => server.type(player, "create forest")));
    expect(server.records).toHaveLength(3);
    expect([count("keep"), count("copy")]).toEqual([1, 2]);
    expect(new Set(server.records.map(({ terrain, seed }) => `${terrain} ${seed}`)).size).toBe(1);
  });

  test("a unique preset gives each realm a seed, and keeps nothing", async () => {
    await write("taiga: { unique: true }");
    await Promise.all(["alice", "bob"].map((player) => server.type(player, "create taiga")));
    expect(new Set(server.records.map(({ seed }) => seed)).size).toBe(2);
    expect([count("keep"), count("copy")]).toEqual([0, 0]);
  });

  test("an edit is for new realms only, and the outdated build goes at the next start", async () => {
    await write("taiga: { seed: 1 }");
    await server.type("alice", "create taiga");
    const { terrain } = server.records[0];
    await write("taiga: { seed: 2, hills: 300 }");
    await server.type("bob", "create taiga");
    expect(server.features.presets.builtKeys.size).toBe(2);
    await (await server.restart()).type("alice", "home");
    expect(server.worlds.get(REALM_1)).toMatchObject({ terrain, seed: 1n });
    expect([...server.features.presets.builtKeys]).toEqual([expect.stringContaining("hills=300")]);
  });

  test("a failed build leaves nothing, and the next in line builds", async () => {
    server.before.load = () => {
      server.before.load = undefined;
      throw new Error("No space left on device");
    };
    await Promise.all(["alice", "bob"].map((player) => server.type(player, "create plains")));
    expect(server.records).toMatchObject([{ ownerId: "bob" }]);
    expect([...server.folders]).toEqual([server.records[0].id]);
  });

  test("a build that cannot be kept still makes its realm", async () => {
    server.fail("keep");
    await server.type("alice", "create plains");
    expect(server.records).toHaveLength(1);
    expect(server.console.join()).toContain("Could not keep a generated preset");
  });

  test.each(["void", "flat", "forest"])(
    "R59: a server that ignores the generator of %s is named, and nothing is left",
    async (name) => {
      server.features.presets.forcedTerrain = "flat layers=1*bedrock,70*stone";
      expect(await server.type("alice", `create ${name}`)).toContain("ignored the plugin's generator");
      expect(server.leftovers).toEqual([]);
      expect(server.features.presets.builtKeys.size).toBe(0);
    },
  );
});
