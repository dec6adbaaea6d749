import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { scratchDirectory } from "../model/support.ts";
import { joinServer } from "../support/client.ts";
import { MenuUser } from "../support/menu-user.ts";
import { killServers, type TestServer } from "../support/server.ts";
import { buildPlaceholderApi } from "./placeholderapi.ts";
import { REALM_WORLD, ServerFolder } from "./realm-server.ts";

// One server's life, so each test starts from what the one before it left.
const scratch = scratchDirectory();
const folder = new ServerFolder(join(scratch, "server"));
const SWORD = {
  Damage: 9,
  display: { Name: '{"text":"Sting"}' },
  Enchantments: [{ id: "minecraft:sharpness", lvl: 3 }],
  mod: { power: 1.5 },
};
const SWORD_TAG = `{Damage:9,display:{Name:'{"text":"Sting"}'},Enchantments:[{id:"minecraft:sharpness",lvl:3s}],mod:{power:1.5f}}`;

let server: TestServer;
let alice: MenuUser;
let bob: MenuUser;
let placeholderApi: string;

async function start() {
  server = await folder.start(placeholderApi);
  [alice, bob] = await Promise.all(["Alice", "Bob"].map(async (name) => new MenuUser(await joinServer(server, name))));
}

async function rewrite(file: string, text: string) {
  writeFileSync(folder.file(file), text);
  await server.command("realm admin reload", "are reloaded");
}

/** The one command that is typed. */
const openMain = (user: MenuUser) => user.open("/realm", "Realms");
const parsed = async (player: string, text: string) =>
  (await server.command(`parse ${player} ${text}`, "parsed")).split("parsed ")[1];

beforeAll(async () => {
  placeholderApi = buildPlaceholderApi(scratch);
  await start();
});

afterAll(killServers);

describe("by clicks alone", () => {
  test("two players create a realm each", async () => {
    for (const user of [alice, bob]) {
      await openMain(user);
      await user.go("Create your realm", "New realm");
      await user.press("Flat", "Welcome to your realm");
      await user.client.waitForWorld(REALM_WORLD);
    }
    expect(folder.realmFolders()).toHaveLength(2);
  });

  test("one changes a setting, and names her realm in the chat, where nobody else sees it", async () => {
    await openMain(alice);
    await alice.go("Manage", "Alice's realm: private");
    await alice.answer("Rename", "&c%rank_name% 家", "Alice's realm");
    expect(await alice.read("Alice's realm")).toContain('"&c%rank_name% 家"');
    await alice.go("Settings", "Settings");
    await alice.press("Keep inventory: off", "is now on");
    await server.command("execute at Alice run gamerule keepInventory", "set to: true");
    await alice.client.command("hello", "<Alice> hello");
    expect(bob.client.chat.lines.filter((line) => line.includes("<Alice>"))).toEqual(["<Alice> hello"]);
  });

  test("she invites the other, whose open menu follows; then she promotes and bans him", async () => {
    await alice.go("Back", "Alice's realm");
    await alice.go("Invite a player", "Invite a player");
    await alice.press("Bob", "Bob");
    await openMain(bob);
    await bob.go("My realms", "My realms");
    await bob.press("Invitation to", "member");
    await expect.poll(() => alice.slotOf("Nobody else"), { timeout: 10_000 }).toBeDefined();

    await alice.go("Back", "Alice's realm");
    await alice.go("Members", "Members");
    expect(alice.client.window.tags[alice.slotOf("Bob")!].SkullOwner).toMatchObject({ Name: "Bob" });
    await alice.go("Bob", "Bob: Member");
    await alice.go("Promote", "Bob: Operator");
    await alice.go("Ban", "Bob: Banned");
    expect(await folder.query("SELECT role_name FROM charmingrealm_roles")).toEqual(["banned"]);
  });

  test("R33: she upgrades, and double clicks pay once", async () => {
    await server.command("xp add Alice 40 levels");
    await server.command("give Alice cobblestone 128", "Gave ");
    await openMain(alice);
    await alice.go("Manage", "Alice's realm");
    await alice.go("Border", "Border: level 1");
    await alice.go("Level 2", "Are you sure?");
    expect(await alice.read("Yes")).toContain("96 blocks wide");
    for (const mode of [0, 0, 6]) alice.client.window.click(alice.slotOf("Yes")!, mode);
    await alice.see("Border: level 2");
    expect(alice.client.bot.experience.level).toBe(35);
  });

  test("she browses to his realm, gives a flower, and sends a gift that he claims with all its data", async () => {
    await openMain(bob);
    await bob.go("Manage", "Bob's realm: private");
    await bob.go("Private", "Bob's realm: public");
    await server.command(`give Alice diamond_sword${SWORD_TAG}`, "Gave ");

    await openMain(alice);
    await alice.go("Browse realms", "Page 1: most popular");
    await alice.press("Bob's realm", "You have 2 left today", "right");
    await alice.press("Bob's realm", "Welcome to");
    await alice.client.waitForWorld(bob.client.world);
    await openMain(alice);
    await alice.go("Send this realm a gift", "A gift for Bob");
    await alice.choose("diamond_sword x1");
    await alice.answer("Write a note", "For <b>you", "A gift for Bob");
    await alice.press("Send it", "Your gift is in");

    await bob.go("Gifts", "Gifts");
    expect(await bob.read("Sting")).toMatch(/From Alice.*For <b>you/);
    await bob.press("Sting", "You took Alice's gift");
    for (const { client } of [alice, bob]) client.window.close();
    await expect.poll(() => [alice.own("diamond_sword"), bob.own("diamond_sword")]).toEqual([undefined, SWORD]);
  });
});

