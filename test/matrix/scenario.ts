import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { enterRealm, MAIN_WORLD } from "../e2e/realm-server.ts";
import { scratchDirectory } from "../model/support.ts";
import { killServers } from "../support/server.ts";
import { BORDER_SETTINGS, checkBorders } from "./border-checks.ts";
import { SPAWN } from "./platform.ts";
import type { Choice, MatrixServer } from "./servers.ts";
import { Stage } from "./stage.ts";
import { checkTitles } from "./title-checks.ts";

const logLineOf = ([borders, titles]: Choice) => `Borders: ${borders}; titles: ${titles};`;

/** One server and one story. */
export function describeServer(kind: MatrixServer): void {
  const stage = new Stage(kind, join(scratchDirectory(), kind.api));

  describe(`${kind.api} with ${kind.hasOwnJar ? "its own" : "the universal"} jar`, () => {
    beforeAll(() => stage.start());
    afterAll(killServers);

    test("the plugin picks its adapters, and says so in one line", () => {
      const lines = stage.server.log.lines.filter((line) => line.includes("Borders: "));
      expect(lines).toEqual([expect.stringContaining(logLineOf(kind.auto))]);
      expect(lines[0]).not.toMatch(/does not work/);
    });

    test("players create realms from the default preset and from a template", async () => {
      const { alice, vic } = stage;
      await stage.configure(BORDER_SETTINGS);
      const his = await enterRealm(vic, "/realm create");
      const hers = await enterRealm(alice, "/realm create platform");
      expect(vic.bot.blockAt(his.ground)?.boundingBox).toBe("block");
      expect(hers.ground).toEqual(alice.at(SPAWN.x, SPAWN.y - 1, SPAWN.z));
      await stage.folder.expectRealms(his.id, hers.id);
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
        expect(await stage.configure({ adapter })).toContain(logLineOf([adapter, adapter]));
      });
      checkBorders(stage);
      checkTitles(stage);
    });

    test("it stops cleanly, with no warning in its log", async () => {
      expect(await stage.server.stop()).toBe(0);
      expect(stage.server.problems(), stage.server.log.text).toEqual([]);
    });
  });
}
