// Draws each shipped menu for docs/menus.md, as a client receives it from the sandbox.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { builtPlugin } from "../test/build/built-plugin.ts";
import { liftRateLimits } from "../test/support/rate-limits.ts";
import { tooltipOf } from "../test/support/client-window.ts";
import { joinServer } from "../test/support/client.ts";
import { MenuUser } from "../test/support/menu-user.ts";
import { startServer, type TestServer } from "../test/support/server.ts";
import { packageRoot } from "../codegen/paths.ts";
import { drawMenu, type ReceivedItem } from "./menu-drawing.ts";

const PICTURES = join(packageRoot(), "docs", "menus");

async function draw(user: MenuUser, name: string): Promise<void> {
  await user.tick();
  const { window } = user.client;
  const slots = Array.from({ length: 54 }, (_, slot): ReceivedItem | undefined => {
    const stack: string | undefined = window.current?.items[slot];
    const tag = window.tags[slot];
    return stack === undefined ? undefined : { stack, glows: "Enchantments" in tag, lines: tooltipOf(tag) };
  });
  writeFileSync(join(PICTURES, `${name}.svg`), drawMenu({ title: window.titleJson, slots }));
}

/** Draws the menu behind each button, and comes back. */
async function drawEach(user: MenuUser, from: string, menus: readonly (readonly string[])[]): Promise<void> {
  for (const [name, button, title] of menus) {
    await user.go(button, title);
    await draw(user, name);
    await user.go("Back", from);
  }
}

async function tour(server: TestServer): Promise<void> {
  const [alice, bob, carol, dave] = await Promise.all(
    ["Alice", "Bob", "Carol", "Dave"].map(async (name) => new MenuUser(await joinServer(server, name))),
  );
  const type = async ({ client }: MenuUser, ...lines: string[]): Promise<void> => {
    for (const line of lines) await client.command(`/realm ${line}`, line.startsWith("create") ? "Welcome" : "[Realm]");
  };
  await alice.open("/realm", "Realms");
  await draw(alice, "main-first");
  await drawEach(alice, "Realms", [["create", "Create your realm", "New realm"]]);
  await type(
    alice,
    "create flat",
    "public",
    "rename Rose Garden",
    "describe A maze of hedges, and tea at its heart.",
    "icon rose_bush",
    "invite Bob",
    "ban Dave",
  );
  await type(carol, "create flat", "public", "invite Alice", "visit Alice", "flower");
  await type(bob, "flower Carol", "flower Alice", "accept");
  await server.command("give Carol cake", "Gave ");
  await carol.open("/realm menu Alice", "Alice's realm");
  await draw(carol, "realm-visitor");
  await carol.go("Send a gift", "A gift for");
  await carol.choose("cake x1");
  await carol.answer("Write a note", "For the tea.", "A gift for");
  await draw(carol, "gift");
  await carol.press("Send it", "Your gift");
  await bob.open("/realm menu Alice", "Alice's realm");
  await draw(bob, "realm-member");
  await dave.client.quit();

  await alice.open("/realm", "Realms");
  await draw(alice, "main");
  await drawEach(alice, "Realms", [
    ["realms", "My realms", "My realms"],
    ["browser", "Browse", "Page 1"],
    ["top", "Top realms", "Top realms"],
  ]);
  await alice.go("Manage", "Alice's realm");
  await draw(alice, "realm");
  await drawEach(alice, "Alice's realm", [
    ["settings", "Settings", "Settings"],
    ["rights", "Rights", "Rights"],
    ["members", "Members", "Members"],
    ["invite", "Invite", "Invite"],
    ["banned", "Bans", "Banned"],
    ["border", "Border", "Border"],
    ["inbox", "Gifts", "Gifts"],
    ["stats", "Visits", "Visits"],
    ["reset", "Reset", "Fresh world"],
    ["confirm", "Delete", "Are you sure"],
  ]);
  await alice.go("Members", "Members");
  await drawEach(alice, "Members", [["role", "Bob", "Bob"]]);
  await alice.go("Back", "Alice's realm");
  await alice.go("Bans", "Banned");
  await drawEach(alice, "Banned", [["ban", "Ban or send out", "Ban a player"]]);
}

const directory = mkdtempSync(join(tmpdir(), "realmc-menus-"));
liftRateLimits(directory);
const server = await startServer({ directory, plugins: [builtPlugin()] });
try {
  mkdirSync(PICTURES, { recursive: true });
  await tour(server);
} finally {
  await server.kill();
  rmSync(directory, { recursive: true });
}
