import { describe, expect, test } from "vitest";
import { binFolderOf } from "../../plugin-src/core/ownership/bin-store.ts";
import { type FakeServer, REALM_1 } from "./fake-server.ts";
import { ALICE, DAVE, everythingOf, FOLDER, furnishedServer, script } from "./furnished-realm.ts";

const FLOWS = {
  create: { player: DAVE, setUp: [], lines: ["create island"] },
  reset: { player: ALICE, setUp: [], lines: ["reset flat", "confirm"] },
  delete: { player: ALICE, setUp: [], lines: ["delete", "confirm"] },
  "restore of a deleted realm": { player: "console", setUp: ["delete", "confirm"], lines: ["admin restore Alice"] },
  "restore of a reset realm": { player: "console", setUp: ["reset flat", "confirm"], lines: ["admin restore Alice"] },
};
const READS = /^(find|exists|ownedBy|\w+Of|unfinished|read|check|names|players)/;
/** On a full disk these still work. */
const NEEDS_NO_SPACE = /^(move|deleteRealm|discard)$/;
const FULL = new Error("No space left on device");

/**
 * Stands between the core and each call of a store or of the disk. `around` decides whether the call is made.
 * Gives the names of the calls so far.
 */
function intercept(server: FakeServer, around: (index: number, name: string, call: () => unknown) => unknown) {
  const names: string[] = [];
  const wrap = (port) =>
    new Proxy(port, {
      get: (target, name: string) =>
        typeof target[name] === "function"
          ? async (...values) => around(names.push(name) - 1, name, () => target[name](...values))
          : target[name],
    });
  const { ports } = server.realms.services;
  const { store, folders } = ports.ownership;
  Object.assign(ports, {
    store: wrap(ports.store),
    files: wrap(ports.files),
    ownership: { ...ports.ownership, store: wrap(store), folders: wrap(folders) },
  });
  return names;
}

async function prepared({ setUp }) {
  const server = await furnishedServer();
  await script(server, ALICE, ...setUp);
  if (server.folders.has(REALM_1) && setUp.length > 0) server.features.ownership.builds.set(FOLDER, "hut");
  return server;
}

/** As after SIGKILL: nothing is unloaded or tidied. */
async function startAgain(server: FakeServer) {
  server.worlds.clear();
  for (const id of server.online.keys()) server.online.set(id, undefined);
  await server.start().type("console", "admin bin");
}

/** What a player or an admin could find, without the ids, seeds and times that differ from run to run. */
function picture(server: FakeServer) {
  const { store, binnedBuilds, notes } = server.features.ownership;
  const realms = server.records.map(({ id }) => {
    const { record, note, ...rest } = everythingOf(server, id);
    expect(note).toContain(`seed: ${record.seed}\n`);
    return { ...rest, ...record, id: 0, createdAt: 0, seed: 0 };
  });
  for (const { id, realm } of store.entries) expect(notes.get(binFolderOf(id))).toContain(`seed: ${realm.seed}\n`);
  return { realms, binnedBuilds };
}

function expectNoStrays(server: FakeServer) {
  const { store, binFolders } = server.features.ownership;
  expect([...server.folders].sort()).toEqual(server.records.map(({ id }) => id).sort());
  expect([...binFolders].sort()).toEqual(store.entries.map(({ id }) => binFolderOf(id)).sort());
  expect([...server.creations, ...store.swaps.keys()]).toEqual([]);
}

/** Runs the flow until the call with that index, which is made or not, and then no call ever returns. */
function killAt(server: FakeServer, step: number, isMade: boolean, run: () => Promise<unknown>) {
  return new Promise<boolean>((resolve) => {
    intercept(server, async (index, _name, call) => {
      if (index < step) return call();
      if (index === step && isMade) await call();
      if (index === step) resolve(true);
      return new Promise(() => {});
    });
    void run().then(() => resolve(false));
  });
}

describe.each(Object.entries(FLOWS))("a %s", (_, flow) => {
  const run = (server) => script(server, flow.player, ...flow.lines);

  async function undisturbed() {
    const server = await prepared(flow);
    const before = picture(server);
    const names = intercept(server, (_index, _name, call) => call());
    await run(server);
    const steps = [...names.entries()];
    const after = picture(server);
    expect(after).not.toEqual(before);
    return { before, after, steps };
  }

  test("that is killed at any step, and again at any step of its recovery, has happened whole or not at all", async () => {
    const { before, after, steps } = await undisturbed();
    const ends = new Set();
    for (const [step, name] of steps.filter(([, name]) => !READS.test(name))) {
      for (const isMade of [false, true]) {
        for (let second = 0, isCutOff = true; isCutOff; second++) {
          const server = await prepared(flow);
          expect(await killAt(server, step, isMade, () => run(server))).toBe(true);
          const recovered = startAgain(server);
          isCutOff = await killAt(server, second, true, () => recovered);
          await startAgain(server);
          expectNoStrays(server);
          expect([before, after], `${name}, step ${step}`).toContainEqual(picture(server));
          ends.add(JSON.stringify(picture(server)));
        }
      }
    }
    expect(ends.size).toBe(2);
  });

  test.each([
    [
      "R08: meets a full disk from",
      (step, index, name) => index >= step && !READS.test(name) && !NEEDS_NO_SPACE.test(name),
      false,
    ],
    ["meets one fault at", (step, index) => index === step, false],
    ["hears of a fault after the success of", (step, index) => index === step, true],
    ["loses the disk altogether from", (step, index) => index >= step, false],
  ])("that %s any step has happened whole or not at all, as its sender was told", async (_, fails, isMade) => {
    const { before, after, steps } = await undisturbed();
    for (const [step, name] of steps) {
      const server = await prepared(flow);
      intercept(server, async (index, name, call) => {
        if (!fails(step, index, name)) return call();
        if (isMade) await call();
        throw FULL;
      });
      const reply = await run(server);
      await startAgain(server);
      expectNoStrays(server);
      const ends = /has been|is ready/.test(reply)
        ? [after]
        : /went wrong/.test(reply) && !isMade
          ? [before]
          : [before, after];
      expect(ends, `${name}, step ${step}: ${reply}`).toContainEqual(picture(server));
    }
  });
});
