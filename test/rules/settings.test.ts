import { describe, expect, test } from "vitest";
import { SECOND } from "../../plugin-src/core/messages/time-span.ts";
import { worldNameOf } from "../../plugin-src/core/realm/realm.ts";
import { SETTINGS } from "../../plugin-src/core/rules/catalogue.ts";
import { clockAt, fixedTicks } from "../../plugin-src/core/rules/time-of-day.ts";
import { REALM_1, REALM_2 } from "../core/fake-server.ts";
import { shippedText } from "../core/settings-files.ts";
import { configure, createRealm, realm, restartAndGoHome, rules, server, useFakeServer, WORLD } from "./one-realm.ts";

useFakeServer();

const controls = () => server.features.rules.controls;
const world = (name = WORLD) => controls().stateOf(name);
const set = (words: string, player = "alice") => server.type(player, `set ${words}`);
const valueOf = (name: string) =>
  rules()
    .settings.list(realm())
    .find(({ setting }) => setting.name === name)?.value;

describe("a setting", () => {
  test.each([
    ["keep-inventory on", "KEEP_INVENTORY", true],
    ["keepInventory TRUE", "KEEP_INVENTORY", true],
    ["doFireTick false", "DO_FIRE_TICK", false],
    ["mob_griefing no", "MOB_GRIEFING", false],
    ["raids off", "DISABLE_RAIDS", true],
    ["sleeping-percentage 33", "PLAYERS_SLEEPING_PERCENTAGE", 33],
    ["mob-spawning false", "DO_MOB_SPAWNING", false],
  ])("%s changes that rule of that realm, and nothing else", async (words, rule, value) => {
    await createRealm();
    await server.type("bob", "create island");
    const others = () => structuredClone([world("world"), world(worldNameOf(REALM_2))]);
    const [before, othersBefore] = [structuredClone(world()), others()];
    expect(await set(words)).toContain("is now");
    expect(world()).toEqual({ ...before, rules: { ...before.rules, [rule]: value } });
    expect(others()).toEqual(othersBefore);
  });

  test.each([
    ["keep-inventry on", "keep-inventory"],
    ["disableRaids true", "the name of a setting"],
    ["pvp maybe", "on or off"],
    ["difficulty hrad", "hard"],
    ["sleeping-percentage 101", "100"],
    ["time 12", "15:30"],
    ["time 24:00", "15:30"],
    ["time follow:wrold", "There is no world wrold to follow. The worlds are: world, Lobby."],
    [`time follow:${WORLD}`, "There is no world"],
    ["time", "/realm set <setting> <value>"],
  ])("%s is refused with the reason, and changes nothing", async (words, reason) => {
    await createRealm();
    const before = structuredClone([world(), realm().settings]);
    expect(await set(words)).toContain(reason);
    expect([world(), realm().settings]).toEqual(before);
  });

  test("takes the right to control", async () => {
    await createRealm();
    await server.type("bob", "visit alice");
    expect(await set("difficulty hard from alice", "bob")).not.toContain("is now");
    expect(world().difficulty).toBe("normal");
    expect(await server.type("bob", "settings from alice")).toContain("difficulty normal");
    await server.type("alice", "private");
    expect(await server.type("bob", "settings from alice")).toBe("That realm is private.");
  });

  test("that is chosen while the realm is unloaded holds from its next load", async () => {
    await createRealm();
    await server.restart();
    await set("difficulty hard");
    expect([server.worlds.size, world().difficulty]).toEqual([0, "normal"]);
    await server.type("alice", "home");
    expect(world().difficulty).toBe("hard");
  });

  test("that cannot be stored is not applied", async () => {
    await createRealm();
    server.store.setSetting = () => Promise.reject(new Error("No space left on device"));
    expect(await set("difficulty hard")).not.toContain("is now");
    expect([world().difficulty, valueOf("difficulty")]).toEqual(["normal", "normal"]);
    expect(server.console.splice(0).join()).toContain("No space left");
  });

  test("whose stored value is unknown has its default", async () => {
    await createRealm();
    await server.store.setSetting(REALM_1, "difficulty", "nightmare");
    await restartAndGoHome();
    expect(world().difficulty).toBe("normal");
  });

  test("is completed with its values, unless it is locked", async () => {
    await createRealm();
    expect(server.complete("alice", "set ").filter((name) => name.startsWith("ra"))).toEqual(["raids"]);
    expect(server.complete("alice", "set time ")).toContain("follow:world");
  });

  test("that the version lacks is neither listed nor taken", async () => {
    delete controls().gameRules.FREEZE_DAMAGE;
    await createRealm();
    expect(await server.type("alice", "settings")).not.toContain("freeze-damage");
    expect(await set("freeze-damage off")).toBe("This server's version of Minecraft does not have freeze-damage.");
  });

  test("follows the game rules that 1.21.11 turned round or made a number", async () => {
    Object.assign(controls().gameRules, { RAIDS: true, FIRE_SPREAD_RADIUS_AROUND_PLAYER: 128 });
    await createRealm();
    await set("raids off");
    await set("fire-spread off");
    expect(world().rules).toMatchObject({ RAIDS: false, FIRE_SPREAD_RADIUS_AROUND_PLAYER: 0 });
  });
});

