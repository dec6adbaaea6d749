import { handleCommand, listen, logError, MainThread } from "charming-realm/kit";
import { RealmService } from "java:dev.charmingrealm.api";
import { UUID } from "java:java.util";
import { Material } from "java:org.bukkit";
import { ServicePriority } from "java:org.bukkit.plugin";
import { JavaPlugin } from "java:org.bukkit.plugin.java";
import { AddOns } from "../api/add-ons.ts";
import { BukkitRealmEvents } from "../api/events.ts";
import { Service } from "../api/service.ts";
import { Configuration } from "../core/config/configuration.ts";
import { Outage } from "../core/database/ports.ts";
import { AdapterChoice } from "../core/display/adapter-choice.ts";
import { denialMessage } from "../core/messages/refusal.ts";
import type { Log, Ports } from "../core/ports.ts";
import { Realms } from "../core/realms.ts";
import { Database } from "../storage/database.ts";
import { DiskSettingsFiles } from "../storage/disk-settings-files.ts";
import { DiskWorldFiles } from "../storage/disk-world-files.ts";
import { ensureFolder } from "../storage/folders.ts";
import { JdbcLink } from "../storage/jdbc/jdbc-link.ts";
import { SqlHistoryStore } from "../storage/sql-history-store.ts";
import { SqlPeopleStore } from "../storage/sql-people-store.ts";
import { SqlRealmStore } from "../storage/sql-realm-store.ts";
import { parseYaml } from "../storage/yaml-reader.ts";
import { Exit } from "./arrival.ts";
import { BukkitBars } from "./bars.ts";
import { borderPorts, connectBorder } from "./border/wiring.ts";
import { Chat, warmUpMarkup } from "./chat.ts";
import { ServerAdapters } from "./display/adapter-source.ts";
import { displayPorts } from "./display/wiring.ts";
import { giftsPorts } from "./gifts/wiring.ts";
import { healthPorts } from "./health.ts";
import type { Host } from "./host.ts";
import { importPorts } from "./import/wiring.ts";
import { LastRealms } from "./last-realms.ts";
import { LoginListener } from "./login-listener.ts";
import { BukkitMenus } from "./menus/wiring.ts";
import { MishapListener } from "./mishap-listener.ts";
import { networkPorts } from "./network/wiring.ts";
import { ownershipPorts } from "./ownership/wiring.ts";
import { connectPayments, paymentsPorts } from "./payments/wiring.ts";
import { BukkitPlayers, knownPlayer } from "./players.ts";
import { PresenceListener } from "./presence-listener.ts";
import { connectPresets, presetsPorts } from "./presets/wiring.ts";
import { protect } from "./protection/protect.ts";
import { connectRules, rulesPorts } from "./rules/wiring.ts";
import { senderOf } from "./sender.ts";
import { shippedFiles } from "./shipped-files.ts";
import { connectSocial, socialPorts } from "./social/wiring.ts";
import { templatesPorts } from "./templates/wiring.ts";
import { upkeepPorts } from "./upkeep/wiring.ts";
import { BukkitWorlds, WorldInitListener } from "./worlds.ts";

const TICKS_IN_SECOND = 20;

export class CharmingRealm extends JavaPlugin {
  private mainThread: MainThread | undefined;
  private realms: Realms | undefined;
  private link: JdbcLink | undefined;

