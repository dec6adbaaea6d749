import type { Gift } from "../../../plugin-src/core/gifts/ports.ts";
import { Refusal } from "../../../plugin-src/core/messages/refusal.ts";
import type { Wish } from "../../../plugin-src/core/network/balance.ts";
import type { Request } from "../../../plugin-src/core/network/request-store.ts";
import type { Beat, Presence, Report } from "../../../plugin-src/core/network/server-store.ts";
import type { Swap } from "../../../plugin-src/core/ownership/bin-store.ts";
import type { RealmNote } from "../../../plugin-src/core/ownership/note.ts";
import type { Purpose } from "../../../plugin-src/core/payments/payment.ts";
import { FREE } from "../../../plugin-src/core/payments/price.ts";
import { nameKey } from "../../../plugin-src/core/realm/name-key.ts";
import { firstRecordOf } from "../../../plugin-src/core/realm/realm.ts";
import { cursorAt } from "../../../plugin-src/core/social/directory.ts";
import { ORDERS } from "../../../plugin-src/core/social/ports.ts";
import type { Database } from "../../../plugin-src/storage/database.ts";
import { TABLES } from "../../../plugin-src/storage/migrations.ts";
import { deedOf, idOf, newRealm, Stores } from "./stores.ts";

const [ALICE, BOB, CAROL, REALM, OTHER, GIFT] = [1, 2, 3, 10, 11, 20].map(idOf);
const HOSTILE = "城堡 🏰 '; DROP TABLE x; -- \\ charmingrealm_ %";
const REPORT: Report = { players: 3, tps: 19.5, loadedRealms: 2, dataVersion: 3465, hostsRealms: true };

type Case = (one: Stores, two: Stores) => Promise<void>;

function same(actual: unknown, expected: unknown): void {
  const show = (value: unknown): string =>
    JSON.stringify(value, (_key, part: unknown) => (typeof part === "bigint" ? `${part}` : part));
  if (show(actual) !== show(expected)) throw new Error(`${show(actual)} is not ${show(expected)}`);
}

async function refusalOf(work: Promise<unknown>): Promise<string> {
  return work.then(
    () => "none",
    (error: unknown) => (error instanceof Refusal ? error.reason.key : "error"),
  );
}

function beatOf(instanceId: string, arrived: Presence[]): Beat {
  return { instanceId, report: REPORT, arrived, leftIds: [], since: 0, watchedIds: [REALM, OTHER] };
}

