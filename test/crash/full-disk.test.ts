import { afterAll, expect, test } from "vitest";
import { scratchDirectory } from "../model/support.ts";
import { killServers } from "../support/server.ts";
import { CrashServer, FLOWS, SUCCESS } from "./crash-server.ts";
import { type DiskCall, requireGate } from "./disk-gate.ts";
import { expectNoStrays, pictureOf, readTables } from "./picture.ts";
import { isOfDatabase, stepNamer } from "./steps.ts";

const scratch = scratchDirectory();
afterAll(killServers);

const onFullDisk = ({ call }: DiskCall) => (call === "remove" || call === "rename" ? "allow" : "full");
/** A rename can need space too, for its folder's list. Each transaction fails once in its journal and once in the database. */
const canFail = (call: DiskCall) => call.call !== "remove" && !(isOfDatabase(call) && call.call === "create");

test(
  "R08: with a disk that fills at each step of create, reset, delete and restore, each realm is whole or absent",
  { timeout: 1_800_000 },
  async (context) => {
    requireGate(context);
    const server = new CrashServer(scratch);
    context.onTestFinished(() => server.gate.close());
    await server.install();
    const trials = [];
    // All come first, since a trial may leave work that is caught up later.
    const rehearsals = [];
    for (const flow of FLOWS) rehearsals.push(await server.rehearse(flow));
    for (const { flow, steps, before, after } of rehearsals) {
      for (const step of steps.filter(canFail)) {
        const owner = await server.prepare(flow);
        const from = server.process.log.lines.length;
        const reply = await runUntilFull(server, flow.command(owner), step.name);
        const picture = SUCCESS.test(reply) || reply.includes("was made") ? after : before;
        const what = `${flow.name}, full from ${step.name}: ${reply}`;
        // While the database cannot even be read, the realm is closed and its folders wait for the next start.
        const isClosed = server.process.log.lines.slice(from).some((line) => line.includes("stays closed"));
        if (!isClosed)
          expect(pictureOf(server.folder, await readTables(server.folder), owner.id), what).toEqual(picture);
        trials.push({ owner, picture, what, hasFailed: !SUCCESS.test(reply) });
      }
    }
    expect(trials.filter(({ hasFailed }) => hasFailed).length).toBeGreaterThan(trials.length / 2);

    // SQLite opens no database that has a transaction to roll back and no room to do it.
    await server.waitForDatabase();
    // The first start finds the disk still full, and the second has room to tidy up.
    for (const decide of [onFullDisk, () => "allow" as const]) {
      await server.process.kill();
      server.gate.decide = decide;
      await server.start();
      const tables = await readTables(server.folder);
      for (const { owner, picture, what } of trials)
        expect(pictureOf(server.folder, tables, owner.id), what).toEqual(picture);
      const { owner } = trials.findLast(({ picture }) => picture.realms.length > 0);
      expect(await server.type(`info ${owner.name}`)).toContain("Keep");
    }
    expectNoStrays(server.folder, await readTables(server.folder));
    await context.annotate(`${trials.length} steps`);
  },
);

async function runUntilFull(server: CrashServer, command: string, stepName: string) {
  const stepOf = stepNamer();
  let isFull = false;
  server.gate.decide = (call) => {
    if (isFull) return onFullDisk(call);
    isFull = stepOf(call)?.name === stepName;
    return isFull ? "full" : "allow";
  };
  const reply = await server.type(command);
  await server.waitForDatabase();
  server.gate.decide = () => "allow";
  expect(isFull, `${command} reached ${stepName}`).toBe(true);
  return reply;
}
