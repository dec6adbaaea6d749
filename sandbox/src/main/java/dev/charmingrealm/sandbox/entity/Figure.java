package dev.charmingrealm.sandbox.entity;

import dev.charmingrealm.sandbox.boot.NotModelled;
import dev.charmingrealm.sandbox.player.PlayerRiding;
import dev.charmingrealm.sandbox.server.Proxies;
import dev.charmingrealm.sandbox.server.Sandbox;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.DoubleBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import net.minestom.server.MinecraftServer;
import net.minestom.server.coordinate.Pos;
import net.minestom.server.coordinate.Vec;
import net.minestom.server.entity.LivingEntity;
import org.bukkit.Bukkit;
import org.bukkit.Location;
import org.bukkit.Server;
import org.bukkit.World;
import org.bukkit.entity.Boat;
import org.bukkit.entity.Entity;
import org.bukkit.entity.EntityType;
import org.bukkit.entity.Minecart;
import org.bukkit.entity.Vehicle;
import org.bukkit.event.vehicle.VehicleMoveEvent;
import org.bukkit.inventory.ItemStack;
import org.bukkit.potion.PotionEffect;
import org.bukkit.util.Vector;

/** Models every entity but a real player. One without a body exists only for the events of an act. */
public final class Figure {
    /** Its shooter, source, owner or target, whichever its interface has. */
    public Entity cause;
    public ItemStack stack;
    public String customName;
    public int ticksLived;
    public final List<PotionEffect> effects = new ArrayList<>();
    public final List<Entity> passengers = new ArrayList<>();
    final Species species;
    net.minestom.server.entity.Entity body;
    /** As it was read from the world's files. */
    CompoundBinaryTag stored = CompoundBinaryTag.empty();
    private final Entity api;
    private final Location start;
    private final UUID id = UUID.randomUUID();
    private Location lastTicked;

    public Figure(Species species, Location start) {
        this.species = species;
        this.start = start;
        api = Proxies.of(species.api(), this);
    }

    public static Figure of(Entity entity) {
        return (Figure) Proxies.modelOf(entity);
    }

    public Entity api() {
        return api;
    }

    public net.minestom.server.entity.Entity body() {
        return body;
    }

    /** Only boats and minecarts announce their moves, and only afterwards. */
    public void tick(Sandbox sandbox) {
        ticksLived++;
        Location from = lastTicked;
        Location to = getLocation();
        if ((api instanceof Boat || api instanceof Minecart) && from != null && !from.equals(to)) {
            sandbox.fire(new VehicleMoveEvent((Vehicle) api, from, to));
        }
        lastTicked = getLocation();
    }

    public CompoundBinaryTag toTag() {
        Location at = getLocation();
        return stored.putString("id", "minecraft:" + species.name()).put("Pos",
            ListBinaryTag.from(Stream.of(at.getX(), at.getY(), at.getZ()).map(DoubleBinaryTag::of).toList()));
    }

    public EntityType getType() {
        return species.type();
    }

    public UUID getUniqueId() {
        return id;
    }

    public String getName() {
        return customName == null ? species.name() : customName;
    }

    public String getCustomName() {
        return customName;
    }

    public Server getServer() {
        return Bukkit.getServer();
    }

    public World getWorld() {
        return start.getWorld();
    }

    public Location getLocation() {
        Pos at = body == null ? null : body.getPosition();
        return at == null ? start.clone() : new Location(getWorld(), at.x(), at.y(), at.z(), at.yaw(), at.pitch());
    }

    public List<Entity> getPassengers() {
        return List.copyOf(passengers);
    }

    public boolean addPassenger(Entity rider) {
        return PlayerRiding.of(rider).board(this);
    }

    public boolean eject() {
        List<Entity> riders = getPassengers();
        riders.forEach(Entity::leaveVehicle);
        return !riders.isEmpty();
    }

    /** As on Spigot, it is refused while someone rides it. */
    public boolean teleport(Location place) {
        if (place.getWorld() != getWorld()) {
            throw new NotModelled("moving an entity to another world");
        }
        if (!passengers.isEmpty() || !isValid()) {
            return false;
        }
        body.teleport(new Pos(place.getX(), place.getY(), place.getZ(), place.getYaw(), place.getPitch())).join();
        return true;
    }

    public void setVelocity(Vector blocksPerTick) {
        body.setVelocity(new Vec(blocksPerTick.getX(), blocksPerTick.getY(), blocksPerTick.getZ())
            .mul(MinecraftServer.TICK_PER_SECOND));
    }

    public int getTicksLived() {
        return ticksLived;
    }

    /** Falls are not modelled. */
    public void setFallDistance(float distance) {
    }

    public boolean isValid() {
        return body != null && !body.isRemoved() && !(body instanceof LivingEntity living && living.isDead());
    }

    public Entity getShooter() {
        return cause;
    }

    public Entity getSource() {
        return cause;
    }

    public Entity getOwner() {
        return cause;
    }

    public Entity getTarget() {
        return cause;
    }

    public ItemStack getItemStack() {
        return stack;
    }

    public Collection<PotionEffect> getEffects() {
        return List.copyOf(effects);
    }

    /** For a mod's fake player. */
    public boolean isOnline() {
        return false;
    }

    public void remove() {
        if (body != null) {
            eject();
            body.remove();
        }
    }

    @Override
    public String toString() {
        return "Figure{" + species.name() + "}";
    }
}
