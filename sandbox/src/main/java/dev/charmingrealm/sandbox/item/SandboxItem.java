package dev.charmingrealm.sandbox.item;

import dev.charmingrealm.sandbox.boot.NotModelled;
import dev.charmingrealm.sandbox.server.GameNames;
import java.util.Map;
import org.bukkit.Material;
import org.bukkit.configuration.serialization.DelegateDeserialization;
import org.bukkit.inventory.ItemStack;
import org.bukkit.inventory.meta.ItemMeta;

/** A copy of one of the game's stacks, for plugins to read. */
@DelegateDeserialization(ItemStack.class)
public final class SandboxItem extends ItemStack {
    public final net.minestom.server.item.ItemStack stack;

    public SandboxItem(net.minestom.server.item.ItemStack stack) {
        super(GameNames.material(stack.material().name()), stack.amount());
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

    /** Takes a stack that a plugin may have made. Null, and a block that is no item, are air. */
    public static SandboxItem of(ItemStack stack) {
        if (stack instanceof SandboxItem own) {
            return own;
        }
        if (stack == null || stack.getAmount() < 1 || !stack.getType().isItem()) {
            return new SandboxItem(net.minestom.server.item.ItemStack.AIR);
        }
        var material = named(GameNames.idOf(stack.getType())).stack.material();
        return new SandboxItem(net.minestom.server.item.ItemStack.fromNBT(material,
            SandboxMeta.tagOf(stack.getItemMeta()), stack.getAmount()));
    }

    /** The API has null for an empty slot. */
    public static SandboxItem orNull(net.minestom.server.item.ItemStack stack) {
        return stack.isAir() ? null : new SandboxItem(stack);
    }

    @Override
    public boolean isSimilar(ItemStack other) {
        return other != null && stack.isSimilar(of(other).stack);
    }

    @Override
    public ItemMeta getItemMeta() {
        return stack.isAir() ? null : new SandboxMeta(stack.meta().toNBT(), getType() == Material.PLAYER_HEAD).api();
    }

    @Override
    public boolean hasItemMeta() {
        return !SandboxMeta.tagOf(getItemMeta()).isEmpty();
    }

    /** A real server's stack mirrors its slot, and this one is a copy. */
    @Override
    public void setAmount(int amount) {
        throw new NotModelled("changing one of the server's stacks in place");
    }

    @Override
    public boolean setItemMeta(ItemMeta meta) {
        throw new NotModelled("changing one of the server's stacks in place");
    }

    @Override
    public ItemStack clone() {
        ItemStack copy = new ItemStack(getType(), getAmount());
        copy.setItemMeta(getItemMeta());
        return copy;
    }

    /** Only a real API jar calls it. */
    @Override
    public Map<String, Object> serialize() {
        Map<String, Object> fields = super.serialize();
        fields.computeIfPresent("meta", (key, meta) -> new StoredMeta(((ItemMeta) meta).serialize()));
        return fields;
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
