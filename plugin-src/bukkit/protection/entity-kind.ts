import {
  Boat,
  EnderDragon,
  EnderDragonPart,
  Entity,
  Fireball,
  Ghast,
  Hoglin,
  Minecart,
  Mob,
  Monster,
  Phantom,
  Shulker,
  ShulkerBullet,
  Slime,
} from "java:org.bukkit.entity";
import { InventoryHolder } from "java:org.bukkit.inventory";
import type { EntityKind } from "../../core/protection/entities.ts";

export function kindOf(entity: Entity): EntityKind {
  if (entity instanceof Minecart) return entity instanceof InventoryHolder ? "cargo" : "vehicle";
  if (entity instanceof Boat) return "vehicle";
  // Someone keeps a monster that has a name.
  if (isHostile(entity)) return entity.getCustomName() === null ? "monster" : "animal";
  return entity instanceof Mob ? "animal" : "fixture";
}

/** The API's `Enemy`, which servers lack before 1.19.3, and the shots that can be parried. */
export function isHostile(entity: Entity): boolean {
  return (
    entity instanceof Monster ||
    entity instanceof Slime ||
    entity instanceof Ghast ||
    entity instanceof Phantom ||
    entity instanceof Shulker ||
    entity instanceof Hoglin ||
    entity instanceof EnderDragon ||
    entity instanceof EnderDragonPart ||
    entity instanceof Fireball ||
    entity instanceof ShulkerBullet
  );
}
