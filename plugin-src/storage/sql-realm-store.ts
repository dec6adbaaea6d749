import { ResultSet } from "java:java.sql";
import type { RealmStore } from "../core/ports.ts";
import type { Realm } from "../core/realm/realm.ts";
import { migrate } from "./migrations.ts";
import { type Database, type Sql, text } from "./sql.ts";

const REALM_COLUMNS = "id, owner_id, is_public, preset, terrain, seed, created_at";

export class SqlRealmStore implements RealmStore {
  constructor(private readonly database: Database) {}

  open(): Promise<void> {
    return this.database.transaction(migrate);
  }

  async find(realmId: string): Promise<Realm | undefined> {
    return (await this.realmsWhere("id", realmId)).at(0);
  }

  ownedBy(playerId: string): Promise<Realm[]> {
    return this.realmsWhere("owner_id", playerId);
  }

  beginCreation(realmId: string): Promise<void> {
    return this.database.transaction((sql) =>
      sql.execute("INSERT INTO charmingrealm_creations (realm_id) VALUES (?)", realmId),
    );
  }

  finishCreation(realm: Realm): Promise<void> {
    return this.database.transaction((sql) => {
      insertRealm(sql, realm);
      deleteCreation(sql, realm.id);
    });
  }

  forgetCreation(realmId: string): Promise<void> {
    return this.database.transaction((sql) => deleteCreation(sql, realmId));
  }

  unfinishedCreations(): Promise<string[]> {
    return this.database.transaction((sql) =>
      sql.query("SELECT realm_id FROM charmingrealm_creations", (row) => text(row, "realm_id")),
    );
  }

  private realmsWhere(column: "id" | "owner_id", value: string): Promise<Realm[]> {
    const select = `SELECT ${REALM_COLUMNS} FROM charmingrealm_realms WHERE ${column} = ? ORDER BY created_at, id`;
    return this.database.transaction((sql) => sql.query(select, readRealm, value));
  }
}

function insertRealm(sql: Sql, { id, ownerId, isPublic, preset, terrain, seed, createdAt }: Realm): void {
  const insert = `INSERT INTO charmingrealm_realms (${REALM_COLUMNS}) VALUES (?, ?, ?, ?, ?, ?, ?)`;
  // A seed needs all 64 bits, so it travels as text.
  sql.execute(insert, id, ownerId, isPublic, preset, terrain, seed.toString(), createdAt);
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
    isPublic: row.getBoolean("is_public"),
    preset: text(row, "preset"),
    terrain,
    seed: BigInt(text(row, "seed")),
    createdAt: row.getLong("created_at"),
  };
}
