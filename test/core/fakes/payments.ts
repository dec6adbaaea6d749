import type { Payment } from "../../../plugin-src/core/payments/payment.ts";
import type {
  Belongings,
  Economy,
  EconomyReply,
  Ledger,
  PaymentsPorts,
} from "../../../plugin-src/core/payments/ports.ts";
import type { FakeServer } from "../fake-server.ts";

export interface Pockets {
  levels: number;
  items: Record<string, number>;
  receipts: string;
  /** Whole stacks by slot, for gifts. */
  slots?: (string | undefined)[];
}

const emptyPockets = (): Pockets => ({ levels: 0, items: {}, receipts: "" });

/** A ledger, an economy and players' files. Only `rows`, `balances` and `files` would outlast a crash. */
export class FakePayments implements PaymentsPorts {
  rows = new Map<string, Payment>();
  balances: Record<string, number> = {};
  files: Record<string, Pockets> = {};
  readonly pockets: Record<string, Pockets> = {};
  readonly dead = new Set<string>();
  readonly economyCalls: string[] = [];
  readonly replies: Record<"withdraw" | "deposit", EconomyReply["result"]> = { withdraw: "done", deposit: "done" };
  hasEconomy = true;
  /** How many items of one kind fit. */
  room = Infinity;
  /** Called after each change that would outlast a crash. */
  onDurable: (what: string) => void = () => {};
  private ids = 0;

  constructor(private readonly server: FakeServer) {}

  /** Gives a player things, as if long ago. */
  endow(playerId: string, { money = 0, levels = 0, items = {} }) {
    this.balances[playerId] = money;
    this.pockets[playerId] = { levels, items: { ...items }, receipts: "" };
    this.files[playerId] = structuredClone(this.pockets[playerId]);
  }

  wealthOf(playerId: string) {
    const { levels, items } = this.pocketsOf(playerId);
    return { money: this.balances[playerId] ?? 0, levels, items };
  }

  markDelivered(paymentId: string) {
    const row = this.rows.get(paymentId);
    if (row?.outcome !== "open") throw new Error(`The payment ${paymentId} is not open`);
    this.rows.set(paymentId, { ...row, outcome: "delivered" });
  }

  readonly ledger: Ledger = {
    add: (payment) => this.write("add payment", () => void this.rows.set(payment.id, payment)),
    find: async (id) => this.rows.get(id),
    update: (id, outcome, money) =>
      this.write(`mark ${outcome}`, () => {
        const row = this.rows.get(id);
        if (row?.outcome === "open") this.rows.set(id, { ...row, outcome, money });
      }),
    moveMoney: (id, from, to) =>
      this.write(`mark ${to}`, () => {
        const row = this.rows.get(id);
        if (row?.money === from) this.rows.set(id, { ...row, money: to });
        return row?.money === from;
      }),
    open: async () => [...this.rows.values()].filter(({ outcome }) => outcome === "open"),
    unsettled: async () =>
      [...this.rows.values()].filter(
        ({ outcome, money }) => outcome === "cancelled" && ["charging", "paid", "refunding"].includes(money),
      ),
  };

  newId = () => `${`${++this.ids}`.padStart(8, "a")}-0000-4000-8000-000000000000`;
  itemName = (material: string) => (material === "UNOBTAINIUM" ? undefined : material.toLowerCase());

  economy(): Economy | undefined {
    if (!this.hasEconomy) return undefined;
    return {
      balanceOf: (playerId) => this.balances[playerId] ?? 0,
      format: (money) => `$${money}`,
      withdraw: (playerId, money) => this.transfer("withdraw", playerId, -money),
      deposit: (playerId, money) => this.transfer("deposit", playerId, money),
    };
  }

  belongingsOf(playerId: string): Belongings | undefined {
    if (!this.server.online.has(playerId) || this.dead.has(playerId)) return undefined;
    const pockets = this.pocketsOf(playerId);
    const count = (material: string) => pockets.items[material] ?? 0;
    return {
      levels: () => pockets.levels,
      setLevels: (levels) => void (pockets.levels = levels),
      count,
      remove: (items) => void (pockets.items[items.material] -= items.count),
      add: (items) => {
        const added = Math.max(0, Math.min(items.count, this.room - count(items.material)));
        pockets.items[items.material] = count(items.material) + added;
        return items.count - added;
      },
      receipts: () => pockets.receipts,
      setReceipts: (text) => void (pockets.receipts = text),
      save: () => {
        this.files[playerId] = structuredClone(pockets);
        this.onDurable("save player");
      },
    };
  }

  pocketsOf(playerId: string) {
    return (this.pockets[playerId] ??= structuredClone(this.files[playerId] ?? emptyPockets()));
  }

  /** A call that gives no answer has moved the money. */
  private transfer(call: "withdraw" | "deposit", playerId: string, change: number): EconomyReply {
    const result = this.replies[call];
    this.economyCalls.push(call);
    if (result !== "refused") this.balances[playerId] = (this.balances[playerId] ?? 0) + change;
    this.onDurable(call);
    return { result, reason: result === "done" ? "" : "account frozen" };
  }

  private write<T>(name: string, work: () => T) {
    return this.server.step(name, () => {
      const result = work();
      this.onDurable(name);
      return result;
    });
  }
}
