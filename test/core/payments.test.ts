import { afterEach, expect, test, vi } from "vitest";
import { FakeServer, REALM_1 } from "./fake-server.ts";
import { LEVELS, levelOf, PAID, RICH, shop, upgrade } from "./shop.ts";

afterEach(() => void vi.useRealTimers());

const FIRST = "aaaaaaa1";
const wealth = (server: FakeServer) => server.features.payments.wealthOf("alice");
const logIn = (server: FakeServer) => server.realms.services.payments.settlement.welcome("alice");
const ledger = (server: FakeServer) => server.type("console", "admin payments");

test("an upgrade shows its price, and is charged once on confirmation", async () => {
  const server = await shop();
  const offer = await server.type("alice", "upgrade");
  expect(offer).toContain("Level 2 is 96 blocks wide. Price: $100, 5 experience levels, 16 × bell");
  expect(wealth(server)).toEqual(RICH);
  const replies = await Promise.all([server.click("alice", "Confirm"), server.type("alice", "confirm")]);
  expect(replies.join()).toContain("now at level 2 and 96 blocks wide");
  expect([levelOf(server), wealth(server)]).toEqual([2, PAID]);
  expect(server.features.payments.pockets.alice.receipts).toBe("");
});

test("what is missing is named, also if it goes missing after the offer", async () => {
  const server = await shop();
  await server.type("alice", "upgrade");
  const poor = { money: 99.5, levels: 4, items: { BELL: 6 } };
  server.features.payments.endow("alice", poor);
  const missing = "You still need $0.5, 1 experience level, 10 × bell.";
  expect(await server.type("alice", "confirm")).toContain(missing);
  expect(await server.type("alice", "upgrade")).toContain(missing);
  expect(await server.type("alice", "confirm")).toContain("nothing to confirm");
  expect([levelOf(server), wealth(server)]).toEqual([1, poor]);
});

test("goods that are dropped while the payment is being recorded are not paid with", async () => {
  const server = await shop();
  server.before["add payment"] = () => (server.features.payments.pockets.alice.items.BELL = 15);
  expect(await upgrade(server)).toContain("You still need 1 × bell");
  expect(wealth(server)).toEqual({ ...RICH, items: { BELL: 15 } });
  expect(await ledger(server)).toContain("No money is owed");
});

test("two players who confirm the same level buy it once", async () => {
  const server = await shop();
  server.features.payments.endow("bob", RICH);
  server.staff.add("bob");
  await server.type("bob", "admin bypass on");
  await Promise.all([server.type("alice", "upgrade"), server.type("bob", "upgrade from alice")]);
  const [, late] = await Promise.all([server.type("alice", "confirm"), server.type("bob", "confirm")]);
  expect(late).toContain("nothing was charged");
  expect([levelOf(server), wealth(server), server.features.payments.wealthOf("bob")]).toEqual([2, PAID, RICH]);
});

test("a price that has changed since it was shown is not charged", async () => {
  const server = await shop();
  await server.type("alice", "upgrade");
  await server.configure(LEVELS.replace("100 money", "200 money"));
  expect(await server.type("alice", "confirm")).toContain("nothing was charged");
  expect(wealth(server)).toEqual(RICH);
});

test("a player has one purchase under way at a time", async () => {
  const { payments } = (await shop()).realms.services;
  const price = { money: 1, levels: 0, items: [], isFaulty: false };
  const buy = () => payments.buy("alice", price, { kind: "realm", subject: "none" }, async () => "bought");
  const first = buy();
  await expect(buy()).rejects.toThrow("payment.busy");
  expect([await first, await buy()]).toEqual(["bought", "bought"]);
});

test.each([
  ["a visitor", "bob", "upgrade from alice", "level 1"],
  ["the console", "console", "upgrade from alice", "Buy it"],
])("%s cannot buy", async (_, player, words, unseen) => {
  const server = await shop();
  server.features.payments.endow("bob", RICH);
  expect(await server.type(player, words)).not.toContain(unseen);
  expect(await server.type(player, "confirm")).toContain("nothing to confirm");
});

test.each([
  ["no economy", LEVELS, "needs Vault and an economy"],
  ["an item that the server lacks", "border: { levels: { 2: { price: 1 unobtainium } } }", "UNOBTAINIUM, which is not"],
  ["a mistake in the price", "border: { levels: { 2: { price: '1,000 money' } } }", "not for sale"],
  ["a misspelt key", "border: { levels: { 2: { prise: 5 levels } } }", "not for sale"],
])("with %s, a level is not given away", async (_, config, reply) => {
  const server = await shop(config);
  server.features.payments.hasEconomy = false;
  expect(await server.type("alice", "upgrade")).toContain(reply);
  expect(server.console.at(-1)).toContain(reply);
  await server.type("alice", "confirm");
  expect(levelOf(server)).toBe(1);
});

test("R34, paid and nothing given: an upgrade whose apply step fails is refunded exactly once", async () => {
  const server = await shop();
  server.fail("change level");
  const reply = await upgrade(server);
  expect(reply).toContain("given back 5 experience levels, 16 × bell");
  expect(reply).toContain("given back $100");
  await server.pass(10_000);
  await logIn(await server.restart());
  await ledger(server);
  expect([levelOf(server), wealth(server)]).toEqual([1, RICH]);
  expect(server.features.payments.economyCalls).toEqual(["withdraw", "deposit"]);
});

