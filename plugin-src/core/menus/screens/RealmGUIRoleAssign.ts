import { CharmGUIBase } from "../CharmGUIBase.ts";
import type { Entry } from "../entry.ts";

/** What can be done to one player in one realm. */
export class RealmGUIRoleAssign extends CharmGUIBase {
  override players(): readonly Entry[] {
    return this.entriesOf([this.address.player!]);
  }

  protected override describe(): Entry {
    return this.players()[0];
  }
}
