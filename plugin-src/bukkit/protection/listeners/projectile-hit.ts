import { Block } from "java:org.bukkit.block";
import { Entity, ThrownExpBottle, ThrownPotion } from "java:org.bukkit.entity";
import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { ProjectileHitEvent } from "java:org.bukkit.event.entity";
import { hasMember } from "java:realmc";
import { rightToShootBlock } from "../../../core/protection/blocks.ts";
import { GuardListener } from "../guard.ts";

/** A cancelled hit passes through an entity, and lands on a block without acting on it. */
export class ProjectileHitListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onProjectileHit(event: ProjectileHitEvent): void {
    const projectile = event.getEntity();
    if (!this.guard.isInRealm(projectile)) return;
    if (this.refusesBlock(event, event.getHitBlock()) || this.refusesEntity(event, event.getHitEntity())) {
      if (canCancelHits()) event.setCancelled(true);
    }
  }

  private refusesBlock(event: ProjectileHitEvent, block: Block | null): boolean {
    if (block === null) return false;
    const right = rightToShootBlock(block.getType().name());
    return this.guard.refuses(
      event,
      event.getEntity(),
      right ?? "build",
      block,
      right === undefined ? "unaware" : "deliberate",
    );
  }

  private refusesEntity(event: ProjectileHitEvent, victim: Entity | null): boolean {
    const projectile = event.getEntity();
    // A bottle's effect has its own event.
    if (victim === null || projectile instanceof ThrownPotion || projectile instanceof ThrownExpBottle) return false;
    return this.guard.refusesHarm(event, projectile, victim);
  }
}

export function canCancelHits(): boolean {
  return hasMember(ProjectileHitEvent, "setCancelled");
}
