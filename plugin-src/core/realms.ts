import { RealmCommand } from "./commands/realm-command.ts";
import type { Configuration } from "./config/configuration.ts";
import type { KnownPlayer } from "./people/people-store.ts";
import type { Ports } from "./ports.ts";
import { Services } from "./services.ts";

/** The whole core, as the server sees it. Making one starts it. */
export class Realms {
  readonly services: Services;
  readonly command: RealmCommand;
  private hasSettings = false;
  /** What start-up has yet to do, once the database is open. */
  private readonly steps: (() => Promise<void>)[];

  constructor(ports: Ports, configuration: Configuration) {
    this.services = new Services(ports, configuration);
    const { features, generator, gifts, lifecycle, loaded, logins, network } = this.services;
    this.command = new RealmCommand(this.services, lifecycle);
    this.services.menus.useCommand(this.command);
    network.errands.runCommand = (playerId, words, realmId) => this.command.runForwarded(playerId, words, realmId);
    this.steps = [
      ...features.map((feature) => async (): Promise<void> => feature.start?.()),
      () => generator.tentative.recover(),
      () => loaded.adoptLoaded(),
      () => ports.people.dropInvitationsExpiredBy(Date.now()),
    ];
    lifecycle.onRecovered("record the logins", async () => {
      for (const player of ports.players.online()) await logins.joined(player);
    });
    lifecycle.onRecovered("conclude gifts", () => gifts.settleOnline());
    void lifecycle.start(() => this.prepare());
  }

  joined(player: KnownPlayer): Promise<void> {
    this.services.network.heartbeat.soon();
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
    this.services.network.errands.left(playerId);
    for (const feature of this.services.features) feature.left?.(playerId);
    this.services.cache.release(playerId);
  }

  /** Lets running commands finish or undo themselves, then saves and unloads every realm. */
  async stop(): Promise<void> {
    const { features, lifecycle, loaded, network, ports } = this.services;
    await lifecycle.stop();
    for (const feature of features) {
      try {
        await feature.stop?.();
      } catch (error) {
        ports.log.error("A step of the shutdown failed", error);
      }
    }
    await loaded.unloadAll();
    await network.heartbeat.resign().catch((error: unknown) => ports.log.error("Could not leave the network", error));
  }

  private async prepare(): Promise<void> {
    const { configuration, database, network } = this.services;
    if (!this.hasSettings) await this.readSettings();
    network.name = configuration.settings.network.serverName;
    await database.open(network.name);
    await network.join();
    for (; this.steps.length > 0; this.steps.shift()) await this.steps[0]();
  }

  private async readSettings(): Promise<void> {
    const { ports, configuration, presets } = this.services;
    for (const finding of await configuration.start(await presets.currentNames())) ports.log.warn(finding);
    this.hasSettings = true;
  }
}
