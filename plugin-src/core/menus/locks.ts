import { permissionOf } from "../commands/command.ts";
import { message, type Message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import { isFree, type Price } from "../payments/price.ts";
import type { Actor } from "../people/actor.ts";
import { type Requirement, unmet } from "../people/requirement.ts";
import type { Services } from "../services.ts";
import type { CharmGUIBase } from "./CharmGUIBase.ts";
import { actionsFor, type Look } from "./definition.ts";
import type { Entry } from "./entry.ts";

/** What the viewer lacks for a button: what it states, or else what its first deed would take. */
export function lockOf(menu: CharmGUIBase, look: Look, entry: Entry): Message | undefined {
  const lock = entry.lock ?? lackOf(menu, entry, look.permission, look.requires);
  if (lock !== undefined) return lock;
  const action = actionsFor(look, "left").find(({ verb }) => verb !== "close");
  if (action?.verb === "open") {
    const { permission, requires } = menu.services.menus.kindOf(action.argument);
    return lackOf(menu, entry, permission, requires);
  }
  const command =
    action?.verb === "realm" || action?.verb === "ask" ? menu.services.menus.commandOf(action.argument) : undefined;
  if (command === undefined) return undefined;
  if (command.scope !== "realm") return lackOf(menu, entry, permissionOf(command), undefined);
  return lackOf(menu, entry, permissionOf(command), command.right) ?? rankLock(menu.actor, entry);
}

export function priceLock({ payments }: Services, playerId: string, price: Price): Message | undefined {
  try {
    const shortfall = payments.till.shortfall(playerId, price);
    return isFree(shortfall) ? undefined : message("lock.price", { missing: payments.describe(shortfall) });
  } catch (error) {
    if (error instanceof Refusal) return error.reason;
    throw error;
  }
}

function lackOf(
  menu: CharmGUIBase,
  { realm }: Entry,
  permission: string | undefined,
  requirement: Requirement | undefined,
): Message | undefined {
  if (permission !== undefined && permission !== "" && !menu.canvas.sender.hasPermission(permission))
    return message("lock.permission", { permission });
  return realm === undefined || requirement === undefined ? undefined : unmet(menu.actor, realm, requirement);
}

function rankLock(actor: Actor, { realm, player }: Entry): Message | undefined {
  if (realm === undefined || player === undefined || actor.mayActOn(realm, realm.roster.roleOf(player.id)))
    return undefined;
  return message("lock.rank", { player: player.name });
}
