import { message } from "../core/messages/message.ts";
import { Refusal } from "../core/messages/refusal.ts";
import type { Sql } from "./sql.ts";

/** Runs transactions off the main thread, in the order given. It keeps a change only if `work` returns. */
export interface Lane {
  /** `work` may run again after a deadlock, so it must do nothing but SQL. */
  transaction<T>(work: (sql: Sql) => T): Promise<T>;
}

/** The lane of all that reads or changes realms. */
export class Database implements Lane {
  private readonly expected = new Map<string, number>();

  constructor(private readonly lane: Lane) {}

  transaction<T>(work: (sql: Sql) => T): Promise<T> {
    return this.lane.transaction(work);
  }

  /** For what other servers keep in memory too. It raises the realm's revision, by which they notice. */
  async change<T>(realmId: string, work: (sql: Sql) => T): Promise<T> {
    const revision = this.expected.get(realmId);
    this.advance(realmId, 1);
    try {
      return await this.lane.transaction((sql) => {
        const raise = "UPDATE charmingrealm_realms SET revision = revision + 1 WHERE id = ?";
        if (revision === undefined) sql.execute(raise, realmId);
        else if (sql.countChanged(`${raise} AND revision = ?`, realmId, revision) === 0) {
          throw new Refusal(message("network.changed"));
        }
        return work(sql);
      });
    } catch (error) {
      this.advance(realmId, -1);
      throw error;
    }
  }

  /** Until `unfence`, a change is refused if another server has made one since this revision. */
  fence(realmId: string, revision: number): void {
    this.expected.set(realmId, revision);
  }

  /** Gives the revision that this server's own changes have led to. */
  unfence(realmId: string): number | undefined {
    const revision = this.expected.get(realmId);
    this.expected.delete(realmId);
    return revision;
  }

  private advance(realmId: string, step: number): void {
    const revision = this.expected.get(realmId);
    if (revision !== undefined) this.expected.set(realmId, revision + step);
  }
}
