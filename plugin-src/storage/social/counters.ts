import { type DayCounts, type Deed, NO_STANDING, type Standing, type Weights } from "../../core/social/ports.ts";
import type { Sql } from "../sql.ts";
import { readStanding } from "./listings.ts";

export function standingOf(sql: Sql, realmId: string): Standing {
  return sql.query("SELECT * FROM charmingrealm_realms WHERE id = ?", readStanding, realmId).at(0) ?? NO_STANDING;
}

/** Days only move forward, so a change of time zone counts nobody twice. */
export function countVisit(sql: Sql, { realmId, playerId, day, at, weights }: Deed, gap: number): void {
  const visitor = "FROM charmingrealm_visitors WHERE realm_id = ? AND player_id = ?";
  const lastDay = sql.query(`SELECT last_day ${visitor}`, (row) => row.getInt("last_day"), realmId, playerId).at(0);
  if (lastDay === undefined) {
    sql.insert("charmingrealm_visitors", {
      realm_id: realmId,
      player_id: playerId,
      visits: 1,
      last_day: day,
      last_visit_at: at,
    });
  } else {
    const again = `UPDATE charmingrealm_visitors SET visits = visits + 1, last_day = ?, last_visit_at = ?
      WHERE realm_id = ? AND player_id = ? AND (last_day < ? OR last_visit_at <= ?)`;
    if (sql.countChanged(again, Math.max(day, lastDay), at, realmId, playerId, day, at - gap) === 0) return;
  }
  const firstToday = lastDay === undefined || lastDay < day ? 1 : 0;
  addToDay(sql, realmId, { day, visits: 1, visitors: firstToday, flowers: 0 });
  const update = `UPDATE charmingrealm_realms SET visits = visits + 1, visitors = visitors + ?,
    popularity = popularity + ?, score = score + ?, last_visit_at = ? WHERE id = ?`;
  sql.execute(update, lastDay === undefined, firstToday, firstToday * weights.popularity, at, realmId);
}

/** Gives whether the player had one left. */
export function giveFlower(sql: Sql, { realmId, playerId, day, weights }: Deed, allowance: number): boolean {
  if (sql.query("SELECT 1 FROM charmingrealm_givers WHERE player_id = ?", () => true, playerId).length === 0) {
    sql.insert("charmingrealm_givers", { player_id: playerId, day_number: day, flowers: 0 });
  }
  const renew = "UPDATE charmingrealm_givers SET day_number = ?, flowers = 0 WHERE player_id = ? AND day_number < ?";
  sql.execute(renew, day, playerId, day);
  const spend = "UPDATE charmingrealm_givers SET flowers = flowers + 1 WHERE player_id = ? AND flowers < ?";
  if (sql.countChanged(spend, playerId, allowance) === 0) return false;
  addToDay(sql, realmId, { day, visits: 0, visitors: 0, flowers: 1 });
  const update = "UPDATE charmingrealm_realms SET flowers = flowers + 1, score = score + ? WHERE id = ?";
  sql.execute(update, weights.flower, realmId);
  return true;
}

export function applyWeights(sql: Sql, { popularity, flower }: Weights): void {
  const change = "UPDATE charmingrealm_weights SET popularity = ?, flower = ? WHERE popularity <> ? OR flower <> ?";
  if (sql.countChanged(change, popularity, flower, popularity, flower) === 0) return;
  sql.liftTimeout();
  const update = "UPDATE charmingrealm_realms SET score = popularity * ? + flowers * ? WHERE popularity + flowers > 0";
  sql.execute(update, popularity, flower);
}

/** For a realm that comes back from the bin. Its row went, but its history stayed. */
export function recount(sql: Sql, realmId: string): void {
  const total = (value: string, table: string): string =>
    `(SELECT COALESCE(${value}, 0) FROM charmingrealm_${table} WHERE realm_id = charmingrealm_realms.id)`;
  sql.execute(
    `UPDATE charmingrealm_realms SET flowers = ${total("SUM(days.flowers)", "days AS days")},
      popularity = ${total("SUM(days.visitors)", "days AS days")}, visits = ${total("SUM(days.visits)", "days AS days")},
      visitors = ${total("COUNT(*)", "visitors")}, last_visit_at = ${total("MAX(seen.last_visit_at)", "visitors AS seen")}
      WHERE id = ?`,
    realmId,
  );
  sql.execute(
    `UPDATE charmingrealm_realms SET score = popularity * (SELECT weights.popularity FROM charmingrealm_weights AS weights)
      + flowers * (SELECT flower FROM charmingrealm_weights) WHERE id = ?`,
    realmId,
  );
}

function addToDay(sql: Sql, realmId: string, { day, visits, visitors, flowers }: DayCounts): void {
  const update = `UPDATE charmingrealm_days SET visits = visits + ?, visitors = visitors + ?, flowers = flowers + ?
    WHERE realm_id = ? AND day_number = ?`;
  if (sql.countChanged(update, visits, visitors, flowers, realmId, day) > 0) return;
  sql.insert("charmingrealm_days", { realm_id: realmId, day_number: day, visits, visitors, flowers });
}
