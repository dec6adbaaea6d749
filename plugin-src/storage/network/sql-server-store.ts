import type { ResultSet } from "java:java.sql";
import { SECOND } from "../../core/messages/time-span.ts";
import {
  type Beat,
  type Claim,
  type News,
  type Notice,
  type Peer,
  type Presence,
  PRESENCE_KEPT,
  type Report,
  type ServerStore,
  type Stamp,
} from "../../core/network/server-store.ts";
import type { Lane } from "../database.ts";
import { addFact, factOf, SECRET } from "../facts.ts";
import { assignmentsOf, placesFor, type Row, type Sql, text } from "../sql.ts";
import { ownHandovers } from "./sql-handover-store.ts";
import { ownLeftoverIds } from "./sql-host-store.ts";
import { openRequests } from "./sql-request-store.ts";

/** A change may be committed a while after its time was read. */
const PRESENCE_OVERLAP = 5 * SECOND;
/** Every batch has this many ids, so that the database prepares one statement. */
const STAMPS_AT_ONCE = 100;
const STAMPS = `SELECT id, revision, flowers + visits AS tally FROM charmingrealm_realms
  WHERE id IN (${placesFor(Array.from({ length: STAMPS_AT_ONCE }))})`;
const NOTICES = `SELECT notices.* FROM charmingrealm_notices AS notices
  JOIN charmingrealm_presence AS presence ON presence.id = player_id
  WHERE host = ? AND expires_at > ? ORDER BY expires_at`;

export class SqlServerStore implements ServerStore {
  /** `lane` is one of its own, so that no queue of other work makes the server look dead. */
  constructor(private readonly lane: Lane) {}

  claim(instanceId: string, report: Report, downAfter: number, newSecret: string): Promise<Claim> {
    return this.lane.transaction((sql): Claim => {
      const now = sql.now();
      const row: Row = { instance_id: instanceId, is_draining: false, ...reportRow(report, now) };
      if (sql.lock("charmingrealm_servers", sql.server)) {
        const held = "SELECT beat_at FROM charmingrealm_servers WHERE id = ? AND instance_id <> ?";
        const beatAt = sql.number(held, sql.server, instanceId);
        if (beatAt > now - downAfter) return { isGranted: false, beatAt };
        sql.update("charmingrealm_servers", sql.server, row);
      } else {
        sql.insert("charmingrealm_servers", { id: sql.server, ...row });
      }
      clearPresence(sql, now);
      const secret = factOf(sql, SECRET);
      if (secret === undefined) addFact(sql, SECRET, newSecret);
      return { isGranted: true, secret: secret ?? newSecret };
    });
  }

  resign(instanceId: string): Promise<void> {
    return this.lane.transaction((sql) => {
      const update = "UPDATE charmingrealm_servers SET beat_at = 0 WHERE id = ? AND instance_id = ?";
      if (sql.countChanged(update, sql.server, instanceId) === 1) clearPresence(sql, sql.now());
    });
  }

  exchange({ instanceId, report, arrived, leftIds, since, watchedIds }: Beat): Promise<News | undefined> {
    return this.lane.transaction((sql): News | undefined => {
      const now = sql.now();
      const row = reportRow(report, now);
      const update = `UPDATE charmingrealm_servers SET ${assignmentsOf(row)} WHERE id = ? AND instance_id = ?`;
      if (sql.countChanged(update, ...Object.values(row), sql.server, instanceId) === 0) return undefined;
      for (const { id, name, isListed } of arrived) {
        const replace = `REPLACE INTO charmingrealm_presence (id, name, host, is_listed, changed_at) VALUES (?, ?, ?, ?, ?)`;
        sql.execute(replace, id, name, sql.server, isListed, now);
      }
      for (const id of leftIds) {
        const leave = "UPDATE charmingrealm_presence SET host = '', changed_at = ? WHERE id = ? AND host = ?";
        sql.execute(leave, now, id, sql.server);
      }
      const changed = "SELECT * FROM charmingrealm_presence WHERE changed_at > ?";
      return {
        now,
        servers: serversOf(sql),
        presence: sql.query(changed, readPresence, since - PRESENCE_OVERLAP),
        requests: openRequests(sql, now),
        notices: takeNotices(sql, now),
        handovers: ownHandovers(sql),
        leftoverIds: ownLeftoverIds(sql),
        stamps: stampsOf(sql, watchedIds),
      };
    });
  }

  post(id: string, playerId: string, body: string, lifetime: number): Promise<void> {
    return this.lane.transaction((sql) =>
      sql.insert("charmingrealm_notices", { id, player_id: playerId, body, expires_at: sql.now() + lifetime }),
    );
  }

  sweep(): Promise<void> {
    return this.lane.transaction((sql) => {
      const now = sql.now();
      sql.execute("DELETE FROM charmingrealm_requests WHERE expires_at <= ?", now);
      sql.execute("DELETE FROM charmingrealm_notices WHERE expires_at <= ?", now);
      sql.execute("DELETE FROM charmingrealm_presence WHERE host = '' AND changed_at < ?", now - PRESENCE_KEPT);
      sql.execute("DELETE FROM charmingrealm_handovers WHERE stage <> 'offered' AND expires_at <= ?", now);
    });
  }
}

export function serversOf(sql: Sql): Peer[] {
  return sql.query("SELECT * FROM charmingrealm_servers ORDER BY id", (row): Peer => ({
    name: text(row, "id"),
    beatAt: row.getLong("beat_at"),
    players: row.getInt("players"),
    tps: row.getInt("tps_hundredths") / 100,
    loadedRealms: row.getInt("loaded_realms"),
    dataVersion: row.getInt("data_version"),
    hostsRealms: row.getBoolean("hosts_realms"),
    isDraining: row.getBoolean("is_draining"),
  }));
}

function reportRow({ players, tps, loadedRealms, dataVersion, hostsRealms }: Report, now: number): Row {
  return {
    beat_at: now,
    players,
    tps_hundredths: Math.round(tps * 100),
    loaded_realms: loadedRealms,
    data_version: dataVersion,
    hosts_realms: hostsRealms,
  };
}

function clearPresence(sql: Sql, now: number): void {
  sql.execute("UPDATE charmingrealm_presence SET host = '', changed_at = ? WHERE host = ?", now, sql.server);
}

function readPresence(row: ResultSet): Presence {
  return {
    id: text(row, "id"),
    name: text(row, "name"),
    host: text(row, "host"),
    isListed: row.getBoolean("is_listed"),
  };
}

function takeNotices(sql: Sql, now: number): Notice[] {
  const read = (row: ResultSet): Notice => ({
    id: text(row, "id"),
    playerId: text(row, "player_id"),
    body: text(row, "body"),
  });
  return sql
    .query(NOTICES, read, sql.server, now)
    .filter(({ id }) => sql.countChanged("DELETE FROM charmingrealm_notices WHERE id = ?", id) === 1);
}

function stampsOf(sql: Sql, realmIds: readonly string[]): Stamp[] {
  const read = (row: ResultSet): Stamp => ({
    id: text(row, "id"),
    revision: row.getLong("revision"),
    tally: row.getLong("tally"),
  });
  const stamps: Stamp[] = [];
  for (let start = 0; start < realmIds.length; start += STAMPS_AT_ONCE) {
    const batch = Array.from({ length: STAMPS_AT_ONCE }, (_, index) => realmIds.at(start + index) ?? "");
    stamps.push(...sql.query(STAMPS, read, ...batch));
  }
  return stamps;
}
