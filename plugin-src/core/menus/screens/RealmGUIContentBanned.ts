import { byName } from "../../people/names.ts";
import { CharmGUIBase } from "../CharmGUIBase.ts";
import type { Entry } from "../entry.ts";

export class RealmGUIContentBanned extends CharmGUIBase {
  override players(): readonly Entry[] {
    const realm = this.realm!;
    return this.entriesOf(byName(realm.roster.playersWith("banned").map((id) => ({ id, name: realm.nameOf(id) }))));
  }
}
