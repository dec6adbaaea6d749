package dev.charmingrealm.sandbox.act;

import dev.charmingrealm.sandbox.entity.Figure;
import dev.charmingrealm.sandbox.entity.Species;
import dev.charmingrealm.sandbox.item.SandboxItem;
import dev.charmingrealm.sandbox.player.SandboxPlayer;
import dev.charmingrealm.sandbox.server.Proxies;
import dev.charmingrealm.sandbox.server.Sandbox;
import dev.charmingrealm.sandbox.world.BlockStates;
import dev.charmingrealm.sandbox.world.SandboxWorld;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bukkit.Location;
import org.bukkit.block.Block;
import org.bukkit.block.BlockFace;
import org.bukkit.block.BlockState;
import org.bukkit.block.data.BlockData;
import org.bukkit.entity.ArmorStand;
import org.bukkit.entity.Entity;
import org.bukkit.entity.Player;
import org.bukkit.entity.Projectile;
import org.bukkit.event.Event;
import org.bukkit.event.block.Action;
import org.bukkit.event.entity.EntityChangeBlockEvent;
import org.bukkit.event.entity.ProjectileHitEvent;
import org.bukkit.event.entity.ProjectileLaunchEvent;
import org.bukkit.event.player.PlayerInteractAtEntityEvent;
import org.bukkit.event.player.PlayerInteractEntityEvent;
import org.bukkit.event.player.PlayerInteractEvent;
import org.bukkit.inventory.EquipmentSlot;
import org.bukkit.util.Vector;

/** The player, the block and the entities of one act of the table, and the steps that many acts share. */
final class Scene extends Script {
    final Player player;
    /** Beside the player. What an act puts there is seen by listeners alone, and is taken back afterwards. */
    final Block block;
    final Location place;
    private final List<String> args;
    private final SandboxWorld world;
    private final int original;

    Scene(Sandbox sandbox, Player player, List<String> args) {
        super(sandbox);
        this.player = player;
        this.args = args;
        block = player.getWorld().getBlockAt(player.getLocation().add(2, 0, 0));
        place = block.getLocation();
        world = SandboxWorld.of(block.getWorld());
        original = world.stateAt(block.getX(), block.getY(), block.getZ());
    }

    Block set(String name) {
        setState(BlockStates.parse(name));
        return block;
    }

    /** Takes back what the act has put in the world. */
    void clear() {
        setState(original);
    }

    /** An online player, or a new entity. `<kind>:<name>` gives it a name tag. */
    Entity subject(String word) {
        Optional<SandboxPlayer> online = sandbox.players.find(word);
        if (online.isPresent()) {
            return online.get().api();
        }
        String[] parts = word.replaceFirst("^minecraft:", "").split(":");
        Figure figure = new Figure(Species.named(parts[0]), place);
        figure.customName = parts.length > 1 ? parts[1] : null;
        return figure.api();
    }

    <T> T subject(String word, Class<T> api) {
        Entity entity = subject(word);
        if (!api.isInstance(entity)) {
            throw new IllegalArgumentException(word + " is no " + api.getSimpleName());
        }
        return api.cast(entity);
    }

    /** A new entity that the player shot, lit, owns or is hunted by. */
    <T extends Entity> T playersOwn(String kind, Class<T> api) {
        T entity = subject(kind, api);
        Figure.of(entity).cause = player;
        return entity;
    }

    <T extends Entity> T ridden(String kind, Class<T> api) {
        T entity = subject(kind, api);
        Figure.of(entity).passengers.add(player);
        return entity;
    }

    /** What the act is done with or to. */
    String first() {
        return args.get(0);
    }

    int argumentCount() {
        return args.size();
    }

    String second() {
        return args.size() > 1 ? args.get(1) : "air";
    }

    /** PlayerInteractManager.useItemOn, where the block reacts. */
    boolean useBlock(String name, String item) {
        return raise(rightClick(set(name), item));
    }

    /** The same, where the item does. Either refusal stops it. */
    boolean useItemOn(String name, String item) {
        return raise(rightClick(set(name), item),
            event -> event.useInteractedBlock() != Event.Result.DENY && event.useItemInHand() != Event.Result.DENY);
    }

    /** PlayerConnection.handleUseItem. */
    boolean useItem(String item) {
        return raise(rightClick(null, item), event -> event.useItemInHand() != Event.Result.DENY);
    }

    boolean stepOn(String name) {
        return raise(click(player, Action.PHYSICAL, set(name), BlockFace.SELF, null, null));
    }

    /** PlayerConnection.handleInteract. The client sends both packets; only an armour stand acts on the first. */
    boolean useEntity(Entity entity) {
        PlayerInteractAtEntityEvent at = new PlayerInteractAtEntityEvent(player, entity, new Vector(),
            EquipmentSlot.HAND);
        if (entity instanceof ArmorStand) {
            return raise(at);
        }
        announce(at, event -> !event.isCancelled());
        return raise(new PlayerInteractEntityEvent(player, entity, EquipmentSlot.HAND));
    }

    /** CraftEventFactory.doEntityAddEventCalling. */
    boolean launch(Projectile projectile) {
        return raise(new ProjectileLaunchEvent(projectile));
    }

    /** IProjectile.preOnHit. */
    boolean hit(Projectile projectile, Entity victim, Block target) {
        return raise(new ProjectileHitEvent(projectile, victim, target, target == null ? null : BlockFace.UP));
    }

    boolean changeBlock(Entity entity) {
        return raise(new EntityChangeBlockEvent(entity, block, opaque(BlockData.class)));
    }

    List<BlockState> states() {
        return new ArrayList<>(List.of(block.getState()));
    }

    /** An object of which nothing is modelled. */
    static <T> T opaque(Class<T> api) {
        return Proxies.of(api, new Object());
    }

    private void setState(int state) {
        world.setState(block.getX(), block.getY(), block.getZ(), state, false);
    }

    private PlayerInteractEvent rightClick(Block target, String item) {
        return click(player, target == null ? Action.RIGHT_CLICK_AIR : Action.RIGHT_CLICK_BLOCK, target, BlockFace.UP,
            SandboxItem.orNull(SandboxItem.named(item).stack), EquipmentSlot.HAND);
    }
}
