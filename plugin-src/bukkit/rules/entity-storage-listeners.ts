import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { ChunkLoadEvent, ChunkUnloadEvent, EntitiesLoadEvent, EntitiesUnloadEvent } from "java:org.bukkit.event.world";
import { entityThing } from "./contents.ts";
import { realmOf, RulesListener } from "./rules-listener.ts";

/** Keeps counting the entities that leave memory with their chunk. */
export class EntityStorageListener extends RulesListener {
  @EventHandler({ priority: EventPriority.MONITOR })
  onLoad(event: EntitiesLoadEvent): void {
    const chunk = event.getChunk();
    this.rules.limits.censusOf(realmOf(event.getWorld()))?.entities.woke(chunk.getX(), chunk.getZ());
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onUnload(event: EntitiesUnloadEvent): void {
    const chunk = event.getChunk();
    const census = this.rules.limits.censusOf(realmOf(event.getWorld()));
    census?.entities.fellAsleep(chunk.getX(), chunk.getZ(), [...event.getEntities()].map(entityThing));
  }
}

/** The same for servers before 1.17.1, where entities have no events of their own. */
export class ChunkEntitiesListener extends RulesListener {
  @EventHandler({ priority: EventPriority.MONITOR })
  onLoad(event: ChunkLoadEvent): void {
    const chunk = event.getChunk();
    this.rules.limits.censusOf(realmOf(event.getWorld()))?.entities.woke(chunk.getX(), chunk.getZ());
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onUnload(event: ChunkUnloadEvent): void {
    const chunk = event.getChunk();
    const census = this.rules.limits.censusOf(realmOf(event.getWorld()));
    census?.entities.fellAsleep(chunk.getX(), chunk.getZ(), [...chunk.getEntities()].map(entityThing));
  }
}
