import { beforeEach, describe, expect, test } from "vitest";
import { parse } from "yaml";
import { type FakeServer, REALM_1, REALM_2 } from "./fake-server.ts";
import { ALICE, ARRIVAL, BOB, CAROL, DAVE, everythingOf, FOLDER, furnishedServer, script } from "./furnished-realm.ts";

let server: FakeServer;
const profile = () => server.records[0].profile;
const disk = () => server.features.ownership;
const AWKWARD = [
  "<red>&cx{owner}",
  "../../world",
  "a: b # c",
  'it\'s "so" \\',
  "家园 🏰",
  "null",
  "- [x",
  "'; DROP TABLE x;--",
  "“a” ＃b",
];

beforeEach(async () => void (server = await furnishedServer()));

describe("names and descriptions", () => {
  test.each(AWKWARD)("keep %s as it was typed", async (text) => {
    expect(await server.type(ALICE, `rename ${text}`)).toBe(`It is now Alice's realm "${text}".`);
    await server.type(ALICE, `describe ${text}`);
    expect(await server.type(CAROL, `info ${text}`)).toContain(`"${text}" (public)\n${text}\n`);
    expect(parse(disk().notes.get(FOLDER))).toMatchObject({ name: text, description: text });
  });

  test.each([
    [`rename ${"x".repeat(33)}`, "33 characters, and the most is 32"],
    [`describe ${"x".repeat(201)}`, "201 characters, and the most is 200"],
    ["rename §cRed", "section sign"],
    ["describe a\u202eb", "control character"],
    ["rename a\u0007", "control character"],
    ["rename a\ud83c", "control character"],
    ["rename \u200b\u3164_", "at least one letter"],
    ["rename ２", "cannot be a number"],
    ["icon diamnod", "no item named diamnod. Did you mean diamond?"],
    ["icon", "Hold an item"],
  ])("refuse %j", async (line, reply) => {
    const before = profile();
    expect(await server.type(ALICE, line)).toContain(reply);
    expect(profile()).toEqual(before);
  });

  test.each([
    ["🏰".repeat(32), "🏰".repeat(32)],
    ["Letters from home", "Letters from home"],
    ['"Gift from Bob"', "Gift from Bob"],
    ["Tower from Alice", "Tower"],
    ['""', undefined],
  ])("read %s as %s", async (typed, name) => {
    await server.type(ALICE, `rename ${typed}`);
    expect(profile().name).toBe(name);
  });

  test("that end in another player's name never fall on the sender's own realm", async () => {
    await server.type(BOB, "create");
    expect(await server.type(ALICE, "rename Gift from Bob")).toMatch(/may not change.*put the whole text in quotes/);
    expect(server.records.map(({ profile }) => profile.name)).toEqual(["Keep", undefined]);
  });
});

test.each(["rename x", "describe x", "icon diamond", "setspawn"])("/realm %s takes the right control", async (line) => {
  disk().places[BOB] = ARRIVAL;
  expect(await script(server, BOB, "home", line)).toContain("may not change");
  await server.type(ALICE, "allow operator control");
  expect(await server.type(BOB, line)).toMatch(/now/);
});

test("an icon is the item in hand, or one named in any usual way", async () => {
  disk().hands[ALICE] = "BELL";
  for (const [line, icon] of [
    ["icon", "BELL"],
    ["icon Oak Sapling", "OAK_SAPLING"],
    ["icon minecraft:diamond", "DIAMOND"],
    ['icon ""', undefined],
  ]) {
    await server.type(ALICE, line);
    expect(profile().icon).toBe(icon);
  }
});

test("an arrival point must be safe, in the realm and inside its border", async () => {
  disk().places[ALICE] = undefined;
  expect(await server.type(ALICE, "setspawn")).toContain("not a safe place");
  disk().places[ALICE] = { ...ARRIVAL, x: 5000 };
  expect(await server.type(ALICE, "setspawn")).toContain("outside the realm's border");
  expect(await script(server, ALICE, "leave", "setspawn")).toContain("Stand in");
  expect(profile().arrival).toEqual(ARRIVAL);
});

test("a change that the database refuses changes nothing", async () => {
  server.fail("write");
  await server.type(ALICE, "rename Other");
  expect(await server.type(ALICE, "info")).toContain('"Keep"');
});

describe("realm.yml", () => {
  const loseDatabase = async () => {
    await server.restart();
    Object.assign(server, { records: [] });
    Object.assign(server.people, { roles: [], rights: [] });
    server.store.settings = [];
    await server.restart();
  };

  test("follows every change", async () => {
    await script(server, ALICE, "transfer Carol", "confirm");
    expect(parse(disk().notes.get(FOLDER))).toMatchObject({
      id: REALM_1,
      owner: CAROL,
      "owner-name": "Carol",
      level: 2,
      arrival: ARRIVAL,
      operators: { [ALICE]: "Alice", [BOB]: "Bob" },
      banned: { [DAVE]: "Dave" },
      rights: { visitor: { drop: true } },
      settings: { difficulty: "hard" },
    });
  });

  test("R08: that cannot be written keeps its old text, and catches up at the next use", async () => {
    const note = disk().notes.get(FOLDER);
    server.fail("realm.yml");
    expect(await server.type(ALICE, "rename Later")).toContain("It is now");
    expect([disk().notes.get(FOLDER), server.console.at(-1)]).toEqual([note, expect.stringContaining("No space left")]);
    server.before["realm.yml"] = undefined;
    await server.type(ALICE, "home");
    expect(disk().notes.get(FOLDER)).toContain('name: "Later"');
  });

  test.each(AWKWARD)("brings back a realm named %s that the database has lost", async (text) => {
    await script(server, ALICE, `rename ${text}`, `describe ${text}`);
    const before = everythingOf(server);
    await loseDatabase();
    expect(await server.type("console", `admin restore ${REALM_1}`)).toContain("has been restored");
    expect(everythingOf(server)).toEqual(before);
  });

  test("is not read over a record that exists", async () => {
    expect(await server.type("console", `admin restore ${REALM_1}`)).toContain("has nothing of");
  });

  test.each([
    [/^seed:.*/m, "", "realm.yml: seed must be a whole number of at most 64 bits, but it is empty"],
    [/^seed:.*/m, "seed: 9223372036854775808", "at most 64 bits"],
    [/^owner:.*/m, "owner: Alice", "line 5: owner must be an id"],
    [/^format:.*/m, "format: 2", "format must be"],
    [/^level:.*/m, "level: 2\nlevel: 3", "level is already set"],
    [/^created:.*/m, "created: yesterday", "created must be a date"],
    [/^id:.*/m, `id: ${REALM_2}`, "is of another realm"],
    [/^[^]*$/, "", "format must be"],
  ])("with %s made %j restores nothing, and says why", async (pattern, replacement, reply) => {
    await loseDatabase();
    disk().notes.set(FOLDER, disk().notes.get(FOLDER).replace(pattern, replacement));
    expect(await server.type("console", `admin restore ${REALM_1}`)).toContain(reply);
    expect(server.records).toEqual([]);
  });
});
