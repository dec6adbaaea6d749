package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.item.SandboxDataContainer;
import dev.charmingrealm.sandbox.item.SandboxInventory;
import dev.charmingrealm.sandbox.item.SandboxItem;
import dev.charmingrealm.sandbox.server.Composite;
import dev.charmingrealm.sandbox.server.Proxies;
import dev.charmingrealm.sandbox.server.Sandbox;
import dev.charmingrealm.sandbox.world.SandboxWorld;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.minestom.server.coordinate.Point;
import net.minestom.server.coordinate.Pos;
import org.bukkit.GameMode;
import org.bukkit.GameRule;
import org.bukkit.Location;
import org.bukkit.Server;
import org.bukkit.World;
import org.bukkit.entity.Entity;
import org.bukkit.entity.EntityType;
import org.bukkit.entity.Player;
import org.bukkit.event.entity.PlayerDeathEvent;
import org.bukkit.event.inventory.InventoryType;
import org.bukkit.event.player.PlayerGameModeChangeEvent;
import org.bukkit.event.player.PlayerKickEvent;
import org.bukkit.event.player.PlayerTeleportEvent;
import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.ItemStack;
import org.bukkit.permissions.PermissibleBase;
import org.bukkit.permissions.PermissionAttachmentInfo;
import org.bukkit.persistence.PersistentDataContainer;

/** Models Player for one connection. A player who comes back is another object. */
public final class SandboxPlayer implements Composite {
    final Avatar avatar;
    final PlayerFile file;
    public final PlayerSky sky;
    public final PlayerBelongings belongings;
    final Windows windows;
    final PlayerChannels channels;
    final PlayerBorder border;
    final LooseItems items;
    volatile SandboxWorld world;
    boolean isLeaving;
    /** The block whose digging was allowed to start. */
    Point digging;
    Location spawnPoint;
    String locale = "en_us";
    private final List<Object> parts;
    private final Sandbox sandbox;
    private final Player api = Proxies.of(Player.class, this);
    private final PermissibleBase permissions;
    private CompoundBinaryTag data;
    private float fallDistance;

    SandboxPlayer(Sandbox sandbox, Avatar avatar) {
        this.sandbox = sandbox;
        this.avatar = avatar;
        avatar.player = this;
        ClientSession session = new ClientSession(avatar);
        windows = new Windows(sandbox, this, session);
        border = new PlayerBorder(sandbox, this, session);
        items = new LooseItems(sandbox, this);
        file = new PlayerFile(sandbox, avatar.getUuid());
        data = file.pluginValues();
        sky = new PlayerSky(sandbox, this);
        belongings = new PlayerBelongings(sandbox, this);
        channels = new PlayerChannels(sandbox, avatar);
        parts = List.of(sky, belongings, new PlayerRiding(sandbox, this), new PlayerMenus(windows), border,
            new PlayerSounds(avatar), channels);
        permissions = new PermissibleBase(api);
        Location place = file.location();
        world = SandboxWorld.of(place.getWorld());
        avatar.setRespawnPoint(Travel.positionOf(place));
        avatar.setGameMode(file.gameMode());
        avatar.setPermissionLevel(isOp() ? Operators.LEVEL : 0);
    }

    @Override
    public List<Object> parts() {
        return parts;
    }

    public Player api() {
        return api;
    }

    /** For the console's spawnpoint. It is not saved. */
    public void setSpawnPoint(Location place) {
        spawnPoint = place;
    }

    /** As a mod can, with no teleport event. */
    public void moveUnasked(Location place) {
        Travel.move(sandbox, this, place);
    }

    public EntityType getType() {
        return EntityType.PLAYER;
    }

    public String getName() {
        return avatar.getUsername();
    }

    public UUID getUniqueId() {
        return avatar.getUuid();
    }

    public Server getServer() {
        return sandbox.server;
    }

    /** Asks about the person, so it is true again for a stale object once they are back. */
    public boolean isOnline() {
        return sandbox.players.find(getUniqueId()).isPresent();
    }

    /** Hiding players is not modelled. A real API jar asks this when it completes names. */
    public boolean canSee(Player other) {
        return true;
    }

    public boolean hasPlayedBefore() {
        return file.existed;
    }

    public PersistentDataContainer getPersistentDataContainer() {
        return Proxies.of(PersistentDataContainer.class, new SandboxDataContainer(() -> data, tag -> data = tag));
    }

    public void saveData() {
        file.save(avatar, getLocation(), data);
    }

    public void sendMessage(String message) {
        if (message != null && avatar.isConnected()) {
            Arrays.stream(message.split("\n")).map(LegacyText::parse).forEach(avatar::sendMessage);
        }
    }

