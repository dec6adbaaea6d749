import type { Value } from "../messages/message.ts";
import type { MoneyState, Outcome, Payment } from "./payment.ts";
import type { Items } from "./price.ts";

export interface PaymentsPorts {
  readonly ledger: Ledger;
  /** `undefined` without Vault, or while no economy is registered with it. */
  economy(): Economy | undefined;
  /** `undefined` for a player who is offline, or dead, since respawning resets what they carry. Never keep it. */
  belongingsOf(playerId: string): Belongings | undefined;
  /** `undefined` if this server has no such item. */
  itemName(material: string): Value | undefined;
  newId(): string;
}

export interface Ledger {
  add(payment: Payment): Promise<void>;
  find(paymentId: string): Promise<Payment | undefined>;
  /** Changes a payment only while it is open. */
  update(paymentId: string, outcome: Outcome, money: MoneyState): Promise<void>;
  /** Returns whether the money was in the state `from`, and so has been changed. */
  moveMoney(paymentId: string, from: MoneyState, to: MoneyState): Promise<boolean>;
  open(): Promise<Payment[]>;
  /** The cancelled payments whose money is owed or in doubt, oldest first. */
  unsettled(): Promise<Payment[]>;
}

/** `unknown` is an exception or a missing reply, after which the money may or may not have moved. */
export interface EconomyReply {
  readonly result: "done" | "refused" | "unknown";
  readonly reason: string;
}

/** It serves offline players too. */
export interface Economy {
  balanceOf(playerId: string): number;
  format(money: number): string;
  withdraw(playerId: string, money: number): EconomyReply;
  deposit(playerId: string, money: number): EconomyReply;
}

/** What a player's file holds. The server writes that file whole, so these change on the disk together or not at all. */
export interface Belongings {
  levels(): number;
  setLevels(levels: number): void;
  /** Only plain items count: those with no name, enchantment, damage, contents or other data. */
  count(material: string): number;
  remove(items: Items): void;
  /** Returns how many did not fit. */
  add(items: Items): number;
  receipts(): string;
  setReceipts(text: string): void;
  save(): void;
}
