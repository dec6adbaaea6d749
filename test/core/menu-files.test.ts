import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { parse } from "yaml";
import { packageRoot } from "../../codegen/paths.ts";
import { SHIPPED_MENUS } from "../../plugin-src/core/menus/files/menu-files.ts";
import { MENU_KINDS } from "../../plugin-src/core/menus/kinds.ts";
import { tooltipLines } from "../../plugin-src/core/menus/tooltip.ts";
import { constantsOf } from "./fakes/menus.ts";
import { MenuServer } from "./menu-server.ts";
import { shippedText } from "./settings-files.ts";

const RELOADED = expect.stringMatching(/^[^\n]*are reloaded[^\n]*$/);
const menu = (button: string, layout = '["....A...."]') =>
  `title: Test\nlayout: ${layout}\nbuttons:\n  A:\n    ${button.replaceAll("\n", "\n    ")}\n`;

async function opened(text: string, server = new MenuServer().start()) {
  const reply = await server.writeMenu("main", text);
  await server.type("alice", "");
  return { server, reply, icon: server.window("alice").icons[4]! };
}

test.each([
  ["1.16.5", "a"],
  ["1.21.11", "k"],
])("the shipped menus have no mistake, and only items and sounds that %s has", async (_, table) => {
  const server = new MenuServer(constantsOf("Material", table));
  server.features.menus.knownSounds = constantsOf("Sound", table);
  for (const name of SHIPPED_MENUS) server.settingsFiles.texts[`menus/${name}.yml`] = shippedText(`menus/${name}.yml`);
  expect(await server.start().type("console", "admin reload")).toEqual(RELOADED);
  expect(server.console).toEqual([]);
});

test("every file of the folder is shipped, has its kind, and has the way out and the page buttons in their places", () => {
  const files = readdirSync(join(packageRoot(), "plugin-src", "resources", "menus"));
  expect(files.sort()).toEqual(SHIPPED_MENUS.map((name) => `${name}.yml`).sort());
  expect(["common", ...MENU_KINDS.keys()].sort()).toEqual(SHIPPED_MENUS.toSorted());
  for (const name of MENU_KINDS.keys()) {
    const slots = parse(shippedText(`menus/${name}.yml`)).layout.join("");
    expect(slots, name).toMatch(name === "main" ? /^[^bpnc]{53}c$/ : /^[^bpnc]{45}b..(p.n|x.x)..c$/);
  }
});

test.each([
  [
    "a short row",
    menu("item: stone", '\n  - "....A...."\n  - "....A"'),
    "line 4: Each row of the layout must have 9 characters, but this one has 5",
  ],
  [
    "a row that YAML takes for a comment",
    menu("item: stone", "\n  - #########"),
    "must have 9 characters, but this one has 0",
  ],
  [
    "seven rows",
    menu("item: stone", `[${'".........",'.repeat(7)}]`),
    "line 2: The layout must have 1 to 6 rows, but it has 7",
  ],
  ["no layout", "title: Test", "The layout must have 1 to 6 rows, but it has 0"],
  ["an undefined character", menu("item: stone", '["....a...."]'), 'line 2: There is no button "a"'],
  ["an undefined stand-in", menu("when public: Z"), 'line 5: There is no button "Z"'],
  [
    "an unknown action",
    menu("click: opne main"),
    'line 5: There is no action "opne main" in this menu. Did you mean open?',
  ],
  ["an unknown menu", menu("click: open browsr"), "Did you mean browser?"],
  [
    "an unknown sub-command",
    menu("item: stone\nright: realm hoem"),
    'line 6: There is no action "realm hoem" in this menu. Did you mean home?',
  ],
  ["another menu's action", menu("click: claim"), 'There is no action "claim" in this menu'],
  ["half an action", menu("click: console"), 'The action "console" needs'],
  ["typed text in a command", menu("click: console say {description}"), "An action cannot have {description}"],
  ["an unknown type", menu("type: UNLOKED"), "Did you mean UNLOCKED?"],
  ["an unknown key", menu("lorre: Hello"), "line 5: There is no key lorre. Did you mean lore?"],
  ["an unknown condition", menu("when pubic: x"), "Did you mean public?"],
  ["an unknown message", menu("name: menu.hom"), "The locale files have no message menu.hom"],
  ["a LOCKED button with no way to unlock it", menu("type: locked"), "line 4: A LOCKED button needs the key unlock"],
  [
    "a word as a button's key",
    `${menu("item: stone")}  home:\n    item: stone`,
    "line 6: A button's key must be one character",
  ],
  ["a repeated button", `${menu("item: stone")}  A:\n    item: dirt`, "line 6"],
])("%s is reported with its file and line, and the menu stays as it was", async (_, text, finding) => {
  const { server, reply } = await opened(text);
  expect(reply).toContain("menus/main.yml");
  expect(reply).toContain(finding);
  expect(server.title("alice")).toBe("Realms");
});

test("a button has its item, number, model data, glow, head, texts and sound, and an action for each kind of click", async () => {
  const { server, reply, icon } = await opened(
    menu(`item: minecraft:Player Head\namount: 3\nmodel-data: 1234\nglow: yes\nhead: viewer\nname: "&aHello {viewer}"
lore: [one, two]\nsound: ENTITY_PLAYER_LEVELUP\nclick: player /spawn\nright: [console give Alice dirt, close]\ndrop: console say {viewer}`),
  );
  expect(reply).toEqual(RELOADED);
  expect(icon).toMatchObject({ material: "PLAYER_HEAD", amount: 3, modelData: 1234, glows: true, headOf: "alice" });
  expect(server.window("alice").texts[4]).toBe("Hello alice one two");
  await server.press("alice", "Hello", ["Hello", "shift-left"], ["Hello", "drop"], ["Hello", "shift-right"]);
  const { commands, sounds } = server.features.menus;
  expect(commands).toEqual(["alice: spawn", "alice: spawn", "console: say alice", "console: give Alice dirt"]);
  expect([sounds[0], server.title("alice")]).toEqual(["ENTITY_PLAYER_LEVELUP", undefined]);
});