test("R34, paid and nothing given: the economy's refusal is heeded", async () => {
  const server = await shop();
  server.features.payments.replies.withdraw = "refused";
  expect(await upgrade(server)).toContain("declined the payment (account frozen)");
  expect([levelOf(server), wealth(server), server.features.payments.economyCalls]).toEqual([1, RICH, ["withdraw"]]);
  expect(await ledger(server)).toContain("No money is owed");
});

test("an upgrade whose commit lands although it reports a failure is kept, and not refunded", async () => {
  const server = await shop();
  const { store } = server.features.border;
  const changeLevel = store.changeLevel;
  store.changeLevel = (...change) => changeLevel(...change).then(() => Promise.reject(new Error("Connection reset")));
  expect(await upgrade(server)).toContain("now at level 2");
  expect(wealth(server)).toEqual(PAID);
});

test("a withdrawal with no answer buys nothing, and waits for an admin", async () => {
  const server = await shop();
  server.features.payments.replies.withdraw = "unknown";
  expect(await upgrade(server)).toContain(`staff can refund payment ${FIRST}`);
  await logIn(await server.restart());
  expect(await ledger(server)).toContain("In doubt: alice may have been charged $100");
  expect(server.console.join()).toContain("owed or in doubt: 1");
  expect([levelOf(server), wealth(server)]).toEqual([1, { ...RICH, money: 150 }]);

  expect(await server.type("bob", `admin settle ${FIRST} refund`)).toContain("do not have permission");
  expect(await server.type("console", "admin settle a refund")).toContain("No single payment");
  const settle = () => server.type("console", `admin settle ${FIRST} refund`);
  expect((await Promise.all([settle(), settle()])).join()).toContain("alice has been given $100");
  expect(wealth(server)).toEqual(RICH);
  expect(await ledger(server)).toContain("No money is owed");
});

test("a refund with no answer is never repeated, and can be dismissed by a click", async () => {
  const server = await shop();
  server.fail("change level");
  server.features.payments.replies.deposit = "unknown";
  expect(await upgrade(server)).toContain("did not confirm your refund");
  await logIn(await server.restart());
  server.staff.add("bob");
  expect(await server.type("bob", "admin payments")).toContain("may not have got a refund");
  expect(await server.type("bob", /admin settle \S+ dismiss/.exec(server.told.bob.at(-1)!)![0])).toContain("no refund");
  expect([wealth(server), server.features.payments.economyCalls]).toEqual([RICH, ["withdraw", "deposit"]]);
  expect(await ledger(server)).toContain("No money is owed");
});

test("a refund that the economy refuses is owed, and is paid at a later login", async () => {
  const server = await shop();
  server.fail("change level");
  server.features.payments.replies.deposit = "refused";
  await upgrade(server);
  expect(await ledger(server)).toContain("alice is owed $100");
  server.features.payments.replies.deposit = "done";
  await Promise.all([logIn(server), logIn(server)]);
  expect(wealth(server)).toEqual(RICH);
});

test.each(["add payment", "mark open", "mark cancelled", "mark refunding", "mark refunded"])(
  "a database that fails from the step '%s' on delays the refund and loses nothing",
  async (step) => {
    const server = await shop();
    const all = ["add payment", "mark open", "mark cancelled", "mark refunding", "mark refunded"];
    for (const name of ["change level", ...all.slice(all.indexOf(step))]) server.fail(name);
    await upgrade(server);
    await server.pass(5000);
    expect(await ledger(server)).toContain("No money is owed");
    for (const name of all) server.before[name] = undefined;
    await server.pass(5000);
    await logIn(await server.restart());
    expect(await ledger(server)).toContain("No money is owed");
    expect([levelOf(server), wealth(server)]).toEqual([1, RICH]);
  },
);

test("goods wait for a player who has left, who is dead, or who has no room", async () => {
  const server = await shop();
  const { payments } = server.features;
  server.before["change level"] = () => {
    server.quit("alice");
    throw new Error("No space left on device");
  };
  await upgrade(server);
  expect(wealth(server)).toEqual({ ...PAID, money: 250 });

  payments.dead.add("alice");
  await server.join("alice");
  await logIn(server);
  expect(wealth(server).levels).toBe(7);

  payments.dead.clear();
  payments.room = 30;
  await server.pass(5000);
  await server.pass(5000);
  expect(wealth(server)).toEqual({ ...RICH, items: { BELL: 30 } });
  expect(server.told.alice.filter((line) => line.includes("Make room"))).toHaveLength(1);

  payments.room = Infinity;
  await server.pass(5000);
  expect([wealth(server), payments.files.alice.receipts]).toEqual([RICH, ""]);
});

test("a receipt that is not the ledger's is left alone", async () => {
  const server = await shop();
  server.features.payments.pockets.alice.receipts = "gift-7 BELL=1";
  await upgrade(server);
  await logIn(server);
  expect([wealth(server), server.features.payments.pockets.alice.receipts]).toEqual([PAID, "gift-7 BELL=1"]);
});

test("a step that fails after its realm was recorded is not refunded", async () => {
  const server = await shop();
  const price = { money: 50, levels: 0, items: [], isFaulty: false };
  const fail = () => Promise.reject(new Error("The teleport failed"));
  const buy = (subject: string) =>
    server.realms.services.payments.buy("alice", price, { kind: "realm", subject }, fail);
  await expect(buy("unrecorded")).rejects.toThrow("teleport");
  expect(wealth(server).money).toBe(250);
  await expect(buy(REALM_1)).rejects.toThrow("teleport");
  expect(wealth(server).money).toBe(200);
});
