import type { Feature } from "../feature.ts";
import { type Message, message } from "../messages/message.ts";
import { Problem, Refusal } from "../messages/refusal.ts";
import { SECOND } from "../messages/time-span.ts";
import type { Services } from "../services.ts";
import { type MoneyState, type Payment, type Purpose, shortId } from "./payment.ts";
import type { PaymentsPorts } from "./ports.ts";
import { hasGoods, isFree, type Price, priceOf } from "./price.ts";
import { Receipts } from "./receipts.ts";
import { Settlement } from "./settlement.ts";
import { Till } from "./till.ts";

const RETRY_INTERVAL = 3 * SECOND;

/** Takes prices, so that a player ends with either the thing or the price, whatever fails. */
export class Payments implements Feature {
  readonly till: Till;
  readonly settlement: Settlement;
  private readonly ports: PaymentsPorts;
  private readonly buyers = new Set<string>();

  constructor(services: Services) {
    this.ports = services.ports.payments;
    this.till = new Till(this.ports);
    this.settlement = new Settlement(services.ports, this.till);
    services.schedule.every(
      () => RETRY_INTERVAL,
      "finish refunds",
      () => this.settlement.retry(),
    );
  }

  start(): Promise<void> {
    return this.settlement.recover();
  }

  stop(): Promise<void> {
    return this.settlement.retry();
  }

  describe(price: Price): Message {
    return this.till.describe(price);
  }

  /** Throws a `Refusal` that says what is missing. */
  requireAffordable(playerId: string, price: Price): void {
    this.till.requireAffordable(playerId, price);
  }

  /**
   * Charges the price and runs `step`. If that throws or the server crashes, the price is refunded once, unless the thing
   * was delivered after all. A realm counts as delivered once it has a record. For any other purpose, `step` must mark
   * the payment as delivered in the transaction that delivers. A free purchase has no payment, and so no id.
   */
  async buy<T>(
    playerId: string,
    price: Price,
    purpose: Purpose,
    step: (paymentId: string | undefined) => Promise<T>,
  ): Promise<T> {
    if (isFree(price)) return step(undefined);
    if (this.buyers.has(playerId)) throw new Refusal(message("payment.busy"));
    this.till.requireAffordable(playerId, price);

    const id = this.ports.newId();
    const payment: Payment = { id, playerId, purpose, price, outcome: "open", money: "none", createdAt: Date.now() };
    let money: MoneyState = "none";
    let hasSucceeded = false;
    this.buyers.add(playerId);
    try {
      await this.ports.ledger.add(price.money > 0 ? { ...payment, money: "charging" } : payment);
      this.till.requireAffordable(playerId, price);
      if (price.money > 0) {
        const { result, reason } = this.till.economy().withdraw(playerId, price.money);
        if (result === "refused") throw new Refusal(message("payment.declined", { reason }));
        money = result === "done" ? "paid" : "charging";
        if (result === "unknown") throw new Problem(message("payment.no-answer", { reason, id: shortId(payment) }));
      }
      if (hasGoods(price)) this.takeGoods(payment);
      if (price.money > 0) await this.ports.ledger.update(id, "open", "paid");
      const result = await step(id);
      hasSucceeded = true;
      return result;
    } finally {
      await this.settlement.conclude({ ...payment, money }, hasSucceeded);
      this.buyers.delete(playerId);
    }
  }

  private takeGoods({ id, playerId, price }: Payment): void {
    // The economy's call may have run other plugins' listeners.
    this.till.requireAffordable(playerId, priceOf(price));
    new Receipts(this.till.belongingsOf(playerId)).take(id, price);
  }
}
