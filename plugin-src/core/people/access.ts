import { type Message, message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Right } from "../roles/right.ts";
import { isAdjustable, type Role } from "../roles/role.ts";
import type { Travel } from "../travel/travel.ts";
import type { Actor } from "./actor.ts";
import type { PeopleStore } from "./people-store.ts";

/** Changes who may enter a realm and what each role may do. Call it inside `RealmCache.use`. */
export class Access {
  constructor(
    private readonly store: PeopleStore,
    private readonly travel: Travel,
  ) {}

  async setPublic(actor: Actor, realm: RealmState, isPublic: boolean): Promise<Message> {
    actor.require(realm, "control");
    await this.store.setPublic(realm.id, isPublic);
    realm.roster.isPublic = isPublic;
    this.travel.moveOutIntruders(realm);
    return message(isPublic ? "access.made-public" : "access.made-private", { owner: realm.ownerName });
  }

  async setRight(actor: Actor, realm: RealmState, role: Role, right: Right, allowed: boolean): Promise<Message> {
    if (!isAdjustable(role)) throw new Refusal(message("access.fixed-role"));
    actor.requireRightChange(realm, role, right);
    await this.store.setRight(realm.id, role, right, allowed);
    realm.roster.overrides.set(role, right, allowed);
    const values = { role: message(`role.${role}`), right, owner: realm.ownerName };
    return message(allowed ? "access.allowed" : "access.denied", values);
  }
}
