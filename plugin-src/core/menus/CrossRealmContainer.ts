import { message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import type { Actor } from "../people/actor.ts";
import { requireAccess, type Requirement } from "../people/requirement.ts";
import type { RealmCache } from "../realm/realm-cache.ts";
import type { RealmState } from "../realm/realm-state.ts";

/** Gives a menu a realm, whoever owns it, for as long as its viewer is entitled to it. */
export class CrossRealmContainer {
  constructor(
    private readonly cache: RealmCache,
    readonly realmId: string,
    private readonly requirement: Requirement,
  ) {}

  /** The realm as it is now. Throws a `Refusal` once it has gone, or the actor has lost the right. */
  async open(actor: Actor): Promise<RealmState> {
    const realm = await this.cache.find(this.realmId);
    if (realm === undefined) throw new Refusal(message("realm.gone"));
    requireAccess(actor, realm, this.requirement);
    return realm;
  }
}
