import type { BorderStore } from "../core/border/ports.ts";
import type { Database } from "./database.ts";
import { markDelivered } from "./ledger.ts";
import { text } from "./sql.ts";

export class SqlBorderStore implements BorderStore {
  constructor(private readonly database: Database) {}

  changeLevel(realmId: string, from: number, to: number, paymentId: string | undefined): Promise<void> {
    const update = "UPDATE charmingrealm_realms SET level = ? WHERE id = ? AND level = ?";
    return this.database.change(realmId, (sql) => {
      if (sql.countChanged(update, to, realmId, from) !== 1)
        throw new Error(`The realm ${realmId} is not at level ${from}`);
      if (paymentId !== undefined) markDelivered(sql, paymentId);
    });
  }

  hidesBorder(playerId: string): Promise<boolean> {
    const select = "SELECT player_id FROM charmingrealm_hidden_borders WHERE player_id = ?";
    return this.database.transaction((sql) => sql.query(select, (row) => text(row, "player_id"), playerId).length > 0);
  }

  setHidesBorder(playerId: string, hides: boolean): Promise<void> {
    return this.database.transaction((sql) => {
      sql.execute("DELETE FROM charmingrealm_hidden_borders WHERE player_id = ?", playerId);
      if (hides) sql.execute("INSERT INTO charmingrealm_hidden_borders (player_id) VALUES (?)", playerId);
    });
  }
}
