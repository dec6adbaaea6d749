import { message, type Message } from "../messages/message.ts";
import { Problem, Refusal } from "../messages/refusal.ts";
import { SECOND } from "../messages/time-span.ts";
import type { Services } from "../services.ts";
import { Outage } from "./ports.ts";
import type { DatabaseType } from "./settings.ts";

const TICKS_BETWEEN_PROBES = 20;

/** Opens the database, sees it through outages, and moves it between SQLite and MySQL. */
export class DatabaseKeeper {
  /** The one in use, which config.yml may no longer name. */
  type: DatabaseType = "sqlite";

  constructor(private readonly services: Services) {
    services.schedule.every(
      () => SECOND,
      "look after the database",
      () => this.outlastOutage(),
    );
  }

  async open(server: string): Promise<void> {
    const { configuration, ports } = this.services;
    const { database, hasStorageMistake } = configuration.settings;
    // The default would be another database, in which nobody has a realm.
    if (hasStorageMistake) throw new Problem(message("database.faulty-settings"));
    await ports.database.connect(database, server);
    await ports.store.open();
    this.type = database.type;
    const count = this.type === "mysql" ? await ports.database.realmsLeftInSqlite(database).catch(() => 0) : 0;
    if (count > 0) ports.log.warn(message("database.left-in-sqlite", { count: `${count}` }));
  }

  requireMovable(type: DatabaseType): void {
    if (this.services.network.isOn) throw new Refusal(message("migrate.in-network"));
    if (type === this.type) throw new Refusal(message("migrate.same", { type }));
  }

  async moveTo(type: DatabaseType): Promise<Message> {
    const { configuration, ports } = this.services;
    this.requireMovable(type);
    try {
      const { tables, rows } = await ports.database.moveTo(configuration.settings.database, type);
      this.type = type;
      return message("migrate.done", { type, tables: `${tables}`, rows: `${rows}` });
    } catch (error) {
      throw error instanceof Outage ? new Problem(message("migrate.failed", { reason: error.diagnosis })) : error;
    }
  }

  private async outlastOutage(): Promise<void> {
    const { budget, lifecycle, ports } = this.services;
    const fault = ports.database.currentFault();
    if (fault === undefined) return;
    ports.log.warn(message("database.lost", { reason: fault }));
    await ports.database.probe();
    while (ports.database.currentFault() !== undefined) {
      await budget.pause(TICKS_BETWEEN_PROBES);
      await ports.database.probe();
    }
    ports.log.info(message("database.back"));
    await lifecycle.catchUp();
  }
}
