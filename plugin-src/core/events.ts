import { message } from "./messages/message.ts";
import { Refusal } from "./messages/refusal.ts";
import type { Ports } from "./ports.ts";
import type { Realm } from "./realm/realm.ts";
import type { Role } from "./roles/role.ts";

/** What other plugins may cancel. */
export type Proposal =
  | { readonly kind: "create"; readonly playerId: string; readonly preset: string }
  | { readonly kind: "role"; readonly playerId: string; readonly from: Role; readonly to: Role }
  | { readonly kind: "upgrade"; readonly playerId: string; readonly level: number }
  | { readonly kind: "flower"; readonly playerId: string }
  | { readonly kind: "gift"; readonly playerId: string; readonly slot: number }
  | { readonly kind: "delete"; readonly ownerId: string };

export interface RealmEvents {
  /** False if a plugin cancels it. None is asked about the act of a player who is offline. */
  allows(realmId: string, proposal: Proposal): boolean;
  created(realm: Realm): void;
  loaded(realmId: string): void;
  unloaded(realmId: string): void;
}

export function propose({ events }: Ports, realmId: string, proposal: Proposal): void {
  if (events.allows(realmId, proposal)) return;
  throw new Refusal(message(proposal.kind === "create" ? "create.cancelled" : "command.cancelled"));
}