    public void sendMessage(String[] messages) {
        Arrays.stream(messages).forEach(this::sendMessage);
    }

    public void chat(String line) {
        new Typing(sandbox).say(api, line);
    }

    public Player.Spigot spigot() {
        return new ComponentChat(avatar);
    }

    /** English until the client's settings arrive, which is after PlayerJoinEvent. */
    public String getLocale() {
        return locale;
    }

    public void kickPlayer(String reason) {
        sandbox.mainThread.require("player kick");
        if (avatar.isActive() && !isLeaving) {
            String farewell = "§e" + getName() + " left the game.";
            PlayerKickEvent event = sandbox.fire(new PlayerKickEvent(api, reason, farewell));
            if (!event.isCancelled()) {
                sandbox.players.disconnect(this, event.getReason());
            }
        }
    }

    public boolean isOp() {
        return sandbox.players.operators.contains(getUniqueId());
    }

    public void setOp(boolean isOp) {
        sandbox.players.setOp(getName(), isOp);
    }

    public boolean hasPermission(String name) {
        return permissions.hasPermission(name);
    }

    public boolean isPermissionSet(String name) {
        return permissions.isPermissionSet(name);
    }

    public Set<PermissionAttachmentInfo> getEffectivePermissions() {
        return permissions.getEffectivePermissions();
    }

    public void updateCommands() {
        avatar.sendPacket(Typing.declare(sandbox.commands.labelsFor(api)));
    }

    public World getWorld() {
        return world.api();
    }

    public Location getLocation() {
        Pos at = avatar.isActive() ? avatar.getPosition() : avatar.getRespawnPoint();
        return new Location(getWorld(), at.x(), at.y(), at.z(), at.yaw(), at.pitch());
    }

    public boolean teleport(Location target) {
        return teleport(target, PlayerTeleportEvent.TeleportCause.PLUGIN);
    }

    public boolean teleport(Location target, PlayerTeleportEvent.TeleportCause cause) {
        return Travel.teleport(sandbox, this, target, cause);
    }

    /** Nothing rides a player here. */
    public List<Entity> getPassengers() {
        return List.of();
    }

    public boolean eject() {
        return false;
    }

    public Inventory getInventory() {
        return storage().api();
    }

    public float getFallDistance() {
        return fallDistance;
    }

    public void setFallDistance(float distance) {
        fallDistance = distance;
    }

    public GameMode getGameMode() {
        return GameMode.valueOf(avatar.getGameMode().name());
    }

    public void setGameMode(GameMode mode) {
        if (mode != getGameMode() && !sandbox.fire(new PlayerGameModeChangeEvent(api, mode)).isCancelled()) {
            avatar.setGameMode(net.minestom.server.entity.GameMode.valueOf(mode.name()));
        }
    }

    public boolean isDead() {
        return avatar.isDead() || avatar.isRemoved();
    }

    public double getHealth() {
        return avatar.getHealth();
    }

    public void setHealth(double health) {
        if (health < 0 || health > avatar.getMaxHealth()) {
            throw new IllegalArgumentException("Health must be between 0 and " + avatar.getMaxHealth());
        }
        if (health == 0 && !isDead()) {
            die();
        }
        avatar.setHealth((float) health);
    }

    @Override
    public String toString() {
        return "SandboxPlayer{name=" + getName() + "}";
    }

    SandboxInventory storage() {
        return new SandboxInventory(avatar.getInventory(), PlayerFile.STORAGE_SLOTS, InventoryType.PLAYER,
            getLocation(), api);
    }

    void respawn() {
        Travel.respawn(sandbox, this);
    }

    void refreshRights() {
        permissions.recalculatePermissions();
        avatar.setPermissionLevel(isOp() ? Operators.LEVEL : 0);
        updateCommands();
    }

    /** As in CraftBukkit, what is left in the event's drops falls even when the inventory is kept. */
    private void die() {
        boolean keeps = world.rules.getGameRuleValue(GameRule.KEEP_INVENTORY);
        List<ItemStack> drops = Arrays.stream(avatar.getInventory().getItemStacks())
            .filter(stack -> !keeps && !stack.isAir())
            .map(SandboxItem::new)
            .collect(Collectors.toList());
        PlayerDeathEvent death = new PlayerDeathEvent(api, drops, 0, getName() + " died");
        death.setKeepInventory(keeps);
        death.setKeepLevel(keeps);
        sandbox.fire(death);
        windows.closeContainer();
        sandbox.players.broadcast(death.getDeathMessage());
        drops.forEach(stack -> world.population.spill(SandboxItem.of(stack), getLocation()));
        if (!death.getKeepInventory()) {
            avatar.getInventory().clear();
        }
        if (!death.getKeepLevel()) {
            avatar.setLevel(0);
        }
    }
}
