import type { KnownPlayer } from "../../core/people/people-store.ts";
import { freeNumber } from "../../core/realm/realm.ts";
import { numbersOf } from "../sql-realm-rows.ts";
import { type Sql, text } from "../sql.ts";

/** Gives a player all that an import has kept for their name. Returns the id that stood in for them, if there was one. */
export function settlePendingName(sql: Sql, { id, name }: KnownPlayer): string | undefined {
  const select = "SELECT player_id FROM charmingrealm_pending_names WHERE id = ?";
  const pendingId = sql.query(select, (row) => text(row, "player_id"), name.toLowerCase()).at(0);
  if (pendingId === undefined) return undefined;
  sql.liftTimeout();
  const idsOf = (query: string): string[] => sql.query(query, (row) => text(row, "id"), pendingId);
  const raise = "UPDATE charmingrealm_realms SET revision = revision + 1 WHERE id = ?";
  const dropRole = "DELETE FROM charmingrealm_roles WHERE realm_id = ? AND player_id = ?";
  for (const realmId of idsOf("SELECT realm_id AS id FROM charmingrealm_roles WHERE player_id = ?")) {
    sql.execute(raise, realmId);
    sql.execute(dropRole, realmId, id);
  }
  for (const realmId of idsOf("SELECT id FROM charmingrealm_realms WHERE owner_id = ?")) {
    sql.execute(raise, realmId);
    sql.execute(dropRole, realmId, id);
    sql.update("charmingrealm_realms", realmId, { owner_id: id, realm_number: freeNumber(1, numbersOf(sql, id)) });
  }
  sql.execute("UPDATE charmingrealm_roles SET player_id = ? WHERE player_id = ?", id, pendingId);
  sql.execute("UPDATE charmingrealm_bin SET owner_id = ? WHERE owner_id = ?", id, pendingId);
  sql.execute("UPDATE charmingrealm_gifts SET sender_id = ? WHERE sender_id = ?", id, pendingId);
  sql.execute("DELETE FROM charmingrealm_invitations WHERE player_id = ?", pendingId);
  sql.execute("DELETE FROM charmingrealm_players WHERE id = ?", pendingId);
  sql.execute("DELETE FROM charmingrealm_pending_names WHERE id = ?", name.toLowerCase());
  return pendingId;
}
