import { type Message, message } from "../messages/message.ts";
import { Refusal, refuseIfDenied } from "../messages/refusal.ts";
import type { Players } from "../ports.ts";
import type { LoadedRealms } from "../realm/loaded-realms.ts";
import type { RealmCache } from "../realm/realm-cache.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Authority } from "../roles/authority.ts";

/** Takes players into and out of realms. `enter` and `leave` return the reply to the player. */
export class Travel {
  constructor(
    private readonly players: Players,
    private readonly authority: Authority,
    private readonly cache: RealmCache,
    private readonly loaded: LoadedRealms,
  ) {}

  enter(playerId: string, realmId: string, act: string): Promise<Message> {
    return this.cache.use(realmId, async (realm) => {
      // Before the load, so that nobody can make the server load a world that they may not enter.
      refuseIfDenied(this.authority.checkEntry(playerId, realm.roster, act));
      await this.loaded.load(realm);
      if (!this.players.sendToRealm(playerId, realmId)) throw new Refusal(message("travel.blocked"));
      const isOwner = realm.roster.ownerId === playerId;
      return message(isOwner ? "travel.home" : "travel.arrived", { owner: realm.ownerName });
    });
  }

  leave(playerId: string): Message {
    const { players } = this;
    if (players.currentRealmId(playerId) === undefined) throw new Refusal(message("travel.not-in-realm"));
    if (!players.sendToMainWorld(playerId)) throw new Refusal(message("travel.blocked"));
    return message("travel.left");
  }

  /** Call it after any change that may have cost someone the right to be there. */
  moveOutIntruders(realm: RealmState): void {
    for (const playerId of this.players.inRealm(realm.id)) {
      if (this.authority.mayEnter(playerId, realm.roster)) continue;
      this.players.tell(playerId, message("travel.moved-out", { owner: realm.ownerName }));
      this.players.expel(playerId);
    }
  }
}
