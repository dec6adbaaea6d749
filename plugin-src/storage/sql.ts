import { Class } from "java:java.lang";
import { Connection, DriverManager, PreparedStatement, ResultSet } from "java:java.sql";

type Parameter = string | number;

/** The statements of one transaction. Values only ever travel as parameters. */
export class Sql {
  constructor(private readonly connection: Connection) {}

  execute(text: string, ...parameters: Parameter[]): void {
    const statement = this.connection.prepareStatement(text);
    try {
      bind(statement, parameters);
      statement.executeUpdate();
    } finally {
      statement.close();
    }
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

/** Runs `work` on the SQLite database in `file`, and keeps its changes only if it returns. */
export function transaction<T>(file: string, work: (sql: Sql) => T): T {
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
    if (typeof value === "string") statement.setString(index + 1, value);
    else statement.setLong(index + 1, value);
  });
}
