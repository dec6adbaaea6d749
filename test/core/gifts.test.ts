import { afterEach, expect, test, vi } from "vitest";
import { FakeServer, REALM_1 } from "./fake-server.ts";
import { script } from "./furnished-realm.ts";
import { MenuServer } from "./menu-server.ts";

afterEach(() => void vi.useRealTimers());

/** Bob carries a cake, as his file has long had it. */
async function withCake() {
  const server = await MenuServer.withRealm();
  const { gifts, payments } = server.features;
  gifts.slotsOf("bob")[0] = "cake";
  payments.belongingsOf("bob")!.save();
  return server;
}

/** Where each cake is. */
function cakes({ features: { gifts } }: FakeServer) {
  const carried = ["alice", "bob", "carol"].flatMap((id) =>
    gifts.slotsOf(id).flatMap((item) => (item === "cake" ? [id] : [])),
  );
  return [...carried, ...gifts.rows.map(({ passage }) => passage ?? "inbox")];
}

const claim = async (server: MenuServer, player = "alice") => {
  await server.type(player, "inbox alice");
  return server.press(player, "From bob");
};

test("a gift with a note reaches the inbox, its owner is told now and at login, and claims it", async () => {
  const server = await withCake();
  const { menus } = server.realms.services;
  await server.type("bob", "gift alice");
  expect(server.window("bob").textOf("Send it")).toContain("First choose an item");
  await menus.choose("bob", server.window("bob"), 0);
  await server.press("bob", "Write a note");
  await menus.typed("bob", "&cEnjoy {player}");
  await server.press("bob", "Send it");
  expect([cakes(server), server.told.alice.at(-1)]).toEqual([
    ["inbox"],
    expect.stringContaining("bob has sent a gift"),
  ]);
  await server.realms.greet("alice");
  expect(server.told.alice.at(-1)).toContain("Gifts waiting in alice's realm: 1");
  await server.click("alice", "Open");
  expect(server.window("alice").textOf("From bob")).toContain("&cEnjoy {player}");
  await server.press("alice", "From bob");
  expect([cakes(server), server.features.payments.pockets.alice.receipts]).toEqual([["alice"], ""]);
});

test.each([
  ["is too large", "takes 16.6 KB to store", ({ features }) => (features.gifts.slotsOf("bob")[0] = "x".repeat(17_000))],
  ["finds the inbox full", "is full", (server) => (server.features.gifts.rows = Array(56).fill({ realmId: REALM_1 }))],
  [
    "is swapped for another meanwhile",
    "has moved",
    (server) => (server.before["begin sending"] = () => (server.features.gifts.slotsOf("bob")[0] = "dirt")),
  ],
  [
    "is of a sender who dies meanwhile",
    "has moved",
    (server) => (server.before["begin sending"] = () => server.features.payments.dead.add("bob")),
  ],
  ["meets a full disk", "went wrong", (server) => server.fail("begin sending")],
])("an item that %s stays with its sender", async (_, reason, arrange) => {
  const server = await withCake();
  arrange(server);
  const rows = server.features.gifts.rows.length;
  expect(await server.sendGift("bob", 0)).toContain(reason);
  expect([server.features.gifts.slotsOf("bob")[0], server.features.gifts.rows.length]).toEqual([
    expect.any(String),
    rows,
  ]);
});

test.each([
  ["is full", ({ features }) => features.gifts.slotsOf("alice").fill("dirt")],
  [
    "fills meanwhile",
    (server) => (server.before["begin claiming"] = () => server.features.gifts.slotsOf("alice").fill("dirt")),
  ],
])("R36: a gift stays in the inbox if the inventory %s", async (_, arrange) => {
  const server = await withCake();
  await server.sendGift("bob", 0);
  arrange(server);
  expect([await claim(server), cakes(server)]).toEqual([expect.stringContaining("no free slot"), ["inbox"]]);
});

test("a gift that a newer server stored stays in the inbox", async () => {
  const server = await withCake();
  server.features.gifts.slotsOf("bob")[0] = "newer cake";
  await server.sendGift("bob", 0);
  expect([await claim(server), cakes(server)]).toEqual([expect.stringContaining("cannot read"), ["inbox"]]);
});

test("R36: of two players who click one gift twice each, one gets it; a visitor may not even look", async () => {
  const server = await withCake();
  await server.sendGift("bob", 0);
  await server.join("carol");
  await server.type("alice", "allow visitor containers");
  expect(await server.type("carol", "inbox alice")).toContain("Only for the realm's members");
  await server.type("alice", "invite carol");
  await script(server, "carol", "accept", "inbox");
  await server.type("alice", "inbox");
  await Promise.all(["carol", "alice", "carol", "alice"].map((player) => server.press(player, "From bob")));
  expect([cakes(server), server.told.alice.at(-1)]).toEqual([["carol"], "That gift has already been taken."]);
});

test("after an outage in its middle, a sending is concluded once the database is back", async () => {
  const server = await withCake();
  server.fail("conclude");
  await server.sendGift("bob", 0);
  expect(cakes(server)).toEqual(["sending"]);
  server.before.conclude = undefined;
  await server.pass(3000);
  expect(cakes(server)).toEqual(["inbox"]);
});

test("a crash at any step of sending or claiming, and again while recovering, leaves the gift exactly once", async () => {
  /** What the disks would hold after each lasting change, with and without an autosave just then. */
  function recordCrashes({ features: { gifts, payments }, records }: FakeServer, history: string[]) {
    const crashes = [];
    payments.onDurable = (step) => {
      for (const files of [payments.files, { ...payments.files, ...payments.pockets }]) {
        crashes.push(structuredClone({ history: [...history, step], rows: gifts.rows, files, records }));
      }
    };
    return crashes;
  }
  async function recover({ history, rows, files, records }) {
    const server = new FakeServer();
    server.records = records;
    server.features.gifts.rows = rows;
    server.features.payments.files = files;
    const crashes = recordCrashes(server, history);
    server.start();
    for (const player of ["alice", "bob"]) await server.realms.greet(player);
    const places = cakes(server);
    expect(places, history.join(", then ")).toEqual([expect.stringMatching(/^(alice|bob|inbox)$/)]);
    for (const player of ["alice", "bob"]) expect(server.features.payments.pocketsOf(player).receipts).toBe("");
    if (history.length < 3) for (const crash of crashes) expect(await recover(crash)).toBe(places[0]);
    return places[0];
  }

  const server = await withCake();
  const crashes = recordCrashes(server, []);
  await server.sendGift("bob", 0);
  await claim(server);
  const outcomes = [];
  for (const crash of crashes) outcomes.push(`${crash.history}: ${await recover(crash)}`);
  expect([...new Set(outcomes)]).toEqual([
    "begin sending: bob",
    "save player: inbox",
    "conclude: inbox",
    "begin claiming: inbox",
    "save player: alice",
    "conclude: alice",
  ]);
});
