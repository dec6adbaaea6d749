import { byName } from "../../people/names.ts";
import { belongs, ROLES } from "../../roles/role.ts";
import { CharmGUIBase } from "../CharmGUIBase.ts";
import type { Entry } from "../entry.ts";

/** The owner, the operators and the members; and the invited, for those who may invite. */
export class RealmGUIContentMember extends CharmGUIBase {
  override players(): readonly Entry[] {
    const realm = this.realm!;
    const groups = ROLES.filter(belongs).map((role) => (role === "visitor" ? [] : realm.roster.playersWith(role)));
    if (this.actor.may(realm, "invite")) groups.push(realm.invitedIds);
    return this.entriesOf(groups.flatMap((ids) => byName(ids.map((id) => ({ id, name: realm.nameOf(id) })))));
  }
}
