import type { ResultSet } from "java:java.sql";
import type { BackupDates, DueBackup } from "../../core/upkeep/ports.ts";
import type { Database } from "../database.ts";
import { updateRealm } from "../sql-realm-store.ts";
import { HERE, text } from "../sql.ts";

const DUE = `${HERE} AND (wants_backup = 1 OR (last_active_at > backed_up_at AND backed_up_at < ? AND created_at < ?))`;

export class SqlBackupDates implements BackupDates {
  constructor(private readonly database: Database) {}

  due(olderThan: number, realmId?: string): Promise<DueBackup[]> {
    const select = `SELECT id, wants_backup FROM charmingrealm_realms WHERE ${DUE}`;
    return this.database.transaction((sql) =>
      realmId === undefined
        ? sql.query(`${select} ORDER BY backed_up_at`, readDue, sql.server, olderThan, olderThan)
        : sql.query(`${select} AND id = ?`, readDue, sql.server, olderThan, olderThan, realmId),
    );
  }

  request(realmId: string | undefined): Promise<number> {
    const update = "UPDATE charmingrealm_realms SET wants_backup = 1";
    return this.database.transaction((sql) =>
      realmId === undefined ? sql.countChanged(update) : sql.countChanged(`${update} WHERE id = ?`, realmId),
    );
  }

  markDone(realmId: string, time: number): Promise<void> {
    return this.database.transaction((sql) => updateRealm(sql, realmId, { backed_up_at: time, wants_backup: false }));
  }
}

function readDue(row: ResultSet): DueBackup {
  return { realmId: text(row, "id"), isRequested: row.getBoolean("wants_backup") };
}
