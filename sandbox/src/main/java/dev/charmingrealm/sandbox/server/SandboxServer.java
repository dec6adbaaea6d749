package dev.charmingrealm.sandbox.server;

import dev.charmingrealm.sandbox.boot.NotModelled;
import dev.charmingrealm.sandbox.player.SandboxPlayer;
import dev.charmingrealm.sandbox.player.VirtualBorder;
import dev.charmingrealm.sandbox.world.SandboxWorld;
import java.io.File;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.bukkit.Keyed;
import org.bukkit.NamespacedKey;
import org.bukkit.Registry;
import org.bukkit.UnsafeValues;
import org.bukkit.Warning;
import org.bukkit.World;
import org.bukkit.WorldBorder;
import org.bukkit.WorldCreator;
import org.bukkit.command.CommandSender;
import org.bukkit.command.ConsoleCommandSender;
import org.bukkit.command.PluginCommand;
import org.bukkit.entity.Player;
import org.bukkit.plugin.PluginManager;
import org.bukkit.plugin.messaging.Messenger;
import org.bukkit.scheduler.BukkitScheduler;

/** Models Server. */
final class SandboxServer implements Composite {
    private final Sandbox sandbox;
    private final List<Object> parts;

    SandboxServer(Sandbox sandbox) {
        this.sandbox = sandbox;
        parts = List.of(new ServerBars(sandbox), new ServerBlocks(sandbox), new ServerServices(sandbox),
            new ServerMenus());
    }

    @Override
    public List<Object> parts() {
        return parts;
    }

    public String getName() {
        return sandbox.version.isArclight() ? "Arclight" : "Sandbox";
    }

    public String getVersion() {
        return "sandbox (MC: " + sandbox.version.name() + ")";
    }

    public String getBukkitVersion() {
        return sandbox.version.name() + "-R0.1-SNAPSHOT";
    }

    public Logger getLogger() {
        return Log.SERVER;
    }

    /** As on Spigot, every thread passes once the server is stopping. */
    public boolean isPrimaryThread() {
        return sandbox.mainThread.isCurrent() || sandbox.isStopping();
    }

    public void shutdown() {
        sandbox.requestStop();
    }

    public PluginManager getPluginManager() {
        return sandbox.plugins;
    }

    public BukkitScheduler getScheduler() {
        return Proxies.of(BukkitScheduler.class, sandbox.scheduler);
    }

    public Messenger getMessenger() {
        return Proxies.of(Messenger.class, sandbox.messenger);
    }

    public Registry<?> getRegistry(Class<?> type) {
        return Proxies.of(Registry.class, new UnfilledRegistry(type));
    }

    @SuppressWarnings("deprecation")
    public UnsafeValues getUnsafe() {
        return Proxies.of(UnsafeValues.class, new SandboxUnsafe(sandbox.version));
    }

    public String getUpdateFolder() {
        return "update";
    }

    public Warning.WarningState getWarningState() {
        return Warning.WarningState.DEFAULT;
    }

    public File getWorldContainer() {
        return new File(".");
    }

    public List<World> getWorlds() {
        return sandbox.worlds.all().stream().map(SandboxWorld::api).collect(Collectors.toList());
    }

    public World getWorld(String name) {
        return sandbox.worlds.find(name).map(SandboxWorld::api).orElse(null);
    }

    public World getWorld(UUID id) {
        return sandbox.worlds.find(id).map(SandboxWorld::api).orElse(null);
    }

    public World createWorld(WorldCreator creator) {
        return sandbox.worlds.create(creator).map(SandboxWorld::api).orElse(null);
    }

    public boolean unloadWorld(String name, boolean save) {
        return unloadWorld(getWorld(name), save);
    }

    public boolean unloadWorld(World world, boolean save) {
        return world != null && sandbox.worlds.unload(SandboxWorld.of(world), save);
    }

    public WorldBorder createWorldBorder() {
        return new VirtualBorder().api();
    }

    public Collection<Player> getOnlinePlayers() {
        return sandbox.players.onlineView();
    }

    public Player getPlayer(UUID id) {
        return sandbox.players.find(id).map(SandboxPlayer::api).orElse(null);
    }

    public Player getPlayerExact(String name) {
        return sandbox.players.find(name).map(SandboxPlayer::api).orElse(null);
    }

    /** Also matches the start of a name, which is a classic way to act on the wrong player. */
    public Player getPlayer(String name) {
        return getOnlinePlayers().stream()
            .filter(player -> player.getName().regionMatches(true, 0, name, 0, name.length()))
            .min(Comparator.comparing(player -> player.getName().length()))
            .orElse(null);
    }

    public ConsoleCommandSender getConsoleSender() {
        return sandbox.commands.console();
    }

    public PluginCommand getPluginCommand(String name) {
        return sandbox.commands.find(name) instanceof PluginCommand command ? command : null;
    }

    public boolean dispatchCommand(CommandSender sender, String line) {
        return sandbox.commands.dispatch(sender, line);
    }

    /** Making a proxy initialises classes of a real API jar that look their constants up. They alone get an answer. */
    private record UnfilledRegistry(Class<?> type) {
        public Keyed get(NamespacedKey key) {
            boolean isInitialising = Arrays.stream(new Throwable().getStackTrace())
                .anyMatch(at -> at.getMethodName().equals("<clinit>") && at.getClassName().equals(type.getName()));
            if (!isInitialising) {
                throw new NotModelled("the registry of " + type.getName());
            }
            return null;
        }
    }
}
