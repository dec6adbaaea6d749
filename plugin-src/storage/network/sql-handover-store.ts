import type { ResultSet } from "java:java.sql";
import { MINUTE } from "../../core/messages/time-span.ts";
import {
  type Handover,
  type HandoverStore,
  type Opening,
  type Snapshot,
  STAGES,
} from "../../core/network/handover-store.ts";
import type { Lane } from "../database.ts";
import { type Parameter, type Row, type Sql, text } from "../sql.ts";
import { dropLeftover, noteLeftover, placementOf } from "./sql-host-store.ts";

const SELECT = "SELECT * FROM charmingrealm_handovers WHERE";
const IS_SAME = "id = ? AND epoch = ? AND stage = ? AND snapshot_id = ?";
const COLUMNS = "(id, from_host, to_host, epoch, stage, snapshot_id, expires_at)";
const AT_ONCE = 3;
/** Long enough for whoever asked to read the reason. */
const FAILURE_KEPT = MINUTE;

/** Each step locks the realm's row before its handover's, as does every look that decides whether to load. */
export class SqlHandoverStore implements HandoverStore {
  constructor(private readonly lane: Lane) {}

  begin(realmId: string, source: string, target: string, stage: Opening, lifetime: number): Promise<boolean> {
    return this.lane.transaction((sql) => {
      sql.lock("charmingrealm_realms", realmId);
      const placement = placementOf(sql, realmId);
      if (placement?.host !== source || (placement.isMoving && stage === "asked")) return false;
      const replace = `REPLACE INTO charmingrealm_handovers ${COLUMNS} VALUES (?, ?, ?, ?, ?, '', ?)`;
      sql.execute(replace, realmId, source, target, placement.epoch, stage, sql.now() + lifetime);
      return true;
    });
  }

  beginAll(source: string, target: string, stage: Opening, lifetime: number): Promise<number> {
    return this.lane.transaction((sql) => {
      sql.liftTimeout();
      sql.update("charmingrealm_servers", source, { is_draining: true });
      sql.execute("DELETE FROM charmingrealm_handovers WHERE from_host = ? AND stage <> 'offered'", source);
      const insert = `REPLACE INTO charmingrealm_handovers ${COLUMNS}
        SELECT realms.id, host, ?, realms.epoch, ?, '', ? FROM charmingrealm_realms AS realms
        LEFT JOIN charmingrealm_handovers AS begun ON begun.id = realms.id AND begun.stage = 'offered'
        WHERE host = ? AND begun.id IS NULL`;
      sql.execute(insert, target, stage, sql.now() + lifetime, source);
      return sql.number("SELECT COUNT(*) FROM charmingrealm_realms WHERE host = ?", source);
    });
  }

  find(realmId: string): Promise<Handover | undefined> {
    return this.lane.transaction((sql) => sql.query(`${SELECT} id = ?`, readHandover, realmId).at(0));
  }

  offer(handover: Handover, target: string, snapshotId: string, lifetime: number): Promise<boolean> {
    return this.lane.transaction((sql) => {
      if (!isHostedAt(sql, handover.realmId, handover.epoch)) return false;
      const update = `UPDATE charmingrealm_handovers SET stage = 'offered', to_host = ?, snapshot_id = ?, expires_at = ?
        WHERE ${IS_SAME} AND to_host = ?`;
      return (
        sql.countChanged(update, target, snapshotId, sql.now() + lifetime, ...identityOf(handover), handover.target) ===
        1
      );
    });
  }

  complete(handover: Handover): Promise<boolean> {
    const { realmId, source, epoch, stage } = handover;
    return this.lane.transaction((sql) => {
      sql.lock("charmingrealm_realms", realmId);
      const end = `DELETE FROM charmingrealm_handovers WHERE ${IS_SAME} AND to_host = ?`;
      const take = `UPDATE charmingrealm_realms SET host = ?, epoch = epoch + 1, revision = revision + 1
        WHERE id = ? AND host = ? AND epoch = ?`;
      if (sql.countChanged(end, ...identityOf(handover), sql.server) === 0) return false;
      if (sql.countChanged(take, sql.server, realmId, source, epoch) === 0) return false;
      dropLeftover(sql, realmId);
      noteLeftover(sql, source, realmId, stage === "forced" ? "set-aside" : "discard");
      return true;
    });
  }

