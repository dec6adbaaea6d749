import { afterEach, expect, test, vi } from "vitest";
import { Budget } from "../../plugin-src/core/pacing/budget.ts";
import { FakeServer } from "./fake-server.ts";

afterEach(() => void vi.useRealTimers());

test("worlds that are asked for at once get a tick each, in order", async () => {
  let tick = 0;
  let waiting: (() => void)[] = [];
  const budget = new Budget({ next: () => new Promise((resolve) => waiting.push(resolve)), turn: async () => {} });
  const served: string[] = [];
  for (const name of ["a", "b", "c"]) void budget.worldTurn().then(() => served.push(`${name} in ${tick}`));
  while (served.length < 3) {
    await new Promise(setImmediate);
    const due = waiting;
    waiting = [];
    tick++;
    for (const resume of due) resume();
  }
  expect(served).toEqual(["a in 1", "b in 2", "c in 3"]);
});

test("a job runs at its interval, never twice at once, and again after a failure or a clock set back", async () => {
  const server = new FakeServer().start();
  let interval = 10_000;
  const runs: ((error: Error) => void)[] = [];
  server.realms.services.schedule.every(
    () => interval,
    "tidy up",
    () => new Promise((_, fail) => runs.push(fail)),
  );
  const runsAfter = async (millis: number) => {
    void server.pass(millis);
    await server.type("alice", "leave");
    await new Promise(setImmediate);
    return runs.length;
  };
  expect([await runsAfter(5000), await runsAfter(5000), await runsAfter(60_000)]).toEqual([0, 1, 1]);
  runs[0](new Error("locked"));
  await vi.waitFor(() => expect(server.console).toEqual(["Could not tidy up: Error: locked"]));
  expect(await runsAfter(-3_600_000)).toBe(2);
  runs[1](new Error("locked"));
  interval = 0;
  await runsAfter(0);
  expect(await runsAfter(60_000)).toBe(2);
});
