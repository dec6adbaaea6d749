import { BigInteger } from "java:java.math";
import { ByteBuffer } from "java:java.nio";
import { StandardCharsets } from "java:java.nio.charset";
import { MessageDigest } from "java:java.security";
import type { ResultSet } from "java:java.sql";
import type { Copied } from "../../core/database/ports.ts";
import { message } from "../../core/messages/message.ts";
import { Problem, Refusal } from "../../core/messages/refusal.ts";
import { addFact, factOf, MOVED_TO } from "../facts.ts";
import { migrate, TABLES } from "../migrations.ts";
import { placesFor, type Sql } from "../sql.ts";
import { type Connector, inTransaction } from "./connector.ts";

const BATCH_ROWS = 500;
const BATCH_BYTES = 256 * 1024;
/** The driver's sign to stream a result, and not hold it whole. */
const STREAMING = -(2 ** 31);
/** Of a database that nobody has a realm in, these may have rows that are worth nothing. */
const REALM_TABLES: readonly string[] = ["charmingrealm_realms", "charmingrealm_bin", "charmingrealm_payments"];

/**
 * Copies every row in one transaction, which is kept only if the target then reads back the same. The source is marked
 * last, so that no server goes on with it.
 */
export function moveDatabase(source: Connector, target: Connector): Copied {
  inTransaction(target, migrate);
  return inTransaction(source, (from) => {
    from.liftTimeout();
    const copied = inTransaction(target, (to) => {
      to.liftTimeout();
      const isInUse = REALM_TABLES.some((table) => to.number(`SELECT COUNT(*) FROM ${table}`) > 0);
      if (isInUse && factOf(to, MOVED_TO) === undefined) throw new Refusal(message("migrate.not-empty"));
      const rows = TABLES.reduce((sum, table) => sum + copyTable(from, to, table), 0);
      return { rows, tables: TABLES.length };
    });
    addFact(from, MOVED_TO, target.context.type);
    return copied;
  });
}

function copyTable(from: Sql, to: Sql, table: string): number {
  const columns = columnsOf(from, table);
  to.execute(`DELETE FROM ${table}`);
  const insert = to.prepare(`INSERT INTO ${table} (${columns.join(", ")}) VALUES (${placesFor(columns)})`);
  const written = new Fingerprint();
  try {
    let bytes = 0;
    forEachRow(from, table, columns, (row) => {
      columns.forEach((column, index) => {
        if (isBinary(column)) insert.setBytes(index + 1, row.getBytes(index + 1));
        else insert.setString(index + 1, row.getString(index + 1));
      });
      insert.addBatch();
      bytes += written.add(row, columns);
      if (written.rows % BATCH_ROWS !== 0 && bytes < BATCH_BYTES) return;
      insert.executeBatch();
      bytes = 0;
    });
    insert.executeBatch();
  } finally {
    insert.close();
  }
  const read = new Fingerprint();
  forEachRow(to, table, columns, (row) => void read.add(row, columns));
  if (read.rows !== written.rows || !read.sum.equals(written.sum)) {
    throw new Problem(message("migrate.differs", { table }));
  }
  return read.rows;
}

/** Of rows in any order. */
class Fingerprint {
  rows = 0;
  sum = BigInteger.ZERO;

  /** Gives the row's size. */
  add(row: ResultSet, columns: readonly string[]): number {
    const digest = MessageDigest.getInstance("SHA-256");
    let size = 0;
    columns.forEach((column, index) => {
      const bytes = isBinary(column) ? row.getBytes(index + 1) : null;
      const value =
        bytes === null
          ? StandardCharsets.UTF_8.encode(JSON.stringify(row.getString(index + 1)))
          : ByteBuffer.wrap(bytes);
      size += value.remaining();
      digest.update(value);
    });
    this.rows++;
    this.sum = this.sum.add(new BigInteger(digest.digest()));
    return size;
  }
}

function isBinary(column: string): boolean {
  return column === "bytes";
}

function columnsOf(sql: Sql, table: string): string[] {
  const statement = sql.prepare(`SELECT * FROM ${table} LIMIT 0`);
  try {
    const columns = statement.executeQuery().getMetaData()!;
    return Array.from({ length: columns.getColumnCount() }, (_, index) => columns.getColumnLabel(index + 1)!);
  } finally {
    statement.close();
  }
}

function forEachRow(sql: Sql, table: string, columns: readonly string[], visit: (row: ResultSet) => void): void {
  const statement = sql.prepare(`SELECT ${columns.join(", ")} FROM ${table}`);
  try {
    if (sql.type === "mysql") statement.setFetchSize(STREAMING);
    const rows = statement.executeQuery();
    while (rows.next()) visit(rows);
  } finally {
    statement.close();
  }
}