test("R65: placeholders are answered on another thread, and what a player typed stays text", async () => {
  const text = ["has_realm", "current_owner", "own_flowers", "own_rank", "top_popular_1_score", "nonsense"]
    .map((name) => `%charmingrealm_${name}%`)
    .join("|");
  await expect
    .poll(() => parsed("Bob", text), { timeout: 20_000, interval: 500 })
    .toBe("true|Bob|1|1|4|%charmingrealm_nonsense%");
  expect(await parsed("Alice", "%charmingrealm_own_name%")).toBe("&c%rank_name% 家");
});

test("R54: a long title has its hex colour, whole, when it opens and when it changes, as have names and lore", async () => {
  const title = "A title of far more than thirty-two characters";
  await rewrite(
    "menus/realm.yml",
    `title: "&#12ab34${title}: {access}"\nlayout: [A........]\nbuttons:
    A: { item: stone, name: "&#12ab34Switch", lore: "&#12ab34%rank_name%", glow: true, model-data: 77, click: realm public }`,
  );
  const { window } = alice.client;
  await alice.open("/realm menu Alice", `${title}: private`);
  const first = window.titleJson;
  await alice.go("Switch", `${title}: public`);
  const tag = window.tags[0];
  for (const json of [first, window.titleJson, tag.display!.Name]) expect(json.toLowerCase()).toContain("#12ab34");
  expect(tag).toMatchObject({
    CustomModelData: 77,
    Enchantments: [expect.anything()],
    PublicBukkitValues: { "charmingrealm:icon": "menu" },
  });
  expect([window.linesAt(0)[1], tag.display!.Lore![0]]).toEqual(["<red>Knight Alice", expect.stringContaining("gold")]);
  rmSync(folder.file("menus/realm.yml"));
});

test("other plugins' placeholders work in messages", async () => {
  await rewrite("locales/en.yml", 'chat-line: "%rank_name%: {message}"');
  expect(await alice.client.command("/realm info Alice", "Knight Alice: ")).toContain("&c%rank_name% 家");
  await rewrite("locales/en.yml", "words: {}");
});

test("an item that is too large stays with its sender", async () => {
  await server.command(`give Alice paper{text:"${"x".repeat(20_000)}"}`, "Gave ");
  await alice.open("/realm gift Bob", "A gift for");
  await alice.choose("paper x1");
  await alice.client.chat.waitFor("a gift may take 16 KB");
  expect(await folder.query("SELECT id FROM charmingrealm_gifts")).toEqual([]);
});

test("after a kill, a sent gift is in the inbox alone, and flowers and visits are as they were", async () => {
  await alice.sendGift("Bob", "cobblestone x64");
  expect(server.problems()).toEqual([]);
  await server.kill();
  await start();
  await bob.client.chat.waitFor("Gifts waiting in Bob's realm: 1");
  expect(alice.client.count("cobblestone")).toBe(0);
  await alice.client.command("/realm flower Bob", "You have 1 left today");
  await alice.client.command("/realm flower Bob", "You have 0 left today");
  await alice.client.command("/realm flower Bob", "no flower left");
  await alice.client.command("/realm visit Bob", "Welcome to");
  await server.command("realm stats Bob", "Visits: 1. Visitors: 1. Popularity: 1. Flowers: 3. Score: 10.");
});

test("the counters and the inbox come back with a realm from the bin, under the weights of today", async () => {
  await server.command("realm admin delete Bob", "/realm confirm");
  await server.command("realm confirm", "has been deleted");
  await rewrite("config.yml", "social: { flower-weight: 5, time-zone: asia/shanghai }");
  await server.command("realm admin restore Bob", "has been restored");
  await server.command("realm stats Bob", "Visits: 1. Visitors: 1. Popularity: 1. Flowers: 3. Score: 16.");
  await bob.open("/realm inbox", "Gifts");
  await bob.press("From Alice", "You took");
  bob.client.window.close();
  await bob.client.waitUntil(() => bob.client.count("cobblestone") === 64, "the cobblestone");
});

test("the browser has each public realm once in every order, and finds part of a name", async () => {
  await server.stop();
  await folder.execute(`WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < 70)
    INSERT INTO charmingrealm_realms (id, owner_id, preset, terrain, seed, created_at, is_public, name, name_key, score, flowers, last_visit_at)
    SELECT printf('%08d-0000-4000-8000-000000000000', n), (SELECT id FROM charmingrealm_players WHERE name = 'Alice'),
      'flat', '', 0, n % 2, n <= 60, 'Farm ' || n, 'farm_' || n, n % 3, n / 40, 0 FROM numbers`);
  await start();
  const farms = () =>
    Object.keys(bob.client.window.current!.items).flatMap(
      (slot) => bob.client.window.linesAt(Number(slot))[0]?.match(/Farm \d+/) ?? [],
    );
  await bob.open("/realm browse", "Page 1");
  for (const order of ["Most flowers", "Recently visited", "Newest", "Most popular"]) {
    await bob.go(order, `Page 1: ${order.toLowerCase()}`);
    const seen = [];
    for (const page of [1, 2, 3]) {
      if (page > 1) await bob.go("Next page", `Page ${page}`);
      await bob.tick();
      seen.push(...farms());
    }
    expect([seen.length, new Set(seen).size], order).toEqual([60, 60]);
  }
  await bob.answer("Search", "RM 6", 'Page 1: "RM 6"');
  expect(farms().sort()).toEqual(["Farm 6", "Farm 60"]);
  await bob.open("/realm browse bo", 'Page 1: "bo"');
  expect([farms(), await bob.read("Bob's realm")]).toEqual([[], expect.stringContaining("Flowers: 3")]);
  await bob.open("/realm browse %' OR", "Page 1");
  expect([await bob.read("No public realm"), server.problems()]).toEqual(["No public realm was found.", []]);
});
