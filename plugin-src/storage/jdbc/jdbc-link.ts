import { Shared, type Workers } from "charming-realm/kit";
import { Files, type Path } from "java:java.nio.file";
import { type Copied, type DatabasePorts, Outage } from "../../core/database/ports.ts";
import { type DatabaseSettings, type DatabaseType, USUAL_PREFIX } from "../../core/database/settings.ts";
import { message, type Phrase } from "../../core/messages/message.ts";
import { Refusal } from "../../core/messages/refusal.ts";
import type { Lane } from "../database.ts";
import { factOf, MOVED_TO } from "../facts.ts";
import type { Sql } from "../sql.ts";
import { type Connector, inTransaction, SqliteConnector } from "./connector.ts";
import { moveDatabase } from "./move-database.ts";
import { MySqlConnector } from "./mysql-connector.ts";

/** The database in use. After an outage it refuses work at once until `probe` gets through, so that none piles up. */
export class JdbcLink implements DatabasePorts {
  private readonly connector = new Shared<Connector | undefined>(undefined);
  private readonly fault = new Shared<Phrase | undefined>(undefined);

  /** `worker` has one thread, so SQLite's transactions run in order and never meet its lock. */
  constructor(
    private readonly worker: Workers,
    private readonly sqliteFile: Path,
  ) {}

  /** On SQLite, only the link's own worker may have a lane. */
  laneOn(workers: Workers): Lane {
    return new WorkerLane(workers, this);
  }

  /** On a worker. */
  run<T>(work: (sql: Sql) => T): T {
    const connector = this.connector.get();
    const fault = this.fault.get();
    if (connector === undefined) throw new Refusal(message("command.unavailable"));
    if (fault !== undefined) throw new Outage(fault);
    try {
      return inTransaction(connector, work);
    } catch (error) {
      if (error instanceof Outage) this.fault.set(error.diagnosis);
      throw error;
    }
  }

  connect(settings: DatabaseSettings, server: string): Promise<void> {
    return this.worker.run(() => {
      this.close();
      this.connector.set(this.connectorFor(settings, settings.type, server));
      this.fault.set(undefined);
    });
  }

  currentFault(): Phrase | undefined {
    return this.fault.get();
  }

  probe(): Promise<void> {
    return this.worker.run(() => {
      const connector = this.connector.get();
      if (connector === undefined) return;
      try {
        inTransaction(connector, (sql) => sql.now());
        this.fault.set(undefined);
      } catch (error) {
        if (!(error instanceof Outage)) throw error;
      }
    });
  }

  moveTo(settings: DatabaseSettings, type: DatabaseType): Promise<Copied> {
    return this.worker.run(() => {
      const source = this.connector.get()!;
      const target = this.connectorFor(settings, type, "");
      let copied: Copied;
      try {
        copied = moveDatabase(source, target);
      } catch (error) {
        target.close();
        throw error;
      }
      this.connector.set(target);
      source.close();
      return copied;
    });
  }

  realmsLeftInSqlite(settings: DatabaseSettings): Promise<number> {
    return this.worker.run(() => {
      if (!Files.exists(this.sqliteFile)) return 0;
      return inTransaction(this.connectorFor(settings, "sqlite", ""), (sql) => {
        const has = (table: string): boolean =>
          sql.number("SELECT COUNT(*) FROM sqlite_master WHERE name = ?", sql.tablePrefix + table) > 0;
        const isMoved = has("facts") && factOf(sql, MOVED_TO) !== undefined;
        return isMoved || !has("realms") ? 0 : sql.number("SELECT COUNT(*) FROM charmingrealm_realms");
      });
    });
  }

  close(): void {
    this.connector.get()?.close();
    this.connector.set(undefined);
  }

  private connectorFor({ tablePrefix, mysql }: DatabaseSettings, type: DatabaseType, server: string): Connector {
    // The file is this plugin's alone, so a new prefix must not hide its tables.
    if (type === "mysql") return new MySqlConnector({ type, tablePrefix, server }, mysql);
    return new SqliteConnector({ type, tablePrefix: USUAL_PREFIX, server }, this.sqliteFile.toString());
  }
}

class WorkerLane implements Lane {
  constructor(
    private readonly workers: Workers,
    private readonly link: JdbcLink,
  ) {}

  transaction<T>(work: (sql: Sql) => T): Promise<T> {
    const { link } = this;
    return this.workers.run(() => link.run(work));
  }
}
