import { handleCommand, listen, logError, MainThread } from "charming-realm/kit";
import { Files } from "java:java.nio.file";
import { UUID } from "java:java.util";
import { JavaPlugin } from "java:org.bukkit.plugin.java";
import type { Log } from "../core/ports.ts";
import { Realms } from "../core/realms.ts";
import { DiskWorldFiles } from "../storage/disk-world-files.ts";
import { SqlRealmStore } from "../storage/sql-realm-store.ts";
import { BuildListener } from "./build-listener.ts";
import { BukkitRealmEvents } from "./events.ts";
import { LoginListener } from "./login-listener.ts";
import { BukkitPlayers } from "./players.ts";
import { senderOf } from "./sender.ts";
import { BukkitWorlds, WorldInitListener } from "./worlds.ts";

const FILE_THREADS = 3;

export class CharmingRealm extends JavaPlugin {
  private mainThread: MainThread | undefined;
  private realms: Realms | undefined;

  override onEnable(): void {
    const server = this.getServer();
    const dataFolder = this.getDataFolder().toPath().toAbsolutePath();
    const templates = dataFolder.resolve("templates");
    // Not when it is a link to a folder, which Java 8 would refuse.
    if (!Files.isDirectory(templates)) Files.createDirectories(templates);

    const mainThread = new MainThread(this);
    this.mainThread = mainThread;
    const logins = new LoginListener(this);
    const realms = new Realms({
      store: new SqlRealmStore(mainThread.workers("database", 1), dataFolder.resolve("realms.db").toString()),
      files: new DiskWorldFiles(
        mainThread.workers("files", FILE_THREADS),
        templates,
        server.getWorldContainer().toPath(),
        server.getUnsafe().getDataVersion(),
      ),
      worlds: new BukkitWorlds(server, mainThread, logins),
      players: new BukkitPlayers(server),
      events: new BukkitRealmEvents(this),
      log: logOf(this),
      newId: () => UUID.randomUUID().toString(),
    });
    this.realms = realms;

    listen(this, new WorldInitListener(), new BuildListener(realms.loaded), logins);
    handleCommand(this, "realm", {
      run: (sender, args) => realms.command.run(senderOf(sender), args),
      complete: (sender, args) => realms.command.complete(senderOf(sender), args),
    });
  }

  override onDisable(): void {
    // With the workers closed, nothing in `stop` waits for a tick, so it ends before the server closes the jar.
    void this.realms?.stop();
    this.mainThread?.close();
    this.realms = undefined;
    this.mainThread = undefined;
  }
}

function logOf(plugin: JavaPlugin): Log {
  return {
    info: (text) => plugin.getLogger().info(text),
    warn: (text) => plugin.getLogger().warning(text),
    error: (text, cause) => logError(plugin, text, cause),
  };
}
