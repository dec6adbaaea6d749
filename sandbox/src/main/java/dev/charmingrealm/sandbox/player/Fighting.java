package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.act.Script;
import dev.charmingrealm.sandbox.server.Sandbox;
import java.util.Map;
import net.minestom.server.MinecraftServer;
import net.minestom.server.entity.LivingEntity;
import net.minestom.server.network.packet.client.play.ClientInteractEntityPacket;
import net.minestom.server.network.packet.server.play.HitAnimationPacket;
import org.bukkit.GameMode;
import org.bukkit.entity.Boat;
import org.bukkit.entity.Entity;
import org.bukkit.entity.Item;
import org.bukkit.entity.minecart.RideableMinecart;
import org.bukkit.event.entity.EntityDamageEvent;
import org.bukkit.event.player.PlayerInteractAtEntityEvent;
import org.bukkit.event.player.PlayerInteractEntityEvent;
import org.bukkit.util.Vector;

/** A client's clicks on entities. A blow hurts, with no cooldown, armour or knockback; a use boards a vehicle. */
final class Fighting {
    private static final double REACH = 6;
    private static final Map<String, Integer> SWORD_DAMAGE = Map.of("wooden_sword", 4, "golden_sword", 4,
        "stone_sword", 5, "iron_sword", 6, "diamond_sword", 7, "netherite_sword", 8);

    private final Sandbox sandbox;

    Fighting(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    void install() {
        MinecraftServer.getPacketListenerManager().setListener(ClientInteractEntityPacket.class,
            (packet, body) -> click(((Avatar) body).player, packet));
    }

    private void click(SandboxPlayer player, ClientInteractEntityPacket packet) {
        var body = net.minestom.server.entity.Entity.getEntity(packet.targetId());
        if (body == null || player.isDead() || body.getInstance() != player.avatar.getInstance()
            || body.getDistance(player.avatar) > REACH) {
            return;
        }
        Entity target = body instanceof Avatar other ? other.player.api()
            : player.world.population.find(body).orElseThrow().api();
        if (packet.type() instanceof ClientInteractEntityPacket.InteractAt at) {
            sandbox.fire(new PlayerInteractAtEntityEvent(player.api(), target,
                new Vector(at.targetX(), at.targetY(), at.targetZ()), Building.slotOf(at.hand())));
        } else if (packet.type() instanceof ClientInteractEntityPacket.Interact use) {
            var click = sandbox.fire(new PlayerInteractEntityEvent(player.api(), target, Building.slotOf(use.hand())));
            if (!click.isCancelled() && (target instanceof Boat || target instanceof RideableMinecart)) {
                target.addPassenger(player.api());
            }
        } else if (target instanceof Item || body == player.avatar) {
            sandbox.players.disconnect(player, "Attempting to attack an invalid entity");
        } else if (player.getGameMode() != GameMode.SPECTATOR && canBeHurt(body)) {
            attack(player, target, body);
        }
    }

    private void attack(SandboxPlayer player, Entity victim, net.minestom.server.entity.Entity body) {
        int damage = SWORD_DAMAGE.getOrDefault(player.avatar.getItemInMainHand().material().namespace().path(), 1);
        if (!new Script(sandbox).hurt(player.api(), victim, EntityDamageEvent.DamageCause.ENTITY_ATTACK, damage)) {
            return;
        }
        if (!(body instanceof LivingEntity living)) {
            body.remove();
            return;
        }
        living.sendPacketToViewersAndSelf(new HitAnimationPacket(living.getEntityId(), 0));
        float health = Math.max(0, living.getHealth() - damage);
        if (living instanceof Avatar other) {
            other.player.setHealth(health);
        } else {
            living.setHealth(health);
        }
    }

    private static boolean canBeHurt(net.minestom.server.entity.Entity body) {
        if (body instanceof Avatar other && !other.getGameMode().canTakeDamage()) {
            return false;
        }
        return !(body instanceof LivingEntity living && living.isDead());
    }
}
