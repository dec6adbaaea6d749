package dev.charmingrealm.sandbox.server;

import dev.charmingrealm.sandbox.boot.MaterialFacts;
import dev.charmingrealm.sandbox.command.Commands;
import dev.charmingrealm.sandbox.player.Players;
import dev.charmingrealm.sandbox.world.BlockStates;
import dev.charmingrealm.sandbox.world.SandboxWorld;
import dev.charmingrealm.sandbox.world.Worlds;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import net.minestom.server.MinecraftServer;
import net.minestom.server.ServerProcess;
import org.bukkit.Bukkit;
import org.bukkit.Server;
import org.bukkit.command.SimpleCommandMap;
import org.bukkit.event.Event;
import org.bukkit.event.server.ServerLoadEvent;
import org.bukkit.permissions.Permission;
import org.bukkit.plugin.Plugin;
import org.bukkit.plugin.PluginLoadOrder;
import org.bukkit.plugin.SimplePluginManager;
import org.bukkit.plugin.java.JavaPluginLoader;

/** The server's parts, and the order in which they start, tick and stop. */
public final class Sandbox {
    private static final Path PLUGINS = Path.of("plugins");
    private static final long FLUSH_NANOS = 200_000_000;

    public final GameVersion version;
    public final MainThread mainThread = new MainThread();
    public final SandboxMessenger messenger = new SandboxMessenger();
    public final Server server;
    public final Worlds worlds;
    public final Players players;
    public final Commands commands;
    final SandboxScheduler scheduler = new SandboxScheduler();
    final SimplePluginManager plugins;
    private final ServerProcess engine;
    private volatile boolean isStopRequested;
    private volatile boolean isStopping;

    Sandbox(GameVersion version, InetSocketAddress address) throws IOException {
        this.version = version;
        Log.SERVER.info("Starting the sandbox with API " + version.name());
        engine = MinecraftServer.updateProcess();
        engine.exception().setExceptionHandler(e -> Log.SERVER.log(Level.SEVERE, "The sandbox's engine failed", e));
        engine.server().init(address);
        MaterialFacts.provide(BlockStates::factsOf);
        server = Proxies.of(Server.class, new SandboxServer(this));
        Bukkit.setServer(server);
        SimpleCommandMap commandMap = new SimpleCommandMap(server);
        plugins = new SimplePluginManager(server, commandMap);
        worlds = new Worlds(this);
        players = new Players(this);
        commands = new Commands(this, commandMap);
    }

    public <T extends Event> T fire(T event) {
        Timings.run(Timings.Part.PLUGINS, () -> plugins.callEvent(event));
        return event;
    }

    public void requestStop() {
        isStopRequested = true;
    }

    public void saveAll() {
        players.saveAll();
        worlds.all().forEach(SandboxWorld::save);
    }

    /** Worlds and players stay. Each plugin gets a new class loader, and any new jar from the update folder. */
    public void reload() {
        plugins.clearPlugins();
        commands.clear();
        loadPlugins();
        enable(PluginLoadOrder.POSTWORLD);
        commands.addBuiltIns();
        players.refreshRights();
        fire(new ServerLoadEvent(ServerLoadEvent.LoadType.RELOAD));
    }

    void start() throws IOException {
        Files.createDirectories(PLUGINS);
        loadPlugins();
        worlds.createMain();
        enable(PluginLoadOrder.POSTWORLD);
        commands.open();
        fire(new ServerLoadEvent(ServerLoadEvent.LoadType.STARTUP));
        engine.server().start();
    }

    void tick(int tick) {
        scheduler.tick(tick);
        mainThread.runPosted();
        worlds.tick(tick);
        players.tick(tick);
        // Minestom moves entities on a thread of its own while this one waits, and calls no plugin from there.
        engine.ticker().tick(System.nanoTime());
    }

    /** Plugins go first, so they hear of no player leaving and no world being saved. */
    void stop() {
        isStopping = true;
        Log.SERVER.info("Stopping server");
        plugins.disablePlugins();
        Log.SERVER.info("Saving players");
        players.disconnectAll();
        Log.SERVER.info("Saving worlds");
        worlds.closeAll();
        // Minestom cannot say when its sockets have sent the last packets.
        LockSupport.parkNanos(FLUSH_NANOS);
    }

    String address() {
        return engine.server().getAddress() + ":" + engine.server().getPort();
    }

    boolean isStopRequested() {
        return isStopRequested;
    }

    boolean isStopping() {
        return isStopping;
    }

    private void loadPlugins() {
        // A real API jar warns that it cannot download `libraries`. A plugin that lists any is refused with the reason.
        Log.SERVER.setFilter(entry -> !String.valueOf(entry.getMessage()).contains("initialize LibraryLoader"));
        plugins.registerInterface(JavaPluginLoader.class);
        Log.SERVER.setFilter(null);
        for (Plugin plugin : plugins.loadPlugins(PLUGINS.toFile())) {
            load(plugin);
        }
        enable(PluginLoadOrder.STARTUP);
    }

    private static void load(Plugin plugin) {
        String name = plugin.getDescription().getFullName();
        plugin.getLogger().info("Loading " + name);
        try {
            plugin.onLoad();
        } catch (Throwable e) {
            Log.SERVER.log(Level.SEVERE, e.getMessage() + " initializing " + name, e);
        }
    }

    private void enable(PluginLoadOrder phase) {
        for (Plugin plugin : plugins.getPlugins()) {
            if (plugin.getDescription().getLoad() == phase) {
                plugin.getDescription().getPermissions().forEach(permission -> declare(plugin, permission));
                plugins.enablePlugin(plugin);
            }
        }
    }

    private void declare(Plugin plugin, Permission permission) {
        try {
            plugins.addPermission(permission);
        } catch (IllegalArgumentException e) {
            Log.SERVER.warning("Plugin " + plugin + " tried to register permission '" + permission.getName()
                + "' but it's already registered");
        }
    }
}
