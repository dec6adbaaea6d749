import type { Ports } from "../ports.ts";
import type { RealmCache } from "../realm/realm-cache.ts";
import { invitationsTo } from "./invitations.ts";
import type { KnownPlayer } from "./people-store.ts";

/** Keeps names current, and brings a player's realms into memory while they are online. */
export class Logins {
  constructor(
    private readonly ports: Ports,
    private readonly cache: RealmCache,
  ) {}

  async joined(player: KnownPlayer): Promise<void> {
    const renamed = await this.ports.people.recordLogin(player);
    for (const realm of this.cache.all()) {
      if (realm.knows(player.id)) realm.learnName(player);
      if (renamed.some(({ id }) => realm.knows(id))) await this.cache.refresh(realm.id);
    }
    await this.cache.concerning(player.id);
  }

  async showInvitations(playerId: string): Promise<void> {
    const realms = await this.cache.concerning(playerId);
    for (const invitation of invitationsTo(playerId, realms)) this.ports.players.tell(playerId, invitation);
  }
}
