package dev.charmingrealm.sandbox.act;

import dev.charmingrealm.sandbox.entity.Figure;
import dev.charmingrealm.sandbox.server.Sandbox;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.bukkit.block.Block;
import org.bukkit.block.BlockFace;
import org.bukkit.entity.Entity;
import org.bukkit.entity.Hanging;
import org.bukkit.entity.LivingEntity;
import org.bukkit.entity.Player;
import org.bukkit.entity.Projectile;
import org.bukkit.entity.TNTPrimed;
import org.bukkit.entity.Vehicle;
import org.bukkit.event.Cancellable;
import org.bukkit.event.Event;
import org.bukkit.event.block.Action;
import org.bukkit.event.entity.CreatureSpawnEvent;
import org.bukkit.event.entity.EntityDamageByEntityEvent;
import org.bukkit.event.entity.EntityDamageEvent;
import org.bukkit.event.entity.EntitySpawnEvent;
import org.bukkit.event.hanging.HangingBreakByEntityEvent;
import org.bukkit.event.hanging.HangingBreakEvent;
import org.bukkit.event.player.PlayerInteractEvent;
import org.bukkit.event.vehicle.VehicleCreateEvent;
import org.bukkit.event.vehicle.VehicleDamageEvent;
import org.bukkit.event.vehicle.VehicleDestroyEvent;
import org.bukkit.event.vehicle.VehicleEnterEvent;
import org.bukkit.inventory.EquipmentSlot;
import org.bukkit.inventory.ItemStack;
import org.spigotmc.event.entity.EntityMountEvent;

/**
 * Raises the events of one act in CraftBukkit's order, and notes what the listeners made of each. Its steps serve both
 * what clients really do and the table of acts. Each gives whether the server would go on.
 */
public class Script {
    final Sandbox sandbox;
    final List<String> verdicts = new ArrayList<>();
    /** Goes on after a refusal, as when another plugin undoes it, so that the later events are seen too. */
    boolean goesThrough;
    boolean isRefused;

    public Script(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    public <T extends Event & Cancellable> boolean raise(T event) {
        return raise(event, raised -> !raised.isCancelled());
    }

    <T extends Event> boolean raise(T event, Predicate<T> goesAhead) {
        boolean isAllowed = announce(event, goesAhead);
        isRefused |= !isAllowed;
        return isAllowed || goesThrough;
    }

    /** For an event whose outcome does not end the act. */
    <T extends Event> boolean announce(T event, Predicate<T> isUntouched) {
        boolean isAllowed = isUntouched.test(sandbox.fire(event));
        verdicts.add(event.getEventName() + (isAllowed ? "" : "(refused)"));
        return isAllowed;
    }

    /** As CraftEventFactory.callPlayerInteractEvent makes it. The block is null for the air, the item for none. */
    public static PlayerInteractEvent click(Player player, Action action, Block block, BlockFace face, ItemStack item,
            EquipmentSlot hand) {
        return new PlayerInteractEvent(player, action, item, block, face, hand);
    }

    /** PlayerInteractManager: the first blow on a block. */
    public boolean punch(Player player, Block block, BlockFace face, ItemStack item) {
        return raise(click(player, Action.LEFT_CLICK_BLOCK, block, face, item, EquipmentSlot.HAND));
    }

    /** Entity.startRiding, with Spigot's addition. */
    public boolean board(Player rider, Entity mount) {
        return (!(mount instanceof Vehicle vehicle) || raise(new VehicleEnterEvent(vehicle, rider)))
            && raise(new EntityMountEvent(rider, mount));
    }

    /** CraftEventFactory.doEntityAddEventCalling, for what is neither an item, a projectile nor a bolt. */
    public boolean spawn(Entity entity, CreatureSpawnEvent.SpawnReason reason) {
        if (entity instanceof LivingEntity living) {
            return raise(new CreatureSpawnEvent(living, reason));
        }
        return entity instanceof Vehicle vehicle ? raise(new VehicleCreateEvent(vehicle))
            : raise(new EntitySpawnEvent(entity));
    }

    /** EntityHanging, EntityBoat, EntityMinecartAbstract, CraftEventFactory.handleEntityDamageEvent. */
    public boolean hurt(Entity damager, Entity victim, EntityDamageEvent.DamageCause cause, double damage) {
        boolean isIndirect = damager instanceof Projectile || damager instanceof TNTPrimed;
        Entity attacker = isIndirect ? Figure.of(damager).cause : damager;
        if (victim instanceof Hanging hanging) {
            return raise(new HangingBreakByEntityEvent(hanging, attacker, HangingBreakEvent.RemoveCause.ENTITY));
        }
        if (victim instanceof Vehicle vehicle && !(victim instanceof LivingEntity)) {
            return raise(new VehicleDamageEvent(vehicle, attacker, damage))
                && raise(new VehicleDestroyEvent(vehicle, attacker));
        }
        return raise(new EntityDamageByEntityEvent(damager, victim, cause, damage));
    }
}
