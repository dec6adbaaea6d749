import { Vacancies } from "../loading/vacancies.ts";
import type { Services } from "../services.ts";
import type { RealmState } from "./realm-state.ts";
import type { Origin } from "./realm.ts";

export type RealmHook = (realm: RealmState) => Promise<void>;

/** A save goes to the disk in the background, whereas an unload waits for all that is left to write. */
const TICKS_AFTER_SAVE = 5;

/** Loads and unloads the worlds of realms. What takes a `RealmState` must be called inside `RealmCache.use`. */
export class LoadedRealms {
  /** It has the realms that are open: loaded, and made ready by every hook. */
  readonly vacancies: Vacancies;
  private readonly loadHooks: RealmHook[] = [];
  private readonly unloadHooks: RealmHook[] = [];
  private loadsUnderWay = 0;

  constructor(private readonly services: Services) {
    this.vacancies = new Vacancies(services.ports.players);
  }

  get isStopping(): boolean {
    return this.services.lifecycle.isStopping;
  }

  /** It counts realms that are still being created too. */
  get count(): number {
    return this.services.ports.worlds.loadedRealmIds().length + this.loadsUnderWay;
  }

  /** It runs in the realm's turn after each load, the first included, before anyone enters. If it throws, nobody does. */
  onLoaded(hook: RealmHook): void {
    this.loadHooks.push(hook);
  }

  /** It runs in the realm's turn once the world's files are closed, also at a shutdown. */
  onUnloaded(hook: RealmHook): void {
    this.unloadHooks.push(hook);
  }

  isOpen(realmId: string): boolean {
    return this.vacancies.has(realmId) && this.services.ports.worlds.isLoaded(realmId);
  }

  /** The realm's turn makes all who ask at once share one load. */
  async load(realm: RealmState): Promise<void> {
    const { files, worlds } = this.services.ports;
    if (this.isOpen(realm.id)) return;
    if (!worlds.isLoaded(realm.id)) {
      // Another plugin may have unloaded it.
      await this.afterUnload(realm);
      await this.services.network.requireHost(realm.id);
      // The server would answer a missing folder with a fresh world.
      await files.checkRealm(realm.id);
      await this.loadWorld(realm.id, realm.origin);
    }
    await this.open(realm);
  }

  /** The world alone, for a realm that has no record yet. */
  async loadWorld(realmId: string, { terrain, seed, environment }: Origin): Promise<void> {
    const { budget, ports, unloader } = this.services;
    await budget.worldTurn();
    while (!unloader.hasRoom()) {
      await unloader.makeRoom();
      await budget.worldTurn();
    }
    this.loadsUnderWay++;
    try {
      await ports.worlds.load(realmId, terrain, seed, environment);
    } finally {
      this.loadsUnderWay--;
    }
  }

  /** Moves its players out first. Gives whether the world is now unloaded, which it may have been before. */
  async unload(realm: RealmState): Promise<boolean> {
    const { budget, ports } = this.services;
    for (const playerId of ports.players.inRealm(realm.id)) {
      await budget.turn();
      if (ports.players.currentRealmId(playerId) === realm.id) ports.players.evacuate(playerId);
    }
    if (!(await this.saveAndClose(realm.id, () => true))) return false;
    await this.afterUnload(realm);
    return true;
  }

  /** Moves nobody out. */
  async unloadIfEmpty(realm: RealmState): Promise<void> {
    const isEmpty = (): boolean => this.services.ports.players.inRealm(realm.id).length === 0;
    if (await this.saveAndClose(realm.id, isEmpty)) await this.afterUnload(realm);
  }

  /** Gives up at any stage if someone comes. */
  async unloadIfVacant(realm: RealmState, onClosed: () => void): Promise<void> {
    if (!(await this.saveAndClose(realm.id, () => this.vacancies.isVacant(realm.id)))) return;
    onClosed();
    await this.afterUnload(realm);
  }

  /** Takes over the realms that were loaded before the plugin was enabled. */
  async adoptLoaded(): Promise<void> {
    const { cache, ports } = this.services;
    for (const realmId of ports.worlds.loadedRealmIds()) {
      try {
        if ((await cache.find(realmId)) !== undefined) await cache.use(realmId, (realm) => this.load(realm));
      } catch (error) {
        ports.log.error(`Could not take over the loaded realm ${realmId}`, error);
      }
    }
  }

  /** In one go, since no tick follows. A world left loaded would keep a generator from the plugin's closed jar. */
  async unloadAll(): Promise<void> {
    const { cache, ports } = this.services;
    const closed = ports.worlds.loadedRealmIds().filter((realmId) => this.close(realmId));
    for (const realmId of closed.filter((id) => this.vacancies.has(id))) {
      await cache
        .use(realmId, (realm) => this.afterUnload(realm))
        .catch((error: unknown) => ports.log.error(`Could not finish unloading the realm ${realmId}`, error));
    }
  }

  private async open(realm: RealmState): Promise<void> {
    try {
      for (const hook of this.loadHooks) {
        await this.services.budget.turn();
        await hook(realm);
      }
    } catch (error) {
      // Without its rules or its border, nobody may be in it.
      if (this.close(realm.id)) await this.runUnloadHooks(realm);
      throw error;
    }
    this.vacancies.add(realm.id);
    this.services.ports.events.loaded(realm.id);
  }

  private async saveAndClose(realmId: string, isWanted: () => boolean): Promise<boolean> {
    const { budget, ports } = this.services;
    if (!ports.worlds.isLoaded(realmId)) return true;
    await budget.worldTurn();
    if (!isWanted()) return false;
    ports.worlds.save(realmId);
    await budget.pause(TICKS_AFTER_SAVE);
    await budget.worldTurn();
    return isWanted() && this.close(realmId);
  }

  private close(realmId: string): boolean {
    const { worlds, log } = this.services.ports;
    try {
      if (worlds.unload(realmId, true)) return true;
      log.warn(`The server refused to unload the realm ${realmId}.`);
    } catch (error) {
      log.error(`Could not unload the realm ${realmId}`, error);
    }
    // The next try comes after a whole delay.
    this.vacancies.touch(realmId);
    return false;
  }

  private async afterUnload(realm: RealmState): Promise<void> {
    if (!this.vacancies.remove(realm.id)) return;
    this.services.ports.events.unloaded(realm.id);
    await this.runUnloadHooks(realm);
  }

  private async runUnloadHooks(realm: RealmState): Promise<void> {
    for (const hook of this.unloadHooks) {
      try {
        await hook(realm);
      } catch (error) {
        this.services.ports.log.error(`A step after unloading the realm ${realm.id} failed`, error);
      }
    }
  }
}
