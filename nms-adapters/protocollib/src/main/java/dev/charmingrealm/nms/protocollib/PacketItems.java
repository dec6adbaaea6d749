package dev.charmingrealm.nms.protocollib;

import com.comphenix.protocol.utility.StreamSerializer;
import java.util.concurrent.Callable;
import org.bukkit.inventory.ItemStack;

/** Reads an item in the form of this server's network packets, as Base64 with or without line breaks. */
public final class PacketItems implements Callable<ItemStack> {

    private final String base64;

    public PacketItems(String base64) {
        this.base64 = base64;
    }

    @Override
    public ItemStack call() throws Exception {
        return StreamSerializer.getDefault().deserializeItemStack(base64.replaceAll("\\s", ""));
    }
}
