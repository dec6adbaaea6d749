package org.bukkit.util.io;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import org.bukkit.inventory.ItemStack;

/** Of Bukkit's own types it writes stacks alone. */
public class BukkitObjectOutputStream extends ObjectOutputStream {
    public BukkitObjectOutputStream(OutputStream out) throws IOException {
        super(out);
        enableReplaceObject(true);
    }

    @Override
    protected Object replaceObject(Object object) throws IOException {
        return object instanceof ItemStack stack ? StoredStack.of(stack) : object;
    }
}
