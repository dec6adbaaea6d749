import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import nbt from "prismarine-nbt";
import { afterAll, beforeAll, expect, test } from "vitest";
import { scratchDirectory } from "../model/support.ts";
import { joinServer, type TestClient } from "../support/client.ts";
import { MenuUser } from "../support/menu-user.ts";
import { liftRateLimits } from "../support/rate-limits.ts";
import { isRealServer, killServers, type TestServer } from "../support/server.ts";
import { waitUntil } from "../support/transcript.ts";
import { ServerFolder } from "./realm-server.ts";

// Alice is in the main world with the things below, and no button of her menus has an action but to open a menu.
const folder = new ServerFolder(scratchDirectory());
const THINGS = { gray_stained_glass_pane: 70, book: 5, diamond: 3, red_bed: 1 };
const [PICK, SHIFT, SWAP, CLONE, THROW, DRAG, COLLECT] = [0, 1, 2, 3, 4, 5, 6];
const [ICON, CLOSING, OPENING, EMPTY, HOTBAR, OUTSIDE] = [0, 1, 2, 3, 45, -999];
const [OFF_HAND_KEY, OFF_HAND_SLOT] = [40, 45];
const MENU = `title: Safe\nlayout: [xcO.BBBB., ........B]\nbuttons:\n  B: { item: book }\n  O: { item: diamond, click: open other }`;

let server: TestServer;
let alice: TestClient;
let user: MenuUser;

const open = () => user.open("/realm", "Safe");
const drag = (slots: number[], kind = 0) =>
  [OUTSIDE, ...slots, OUTSIDE].forEach((slot, step, all) =>
    alice.window.click(slot, DRAG, kind * 4 + (step === 0 ? 0 : step === all.length - 1 ? 2 : 1)),
  );

async function settle() {
  for (let tick = 0; tick < 4; tick++) await user.tick();
}

/** What the server has saved for her. An icon counts under a name of its own. */
async function saved() {
  alice.window.close();
  await settle();
  await server.command("save-all flush", "Saved the game");
  const file = join(folder.directory, "world", "playerdata", `${alice.bot.player.uuid}.dat`);
  const totals = {};
  for (const { id, Count, tag } of nbt.simplify((await nbt.parse(readFileSync(file))).parsed).Inventory) {
    const name = id.replace("minecraft:", tag?.PublicBukkitValues ? "icon of " : "");
    totals[name] = (totals[name] ?? 0) + Count;
  }
  return totals;
}

async function expectUnchanged() {
  expect([await saved(), alice.see("item")]).toEqual([THINGS, []]);
}

beforeAll(async () => {
  mkdirSync(folder.file("menus"), { recursive: true });
  for (const name of ["main", "other"]) writeFileSync(folder.file(`menus/${name}.yml`), MENU);
  liftRateLimits(folder.directory);
  server = await folder.start();
  alice = await joinServer(server, "Alice");
  user = new MenuUser(alice);
  for (const [item, count] of Object.entries(THINGS)) await server.command(`give Alice ${item} ${count}`, "Gave ");
});

afterAll(killServers);

test("R18: a shift-click on a button that closes the menu leaves no copy, and the inventory is sent again", async () => {
  await open();
  const resent = new Promise((done) =>
    alice.bot._client.on("window_items", ({ windowId }) => windowId === 0 && done(true)),
  );
  alice.window.click(CLOSING, SHIFT);
  await resent;
  expect(alice.window.current).toBeUndefined();
  await expectUnchanged();
});

test.skipIf(isRealServer)(
  "R19, R21: a stack on the cursor is not dragged or put into the menu, and collects nothing from it",
  async () => {
    await open();
    await server.command("carry Alice book", "now carries");
    await settle();
    const before = structuredClone(alice.window.current);
    drag([EMPTY, EMPTY + 6]);
    alice.window.click(EMPTY);
    alice.window.click(HOTBAR + 8, COLLECT);
    alice.window.click(HOTBAR, SHIFT);
    await settle();
    expect(alice.window.current).toEqual({ ...before, cursor: "book x1" });
    await server.command("carry Alice air", "now carries");
    await expectUnchanged();
  },
);