  override onEnable(): void {
    const server = this.getServer();
    const dataFolder = this.getDataFolder().toPath().toAbsolutePath();
    ensureFolder(dataFolder.resolve("templates"));

    const mainThread = new MainThread(this);
    this.mainThread = mainThread;
    const configuration = new Configuration(
      new DiskSettingsFiles(mainThread.workers("settings", 1), dataFolder, shippedFiles(this)),
      [...Material.values()].map((material) => material.name()),
    );
    const exit = new Exit(server, () => configuration.settings.travel.exitWorld);
    const lastRealms = new LastRealms(this);
    const chat = new Chat(configuration);
    const databaseWorker = mainThread.workers("database", 1);
    const link = new JdbcLink(databaseWorker, dataFolder.resolve("realms.db"));
    this.link = link;
    const database = new Database(link.laneOn(databaseWorker));
    const fileWorkers = mainThread.workers("files", configuration.settings.creation.threads);
    configuration.onChange(({ creation, worlds }) => {
      fileWorkers.resize(creation.threads, creation.maxThreads);
      mainThread.budgetMillis = worlds.millisecondsPerTick;
    });
    warmUpMarkup(fileWorkers);
    const players = new BukkitPlayers(server, chat, exit, lastRealms);
    const log = logOf(this, chat);
    const host: Host = {
      plugin: this,
      server,
      mainThread,
      configuration,
      link,
      database,
      fileWorkers,
      dataFolder,
      chat,
      adapters: new AdapterChoice(new ServerAdapters(this), log),
      exit,
      log,
    };
    const menus = new BukkitMenus(host);
    const events = new BukkitRealmEvents(this);
    const ports: Ports = {
      database: link,
      network: networkPorts(host),
      store: new SqlRealmStore(database),
      people: new SqlPeopleStore(database),
      files: new DiskWorldFiles(fileWorkers, server.getWorldContainer().toPath(), server.getUnsafe().getDataVersion()),
      worlds: new BukkitWorlds(server, players),
      players,
      bars: new BukkitBars(server, chat),
      events,
      ticks: { next: () => mainThread.nextTick(), turn: () => mainThread.turn() },
      display: displayPorts(host),
      templates: templatesPorts(host),
      presets: presetsPorts(host),
      payments: paymentsPorts(host),
      border: borderPorts(host),
      rules: rulesPorts(host),
      ownership: ownershipPorts(host),
      upkeep: upkeepPorts(host),
      social: socialPorts(host),
      gifts: giftsPorts(host),
      imports: importPorts(host),
      history: new SqlHistoryStore(database),
      health: healthPorts(host),
      menus,
      log,
      newId: () => UUID.randomUUID().toString(),
    };
    const realms = new Realms(ports, configuration);
    this.realms = realms;
    // After a reload of the server, players are there already.
    for (const player of server.getOnlinePlayers()) {
      void realms.joined(knownPlayer(player));
      void realms.services.gifts.welcome(knownPlayer(player).id);
    }

    listen(
      this,
      new WorldInitListener(),
      new LoginListener(realms.services, lastRealms, exit),
      new PresenceListener(realms),
      new MishapListener(realms.services.travel, exit),
    );
    protect(this, exit, {
      authority: realms.services.authority,
      rosterOf: (realmId) => realms.services.cache.peek(realmId)?.roster,
      settings: () => configuration.settings.protection,
      refuse: (playerId, denial) => ports.players.tell(playerId, denialMessage(denial)),
      expel: (playerId) => ports.players.expel(playerId),
      report: (error) => logError(this, "A player could not be told of a refusal", error),
    });
    connectPresets(host, realms.services);
    connectPayments(host, realms.services);
    connectBorder(host, realms.services);
    connectRules(host, realms.services);
    connectSocial(host, realms.services);
    menus.connect(realms.services);
    const addOns = new AddOns(server, realms.services, (name, text) => parseYaml(name, text, []));
    const service = new Service(this, realms.services, addOns, (text) => chat.plainText(text));
    listen(this, events, addOns);
    server.getServicesManager().register(RealmService, service, this, ServicePriority.Normal);
    const runDueJobs = (): void => void realms.services.schedule.runDue();
    server.getScheduler().runTaskTimer(this, runDueJobs, TICKS_IN_SECOND, TICKS_IN_SECOND);
    handleCommand(this, "realm", {
      run: (bukkitSender, args) => {
        const sender = senderOf(bukkitSender, chat);
        const isAdmitted = sender.playerId === undefined || realms.services.throttle.admits(sender.playerId);
        return isAdmitted ? realms.command.run(sender, args) : Promise.resolve();
      },
      complete: (sender, args) => realms.command.complete(senderOf(sender, chat), args),
    });
  }

  override onDisable(): void {
    // With the workers closed, nothing in `stop` waits for a tick, so it ends before the server closes the jar.
    const { link } = this;
    void this.realms?.stop().finally(() => link?.close());
    this.mainThread?.close();
    this.realms = undefined;
    this.link = undefined;
    this.mainThread = undefined;
  }
}

function logOf(plugin: JavaPlugin, chat: Chat): Log {
  return {
    info: (text) => plugin.getLogger().info(chat.plainText(text)),
    warn: (text) => plugin.getLogger().warning(chat.plainText(text)),
    error: (text, cause) => {
      if (!(cause instanceof Outage)) logError(plugin, text, cause);
    },
  };
}
