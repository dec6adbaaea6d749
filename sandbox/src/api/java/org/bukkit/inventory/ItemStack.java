package org.bukkit.inventory;

import java.util.Objects;
import org.bukkit.Bukkit;
import org.bukkit.Material;
import org.bukkit.inventory.meta.ItemMeta;

public class ItemStack implements Cloneable {
    private final Material type;
    private int amount;
    private ItemMeta meta;

    public ItemStack(Material type) {
        this(type, 1);
    }

    public ItemStack(Material type, int amount) {
        if (type == null) {
            throw new IllegalArgumentException("Material cannot be null");
        }
        this.type = type;
        this.amount = amount;
    }

    public Material getType() {
        return type;
    }

    public int getAmount() {
        return amount;
    }

    public void setAmount(int amount) {
        this.amount = amount;
    }

    public int getMaxStackSize() {
        return type.getMaxStackSize();
    }

    /** A copy, and null for air. */
    public ItemMeta getItemMeta() {
        return meta == null ? Bukkit.getItemFactory().getItemMeta(type) : meta.clone();
    }

    public boolean hasItemMeta() {
        return !Bukkit.getItemFactory().equals(meta, null);
    }

    public boolean setItemMeta(ItemMeta itemMeta) {
        if (itemMeta != null && !Bukkit.getItemFactory().isApplicable(itemMeta, type)) {
            return false;
        }
        meta = itemMeta == null ? null : itemMeta.clone();
        return true;
    }

    public boolean isSimilar(ItemStack other) {
        return other != null && type == other.getType()
            && Bukkit.getItemFactory().equals(getItemMeta(), other.getItemMeta());
    }

    @Override
    public ItemStack clone() {
        ItemStack copy = new ItemStack(type, amount);
        copy.setItemMeta(getItemMeta());
        return copy;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ItemStack stack && amount == stack.getAmount() && isSimilar(stack);
    }

    @Override
    public int hashCode() {
        return Objects.hash(type, amount);
    }

    @Override
    public String toString() {
        return "ItemStack{" + type + " x " + amount + "}";
    }
}
