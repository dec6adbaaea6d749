package dev.charmingrealm.sandbox.item;

import java.util.Locale;
import org.bukkit.Material;
import org.bukkit.inventory.ItemStack;

/** A copy of one of the game's stacks, for plugins to read. */
public final class SandboxItem extends ItemStack {
    public final net.minestom.server.item.ItemStack stack;

    public SandboxItem(net.minestom.server.item.ItemStack stack) {
        super(Material.valueOf(stack.material().namespace().path().toUpperCase(Locale.ROOT)), stack.amount());
        this.stack = stack;
    }

    /** Takes the game's name, such as `stick` or `minecraft:stick`. */
    public static SandboxItem named(String id) {
        var material = net.minestom.server.item.Material.fromNamespaceId(id);
        if (material == null) {
            throw new IllegalArgumentException("Unknown item '" + id + "'");
        }
        return new SandboxItem(net.minestom.server.item.ItemStack.of(material));
    }

    /** Takes a stack that a plugin may have made. */
    public static SandboxItem of(ItemStack stack) {
        return stack instanceof SandboxItem own ? own : new SandboxItem(
            named(stack.getType().name().toLowerCase(Locale.ROOT)).stack.withAmount(stack.getAmount()));
    }

    /** The API has null for an empty slot. */
    public static SandboxItem orNull(net.minestom.server.item.ItemStack stack) {
        return stack.isAir() ? null : new SandboxItem(stack);
    }

    @Override
    public boolean isSimilar(ItemStack other) {
        return other instanceof SandboxItem item && stack.isSimilar(item.stack);
    }

    @Override
    public int getMaxStackSize() {
        return stack.material().maxStackSize();
    }

    @Override
    public String toString() {
        return "ItemStack{" + getType() + " x " + getAmount() + "}";
    }
}
