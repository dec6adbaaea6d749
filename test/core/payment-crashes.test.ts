import { expect, test } from "vitest";
import { FakeServer } from "./fake-server.ts";
import { LEVELS, levelOf, PAID, RICH, shop, upgrade } from "./shop.ts";

/** What the disks would hold if the server died after each lasting change, with and without an autosave just then. */
function recordCrashes(server: FakeServer, history: string[] = []) {
  const { payments } = server.features;
  const crashes = [];
  payments.onDurable = (step) => {
    const { rows, balances, economyCalls } = payments;
    for (const files of [payments.files, { ...payments.files, ...payments.pockets }]) {
      const disks = structuredClone({ rows, balances, files, economyCalls });
      crashes.push({ history: [...history, step], records: [...server.records], ...disks });
    }
  };
  return crashes;
}

/** Starts from a crash's remains and checks the outcome, then does the same for each crash during that recovery. */
async function recoverFrom({ history, records, economyCalls, ...disks }, seen: string[]) {
  const server = new FakeServer();
  const { payments } = server.features;
  server.settingsFiles.texts["config.yml"] = LEVELS;
  server.records = records;
  Object.assign(payments, disks);
  payments.economyCalls.push(...economyCalls);
  const crashes = recordCrashes(server, history);
  await server.start().type("console", "admin payments");
  await server.realms.services.payments.settlement.welcome("alice");
  payments.onDurable = () => {};

  const story = `after a crash at ${history.join(", then at ")}`;
  const isListed = (await server.type("console", "admin payments")).includes("In doubt");
  const wealth = payments.wealthOf("alice");
  expect(payments.economyCalls, story).toEqual([...new Set(payments.economyCalls)]);
  expect(payments.pockets.alice.receipts, story).toBe("");
  if (isListed) await server.type("console", `admin settle aaaaaaa1 ${wealth.money < 250 ? "refund" : "dismiss"}`);
  expect(payments.wealthOf("alice"), story).toEqual(levelOf(server) === 2 ? PAID : RICH);
  seen.push(`${history.join(" > ")}: ${levelOf(server) === 2 ? "bought" : isListed ? "in doubt" : "refunded"}`);

  if (history.length < 3) for (const crash of crashes) await recoverFrom(crash, seen);
}

async function sweep(prepare: (server: FakeServer) => void) {
  const server = await shop();
  prepare(server);
  const crashes = recordCrashes(server);
  await upgrade(server);
  const seen: string[] = [];
  for (const crash of crashes) await recoverFrom(crash, seen);
  return [...new Set(seen.filter((line) => !line.includes(">")))];
}

test("a crash at any step of a purchase, and again while recovering, leaves the level or the price", async () => {
  expect(await sweep(() => {})).toEqual([
    "add payment: in doubt",
    "withdraw: in doubt",
    "save player: in doubt",
    "mark open: refunded",
    "change level: bought",
    "mark delivered: bought",
  ]);
});

test("a crash at any step of a refund, and again while recovering, never pays twice", async () => {
  expect(await sweep((server) => server.fail("change level"))).toEqual(
    expect.arrayContaining([
      "mark cancelled: refunded",
      "save player: refunded",
      "mark refunding: in doubt",
      "deposit: in doubt",
      "mark refunded: refunded",
    ]),
  );
});
