import { listOf, type Message, message, type Value } from "../messages/message.ts";
import { Problem, Refusal } from "../messages/refusal.ts";
import type { Belongings, Economy, PaymentsPorts } from "./ports.ts";
import { hasGoods, type Items, isFree, type Price, toCents } from "./price.ts";

/** Puts prices into words, and holds them against what a player has. It changes nothing. */
export class Till {
  constructor(private readonly ports: PaymentsPorts) {}

  describe(price: Price): Message {
    if (price.isFaulty) return message("price.not-for-sale");
    if (isFree(price)) return message("price.free");
    const { money, levels, items } = price;
    const parts: Value[] = [];
    if (money > 0) parts.push(this.ports.economy()?.format(money) ?? message("price.money", { count: `${money}` }));
    if (levels > 0) parts.push(levels === 1 ? message("price.level") : message("price.levels", { count: `${levels}` }));
    for (const { material, count } of items) {
      parts.push(message("price.items", { count: `${count}`, item: this.ports.itemName(material) ?? material }));
    }
    return listOf(parts);
  }

  /** The part of the price that the player lacks. Throws a `Refusal` if they could not pay it however rich they were. */
  shortfall(playerId: string, price: Price): Price {
    if (price.isFaulty) throw new Problem(message("payment.faulty-price"));
    const unknown = price.items.find(({ material }) => this.ports.itemName(material) === undefined);
    if (unknown !== undefined) throw new Problem(message("payment.unknown-item", { item: unknown.material }));

    const money = price.money > 0 ? toCents(Math.max(0, price.money - this.economy().balanceOf(playerId))) : 0;
    if (!hasGoods(price)) return { ...price, money };
    const belongings = this.belongingsOf(playerId);
    const items = price.items
      .map(({ material, count }): Items => ({ material, count: count - belongings.count(material) }))
      .filter(({ count }) => count > 0);
    return { money, levels: Math.max(0, price.levels - belongings.levels()), items, isFaulty: false };
  }

  describeShortfall(shortfall: Price): Message {
    const key = shortfall.items.length > 0 ? "payment.missing-with-items" : "payment.missing";
    return message(key, { missing: this.describe(shortfall) });
  }

  requireAffordable(playerId: string, price: Price): void {
    const shortfall = this.shortfall(playerId, price);
    if (isFree(shortfall)) return;
    const values = { price: this.describe(price), shortfall: this.describeShortfall(shortfall) };
    throw new Refusal(message("payment.too-dear", values));
  }

  economy(): Economy {
    const economy = this.ports.economy();
    if (economy === undefined) throw new Problem(message("payment.no-economy"));
    return economy;
  }

  belongingsOf(playerId: string): Belongings {
    const belongings = this.ports.belongingsOf(playerId);
    if (belongings === undefined) throw new Refusal(message("payment.dead"));
    return belongings;
  }
}
