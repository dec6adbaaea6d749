import { ExperienceOrb, Player } from "java:org.bukkit.entity";
import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { EntityTargetLivingEntityEvent } from "java:org.bukkit.event.entity";
import { rightToHarmEntity } from "../../../core/protection/entities.ts";
import { kindOf } from "../entity-kind.ts";
import { GuardListener } from "../guard.ts";

/** Nothing goes after a player who may not deal with it: no monster, no hungry cow and no experience orb. */
export class TargetListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onEntityTargetLivingEntity(event: EntityTargetLivingEntityEvent): void {
    const entity = event.getEntity();
    const target = event.getTarget();
    if (!(target instanceof Player) || !this.guard.isInRealm(entity) || this.guard.personOf(target) === undefined)
      return;
    const right = entity instanceof ExperienceOrb ? "pickup" : rightToHarmEntity(kindOf(entity));
    if (this.guard.refuses(event, target, right, entity, "unaware")) event.setCancelled(true);
  }
}