  fail(handover: Handover, reason: string): Promise<void> {
    return this.lane.transaction((sql) => {
      sql.lock("charmingrealm_realms", handover.realmId);
      const update = `UPDATE charmingrealm_handovers SET stage = 'failed', reason = ?, expires_at = ? WHERE ${IS_SAME}`;
      sql.execute(update, reason, sql.now() + FAILURE_KEPT, ...identityOf(handover));
    });
  }

  beginSnapshot(realmId: string, snapshotId: string, dataVersion: number): Promise<void> {
    return this.lane.transaction((sql) => {
      const row: Row = { id: snapshotId, realm_id: realmId, data_version: dataVersion, made_at: sql.now() };
      sql.insert("charmingrealm_snapshots", row);
    });
  }

  finishSnapshot(realmId: string, epoch: number, snapshotId: string, checksum: string): Promise<boolean> {
    return this.lane.transaction((sql) => {
      const update = "UPDATE charmingrealm_snapshots SET sha256 = ? WHERE id = ?";
      if (!isHostedAt(sql, realmId, epoch) || sql.countChanged(update, checksum, snapshotId) === 0) return false;
      dropSnapshots(sql, realmId, snapshotId);
      return true;
    });
  }

  snapshotOf(realmId: string): Promise<Snapshot | undefined> {
    const select = "SELECT * FROM charmingrealm_snapshots WHERE realm_id = ? AND sha256 IS NOT NULL";
    const read = (row: ResultSet): Snapshot => ({
      id: text(row, "id"),
      checksum: text(row, "sha256"),
      dataVersion: row.getInt("data_version"),
      madeAt: row.getLong("made_at"),
    });
    return this.lane.transaction((sql) => sql.query(select, read, realmId).at(0));
  }
}

/** The few that this server has to give or take next. Those that it has offered come first, and hold the rest back. */
export function ownHandovers(sql: Sql): Handover[] {
  const giving = `${SELECT} from_host = ? AND stage IN ('offered', 'asked') ORDER BY stage DESC LIMIT ${AT_ONCE}`;
  const taking = `${SELECT} to_host = ? AND stage IN ('offered', 'forced') LIMIT ${AT_ONCE}`;
  return [giving, taking].flatMap((select) => sql.query(select, readHandover, sql.server));
}

export function dropSnapshots(sql: Sql, realmId: string, keptId: string): void {
  const select = "SELECT id FROM charmingrealm_snapshots WHERE realm_id = ? AND id <> ?";
  for (const id of sql.query(select, (row) => text(row, "id"), realmId, keptId)) {
    sql.liftTimeout();
    sql.execute("DELETE FROM charmingrealm_snapshot_parts WHERE snapshot_id = ?", id);
    sql.execute("DELETE FROM charmingrealm_snapshots WHERE id = ?", id);
  }
}

function isHostedAt(sql: Sql, realmId: string, epoch: number): boolean {
  sql.lock("charmingrealm_realms", realmId);
  const placement = placementOf(sql, realmId);
  return placement?.host === sql.server && placement.epoch === epoch && !placement.isMoving;
}

function identityOf({ realmId, epoch, stage, snapshotId }: Handover): Parameter[] {
  return [realmId, epoch, stage, snapshotId];
}

function readHandover(row: ResultSet): Handover {
  return {
    realmId: text(row, "id"),
    source: text(row, "from_host"),
    target: text(row, "to_host"),
    epoch: row.getLong("epoch"),
    stage: STAGES.find((stage) => stage === text(row, "stage")) ?? "failed",
    snapshotId: text(row, "snapshot_id"),
    reason: row.getString("reason") ?? undefined,
    expiresAt: row.getLong("expires_at"),
  };
}
