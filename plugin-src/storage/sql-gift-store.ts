import type { ResultSet } from "java:java.sql";
import type { Gift, GiftStore, Passage } from "../core/gifts/ports.ts";
import { message } from "../core/messages/message.ts";
import { Refusal } from "../core/messages/refusal.ts";
import { MINUTE } from "../core/messages/time-span.ts";
import type { Database } from "./database.ts";
import { HERE, type Row, type Sql, text } from "./sql.ts";

/** A sending that a crash cut off lasts until its sender is back, and must not fill the inbox meanwhile. */
const SENDING_COUNTS_FOR = MINUTE;

export class SqlGiftStore implements GiftStore {
  constructor(private readonly database: Database) {}

  beginSending(
    { id, realmId, sender: { id: senderId }, item, note, sentAt }: Gift,
    capacity: number,
  ): Promise<boolean> {
    return this.database.transaction((sql) => {
      if (!sql.lock("charmingrealm_realms", realmId)) throw new Refusal(message("realm.gone"));
      const taking = "realm_id = ? AND (passage IS NULL OR sent_at > ?)";
      if (countWhere(sql, taking, realmId, sentAt - SENDING_COUNTS_FOR) >= capacity) return false;
      const row: Row = { id, realm_id: realmId, sender_id: senderId, item, note, sent_at: sentAt };
      sql.insert("charmingrealm_gifts", { ...row, passage: "sending", holder_id: senderId, host: sql.server });
      return true;
    });
  }

  beginClaiming(giftId: string, playerId: string): Promise<boolean> {
    const update =
      "UPDATE charmingrealm_gifts SET passage = 'claiming', holder_id = ?, host = ? WHERE id = ? AND passage IS NULL";
    return this.database.transaction((sql) => sql.countChanged(update, playerId, sql.server, giftId) === 1);
  }

  conclude(playerId: string, { giftId, kind }: Passage, isWithPlayer: boolean): Promise<void> {
    const change = isWithPlayer
      ? "DELETE FROM charmingrealm_gifts"
      : "UPDATE charmingrealm_gifts SET passage = NULL, holder_id = NULL";
    const statement = `${change} WHERE id = ? AND passage = ? AND holder_id = ?`;
    return this.database.transaction((sql) => sql.execute(statement, giftId, kind, playerId));
  }

  passagesOf(playerId: string): Promise<Passage[]> {
    const select = `SELECT id, passage, ${HERE} AS is_here FROM charmingrealm_gifts WHERE holder_id = ?`;
    return this.database.transaction((sql) => sql.query(select, readPassage, sql.server, playerId));
  }

  waitingIn(realmId: string): Promise<Gift[]> {
    const select = `SELECT gifts.*, name FROM charmingrealm_gifts AS gifts
      LEFT JOIN charmingrealm_players AS players ON players.id = sender_id
      WHERE realm_id = ? AND passage IS NULL ORDER BY sent_at, gifts.id`;
    return this.database.transaction((sql) => sql.query(select, readGift, realmId));
  }

  countWaiting(realmId: string): Promise<number> {
    return this.database.transaction((sql) => countWhere(sql, "realm_id = ? AND passage IS NULL", realmId));
  }

  forgetRealm(realmId: string): Promise<void> {
    return this.database.transaction((sql) =>
      sql.execute("DELETE FROM charmingrealm_gifts WHERE realm_id = ?", realmId),
    );
  }
}

function countWhere(sql: Sql, condition: string, ...parameters: (string | number)[]): number {
  return sql.number(`SELECT COUNT(*) FROM charmingrealm_gifts WHERE ${condition}`, ...parameters);
}

function readPassage(row: ResultSet): Passage {
  return {
    giftId: text(row, "id"),
    kind: text(row, "passage") === "sending" ? "sending" : "claiming",
    isElsewhere: !row.getBoolean("is_here"),
  };
}

function readGift(row: ResultSet): Gift {
  const senderId = text(row, "sender_id");
  return {
    id: text(row, "id"),
    realmId: text(row, "realm_id"),
    sender: { id: senderId, name: row.getString("name") ?? senderId },
    item: text(row, "item"),
    note: row.getString("note") ?? undefined,
    sentAt: row.getLong("sent_at"),
  };
}
