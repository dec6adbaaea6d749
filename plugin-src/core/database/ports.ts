import { message, type Phrase } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import type { DatabaseSettings, DatabaseType } from "./settings.ts";

/** The database does not answer. Players are told no more than that; `diagnosis` is for the console. */
export class Outage extends Refusal {
  constructor(readonly diagnosis: Phrase) {
    super(message("database.outage"));
  }
}

export interface Copied {
  readonly tables: number;
  readonly rows: number;
}

export interface DatabasePorts {
  /** `server` is this server's name in its network, or empty. */
  connect(settings: DatabaseSettings, server: string): Promise<void>;
  /** From the first `Outage` on, until a probe gets through. All work is refused meanwhile. */
  currentFault(): Phrase | undefined;
  probe(): Promise<void>;
  /** Copies and verifies everything, and goes on with the copy. Other work waits meanwhile. */
  moveTo(settings: DatabaseSettings, type: DatabaseType): Promise<Copied>;
  /** How many realms the SQLite file has that were never copied. */
  realmsLeftInSqlite(settings: DatabaseSettings): Promise<number>;
}
