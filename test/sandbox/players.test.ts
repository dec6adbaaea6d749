import { once } from "node:events";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { joinServer, type TestClient } from "../support/client.ts";
import { isRealServer, startServer, type TestServer } from "../support/server.ts";
import { eventsDuring, probe, probeJar, scratch } from "./probe.ts";
import { copySample, lacksSamples } from "./world-files.ts";

const MAIN = "minecraft:overworld";
const REALM = "minecraft:realms/a";

// One story: each test starts where the last one ended.
describe.skipIf(isRealServer)("players in the sandbox", () => {
  const ask = (words: string) => probe(server, words);
  const items = () => ann.bot.inventory.items().map(({ name, count }) => `${count} ${name}`);
  let server: TestServer;
  let ann: TestClient;

  async function start(): Promise<void> {
    server = await startServer({ directory: join(scratch, "server"), plugins: [probeJar()] });
  }

  async function enterRealm(): Promise<void> {
    await ask("create realms/a flat");
    expect(await ask("send Ann realms/a")).toBe("true");
    await ann.waitForWorld(REALM);
  }

  beforeAll(start);

  test("the spawn is asked for before the player is online", async () => {
    const events = await eventsDuring(server, async () => (ann = await joinServer(server, "Ann", { locale: "zh_cn" })));
    expect(events).toEqual(["spawn Ann online=false", "join Ann en_us"]);
    expect(ann.blockAt(await ann.waitForGround())).toBe("grass_block");
  });

  test("permissions follow plugin.yml and op", async () => {
    expect(await ask("rights Ann")).toBe("[everyone, child, guests]");
    await ann.command("/guarded", "No probe.op for you");
    await ann.command("/stop", "permission");
    await server.command("op Ann", "Made Ann a server operator");
    expect(await ask("rights Ann")).toBe("[everyone, child, op, undeclared]");
  });

  test("commands answer, fail and complete", async () => {
    await ann.command("/pr loaded world", "loaded -> true");
    await ann.command("/probe crash", "An internal error occurred");
    expect(await ann.complete("/probe test")).toEqual(["testing"]);
    expect(await ann.complete("/probe send a")).toEqual(["Ann"]);
  });

  test("messages keep their colours, and break at line ends", async () => {
    const colours: unknown[] = [];
    ann.bot.on("message", (message) => void colours.push(message.json));
    await ask("colours Ann");
    await ann.chat.waitFor("hex");
    expect(colours).toEqual([
      { color: "red", text: "red" },
      { color: "#12AB34", text: "hex" },
    ]);
  });

  test("a component keeps its click, and the client's language is known once it has joined", async () => {
    const link = { text: "yes", clickEvent: { action: "run_command", value: "/probe" } };
    await ask(`link Ann ${JSON.stringify(link)}`);
    await ann.chat.waitFor("yes");
    expect(ann.components.at(-1)).toEqual(link);
    expect(await ask("locale Ann")).toBe("zh_cn");
  });

  test("a change of world sends its key, border and chunks, between two events", async () => {
    await ask("create realms/a flat");
    await ask("border realms/a 200");
    const border = once(ann.bot._client, "initialize_world_border");
    expect(await eventsDuring(server, enterRealm)).toEqual(["teleport PLUGIN", "changed world to realms/a"]);
    expect((await border)[0].newDiameter).toBe(200);
    expect(await ann.waitForGround()).toEqual(ann.at(8, 9, 8));
    expect(await ask("unload realms/a true")).toBe("false");
  });

  test("a teleport fails when cancelled, and throws off the main thread", async () => {
    await ask("create pinned flat");
    expect(await ask("send Ann pinned")).toBe("false");
    expect(await ask("async send Ann world")).toMatch(/^IllegalStateException: PlayerTeleportEvent/);
    expect(ann.world).toBe(REALM);
  });

  test("placing and breaking happen unless they are cancelled", async () => {
    await ann.hold("gold_block");
    const events = await eventsDuring(server, async () => expect(await ann.placeOn(ann.at(10, 9, 8))).toBe(false));
    expect(events).toEqual(["place GOLD_BLOCK over AIR"]);
    expect(await ask("block realms/a 10 10 8")).toBe("AIR");

    await ann.hold("glass", 3);
    expect(await ann.placeOn(ann.at(10, 9, 8))).toBe(true);
    expect(await ann.placeOn(ann.at(8, 9, 8)), "where she stands").toBe(false);
    expect(items()).toEqual(["1 gold_block", "2 glass"]);
    expect(await ann.dig(ann.at(10, 10, 8))).toBe(false);

    await server.command("gamemode creative Ann", "Creative Mode");
    await ann.waitUntil(() => ann.bot.game.gameMode === "creative", "creative mode");
    expect(await ann.dig(ann.at(6, 9, 8))).toBe(true);
    expect(await ask("block realms/a 6 9 8")).toBe("AIR");
  });

  test("an act raises its events in order, reports a refusal, and leaves the world as it was", async () => {
    const act = async (words: string) => (await server.command(`act Ann ${words}`, "Act ")).replace(/.* is /, "");
    expect(await act("break stone")).toBe("allowed: PlayerInteractEvent BlockDamageEvent BlockBreakEvent");
    expect(await act("place gold_block")).toBe("refused: PlayerInteractEvent BlockPlaceEvent(refused)");
    expect(await ask("block realms/a 10 10 8")).toBe("GLASS");
  });

  test.each([
    ["act Ann dance", "Unknown act 'dance'"],
    ["act Ann shoot", "Usage: act <player> shoot <victim>"],
    ["act Ann shoot unicorn", "Unknown entity 'unicorn'"],
    ["act Ann push cow", "cow is no Vehicle"],
    ["act Ann use-item wand", "Unknown item 'wand'"],
    ["setblock 0 0 0 cheese", "Unknown block type 'cheese'"],
    ["summon player 0 0 0", "Unable to summon player"],
    ["execute at Ann run kill Ann", "models only execute at <player> run tp|setblock"],
  ])("%s is answered with its cause", async (line, reply) => {
    expect(await server.command(line, reply)).not.toContain("WARN");
  });

  test("a plugin can choose where a player logs in, and a kick is over when it returns", async () => {
    const diverted = await joinServer(server, "Diverted");
    expect([diverted.world, await diverted.waitForGround()]).toEqual([REALM, ann.at(40, 9, 40)]);
    await server.command("tp Diverted Ann", "Teleported");
    await ann.waitUntil(() => ann.bot.players.Diverted?.entity?.position.distanceTo(ann.position) < 1, "company");
    await server.command("execute at Diverted run tp Diverted 900 ~ 900", "in realms/a");
    await diverted.waitUntil(() => diverted.position.x === 900.5, "moved");
    expect(await diverted.waitForGround()).toEqual(ann.at(900, 9, 900));
    await server.command("tp Diverted 3 70 3", "in world");
    await diverted.waitForWorld(MAIN);
    const events = await eventsDuring(server, async () => expect(await ask("kick Diverted")).toBe("online=false"));
    expect(events).toEqual(["quit Diverted present=true"]);
  });

  test("a stop disables plugins before players leave", async () => {
    await ask("note Ann saved");
    expect(server.problems().filter((line) => !line.includes("Unhandled exception"))).toEqual([]);
    expect(await server.stop()).toBe(0);
    expect(server.log.text).toContain("online at disable -> 1");
    expect(server.log.text).not.toContain("event quit Ann");
    await expect(ann.chat.waitFor("never")).rejects.toThrow("Server closed");
  });

  test("with her world unloaded, a player returns to the same coordinates of the main one, in rock", async () => {
    await start();
    ann = await joinServer(server, "Ann");
    expect([ann.world, ann.position.floored(), ann.blockAt(ann.position)]).toEqual([MAIN, ann.at(8, 10, 8), "stone"]);
    expect(ann.bot.game.gameMode).toBe("creative");
    await ann.waitUntil(() => items().length === 2, "her items");
    expect(items()).toEqual(["1 gold_block", "2 glass"]);
    expect(await ask("note Ann")).toBe("saved");
    expect(await ask("rights Ann")).toContain("op");
    await enterRealm();
    expect([ann.blockAt(ann.at(10, 10, 8)), ann.blockAt(ann.at(6, 9, 8))]).toEqual(["glass", "air"]);
  });

  test("a kill forgets what was not saved", async () => {
    await ask("set realms/a 0 10 0 dirt");
    await server.command("save-all flush", "Saved the game");
    await ask("set realms/a 1 10 0 dirt");
    await ask("note Ann unsaved");
    await ann.hold("diamond");
    await server.kill();

    await start();
    await ask("create realms/a flat");
    ann = await joinServer(server, "Ann");
    expect([ann.world, ann.blockAt(ann.at(0, 10, 0)), ann.blockAt(ann.at(1, 10, 0))]).toEqual([REALM, "dirt", "air"]);
    await ann.waitUntil(() => items().length > 0, "her items");
    expect(items()).not.toContain("1 diamond");
    expect(await ask("note Ann")).toBe("saved");
  });

  test("the dead cannot be teleported, and respawn in the main world", async () => {
    // In one write, so that both run before the client can ask to respawn.
    expect(await server.command("kill Ann\nprobe send Ann world", "send -> ")).toContain("false");
    await ann.waitForWorld(MAIN);
    expect(ann.blockAt(await ann.waitForGround())).toBe("grass_block");
    expect([ann.bot.health, items()]).toEqual([20, []]);
    expect(await ask("unload realms/a true")).toBe("true");
  });

  test("a client that respawns in the world where it died goes on as before", async () => {
    const respawned = once(ann.bot, "respawn");
    await server.command("kill Ann", "Killed");
    await respawned;
    expect(ann.blockAt(await ann.waitForGround())).toBe("grass_block");
    expect([ann.bot.health, (ann.bot as { isAlive?: boolean }).isAlive]).toEqual([20, true]);
  });

  test.skipIf(lacksSamples)("a client sees the blocks of a real world as the server has them", async () => {
    copySample("worlds/paper-1.20", join(server.directory, "paper"));
    await ask("create paper flat");
    await ask("send Ann paper");
    await ann.waitForWorld("minecraft:paper");
    expect(await ann.waitForGround()).toEqual(ann.at(0, 70, 0));
    for (const y of [-64, -30, 0, 40, 66, 70, 71]) {
      expect(ann.blockAt(ann.at(5, y, -7))?.toUpperCase()).toBe(await ask(`block paper 5 ${y} -7`));
    }
  });

  test("a second login of one name replaces the first", async () => {
    const again = await joinServer(server, "Ann");
    await expect(ann.chat.waitFor("never")).rejects.toThrow("another location");
    expect(again.world).toBe(ann.world);
    expect(server.problems()).toEqual([]);
  });
});
