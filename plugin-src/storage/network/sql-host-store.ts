import type { ResultSet } from "java:java.sql";
import type { Fate, Folders, HostStore, Placement } from "../../core/network/host-store.ts";
import type { Database } from "../database.ts";
import { HERE, type Sql, text } from "../sql.ts";

const UNHOSTED_RECORDS: readonly string[] = ["creations", "swaps", "payments", "gifts"];

export class SqlHostStore implements HostStore {
  constructor(private readonly database: Database) {}

  placementOf(realmId: string): Promise<Placement | undefined> {
    return this.database.transaction((sql) => placementOf(sql, realmId));
  }

  settledPlacementOf(realmId: string): Promise<Placement | undefined> {
    return this.database.transaction((sql) => {
      sql.lock("charmingrealm_realms", realmId);
      return placementOf(sql, realmId);
    });
  }

  fence(realmId: string, revision: number): void {
    this.database.fence(realmId, revision);
  }

  unfence(realmId: string): number | undefined {
    return this.database.unfence(realmId);
  }

  unhosted(): Promise<Folders> {
    return this.database.transaction((sql): Folders => {
      const idsIn = (table: string): string[] =>
        sql.query(`SELECT id FROM ${table} WHERE host = ''`, (row) => text(row, "id"));
      return { realmIds: idsIn("charmingrealm_realms"), entryIds: idsIn("charmingrealm_bin") };
    });
  }

  adopt({ realmIds, entryIds }: Folders): Promise<void> {
    return this.database.transaction((sql) => {
      const claim = "UPDATE charmingrealm_realms SET host = ?, revision = revision + 1 WHERE id = ? AND host = ''";
      for (const id of realmIds) sql.execute(claim, sql.server, id);
      for (const id of entryIds)
        sql.execute("UPDATE charmingrealm_bin SET host = ? WHERE id = ? AND host = ''", sql.server, id);
      for (const table of UNHOSTED_RECORDS)
        sql.execute(`UPDATE charmingrealm_${table} SET host = ? WHERE host = ''`, sql.server);
    });
  }

  noteLeftover(realmId: string): Promise<void> {
    return this.database.transaction((sql) => noteLeftover(sql, sql.server, realmId, "discard"));
  }

  fateOf(realmId: string): Promise<Fate | undefined> {
    return this.database.transaction((sql) => {
      sql.lock("charmingrealm_realms", realmId);
      if (placementOf(sql, realmId)?.host === sql.server) dropLeftover(sql, realmId);
      const select = "SELECT fate FROM charmingrealm_leftovers WHERE host = ? AND realm_id = ?";
      const read = (row: ResultSet): Fate => (text(row, "fate") === "discard" ? "discard" : "set-aside");
      return sql.query(select, read, sql.server, realmId).at(0);
    });
  }

  dropLeftover(realmId: string): Promise<void> {
    return this.database.transaction((sql) => dropLeftover(sql, realmId));
  }
}

export function placementOf(sql: Sql, realmId: string): Placement | undefined {
  const select = `SELECT host, realms.epoch, revision, stage FROM charmingrealm_realms AS realms
    LEFT JOIN charmingrealm_handovers AS handovers ON handovers.id = realms.id WHERE realms.id = ?`;
  const read = (row: ResultSet): Placement => ({
    host: text(row, "host"),
    epoch: row.getLong("epoch"),
    revision: row.getLong("revision"),
    isMoving: row.getString("stage") === "offered",
  });
  return sql.query(select, read, realmId).at(0);
}

export function ownLeftoverIds(sql: Sql): string[] {
  const select = "SELECT realm_id FROM charmingrealm_leftovers WHERE host = ? LIMIT 20";
  return sql.query(select, (row) => text(row, "realm_id"), sql.server);
}

export function noteLeftover(sql: Sql, host: string, realmId: string, fate: Fate): void {
  sql.execute("REPLACE INTO charmingrealm_leftovers (host, realm_id, fate) VALUES (?, ?, ?)", host, realmId, fate);
}

export function dropLeftover(sql: Sql, realmId: string): void {
  sql.execute("DELETE FROM charmingrealm_leftovers WHERE host = ? AND realm_id = ?", sql.server, realmId);
}

export function ownRealmIds(sql: Sql): string[] {
  return sql.query(`SELECT id FROM charmingrealm_realms WHERE ${HERE}`, (row) => text(row, "id"), sql.server);
}

export function realmsByHost(sql: Sql): Map<string, number> {
  const select = "SELECT host, COUNT(*) FROM charmingrealm_realms GROUP BY host";
  return new Map(sql.query(select, (row): [string, number] => [text(row, "host"), row.getInt(2)]));
}
