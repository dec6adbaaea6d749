import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { DAY, HOUR } from "../../plugin-src/core/messages/time-span.ts";
import { type FakeServer, REALM_1 } from "./fake-server.ts";
import {
  ALICE,
  ARRIVAL,
  BOB,
  CAROL,
  DAVE,
  everythingOf,
  FOLDER,
  furnishedServer,
  script,
  setLevel,
} from "./furnished-realm.ts";

let server: FakeServer;
let before: ReturnType<typeof everythingOf>;
const disk = () => server.features.ownership;
const restore = (what = "Alice") => server.type("console", `admin restore ${what}`);

beforeEach(async () => {
  server = await furnishedServer();
  before = everythingOf(server);
});
afterEach(() => void vi.useRealTimers());

describe("a delete", () => {
  test("R68: made by mistake, names the realm first, and is undone with blocks and roles", async () => {
    await server.type(CAROL, "home");
    expect(await server.type(ALICE, "delete")).toMatch(/deletes Alice's realm "Keep" .* 14 days/);
    expect(everythingOf(server)).toEqual(before);
    expect(await server.type(ALICE, "confirm")).toContain("has been deleted");
    expect([server.leftovers, disk().binnedBuilds]).toEqual([[], ["castle"]]);
    expect([server.online.get(CAROL), server.told[CAROL].at(-1)]).toEqual([
      undefined,
      `Alice's realm "Keep" has been deleted.`,
    ]);
    expect(await server.type(CAROL, "home")).toContain("no realm");

    await server.restart();
    expect(await restore()).toBe(`Alice's realm "Keep" has been restored.`);
    expect([everythingOf(server), disk().binnedBuilds]).toEqual([before, []]);
    expect(await server.click(CAROL, "Go there")).toContain("Welcome");
    expect(await server.type(DAVE, "visit Alice")).toContain("banned");
  });

  test("ends the realm's invitations, and makes room for another realm", async () => {
    await script(server, ALICE, "unban Dave", "invite Dave", "delete", "confirm");
    expect(await server.type(ALICE, "create")).toContain("ready");
    await restore();
    expect(await server.type(DAVE, "accept")).toContain("no such invitation");
  });

  test("by staff needs neither the bypass nor an owner who is online", async () => {
    server.quit(ALICE);
    server.staff.add(DAVE);
    expect(await script(server, DAVE, "admin delete Alice", "confirm")).toContain("has been deleted");
    expect(server.records).toEqual([]);
  });

  test("works for a realm whose folder is missing, and no restore then makes an empty world", async () => {
    await server.restart();
    server.folders.clear();
    expect(await script(server, ALICE, "delete", "confirm")).toContain("has been deleted");
    expect(await restore()).toContain("is missing");
    expect(server.leftovers).toEqual([]);
  });
});

describe.each(["delete", "reset"])("a %s", (command) => {
  test("R09: whose unload is cancelled touches no file and says so", async () => {
    server.refusesUnload = true;
    expect(await script(server, ALICE, command, "confirm")).toContain("would not unload");
    expect(server.steps).not.toContain("move");
    expect([everythingOf(server), [...server.folders], [...server.creations]]).toEqual([before, [REALM_1], []]);
  });

  test("is the owner's alone, even against full control, and also at the moment of confirming", async () => {
    await server.type(ALICE, "allow operator control");
    expect(await server.type(BOB, `${command} from Alice`)).toBe("Only the realm's owner can do that.");
    await server.type(ALICE, command);
    await script(server, "console", "transfer Bob from Alice", "confirm");
    expect(await server.type(ALICE, "confirm")).toBe("Only the realm's owner can do that.");
    expect(disk().binnedBuilds).toEqual([]);
  });

  test("is refused past the daily limit, which binds no staff and pushes nothing out", async () => {
    await server.configure("bin: { daily-limit: 2 }");
    await script(server, ALICE, "reset", "confirm");
    await server.pass(4 * HOUR);
    await script(server, ALICE, "reset", "confirm");
    expect(await server.type(ALICE, command)).toMatch(/only 2 times a day. Try again in 20 hours/);
    expect(await server.type("console", `${command} from Alice`)).toContain("confirm");
    await server.pass(20 * HOUR + 1);
    expect(await script(server, ALICE, command, "confirm")).toContain("has been");
    expect(disk().binnedBuilds).toEqual([undefined, undefined, "castle"]);
  });
});

describe("a reset", () => {
  test("changes the world and the arrival point alone, and takes the owner back in", async () => {
    await server.type(CAROL, "home");
    expect(await script(server, ALICE, "reset flat", "confirm")).toMatch(/has been reset.*\nWelcome/);
    const { record, roles, rights, settings, build } = everythingOf(server);
    expect({ roles, rights, settings }).toEqual({
      roles: before.roles,
      rights: before.rights,
      settings: before.settings,
    });
    expect(record).toMatchObject({ preset: "flat", level: 2, profile: { name: "Keep", arrival: undefined } });
    expect(record.terrain).not.toBe(before.record.terrain);
    expect(server.worlds.get(REALM_1)).toMatchObject({ terrain: record.terrain, seed: record.seed });
    expect([build, disk().binnedBuilds, [...server.folders]]).toEqual([undefined, ["castle"], [REALM_1]]);
    expect([server.online.get(ALICE), server.online.get(CAROL)]).toEqual([REALM_1, undefined]);
  });

  test("uses the realm's own preset unless another is named, and needs its permission", async () => {
    expect(await server.type(ALICE, "reset")).toContain("a fresh one from island");
    expect(await server.type(ALICE, "reset isladn")).toContain("Did you mean island?");
    server.denied.add("charmingrealm.preset.flat");
    expect(await server.type(ALICE, "reset flat")).toContain("permission to use the preset flat");
  });

  test("of a realm that is deleted while its new world is built leaves nothing of that world", async () => {
    server.before.note = () => script(server, "console", "admin delete Alice", "confirm");
    expect(await script(server, ALICE, "reset", "confirm")).toContain("no longer exists");
    expect([server.leftovers, disk().binnedBuilds]).toEqual([[], ["castle"]]);
  });

  test("runs once at a time", async () => {
    let reply;
    server.before.note = async () => (reply = await script(server, "console", "reset from Alice", "confirm"));
    await script(server, ALICE, "reset", "confirm");
    expect([reply, disk().binnedBuilds]).toEqual(["That realm is already being reset.", ["castle"]]);
  });
});

describe("a restore", () => {
  test("R68: after a reset brings back the blocks, terrain and seed, and can itself be undone", async () => {
    await script(server, ALICE, "reset flat", "confirm");
    disk().builds.set(FOLDER, "hut");
    const afterReset = everythingOf(server);
    expect(await restore()).toContain("until now is in the bin");
    expect([everythingOf(server), disk().binnedBuilds]).toEqual([before, ["hut"]]);
    await restore();
    expect([everythingOf(server), disk().binnedBuilds]).toEqual([afterReset, ["castle"]]);
  });

  test("keeps a ban, a level and a transfer that came after the reset", async () => {
    await script(server, ALICE, "reset", "confirm", "ban Bob", "transfer Carol", "confirm");
    await setLevel(server, 3);
    expect(await restore("Alice")).toContain("has nothing of Alice");
    await restore("Carol");
    expect(everythingOf(server)).toMatchObject({
      build: "castle",
      record: { ownerId: CAROL, level: 3, profile: { arrival: ARRIVAL } },
    });
    expect(server.roleOf(BOB)).toBe("banned");
  });

  test("leaves a realm that the owner has made since, under its own number", async () => {
    await script(server, ALICE, "delete", "confirm", "create");
    await restore();
    expect(server.records.map(({ number, profile }) => [number, profile.name])).toEqual([
      [1, undefined],
      [2, "Keep"],
    ]);
    expect(await server.type(ALICE, "create")).toContain("your limit is 1");
  });

  test("takes the newest world, or the one that the list's button names", async () => {
    await script(server, ALICE, "reset", "confirm", "rename Later");
    disk().builds.set(FOLDER, "hut");
    await script(server, ALICE, "delete", "confirm");
    server.staff.add(DAVE);
    expect(await server.type(DAVE, "admin bin")).toMatch(/"Later", deleted .* 14 days left.*\n.*"Keep", reset /);
    await server.click(DAVE, "Restore");
    expect(everythingOf(server)).toMatchObject({ build: "castle", record: { profile: { name: "Later" } } });
    await restore("alice:later");
    expect([everythingOf(server).build, disk().binnedBuilds]).toEqual(["hut", ["castle"]]);
  });

  test("asked for twice at once happens once", async () => {
    await script(server, ALICE, "delete", "confirm");
    await Promise.all([restore(), restore()]);
    expect(server.told.console.slice(-2)).toEqual([
      expect.stringContaining("restored"),
      "That world is no longer in the bin.",
    ]);
    expect(everythingOf(server)).toEqual(before);
  });

  test("never moves over a folder that is in the way", async () => {
    await script(server, ALICE, "delete", "confirm");
    server.folders.add(REALM_1);
    expect(await restore()).toContain("is in the way");
    expect(disk().binnedBuilds).toEqual(["castle"]);
  });

  test.each([
    ["that still exists", async () => {}, [undefined]],
    ["that is in the bin", () => script(server, ALICE, "delete", "confirm"), [undefined]],
    ["that is gone for good", () => script(server, ALICE, "delete", "confirm").then(() => server.pass(15 * DAY)), []],
  ])("from a backup gives a realm %s the backup's own terrain", async (_, meanwhile, binned) => {
    await script(server, ALICE, "reset flat", "confirm");
    await server.pass(15 * DAY);
    await meanwhile();
    await server.realms.services.ownership.restorer.fromSource(REALM_1, "console", async (folder) => {
      server.folders.add(folder.split("/")[1]);
      disk().notes.set(folder, before.note);
      disk().builds.set(folder, "castle");
    });
    expect([everythingOf(server), disk().binnedBuilds, [...server.creations]]).toEqual([before, binned, []]);
  });
});

describe("the bin", () => {
  test("R68: keeps a world for its days, and then removes it with all the rows of a deleted realm", async () => {
    const gone = [];
    server.realms.services.ownership.bin.onGone(async (id) => void gone.push(id));
    await script(server, ALICE, "reset", "confirm");
    await server.pass(DAY);
    await script(server, ALICE, "delete", "confirm");
    await server.pass(13 * DAY - HOUR);
    expect(disk().binFolders.size).toBe(2);
    await server.pass(2 * HOUR);
    expect([disk().binFolders.size, server.people.roles.length, gone]).toEqual([1, 3, []]);
    await server.pass(DAY);
    expect([...disk().binFolders, ...server.people.roles, ...server.people.rights, ...server.store.settings]).toEqual(
      [],
    );
    expect(gone).toEqual([REALM_1]);
    expect(await server.type("console", "admin bin")).toBe("The bin is empty.");
  });

  test("frees its space even while the database cannot be written", async () => {
    await script(server, ALICE, "reset", "confirm");
    server.fail("write");
    await server.pass(15 * DAY);
    expect(disk().binFolders.size).toBe(0);
    server.before.write = undefined;
    await server.pass(HOUR);
    expect([disk().store.entries, everythingOf(server).roles]).toEqual([[], before.roles]);
  });
});

test("a realm whose folders cannot be put back stays closed until they can", async () => {
  server.before["finish-swap"] = () => {
    server.fail("move");
    throw new Error("I/O error");
  };
  await script(server, ALICE, "reset", "confirm");
  expect(await server.type(ALICE, "home")).toContain("That realm is closed");
  expect(server.worlds.size).toBe(0);
  server.before.move = undefined;
  expect(await server.type(ALICE, "home")).toContain("Welcome");
  expect([everythingOf(server), [...server.folders]]).toEqual([before, [REALM_1]]);
});

test.each([
  ["delete", "to", 1],
  ["reset", "to", 1],
  ["admin restore Alice", "to", 1],
  ["admin restore Alice", "from", 2],
])(
  "with the bin on another disk, /realm %s is undone if its move %s there ends after the copy",
  async (line, _, cutMove) => {
    await script(server, ALICE, "reset", "confirm");
    disk().builds.set(FOLDER, "hut");
    const expected = everythingOf(server);
    const { move } = disk().folders;
    let moves = 0;
    disk().folders.move = async (source, target) => {
      await move(source, target);
      if (++moves !== cutMove) return;
      disk().copy(target, source);
      throw new Error("I/O error");
    };
    server.staff.add(ALICE);
    await script(server, ALICE, line, "confirm");
    expect(await server.type(ALICE, "home")).toContain("Welcome");
    expect([everythingOf(server), disk().binnedBuilds, disk().binFolders.size]).toEqual([expected, ["castle"], 1]);
  },
);
