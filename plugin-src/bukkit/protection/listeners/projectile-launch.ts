import { AbstractArrow, EnderPearl, Firework, FishHook, Projectile, ThrowableProjectile } from "java:org.bukkit.entity";
import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { ProjectileLaunchEvent } from "java:org.bukkit.event.entity";
import type { Right } from "../../../core/roles/right.ts";
import { GuardListener } from "../guard.ts";
import { canCancelHits } from "./projectile-hit.ts";

/** What a player can throw in the game is judged where it lands. Anything else, such as a mod's rocket, is not thrown. */
export class ProjectileLaunchListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onProjectileLaunch(event: ProjectileLaunchEvent): void {
    const projectile = event.getEntity();
    const right = rightToLaunch(projectile);
    if (right !== undefined && this.guard.refuses(event, projectile, right, projectile)) event.setCancelled(true);
  }
}

function rightToLaunch(projectile: Projectile): Right | undefined {
  if (projectile instanceof EnderPearl) return "teleport";
  const isKnown =
    projectile instanceof AbstractArrow ||
    projectile instanceof ThrowableProjectile ||
    projectile instanceof Firework ||
    projectile instanceof FishHook;
  // Before May 2021 a hit cannot be cancelled, and breaks a chorus flower with no other event.
  return isKnown && canCancelHits() ? undefined : "build";
}
