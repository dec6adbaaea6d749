package org.bukkit.inventory;

import org.bukkit.Material;

public class ItemStack {
    private final Material type;
    private final int amount;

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

    @Override
    public String toString() {
        return "ItemStack{" + type + " x " + amount + "}";
    }
}
