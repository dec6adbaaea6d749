import { RealmCommand } from "./commands/realm-command.ts";
import { subCommands } from "./commands/sub-commands.ts";
import { RealmGeneratorManager } from "./creation/RealmGeneratorManager.ts";
import { Lifecycle } from "./lifecycle.ts";
import type { Ports } from "./ports.ts";
import { LoadedRealms } from "./realm/loaded-realms.ts";
import { Travel } from "./travel/travel.ts";

/** The whole core, put together. Making one starts it. */
export class Realms {
  readonly loaded: LoadedRealms;
  readonly command: RealmCommand;
  private readonly lifecycle: Lifecycle;

  constructor(private readonly ports: Ports) {
    this.loaded = new LoadedRealms(ports);
    const generator = new RealmGeneratorManager(ports, this.loaded);
    const commands = subCommands(generator, new Travel(ports, this.loaded), ports.players);
    this.lifecycle = new Lifecycle(this.start(generator));
    this.command = new RealmCommand(commands, this.lifecycle, ports.log);
  }

  /** Lets running commands finish or undo themselves, then saves and unloads every realm. */
  async stop(): Promise<void> {
    await this.lifecycle.stop();
    this.loaded.unloadAll();
  }

  /** The plugin stays enabled after a failure, so that realms stay protected and players are told why. */
  private async start(generator: RealmGeneratorManager): Promise<boolean> {
    try {
      await this.ports.store.open();
      await generator.recover();
      await this.loaded.adoptLoaded();
      return true;
    } catch (error) {
      this.ports.log.error("Could not open the database, so realms are unavailable", error);
      return false;
    }
  }
}
