package dev.charmingrealm.sandbox.entity;

import dev.charmingrealm.sandbox.item.SandboxItem;
import dev.charmingrealm.sandbox.world.SandboxWorld;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import net.minestom.server.coordinate.Pos;
import net.minestom.server.coordinate.Vec;
import net.minestom.server.entity.Entity;
import net.minestom.server.entity.EntityType;
import net.minestom.server.entity.ItemEntity;
import net.minestom.server.entity.LivingEntity;
import net.minestom.server.network.packet.server.play.CollectItemPacket;
import org.bukkit.Location;
import org.bukkit.entity.Hanging;

/** The entities of one world that clients see. They fall, but have no will of their own. */
public final class Population {
    /** As the game does for items. Minestom would leave their flight to the client for a minute. */
    private static final Duration POSITION_INTERVAL = Duration.ofSeconds(1);

    private final SandboxWorld world;
    private final List<Figure> figures = new ArrayList<>();

    public Population(SandboxWorld world) {
        this.world = world;
    }

    /** Puts it in the world, with no event. */
    public void summon(Figure figure) {
        Species species = figure.species;
        EntityType type = EntityType.fromNamespaceId(species.name());
        if (type == null || type == EntityType.PLAYER || type == EntityType.ITEM) {
            throw new IllegalArgumentException("Unable to summon " + species.name());
        }
        Entity body = figure.api() instanceof org.bukkit.entity.LivingEntity ? new LivingEntity(type)
            : new Entity(type);
        if (body instanceof LivingEntity living) {
            living.heal();
        }
        body.setNoGravity(figure.api() instanceof Hanging);
        add(figure, body);
    }

    /** Empty for an entity that is not modelled. */
    public Optional<Figure> restore(CompoundBinaryTag tag) {
        ListBinaryTag at = tag.getList("Pos");
        try {
            Figure figure = new Figure(Species.named(tag.getString("id")),
                new Location(world.api(), at.getDouble(0), at.getDouble(1), at.getDouble(2)));
            figure.stored = tag;
            summon(figure);
            return Optional.of(figure);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    public List<Figure> all() {
        figures.removeIf(figure -> figure.body.isRemoved());
        return figures.stream().filter(Figure::isValid).toList();
    }

    public List<Figure> inChunk(int x, int z) {
        return all().stream().filter(figure -> figure.body.getPosition().chunkX() == x
            && figure.body.getPosition().chunkZ() == z).toList();
    }

    /** An item that is not in the world yet, as during PlayerDropItemEvent. */
    public static Figure item(SandboxItem stack, Location place) {
        Figure figure = new Figure(Species.named("item"), place);
        figure.stack = stack;
        return figure;
    }

    /** `velocity` is in blocks a second. */
    public void addItem(Figure item, Vec velocity) {
        ItemEntity body = new ItemEntity(((SandboxItem) item.stack).stack);
        // Minestom would do both on its own thread, with no event.
        body.setPickable(false);
        body.setMergeable(false);
        add(item, body);
        body.setVelocity(velocity);
    }

    public void spill(SandboxItem stack, Location place) {
        addItem(item(stack, place), Vec.ZERO);
    }

    public Optional<Figure> find(Entity body) {
        return figures.stream().filter(figure -> figure.body == body).findFirst();
    }

    public List<Figure> itemsOlderThan(int ticks) {
        return all().stream().filter(figure -> figure.stack != null && figure.body.getAliveTicks() >= ticks).toList();
    }

    /** Shows the taker collecting it, and leaves the rest lying. */
    public void take(Figure item, Entity taker, int amount) {
        SandboxItem stack = (SandboxItem) item.stack;
        item.body.sendPacketToViewers(new CollectItemPacket(item.body.getEntityId(), taker.getEntityId(), amount));
        if (amount == stack.getAmount()) {
            item.remove();
        } else {
            item.stack = new SandboxItem(stack.stack.consume(amount));
            ((ItemEntity) item.body).setItemStack(stack.stack.consume(amount));
        }
    }

    public void clear() {
        figures.forEach(Figure::remove);
        figures.clear();
    }

    private void add(Figure figure, Entity body) {
        Location place = figure.getLocation();
        world.loadAround(place, 0);
        body.setCustomSynchronizationCooldown(POSITION_INTERVAL);
        body.setInstance(world.instance(), new Pos(place.getX(), place.getY(), place.getZ())).join();
        figure.body = body;
        figures.add(figure);
    }
}
