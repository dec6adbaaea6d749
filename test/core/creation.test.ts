import { beforeEach, describe, expect, test } from "vitest";
import { findPreset } from "../../plugin-src/core/presets/preset.ts";
import { FakeServer, REALM_1, REALM_2 } from "./fake-server.ts";

let server: FakeServer;
beforeEach(() => void (server = new FakeServer().start()));

test("a realm is made from a template in the promised order", async () => {
  await server.type("alice", "create island");
  expect(server.steps.join(" ")).toBe(
    "open RealmCreateEvent note copy load save write RealmFinishCreateEvent teleport",
  );
  expect(server.records).toMatchObject([
    { id: REALM_1, ownerId: "alice", preset: "island", terrain: expect.stringMatching(/^void /) },
  ]);
  expect(server.online.get("alice")).toBe(REALM_1);
  expect(server.creations.size).toBe(0);
});

test("with no preset it is a forest", async () => {
  await server.type("alice", "create");
  expect(server.records).toMatchObject([{ preset: "forest", terrain: expect.stringMatching(/^forest /) }]);
});

test("a cancelled event leaves nothing", async () => {
  server.cancelsCreation = true;
  expect(await server.type("alice", "create island")).toContain("cancelled");
  expect(server.leftovers).toEqual([]);
});

test.each(["note", "copy", "load", "save"])("a failure at %s leaves nothing, and a retry works", async (step) => {
  server.fail(step);
  expect(await server.type("alice", "create island")).toContain("Something went wrong");
  expect(server.console).toEqual(["alice's /realm create island failed: Error: No space left on device"]);
  expect(server.leftovers).toEqual([]);

  server.before[step] = undefined;
  expect(await server.type("alice", "create island")).toContain("Your realm is ready");
});

test("the folder of a world that will not unload is left alone until the next start", async () => {
  server.fail("save");
  server.refusesUnload = true;
  await server.type("alice", "create island");
  expect([...server.folders]).toEqual([REALM_1]);

  server.worlds.clear();
  await server.start().type("alice", "leave");
  expect(server.leftovers).toEqual([]);
});

test("a save that failed but went through keeps its folder", async () => {
  server.before.save = () => {
    server.records.push({ id: REALM_1, ownerId: "alice", preset: "flat", terrain: "flat", seed: 1n, createdAt: 0 });
    throw new Error("timed out");
  };
  await server.type("alice", "create");
  expect([...server.folders]).toEqual([REALM_1]);
});

test("a start after a crash removes what was half made, and nothing else", async () => {
  await server.type("alice", "create");
  server.creations.add("half");
  server.folders.add("half");
  await server.start().type("alice", "leave");
  expect([...server.folders]).toEqual([REALM_1]);
  expect(server.creations.size).toBe(0);
});

test("commands typed twice make one realm", async () => {
  await Promise.all(["create", "create island", "home"].map((line) => server.type("alice", line)));
  expect(server.chat.filter((line) => line.includes("still being created"))).toHaveLength(2);
  expect(await server.type("alice", "create")).toContain("already have a realm");
  expect(server.records).toHaveLength(1);
});

test("two players create at the same time", async () => {
  await Promise.all([server.type("alice", "create"), server.type("bob", "create")]);
  expect([...server.online.values()]).toEqual([REALM_1, REALM_2]);
});

test("a player who quits on the way still gets a whole realm", async () => {
  server.before.copy = () => server.online.delete("alice");
  await server.type("alice", "create island");
  expect(server.records).toHaveLength(1);
  expect(server.steps).not.toContain("teleport");
  expect(server.console).toEqual([]);
});

test("a preset can be forbidden", async () => {
  server.denied.add("charmingrealm.preset.island");
  expect(await server.type("alice", "create ISLAND")).toBe("You do not have permission to use the preset island.");
  expect(server.leftovers).toEqual([]);
});

describe("a preset's name", () => {
  test("ignores case unless two differ only in it", () => {
    expect(findPreset("sky", [], ["Sky"]).name).toBe("Sky");
    expect(findPreset("sky", [], ["Sky", "sky"]).name).toBe("sky");
  });

  test("means the owner's template before a built-in one", async () => {
    server.templates = ["Flat"];
    expect(await server.realms.services.presets.find("flat")).toMatchObject({
      template: "Flat",
      recipe: { land: "void" },
    });
  });

  test("is found however its accents and spaces are stored", () => {
    expect(findPreset("île\u00a0verte", [], ["I\u0302le Verte"]).template).toBe("I\u0302le Verte");
  });

  test("may have spaces", async () => {
    server.templates = ["My World"];
    await server.type("alice", "create my world");
    expect(server.records).toMatchObject([{ preset: "My World" }]);
  });

  test.each(["nowhere", "../island", "island/region", "."])("%s is refused to player and console", async (name) => {
    const text = `The template ${name} does not exist. The presets are: forest, desert, jungle, taiga, grove, plains, flat, void, island.`;
    expect(await server.type("alice", `create ${name}`)).toBe(text);
    expect(server.console).toEqual([`alice's /realm create ${name}: ${text}`]);
    expect(server.leftovers).toEqual([]);
  });
});
