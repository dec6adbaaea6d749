import { propose } from "../events.ts";
import { type Message, message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import type { Actor } from "../people/actor.ts";
import { about } from "../people/membership.ts";
import type { KnownPlayer } from "../people/people-store.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Services } from "../services.ts";

/** Gives a realm to one of its members. Call it inside `RealmCache.use`. */
export class Transfers {
  constructor(private readonly services: Services) {}

  async check(actor: Actor, realm: RealmState, heir: KnownPlayer): Promise<void> {
    actor.requireOwner(realm);
    if (heir.id === realm.roster.ownerId) throw new Refusal(about("transfer.is-owner", realm, heir));
    if (!realm.includes(heir.id)) throw new Refusal(about("transfer.not-member", realm, heir));
    if ((await this.services.ports.store.ownedBy(heir.id)).length >= this.limitOf(heir)) throw this.noRoom(realm, heir);
  }

  async transfer(actor: Actor, realm: RealmState, heir: KnownPlayer): Promise<Message> {
    const { people, log } = this.services.ports;
    await this.check(actor, realm, heir);
    propose(this.services.ports, realm.id, {
      kind: "role",
      playerId: heir.id,
      from: realm.roster.roleOf(heir.id),
      to: "owner",
    });
    const values = { realm: realm.title, player: heir.name };
    // Another realm's turn may be handing the heir a realm too, so the transaction counts again.
    const number = await people.transfer(realm.id, realm.roster.ownerId, heir.id, this.limitOf(heir));
    if (number === undefined) throw this.noRoom(realm, heir);
    this.services.history.record("transfer", actor, realm, heir);
    realm.roster.transferTo(heir.id);
    realm.number = number;
    this.services.network.post.tell(heir.id, message("transfer.notice", values));
    log.info(`${actor.name} transferred the realm ${realm.id} to ${heir.name} (${heir.id}).`);
    return message("transfer.done", values);
  }

  /** A realm that is being made has its place already. */
  private limitOf({ id }: KnownPlayer): number {
    const { generator, ownership } = this.services;
    return ownership.allowance.limitOf(id) - (generator.isCreating(id) ? 1 : 0);
  }

  private noRoom(realm: RealmState, heir: KnownPlayer): Refusal {
    const isOnline = this.services.ports.players.isOnline(heir.id);
    return new Refusal(about(isOnline ? "transfer.has-realm" : "transfer.has-realm-offline", realm, heir));
  }
}
