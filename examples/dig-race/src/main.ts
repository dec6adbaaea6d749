import { Config, handleCommand, listen, MainThread, type Workers } from "charming-realm/kit";
import { Files, StandardOpenOption } from "java:java.nio.file";
import { EventHandler, EventPriority, type Listener } from "java:org.bukkit.event";
import type { BlockBreakEvent } from "java:org.bukkit.event.block";
import { JavaPlugin } from "java:org.bukkit.plugin.java";
import { Race } from "./race.ts";

export class DigRace extends JavaPlugin {
  private mainThread: MainThread | undefined;

  override onEnable(): void {
    this.mainThread = new MainThread(this);
    const referee = new Referee(this, this.mainThread, new Config(this));
    listen(this, referee);
    handleCommand(this, "race", {
      run: async (sender) => (referee.isBusy ? sender.sendMessage("A race is on.") : referee.start()),
    });
  }

  override onDisable(): void {
    this.mainThread?.close();
  }
}

class Referee implements Listener {
  isBusy = false;
  private race: Race | undefined;
  private readonly files: Workers;

  constructor(
    private readonly plugin: JavaPlugin,
    private readonly mainThread: MainThread,
    private readonly config: Config,
  ) {
    this.files = mainThread.workers("files", 1);
  }

  async start(): Promise<void> {
    this.isBusy = true;
    for (let left = this.config.number("countdown-seconds", 3); left > 0; left--) {
      this.announce(`${left}…`);
      await this.mainThread.wait(20);
    }
    const goal = this.config.number("blocks", 5);
    this.race = new Race(goal, Date.now());
    this.announce(`Go! The first to break ${goal} blocks wins.`);
  }

  @EventHandler({ priority: EventPriority.MONITOR, ignoreCancelled: true })
  async onBreak(event: BlockBreakEvent): Promise<void> {
    const name = event.getPlayer().getName();
    const seconds = this.race?.dig(name, Date.now());
    if (seconds === undefined) return;
    this.race = undefined;
    this.isBusy = false;
    const file = this.plugin.getDataFolder().toPath().resolve("winners.txt");
    const wins = await this.files.run(() => {
      Files.write(file, [name], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      return [...Files.readAllLines(file)].filter((winner) => winner === name).length;
    });
    this.announce(`${name} wins in ${seconds.toFixed(1)} s. That is win number ${wins}.`);
  }

  private announce(text: string): void {
    for (const player of this.plugin.getServer().getOnlinePlayers()) player.sendMessage(text);
  }
}
