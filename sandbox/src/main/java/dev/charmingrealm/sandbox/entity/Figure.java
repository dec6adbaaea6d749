package dev.charmingrealm.sandbox.entity;

import dev.charmingrealm.sandbox.server.Proxies;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import net.minestom.server.coordinate.Pos;
import org.bukkit.Bukkit;
import org.bukkit.Location;
import org.bukkit.Server;
import org.bukkit.World;
import org.bukkit.entity.Entity;
import org.bukkit.entity.EntityType;
import org.bukkit.inventory.ItemStack;
import org.bukkit.potion.PotionEffect;

/** Models every entity but a real player. One without a body exists only for the events of an act. */
public final class Figure {
    /** Its shooter, source, owner or target, whichever its interface has. */
    public Entity cause;
    public ItemStack stack;
    public String customName;
    public final List<PotionEffect> effects = new ArrayList<>();
    public final List<Entity> passengers = new ArrayList<>();
    final Species species;
    net.minestom.server.entity.Entity body;
    private final Entity api;
    private final Location start;
    private final UUID id = UUID.randomUUID();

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
            body.remove();
        }
    }

    @Override
    public String toString() {
        return "Figure{" + species.name() + "}";
    }
}
