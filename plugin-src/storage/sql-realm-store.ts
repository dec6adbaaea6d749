import type { ResultSet } from "java:java.sql";
import { message } from "../core/messages/message.ts";
import { Problem, Refusal } from "../core/messages/refusal.ts";
import { nameKey } from "../core/realm/name-key.ts";
import type { RealmSetting, RealmStore } from "../core/realm/realm-store.ts";
import { firstRecordOf, type NewRealm, type Profile, type Realm } from "../core/realm/realm.ts";
import type { Database } from "./database.ts";
import { factOf, MOVED_TO } from "./facts.ts";
import { migrate } from "./migrations.ts";
import { insertRealm, numbersOf, profileRow, readRealm } from "./sql-realm-rows.ts";
import { HERE, type Row, type Sql, text } from "./sql.ts";

const IDLE = `${HERE} AND last_active_at < ?
  AND NOT EXISTS (SELECT 1 FROM charmingrealm_players WHERE id = realms.owner_id AND last_login_at >= ?)
  AND NOT EXISTS (
    SELECT 1 FROM charmingrealm_roles AS roles JOIN charmingrealm_players AS players ON players.id = roles.player_id
    WHERE roles.realm_id = realms.id AND roles.role_name <> 'banned' AND players.last_login_at >= ?
  ) ORDER BY last_active_at, id`;

export class SqlRealmStore implements RealmStore {
  constructor(private readonly database: Database) {}

  open(): Promise<void> {
    return this.database.transaction((sql) => {
      migrate(sql);
      const successor = factOf(sql, MOVED_TO);
      if (successor !== undefined) throw new Problem(message("database.moved", { type: successor }));
    });
  }

  find(realmId: string): Promise<Realm | undefined> {
    return this.database.transaction((sql) => realmsWhere(sql, "id = ?", realmId).at(0));
  }

  ownedBy(playerId: string): Promise<Realm[]> {
    return this.database.transaction((sql) => realmsWhere(sql, "owner_id = ? ORDER BY realm_number", playerId));
  }

  async publicNamed(key: string): Promise<Realm[]> {
    const condition = "name_key = ? AND is_public = 1 ORDER BY created_at, id";
    const realms = await this.database.transaction((sql) => realmsWhere(sql, condition, key));
    // MySQL's comparison may ignore accents too.
    return realms.filter(({ profile }) => nameKey(profile.name ?? "") === key);
  }

  idleSince(time: number, onlyId?: string): Promise<Realm[]> {
    return this.database.transaction((sql) =>
      onlyId === undefined
        ? realmsWhere(sql, IDLE, sql.server, time, time, time)
        : realmsWhere(sql, `id = ? AND ${IDLE}`, onlyId, sql.server, time, time, time),
    );
  }

  beginCreation(realmId: string): Promise<void> {
    return this.database.transaction((sql) =>
      sql.insert("charmingrealm_creations", { realm_id: realmId, host: sql.server }),
    );
  }

  finishCreation(realm: NewRealm, limit: number): Promise<void> {
    return this.database.transaction((sql) => {
      if (numbersOf(sql, realm.ownerId).length >= limit) {
        throw new Refusal(message("allowance.reached", { limit: `${limit}` }));
      }
      insertRealm(sql, firstRecordOf(realm));
      deleteCreation(sql, realm.id);
    });
  }

  forgetCreation(realmId: string): Promise<void> {
    return this.database.transaction((sql) => deleteCreation(sql, realmId));
  }

  unfinishedCreations(): Promise<string[]> {
    return this.database.transaction((sql) =>
      sql.query(
        `SELECT realm_id FROM charmingrealm_creations WHERE ${HERE}`,
        (row) => text(row, "realm_id"),
        sql.server,
      ),
    );
  }

  setProfile(realmId: string, profile: Profile): Promise<void> {
    return this.database.change(realmId, (sql) => updateRealm(sql, realmId, profileRow(profile)));
  }

  setLevel(realmId: string, level: number): Promise<void> {
    return this.database.change(realmId, (sql) => updateRealm(sql, realmId, { level }));
  }

  setLastActive(realmId: string, time: number): Promise<void> {
    return this.database.transaction((sql) => updateRealm(sql, realmId, { last_active_at: time }));
  }

  settingsOf(realmId: string): Promise<RealmSetting[]> {
    const select = "SELECT * FROM charmingrealm_settings WHERE realm_id = ?";
    return this.database.transaction((sql) => sql.query(select, readSetting, realmId));
  }

  setSetting(realmId: string, name: string, value: string | undefined): Promise<void> {
    return this.database.change(realmId, (sql) => setSetting(sql, realmId, name, value));
  }
}

export function updateRealm(sql: Sql, realmId: string, changes: Row): void {
  sql.update("charmingrealm_realms", realmId, changes);
}

export function deleteCreation(sql: Sql, realmId: string): void {
  sql.execute("DELETE FROM charmingrealm_creations WHERE realm_id = ?", realmId);
}

export function setSetting(sql: Sql, realmId: string, name: string, value: string | undefined): void {
  sql.execute("DELETE FROM charmingrealm_settings WHERE realm_id = ? AND setting_name = ?", realmId, name);
  if (value === undefined) return;
  sql.insert("charmingrealm_settings", { realm_id: realmId, setting_name: name, setting_value: value });
}

function realmsWhere(sql: Sql, condition: string, ...parameters: (string | number)[]): Realm[] {
  const select = `SELECT * FROM charmingrealm_realms AS realms WHERE ${condition}`;
  return sql.query(select, (row) => readRealm(row, "id"), ...parameters);
}

function readSetting(row: ResultSet): RealmSetting {
  return { name: text(row, "setting_name"), value: text(row, "setting_value") };
}
