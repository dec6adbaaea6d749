import { type Message, message } from "../messages/message.ts";
import { Refusal, refuseIfDenied } from "../messages/refusal.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Services } from "../services.ts";
import type { Landing, LastPlace } from "./landing.ts";

/** Takes players into and out of realms. `enter` and `leave` return the reply to the player. */
export class Travel {
  private lastTurn: Promise<void> = Promise.resolve();

  constructor(private readonly services: Services) {}

  enter(playerId: string, realmId: string, act: string): Promise<Message> {
    const { authority, cache, loaded, network, ports } = this.services;
    const known = cache.peek(realmId);
    // An unload that has begun would have to be followed by a load.
    if (known !== undefined && authority.mayEnter(playerId, known.roster)) loaded.vacancies.expect(realmId);
    return cache.use(realmId, async (realm) => {
      // Before the load, so that nobody can make the server load a world that they may not enter.
      refuseIfDenied(authority.checkEntry(playerId, realm.roster, act));
      if (!loaded.isOpen(realmId)) this.services.throttle.requireLoad(playerId);
      const host = realm.placement?.host ?? "";
      if (!network.isHere(host) && network.peers.isLive(host))
        return network.errands.sendToRealm(playerId, realmId, host);
      await loaded.load(realm);
      await this.turnInOrder();
      const hasArrived = ports.players.sendToRealm(playerId, realmId, this.landingOf(realm));
      loaded.vacancies.touch(realmId);
      if (!hasArrived) throw new Refusal(message("travel.blocked"));
      // The teleport has used up this tick's share.
      await this.services.budget.turn();
      const isOwner = realm.roster.ownerId === playerId;
      return message(isOwner ? "travel.home" : "travel.arrived", { owner: realm.ownerName });
    });
  }

  leave(playerId: string): Message {
    const { players } = this.services.ports;
    if (players.currentRealmId(playerId) === undefined) throw new Refusal(message("travel.not-in-realm"));
    if (!players.sendToExit(playerId)) throw new Refusal(message("travel.blocked"));
    return message("travel.left");
  }

  /** For a player who logged out in a realm that has been unloaded since. `isWaiting` is false once they have moved on. */
  async bringBack(
    playerId: string,
    realmId: string,
    place: LastPlace | undefined,
    isWaiting: () => boolean,
  ): Promise<void> {
    const { authority, cache, configuration, loaded, network, ports } = this.services;
    if (!configuration.settings.travel.returnAtLogin || (await cache.find(realmId)) === undefined) return;
    await cache.use(realmId, async (realm) => {
      if (!isWaiting() || !network.isHere(realm.placement?.host) || !authority.mayEnter(playerId, realm.roster)) return;
      await loaded.load(realm);
      await this.turnInOrder();
      if (isWaiting()) ports.players.sendToRealm(playerId, realmId, this.landingOf(realm), place);
    });
  }

  landingOf(realm: RealmState): Landing {
    return { arrival: realm.arrival, area: this.services.border.boundsOf(realm), centre: realm.centre };
  }

  /** For a player who has died in the realm and has no bed. `undefined` sends them to the exit. */
  respawnLanding(playerId: string, realmId: string): Landing | undefined {
    const { authority, cache, configuration } = this.services;
    const realm = cache.peek(realmId);
    if (realm === undefined || !configuration.settings.travel.respawnInRealm) return undefined;
    return authority.mayEnter(playerId, realm.roster) ? this.landingOf(realm) : undefined;
  }

  /** For a player who has fallen out of the realm's world. `undefined` leaves them to the void. */
  rescueLanding(playerId: string, realmId: string): Landing | undefined {
    const { cache, configuration } = this.services;
    const realm = cache.peek(realmId);
    if (realm === undefined) return undefined;
    const isRescued = configuration.settings.travel.voidRescue === "everyone" || !realm.includes(playerId);
    return isRescued ? this.landingOf(realm) : undefined;
  }

  /** Call it after any change that may have cost someone the right to be there. */
  moveOutIntruders(realm: RealmState): void {
    const { authority, ports } = this.services;
    for (const playerId of ports.players.inRealm(realm.id)) {
      if (authority.mayEnter(playerId, realm.roster)) continue;
      ports.players.tell(playerId, message("travel.moved-out", { owner: realm.ownerName }));
      ports.players.expel(playerId);
    }
  }

  /** A plain turn may overtake one that is waiting for the next tick. */
  private turnInOrder(): Promise<void> {
    this.lastTurn = this.lastTurn.then(() => this.services.budget.turn());
    return this.lastTurn;
  }
}
