import { Item } from "java:org.bukkit.entity";
import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerFishEvent } from "java:org.bukkit.event.player";
import { GuardListener } from "../guard.ts";

export class FishingListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onFish(event: PlayerFishEvent): void {
    const player = event.getPlayer();
    const state = event.getState();
    const caught = event.getCaught();
    if (state === PlayerFishEvent.State.CAUGHT_ENTITY && caught !== null) {
      // Reeling in an item takes it, and does it no harm.
      const isRefused =
        caught instanceof Item
          ? this.guard.refuses(event, player, "pickup", caught)
          : this.guard.refusesHarm(event, player, caught);
      if (!isRefused) return;
      event.setCancelled(true);
      event.getHook().remove();
    } else if (state === PlayerFishEvent.State.FISHING || state === PlayerFishEvent.State.CAUGHT_FISH) {
      if (this.guard.refuses(event, player, "animals", event.getHook())) event.setCancelled(true);
    }
  }
}
