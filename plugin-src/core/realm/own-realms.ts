import { belongs, ROLES } from "../roles/role.ts";
import type { Services } from "../services.ts";
import type { RealmState } from "./realm-state.ts";

/** Those of `realms` that the player belongs to, by role and then by number. */
export function ownFirst(realms: readonly RealmState[], playerId: string): RealmState[] {
  const byNumber = [...realms].sort((one, other) => one.number - other.number);
  return ROLES.filter(belongs).flatMap((role) => byNumber.filter(({ roster }) => roster.roleOf(playerId) === role));
}

/** The realm that the player stands in if they belong to it, or else the first of their own. */
export async function usualRealm({ cache, ports }: Services, playerId: string): Promise<RealmState | undefined> {
  const here = cache.peek(ports.players.currentRealmId(playerId));
  return here?.includes(playerId) ? here : ownFirst(await cache.concerning(playerId), playerId).at(0);
}
