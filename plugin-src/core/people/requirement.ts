import { message, type Phrase } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import type { RealmState } from "../realm/realm-state.ts";
import { type Right, RIGHTS } from "../roles/right.ts";
import { belongs } from "../roles/role.ts";
import type { Actor } from "./actor.ts";

/** What a player must be or have in a realm. A keeper belongs to it and may open its containers. */
export type Requirement = Right | "entry" | "member" | "keeper" | "owner";

export const REQUIREMENTS: readonly Requirement[] = [...RIGHTS, "entry", "member", "keeper", "owner"];

/** What the actor would need, or `undefined` if they have it. */
export function unmet(actor: Actor, realm: RealmState, requirement: Requirement): Phrase | undefined {
  if (actor.isStaff) return undefined;
  if (!actor.mayEnter(realm)) return message("lock.entry");
  const role = realm.roster.roleOf(actor.playerId ?? "");
  switch (requirement) {
    case "entry":
      return undefined;
    case "member":
      return belongs(role) ? undefined : message("lock.member");
    case "keeper":
      return unmet(actor, realm, "member") ?? unmet(actor, realm, "containers");
    case "owner":
      return role === "owner" ? undefined : message("lock.owner");
    default:
      return actor.may(realm, requirement)
        ? undefined
        : message("lock.right", { right: message(`right.${requirement}`), owner: realm.ownerName });
  }
}

export function requireAccess(actor: Actor, realm: RealmState, requirement: Requirement): void {
  actor.requireEntry(realm);
  const lack = unmet(actor, realm, requirement);
  if (lack !== undefined) throw new Refusal(lack);
}
