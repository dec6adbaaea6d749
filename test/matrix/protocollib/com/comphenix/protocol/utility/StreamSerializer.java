package com.comphenix.protocol.utility;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import org.bukkit.Material;
import org.bukkit.inventory.ItemStack;
import org.bukkit.inventory.meta.ItemMeta;

/** The real one has the server read a packet. This one reads "material;count;lore;lore". */
public class StreamSerializer {
    public static StreamSerializer getDefault() {
        return new StreamSerializer();
    }

    public ItemStack deserializeItemStack(String input) throws IOException {
        String[] parts = new String(Base64.getDecoder().decode(input), StandardCharsets.UTF_8).split(";");
        ItemStack stack = new ItemStack(Material.valueOf(parts[0]), Integer.parseInt(parts[1]));
        ItemMeta meta = stack.getItemMeta();
        meta.setLore(Arrays.asList(parts).subList(2, parts.length));
        stack.setItemMeta(meta);
        return stack;
    }
}
