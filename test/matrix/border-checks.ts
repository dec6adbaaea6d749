import { once } from "node:events";
import { expect, test } from "vitest";
import { MAIN_WORLD, REALM_WORLD } from "../e2e/realm-server.ts";
import { joinServer } from "../support/client.ts";
import { SPAWN } from "./platform.ts";
import type { Stage } from "./stage.ts";

/** No two are equal, so that swapped fields show. The growth outlasts any test. */
export const BORDER_SETTINGS = { "warning-distance": "3", "warning-time": "7s", "growth-time": "10m" };
const GROWTH_MILLIS = 600_000;
const LIMIT = 29_999_984;
const FIRST = { x: SPAWN.x, z: SPAWN.z, size: 64, millis: 0, limit: LIMIT, warningBlocks: 3, warningSeconds: 7 };
const OUT_OF_SIGHT = { x: 0, z: 0, size: expect.toSatisfy((size) => size >= 2 * LIMIT), millis: 0, limit: LIMIT };
const NETHER_SCALE = 8;

/** Alice and Vic are in her realm before and after each of these. */
export function checkBorders(stage: Stage): void {
  async function leaveAndReturn(outside: object) {
    await stage.travel(stage.alice, "/realm leave", MAIN_WORLD);
    await stage.expectBorder(stage.alice, outside);
    await stage.travel(stage.alice, "/realm home", REALM_WORLD);
  }

  async function dieAndRespawn() {
    const { server, alice } = stage;
    await server.command(`execute at Alice run spawnpoint Alice ${SPAWN.x} ${SPAWN.y} ${SPAWN.z}`, "spawn point");
    const respawned = once(alice.bot._client, "respawn");
    await server.command("kill Alice");
    await respawned;
    await alice.waitForWorld(REALM_WORLD);
    await stage.catchUp(alice);
  }

  test("the border has the realm's centre and size after a change of world, and stays behind on leaving", async () => {
    await leaveAndReturn({ ...OUT_OF_SIGHT, warningBlocks: 5, warningSeconds: 15 });
    await stage.expectBorder(stage.alice, FIRST);
  });

  test("R29: the border is back after a death", async () => {
    await dieAndRespawn();
    await stage.expectBorder(stage.alice, FIRST);
  });

  test("R30: in a nether, after a login, the centre allows for the client's scale and the size does not", async () => {
    const from = stage.server.log.lines.length;
    await stage.ned.quit();
    await stage.server.log.waitFor(/Ned (left|lost)/, { from });
    stage.ned = await joinServer(stage.server, "Ned");
    await stage.ned.waitForWorld(REALM_WORLD);
    await stage.expectBorder(stage.ned, { ...FIRST, x: FIRST.x * NETHER_SCALE, z: FIRST.z * NETHER_SCALE });
  });

  test("a hidden border stays hidden through death and a change of world, and from its player alone", async () => {
    const { alice, vic } = stage;
    await alice.command("/realm border hide", "now hidden");
    await stage.expectBorder(alice, OUT_OF_SIGHT);
    await dieAndRespawn();
    await stage.expectBorder(alice, OUT_OF_SIGHT);
    await leaveAndReturn(OUT_OF_SIGHT);
    await stage.expectBorder(alice, OUT_OF_SIGHT);
    await stage.expectBorder(vic, FIRST);
    await alice.command("/realm border show", "You now see");
    await stage.expectBorder(alice, FIRST);
  });

  checkGrowth(stage);
}

/** With no adapter. */
export function checkRealBorder(stage: Stage): void {
  test("the world's own border stands in, in that world alone, and cannot be hidden", async () => {
    const { alice, vic } = stage;
    await stage.travel(alice, "/realm leave", MAIN_WORLD);
    await stage.expectBorder(alice, OUT_OF_SIGHT);
    await stage.travel(alice, "/realm home", REALM_WORLD);
    await Promise.all([alice, vic].map((client) => stage.expectBorder(client, FIRST)));
    await alice.command("/realm border hide", "cannot hide");
    await stage.expectBorder(alice, FIRST);
  });

  checkGrowth(stage);
}

/** On Arclight. */
export function checkArclight(stage: Stage, revision: string): void {
  test("R58: a change of the main world's border stays out of a realm, and is seen on leaving it", async () => {
    const { server, alice } = stage;
    const sent = once(alice.bot._client, "initialize_world_border");
    await server.command("worldborder set 5000");
    await sent;
    await stage.expectBorder(alice, FIRST);
    await stage.travel(alice, "/realm leave", MAIN_WORLD);
    await stage.expectBorder(alice, { x: 0, z: 0, size: 5000 });
    await stage.travel(alice, "/realm home", REALM_WORLD);
  });

  test("R59: the probe finds that Spigot's adapter lacks a field, and Arclight's shows the border", async () => {
    const logged = await stage.configure({ adapter: revision });
    expect(logged).toMatch(/Borders: arclight;.* does not work here .*NoSuchFieldError: world/);
    await stage.travel(stage.alice, "/realm leave", MAIN_WORLD);
    await stage.travel(stage.alice, "/realm home", REALM_WORLD);
    await stage.expectBorder(stage.alice, FIRST);
  });
}

function checkGrowth(stage: Stage): void {
  test("an upgrade is paid for, and the border grows for everyone inside", async () => {
    const { server, alice, vic } = stage;
    await server.command("xp add Alice 6 levels");
    await server.command("give Alice cobblestone 64", "Gave ");
    await alice.command("/realm upgrade", "Buy it?");
    await alice.command("/realm confirm", "now at level 2");
    const millis = expect.closeTo(GROWTH_MILLIS, -5);
    for (const client of [alice, vic]) {
      await stage.expectBorder(client, { ...FIRST, from: expect.closeTo(64, 0), size: 96, millis });
    }
    expect([alice.bot.experience.level, alice.count("cobblestone")]).toEqual([1, 0]);

    await server.command("realm admin setlevel Alice 1", "now at level 1");
    await Promise.all([alice, vic].map((client) => stage.expectBorder(client, FIRST)));
  });
}
