import { Class } from "java:java.lang";
import { type Connection, DriverManager, SQLException } from "java:java.sql";
import { Outage } from "../../core/database/ports.ts";
import { message } from "../../core/messages/message.ts";
import { Refusal } from "../../core/messages/refusal.ts";
import { Sql, type SqlContext } from "../sql.ts";
import { diagnosisOf } from "./diagnosis.ts";

/** The way to one database. Any thread may use it. */
export interface Connector {
  readonly context: SqlContext;
  connect(): Connection;
  close(): void;
}

const ATTEMPTS = 4;
/** A deadlock, or a row that another server inserted first. */
const CONTENDED: readonly number[] = [1213, 1062];
const LOCK_TIMEOUT = 1205;
/** MariaDB and MySQL say so when they shut down, or end a connection, under a state that is not about connections. */
const CONNECTION_ENDED: readonly number[] = [1053, 1317, 1927, 4031];

export class SqliteConnector implements Connector {
  constructor(
    readonly context: SqlContext,
    private readonly file: string,
  ) {}

  connect(): Connection {
    // The server brings the driver, but does not register it on every version.
    Class.forName("org.sqlite.JDBC");
    return DriverManager.getConnection(`jdbc:sqlite:${this.file}`);
  }

  close(): void {}
}

/** A database that does not answer is an `Outage`. One during the commit leaves open whether the change was kept. */
export function inTransaction<T>(connector: Connector, work: (sql: Sql) => T): T {
  const { context } = connector;
  for (let attempt = 1; ; attempt++) {
    const connection = connector.connect();
    let isCommitting = false;
    try {
      connection.setAutoCommit(false);
      const result = work(new Sql(connection, context));
      isCommitting = true;
      connection.commit();
      return result;
    } catch (error) {
      if (context.type === "sqlite" || !(error instanceof SQLException)) throw error;
      if (isDisconnection(error)) {
        // A connection that the database dropped while it was idle is no outage.
        if (isCommitting || attempt > 1) throw new Outage(diagnosisOf(error));
      } else if (error.getErrorCode() === LOCK_TIMEOUT) {
        throw new Refusal(message("database.busy"));
      } else if (attempt === ATTEMPTS || !CONTENDED.includes(error.getErrorCode())) {
        throw error;
      }
    } finally {
      release(connection);
    }
  }
}

function isDisconnection(error: SQLException): boolean {
  return (error.getSQLState() ?? "").startsWith("08") || CONNECTION_ENDED.includes(error.getErrorCode());
}

/** SQLite and the pool both roll back what was not committed. */
function release(connection: Connection): void {
  try {
    connection.close();
  } catch (error) {
    // The rollback of a broken connection fails, and must not hide what broke it.
    if (!(error instanceof SQLException)) throw error;
  }
}
