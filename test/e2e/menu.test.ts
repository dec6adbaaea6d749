import { writeFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { scratchDirectory } from "../model/support.ts";
import { joinServer, type TestClient } from "../support/client.ts";
import { isRealServer, killServers, type TestServer } from "../support/server.ts";
import { waitUntil } from "../support/transcript.ts";
import { enterRealm, ServerFolder } from "./realm-server.ts";

const folder = new ServerFolder(scratchDirectory());
const ICONS = { 1: "red_bed x1", 3: "oak_door x1", 5: "iron_door x1", 7: "book x1" };
const [HOME, PUBLIC, PRIVATE, EMPTY, HOTBAR] = [1, 3, 5, 0, 36];
const BOOKS = "book x5";
const ONE_ROW = 0;
let server: TestServer;
let alice: TestClient;
/** Each packet that opens or retitles a window, by its window's id. */
const opened: number[] = [];

const shown = () => alice.window.current;
const seeTitle = (privacy: string) =>
  waitUntil(() => shown()?.title === `Alice's realm: ${privacy}` && shown()!.items[HOME], `the title "${privacy}"`);

async function openMenu() {
  alice.window.close();
  await alice.command("/realm private", "private");
  alice.bot.chat("/realm");
  await seeTitle("private");
  return shown()!.id;
}

async function pickUpBooks() {
  alice.window.click(HOTBAR);
  await waitUntil(() => shown()?.cursor === BOOKS, "books on the cursor");
}

/** Returns once the server has dealt with all that was sent before, and has ticked since. */
const settle = () => alice.command("/realm info", "Alice");

async function force(adapter: string) {
  writeFileSync(folder.file("config.yml"), `display:\n  adapter: ${adapter}\n`);
  return server.command("realm admin reload", "Running on");
}

beforeAll(async () => {
  server = await folder.start();
  alice = await joinServer(server, "Alice");
  alice.bot._client.on("open_window", ({ windowId }) => opened.push(windowId));
});
afterAll(killServers);

test("one line of the log names the server and the adapters", () => {
  const lines = server.log.lines.filter((line) => line.includes("Running on "));
  expect(lines).toEqual([expect.stringMatching(/Running on \w+ 1\.[\d.]+\. Borders: \w+; titles: \w+; TPS: \w+\.$/)]);
  expect(lines[0]).not.toContain("none");
});

test("the menu of a player without a realm creates one", async () => {
  alice.bot.chat("/realm");
  await waitUntil(() => shown()?.items[3], "the menu");
  expect(shown()).toMatchObject({ title: "You have no realm yet", items: { 3: "grass_block x1", 5: "book x1" } });
  alice.window.click(3);
  await alice.chat.waitFor("Welcome to your realm");
  await enterRealm(alice, "/realm home");
  await server.command("clear Alice");
  await alice.hold("book", 5);
});

test("no kind of click or drag moves an icon out of the menu, or an item into it", async () => {
  const windowId = await openMenu();
  const send = (slot: number, mode: number, mouseButton = 0) => {
    const unchanged = { stateId: 0, changedSlots: [], cursorItem: { present: false } };
    alice.bot._client.write("window_click", { windowId, slot, mode, mouseButton, ...unchanged });
  };
  const [SHIFT, SWAP, CLONE, THROW, DRAG, COLLECT] = [1, 2, 3, 4, 5, 6];
  for (const slot of [7, EMPTY]) {
    for (const [mode, button] of [[SHIFT], [SWAP], [SWAP, 8], [SWAP, 40], [CLONE, 2], [THROW]]) send(slot, mode, button);
  }
  send(HOTBAR, SHIFT);
  await pickUpBooks();
  send(EMPTY, 0);
  send(HOTBAR, COLLECT);
  [-999, EMPTY, 2, -999].forEach((slot, step) => send(slot, DRAG, [0, 1, 1, 2][step]));
  await settle();
  expect(shown()).toEqual({ id: windowId, type: ONE_ROW, title: "Alice's realm: private", items: ICONS, cursor: BOOKS });
  alice.window.close();
  await waitUntil(() => alice.count("book") === 5, "the books to come back");
  expect(alice.bot.inventory.slots.filter(Boolean)).toHaveLength(1);
});

describe.each(isRealServer ? ["auto"] : ["api", "v1_20_R1"])("with the adapter %s", (adapter) => {
  beforeAll(async () => {
    if (adapter !== "auto") expect(await force(adapter)).toContain(`titles: ${adapter};`);
  });

  test("a new title keeps the live window's id and type, its current items and the cursor", async () => {
    const id = await openMenu();
    const { closings } = alice.window;
    await pickUpBooks();
    alice.window.click(PUBLIC);
    await seeTitle("public");
    await settle();
    expect(shown()).toEqual({ id, type: ONE_ROW, title: "Alice's realm: public", items: ICONS, cursor: BOOKS });
    expect(alice.window.closings).toBe(closings);
  });

  test("a menu that is closed just before its title changes does not come back, and neither does window 0", async () => {
    await openMenu();
    const from = opened.length;
    alice.window.close();
    await alice.command("/realm public", "public");
    // A newer menu's title is checked after the closed one's would have been.
    alice.bot.chat("/realm");
    await seeTitle("public");
    alice.window.click(PRIVATE);
    await seeTitle("private");
    expect(opened.slice(from)).toEqual([shown()!.id, shown()!.id]);
  });
});

test("with no adapter the menu is reopened, once the cursor is empty, and is still guarded", async () => {
  expect(await force("none")).toContain("Borders: none; titles: none");
  const id = await openMenu();
  await pickUpBooks();
  alice.window.click(PUBLIC);
  await settle();
  expect(shown()).toMatchObject({ id, cursor: BOOKS });
  alice.window.click(HOTBAR);
  await seeTitle("public");
  expect(shown()!.id).not.toBe(id);
  alice.window.click(PRIVATE);
  await seeTitle("private");
  await settle();
  expect(shown()).toMatchObject({ items: { ...ICONS, [HOTBAR]: BOOKS }, cursor: undefined });
});

test("nothing so far was worth a warning", () => {
  expect(server.problems().filter((line) => line.includes("CharmingRealm"))).toEqual([]);
});

test.skipIf(isRealServer)("forcing another version's adapter gives a warning, and titles still change", async () => {
  expect(await force("v1_19_R3")).toMatch(/WARN.*titles: api.*v1_19_R3 does not work here .*not for Minecraft 1\.20\.1/);
  await openMenu();
  alice.window.click(PUBLIC);
  await seeTitle("public");
});

test("an open menu is closed when the plugin is disabled, since nothing would guard it", async () => {
  // Outside a realm, so that it is not the move out of one that closes it.
  await alice.command("/realm leave", "You have left");
  await openMenu();
  const { closings } = alice.window;
  await server.stop();
  await waitUntil(() => alice.window.closings > closings, "the menu to close");
});
