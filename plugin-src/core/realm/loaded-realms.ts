import type { Ports } from "../ports.ts";
import type { RealmCache } from "./realm-cache.ts";
import type { RealmState } from "./realm-state.ts";

/** Loads and unloads the worlds of realms. */
export class LoadedRealms {
  constructor(
    private readonly ports: Ports,
    private readonly cache: RealmCache,
  ) {}

  /** Call it inside `RealmCache.use`, which makes all who ask at once share one load. */
  async load({ id, origin }: RealmState): Promise<void> {
    if (this.ports.worlds.isLoaded(id)) return;
    // The server would answer a missing folder with a fresh world.
    await this.ports.files.checkRealm(id);
    await this.ports.worlds.load(id, origin.terrain, origin.seed);
  }

  /** Takes over the realms that were loaded before the plugin was enabled. */
  async adoptLoaded(): Promise<void> {
    await Promise.all(this.ports.worlds.loadedRealmIds().map((id) => this.cache.find(id)));
  }

  /** A world left loaded would keep a generator from the plugin's closed jar. */
  unloadAll(): void {
    const { worlds, log } = this.ports;
    for (const id of worlds.loadedRealmIds()) {
      try {
        if (!worlds.unload(id, true)) log.warn(`The server refused to unload the realm ${id}.`);
      } catch (error) {
        log.error(`Could not unload the realm ${id}`, error);
      }
    }
  }
}
