package org.bukkit.util.io;

import java.io.Serializable;
import java.util.HashMap;
import org.bukkit.Material;
import org.bukkit.configuration.serialization.ConfigurationSerialization;
import org.bukkit.inventory.ItemStack;
import org.bukkit.inventory.meta.ItemMeta;

/** What stands for a stack in an object stream. Its bytes are not those of a real server. */
record StoredStack(String type, int amount, HashMap<String, Object> meta) implements Serializable {
    static StoredStack of(ItemStack stack) {
        HashMap<String, Object> meta = new HashMap<>(stack.getItemMeta().serialize());
        meta.put("==", "ItemMeta");
        return new StoredStack(stack.getType().name(), stack.getAmount(), meta);
    }

    ItemStack stack() {
        ItemStack stack = new ItemStack(Material.valueOf(type), amount);
        stack.setItemMeta((ItemMeta) ConfigurationSerialization.deserializeObject(meta));
        return stack;
    }
}
