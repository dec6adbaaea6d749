import { beforeEach, describe, expect, test } from "vitest";
import { realmIdOf, worldNameOf } from "../../plugin-src/core/realm/realm.ts";
import { FakeServer } from "./fake-server.ts";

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
    expect(server.online.get("alice")).toBe("realm-1");
  });

  test("after a restart the world is loaded once, with its own terrain and seed", async () => {
    await server.type("alice", "create island");
    const first = server.worlds.get("realm-1");
    await server.realms.stop();
    server.start().steps.length = 0;
    await Promise.all([server.type("alice", "home"), server.type("alice", "home")]);
    expect(server.steps).toEqual(["check", "load", "teleport", "teleport"]);
    expect(server.worlds.get("realm-1")).toEqual(first);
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

describe("building", () => {
  test("is for the owner alone, and for nobody in an unknown realm", async () => {
    await server.type("alice", "create");
    expect(server.realms.loaded.mayBuild("alice", "realm-1")).toBe(true);
    expect(server.realms.loaded.mayBuild("bob", "realm-1")).toBe(false);
    expect(server.realms.loaded.mayBuild("alice", "realm-2")).toBe(false);
  });

  test("works in a realm that stayed loaded through a reload", async () => {
    await server.type("alice", "create");
    server.refusesUnload = true;
    await server.realms.stop();
    expect(server.console).toEqual(["The server refused to unload the realm realm-1."]);
    await server.start().type("bob", "leave");
    expect(server.realms.loaded.mayBuild("alice", "realm-1")).toBe(true);
  });
});

describe("starting and stopping", () => {
  test("a database that does not open is reported, and commands say so", async () => {
    server = new FakeServer();
    server.fail("open");
    expect(await server.start().type("alice", "create")).toContain("database could not be opened");
    expect(server.console).toEqual([expect.stringContaining("No space left on device")]);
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

describe("the command", () => {
  test.each([
    ["alice", "vist", "There is no /realm vist. Type /realm help for the list."],
    ["alice", "home now", "Usage: /realm home"],
    ["console", "create", "Only a player can use this command."],
  ])("%s: /realm %s", async (sender, line, reply) => {
    expect(await server.type(sender, line)).toBe(reply);
  });

  test("a permission governs use, help and completion", async () => {
    server.denied.add("charmingrealm.command.create");
    expect(await server.type("alice", "create")).toBe("You do not have permission to use /realm create.");
    expect((await server.type("alice", "")).match(/^\/realm \w+/gm)).toEqual(["/realm home", "/realm leave"]);
    expect(server.realms.command.complete(server.sender("alice"), [""])).toEqual(["home", "leave", "help"]);
  });
});

test("only a world named after an id is a realm", () => {
  const id = "0f8fad5b-d9cb-469f-a165-70867728950e";
  expect(realmIdOf(worldNameOf(id))).toBe(id);
  for (const name of ["world", "realms/lobby", `realms/${id}/DIM1`, id]) expect(realmIdOf(name)).toBeUndefined();
});
