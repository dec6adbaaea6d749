import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { serverKind } from "../../codegen/sandbox/servers.ts";
import { enterRealm, MAIN_WORLD } from "../e2e/realm-server.ts";
import { scratchDirectory } from "../model/support.ts";
import { MenuUser } from "../support/menu-user.ts";
import { killServers } from "../support/server.ts";
import { BORDER_SETTINGS, checkArclight, checkBorders, checkRealBorder } from "./border-checks.ts";
import { SPAWN } from "./platform.ts";
import type { MatrixServer } from "./servers.ts";
import { Stage } from "./stage.ts";
import { checkReopening, checkTitles } from "./title-checks.ts";

/** One server and one story. */
export function describeServer(kind: MatrixServer): void {
  const stage = new Stage(kind, join(scratchDirectory(), kind.api));
  const name = kind.claims === undefined ? kind.api : `the unknown ${kind.claims}`;

  describe(`${name} with ${kind.hasOwnJar ? "its own" : "the universal"} jar`, () => {
    beforeAll(() => stage.start());
    beforeEach(({ onTestFailed }) => onTestFailed(() => console.error(stage.server.log.lines.slice(-120).join("\n"))));
    afterAll(killServers);

    test("the plugin picks its adapters, and says so in one line", () => {
      const lines = stage.server.log.lines.filter((line) => line.includes("Borders: "));
      const [borders, titles, tps] = kind.auto;
      expect(lines).toEqual([expect.stringContaining(`Borders: ${borders}; titles: ${titles}; TPS: ${tps}.`)]);
      expect(lines[0]).not.toMatch(/does not work/);
    });

    test("players create realms from the default preset and from templates", async () => {
      const { alice, vic, ned } = stage;
      await stage.configure(BORDER_SETTINGS);
      const his = await enterRealm(vic, "/realm create");
      const hers = await enterRealm(alice, "/realm create platform");
      const nether = await enterRealm(ned, "/realm create nether-platform");
      expect(vic.bot.blockAt(his.ground)?.boundingBox).toBe("block");
      expect(hers.ground).toEqual(alice.at(SPAWN.x, SPAWN.y - 1, SPAWN.z));
      await stage.folder.expectRealms(his.id, hers.id, nether.id);
    });

    test("a visitor is kept out of a private realm, and may not build in a public one", async () => {
      const { server, alice, vic } = stage;
      await stage.travel(vic, "/realm leave", MAIN_WORLD);
      await vic.command("/realm visit Alice", "That realm is private");
      expect(vic.world).toBe(MAIN_WORLD);

      await alice.command("/realm public", "now public");
      await stage.travel(vic, "/realm visit Alice", alice.world);
      // In creative mode, so that nothing but the plugin stands in his way.
      await server.command("gamemode creative Vic");
      await Promise.all([alice.hold("gold_block"), vic.hold("dirt")]);
      const floor = alice.at(SPAWN.x + 2, SPAWN.y - 1, SPAWN.z);
      expect([await vic.placeOn(floor), await vic.dig(floor)]).toEqual([false, false]);
      expect(vic.chat.text).toContain("You may not build");
      expect(await alice.placeOn(floor)).toBe(true);
    });

    describe.each(kind.forced)("forced to %s", (adapter) => {
      test("the setting is obeyed", async () => {
        expect(await stage.configure({ adapter })).toContain(`Borders: ${adapter}; titles: ${adapter};`);
      });
      const checks = adapter === "none" ? [checkRealBorder, checkReopening] : [checkBorders, checkTitles];
      for (const check of checks) check(stage);
    });

    test("a gift keeps its data on its way through the menus and the database", async () => {
      const { server, alice, vic } = stage;
      await server.command('give Vic diamond_sword{Damage:7,lore:"old"}', "Gave ");
      await new MenuUser(vic).sendGift("Alice", "diamond_sword x1");
      const hers = new MenuUser(alice);
      await hers.open("/realm inbox", "Gifts");
      await hers.press("From Vic", "You took");
      alice.window.close();
      const sword = await alice.waitUntil(() => hers.own("diamond_sword"), "the sword");
      expect(sword).toMatchObject({ Damage: 7, lore: "old" });
    });

    if (kind.api.startsWith("arclight")) checkArclight(stage, serverKind(kind.api).revision);

    if (kind.api === "arclight-1.16.5") {
      test("R57: where worlds share their level data, a realm's time is seen inside it and changes no world", async () => {
        const { server, alice } = stage;
        await server.command("time set 13000", "Set the time");
        await alice.command("/realm set time noon", "time is now noon");
        await alice.waitUntil(() => Math.abs(alice.bot.time.timeOfDay - 6000) < 100, "noon");
        await server.command("time query daytime", "The time is 13");
        await alice.command("/realm set keep-inventory on", "for all its worlds");
        await server.command("gamerule keepInventory", "currently set to: false");
      });
    }

    test("nothing so far was worth a warning", () => {
      const expected = kind.api === "arclight-1.16.5" ? [expect.stringContaining("share their game rules")] : [];
      expect(stage.server.problems(), stage.server.log.text).toEqual(expected);
    });

    test("another version's obfuscated names are never tried, even when the setting asks for them", async () => {
      const adapter = kind.api === "1.19.3" ? "v1_19_R1" : "v1_19_R2";
      const logged = await stage.configure({ adapter });
      expect(logged).toContain(`Borders: ${kind.auto[0]}; titles: ${kind.auto[1]};`);
      expect(logged).toMatch(new RegExp(`WARN.*${adapter} does not work here .*not for Minecraft`));
    });

    test("it stops cleanly", async () => {
      const problems = stage.server.problems();
      expect(await stage.server.stop()).toBe(0);
      expect(stage.server.problems(), stage.server.log.text).toEqual(problems);
    });
  });
}
