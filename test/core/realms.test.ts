import { beforeEach, describe, expect, test } from "vitest";
import { realmIdOf, worldNameOf } from "../../plugin-src/core/realm/realm.ts";
import { FakeServer, REALM_1, REALM_2 } from "./fake-server.ts";

let server: FakeServer;
beforeEach(() => void (server = new FakeServer().start()));

describe("travel", () => {
  test("home needs a realm, and leave needs to be in one", async () => {
    expect(await server.type("alice", "home")).toContain("no realm yet");
    expect(await server.type("alice", "leave")).toContain("not in a realm");
  });

  test("leave and home go back and forth", async () => {
    await server.type("alice", "create");
    await server.type("alice", "leave");
    expect(server.online.get("alice")).toBeUndefined();
    await server.type("alice", "HOME");
    expect(server.online.get("alice")).toBe(REALM_1);
  });

  test("after a restart the world is loaded once, with its own terrain and seed", async () => {
    await server.type("alice", "create island");
    const first = server.worlds.get(REALM_1);
    await server.realms.stop();
    server.start().steps.length = 0;
    await Promise.all([server.type("alice", "home"), server.type("alice", "home")]);
    expect(server.steps).toEqual(["open", "check", "load", "teleport", "teleport"]);
    expect(server.worlds.get(REALM_1)).toEqual(first);
  });

  test("a folder that fails its check is not loaded, and can be tried again", async () => {
    await server.type("alice", "create");
    server.worlds.clear();
    server.fail("check");
    await server.type("alice", "home");
    expect(server.worlds.size).toBe(0);
    server.before.check = undefined;
    expect(await server.type("alice", "home")).toContain("Welcome");
  });
});

describe("the realms in memory", () => {
  const cached = () => server.realms.services.cache.all().map(({ id }) => id);

  test("include one that stayed loaded through a reload", async () => {
    await server.type("alice", "create");
    server.refusesUnload = true;
    server.quit("alice");
    await server.restart();
    expect(server.console).toEqual([`The server refused to unload the realm ${REALM_1}.`]);
    await server.type("bob", "leave");
    expect(server.roleOf("alice")).toBe("owner");
  });

  test("are those that are loaded or concern an online player", async () => {
    await server.type("alice", "create");
    await server.type("bob", "create");
    await server.type("alice", "invite bob");
    server.quit("alice");
    server.quit("bob");
    expect(cached()).toEqual([REALM_1, REALM_2]);

    await server.restart();
    await server.type("console", "info alice");
    expect(cached()).toEqual([]);
    await server.join("bob");
    expect(cached().sort()).toEqual([REALM_1, REALM_2]);
    await server.join("alice");
    server.quit("bob");
    expect(cached()).toEqual([REALM_1]);
  });
});

describe("starting and stopping", () => {
  test("a database that does not open is reported, and commands say so", async () => {
    server = new FakeServer();
    server.fail("open");
    expect(await server.start().type("alice", "create")).toContain("database could not be opened");
    expect(server.console).toEqual([expect.stringContaining("No space left on device")]);
  });

  test("without a database, help, reload and the bypass still work", async () => {
    server = new FakeServer();
    server.fail("open");
    server.start().staff.add("alice");
    expect(await server.type("alice", "help")).toContain("/realm create");
    expect(await server.configure("language: { default: zh-CN }")).not.toMatch(/[a-z]/);
    expect(server.realms.services.configuration.settings.language.default).toBe("zh-cn");
    await server.type("alice", "admin bypass on");
    expect(server.realms.services.authority.bypass.isOn("alice")).toBe(true);
    expect(server.steps).toEqual(["open"]);
  });

  test("stopping waits for a running creation, then unloads it", async () => {
    await new Promise((resolve) => {
      server.before.copy = () => resolve(server.realms.stop());
      void server.type("alice", "create island");
    });
    expect(server.records).toHaveLength(1);
    expect(server.worlds.size).toBe(0);
    expect(await server.type("bob", "create")).toContain("shutting down");
  });
});

test("only a world named after an id is a realm", () => {
  const id = "0f8fad5b-d9cb-469f-a165-70867728950e";
  expect(realmIdOf(worldNameOf(id))).toBe(id);
  for (const name of ["world", "realms/lobby", `realms/${id}/DIM1`, id]) expect(realmIdOf(name)).toBeUndefined();
});
