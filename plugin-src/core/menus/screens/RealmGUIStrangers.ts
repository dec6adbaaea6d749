import { byName } from "../../people/names.ts";
import type { KnownPlayer } from "../../people/people-store.ts";
import { CharmGUIBase } from "../CharmGUIBase.ts";
import type { Entry } from "../entry.ts";

/** The online players who have no role in the realm, those inside it first. */
export class RealmGUIStrangers extends CharmGUIBase {
  override players(): readonly Entry[] {
    const { id: realmId, roster } = this.realm!;
    const { players } = this.services.ports;
    const strangers = byName(this.canvas.sender.visiblePlayers()).filter(
      ({ id }) => roster.roleOf(id) === "visitor" && id !== this.viewerId,
    );
    const isInside = ({ id }: KnownPlayer): boolean => players.currentRealmId(id) === realmId;
    return this.entriesOf([...strangers.filter(isInside), ...strangers.filter((player) => !isInside(player))]);
  }
}
