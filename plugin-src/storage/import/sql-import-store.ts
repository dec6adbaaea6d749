import type { ResultSet } from "java:java.sql";
import type { ImportedRealm, ImportStore, UnreadGift } from "../../core/import/ports.ts";
import { message } from "../../core/messages/message.ts";
import { Refusal } from "../../core/messages/refusal.ts";
import type { Database } from "../database.ts";
import { insertKeptRows } from "../sql-bin-store.ts";
import { insertRealm } from "../sql-realm-rows.ts";
import { deleteCreation } from "../sql-realm-store.ts";
import { text } from "../sql.ts";
import { settlePendingName } from "./pending-names.ts";

/** Old totals have no dates, so they count as of the first day of 1970. */
const UNDATED = 0;

export class SqlImportStore implements ImportStore {
  constructor(private readonly database: Database) {}

  importedKeys(): Promise<string[]> {
    return this.database.transaction((sql) =>
      sql.query("SELECT id FROM charmingrealm_imports", (row) => text(row, "id")),
    );
  }

  identify(name: string, knownId: string | undefined, pendingId: string): Promise<string> {
    const lowerName = name.toLowerCase();
    return this.database.transaction((sql) => {
      const named =
        "SELECT id FROM charmingrealm_players WHERE lower_name = ? ORDER BY name = ? DESC, last_login_at DESC";
      const id = knownId ?? sql.query(named, (row) => text(row, "id"), lowerName, name).at(0) ?? pendingId;
      if (sql.lock("charmingrealm_players", id)) return id;
      if (id === pendingId) sql.insert("charmingrealm_pending_names", { id: lowerName, player_id: id });
      else settlePendingName(sql, { id, name });
      sql.insert("charmingrealm_players", { id, name, lower_name: lowerName, last_login_at: 0 });
      return id;
    });
  }

  add({ key, note, flowers, popularity, gifts }: ImportedRealm): Promise<void> {
    const realmId = note.realm.id;
    return this.database.transaction((sql) => {
      if (sql.lock("charmingrealm_imports", key)) throw new Refusal(message("import.running"));
      sql.insert("charmingrealm_imports", { id: key, realm_id: realmId });
      sql.insert("charmingrealm_days", { realm_id: realmId, day_number: UNDATED, visitors: popularity, flowers });
      insertRealm(sql, note.realm);
      insertKeptRows(sql, note);
      for (const { id, dataVersion, packet } of gifts) {
        sql.insert("charmingrealm_unread_gifts", { id, realm_id: realmId, data_version: dataVersion, packet });
      }
      deleteCreation(sql, realmId);
    });
  }

  unreadGifts(): Promise<UnreadGift[]> {
    const select = "SELECT * FROM charmingrealm_unread_gifts WHERE realm_id IN (SELECT id FROM charmingrealm_realms)";
    const read = (row: ResultSet): UnreadGift => ({
      id: text(row, "id"),
      realmId: text(row, "realm_id"),
      dataVersion: row.getInt("data_version"),
      packet: text(row, "packet"),
    });
    return this.database.transaction((sql) => sql.query(select, read));
  }

  deliver({ id, realmId }: UnreadGift, item: string, senderId: string): Promise<void> {
    return this.database.transaction((sql) => {
      if (sql.countChanged("DELETE FROM charmingrealm_unread_gifts WHERE id = ?", id) === 0) return;
      sql.insert("charmingrealm_gifts", { id, realm_id: realmId, sender_id: senderId, item, sent_at: Date.now() });
    });
  }
}
