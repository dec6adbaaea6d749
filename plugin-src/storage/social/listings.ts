import type { ResultSet } from "java:java.sql";
import type { Cursor, Listing, Order, Standing } from "../../core/social/ports.ts";
import { readRealm } from "../sql-realm-rows.ts";
import { placesFor, type Sql, text } from "../sql.ts";

const COLUMNS: Readonly<Record<Order, string>> = {
  popular: "score",
  flowers: "flowers",
  visits: "visits",
  recent: "last_visit_at",
  newest: "created_at",
};

const SELECT = `SELECT realms.*, (SELECT name FROM charmingrealm_players WHERE id = realms.owner_id) AS owner_name
  FROM charmingrealm_realms AS realms WHERE`;

/** The rest of the cursor's ties come from a query of their own, since MySQL scans an index for `(a, b) < (?, ?)`. */
export function listingsAfter(sql: Sql, order: Order, after: Cursor | undefined, count: number): Listing[] {
  const column = COLUMNS[order];
  const select = (condition: string, ...parameters: (string | number)[]): Listing[] =>
    sql.query(
      `${SELECT} is_public = 1 ${condition} ORDER BY ${column} DESC, id DESC LIMIT ?`,
      readListing,
      ...parameters,
    );
  if (after === undefined) return select("", count);
  const ties = select(`AND ${column} = ? AND id < ?`, after.value, after.id, count);
  return ties.length === count ? ties : [...ties, ...select(`AND ${column} < ?`, after.value, count - ties.length)];
}

export function listingsMatching(sql: Sql, key: string, count: number): Listing[] {
  const named = `SELECT id FROM charmingrealm_realms
    WHERE is_public = 1 AND name_key IS NOT NULL AND INSTR(name_key, ?) > 0 ORDER BY LENGTH(name_key), id LIMIT ?`;
  // CROSS JOIN keeps SQLite from starting with every public realm, and the plus from using that index.
  const owned = `SELECT realms.id FROM charmingrealm_players AS players CROSS JOIN charmingrealm_realms AS realms
    WHERE INSTR(lower_name, ?) > 0 AND owner_id = players.id AND +is_public = 1 ORDER BY LENGTH(lower_name), realms.id LIMIT ?`;
  const ids = new Set([named, owned].flatMap((select) => sql.query(select, (row) => text(row, "id"), key, count)));
  if (ids.size === 0) return [];
  return sql.query(`${SELECT} id IN (${placesFor([...ids])})`, readListing, ...ids);
}

export function readStanding(row: ResultSet): Standing {
  return {
    flowers: row.getLong("flowers"),
    popularity: row.getLong("popularity"),
    score: row.getLong("score"),
    visits: row.getLong("visits"),
    visitors: row.getLong("visitors"),
    lastVisitAt: row.getLong("last_visit_at"),
  };
}

function readListing(row: ResultSet): Listing {
  const realm = readRealm(row, "id");
  return { realm, ownerName: row.getString("owner_name") ?? realm.ownerId, standing: readStanding(row) };
}
