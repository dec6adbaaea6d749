import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { SignChangeEvent } from "java:org.bukkit.event.block";
import { GuardListener } from "../guard.ts";

export class SignListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onSignChange(event: SignChangeEvent): void {
    if (this.guard.refuses(event, event.getPlayer(), "build", event.getBlock())) event.setCancelled(true);
  }
}
