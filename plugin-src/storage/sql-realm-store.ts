import { Workers } from "charming-realm/kit";
import { ResultSet } from "java:java.sql";
import type { RealmStore } from "../core/ports.ts";
import type { Realm } from "../core/realm/realm.ts";
import { migrate } from "./migrations.ts";
import { type Sql, text, transaction } from "./sql.ts";

const REALM_COLUMNS = "id, owner_id, preset, terrain, seed, created_at";

export class SqlRealmStore implements RealmStore {
  /** `worker` has one thread, so transactions run in order and never meet SQLite's lock. */
  constructor(
    private readonly worker: Workers,
    private readonly file: string,
  ) {}

  open(): Promise<void> {
    const { file } = this;
    return this.worker.run(() => transaction(file, migrate));
  }

  async find(realmId: string): Promise<Realm | undefined> {
    return (await this.realmsWhere("id", realmId)).at(0);
  }

  ownedBy(playerId: string): Promise<Realm[]> {
    return this.realmsWhere("owner_id", playerId);
  }

  beginCreation(realmId: string): Promise<void> {
    const { file } = this;
    return this.worker.run(() =>
      transaction(file, (sql) => sql.execute("INSERT INTO charmingrealm_creations (realm_id) VALUES (?)", realmId)),
    );
  }

  finishCreation(realm: Realm): Promise<void> {
    const { file } = this;
    return this.worker.run(() =>
      transaction(file, (sql) => {
        insertRealm(sql, realm);
        deleteCreation(sql, realm.id);
      }),
    );
  }

  forgetCreation(realmId: string): Promise<void> {
    const { file } = this;
    return this.worker.run(() => transaction(file, (sql) => deleteCreation(sql, realmId)));
  }

  unfinishedCreations(): Promise<string[]> {
    const { file } = this;
    return this.worker.run(() =>
      transaction(file, (sql) =>
        sql.query("SELECT realm_id FROM charmingrealm_creations", (row) => text(row, "realm_id")),
      ),
    );
  }

  private realmsWhere(column: "id" | "owner_id", value: string): Promise<Realm[]> {
    const { file } = this;
    const select = `SELECT ${REALM_COLUMNS} FROM charmingrealm_realms WHERE ${column} = ? ORDER BY created_at, id`;
    return this.worker.run(() => transaction(file, (sql) => sql.query(select, readRealm, value)));
  }
}

function insertRealm(sql: Sql, { id, ownerId, preset, terrain, seed, createdAt }: Realm): void {
  const insert = `INSERT INTO charmingrealm_realms (${REALM_COLUMNS}) VALUES (?, ?, ?, ?, ?, ?)`;
  // A seed needs all 64 bits, so it travels as text.
  sql.execute(insert, id, ownerId, preset, terrain, seed.toString(), createdAt);
}

function deleteCreation(sql: Sql, realmId: string): void {
  sql.execute("DELETE FROM charmingrealm_creations WHERE realm_id = ?", realmId);
}

function readRealm(row: ResultSet): Realm {
  const terrain = text(row, "terrain");
  if (terrain !== "flat" && terrain !== "void") throw new Error(`This release does not know the terrain ${terrain}`);
  return {
    id: text(row, "id"),
    ownerId: text(row, "owner_id"),
    preset: text(row, "preset"),
    terrain,
    seed: BigInt(text(row, "seed")),
    createdAt: row.getLong("created_at"),
  };
}