/** Each has two servers, `one` and `two`, with Alice's realm on the first. */
const CASES: [string, Case][] = [
  [
    "R38: text comes back as it went in, and so does a seed of 64 bits",
    async ({ realms }) => {
      await realms.setProfile(REALM, {
        name: HOSTILE,
        description: HOSTILE,
        icon: "BELL",
        arrival: { x: -1, y: 2, z: 3, yaw: 4, pitch: 5 },
      });
      await realms.setSetting(REALM, "time", HOSTILE);
      const realm = (await realms.find(REALM))!;
      same(
        [realm.profile.name, realm.profile.description, realm.profile.arrival?.x, realm.seed],
        [HOSTILE, HOSTILE, -1, "-9223372036854775808"],
      );
      same(await realms.settingsOf(REALM), [{ name: "time", value: HOSTILE }]);
      same((await realms.publicNamed(nameKey(HOSTILE))).length, 1);
      same((await realms.publicNamed(nameKey(HOSTILE.replace("🏰", "🌵")))).length, 0);
    },
  ],
  [
    "an owner's realms are numbered, and limited",
    async ({ realms }, two) => {
      await two.realms.beginCreation(OTHER);
      same([await realms.unfinishedCreations(), await two.realms.unfinishedCreations()], [[], [OTHER]]);
      same(await refusalOf(two.realms.finishCreation(newRealm(OTHER, ALICE), 1)), "allowance.reached");
      await two.realms.finishCreation(newRealm(OTHER, ALICE), 2);
      same(
        (await realms.ownedBy(ALICE)).map(({ number }) => number),
        [1, 2],
      );
      same(await two.realms.unfinishedCreations(), []);
    },
  ],
  [
    "roles, rights, invitations and a transfer",
    async ({ people }) => {
      await people.saveInvitation(REALM, { playerId: BOB, inviterId: ALICE, expiresAt: Date.now() + 60_000 });
      same(await people.realmIdsOf(BOB), [REALM]);
      await people.setRole(REALM, BOB, "member");
      await people.setRight(REALM, "visitor", "build", true);
      same([await people.transfer(REALM, ALICE, BOB, 0), await people.transfer(REALM, ALICE, BOB, 1)], [undefined, 1]);
      const { roles, rights, invitations, names } = await people.peopleOf(REALM);
      same([roles, rights.length, invitations, names.length], [[{ playerId: ALICE, role: "operator" }], 1, [], 2]);
      same(
        (await people.recordLogin({ id: CAROL, name: "Bob" })).map(({ id }) => id),
        [BOB],
      );
      same(
        (await people.playersNamed("BOB")).map(({ id }) => id),
        [CAROL],
      );
    },
  ],
  [
    "a transaction that fails keeps nothing",
    async ({ border, realms }) => {
      same(await refusalOf(border.changeLevel(REALM, 1, 2, GIFT)), "error");
      same((await realms.find(REALM))?.level, 1);
    },
  ],
  [
    "a payment ends once, and belongs to its server",
    async ({ ledger, border }, two) => {
      const purpose: Purpose = { kind: "upgrade", subject: REALM };
      await ledger.add({
        id: GIFT,
        playerId: ALICE,
        purpose,
        price: FREE,
        outcome: "open",
        money: "paid",
        createdAt: 5,
      });
      same([(await ledger.open()).length, (await two.ledger.open()).length], [1, 0]);
      await border.changeLevel(REALM, 1, 2, GIFT);
      await ledger.update(GIFT, "cancelled", "paid");
      same(
        [
          (await two.ledger.find(GIFT))?.outcome,
          await ledger.moveMoney(GIFT, "none", "paid"),
          await ledger.moveMoney(GIFT, "paid", "paid"),
        ],
        ["delivered", false, true],
      );
    },
  ],
  [
    "a realm comes back from the bin with its people and counters, in a later epoch",
    async ({ bin, realms, people, social, hosts }) => {
      await people.setRole(REALM, BOB, "member");
      await social.applyWeights({ popularity: 1, flower: 3 });
      await social.giveFlower(deedOf(REALM, CAROL, 1), 1);
      const realm = (await realms.find(REALM))!;
      const swap: Swap = { realmId: REALM, outgoingId: OTHER, incoming: undefined };
      await bin.beginSwap(swap);
      same((await bin.unfinishedSwaps()).length, 1);
      await bin.finishSwap(swap, { binned: { id: OTHER, reason: "deleted", binnedAt: 7, realm }, record: undefined });
      same(
        [
          await realms.find(REALM),
          (await bin.entriesOf(ALICE)).map(({ host }) => host),
          (await bin.entriesBinnedBy(6)).length,
        ],
        [undefined, ["one"], 0],
      );
      await bin.finishSwap(
        { realmId: REALM, outgoingId: undefined, incoming: { id: OTHER, place: "bin" } },
        { binned: undefined, record: realm },
      );
      same(
        [await people.realmIdsOf(BOB), (await social.standingOf(REALM)).score, (await hosts.placementOf(REALM))?.epoch],
        [[REALM], 3, 1],
      );
    },
  ],
  [
    "visits and flowers count once, and the browser pages and searches",
    async ({ social, realms }) => {
      await realms.finishCreation(newRealm(OTHER, BOB), 1);
      for (const day of [1, 1, 2]) await social.countVisit(deedOf(REALM, BOB, day), 500);
      same(
        [(await social.giveFlower(deedOf(REALM, BOB, 2), 1))?.score, await social.giveFlower(deedOf(REALM, BOB, 2), 1)],
        [5, undefined],
      );
      same(
        [
          await social.flowersGiven(BOB, 2),
          (await social.daysSince(REALM, 0)).length,
          (await social.recentVisitors(REALM, 5))[0].name,
        ],
        [1, 2, "Bob"],
      );
      for (const order of ORDERS) {
        const [first] = await social.page(order, undefined, 1);
        same([first, ...(await social.page(order, cursorAt(first, order), 5))].map(({ realm }) => realm.id).sort(), [
          REALM,
          OTHER,
        ]);
      }
      same(
        [(await social.search("lic", 5)).map(({ ownerName }) => ownerName), await social.search("%", 5)],
        [["Alice"], []],
      );
    },
  ],
  [
    "a gift is claimed once, and only the server with the receipt sees its passage as its own",
    async ({ gifts }, two) => {
      const gift: Gift = {
        id: GIFT,
        realmId: REALM,
        sender: { id: BOB, name: "Bob" },
        item: "i".repeat(256 * 1024),
        note: HOSTILE,
        sentAt: 9,
      };
      same([await gifts.beginSending(gift, 1), await two.gifts.beginSending({ ...gift, id: OTHER }, 1)], [true, false]);
      same(
        [(await gifts.passagesOf(BOB))[0].isElsewhere, (await two.gifts.passagesOf(BOB))[0].isElsewhere],
        [false, true],
      );
      await gifts.conclude(BOB, { giftId: GIFT, kind: "sending" }, false);
      same(await two.gifts.waitingIn(REALM), [gift]);
      same([await two.gifts.beginClaiming(GIFT, ALICE), await gifts.beginClaiming(GIFT, CAROL)], [true, false]);
    },
  ],
  [
    "backups and the purge concern a server's own realms",
    async ({ dates, realms }, two) => {
      same([await dates.request(undefined), (await dates.due(0)).length, (await two.dates.due(0)).length], [1, 1, 0]);
      await dates.markDone(REALM, 5000);
      const later = Date.now() + 60_000;
      same(
        [await dates.due(later), (await realms.idleSince(later)).length, (await two.realms.idleSince(later)).length],
        [[], 1, 0],
      );
    },
  ],
  [
    "a change is refused once another server has made one",
    async ({ hosts, people }, two) => {
      hosts.fence(REALM, 0);
      await people.setRole(REALM, BOB, "member");
      await two.people.setRole(REALM, BOB, "banned");
      same([await refusalOf(people.setRole(REALM, BOB, "operator")), hosts.unfence(REALM)], ["network.changed", 1]);
      same((await people.peopleOf(REALM)).roles[0].role, "banned");
    },
  ],
  [
    "a name has one server, whose heartbeat brings its news",
    async ({ servers, requests }, two) => {
      same(
        [await servers.claim(ALICE, REPORT, 60_000, "first"), (await servers.claim(BOB, REPORT, 60_000, "")).isGranted],
        [{ isGranted: true, secret: "first" }, false],
      );
      same(
        [
          await two.servers.claim(CAROL, { ...REPORT, players: 0 }, 60_000, "second"),
          await servers.exchange(beatOf(BOB, [])),
        ],
        [{ isGranted: true, secret: "first" }, undefined],
      );
      const wish: Wish = {
        weights: { player: 1, lostTps: 0, loadedRealm: 0, newRealm: 4 },
        downAfter: 60_000,
        dataVersion: 0,
        except: "",
        preferred: "",
      };
      const request: Request = { id: GIFT, kind: "waitToCommand", playerId: BOB, realmId: undefined, words: HOSTILE };
      same(
        [
          await requests.place(request, wish, 60_000),
          await requests.place({ ...request, id: OTHER, playerId: CAROL }, wish, 60_000),
        ],
        ["two", "one"],
      );
      await servers.post(GIFT, BOB, HOSTILE, 60_000);
      const news = (await two.servers.exchange(
        beatOf(CAROL, [{ id: BOB, name: "Bob", host: "two", isListed: true }]),
      ))!;
      same(
        [news.requests, news.notices[0].body, news.presence[0].host, news.servers[0].tps, news.stamps.length],
        [[request], HOSTILE, "two", 19.5, 1],
      );
      same(
        [Math.abs(news.now - Date.now()) < 60_000, await two.requests.take(GIFT), await two.requests.take(GIFT)],
        [true, true, false],
      );
      await requests.add({ ...request, id: REALM }, "two", -1);
      same([await two.requests.take(REALM), (await two.servers.exchange(beatOf(CAROL, [])))?.notices], [false, []]);
      await servers.sweep();
      await servers.resign(ALICE);
      same((await servers.claim(BOB, REPORT, 60_000, "")).isGranted, true);
    },
  ],
  [
    "R44: a host changes by one conditional update, once",
    async ({ handovers, hosts }, two) => {
      same(
        [
          await handovers.begin(REALM, "two", "one", "asked", 60_000),
          await handovers.beginAll("one", "", "asked", 60_000),
        ],
        [false, 1],
      );
      await handovers.beginSnapshot(REALM, OTHER, 3465);
      same(
        [
          await two.handovers.finishSnapshot(REALM, 0, OTHER, "sum"),
          await handovers.finishSnapshot(REALM, 0, OTHER, "sum"),
        ],
        [false, true],
      );
      same(await handovers.offer((await handovers.find(REALM))!, "two", OTHER, 60_000), true);
      const offered = (await handovers.find(REALM))!;
      same(
        [
          (await hosts.settledPlacementOf(REALM))?.isMoving,
          await handovers.beginAll("one", "", "asked", 60_000),
          await handovers.find(REALM),
        ],
        [true, 1, offered],
      );
      same(
        [await handovers.complete(offered), await two.handovers.complete({ ...offered, snapshotId: GIFT })],
        [false, false],
      );
      same([await two.handovers.complete(offered), await two.handovers.complete(offered)], [true, false]);
      same(await hosts.placementOf(REALM), { host: "two", epoch: 1, revision: 1, isMoving: false });
      same(
        [await hosts.fateOf(REALM), await two.hosts.fateOf(REALM), (await handovers.snapshotOf(REALM))?.checksum],
        ["discard", undefined, "sum"],
      );
    },
  ],
  [
    "an imported name waits for its player",
    async ({ imports, people, realms, social, gifts }) => {
      same(
        [
          await imports.identify("bob", undefined, GIFT),
          await imports.identify("Carol", undefined, GIFT),
          await imports.identify("CAROL", undefined, OTHER),
        ],
        [BOB, GIFT, GIFT],
      );
      const note: RealmNote = { realm: firstRecordOf(newRealm(OTHER, GIFT)), roles: [], rights: [], settings: [] };
      await imports.add({
        key: "carol",
        note,
        flowers: 12,
        popularity: 3,
        gifts: [{ id: REALM, realmId: OTHER, dataVersion: 1, packet: "AQ==" }],
      });
      await people.setRole(REALM, GIFT, "banned");
      await imports.deliver((await imports.unreadGifts())[0], "item", GIFT);
      await people.recordLogin({ id: CAROL, name: "carol" });
      same(
        [
          (await realms.find(OTHER))?.ownerId,
          (await people.peopleOf(REALM)).roles[0].playerId,
          (await gifts.waitingIn(OTHER))[0].sender.id,
        ],
        [CAROL, CAROL, CAROL],
      );
      same(
        [await imports.importedKeys(), await imports.unreadGifts(), (await social.standingOf(OTHER)).flowers],
        [["carol"], [], 12],
      );
    },
  ],
];

/** Prints a line for each case. */
export async function runSuite(open: (server: string, prefix: string) => Database): Promise<void> {
  const [one, two] = ["one", "two"].map((server) => new Stores(open(server, "own_prefix_")));
  await one.realms.open();
  for (const [name, run] of CASES) {
    await one.database.transaction((sql) => {
      for (const table of TABLES) if (!table.endsWith("weights")) sql.execute(`DELETE FROM ${table}`);
    });
    await one.people.recordLogin({ id: ALICE, name: "Alice" });
    await one.people.recordLogin({ id: BOB, name: "Bob" });
    await one.realms.finishCreation(newRealm(REALM, ALICE), 1);
    console.log(
      `${name}\t${await run(one, two).then(
        () => "ok",
        (error: unknown) => String(error),
      )}`,
    );
  }
}
