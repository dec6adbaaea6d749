import { beforeEach, expect, test, vi } from "vitest";
import { FakeServer } from "./fake-server.ts";

let server: FakeServer;
/** Each ends the copy that is that far from the oldest. */
let copies: (() => void)[];

beforeEach(() => {
  server = new FakeServer().start();
  copies = [];
  server.before.copy = () => new Promise<void>((resolve) => copies.push(resolve));
});

async function crowd(size: number) {
  const players = Array.from({ length: size }, (_, index) => `p${index + 1}`);
  await Promise.all(players.map((player) => server.join(player)));
  return { players, replies: players.map((player) => server.type(player, "create island")) };
}

const untilCopying = (count: number) => vi.waitFor(() => expect(copies).toHaveLength(count), { interval: 1 });
const barOf = (player: string) => server.bars.get(player)?.title;

function finishAll() {
  server.before.copy = undefined;
  for (const end of copies) end();
}

test("five are worked on at once, and all are served in order although their copies end in reverse", async () => {
  const { players, replies } = await crowd(12);
  const served: string[] = [];
  players.forEach((player, index) => void replies[index].then(() => served.push(player)));
  await untilCopying(5);
  for (const [done, end] of copies.slice(1).reverse().entries()) {
    end();
    await vi.waitFor(() => expect(server.records).toHaveLength(done + 1), { interval: 1 });
  }
  expect(server.steps).not.toContain("RealmFinishCreateEvent");
  expect(copies).toHaveLength(5);

  finishAll();
  await Promise.all(replies);
  expect(served).toEqual(players);
  expect(server.bars.size).toBe(0);
  expect(server.console).toEqual([]);
});

test("the bar shows a place that moves up, then progress", async () => {
  const { replies } = await crowd(8);
  await untilCopying(5);
  await vi.waitFor(() =>
    expect(["p1", "p6", "p8"].map(barOf)).toEqual([
      "Creating your realm: 0%",
      "Waiting for your realm: number 1 in the queue",
      "Waiting for your realm: number 3 in the queue",
    ]),
  );
  expect(server.told.p8).toEqual([expect.stringContaining("number 3 in the queue")]);

  copies[1]();
  await vi.waitFor(() => expect(barOf("p2")).toBe("Creating your realm: 100%"));
  copies[0]();
  await vi.waitFor(() => expect(barOf("p8")).toContain("number 1 "));
  expect(server.bars.get("p8")!.share).toBeCloseTo(2 / 3);
  expect(barOf("p1")).toBeUndefined();
  finishAll();
  await Promise.all(replies);
});

test("a full queue refuses, and has room again once a request has ended", async () => {
  await server.configure("creation: { max-threads: 2, queue-limit: 3 }");
  const { replies } = await crowd(4);
  expect(await replies[3]).toBe("The queue for new realms is full (limit: 3). Try again in a moment.");
  await untilCopying(2);
  finishAll();
  await replies[0];
  expect(await server.type("p4", "create island")).toContain("Your realm is ready");
});

test("a waiting player cannot take a second place, nor can staff for them", async () => {
  const { replies } = await crowd(6);
  expect(await server.type("p6", "create island")).toContain("still being created");
  expect(await server.type("console", "admin create p6 island")).toBe("A realm is already being created for p6.");
  finishAll();
  await Promise.all(replies);
  expect(server.records).toHaveLength(6);
});

test("a player who quits while waiting gets nothing and frees their place, and one who was begun gets a realm", async () => {
  const { replies } = await crowd(7);
  await untilCopying(5);
  server.quit("p6");
  server.quit("p2");
  await vi.waitFor(() => expect(barOf("p7")).toContain("number 1 "));
  expect([barOf("p2"), barOf("p6")]).toEqual([undefined, undefined]);
  finishAll();
  await Promise.all(replies);
  expect(server.records.map(({ ownerId }) => ownerId).sort()).toEqual(["p1", "p2", "p3", "p4", "p5", "p7"]);
  expect(server.folders.size).toBe(6);
});

test("a request that is refused or fails holds nobody up", async () => {
  await server.configure("creation: { max-threads: 1 }");
  await server.join("carol");
  server.before.copy = () => {
    server.before.copy = undefined;
    throw new Error("No space left on device");
  };
  const lines = [
    ["alice", "create nowhere"],
    ["bob", "create island"],
    ["carol", "create island"],
  ];
  const replies = await Promise.all(lines.map(([player, line]) => server.type(player, line)));
  expect(replies).toEqual(["does not exist", "went wrong", "is ready"].map((text) => expect.stringContaining(text)));
  expect(server.folders.size).toBe(1);
});

test("a shutdown turns away those who wait, and leaves whole realms only", async () => {
  const { replies } = await crowd(8);
  await untilCopying(5);
  const stopped = server.realms.stop();
  finishAll();
  await stopped;
  for (const reply of replies.slice(5)) expect(await reply).toContain("shutting down");
  expect([...server.folders].sort()).toEqual(server.records.map(({ id }) => id).sort());
  expect([server.records.length, server.creations.size, server.worlds.size]).toEqual([5, 0, 0]);
});

test("a reload that allows more threads starts more at once", async () => {
  const { replies } = await crowd(8);
  await untilCopying(5);
  await server.configure("creation: { max-threads: 7 }");
  await untilCopying(7);
  finishAll();
  await Promise.all(replies);
});
