import type { ResultSet } from "java:java.sql";
import type {
  Cursor,
  DayCounts,
  Deed,
  Listing,
  Order,
  SocialStore,
  Standing,
  Visitor,
  Weights,
} from "../../core/social/ports.ts";
import type { Database } from "../database.ts";
import { text } from "../sql.ts";
import { applyWeights, countVisit, giveFlower, standingOf } from "./counters.ts";
import { listingsAfter, listingsMatching } from "./listings.ts";

export class SqlSocialStore implements SocialStore {
  constructor(private readonly database: Database) {}

  standingOf(realmId: string): Promise<Standing> {
    return this.database.transaction((sql) => standingOf(sql, realmId));
  }

  countVisit(deed: Deed, gap: number): Promise<Standing> {
    return this.database.transaction((sql) => {
      countVisit(sql, deed, gap);
      return standingOf(sql, deed.realmId);
    });
  }

  giveFlower(deed: Deed, allowance: number): Promise<Standing | undefined> {
    return this.database.transaction((sql) =>
      giveFlower(sql, deed, allowance) ? standingOf(sql, deed.realmId) : undefined,
    );
  }

  flowersGiven(playerId: string, day: number): Promise<number> {
    const select = "SELECT flowers FROM charmingrealm_givers WHERE player_id = ? AND day_number >= ?";
    return this.database.transaction(
      (sql) => sql.query(select, (row) => row.getInt("flowers"), playerId, day).at(0) ?? 0,
    );
  }

  page(order: Order, after: Cursor | undefined, count: number): Promise<Listing[]> {
    return this.database.transaction((sql) => listingsAfter(sql, order, after, count));
  }

  search(key: string, count: number): Promise<Listing[]> {
    return this.database.transaction((sql) => listingsMatching(sql, key, count));
  }

  daysSince(realmId: string, day: number): Promise<DayCounts[]> {
    const select = "SELECT * FROM charmingrealm_days WHERE realm_id = ? AND day_number >= ?";
    return this.database.transaction((sql) => sql.query(select, readDay, realmId, day));
  }

  recentVisitors(realmId: string, count: number): Promise<Visitor[]> {
    const select = `SELECT visitors.*, name FROM charmingrealm_visitors AS visitors
      LEFT JOIN charmingrealm_players AS players ON players.id = player_id
      WHERE realm_id = ? ORDER BY last_visit_at DESC LIMIT ?`;
    return this.database.transaction((sql) => sql.query(select, readVisitor, realmId, count));
  }

  applyWeights(weights: Weights): Promise<void> {
    return this.database.transaction((sql) => applyWeights(sql, weights));
  }

  forgetRealm(realmId: string): Promise<void> {
    return this.database.transaction((sql) => {
      sql.execute("DELETE FROM charmingrealm_days WHERE realm_id = ?", realmId);
      sql.execute("DELETE FROM charmingrealm_visitors WHERE realm_id = ?", realmId);
    });
  }
}

function readDay(row: ResultSet): DayCounts {
  return {
    day: row.getInt("day_number"),
    visits: row.getLong("visits"),
    visitors: row.getLong("visitors"),
    flowers: row.getLong("flowers"),
  };
}

function readVisitor(row: ResultSet): Visitor {
  const id = text(row, "player_id");
  return {
    id,
    name: row.getString("name") ?? id,
    visits: row.getLong("visits"),
    lastVisitAt: row.getLong("last_visit_at"),
  };
}
