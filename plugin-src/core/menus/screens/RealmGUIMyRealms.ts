import { ownFirst } from "../../realm/own-realms.ts";
import { CharmGUIBase } from "../CharmGUIBase.ts";
import { type Entry, realmEntry } from "../entry.ts";

/** The viewer's invitations, then the realms that they belong to. */
export class RealmGUIMyRealms extends CharmGUIBase {
  override list(): readonly Entry[] {
    const { services, viewerId } = this;
    // While a player is online, every realm that concerns them is in memory.
    const realms = services.cache.all().sort((one, other) => one.createdAt - other.createdAt);
    const inviting = realms.filter((realm) => realm.invitationOf(viewerId) !== undefined);
    return [...inviting, ...ownFirst(realms, viewerId)].map((realm) => realmEntry(services, viewerId, realm));
  }

  protected override async load(): Promise<void> {
    await this.services.cache.concerning(this.viewerId);
  }
}
