import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { TNTPrimeEvent } from "java:org.bukkit.event.block";
import { GuardListener } from "../guard.ts";

export class TntPrimeListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onTNTPrime(event: TNTPrimeEvent): void {
    if (this.guard.refuses(event, event.getPrimingEntity(), "build", event.getBlock())) event.setCancelled(true);
  }
}
