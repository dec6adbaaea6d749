import { writeFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { scratchDirectory } from "../model/support.ts";
import { killServers } from "../support/server.ts";
import { waitUntil } from "../support/transcript.ts";
import { CrashServer } from "./crash-server.ts";
import { requireGate } from "./disk-gate.ts";

const scratch = scratchDirectory();

afterAll(killServers);

test("the pool for files grows from three threads to five while their work is held, and no further", async (context) => {
  requireGate(context);
  const server = new CrashServer(scratch);
  context.onTestFinished(() => server.gate.close());
  await server.install();
  writeFileSync(server.folder.file("config.yml"), "creation: { threads: 3, max-threads: 5 }\n");
  await server.process.kill();
  await server.start();

  // Each held call keeps its thread, so their number is that of the threads.
  let held = 0;
  server.gate.decide = ({ call, path }) => {
    if (call !== "mkdir" || !path.endsWith(".part")) return "allow";
    held++;
    return "hold";
  };
  for (let request = 0; request < 7; request++) await server.send(`admin create ${server.newOwner().name} flat`);
  await waitUntil(() => held >= 5, "five copies at once");
  await server.waitForDatabase();
  expect(held).toBe(5);
});
