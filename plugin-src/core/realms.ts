import { RealmCommand } from "./commands/realm-command.ts";
import type { Configuration } from "./config/configuration.ts";
import type { KnownPlayer } from "./people/people-store.ts";
import type { Ports } from "./ports.ts";
import { Services } from "./services.ts";

/** The whole core, as the server sees it. Making one starts it. */
export class Realms {
  readonly services: Services;
  readonly command: RealmCommand;

  constructor(ports: Ports, configuration: Configuration) {
    this.services = new Services(ports, configuration);
    const { lifecycle } = this.services;
    this.command = new RealmCommand(this.services, lifecycle);
    this.services.menus.useCommand(this.command);
    void this.start().then((hasDatabase) => lifecycle.markStarted(hasDatabase));
  }

  joined(player: KnownPlayer): Promise<void> {
    return this.services.lifecycle.inBackground(`record ${player.name}'s login`, () =>
      this.services.logins.joined(player),
    );
  }

  /** Tells a player who has logged in what waits for them. */
  async greet(playerId: string): Promise<void> {
    await this.services.lifecycle.inBackground(`read ${playerId}'s invitations`, () =>
      this.services.logins.showInvitations(playerId),
    );
    await this.services.gifts.welcome(playerId);
  }

  /** Call it once the player no longer counts as online. */
  left(playerId: string): void {
    this.command.forget(playerId);
    this.services.generator.left(playerId);
    for (const feature of this.services.features) feature.left?.(playerId);
    this.services.cache.release(playerId);
  }

  /** Lets running commands finish or undo themselves, then saves and unloads every realm. */
  async stop(): Promise<void> {
    const { features, lifecycle, loaded, ports } = this.services;
    await lifecycle.stop();
    for (const feature of features) {
      try {
        await feature.stop?.();
      } catch (error) {
        ports.log.error("A step of the shutdown failed", error);
      }
    }
    await loaded.unloadAll();
  }

  /** The plugin stays enabled after a failure, so that realms stay protected and players are told why. */
  private async start(): Promise<boolean> {
    const { ports, configuration, generator, loaded, presets } = this.services;
    try {
      for (const finding of await configuration.start(await presets.currentNames())) ports.log.warn(finding);
    } catch (error) {
      ports.log.error("Could not read the settings, so the defaults are used", error);
    }
    try {
      await ports.store.open();
      for (const feature of this.services.features) await feature.start?.();
      await generator.recover();
      await Promise.all([loaded.adoptLoaded(), ports.people.dropInvitationsExpiredBy(Date.now())]);
      return true;
    } catch (error) {
      ports.log.error("Could not open the database, so realms are unavailable", error);
      return false;
    }
  }
}
