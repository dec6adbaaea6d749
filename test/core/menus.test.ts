import { afterEach, expect, test, vi } from "vitest";
import { CharmGUIBase } from "../../plugin-src/core/menus/CharmGUIBase.ts";
import { MENU_KINDS } from "../../plugin-src/core/menus/kinds.ts";
import { MINUTE } from "../../plugin-src/core/messages/time-span.ts";
import { REALM_1, REALM_2 } from "./fake-server.ts";
import { script } from "./furnished-realm.ts";
import { MenuServer } from "./menu-server.ts";

afterEach(() => void vi.useRealTimers());

async function managing(player = "alice") {
  const server = await MenuServer.withRealm();
  await server.type("alice", "invite bob");
  await server.type("bob", "accept");
  await server.type(player, "menu alice");
  return server;
}

test.each(["en_us", "zh_cn", "zh_tw"])(
  "in %s, each menu that a button leads to has all that its texts name",
  async (locale) => {
    const server = await managing();
    const { menus, social } = server.realms.services;
    await server.join("carol");
    await server.type("carol", "flower alice");
    await social.visits.arrived("carol", REALM_1);
    server.features.gifts.slotsOf("carol")[0] = "cake";
    await server.sendGift("carol", 0);
    server.locales.set("alice", locale);
    for (const name of MENU_KINDS.keys()) {
      await menus.canvasOf("alice")!.open(menus.addressOf(name, REALM_1, { id: "bob", name: "bob" }), undefined);
      const { title, texts } = server.window("alice");
      expect(`${title} ${texts}`, name).not.toMatch(/[{<]|menu\.|title\./);
      if (locale !== "en_us") expect(title, name).toMatch(/\p{Script=Han}/u);
    }
    expect(server.console).toEqual([]);
  },
);

test("a drawing passes through the four phases in order", async () => {
  const phases = ["onCustomGUIInitialize", "postCustomGUIInitialize", "rendCustomGUI", "onCustomGUIDisplay"] as const;
  const spies = phases.map((phase) => vi.spyOn(CharmGUIBase.prototype, phase));
  await new MenuServer().start().type("alice", "");
  const order = spies.map(({ mock }) => mock.invocationCallOrder[0]);
  vi.restoreAllMocks();
  expect(order).toEqual([0, 1, 2, 3].map((step) => order[0] + step));
});

test("presets show their price and what locks them, and a creation shows its progress in the title", async () => {
  const server = new MenuServer().start();
  server.settingsFiles.texts["presets.yml"] = "forest: {}\ndesert: { price: 5 diamond }\njungle: { restricted: true }";
  server.denied.add("charmingrealm.preset.jungle");
  await server.configure("creation: { public: false }");
  await server.type("alice", "");
  await server.press("alice", "Create your realm");
  const window = server.window("alice");
  expect(window.textOf("Forest")).toBe("Forest Price: free Click to create it.");
  expect(window.textOf("Desert")).toMatch(/Price: 5.*diamond Locked: You still need 5.*diamond/);
  expect(window.textOf("Jungle")).toContain("You need the permission charmingrealm.preset.jungle");
  expect(await server.press("alice", "Forest")).toContain("Welcome to your realm");
  expect(window.sent).toContainEqual(expect.stringMatching(/^retitle New realm \(\d+%\)/));
  expect(window.textOf("Forest")).toContain("You own as many realms as you may (1)");
});

test("a redraw sends only the slots that changed, also for a change that someone else made", async () => {
  const server = await managing("bob");
  await server.press("bob", "Settings");
  const window = server.window("bob");
  await server.pass(1000);
  expect(window.sent).toEqual([]);
  await server.type("alice", "set weather rain");
  await server.settle();
  expect(window.sent).toEqual([`slot ${window.texts.findIndex((text) => text.startsWith("Weather: rain"))}`]);
});

test("a setting steps forwards and back, and returns to its default; one that the server has fixed is locked", async () => {
  const server = await managing();
  await server.press("alice", "Settings");
  expect(await server.press("alice", "Difficulty")).toContain("is now hard");
  expect(
    await server.press(
      "alice",
      "Difficulty",
      ["Difficulty", "right"],
      ["Difficulty", "right"],
      ["Difficulty", "right"],
    ),
  ).toMatch(/peaceful[^]*hard[^]*normal[^]*easy/);
  expect(await server.press("alice", ["Difficulty", "drop"])).toContain("is now normal");
  expect(await server.press("alice", "Random tick speed")).toContain("has fixed this setting");
});

test("the menus of another's realm act on that realm, for those entitled and only while they are", async () => {
  const server = await managing("bob");
  await script(server, "bob", "create island", "menu alice");
  expect(await server.press("bob", "Bans")).toBe(
    'Locked: You need the right "Kick and ban", which alice can give your role.',
  );
  await server.join("carol");
  await server.type("alice", "promote bob");
  await server.settle();
  await server.press("bob", "Bans", "Ban or send out", "carol");
  expect([server.roleOf("carol", REALM_1), server.roleOf("carol", REALM_2)]).toEqual(["banned", "visitor"]);

  await server.type("alice", "demote bob");
  await server.settle();
  expect([server.title("bob"), server.told.bob.at(-1)]).toEqual([undefined, expect.stringContaining("Kick and ban")]);
});

test("a right that was lost since the drawing counts at the click", async () => {
  const server = await managing("bob");
  await server.type("alice", "allow member control");
  await server.settle();
  server.realms.services.cache.peek(REALM_1)!.roster.overrides.set("member", "control", false);
  expect(await server.press("bob", "Public")).toContain("Locked");
  expect(server.records[0].isPublic).toBe(true);
});

test("staff in bypass manage a private realm whose people are offline, and nobody else sees it", async () => {
  const server = await MenuServer.withRealm();
  await script(server, "alice", "private", "leave");
  await server.type("console", "admin unload alice");
  server.quit("alice");
  expect(await server.type("bob", "menu alice")).toContain("private");
  server.staff.add("bob");
  await script(server, "bob", "admin bypass", "menu alice");
  await server.press("bob", "Rights", "Visitors", "Build: no");
  expect([server.title("bob"), server.window("bob").textOf("Build")]).toEqual([
    "Rights: Visitor",
    expect.stringContaining("yes"),
  ]);
});

test("R33: a double click on an upgrade and on its confirmation buys one level", async () => {
  const server = await managing();
  server.features.payments.endow("alice", { levels: 100, items: { COBBLESTONE: 64, COAL: 64 } });
  await server.press("alice", "Border");
  expect(server.window("alice").textOf("Level 3")).toContain("Locked: Reach level 2 first");
  for (const name of ["Level 2", "Yes"]) {
    const window = server.window("alice");
    const slot = window.texts.findIndex((text) => text.startsWith(name));
    const click = () => server.realms.services.menus.click("alice", window, slot, "left");
    await Promise.all([click(), click()]);
    await click();
  }
  expect([server.title("alice"), server.features.payments.wealthOf("alice").levels]).toEqual(["Border: level 2", 95]);
});

test("R23: of two openings at once the later stays, and a menu that is closed after a click does not come back", async () => {
  const server = await managing();
  await Promise.all([server.type("alice", "menu"), server.type("alice", "browse")]);
  expect(server.title("alice")).toBe("Page 1: most popular");
  const pressed = server.press("alice", "Back");
  server.window("alice").close();
  await pressed;
  expect(server.title("alice")).toBeUndefined();
  server.quit("alice");
  expect(server.realms.services.menus.canvasOf("alice")).toBeUndefined();
});

test("a delete is asked first, and the way back passes over the menus of the realm that has gone", async () => {
  const server = await managing();
  await server.press("alice", "Delete the realm", "No");
  expect([server.title("alice"), server.records.length]).toEqual(["alice's realm: public", 1]);
  await server.press("alice", "Delete the realm", "Yes");
  expect([server.title("alice"), server.records.length]).toEqual(["Realms", 0]);
});

test("a name is typed in the chat and stays text, and the menu comes back", async () => {
  const server = await managing();
  const { menus } = server.realms.services;
  expect(await server.press("alice", "Rename")).toContain("Type the name in the chat");
  expect([server.title("alice"), server.features.menus.asked]).toEqual([undefined, ["alice"]]);
  await menus.typed("alice", "&cFar <b>from bob");
  expect([server.records[0].profile.name, server.features.menus.asked]).toEqual(["&cFar <b>from bob", []]);
  await server.press("alice", "Rename");
  await menus.typed("alice", "Cancel");
  expect(server.window("alice").texts[4]).toContain('"&cFar <b>from bob"');

  await server.press("alice", "Description");
  await server.pass(MINUTE);
  expect([server.told.alice.at(-1), server.features.menus.asked]).toEqual([
    expect.stringContaining("no longer waits"),
    [],
  ]);
});

test("a member is promoted, demoted and banned through the role menu, and the ban is lifted from the list", async () => {
  const server = await managing();
  await server.press("alice", "Members", "bob", "Promote");
  expect(server.title("alice")).toBe("bob: Operator");
  await server.press("alice", "Demote", "Ban");
  expect(server.title("alice")).toBe("bob: Banned");
  await server.press("alice", "Back", "Back", "Bans", "bob");
  expect([server.roleOf("bob"), server.window("alice").textOf("Nobody is banned")]).toEqual([
    "visitor",
    expect.any(String),
  ]);
});

test("long lists page, and a vanished player is not offered", async () => {
  const server = await managing();
  for (let number = 10; number < 45; number++) await server.join(`guest${number}`);
  server.vanished.add("guest44");
  await server.press("alice", "Invite a player", "Next page");
  const guests = server.window("alice").texts.flatMap((text) => text.match(/^guest\d+/) ?? []);
  expect([server.title("alice"), guests.join()]).toEqual([
    "Invite a player (2/2)",
    "guest38,guest39,guest40,guest41,guest42,guest43",
  ]);
});

test("the browser pages through every public realm once, keeps its page on the way back, and searches", async () => {
  const server = await MenuServer.withRealm();
  const [model] = server.records;
  for (let number = 10; number < 80; number++) {
    const profile = { ...model.profile, name: `Farm ${number}` };
    server.records.push({ ...model, id: REALM_1.replace(/^../, `${number}`), isPublic: number < 70, profile, number });
  }
  await server.type("bob", "browse");
  const farms = () => server.window("bob").texts.flatMap((text) => text.match(/Farm \d+/) ?? []);
  const seen = farms();
  for (const page of [2, 3]) {
    await server.press("bob", "Next page");
    expect(server.title("bob")).toBe(`Page ${page}: most popular`);
    seen.push(...farms());
  }
  expect([seen.length, new Set(seen).size, server.window("bob").textOf("Next page")]).toEqual([60, 60, undefined]);
  await server.press("bob", ["alice's realm", "shift-left"], "Back");
  expect(server.title("bob")).toBe("Page 3: most popular");

  await server.press("bob", "Search");
  await server.realms.services.menus.typed("bob", "ARM 6");
  expect([server.title("bob"), farms().length]).toEqual(['Page 1: "ARM 6"', 10]);
});
