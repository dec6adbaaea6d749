import { message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import type { Ports } from "../ports.ts";
import type { LoadedRealms } from "../realm/loaded-realms.ts";
import type { Realm } from "../realm/realm.ts";

/** Takes players into and out of realms. */
export class Travel {
  constructor(
    private readonly ports: Ports,
    private readonly loaded: LoadedRealms,
  ) {}

  async home(playerId: string): Promise<void> {
    const owned = await this.ports.store.ownedBy(playerId);
    if (owned.length === 0) throw new Refusal(message("travel.noRealm"));
    await this.enter(playerId, owned[0]);
  }

  async enter(playerId: string, realm: Realm): Promise<void> {
    await this.loaded.load(realm);
    if (!this.ports.players.sendToRealm(playerId, realm.id)) throw new Refusal(message("travel.blocked"));
    this.ports.players.tell(playerId, message("travel.home"));
  }

  leave(playerId: string): void {
    const { players } = this.ports;
    if (players.currentRealmId(playerId) === undefined) throw new Refusal(message("travel.notInRealm"));
    if (!players.sendToMainWorld(playerId)) throw new Refusal(message("travel.blocked"));
    players.tell(playerId, message("travel.left"));
  }
}
