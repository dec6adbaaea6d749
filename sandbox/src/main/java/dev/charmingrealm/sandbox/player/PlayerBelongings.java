package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.server.Sandbox;
import java.io.StringReader;
import net.minestom.server.inventory.TransactionOption;
import net.minestom.server.item.ItemStack;
import net.minestom.server.item.Material;
import org.bukkit.event.entity.EntityDamageEvent;
import org.jglrxavpok.hephaistos.nbt.NBTCompound;
import org.jglrxavpok.hephaistos.nbt.NBTException;
import org.jglrxavpok.hephaistos.parser.SNBTParser;

/** The part of Player for their inventory, experience and health. */
public final class PlayerBelongings {
    private final Sandbox sandbox;
    private final SandboxPlayer player;

    PlayerBelongings(Sandbox sandbox, SandboxPlayer player) {
        this.sandbox = sandbox;
        this.player = player;
    }

    /** For the console's give, where a tag may follow the id. False for an unknown item; what does not fit is lost. */
    public boolean receive(String item, int count) {
        int brace = item.contains("{") ? item.indexOf('{') : item.length();
        Material material = Material.fromNamespaceId(item.substring(0, brace));
        NBTCompound tag = parse(brace == item.length() ? "{}" : item.substring(brace));
        if (material == null || tag == null) {
            return false;
        }
        for (int left = count; left > 0; left -= material.maxStackSize()) {
            ItemStack stack = ItemStack.fromNBT(material, tag, Math.min(left, material.maxStackSize()));
            player.avatar.getInventory().addItemStack(stack, TransactionOption.ALL);
        }
        return true;
    }

    public int getLevel() {
        return player.avatar.getLevel();
    }

    public void setLevel(int level) {
        if (level < 0) {
            throw new IllegalArgumentException("Experience level must not be negative (" + level + ")");
        }
        player.avatar.setLevel(level);
    }

    /** With no armour, and no pause between hurts. */
    public void damage(double amount) {
        if (player.isDead() || !player.avatar.getGameMode().canTakeDamage()) {
            return;
        }
        if (!sandbox.fire(new EntityDamageEvent(player.api(), EntityDamageEvent.DamageCause.CUSTOM, amount))
            .isCancelled()) {
            player.setHealth(Math.max(0, player.getHealth() - amount));
        }
    }

    private static NBTCompound parse(String tag) {
        try {
            return (NBTCompound) new SNBTParser(new StringReader(tag)).parse();
        } catch (NBTException e) {
            return null;
        }
    }
}
