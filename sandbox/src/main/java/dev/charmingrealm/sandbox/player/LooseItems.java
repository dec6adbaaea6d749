package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.act.Script;
import dev.charmingrealm.sandbox.entity.Figure;
import dev.charmingrealm.sandbox.entity.Population;
import dev.charmingrealm.sandbox.item.SandboxItem;
import dev.charmingrealm.sandbox.server.Sandbox;
import net.minestom.server.coordinate.Pos;
import net.minestom.server.inventory.TransactionOption;
import net.minestom.server.item.ItemStack;
import org.bukkit.GameMode;
import org.bukkit.Location;
import org.bukkit.entity.Item;
import org.bukkit.event.entity.EntityPickupItemEvent;
import org.bukkit.event.player.PlayerDropItemEvent;

/** One player's dropping and picking up. */
final class LooseItems {
    private static final int PICKUP_DELAY_TICKS = 40;
    /** In blocks a second. */
    private static final double THROW_SPEED = 6;
    private static final double THROW_HEIGHT = 1.32;
    /** From a player's feet: their box and an item's, widened as the game does. */
    private static final double REACH_SIDEWAYS = 1.425;
    private static final double REACH_DOWN = 0.75;
    private static final double REACH_UP = 2.3;

    private final Sandbox sandbox;
    private final SandboxPlayer player;

    LooseItems(Sandbox sandbox, SandboxPlayer player) {
        this.sandbox = sandbox;
        this.player = player;
    }

    /** The stack has left the inventory. As in CraftBukkit, a cancel puts it back, and destroys what does not fit. */
    void drop(ItemStack stack) {
        Avatar avatar = player.avatar;
        Figure item = Population.item(new SandboxItem(stack), player.getLocation().add(0, THROW_HEIGHT, 0));
        if (!sandbox.fire(new PlayerDropItemEvent(player.api(), (Item) item.api())).isCancelled()) {
            player.world.population.addItem(item, avatar.getPosition().direction().mul(THROW_SPEED));
        } else if (avatar.getItemInMainHand().isAir()) {
            avatar.setItemInMainHand(stack);
        } else {
            avatar.getInventory().addItemStack(stack, TransactionOption.ALL);
        }
    }

    /** For what was in a window that has closed. */
    void putBack(ItemStack stack) {
        ItemStack rest = stack.isAir() ? stack
            : player.avatar.getInventory().addItemStack(stack, TransactionOption.ALL);
        if (!rest.isAir()) {
            drop(rest);
        }
    }

    void pickUp() {
        if (player.isDead() || player.getGameMode() == GameMode.SPECTATOR) {
            return;
        }
        Population population = player.world.population;
        for (Figure item : population.itemsOlderThan(PICKUP_DELAY_TICKS)) {
            SandboxItem stack = (SandboxItem) item.stack;
            int amount = isInReach(item.getLocation()) ? Math.min(stack.getAmount(), player.storage().roomFor(stack))
                : 0;
            if (amount > 0 && mayPickUp((Item) item.api(), stack.getAmount() - amount)) {
                player.avatar.getInventory().addItemStack(stack.stack.withAmount(amount), TransactionOption.ALL);
                population.take(item, player.avatar, amount);
            }
        }
    }

    @SuppressWarnings("deprecation")
    private boolean mayPickUp(Item item, int remaining) {
        Script script = new Script(sandbox);
        return script.raise(new org.bukkit.event.player.PlayerPickupItemEvent(player.api(), item, remaining))
            && script.raise(new EntityPickupItemEvent(player.api(), item, remaining));
    }

    private boolean isInReach(Location item) {
        Pos feet = player.avatar.getPosition();
        double height = item.getY() - feet.y();
        return Math.max(Math.abs(item.getX() - feet.x()), Math.abs(item.getZ() - feet.z())) <= REACH_SIDEWAYS
            && height >= -REACH_DOWN && height <= REACH_UP;
    }
}
