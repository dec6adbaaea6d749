import { message } from "../messages/message.ts";
import type { Ports } from "../ports.ts";
import type { Outcome } from "./payment.ts";
import { hasGoods, priceOf } from "./price.ts";
import { Receipts } from "./receipts.ts";
import type { Till } from "./till.ts";

/** Holds players' receipts against the ledger, and gives back the goods of payments that were cancelled. */
export class GoodsRefunds {
  /** Online players who may be owed something, each with whether they have been asked to make room. */
  private readonly waiting = new Map<string, boolean>();

  constructor(
    private readonly ports: Ports,
    private readonly till: Till,
  ) {}

  expect(playerId: string): void {
    this.waiting.set(playerId, false);
  }

  async retry(): Promise<void> {
    for (const playerId of [...this.waiting.keys()]) await this.reconcile(playerId);
  }

  async reconcile(playerId: string): Promise<void> {
    const { payments, players } = this.ports;
    const outcomes = new Map<string, Outcome | undefined>();
    for (const id of this.receiptsOf(playerId)?.all().keys() ?? []) {
      outcomes.set(id, (await payments.ledger.find(id))?.outcome);
    }

    const receipts = this.receiptsOf(playerId);
    if (receipts === undefined) {
      if (players.isOnline(playerId)) this.expect(playerId);
      else this.waiting.delete(playerId);
      return;
    }
    // A receipt that the ledger does not know is left alone: it may be for another database, or not for a payment.
    let lacksRoom = false;
    for (const [id, outcome] of outcomes) {
      if (outcome === "delivered") receipts.drop(id);
      if (outcome !== "cancelled") continue;
      const given = receipts.giveBack(id);
      if (hasGoods(given)) {
        players.tell(playerId, message("payment.refunded", { price: this.till.describe(priceOf(given)) }));
      }
      lacksRoom ||= receipts.all().has(id);
    }
    if (lacksRoom && this.waiting.get(playerId) !== true) players.tell(playerId, message("payment.make-room"));
    // A payment may still be open, and a player may have respawned while the ledger was read.
    const isUnfinished = [...receipts.all().keys()].some((id) => !outcomes.has(id) || outcomes.get(id) === "open");
    if (lacksRoom || isUnfinished) this.waiting.set(playerId, lacksRoom);
    else this.waiting.delete(playerId);
  }

  private receiptsOf(playerId: string): Receipts | undefined {
    const belongings = this.ports.payments.belongingsOf(playerId);
    return belongings === undefined ? undefined : new Receipts(belongings);
  }
}
