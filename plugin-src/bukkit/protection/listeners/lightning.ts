import { Trident } from "java:org.bukkit.entity";
import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { ProjectileHitEvent } from "java:org.bukkit.event.entity";
import { LightningStrikeEvent } from "java:org.bukkit.event.weather";
import type { Actor } from "../../../core/protection/actor.ts";
import { GuardListener } from "../guard.ts";

/** A channelling trident's bolt comes straight after its hit, and nothing else says whose it is. */
export class LightningListener extends GuardListener {
  private lastThrower: Actor | undefined;

  @EventHandler({ priority: EventPriority.MONITOR })
  onHit(event: ProjectileHitEvent): void {
    const projectile = event.getEntity();
    if (projectile instanceof Trident) this.lastThrower = this.guard.blame.actorBehind(projectile);
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onStrike(event: LightningStrikeEvent): void {
    if (event.getCause() !== LightningStrikeEvent.Cause.TRIDENT || this.lastThrower === undefined) return;
    const bolt = event.getLightning();
    this.guard.blame.noteBolt(bolt, this.lastThrower);
    // It strips copper and turns villagers into witches, without naming the bolt.
    if (this.guard.refuses(event, bolt, "build", bolt) || this.guard.refuses(event, bolt, "animals", bolt)) {
      event.setCancelled(true);
    }
  }
}
