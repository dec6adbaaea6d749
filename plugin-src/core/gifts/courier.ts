import { Outage } from "../database/ports.ts";
import { message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import { Receipts } from "../payments/receipts.ts";
import type { Ports } from "../ports.ts";
import type { Passage, Pockets } from "./ports.ts";

const RECEIPT_PREFIX = "gift:";

/**
 * Moves gifts between players' files and the database, which share no transaction. The row is marked first, then the
 * file is saved with a receipt, and then the row is concluded. After a crash the receipt tells how far it came.
 */
export class Courier {
  private readonly busy = new Set<string>();
  /** Online players who may have a passage to conclude. */
  private readonly unsettled = new Set<string>();

  constructor(private readonly ports: Ports) {}

  /** `begin` marks the row. `change` changes the inventory, or gives false. Gives whether the item has moved. */
  async carry(
    playerId: string,
    passage: Passage,
    begin: () => Promise<void>,
    change: (pockets: Pockets) => boolean,
  ): Promise<boolean> {
    if (this.busy.has(playerId)) throw new Refusal(message("gift.busy"));
    this.busy.add(playerId);
    try {
      await begin();
      const pockets = this.ports.gifts.pocketsOf(playerId);
      const hasMoved = pockets !== undefined && change(pockets);
      if (hasMoved) this.receiptsOf(playerId)?.commit(RECEIPT_PREFIX + passage.giftId, passage.kind);
      await this.concludeNowOrLater(playerId, passage, hasMoved);
      return hasMoved;
    } catch (error) {
      // A commit can land although its answer is lost.
      if (error instanceof Outage || !(error instanceof Refusal)) this.expect(playerId);
      throw error;
    } finally {
      this.busy.delete(playerId);
    }
  }

  expect(playerId: string): void {
    this.unsettled.add(playerId);
  }

  async settleAll(): Promise<void> {
    for (const playerId of [...this.unsettled]) await this.settle(playerId);
  }

  /** Concludes what a crash or an outage cut off. The dead wait until they have respawned. */
  async settle(playerId: string): Promise<void> {
    if (!this.ports.players.isOnline(playerId)) this.unsettled.delete(playerId);
    const notes = this.receiptsOf(playerId)?.all();
    if (notes === undefined || this.busy.has(playerId)) return;
    this.busy.add(playerId);
    try {
      for (const passage of await this.ports.gifts.store.passagesOf(playerId)) {
        const id = RECEIPT_PREFIX + passage.giftId;
        // A plugin that copies players' data between servers will take the receipt back there.
        if (passage.isElsewhere !== true) await this.conclude(playerId, passage, notes.get(id) === passage.kind);
        notes.delete(id);
      }
      for (const id of notes.keys()) if (id.startsWith(RECEIPT_PREFIX)) this.receiptsOf(playerId)?.drop(id);
      this.unsettled.delete(playerId);
    } finally {
      this.busy.delete(playerId);
    }
  }

  private async concludeNowOrLater(playerId: string, passage: Passage, hasMoved: boolean): Promise<void> {
    try {
      await this.conclude(playerId, passage, hasMoved);
    } catch (error) {
      this.ports.log.error(`Could not conclude the gift ${passage.giftId}; it will be tried again`, error);
      this.expect(playerId);
    }
  }

  private async conclude(playerId: string, passage: Passage, hasMoved: boolean): Promise<void> {
    await this.ports.gifts.store.conclude(playerId, passage, hasMoved === (passage.kind === "claiming"));
    this.receiptsOf(playerId)?.drop(RECEIPT_PREFIX + passage.giftId);
  }

  private receiptsOf(playerId: string): Receipts | undefined {
    const belongings = this.ports.payments.belongingsOf(playerId);
    return belongings === undefined ? undefined : new Receipts(belongings);
  }
}
