import { message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import type { Ports } from "../ports.ts";
import { GoodsRefunds } from "./goods-refunds.ts";
import { type MoneyState, type Payment, shortId } from "./payment.ts";
import type { Ledger } from "./ports.ts";
import { FREE } from "./price.ts";
import type { Till } from "./till.ts";

/** Brings each payment to its end: it records the outcome, and then refunds what was not delivered. */
export class Settlement {
  private readonly ledger: Ledger;
  private readonly goods: GoodsRefunds;
  /** What is known of a payment and could not be stored yet, as the work that will store it. */
  private readonly unstored = new Map<string, () => Promise<void>>();
  private queue: Promise<void> = Promise.resolve();
  private hasRecovered = false;

  constructor(
    private readonly ports: Ports,
    private readonly till: Till,
  ) {
    this.ledger = ports.payments.ledger;
    this.goods = new GoodsRefunds(ports, till);
  }

  /** Ends the payments that a crash left open. Nothing may be bought before it has run. */
  async recover(): Promise<void> {
    for (const payment of await this.ledger.open()) {
      await this.inTurn(() => this.persist(payment.id, () => this.storeOutcome(payment, false)));
    }
    this.hasRecovered = true;
    await this.inTurn(() => this.refundOwed(undefined));
    const count = (await this.unsettled()).length;
    if (count > 0) this.ports.log.warn(message("ledger.waiting", { count: `${count}` }));
  }

  /** `payment.money` is what the purchase knows, which may be more than the ledger does. It never rejects. */
  conclude(payment: Payment, hasSucceeded: boolean): Promise<void> {
    return this.inTurn(() =>
      this.persist(payment.id, async () => {
        await this.storeOutcome(payment, hasSucceeded);
        await this.goods.reconcile(payment.playerId);
        const stored = hasSucceeded ? undefined : await this.ledger.find(payment.id);
        if (stored?.outcome === "cancelled") await this.refundMoney(stored);
      }),
    );
  }

  /** Gives a player who has logged in what they are owed. */
  async welcome(playerId: string): Promise<void> {
    this.goods.expect(playerId);
    if (!this.hasRecovered) return;
    try {
      await this.inTurn(async () => {
        await this.goods.reconcile(playerId);
        await this.refundOwed(playerId);
      });
    } catch (error) {
      this.ports.log.error(`Could not look up the payments of ${playerId}`, error);
    }
  }

  /** Goes on with what waits for the database, or for room in an inventory. */
  retry(): Promise<void> {
    return this.inTurn(async () => {
      for (const [id, work] of [...this.unstored]) await this.persist(id, work);
      if (this.hasRecovered) await this.goods.retry();
    });
  }

  /** The payments whose money is owed or in doubt, oldest first. */
  unsettled(): Promise<Payment[]> {
    return this.inTurn(() => this.readUnsettled());
  }

  /** An admin's word on one of `unsettled`. Gives the state that its money is then in. */
  decide(paymentId: string, verdict: "refund" | "dismiss"): Promise<MoneyState> {
    return this.inTurn(async () => {
      const payment = (await this.readUnsettled()).find(({ id }) => id === paymentId);
      const money: MoneyState = verdict === "refund" ? "paid" : "dismissed";
      if (payment === undefined || !(await this.ledger.moveMoney(paymentId, payment.money, money))) {
        throw new Refusal(message("ledger.unknown", { id: paymentId }));
      }
      return this.refundMoney({ ...payment, money });
    });
  }

  private async readUnsettled(): Promise<Payment[]> {
    return (await this.ledger.unsettled()).filter(({ id }) => !this.unstored.has(id));
  }

  private async storeOutcome({ id, purpose, money }: Payment, hasSucceeded: boolean): Promise<void> {
    const isDelivered =
      hasSucceeded || (purpose.kind === "realm" && (await this.ports.store.find(purpose.subject)) !== undefined);
    await this.ledger.update(id, isDelivered ? "delivered" : "cancelled", money);
  }

  private async refundOwed(playerId: string | undefined): Promise<void> {
    for (const payment of await this.readUnsettled()) {
      if (playerId === undefined || payment.playerId === playerId) await this.refundMoney(payment);
    }
  }

  /** Only a call that the economy has plainly refused is ever made again. */
  private async refundMoney(payment: Payment): Promise<MoneyState> {
    const { id, playerId, price } = payment;
    if (payment.money !== "paid" || !(await this.ledger.moveMoney(id, "paid", "refunding"))) return payment.money;

    const { payments, players, log } = this.ports;
    const reply = payments.economy()?.deposit(playerId, price.money);
    const money: MoneyState =
      reply?.result === "done" ? "refunded" : reply?.result === "unknown" ? "refunding" : "paid";
    await this.persist(id, async () => {
      await this.ledger.moveMoney(id, "refunding", money);
    });

    const amount = this.till.describe({ ...FREE, money: price.money });
    if (money === "refunded") {
      players.tell(playerId, message("payment.refunded", { price: amount }));
    } else {
      const values = { price: amount, id: shortId(payment) };
      players.tell(playerId, message("payment.refund-held", values));
      log.warn(message("ledger.refund-failed", { ...values, reason: reply?.reason ?? message("payment.no-economy") }));
    }
    return money;
  }

  /** Runs `work`, and again at each retry until it succeeds. */
  private async persist(paymentId: string, work: () => Promise<void>): Promise<void> {
    const isRetry = this.unstored.delete(paymentId);
    try {
      await work();
    } catch (error) {
      this.unstored.set(paymentId, work);
      if (!isRetry) this.ports.log.error(`Could not settle the payment ${paymentId}; it will be tried again`, error);
    }
  }

  /** One at a time, so that an admin never takes a refund that is under way for one in doubt. */
  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.then(
      () => {},
      () => {},
    );
    return result;
  }
}
