import { UUID } from "java:java.util";
import type { Gift } from "../../../plugin-src/core/gifts/ports.ts";
import type { NewRealm } from "../../../plugin-src/core/realm/realm.ts";
import type { Deed } from "../../../plugin-src/core/social/ports.ts";
import { SqlBackupDates } from "../../../plugin-src/storage/backups/sql-backup-dates.ts";
import { SqlBorderStore } from "../../../plugin-src/storage/border-store.ts";
import type { Database } from "../../../plugin-src/storage/database.ts";
import { SqlImportStore } from "../../../plugin-src/storage/import/sql-import-store.ts";
import { SqlLedger } from "../../../plugin-src/storage/ledger.ts";
import { SqlHandoverStore } from "../../../plugin-src/storage/network/sql-handover-store.ts";
import { SqlHostStore } from "../../../plugin-src/storage/network/sql-host-store.ts";
import { SqlRequestStore } from "../../../plugin-src/storage/network/sql-request-store.ts";
import { SqlServerStore } from "../../../plugin-src/storage/network/sql-server-store.ts";
import { SqlSocialStore } from "../../../plugin-src/storage/social/sql-social-store.ts";
import { SqlBinStore } from "../../../plugin-src/storage/sql-bin-store.ts";
import { SqlGiftStore } from "../../../plugin-src/storage/sql-gift-store.ts";
import { SqlPeopleStore } from "../../../plugin-src/storage/sql-people-store.ts";
import { SqlRealmStore } from "../../../plugin-src/storage/sql-realm-store.ts";

export const idOf = (count: number): string => `00000000-0000-4000-8000-${`${count}`.padStart(12, "0")}`;

export function newRealm(id: string, ownerId: string): NewRealm {
  const centre = { x: -8, z: 8 };
  return {
    id,
    ownerId,
    isPublic: true,
    createdAt: 1000,
    preset: "flat",
    terrain: "flat",
    seed: -(2n ** 63n),
    environment: "nether",
    centre,
  };
}

export function deedOf(realmId: string, playerId: string, day: number): Deed {
  return { realmId, playerId, day, at: day * 1000, weights: { popularity: 1, flower: 3 } };
}

/** Every store, as one server has them. */
export class Stores {
  readonly realms: SqlRealmStore;
  readonly people: SqlPeopleStore;
  readonly bin: SqlBinStore;
  readonly border: SqlBorderStore;
  readonly ledger: SqlLedger;
  readonly dates: SqlBackupDates;
  readonly social: SqlSocialStore;
  readonly gifts: SqlGiftStore;
  readonly servers: SqlServerStore;
  readonly requests: SqlRequestStore;
  readonly hosts: SqlHostStore;
  readonly handovers: SqlHandoverStore;
  readonly imports: SqlImportStore;

  constructor(readonly database: Database) {
    this.realms = new SqlRealmStore(database);
    this.people = new SqlPeopleStore(database);
    this.bin = new SqlBinStore(database);
    this.border = new SqlBorderStore(database);
    this.ledger = new SqlLedger(database);
    this.dates = new SqlBackupDates(database);
    this.social = new SqlSocialStore(database);
    this.gifts = new SqlGiftStore(database);
    this.servers = new SqlServerStore(database);
    this.requests = new SqlRequestStore(database);
    this.hosts = new SqlHostStore(database);
    this.handovers = new SqlHandoverStore(database);
    this.imports = new SqlImportStore(database);
  }
}

/** What several processes do at once. It prints what only a limited number of them may be granted. */
export async function race(database: Database): Promise<void> {
  const { realms, people, social, gifts } = new Stores(database);
  const [owner, giver, realmId] = [idOf(1), idOf(2), idOf(100)];
  const unique = (): string => UUID.randomUUID().toString();
  await realms.open();
  await people.recordLogin({ id: owner, name: "Owner" });
  for (const id of [realmId, unique(), unique()]) {
    await realms.finishCreation(newRealm(id, owner), 2).then(
      () => console.log("realm"),
      () => {},
    );
  }
  for (let round = 0; round < 40; round++) {
    await social.countVisit(deedOf(realmId, unique(), 1), 0);
    if ((await social.giveFlower(deedOf(realmId, giver, 1), 50)) !== undefined) console.log("flower");
    const gift: Gift = {
      id: unique(),
      realmId,
      sender: { id: giver, name: "" },
      item: "x",
      note: undefined,
      sentAt: 1,
    };
    if (await gifts.beginSending(gift, 30)) console.log("gift");
  }
}
