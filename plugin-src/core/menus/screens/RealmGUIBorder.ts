import { message } from "../../messages/message.ts";
import { CharmGUIBase } from "../CharmGUIBase.ts";
import type { Entry } from "../entry.ts";
import { priceLock } from "../locks.ts";

/** Every level, of which only the next can be bought. */
export class RealmGUIBorder extends CharmGUIBase {
  override list(): readonly Entry[] {
    const { configuration, payments } = this.services;
    const current = this.realm!.level;
    return configuration.settings.border.levels.map(({ size, price }, index): Entry => {
      const level = index + 1;
      const later = level > current + 1 ? message("lock.level", { level: `${level - 1}` }) : undefined;
      return {
        amount: level,
        values: { level: `${level}`, size: `${size}`, price: payments.describe(price) },
        conditions: { reached: level <= current, next: level === current + 1 },
        lock: level === current + 1 ? priceLock(this.services, this.viewerId, price) : later,
      };
    });
  }

  protected override describe(): Entry {
    return { conditions: { highest: this.realm!.level >= this.services.border.highestLevel } };
  }
}
