import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { listFiles } from "../../codegen/build/files.ts";
import { javaEnvironment, stubsJar } from "../../codegen/build/java-environment.ts";
import { javac } from "../../codegen/build/jdk.ts";
import { apiJar } from "../../codegen/build/plugin-api.ts";
import { packageRoot } from "../../codegen/paths.ts";
import { writePluginJar } from "../build/plugin-files.ts";
import { enterRealm, leaveRealm, REALM_WORLD, ServerFolder } from "../e2e/realm-server.ts";
import { joinServer, type TestClient } from "../support/client.ts";
import { MenuUser } from "../support/menu-user.ts";
import { killServers, type TestServer } from "../support/server.ts";
import { TestProject } from "./projects.ts";

const scratch = mkdtempSync(join(tmpdir(), "realm examples "));
const CANCELLED = "Another plugin does not allow that";
let server: TestServer;
let alex: TestClient;
let sam: TestClient;

function javaPlugin(path: string, name: string) {
  const [folder, classes] = [join(packageRoot(), path), join(scratch, name)];
  javac({
    files: listFiles(folder, ".java"),
    outputDirectory: classes,
    classPath: [stubsJar(javaEnvironment()), apiJar()],
  });
  return writePluginJar(`${classes}.jar`, readFileSync(join(folder, "plugin.yml"), "utf8"), classes);
}

/** Has the plugin in caller/ call the service. */
async function call(line: string) {
  return (await server.command(`call ${line}`, "[Caller] gave ")).replace(/.* gave /, "");
}

async function confirmed(client: TestClient, line: string) {
  const reply = await client.command(`/realm ${line}`, new RegExp(`confirm|${CANCELLED}`, "i"));
  if (!reply.includes(CANCELLED)) await client.command("/realm confirm", CANCELLED);
}

beforeAll(async () => {
  const examples = ["dig-race", "guestbook"].map((name) => TestProject.example(name, scratch).build());
  const java = [javaPlugin("examples/no-new-realms", "NoNewRealms"), javaPlugin("test/package/caller", "Caller")];
  server = await new ServerFolder(join(scratch, "server")).start(...examples, ...java);
  [alex, sam] = [await joinServer(server, "Alex"), await joinServer(server, "Sam")];
});

afterAll(async () => {
  await killServers();
  rmSync(scratch, { recursive: true, force: true });
});

test("the Java plugin cancels a creation, unless the player is exempt", async () => {
  await sam.command("/realm create flat", "No new realms this week.");
  expect(await call("realms Sam")).toBe("[]");
  await server.command("op Alex", "operator");
  await enterRealm(alex, "/realm create flat");
  expect(await call("realms Alex")).toBe("[Alex]");
});

test("the service changes members and settings, and says why it refuses", async () => {
  expect(await call("visit Alex Sam")).toMatch(/^refused /);
  expect(await call("role Alex Sam MEMBER")).toBe("null");
  expect(await call("ask Alex Sam")).toBe("MEMBER true");
  expect(await call("right Alex MEMBER build false")).toBe("null");
  expect(await call("ask Alex Sam")).toBe("MEMBER false");
  expect(await call("set Alex pvp on")).toBe("null");
  expect(await call("set Alex pvp perhaps")).toMatch(/IllegalArgumentException.*Try: on, off/);
  expect(await call("visit Alex Sam")).toBe("null");
  await sam.waitForWorld(REALM_WORLD);
});

test("the add-on has sub-commands, and a menu of its own type of button", async () => {
  await sam.command("/realm sign &cnice {place}", "You have signed Alex's guestbook.");
  expect(await sam.complete("/realm guestb")).toEqual(["guestbook"]);
  const menu = new MenuUser(alex);
  await menu.open("/realm guestbook", "Guestbook of");
  expect(await menu.read("Sam")).toContain("&cnice {place}");
  await leaveRealm(sam);
  await server.command("op Sam", "operator");
  expect(await call("create Sam flat")).toBe("Sam");
  expect(await call("load Sam")).toMatch(/^realms\//);
  expect(await call("public Sam")).toBe("null");
  const before = alex.world;
  await menu.press("Sam");
  await alex.waitUntil(() => alex.world !== before, "returned the visit");
});

test("the minigame is played to its end", async () => {
  await sam.command("/race", "Go! The first to break 5 blocks wins.");
  const ground = await sam.waitForGround();
  for (const z of [-2, -1, 0, 1, 2]) await sam.dig(ground.offset(2, 0, z));
  expect(await alex.chat.waitFor("Sam wins in")).toContain("That is win number 1.");
});

test("each event is seen, and one that is cancelled does not happen", async () => {
  await call("cancel true");
  expect(await call("role Alex Sam BANNED")).toMatch(/^refused /);
  await server.command("xp add Alex 5 levels", "Gave ");
  await alex.hold("cobblestone", 64);
  for (const line of ["flower Sam", "upgrade"]) await confirmed(alex, line);
  await confirmed(sam, "delete");
  await alex.hold("stone", 3);
  await new MenuUser(alex).sendGift("Sam", "stone x3", CANCELLED);
  expect(await call("visit Alex Sam")).toMatch(/^refused /);
  await call("cancel false");
  await server.command("realm admin unload Alex", "[Caller] saw RealmUnloadEvent");
  expect(await call("ask Alex Sam")).toBe("MEMBER false");
  for (const name of [
    "Create",
    "FinishCreate",
    "Load",
    "Enter",
    "Leave",
    "RoleChange",
    "Upgrade",
    "Flower",
    "Gift",
    "Delete",
  ]) {
    expect(server.log.text).toContain(`[Caller] saw Realm${name}Event`);
  }
});

test("after a reload the add-on is back, and nothing has complained", async () => {
  await server.command("reload confirm", "Reload complete");
  await enterRealm(sam, "/realm home");
  await sam.command("/realm sign again", "You have signed Sam's guestbook.");
  await server.stop();
  expect(server.problems()).toEqual([]);
});
