import type { Ports } from "../ports.ts";
import type { Realm } from "./realm.ts";

/** Loads realms on demand and keeps their records, so that no check waits for the database. */
export class LoadedRealms {
  private readonly records = new Map<string, Realm>();
  private readonly loading = new Map<string, Promise<void>>();

  constructor(private readonly ports: Ports) {}

  /** Nobody builds in a realm whose record is not known. */
  mayBuild(playerId: string, realmId: string): boolean {
    return this.records.get(realmId)?.ownerId === playerId;
  }

  add(realm: Realm): void {
    this.records.set(realm.id, realm);
  }

  /** Loads the world once, however many ask. */
  async load(realm: Realm): Promise<void> {
    this.add(realm);
    if (this.ports.worlds.isLoaded(realm.id)) return;
    let load = this.loading.get(realm.id);
    if (load === undefined) {
      load = this.loadWorld(realm).finally(() => this.loading.delete(realm.id));
      this.loading.set(realm.id, load);
    }
    await load;
  }

  /** Takes over the realms that were loaded before the plugin was enabled. */
  async adoptLoaded(): Promise<void> {
    for (const id of this.ports.worlds.loadedRealmIds()) {
      const realm = await this.ports.store.find(id);
      if (realm !== undefined) this.add(realm);
    }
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
    this.records.clear();
  }

  private async loadWorld(realm: Realm): Promise<void> {
    // The server would answer a missing folder with a fresh world.
    await this.ports.files.checkRealm(realm.id);
    await this.ports.worlds.load(realm.id, realm.terrain, realm.seed);
  }
}
