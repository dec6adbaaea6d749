import type { ResultSet } from "java:java.sql";
import {
  MONEY_STATES,
  type MoneyState,
  type Outcome,
  OUTCOMES,
  type Payment,
  PURPOSES,
} from "../core/payments/payment.ts";
import type { Ledger } from "../core/payments/ports.ts";
import { decodePrice, encodePrice } from "../core/payments/price.ts";
import type { Database } from "./database.ts";
import { HERE, type Sql, text } from "./sql.ts";

const COLUMNS = "id, player_id, purpose, subject, price, outcome, money_state, created_at";
const SELECT = `SELECT ${COLUMNS} FROM charmingrealm_payments`;

export class SqlLedger implements Ledger {
  constructor(private readonly database: Database) {}

  add({ id, playerId, purpose, price, outcome, money, createdAt }: Payment): Promise<void> {
    const insert = `INSERT INTO charmingrealm_payments (${COLUMNS}, host) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)`;
    const { kind, subject } = purpose;
    const priceText = encodePrice(price);
    return this.database.transaction((sql) => {
      sql.execute(insert, id, playerId, kind, subject, priceText, outcome, money, createdAt, sql.server);
    });
  }

  async find(paymentId: string): Promise<Payment | undefined> {
    const select = `${SELECT} WHERE id = ?`;
    return (await this.database.transaction((sql) => sql.query(select, readPayment, paymentId))).at(0);
  }

  update(paymentId: string, outcome: Outcome, money: MoneyState): Promise<void> {
    const update = "UPDATE charmingrealm_payments SET outcome = ?, money_state = ? WHERE id = ? AND outcome = 'open'";
    return this.database.transaction((sql) => {
      sql.execute(update, outcome, money, paymentId);
    });
  }

  moveMoney(paymentId: string, from: MoneyState, to: MoneyState): Promise<boolean> {
    const update = "UPDATE charmingrealm_payments SET money_state = ? WHERE id = ? AND money_state = ?";
    return this.database.transaction((sql) => sql.countChanged(update, to, paymentId, from) === 1);
  }

  open(): Promise<Payment[]> {
    return this.where("outcome = 'open'");
  }

  unsettled(): Promise<Payment[]> {
    return this.where("outcome = 'cancelled' AND money_state IN ('charging', 'paid', 'refunding')");
  }

  private where(condition: string): Promise<Payment[]> {
    const select = `${SELECT} WHERE ${condition} AND ${HERE} ORDER BY created_at, id`;
    return this.database.transaction((sql) => sql.query(select, readPayment, sql.server));
  }
}

/** For the transaction that delivers what was paid for. It throws, and so undoes that, unless the payment is open. */
export function markDelivered(sql: Sql, paymentId: string): void {
  const update = "UPDATE charmingrealm_payments SET outcome = 'delivered' WHERE id = ? AND outcome = 'open'";
  if (sql.countChanged(update, paymentId) !== 1) throw new Error(`The payment ${paymentId} is not open`);
}

function readPayment(row: ResultSet): Payment {
  return {
    id: text(row, "id"),
    playerId: text(row, "player_id"),
    purpose: { kind: wordIn(row, "purpose", PURPOSES), subject: text(row, "subject") },
    price: decodePrice(text(row, "price")),
    outcome: wordIn(row, "outcome", OUTCOMES),
    money: wordIn(row, "money_state", MONEY_STATES),
    createdAt: row.getLong("created_at"),
  };
}

function wordIn<T extends string>(row: ResultSet, column: string, words: readonly T[]): T {
  const stored = text(row, column);
  const word = words.find((known) => known === stored);
  if (word === undefined) throw new Error(`This release does not know the ${column} ${stored}`);
  return word;
}
