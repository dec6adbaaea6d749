import type { Gift, GiftsPorts, GiftStore } from "../../../plugin-src/core/gifts/ports.ts";
import type { FakeServer } from "../fake-server.ts";

const SLOTS = 3;

/** A player's slots are in their file, which is that of the payments. An item is any text. */
export class FakeGifts implements GiftsPorts {
  rows: (Gift & { passage?: string; holderId?: string })[] = [];

  constructor(private readonly server: FakeServer) {}

  readonly store: GiftStore = {
    beginSending: (gift, capacity) =>
      this.write("begin sending", () => {
        if (this.rows.filter(({ realmId }) => realmId === gift.realmId).length >= capacity) return false;
        return this.rows.push({ ...gift, passage: "sending", holderId: gift.sender.id }) > 0;
      }),
    beginClaiming: (giftId, holderId) =>
      this.write("begin claiming", () => {
        const row = this.rows.find(({ id, passage }) => id === giftId && passage === undefined);
        return row !== undefined && Boolean(Object.assign(row, { passage: "claiming", holderId }));
      }),
    conclude: (playerId, { giftId, kind }, isWithPlayer) =>
      this.write("conclude", () => {
        const row = this.rows.find(
          ({ id, passage, holderId }) => id === giftId && passage === kind && holderId === playerId,
        );
        if (isWithPlayer) this.rows = this.rows.filter((other) => other !== row);
        else Object.assign(row ?? {}, { passage: undefined, holderId: undefined });
      }),
    passagesOf: async (playerId) =>
      this.rows
        .filter(({ holderId }) => holderId === playerId)
        .map(({ id, passage }) => ({ giftId: id, kind: passage })),
    waitingIn: async (id) => this.rows.filter(({ realmId, passage }) => realmId === id && passage === undefined),
    countWaiting: async (id) => (await this.store.waitingIn(id)).length,
    forgetRealm: async (id) => void (this.rows = this.rows.filter(({ realmId }) => realmId !== id)),
  };

  canRead = (item: string) => !item.startsWith("newer");

  slotsOf(playerId: string) {
    return (this.server.features.payments.pocketsOf(playerId).slots ??= Array.from({ length: SLOTS }));
  }

  pocketsOf(playerId: string) {
    if (this.server.features.payments.belongingsOf(playerId) === undefined) return undefined;
    const slots = this.slotsOf(playerId);
    return {
      read: (slot: number) => slots[slot],
      take: (slot: number, item: string) => slots[slot] === item && slots.splice(slot, 1, undefined).length > 0,
      hasRoom: () => slots.includes(undefined),
      put: (item: string) => void (slots[slots.indexOf(undefined)] = item),
    };
  }

  private write<T>(name: string, work: () => T) {
    return this.server.step(name, () => {
      const result = work();
      this.server.features.payments.onDurable(name);
      return result;
    });
  }
}
