import { usualRealm } from "../../realm/own-realms.ts";
import { CharmGUIBase } from "../CharmGUIBase.ts";
import type { Entry } from "../entry.ts";

/** It is about the realm that the viewer's commands would act on, if they have one. */
export class RealmGUIMain extends CharmGUIBase {
  private invitations = 0;

  protected override async load(): Promise<void> {
    const { services, viewerId } = this;
    const [realm, realms] = await Promise.all([usualRealm(services, viewerId), services.cache.concerning(viewerId)]);
    this.realm = realm;
    this.invitations = realms.filter((other) => other.invitationOf(viewerId) !== undefined).length;
  }

  protected override describe(): Entry {
    return { values: { invitations: `${this.invitations}` }, conditions: { invited: this.invitations > 0 } };
  }
}
