import { propose } from "../events.ts";
import { message, type Message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import type { Actor } from "../people/actor.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Services } from "../services.ts";

/** Each player has a few flowers a day to give to other people's realms. */
export class Flowers {
  constructor(private readonly services: Services) {}

  async leftFor(playerId: string): Promise<number> {
    const { ports, social } = this.services;
    return Math.max(0, this.allowanceOf(playerId) - (await ports.social.store.flowersGiven(playerId, social.today())));
  }

  /** Call it inside `RealmCache.use`. */
  async give(actor: Actor, playerId: string, realm: RealmState): Promise<Message> {
    const { ports, social } = this.services;
    actor.requireEntry(realm);
    if (realm.includes(playerId)) throw new Refusal(message("flower.own"));
    propose(ports, realm.id, { kind: "flower", playerId });
    const allowance = this.allowanceOf(playerId);
    const standing = await ports.social.store.giveFlower(social.deedOf(playerId, realm.id), allowance);
    if (standing === undefined) throw new Refusal(message("flower.none-left", { allowance: `${allowance}` }));
    realm.standing = standing;
    const values = { player: actor.name, realm: realm.title, flowers: `${standing.flowers}` };
    this.services.network.post.tell(realm.roster.ownerId, message("flower.received", values));
    return message("flower.given", { ...values, left: `${await this.leftFor(playerId)}` });
  }

  private allowanceOf(playerId: string): number {
    const { configuration, ownership } = this.services;
    return ownership.allowance.grantedLimit(playerId, "flowers") ?? configuration.settings.social.dailyFlowers;
  }
}
