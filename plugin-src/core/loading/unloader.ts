import { message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import { SECOND } from "../messages/time-span.ts";
import type { Services } from "../services.ts";

/** Decides which realms are unloaded: those that have been empty for a while, and those whose place is needed. */
export class Unloader {
  constructor(private readonly services: Services) {
    services.schedule.every(
      () => SECOND,
      "look for empty realms",
      async () => this.unloadIdle(),
    );
  }

  /** Refuses if the cap is reached and no realm could make way. */
  requireRoom(): void {
    if (!this.hasRoom() && this.nextToGo(new Set<string>()) === undefined) throw this.full();
  }

  hasRoom(): boolean {
    const { configuration, loaded } = this.services;
    return loaded.count < configuration.settings.worlds.maxLoaded;
  }

  /** Unloads the realm that has been empty for longest. Refuses if there is none. */
  async makeRoom(): Promise<void> {
    const tried = new Set<string>();
    for (let realmId = this.nextToGo(tried); realmId !== undefined; realmId = this.nextToGo(tried)) {
      tried.add(realmId);
      if (await this.unload(realmId)) return;
    }
    if (!this.hasRoom()) throw this.full();
  }

  private async unloadIdle(): Promise<void> {
    const { budget, cache, configuration, loaded } = this.services;
    const { unloadAfter } = configuration.settings.worlds;
    for (const realmId of loaded.vacancies.quietFor(unloadAfter)) {
      await budget.turn();
      const isDue = loaded.vacancies.has(realmId) && loaded.vacancies.isVacant(realmId, unloadAfter);
      if (isDue && !cache.isBusy(realmId)) await this.unload(realmId);
    }
  }

  /** Never a busy one, whose work may itself be waiting for the realm that needs the place. */
  private nextToGo(tried: ReadonlySet<string>): string | undefined {
    const { cache, loaded } = this.services;
    return loaded.vacancies
      .quietFor(0)
      .find((realmId) => !tried.has(realmId) && !cache.isBusy(realmId) && loaded.vacancies.isVacant(realmId));
  }

  /** Resolves once the world is closed, without waiting for what follows an unload, such as a backup. */
  private unload(realmId: string): Promise<boolean> {
    const { cache, lifecycle, loaded } = this.services;
    return new Promise<boolean>((resolve) => {
      const work = (): Promise<void> =>
        cache.use(realmId, (realm) => loaded.unloadIfVacant(realm, () => resolve(true)));
      void lifecycle.inBackground(`unload the realm ${realmId}`, work).then(() => resolve(false));
    });
  }

  private full(): Refusal {
    return new Refusal(message("worlds.full", { limit: `${this.services.configuration.settings.worlds.maxLoaded}` }));
  }
}