describe("the server's defaults and locks", () => {
  test("a default holds until the owner chooses, and again after they choose default", async () => {
    await createRealm();
    await configure("settings: {defaults: {difficulty: easy}}");
    expect(world().difficulty).toBe("easy");
    await set("difficulty normal");
    await configure("settings: {defaults: {difficulty: hard}}");
    expect(world().difficulty).toBe("normal");
    expect(await set("difficulty default")).toContain("difficulty is now hard");
    expect(world().difficulty).toBe("hard");
  });

  test("a lock overrides the owner's choice at once, and gives it back when it is lifted", async () => {
    await createRealm();
    await set("keep-inventory on");
    await configure("settings: {locked: [keepInventory]}");
    expect(world().rules.KEEP_INVENTORY).toBe(false);
    expect(await set("keep-inventory on")).toBe("This server keeps keep-inventory at off in every realm.");
    expect(await server.type("alice", "settings")).toContain("keep-inventory off (locked)");
    await configure("settings: {locked: []}");
    expect(world().rules.KEEP_INVENTORY).toBe(true);
  });

  test("what a template's author changed comes before the defaults, but after a choice or a lock", async () => {
    Object.assign(world(), { time: 18_000 });
    Object.assign(world().rules, { DO_DAYLIGHT_CYCLE: false, MOB_GRIEFING: false, RANDOM_TICK_SPEED: 20 });
    await configure("settings: {defaults: {time: noon, keep-inventory: on}}");
    await createRealm();
    expect(world()).toMatchObject({ time: 18_000, rules: { MOB_GRIEFING: false, RANDOM_TICK_SPEED: 3 } });
    await set("mob-griefing on");
    await restartAndGoHome();
    expect(world().rules.MOB_GRIEFING).toBe(true);
    await set("mob-griefing default");
    await configure("settings: {defaults: {keep-inventory: off}}");
    expect(world().rules).toMatchObject({ MOB_GRIEFING: false, KEEP_INVENTORY: false });
  });

  test.each([
    ["settings: {locked: [pvpp]}", "pvp"],
    ["settings: {defaults: {weather: snow}}", "thunder"],
    ["portals: {nether: open}", "shared"],
  ])("%s is reported, and the last good settings stay", async (text, hint) => {
    const report = await server.configure(text);
    expect(report).not.toContain("are reloaded");
    expect(report).toContain(hint);
  });

  test("config.yml has a line for each setting", () => {
    const text = shippedText("config.yml");
    expect(SETTINGS.filter(({ name, shipped }) => !text.includes(`\n    ${name}: ${shipped}\n`))).toEqual([]);
  });
});

describe("pvp", () => {
  const mayFight = () => {
    const { authority } = server.realms.services;
    return authority.checkFight("bob", realm().roster, "alice", "a blow") === undefined;
  };

  test("is every role's right, and those inside are warned when it comes on", async () => {
    await createRealm();
    await server.type("bob", "visit alice");
    expect([mayFight(), world().allowsFights]).toEqual([false, true]);
    await set("pvp on");
    expect(server.told.bob.at(-1)).toBe("Players can now hurt each other in this realm.");
    await restartAndGoHome();
    expect(mayFight()).toBe(true);
    await server.type("alice", "deny visitor pvp");
    expect([mayFight(), valueOf("pvp")]).toEqual([false, "by-role"]);
  });

  test.each(["on", "off"])("locked at %s, it cannot be changed through the rights either", async (value) => {
    await createRealm();
    await set(`pvp ${value === "on" ? "off" : "on"}`);
    await configure(`settings: {defaults: {pvp: ${value}}, locked: [pvp]}`);
    expect(await server.type("alice", `${value === "on" ? "deny" : "allow"} visitor pvp`)).toBe(
      "This server lets no realm change that.",
    );
    expect([mayFight(), valueOf("pvp")]).toEqual([value === "on", value]);
  });
});

