import type { Connection, PreparedStatement, ResultSet } from "java:java.sql";
import { type DatabaseType, USUAL_PREFIX } from "../core/database/settings.ts";

/** A number must be whole, and `undefined` is NULL. */
export type Parameter = string | number | boolean | undefined;

/** Values by the names of their columns. */
export type Row = Readonly<Record<string, Parameter>>;

/** What the statements of a connection are fitted to. */
export interface SqlContext {
  readonly type: DatabaseType;
  readonly tablePrefix: string;
  /** This server's name in its network, or empty without one. */
  readonly server: string;
}

/** With `Sql.server` as its parameter, it keeps the rows of this server. A server with no network has them all. */
export const HERE = "? IN ('', host)";

const CLOCKS: Readonly<Record<DatabaseType, string>> = {
  sqlite: "SELECT CAST(ROUND((julianday('now') - 2440587.5) * 86400000) AS INTEGER)",
  mysql: "SELECT TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(6)) DIV 1000",
};
const NULL_TYPE = 0;

/** The statements of one transaction. Values only ever travel as parameters. Tables are written with the usual prefix. */
export class Sql {
  readonly type: DatabaseType;
  readonly server: string;
  readonly tablePrefix: string;

  constructor(
    private readonly connection: Connection,
    { type, server, tablePrefix }: SqlContext,
  ) {
    this.type = type;
    this.server = server;
    this.tablePrefix = tablePrefix;
  }

  /** The caller closes it. */
  prepare(text: string): PreparedStatement {
    return this.connection.prepareStatement(text.replaceAll(USUAL_PREFIX, this.tablePrefix));
  }

  /** Milliseconds since 1970 by the database's clock, which all servers share. */
  now(): number {
    return this.number(CLOCKS[this.type]);
  }

  /** The first column of the first row, or 0. */
  number(text: string, ...parameters: Parameter[]): number {
    return this.query(text, (row) => row.getLong(1), ...parameters).at(0) ?? 0;
  }

  /** Makes other servers' transactions that lock or change the row wait for this one. Gives whether it exists. */
  lock(table: string, id: string): boolean {
    const suffix = this.type === "mysql" ? " FOR UPDATE" : "";
    return this.query(`SELECT 1 FROM ${table} WHERE id = ?${suffix}`, () => true, id).length > 0;
  }

  /** For work on whole tables, whose silence is no outage. */
  liftTimeout(): void {
    if (this.type === "mysql") this.connection.setNetworkTimeout((task) => task.run(), 0);
  }

  execute(text: string, ...parameters: Parameter[]): void {
    this.countChanged(text, ...parameters);
  }

  /** Executes it, and gives the number of rows that it matched. */
  countChanged(text: string, ...parameters: Parameter[]): number {
    const statement = this.prepare(text);
    try {
      bind(statement, parameters);
      return statement.executeUpdate();
    } finally {
      statement.close();
    }
  }

  insert(table: string, row: Row): void {
    const columns = Object.keys(row);
    this.execute(`INSERT INTO ${table} (${columns.join(", ")}) VALUES (${placesFor(columns)})`, ...Object.values(row));
  }

  /** For a table whose key is the column `id`. */
  update(table: string, id: string, changes: Row): void {
    this.execute(`UPDATE ${table} SET ${assignmentsOf(changes)} WHERE id = ?`, ...Object.values(changes), id);
  }

  query<T>(text: string, read: (row: ResultSet) => T, ...parameters: Parameter[]): T[] {
    const statement = this.prepare(text);
    try {
      bind(statement, parameters);
      const rows = statement.executeQuery();
      const results: T[] = [];
      while (rows.next()) results.push(read(rows));
      return results;
    } finally {
      statement.close();
    }
  }
}

export function placesFor(values: readonly unknown[]): string {
  return values.map(() => "?").join(", ");
}

export function assignmentsOf(changes: Row): string {
  return Object.keys(changes)
    .map((column) => `${column} = ?`)
    .join(", ");
}

/** For a column that is declared NOT NULL. */
export function text(row: ResultSet, column: string): string {
  const value = row.getString(column);
  if (value === null) throw new Error(`The column ${column} is null`);
  return value;
}

function bind(statement: PreparedStatement, parameters: readonly Parameter[]): void {
  parameters.forEach((value, index) => {
    if (value === undefined) statement.setNull(index + 1, NULL_TYPE);
    else if (typeof value === "string") statement.setString(index + 1, value);
    else statement.setLong(index + 1, Number(value));
  });
}
