import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { DAY, HOUR, MINUTE } from "../../plugin-src/core/messages/time-span.ts";
import { backupName } from "../../plugin-src/core/upkeep/backup-name.ts";
import { type FakeServer, REALM_1, REALM_2 } from "./fake-server.ts";
import { ALICE, BOB, CAROL, everythingOf, FOLDER, furnishedServer, script } from "./furnished-realm.ts";

let server: FakeServer;
beforeEach(async () => void (server = await furnishedServer()));
afterEach(() => void vi.useRealTimers());

const zips = () => server.features.upkeep.namesOf(REALM_1);
const build = (what: string) => server.features.ownership.builds.set(FOLDER, what);
const admin = (line: string) => server.type("console", `admin ${line}`);

/** Waits for what an unload has queued in the realm's turn. */
async function settle() {
  await new Promise(setImmediate);
  await server.realms.services.cache.hold(REALM_1, async () => {});
}

async function visitAndUnload() {
  await server.type(ALICE, "home");
  await admin("unload Alice");
  await settle();
}

describe("a scheduled backup", () => {
  test("of a loaded realm comes at its next unload", async () => {
    await server.pass(2 * DAY);
    expect(zips()).toEqual([]);
    await visitAndUnload();
    expect(zips()).toEqual([backupName(Date.now(), false)]);
  });

  test("is made once a period, and only if the realm was used since", async () => {
    await visitAndUnload();
    expect(zips()).toHaveLength(0);
    await server.pass(DAY + MINUTE);
    expect(zips()).toHaveLength(1);
    await server.pass(30 * DAY);
    expect(zips()).toHaveLength(1);
    await visitAndUnload();
    await server.pass(HOUR);
    await visitAndUnload();
    expect(zips()).toHaveLength(2);
  });

  test("pushes out the oldest of its kind, and neither a manual one nor a renamed zip", async () => {
    await server.configure("backups: { keep: 2 }");
    await script(server, ALICE, "leave");
    await admin("backup Alice");
    server.features.upkeep.zips.set(`${REALM_1}/before-the-war`, {});
    const kept = zips();
    const made = [];
    for (let day = 0; day < 4; day++) {
      await server.pass(2 * DAY);
      await visitAndUnload();
      made.push(backupName(Date.now(), false));
    }
    expect(zips()).toEqual([...kept, ...made.slice(2)]);
  });

  test.each(["zip", "check"])("that fails at %s removes none, is logged once, and is tried again", async (step) => {
    await server.configure("backups: { keep: 1 }");
    await server.pass(2 * DAY);
    await visitAndUnload();
    const before = zips();
    await server.pass(MINUTE);
    await visitAndUnload();
    server.fail(step);
    await server.pass(2 * DAY);
    await server.pass(10 * MINUTE);
    expect([zips(), server.console]).toEqual([before, [expect.stringContaining("No space left")]]);
    server.before[step] = undefined;
    await server.pass(HOUR);
    expect(zips()).toEqual([backupName(Date.now(), false)]);
  });

  test("can be turned off", async () => {
    await server.configure("backups: { every: off }");
    await server.pass(30 * DAY);
    await visitAndUnload();
    expect(zips()).toEqual([]);
  });
});

describe("admin backup", () => {
  test("moves nobody out: it waits for the next unload, also through a restart", async () => {
    expect(await admin("backup Alice")).toContain("at its next unload");
    expect([server.online.get(ALICE), zips()]).toEqual([REALM_1, []]);
    await server.restart();
    await server.pass(10 * MINUTE);
    expect(zips()).toEqual([expect.stringMatching(/-manual$/)]);
  });

  test("twice in one second, or after the clock was set back, keeps the newest", async () => {
    await server.configure("backups: { keep: 1 }");
    await script(server, ALICE, "leave");
    for (const [millis, what] of [
      [0, "hut"],
      [0, "tower"],
      [-DAY, "mill"],
    ]) {
      await server.pass(millis);
      build(what);
      expect(await admin("backup Alice")).toContain("(2 KB)");
      expect([...server.features.upkeep.zips.values()]).toMatchObject([{ build: what }]);
    }
  });

  test("with no realm asks first, and takes all", async () => {
    await script(server, BOB, "create");
    await admin("unload Bob");
    await admin("backup");
    expect(await server.type("console", "confirm")).toContain("Realms to back up: 2.");
    await vi.waitFor(() => expect(server.features.upkeep.namesOf(REALM_2)).toHaveLength(1));
    await visitAndUnload();
    expect(zips()).toHaveLength(1);
  });
});

describe("a rollback", () => {
  beforeEach(async () => {
    await script(server, ALICE, "leave");
    await admin("backup Alice");
    build("crater");
  });

  test("brings the blocks back, keeps later bans, and puts the newer world in the bin", async () => {
    await script(server, ALICE, "ban Carol");
    await admin("backups Alice");
    expect(await server.click("console", "Restore")).toContain("has been restored");
    expect([everythingOf(server).build, server.features.ownership.binnedBuilds]).toEqual(["castle", ["crater"]]);
    expect(server.roleOf(CAROL)).toBe("banned");
  });

  test.each(["nothing", "../../realms.db", "2024-05-01_12-00-00"])("to %s changes nothing", async (name) => {
    expect(await admin(`rollback Alice ${name}`)).toContain("has no backup");
    expect(everythingOf(server).build).toBe("crater");
  });

  test("whose zip cannot be read leaves the realm, and no folder", async () => {
    server.fail("unzip");
    await admin(`rollback Alice ${zips()[0]}`);
    expect([everythingOf(server).build, [...server.folders], server.creations.size]).toEqual(["crater", [REALM_1], 0]);
  });

  test("works for as long as a deleted realm is in the bin, and then its backups go", async () => {
    await script(server, ALICE, "delete", "confirm");
    expect(await admin(`backups ${REALM_1}`)).toContain("-manual");
    await server.pass(15 * DAY);
    expect(zips()).toEqual([]);
  });
});
