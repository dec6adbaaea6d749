import { Workers } from "charming-realm/kit";
import { Class } from "java:java.lang";
import { Connection, DriverManager, PreparedStatement, ResultSet, Types } from "java:java.sql";

/** A number must be whole, and `undefined` is NULL. */
type Parameter = string | number | boolean | undefined;

/** Values by the names of their columns. */
export type Row = Readonly<Record<string, Parameter>>;

/** The statements of one transaction. Values only ever travel as parameters. */
export class Sql {
  constructor(private readonly connection: Connection) {}

  execute(text: string, ...parameters: Parameter[]): void {
    this.countChanged(text, ...parameters);
  }

  /** Executes it, and gives the number of rows that it matched. */
  countChanged(text: string, ...parameters: Parameter[]): number {
    const statement = this.connection.prepareStatement(text);
    try {
      bind(statement, parameters);
      return statement.executeUpdate();
    } finally {
      statement.close();
    }
  }

  insert(table: string, row: Row): void {
    const columns = Object.keys(row);
    const places = columns.map(() => "?").join(", ");
    this.execute(`INSERT INTO ${table} (${columns.join(", ")}) VALUES (${places})`, ...Object.values(row));
  }

  /** For a table whose key is the column `id`. */
  update(table: string, id: string, changes: Row): void {
    const assignments = Object.keys(changes).map((column) => `${column} = ?`);
    this.execute(`UPDATE ${table} SET ${assignments.join(", ")} WHERE id = ?`, ...Object.values(changes), id);
  }

  query<T>(text: string, read: (row: ResultSet) => T, ...parameters: Parameter[]): T[] {
    const statement = this.connection.prepareStatement(text);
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

export class Database {
  /** `worker` has one thread, so transactions run in order and never meet SQLite's lock. */
  constructor(
    private readonly worker: Workers,
    private readonly file: string,
  ) {}

  /** Runs `work` on the worker, and keeps its changes only if it returns. */
  transaction<T>(work: (sql: Sql) => T): Promise<T> {
    return this.worker.run(() => inTransaction(this.file, work));
  }
}

export function inTransaction<T>(file: string, work: (sql: Sql) => T): T {
  // The server brings the driver, but does not register it on every version.
  Class.forName("org.sqlite.JDBC");
  const connection = DriverManager.getConnection(`jdbc:sqlite:${file}`);
  try {
    connection.setAutoCommit(false);
    const result = work(new Sql(connection));
    connection.commit();
    return result;
  } finally {
    // SQLite rolls back what was not committed.
    connection.close();
  }
}

/** For a column that is declared NOT NULL. */
export function text(row: ResultSet, column: string): string {
  const value = row.getString(column);
  if (value === null) throw new Error(`The column ${column} is null`);
  return value;
}

function bind(statement: PreparedStatement, parameters: readonly Parameter[]): void {
  parameters.forEach((value, index) => {
    if (value === undefined) statement.setNull(index + 1, Types.NULL);
    else if (typeof value === "string") statement.setString(index + 1, value);
    else statement.setLong(index + 1, Number(value));
  });
}
