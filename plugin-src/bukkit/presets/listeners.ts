import { EventHandler, EventPriority, type Listener } from "java:org.bukkit.event";
import type { BlockPlaceEvent } from "java:org.bukkit.event.block";
import type { ChunkLoadEvent } from "java:org.bukkit.event.world";
import { message } from "../../core/messages/message.ts";
import type { Log } from "../../core/ports.ts";
import type { FirstBorderShaped } from "../../core/presets/boundary/FirstBorderShaped.ts";
import type { RealmCache } from "../../core/realm/realm-cache.ts";
import { GAME_TERRAIN, realmIdOf } from "../../core/realm/realm.ts";
import { RealmGenerator } from "../generators.ts";

/** A template may hold some half-made chunks, which the server finishes without a generator. */
const NEW_CHUNKS_BEFORE_WARNING = 32;

export class BoundaryListener implements Listener {
  constructor(private readonly boundary: FirstBorderShaped) {}

  @EventHandler({ priority: EventPriority.MONITOR, ignoreCancelled: true })
  onBlockPlace(event: BlockPlaceEvent): void {
    const block = event.getBlock();
    const realmId = realmIdOf(block.getWorld().getName());
    if (realmId !== undefined) this.boundary.disown(realmId, block.getX(), block.getY(), block.getZ());
  }
}

/** Notices a realm that grows ordinary terrain: on a hybrid server, or after another plugin has loaded it. */
export class IgnoredGeneratorListener implements Listener {
  private readonly foreignChunks = new Map<string, number>();

  constructor(
    private readonly log: Log,
    private readonly cache: RealmCache,
  ) {}

  @EventHandler
  onChunkLoad(event: ChunkLoadEvent): void {
    if (!event.isNewChunk()) return;
    const world = event.getWorld();
    const realmId = realmIdOf(world.getName());
    if (realmId === undefined || this.cache.peek(realmId)?.origin.terrain === GAME_TERRAIN) return;
    const generator = world.getGenerator();
    if (generator instanceof RealmGenerator && generator.hasRun.get()) {
      this.foreignChunks.delete(realmId);
      return;
    }
    const count = (this.foreignChunks.get(realmId) ?? 0) + 1;
    this.foreignChunks.set(realmId, count);
    if (count === NEW_CHUNKS_BEFORE_WARNING)
      this.log.warn(message("preset.foreign-terrain", { world: world.getName() }));
  }
}
