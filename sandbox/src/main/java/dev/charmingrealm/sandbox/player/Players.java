package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.item.SandboxInventory;
import dev.charmingrealm.sandbox.server.GameVersion;
import dev.charmingrealm.sandbox.server.Log;
import dev.charmingrealm.sandbox.server.Proxies;
import dev.charmingrealm.sandbox.server.Sandbox;
import dev.charmingrealm.sandbox.world.SandboxWorld;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import net.minestom.server.MinecraftServer;
import net.minestom.server.event.player.PlayerDeathEvent;
import net.minestom.server.event.player.PlayerLoginEvent;
import net.minestom.server.event.player.PlayerSpawnEvent;
import net.minestom.server.network.ConnectionManager;
import org.bukkit.ChatColor;
import org.bukkit.Location;
import org.bukkit.entity.Player;
import org.bukkit.event.entity.EntityDamageByBlockEvent;
import org.bukkit.event.entity.EntityDamageEvent;
import org.bukkit.event.player.PlayerJoinEvent;
import org.bukkit.event.player.PlayerQuitEvent;
import org.spigotmc.event.player.PlayerSpawnLocationEvent;

/** Who is online, and the steps of joining and leaving. */
public final class Players {
    private static final int VOID_DEPTH = GameVersion.RUNNING.minY() - 64;
    private static final int VOID_DAMAGE = 4;
    private static final int TICKS_BETWEEN_DAMAGE = 10;

    final Operators operators = new Operators();
    private final Sandbox sandbox;
    private final List<Player> online = new ArrayList<>();
    private final Map<UUID, SandboxPlayer> byId = new ConcurrentHashMap<>();

    public Players(Sandbox sandbox) throws IOException {
        this.sandbox = sandbox;
        operators.load();
        ConnectionManager connections = MinecraftServer.getConnectionManager();
        connections.setUuidProvider((connection, name) -> Operators.offlineId(name));
        connections.setPlayerProvider(Avatar::new);
        MinecraftServer.getGlobalEventHandler()
            .addListener(PlayerLoginEvent.class, this::logIn)
            .addListener(PlayerSpawnEvent.class, this::join)
            // Minestom's own announcement would repeat that of Bukkit's event.
            .addListener(PlayerDeathEvent.class, death -> death.setChatMessage(null));
        new Building(sandbox).install();
        new Fighting(sandbox).install();
        new Moving(sandbox).install();
        Windows.install();
        new Typing(sandbox).install();
    }

    /** A live view, as on a real server: kicking a player while walking it throws. */
    public Collection<Player> onlineView() {
        return Collections.unmodifiableList(online);
    }

    public Optional<SandboxPlayer> find(UUID id) {
        if (id == null) {
            throw new IllegalArgumentException("UUID id cannot be null");
        }
        return Optional.ofNullable(byId.get(id));
    }

    public Optional<SandboxPlayer> find(String name) {
        return all().stream().filter(player -> player.getName().equalsIgnoreCase(name)).findFirst();
    }

    /** The player need not be online. */
    public void setOp(String name, boolean isOp) {
        Optional<SandboxPlayer> player = find(name);
        operators.set(player.map(SandboxPlayer::getName).orElse(name), isOp);
        player.ifPresent(SandboxPlayer::refreshRights);
    }

    public void refreshRights() {
        all().forEach(SandboxPlayer::refreshRights);
    }

    public void tick(int tick) {
        for (SandboxPlayer player : all()) {
            Avatar avatar = player.avatar;
            avatar.handlePackets();
            player.items.pickUp();
            if (!avatar.isOnline()) {
                quit(player, "Disconnected");
            } else if (tick % TICKS_BETWEEN_DAMAGE == 0 && avatar.getPosition().y() < VOID_DEPTH && !avatar.isDead()) {
                hurtByVoid(player);
            }
        }
    }

    /** For a container that has gone. */
    public void closeWindowsOn(SandboxInventory container) {
        all().stream().filter(player -> player.windows.shows(container))
            .forEach(player -> player.windows.closeContainer());
    }

    public void saveAll() {
        all().forEach(SandboxPlayer::saveData);
    }

    public void disconnectAll() {
        all().forEach(player -> disconnect(player, "Server closed"));
    }

    void disconnect(SandboxPlayer player, String reason) {
        player.avatar.kick(LegacyText.parse(reason));
        quit(player, reason);
    }

    void broadcast(String message) {
        if (message != null && !message.isEmpty()) {
            online.forEach(player -> player.sendMessage(message));
            Log.SERVER.info(ChatColor.stripColor(message));
        }
    }

    private void hurtByVoid(SandboxPlayer player) {
        EntityDamageEvent event = sandbox.fire(
            new EntityDamageByBlockEvent(null, player.api(), EntityDamageEvent.DamageCause.VOID, VOID_DAMAGE));
        if (!event.isCancelled()) {
            player.setHealth(Math.max(0, player.getHealth() - event.getDamage()));
        }
    }

    private List<SandboxPlayer> all() {
        return Arrays.stream(online.toArray()).map(player -> (SandboxPlayer) Proxies.modelOf(player)).toList();
    }

    private void logIn(PlayerLoginEvent login) {
        Avatar avatar = (Avatar) login.getPlayer();
        find(avatar.getUuid()).ifPresent(earlier -> disconnect(earlier, "You logged in from another location"));
        SandboxPlayer player = new SandboxPlayer(sandbox, avatar);
        Location place = sandbox.fire(new PlayerSpawnLocationEvent(player.api(), player.getLocation()))
            .getSpawnLocation();
        if (place == null || !place.isWorldLoaded()) {
            Log.SERVER.severe("PlayerSpawnLocationEvent gave " + player.getName() + " a place with no loaded world");
            avatar.kick("Internal server error");
            place = player.getLocation();
        }
        login.setSpawningInstance(Travel.prepare(place));
        avatar.setRespawnPoint(Travel.positionOf(place));
        player.world = SandboxWorld.of(place.getWorld());
    }

    private void join(PlayerSpawnEvent spawn) {
        if (!spawn.isFirstSpawn()) {
            return;
        }
        SandboxPlayer player = ((Avatar) spawn.getPlayer()).player;
        player.file.restoreBody(player.avatar);
        online.add(player.api());
        byId.put(player.getUniqueId(), player);
        Log.SERVER.info(player.getName() + " logged in at " + player.getLocation());
        String message = "§e" + player.getName() + " joined the game";
        broadcast(sandbox.fire(new PlayerJoinEvent(player.api(), message)).getJoinMessage());
    }

    /** The player is still online and in the world during the event. */
    private void quit(SandboxPlayer player, String reason) {
        if (player.isLeaving) {
            return;
        }
        player.isLeaving = true;
        Log.SERVER.info(player.getName() + " lost connection: " + ChatColor.stripColor(reason));
        String message = "§e" + player.getName() + " left the game";
        player.windows.closeContainer();
        PlayerRiding.of(player.api()).stop();
        PlayerQuitEvent event = sandbox.fire(new PlayerQuitEvent(player.api(), message));
        player.saveData();
        online.remove(player.api());
        byId.remove(player.getUniqueId());
        player.avatar.leave();
        broadcast(event.getQuitMessage());
    }
}
