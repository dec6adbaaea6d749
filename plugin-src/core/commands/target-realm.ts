import { listOf, message } from "../messages/message.ts";
import { MissingPermission, Refusal } from "../messages/refusal.ts";
import type { RealmState } from "../realm/realm-state.ts";
import { BYPASS_PERMISSION } from "../roles/bypass.ts";
import type { Right } from "../roles/right.ts";
import type { Call } from "./call.ts";
import { addressOf, realmsNamed, realmsOwnedBy } from "./realm-names.ts";

/** The realm that `from` names, or else the one that the sender stands in and manages, or else their only one. */
export async function targetRealm(call: Call, right: Right, owner: string | undefined): Promise<RealmState> {
  const { sender } = call;
  if (sender.playerId === undefined && !sender.hasPermission(BYPASS_PERMISSION)) {
    throw new MissingPermission(message("command.no-permission", { command: call.command.name }), BYPASS_PERMISSION);
  }
  if (owner !== undefined) return namedRealm(call, owner, (realm) => call.actor.may(realm, right));
  if (sender.playerId === undefined) throw new Refusal(message("command.needs-from"));
  const here = managedHere(call, right);
  if (here !== undefined) return here;
  const owned = await realmsOwnedBy(call, sender.playerId);
  if (owned.length === 1) return owned[0];
  if (owned.length > 1) throw new Refusal(message("realm.which-own", { realms: listOf(owned.map(addressOf)) }));
  // Whoever has no realm can only have meant this one, and should hear what they lack in it.
  if (call.here !== undefined) call.actor.require(call.here, right);
  throw new Refusal(message("command.no-target"));
}

/** As `targetRealm`. The `from` may have been meant as part of the text, so a refusal says how to write that. */
export async function targetAfterText(call: Call, right: Right, owner: string | undefined): Promise<RealmState> {
  try {
    const realm = await targetRealm(call, right, owner);
    call.actor.require(realm, right);
    return realm;
  } catch (error) {
    if (!(error instanceof Refusal) || call.sender.playerId === undefined) throw error;
    throw new Refusal(message("profile.or-quote", { reason: error.reason }));
  }
}

/** What `targetRealm` will give without `from`. */
export function managedFromMemory(call: Call, right: Right): RealmState | undefined {
  const owned = call.services.cache.all().filter(({ roster }) => roster.ownerId === call.sender.playerId);
  return managedHere(call, right) ?? (owned.length === 1 ? owned[0] : undefined);
}

/** Where the words fit several realms that `isLikely` accepts, it never guesses. */
export async function namedRealm(
  call: Call,
  typed: string,
  isLikely: (realm: RealmState) => boolean = () => true,
): Promise<RealmState> {
  return onlyLikely(await realmsNamed(call, typed), isLikely, typed);
}

/** For going somewhere or reading, where an owner's name alone means the first of their realms that is likely. */
export async function firstNamedRealm(
  call: Call,
  typed: string,
  isLikely: (realm: RealmState) => boolean,
): Promise<RealmState> {
  const named = await realmsNamed(call, typed);
  const likely = named.filter(isLikely);
  const isFirstOfOwner = (realm: RealmState): boolean =>
    likely.find(({ roster }) => roster.ownerId === realm.roster.ownerId) === realm;
  return onlyLikely(named, isFirstOfOwner, typed);
}

/** If none is likely, any serves for telling the sender what they lack. */
function onlyLikely(named: readonly RealmState[], isLikely: (realm: RealmState) => boolean, name: string): RealmState {
  const likely = named.filter(isLikely);
  if (likely.length > 1) throw new Refusal(message("realm.which", { name, realms: listOf(likely.map(addressOf)) }));
  return likely.at(0) ?? named[0];
}

/** An operator manages a realm even for a right that they lack, so that their command never falls on their own. */
function managedHere({ here, sender, actor }: Call, right: Right): RealmState | undefined {
  if (here === undefined || sender.playerId === undefined) return undefined;
  return here.roster.roleOf(sender.playerId) === "operator" || actor.may(here, right) ? here : undefined;
}
