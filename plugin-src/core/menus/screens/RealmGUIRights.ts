import { message } from "../../messages/message.ts";
import { unmet } from "../../people/requirement.ts";
import { type Right, RIGHTS } from "../../roles/right.ts";
import { ADJUSTABLE_ROLES } from "../../roles/role.ts";
import { CharmGUIBase } from "../CharmGUIBase.ts";
import type { Entry } from "../entry.ts";

const ICONS: Readonly<Record<Right, string>> = {
  interact: "OAK_DOOR",
  build: "BRICKS",
  containers: "CHEST",
  redstone: "REDSTONE",
  animals: "WHEAT",
  monsters: "ZOMBIE_HEAD",
  vehicles: "MINECART",
  pickup: "HOPPER",
  drop: "DROPPER",
  teleport: "ENDER_PEARL",
  pvp: "IRON_SWORD",
  invite: "WRITABLE_BOOK",
  ban: "IRON_BARS",
  promote: "GOLDEN_HELMET",
  control: "COMPARATOR",
};

/** The rights of the selected role. */
export class RealmGUIRights extends CharmGUIBase {
  override list(): readonly Entry[] {
    const realm = this.realm!;
    const role = this.selection(ADJUSTABLE_ROLES);
    const outranked = this.actor.mayActOn(realm, role)
      ? undefined
      : message("lock.rank", { player: message(`role.${role}`) });
    return RIGHTS.map((right): Entry => ({
      item: ICONS[right],
      words: { right },
      values: { right: message(`right.${right}`) },
      conditions: { on: this.services.authority.roleHas(realm.roster, role, right) },
      lock: outranked ?? unmet(this.actor, realm, right),
    }));
  }

  protected override describe(): Entry {
    const role = this.selection(ADJUSTABLE_ROLES);
    return { words: { role }, values: { role: message(`role.${role}`) } };
  }
}
