import type { ResultSet } from "java:java.sql";
import { leastLoaded, type Wish } from "../../core/network/balance.ts";
import { type Request, REQUEST_KINDS, type RequestStore } from "../../core/network/request-store.ts";
import type { Lane } from "../database.ts";
import { SECRET } from "../facts.ts";
import { type Row, type Sql, text } from "../sql.ts";
import { serversOf } from "./sql-server-store.ts";

export class SqlRequestStore implements RequestStore {
  constructor(private readonly lane: Lane) {}

  add(request: Request, host: string, lifetime: number): Promise<void> {
    return this.lane.transaction((sql) => insertRequest(sql, request, host, sql.now() + lifetime, false));
  }

  place(request: Request, wish: Wish, lifetime: number): Promise<string | undefined> {
    return this.lane.transaction((sql) => {
      // One choice at a time in the whole network, so that each counts those before it.
      sql.lock("charmingrealm_facts", SECRET);
      const now = sql.now();
      const recent = `SELECT host, COUNT(*) AS placed FROM charmingrealm_requests
        WHERE is_placement = 1 AND expires_at > ? GROUP BY host`;
      const placed = new Map(
        sql.query(recent, (row): [string, number] => [text(row, "host"), row.getInt("placed")], now),
      );
      const host = leastLoaded(serversOf(sql), placed, wish, now);
      if (host === undefined) return undefined;
      insertRequest(sql, request, host, now + lifetime, true);
      if (request.playerId === undefined || host === sql.server) take(sql, request.id);
      return host;
    });
  }

  take(requestId: string): Promise<boolean> {
    return this.lane.transaction((sql) => take(sql, requestId));
  }
}

/** Nothing for a kind that a later release has added. */
export function openRequests(sql: Sql, now: number): Request[] {
  const read = (row: ResultSet): Request[] =>
    REQUEST_KINDS.filter((kind) => kind === text(row, "kind")).map((kind) => ({
      id: text(row, "id"),
      kind,
      playerId: row.getString("player_id") ?? undefined,
      realmId: row.getString("realm_id") ?? undefined,
      words: text(row, "words"),
    }));
  const select = "SELECT * FROM charmingrealm_requests WHERE host = ? AND is_done = 0 AND expires_at > ?";
  return sql.query(select, read, sql.server, now).flat();
}

function insertRequest(sql: Sql, request: Request, host: string, expiresAt: number, isPlacement: boolean): void {
  const { id, kind, playerId, realmId, words } = request;
  sql.execute("UPDATE charmingrealm_requests SET is_done = 1 WHERE player_id = ?", playerId);
  const row: Row = { id, kind, host, player_id: playerId, realm_id: realmId, words, expires_at: expiresAt };
  sql.insert("charmingrealm_requests", { ...row, is_placement: isPlacement, is_done: false });
}

function take(sql: Sql, requestId: string): boolean {
  const update = "UPDATE charmingrealm_requests SET is_done = 1 WHERE id = ? AND is_done = 0 AND expires_at > ?";
  return sql.countChanged(update, requestId, sql.now()) === 1;
}
