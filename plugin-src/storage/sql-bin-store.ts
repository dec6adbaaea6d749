import type { ResultSet } from "java:java.sql";
import { message } from "../core/messages/message.ts";
import { Refusal } from "../core/messages/refusal.ts";
import { BIN_REASONS, type BinEntry, type BinStore, type Outcome, type Swap } from "../core/ownership/bin-store.ts";
import type { RealmNote } from "../core/ownership/note.ts";
import type { Database } from "./database.ts";
import { markDelivered } from "./ledger.ts";
import { dropSnapshots } from "./network/sql-handover-store.ts";
import { setRight, setRole } from "./sql-people-store.ts";
import { insertRealm, readRealm, realmRow } from "./sql-realm-rows.ts";
import { deleteCreation, setSetting, updateRealm } from "./sql-realm-store.ts";
import { HERE, type Row, type Sql, text } from "./sql.ts";

/** Their rows wait, under the realm's id, for a restore. */
const KEPT_TABLES: readonly string[] = ["charmingrealm_roles", "charmingrealm_rights", "charmingrealm_settings"];

export class SqlBinStore implements BinStore {
  constructor(private readonly database: Database) {}

  beginSwap({ realmId, outgoingId, incoming }: Swap): Promise<void> {
    // The row of an undone swap may still be there, if the disk was full.
    const replace = `REPLACE INTO charmingrealm_swaps (realm_id, outgoing_id, incoming_id, incoming_place, host)
      VALUES (?, ?, ?, ?, ?)`;
    return this.database.transaction((sql) =>
      sql.execute(replace, realmId, outgoingId, incoming?.id, incoming?.place, sql.server),
    );
  }

  finishSwap({ realmId, incoming }: Swap, outcome: Outcome): Promise<void> {
    return this.database.change(realmId, (sql) => {
      saveOutcome(sql, realmId, outcome);
      if (incoming?.place === "bin") deleteEntry(sql, incoming.id);
      if (incoming?.place === "scratch") deleteCreation(sql, incoming.id);
      // They are of a world that the record no longer describes.
      dropSnapshots(sql, realmId, "");
      deleteRows(sql, "charmingrealm_swaps", realmId);
    });
  }

  forgetSwap(realmId: string): Promise<void> {
    return this.database.transaction((sql) =>
      sql.execute(`DELETE FROM charmingrealm_swaps WHERE realm_id = ? AND ${HERE}`, realmId, sql.server),
    );
  }

  unfinishedSwaps(): Promise<Swap[]> {
    return this.database.transaction((sql) =>
      sql.query(`SELECT * FROM charmingrealm_swaps WHERE ${HERE}`, readSwap, sql.server),
    );
  }

  entriesOf(id: string): Promise<BinEntry[]> {
    return this.database.transaction((sql) => entriesWhere(sql, "id = ? OR realm_id = ? OR owner_id = ?", id, id, id));
  }

  entriesBinnedBy(time: number): Promise<BinEntry[]> {
    return this.database.transaction((sql) => entriesWhere(sql, "binned_at <= ?", time));
  }

  dropEntry({ id, realm: { id: realmId } }: BinEntry): Promise<void> {
    return this.database.transaction((sql) => {
      deleteEntry(sql, id);
      if (hasRecord(sql, realmId) || entriesWhere(sql, "realm_id = ?", realmId).length > 0) return;
      for (const table of KEPT_TABLES) deleteRows(sql, table, realmId);
    });
  }

  adopt(note: RealmNote): Promise<void> {
    return this.database.transaction((sql) => {
      insertRealm(sql, note.realm);
      insertKeptRows(sql, note);
    });
  }
}

function saveOutcome(sql: Sql, realmId: string, { binned, record, note, paymentId }: Outcome): void {
  if (paymentId !== undefined) markDelivered(sql, paymentId);
  if (binned !== undefined) {
    const { id, reason, binnedAt, realm } = binned;
    const epoch = sql.number("SELECT epoch FROM charmingrealm_realms WHERE id = ?", realmId);
    const entry: Row = { id, realm_id: realmId, reason, binned_at: binnedAt, host: sql.server, epoch };
    sql.insert("charmingrealm_bin", { ...entry, ...realmRow(realm) });
  }
  if (record === undefined) {
    sql.execute("DELETE FROM charmingrealm_realms WHERE id = ?", realmId);
    deleteRows(sql, "charmingrealm_invitations", realmId);
  } else if (hasRecord(sql, realmId)) {
    // Two servers may each be bringing the realm back from their own bins.
    if (sql.number(`SELECT COUNT(*) FROM charmingrealm_realms WHERE id = ? AND ${HERE}`, realmId, sql.server) === 0) {
      throw new Refusal(message("network.changed"));
    }
    updateRealm(sql, realmId, realmRow(record));
  } else {
    insertRealm(sql, record);
  }
  if (note !== undefined) insertKeptRows(sql, note);
}

export function insertKeptRows(sql: Sql, { realm: { id }, roles, rights, settings }: RealmNote): void {
  for (const { playerId, role } of roles) setRole(sql, id, playerId, role);
  for (const { role, right, allowed } of rights) setRight(sql, id, role, right, allowed);
  for (const { name, value } of settings) setSetting(sql, id, name, value);
}

function hasRecord(sql: Sql, realmId: string): boolean {
  return sql.query("SELECT id FROM charmingrealm_realms WHERE id = ?", (row) => text(row, "id"), realmId).length > 0;
}

function deleteRows(sql: Sql, table: string, realmId: string): void {
  sql.execute(`DELETE FROM ${table} WHERE realm_id = ?`, realmId);
}

function deleteEntry(sql: Sql, entryId: string): void {
  sql.execute("DELETE FROM charmingrealm_bin WHERE id = ?", entryId);
}

function entriesWhere(sql: Sql, condition: string, ...parameters: (string | number)[]): BinEntry[] {
  return sql.query(
    `SELECT * FROM charmingrealm_bin WHERE ${condition} ORDER BY binned_at DESC, id`,
    readEntry,
    ...parameters,
  );
}

/** A reason that a later release has added only changes the wording. */
function readEntry(row: ResultSet): BinEntry {
  return {
    id: text(row, "id"),
    reason: BIN_REASONS.find((known) => known === text(row, "reason")) ?? "replaced",
    binnedAt: row.getLong("binned_at"),
    host: text(row, "host"),
    realm: readRealm(row, "realm_id"),
  };
}

function readSwap(row: ResultSet): Swap {
  const id = row.getString("incoming_id");
  return {
    realmId: text(row, "realm_id"),
    outgoingId: row.getString("outgoing_id") ?? undefined,
    incoming: id === null ? undefined : { id, place: text(row, "incoming_place") === "scratch" ? "scratch" : "bin" },
  };
}