test.each(["survival", "creative"])(
  "R20: in %s, number and swap keys take nothing, and the off hand is sent again",
  async (mode) => {
    await server.command(`gamemode ${mode} Alice`, "game mode");
    await open();
    const resent = new Promise((done) =>
      alice.bot._client.on(
        "set_slot",
        ({ windowId, slot, item }) => windowId === 0 && slot === OFF_HAND_SLOT && done(item),
      ),
    );
    for (const key of [0, 8, OFF_HAND_KEY]) alice.window.click(ICON, SWAP, key);
    alice.window.click(ICON, CLONE, 2);
    expect(await resent).toMatchObject({ present: false });
    await expectUnchanged();
  },
);

test("R20: a ghost of an icon does not become real in creative mode, whereas an item does", async () => {
  const contents = once(alice.bot._client, "window_items");
  await open();
  const icon = (await contents)[0].items[ICON];
  alice.window.close();
  const conjure = (item: object) => alice.bot._client.write("set_creative_slot", { slot: OFF_HAND_SLOT, item });
  conjure({ ...icon, nbtData: undefined });
  expect(await saved()).toEqual({ ...THINGS, gray_stained_glass_pane: 71 });
  conjure({ present: false });
  conjure(icon);
  await expectUnchanged();
  await server.command("gamemode survival Alice", "game mode");
});

test("R23: a menu that is opened twice in a tick is still guarded, and a death or a teleport ends it", async () => {
  await server.command("gamerule keepInventory true", "keepInventory");
  for (const ending of ["tp Alice 3 80 3", "kill Alice"]) {
    alice.window.close();
    for (const line of ["/realm", "/realm"]) alice.bot.chat(line);
    await user.see("Safe");
    await settle();
    alice.window.click(ICON, SHIFT);
    await settle();
    expect(alice.window.current?.items[ICON]).toBe("gray_stained_glass_pane x1");
    await server.command(ending);
    await alice.waitUntil(() => alice.window.current === undefined, "the menu closed");
    await alice.waitUntil(() => alice.bot.health > 0, "life");
    await alice.waitForGround();
  }
  await expectUnchanged();
});

test("5,000 random clicks and drags, with openings, closings, teleports and reloads, leave the same items", async () => {
  const seed = Number(process.env.REALM_TEST_SEED ?? 1);
  let state = seed;
  const below = (limit: number) => (state = (state * 48_271) % 2_147_483_647) % limit;
  const slot = () => (below(12) === 0 ? OUTSIDE : below(2) === 0 ? below(18) : below(54));
  const clicks = [
    () => alice.window.click(slot(), PICK, below(2)),
    () => alice.window.click(slot(), SHIFT, below(2)),
    () => alice.window.click(below(54), SWAP, below(3) === 0 ? OFF_HAND_KEY : below(9)),
    () => alice.window.click(slot(), CLONE, 2),
    () => alice.window.click(slot(), THROW, below(2)),
    () => alice.window.click(below(54), COLLECT),
    () =>
      drag(
        Array.from({ length: 1 + below(5) }, () => below(54)),
        below(3),
      ),
  ];
  const upsets = [
    () => alice.window.close(),
    () => alice.bot.chat("/realm"),
    () => alice.window.click(OPENING),
    () => server.command(`tp Alice ${below(8)} 72 ${below(8)}`),
    () => server.command("realm admin reload"),
    () => server.command(`gamemode ${below(2) === 0 ? "creative" : "survival"} Alice`),
  ];
  for (let count = 0; count < 5000;) {
    if (alice.window.current === undefined) await open();
    const { id } = alice.window.current!;
    void upsets[below(upsets.length)]();
    // They are aimed at the menu even once it has closed, as a lagging client's are.
    const shown = alice.window.current;
    alice.window.current ??= { id, type: 0, title: "", items: {}, cursor: undefined };
    for (const end = count + 40; count < end; count++) clicks[below(clicks.length)]();
    alice.window.current = shown;
    await user.tick();
  }
  await server.command("gamemode survival Alice");
  await settle();
  await expectUnchanged();
  expect(server.problems(), `seed ${seed}`).toEqual([]);
});

test("R22: every open menu is closed when the plugin is disabled, since nothing would guard it", async () => {
  const bob = await joinServer(server, "Bob");
  await new MenuUser(bob).open("/realm", "Safe");
  await open();
  await server.stop();
  await waitUntil(() => [alice, bob].every(({ window }) => window.current === undefined), "the menus to close");
  expect(server.problems()).toEqual([]);
});
