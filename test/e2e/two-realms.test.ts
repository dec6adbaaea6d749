import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeAll, expect, test } from "vitest";
import { builtPlugin } from "../build/built-plugin.ts";
import { scratchDirectory } from "../model/support.ts";
import { joinServer, type Position, type TestClient } from "../support/client.ts";
import { killServers } from "../support/server.ts";
import { enterRealm, leaveRealm, MAIN_WORLD, ServerFolder, sharedWorld } from "./realm-server.ts";

const scratch = scratchDirectory();
beforeAll(() => void builtPlugin());
afterEach(killServers);

/** A solid block with air above it, near the player but not under them. */
function freeSpotNear(client: TestClient, ground: Position) {
  const spots = [2, -2].flatMap((step) =>
    [0, 1, -1, -2].flatMap((y) => [ground.offset(step, y, 0), ground.offset(0, y, step)]),
  );
  const spot = spots.find(
    (at) => client.bot.blockAt(at)?.boundingBox === "block" && client.blockAt(at.offset(0, 1, 0)) === "air",
  );
  if (spot === undefined) throw new Error(`There is no room for a block near ${ground}`);
  return spot;
}

/** Two players create a realm each and one builds; all of it outlasts a restart. Gives the realms' ids. */
async function playThrough(
  folder: ServerFolder,
  create: string,
  expectTerrain: (client: TestClient, ground: Position) => void,
) {
  let server = await folder.start();
  let [alice, bob] = await Promise.all([joinServer(server, "Alice"), joinServer(server, "Bob")]);
  const [hers, his] = await Promise.all([enterRealm(alice, create), enterRealm(bob, create)]);
  expect(hers.id).not.toBe(his.id);
  expectTerrain(alice, hers.ground);
  expectTerrain(bob, his.ground);
  await folder.expectRealms(hers.id, his.id);

  const support = freeSpotNear(alice, hers.ground);
  const block = support.offset(0, 1, 0);
  await alice.hold("gold_block");
  expect(await alice.placeOn(support)).toBe(true);
  expect(bob.blockAt(block)).toBe("air");

  await alice.command("/realm public", "now public");
  // As a guest, and in creative mode so that nothing but the plugin stands in his way.
  await server.command("gamemode creative Bob");
  await server.command("tp Bob Alice");
  await bob.waitForWorld(alice.world);
  await bob.hold("stone");
  expect(await bob.dig(block)).toBe(false);
  expect(await bob.placeOn(block)).toBe(false);
  expect(bob.chat.text).toContain("You may not build");
  expect([alice.blockAt(block), alice.blockAt(block.offset(0, 1, 0))]).toEqual(["gold_block", "air"]);

  // Neither the main world nor his own realm refuses him.
  await leaveRealm(bob);
  expect(await bob.placeOn(freeSpotNear(bob, await bob.waitForGround()))).toBe(true);
  await enterRealm(bob, "/realm home");
  expect(await bob.placeOn(support)).toBe(true);
  expect(await bob.dig(block)).toBe(true);

  expect(await server.stop()).toBe(0);
  expect(server.problems()).toEqual([]);

  server = await folder.start();
  [alice, bob] = await Promise.all([joinServer(server, "Alice"), joinServer(server, "Bob")]);
  expect([alice.world, bob.world]).toEqual([MAIN_WORLD, MAIN_WORLD]);
  expect(await Promise.all([enterRealm(alice, "/realm home"), enterRealm(bob, "/realm home")])).toEqual([hers, his]);
  expect(alice.blockAt(block)).toBe("gold_block");
  expect(bob.blockAt(block)).toBe("air");
  expectTerrain(bob, his.ground);

  expect(await server.stop()).toBe(0);
  expect(server.problems()).toEqual([]);
  return [hers.id, his.id];
}

test("two flat realms", async () => {
  await playThrough(new ServerFolder(join(scratch, "flat")), "/realm create flat", (client, ground) => {
    expect(ground).toEqual(client.at(8, 63, 8));
    const column = [63, 62, 59, 0].map((y) => client.blockAt(client.at(-3, y, 20)));
    expect(column).toEqual(["grass_block", "dirt", "stone", "bedrock"]);
  });
});

test("two realms from a real Paper world", async (context) => {
  const paper = sharedWorld("worlds/paper-1.20", context);
  const folder = new ServerFolder(join(scratch, "paper"));
  folder.addTemplate("paper-1.20", paper);

  const ids = await playThrough(folder, "/realm create paper-1.20", (client, ground) => {
    // The world's own spawn, and its bedrock, which is 64 blocks below a flat realm's.
    expect(ground).toEqual(client.at(0, 70, 0));
    expect(client.blockAt(client.at(0, -64, 0))).toBe("bedrock");
  });

  const uids = [paper, ...ids.map((id) => folder.realm(id))].map((world) =>
    readFileSync(join(world, "uid.dat"), "hex"),
  );
  expect(new Set(uids).size).toBe(3);
  expect(statSync(join(folder.realm(ids[0]), "paper-world.yml")).mode & 0o200).toBeTruthy();
  for (const file of ["level.dat", "uid.dat", "region/r.0.0.mca"]) {
    expect(readFileSync(join(folder.template("paper-1.20"), file)).equals(readFileSync(join(paper, file)))).toBe(true);
  }
});
