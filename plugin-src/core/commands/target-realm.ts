import { message } from "../messages/message.ts";
import { MissingPermission, Refusal } from "../messages/refusal.ts";
import { isId } from "../realm/realm.ts";
import type { RealmState } from "../realm/realm-state.ts";
import { BYPASS_PERMISSION } from "../roles/bypass.ts";
import type { Right } from "../roles/right.ts";
import type { Call } from "./call.ts";

/** The realm that `from` names, or else the one that the sender stands in and manages, or else their own. */
export async function targetRealm(call: Call, right: Right, owner: string | undefined): Promise<RealmState> {
  const { sender } = call;
  if (sender.playerId === undefined && !sender.hasPermission(BYPASS_PERMISSION)) {
    throw new MissingPermission(message("command.no-permission", { command: call.command.name }), BYPASS_PERMISSION);
  }
  if (owner !== undefined) return namedRealm(call, owner);
  if (sender.playerId === undefined) throw new Refusal(message("command.needs-from"));
  const realm = managedHere(call, right) ?? (await realmOwnedBy(call, sender.playerId));
  if (realm !== undefined) return realm;
  // Whoever has no realm can only have meant this one, and should hear what they lack in it.
  if (call.here !== undefined) call.actor.require(call.here, right);
  throw new Refusal(message("command.no-target"));
}

/** What `targetRealm` will give without `from`. */
export function managedFromMemory(call: Call, right: Right): RealmState | undefined {
  const isOwn = ({ roster }: RealmState): boolean => roster.ownerId === call.sender.playerId;
  return managedHere(call, right) ?? call.services.cache.all().find(isOwn);
}

/** By its id, or by its owner's name or id. */
export async function namedRealm(call: Call, typed: string): Promise<RealmState> {
  const byId = isId(typed.toLowerCase()) ? await call.services.cache.find(typed.toLowerCase()) : undefined;
  if (byId !== undefined) return byId;
  const owner = await call.findPlayer(typed);
  const realm = await realmOwnedBy(call, owner.id);
  if (realm === undefined) throw new Refusal(message("realm.none-of", { player: owner.name }));
  return realm;
}

async function realmOwnedBy({ services }: Call, playerId: string): Promise<RealmState | undefined> {
  const record = (await services.ports.store.ownedBy(playerId)).at(0);
  return record === undefined ? undefined : services.cache.find(record.id);
}

/** An operator manages a realm even for a right that they lack, so that their command never falls on their own. */
function managedHere({ here, sender, actor }: Call, right: Right): RealmState | undefined {
  if (here === undefined || sender.playerId === undefined) return undefined;
  return here.roster.roleOf(sender.playerId) === "operator" || actor.may(here, right) ? here : undefined;
}
