import { propose } from "../events.ts";
import { button, message, type Message } from "../messages/message.ts";
import { Problem, Refusal } from "../messages/refusal.ts";
import { SECOND } from "../messages/time-span.ts";
import type { Actor } from "../people/actor.ts";
import type { KnownPlayer } from "../people/people-store.ts";
import { requireAccess } from "../people/requirement.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Services } from "../services.ts";
import { sizeText } from "../templates/byte-size.ts";
import { Courier } from "./courier.ts";
import type { Gift, GiftsPorts, Passage, Pockets } from "./ports.ts";

export const LONGEST_NOTE = 120;

/** A stack that a player has chosen to send. It stays in its slot until then. */
export interface Parcel {
  readonly slot: number;
  readonly item: string;
}

/** Items that players leave in the inboxes of other people's realms. */
export class Gifts {
  private readonly ports: GiftsPorts;
  private readonly courier: Courier;

  constructor(private readonly services: Services) {
    this.ports = services.ports.gifts;
    this.courier = new Courier(services.ports);
    services.ownership.bin.onGone((realmId) => this.ports.store.forgetRealm(realmId));
    services.schedule.every(
      () => 3 * SECOND,
      "conclude gifts",
      () => this.courier.settleAll(),
    );
  }

  /** For a player who has logged in. */
  welcome(playerId: string): Promise<void> {
    const { cache, lifecycle, ports } = this.services;
    this.courier.expect(playerId);
    return lifecycle.inBackground(`read ${playerId}'s gifts`, async () => {
      await this.courier.settle(playerId);
      for (const realm of await cache.concerning(playerId)) {
        const count = realm.roster.ownerId === playerId ? await this.ports.store.countWaiting(realm.id) : 0;
        const values = { count: `${count}`, realm: realm.title, open: inboxButton(realm) };
        if (count > 0) ports.players.tell(playerId, message("gift.waiting", values));
      }
    });
  }

  settleOnline(): Promise<void> {
    for (const { id } of this.services.ports.players.online()) this.courier.expect(id);
    return this.courier.settleAll();
  }

  /** It refuses what cannot be sent. */
  wrap(playerId: string, slot: number): Parcel | undefined {
    const item = this.ports.pocketsOf(playerId)?.read(slot);
    if (item === undefined) return undefined;
    const { maxBytes } = this.services.configuration.settings.gifts;
    if (item.length <= maxBytes) return { slot, item };
    throw new Refusal(message("gift.too-large", { size: sizeText(item.length), limit: sizeText(maxBytes) }));
  }

  send(
    actor: Actor,
    sender: KnownPlayer,
    realmId: string,
    { slot, item }: Parcel,
    note: string | undefined,
  ): Promise<Message> {
    const { cache, configuration, network } = this.services;
    return cache.use(realmId, async (realm) => {
      actor.requireEntry(realm);
      // An inbox would be a chest that its own people could reach from anywhere.
      if (realm.includes(sender.id)) throw new Refusal(message("gift.own"));
      propose(this.services.ports, realmId, { kind: "gift", playerId: sender.id, slot });
      const gift: Gift = { id: this.services.ports.newId(), realmId, sender, item, note, sentAt: Date.now() };
      const begin = async (): Promise<void> => {
        const hasRoom = await this.ports.store.beginSending(gift, configuration.settings.gifts.inboxSize);
        if (!hasRoom) throw new Refusal(message("gift.inbox-full", { realm: realm.title }));
      };
      const passage: Passage = { giftId: gift.id, kind: "sending" };
      const isSent = await this.courier.carry(sender.id, passage, begin, (pockets) => pockets.take(slot, item));
      if (!isSent) throw new Refusal(message("gift.moved"));
      const values = { player: sender.name, realm: realm.title, open: inboxButton(realm) };
      network.post.tell(realm.roster.ownerId, message("gift.received", values));
      return message("gift.sent", values);
    });
  }

  claim(actor: Actor, playerId: string, gift: Gift): Promise<Message> {
    return this.services.cache.use(gift.realmId, async (realm) => {
      requireAccess(actor, realm, "keeper");
      if (!this.ports.canRead(gift.item)) throw new Problem(message("gift.unreadable"));
      const noRoom = new Refusal(message("gift.no-room"));
      if (this.ports.pocketsOf(playerId)?.hasRoom() !== true) throw noRoom;
      const begin = async (): Promise<void> => {
        if (!(await this.ports.store.beginClaiming(gift.id, playerId))) throw new Refusal(message("gift.gone"));
      };
      const give = (pockets: Pockets): boolean => {
        if (!pockets.hasRoom()) return false;
        pockets.put(gift.item);
        return true;
      };
      if (!(await this.courier.carry(playerId, { giftId: gift.id, kind: "claiming" }, begin, give))) throw noRoom;
      return message("gift.claimed", { player: gift.sender.name });
    });
  }
}

function inboxButton({ id }: RealmState): Message {
  return button("button.inbox", `inbox ${id}`);
}