test.each([
  ["dirt_path", "a", "GRASS_PATH"],
  ["GRASS_PATH", "k", "DIRT_PATH"],
])("R53: %s is found under the name that this server has", async (item, table, material) => {
  const { reply, icon } = await opened(
    menu(`item: ${item}\nsound: NOTE_PLING`),
    new MenuServer(constantsOf("Material", table)).start(),
  );
  expect([reply, icon.material]).toEqual([RELOADED, material]);
});

test("R53: an unknown item or sound gives one warning each, and then a stand-in and silence", async () => {
  const { server, reply, icon } = await opened(menu("item: unobtainium\nname: Odd\nsound: BOOM\nclick: player spawn"));
  expect(reply.match(/line \d|has no \w+/g)).toEqual(["line 5", "has no item", "line 7", "has no sound"]);
  await server.press("alice", "Odd");
  const { sounds, commands } = server.features.menus;
  expect([icon.material, sounds, commands]).toEqual(["PAPER", [], ["alice: spawn"]]);
});

test("R53: a stored icon that the server has lost is warned of once, and a renamed one is not", async () => {
  const server = await MenuServer.withRealm();
  const shown = [];
  for (const icon of ["DIRT_PATH", "COPPER_INGOT", "COPPER_INGOT"]) {
    server.records[0] = { ...server.records[0], profile: { ...server.records[0].profile, icon } };
    await server.type("bob", "browse");
    shown.push(server.window("bob").icons[10]!.material);
  }
  expect([shown, server.console]).toEqual([
    ["GRASS_PATH", "PAPER", "PAPER"],
    [expect.stringContaining("copper_ingot")],
  ]);
});

test("a LOCKED button says what would unlock it, and does nothing else", async () => {
  const { server } = await opened(menu("type: LOCKED\nname: Nether\nunlock: Vote three times\nclick: player spawn"));
  expect(server.window("alice").texts[4]).toBe("Nether Locked: Vote three times");
  expect([await server.press("alice", "Nether"), server.features.menus.commands]).toEqual([
    "Locked: Vote three times",
    [],
  ]);
});

test("a permission is checked again at the click", async () => {
  const { server } = await opened(menu("name: Shop\npermission: shop.use\nclick: player shop"));
  server.denied.add("shop.use");
  expect(await server.press("alice", "Shop")).toBe("Locked: You need the permission shop.use.");
  expect([server.window("alice").texts[4], server.features.menus.commands]).toEqual([
    expect.stringContaining("Locked"),
    [],
  ]);
});

test.each([
  ["de_at", "Laden"],
  ["zh_cn", "商店"],
  ["fr_fr", "Shop"],
])("a client in %s reads the owner's own text as %s", async (locale, text) => {
  const server = new MenuServer().start();
  server.locales.set("alice", locale);
  await opened(menu("name: { de: Laden, en: Shop, zh-CN: 商店 }"), server);
  expect(server.window("alice").texts[4]).toBe(text);
});

test("an owner's own file is a menu, a block of lines is a layout, and a reload redraws what is open", async () => {
  const server = new MenuServer().start();
  await server.writeMenu("Shop", "title: Shop\nlayout: |\n  b.......c\n  .........\n");
  await opened(menu("name: Go\nclick: open shop"), server);
  await server.press("alice", "Go");
  expect([server.title("alice"), server.window("alice").icons.length]).toEqual(["Shop", 18]);
  await server.writeMenu("Shop", "title: Market\nlayout: [b.......c]");
  await server.pass(1000);
  vi.useRealTimers();
  expect([server.title("alice"), server.window("alice").icons.length]).toEqual(["Market", 9]);
  await server.press("alice", "Back");
  expect(server.title("alice")).toBe("Test");
});

test("an add-on's type of button pages like any list", async () => {
  const server = new MenuServer().start();
  const entries = () => ["one", "two", "three"].map((warp) => ({ item: "COMPASS", values: { warp } }));
  server.realms.services.menus.factory.register("warp", { isList: true, entries });
  await opened(menu('type: WARP\nname: "Warp {warp}"', '["AA....p.n"]'), server);
  expect(server.window("alice").texts.filter(Boolean)).toEqual(["Warp one", "Warp two", "Next page"]);
  await server.press("alice", "Next page");
  expect(server.window("alice").texts.filter(Boolean)).toEqual(["Warp three", "Previous page"]);
});

test.each([
  ["§aone\ntwo §lthree\nfour", ["§aone", "§atwo §lthree", "§a§lfour"]],
  [
    `§x§1§2§3§4§5§6${"word ".repeat(9)}§rend`,
    [`§x§1§2§3§4§5§6${"word ".repeat(8).trim()}`, "§x§1§2§3§4§5§6word §7end"],
  ],
  ["家".repeat(21) + "。园", [`§7${"家".repeat(21)}。`, "§7园"]],
  ["x".repeat(50), [`§7${"x".repeat(44)}`, "§7xxxxxx"]],
])("a tooltip's lines are short, and keep their colours: %j", (text, lines) => {
  expect(tooltipLines(text, "§7")).toEqual(lines);
});
