import { afterAll, expect, test } from "vitest";
import { scratchDirectory } from "../model/support.ts";
import { killServers } from "../support/server.ts";
import { waitUntil } from "../support/transcript.ts";
import { CrashServer, FLOWS } from "./crash-server.ts";
import { requireGate } from "./disk-gate.ts";
import { expectNoStrays, pictureOf, readTables } from "./picture.ts";
import { isCommit, isOfDatabase, isOnPool, stepNamer } from "./steps.ts";

const scratch = scratchDirectory();
afterAll(killServers);

test(
  "after SIGKILL at each step of create, reset, delete and restore, each realm is whole or absent",
  { timeout: 1_800_000 },
  async (context) => {
    requireGate(context);
    const server = new CrashServer(scratch);
    context.onTestFinished(() => server.gate.close());
    await server.install();
    const trials = [];
    for (const flow of FLOWS) {
      const rehearsal = await server.rehearse(flow);
      expect(rehearsal.after).not.toEqual(rehearsal.before);
      expect(rehearsal.steps.filter(isCommit).length).toBeGreaterThanOrEqual(2);
      const steps = rehearsal.steps.filter((step) => isCommit(step) || !isOfDatabase(step));
      trials.push(...steps.map((step) => ({ ...rehearsal, step })));
    }

    // Holding the main thread or the database stops every realm, so each such step comes last before a kill of its own.
    const rounds = trials.filter(({ step }) => !isOnPool(step)).map((trial) => [trial]);
    trials.filter(({ step }) => isOnPool(step)).forEach((trial, at) => rounds[at % rounds.length].unshift(trial));
    for (const round of rounds) {
      for (const trial of round) trial.owner = await server.prepare(trial.flow);
      for (const trial of round) await runUntilHeld(server, trial);
      await server.process.kill();
      server.gate.decide = () => "allow";
      await server.start();

      const tables = await readTables(server.folder);
      expectNoStrays(server.folder, tables);
      for (const { flow, step, owner, before, after } of round) {
        const picture = pictureOf(server.folder, tables, owner.id);
        expect([before, after], `${flow.name}, killed before ${step.name}`).toContainEqual(picture);
        if (picture.realms.length > 0) expect(await server.type(`admin load ${owner.name}`)).toContain("is loaded");
      }
      expect(server.process.problems().filter((line) => !line.includes("interrupted"))).toEqual([]);
    }
    await context.annotate(`${trials.length} steps in ${rounds.length} kills`);
  },
);

async function runUntilHeld(server: CrashServer, { flow, step, owner }) {
  await server.waitForDatabase();
  const stepOf = stepNamer();
  let isHeld = false;
  server.gate.decide = (call) => {
    if (isHeld || stepOf(call)?.name !== step.name) return "allow";
    isHeld = true;
    return "hold";
  };
  await server.send(flow.command(owner));
  await waitUntil(() => isHeld, `${flow.name} to reach ${step.name}`, 60_000);
}
