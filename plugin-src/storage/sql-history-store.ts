import type { ResultSet } from "java:java.sql";
import { ACTS, type Happening, type HistoryStore } from "../core/history/ports.ts";
import type { KnownPlayer } from "../core/people/people-store.ts";
import { ROLES } from "../core/roles/role.ts";
import type { Database } from "./database.ts";
import { text } from "./sql.ts";

const NAME_OF = "SELECT name FROM charmingrealm_players WHERE id =";
const SELECT = `SELECT history.*, (${NAME_OF} owner_id) AS owner_name, (${NAME_OF} target_id) AS target_name
  FROM charmingrealm_history AS history WHERE realm_id = ? OR owner_id = ? OR actor_id = ? OR target_id = ?
  ORDER BY happened_at DESC LIMIT ?`;

export class SqlHistoryStore implements HistoryStore {
  constructor(private readonly database: Database) {}

  add(id: string, { at, act, realmId, owner, doer, target, role }: Happening): Promise<void> {
    const replace = `REPLACE INTO charmingrealm_history
      (id, happened_at, act, realm_id, owner_id, actor_id, actor_name, target_id, role_name) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)`;
    const name = doer.name.slice(0, 100);
    return this.database.transaction((sql) =>
      sql.execute(replace, id, at, act, realmId, owner.id, doer.playerId, name, target?.id, role),
    );
  }

  concerning(id: string, count: number): Promise<Happening[]> {
    return this.database.transaction((sql) => sql.query(SELECT, readHappening, id, id, id, id, count).flat());
  }
}

/** Nothing for an act that a later release has added. */
function readHappening(row: ResultSet): Happening[] {
  const playerIn = (whose: string): KnownPlayer | undefined => {
    const id = row.getString(`${whose}_id`);
    return id === null ? undefined : { id, name: row.getString(`${whose}_name`) ?? id };
  };
  return ACTS.filter((act) => act === text(row, "act")).map((act) => ({
    at: row.getLong("happened_at"),
    act,
    realmId: text(row, "realm_id"),
    owner: playerIn("owner")!,
    doer: { playerId: row.getString("actor_id") ?? undefined, name: text(row, "actor_name") },
    target: playerIn("target"),
    role: ROLES.find((role) => role === row.getString("role_name")),
  }));
}
