import { propose } from "../events.ts";
import { type Message, message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import { encodePrice, type Price } from "../payments/price.ts";
import type { Actor } from "../people/actor.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Services } from "../services.ts";

/** The next level of a realm, as it was shown to a player. */
export interface Offer {
  readonly level: number;
  readonly size: number;
  readonly price: Price;
}

/** Changes the levels of realms. Call `buy` and `setLevel` inside `RealmCache.use`. */
export class Upgrades {
  constructor(private readonly services: Services) {}

  /** `undefined` at the highest level. */
  offerFor({ level }: RealmState): Offer | undefined {
    const next = this.services.configuration.settings.border.levels.at(level);
    return next === undefined ? undefined : { level: level + 1, size: next.size, price: next.price };
  }

  /** Buys exactly what was shown, or nothing. */
  async buy(actor: Actor, realm: RealmState, shown: Offer): Promise<Message> {
    const { playerId } = actor;
    if (playerId === undefined) throw new Refusal(message("upgrade.console"));
    actor.require(realm, "control");
    const offer = this.offerFor(realm);
    if (offer === undefined || !isSame(offer, shown)) throw new Refusal(message("upgrade.changed"));

    const { payments, ports } = this.services;
    propose(ports, realm.id, { kind: "upgrade", playerId, level: offer.level });
    await payments.buy(playerId, offer.price, { kind: "upgrade", subject: `${realm.id} ${offer.level}` }, (paymentId) =>
      this.changeLevel(realm, offer.level, paymentId),
    );
    const values = { player: actor.name, level: `${offer.level}`, size: `${offer.size}` };
    for (const otherId of ports.players.inRealm(realm.id)) {
      if (otherId !== playerId) ports.players.tell(otherId, message("upgrade.announced", values));
    }
    return message("upgrade.done", values);
  }

  async setLevel(realm: RealmState, level: number): Promise<Message> {
    const { border } = this.services;
    if (level < 1 || level > border.highestLevel) {
      throw new Refusal(message("upgrade.no-such-level", { level: `${level}`, highest: `${border.highestLevel}` }));
    }
    await this.changeLevel(realm, level, undefined);
    return message("upgrade.set", { owner: realm.ownerName, level: `${level}`, size: `${border.sizeOf(realm)}` });
  }

  private async changeLevel(realm: RealmState, level: number, paymentId: string | undefined): Promise<void> {
    const { border, ports } = this.services;
    try {
      await ports.border.store.changeLevel(realm.id, realm.level, level, paymentId);
    } catch (error) {
      // A commit can land although its answer is lost.
      if (level === realm.level || (await ports.store.find(realm.id))?.level !== level) throw error;
    }
    const formerSize = border.sizeOf(realm);
    realm.level = level;
    border.resized(realm, formerSize);
  }
}

function isSame(one: Offer, other: Offer): boolean {
  return one.level === other.level && one.size === other.size && encodePrice(one.price) === encodePrice(other.price);
}