test.each([
  ["on", false, false],
  ["animals", true, false],
  ["monsters", false, true],
  ["off", true, true],
])("mob-spawning %s refuses monsters: %s, and animals: %s", async (value, monsters, animals) => {
  await createRealm();
  await set(`mob-spawning ${value}`);
  expect([true, false].map((isMonster) => rules().refusesNaturalSpawn(REALM_1, isMonster))).toEqual([
    monsters,
    animals,
  ]);
});

describe("time and weather", () => {
  test.each([
    ["noon", 6000],
    ["6:00", 0],
    ["15:30", 9500],
    ["１５：３０", 9500],
    ["18000", 18_000],
  ])("time %s stops the clock within the same day", async (typed, ticks) => {
    await createRealm();
    world().time = 5 * 24_000 + 23_500;
    await set(`time ${typed}`);
    expect([world().time, world().rules.DO_DAYLIGHT_CYCLE]).toEqual([5 * 24_000 + ticks, false]);
  });

  test("every minute of the day survives being turned into ticks", () => {
    const clocks = [...Array(1440).keys()].map((n) => new Date(n * 60_000).toISOString().slice(11, 16));
    expect(clocks.map((clock) => clockAt(fixedTicks(clock)!))).toEqual(clocks);
  });

  test("they are put back after a command has changed them, until the owner lets them run", async () => {
    await createRealm();
    await set("time noon");
    await set("weather clear");
    Object.assign(world(), { time: 13_000, weather: "thunder" });
    await server.pass(SECOND);
    expect(world()).toMatchObject({ time: 6000, weather: "clear" });
    await set("time cycle");
    await set("weather cycle");
    Object.assign(world(), { time: 13_000, weather: "rain" });
    await server.pass(SECOND);
    expect(world()).toMatchObject({ time: 13_000, weather: "rain" });
    expect(world().rules).toMatchObject({ DO_DAYLIGHT_CYCLE: true, DO_WEATHER_CYCLE: true });
  });

  test("a time that follows a world jumps and stops with it, and runs alone while that world is gone", async () => {
    await createRealm();
    await set("time follow lobby");
    world("Lobby").time = 90_000;
    world("Lobby").rules.DO_DAYLIGHT_CYCLE = false;
    await server.pass(SECOND);
    const state = () => [world().time, world().rules.DO_DAYLIGHT_CYCLE, rules().followsTime(REALM_1)];
    expect(state()).toEqual([90_000, false, true]);
    controls().otherWorlds = ["world"];
    await server.pass(SECOND);
    expect(state()).toEqual([90_000, true, false]);
  });

  test("a realm that another plugin has unloaded is left alone", async () => {
    await createRealm();
    await set("time noon");
    server.worlds.delete(REALM_1);
    world().time = 1;
    await server.pass(SECOND);
    await configure("settings: {defaults: {difficulty: hard}}");
    expect(world()).toMatchObject({ time: 1, difficulty: "normal" });
  });
});

test("R57: where worlds share their rules, no setting changes them, and time and weather are only shown", async () => {
  controls().areShared = true;
  const before = structuredClone(world("world"));
  await createRealm();
  expect(server.console.splice(0)).toEqual([expect.stringContaining("share their game rules")]);
  expect(await set("keep-inventory on")).toContain("has one keep-inventory for all its worlds");
  expect(await set("difficulty hard")).toContain("has one difficulty for all its worlds");
  expect(await set("time midnight")).toContain("only what players see");
  await set("weather thunder");
  await set("mob-spawning off");
  await server.type("bob", "visit alice");
  await server.pass(SECOND);
  expect(world("world")).toEqual({ ...before, allowsFights: true });
  expect(rules().refusesNaturalSpawn(REALM_1, true)).toBe(true);
  expect(controls().shown.bob).toEqual({ ticks: 18_000, isRaining: true });

  rules().releaseSky("bob");
  expect(controls().shown).toEqual({ alice: { ticks: 18_000, isRaining: true }, bob: {} });
  await server.restart();
  expect(controls().shown).toEqual({ alice: {}, bob: {} });
});
