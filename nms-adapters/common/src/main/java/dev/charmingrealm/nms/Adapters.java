package dev.charmingrealm.nms;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.Callable;
import org.bukkit.inventory.ItemStack;
import org.bukkit.plugin.Plugin;

/** Loads adapters by name, so that no class of one is touched on a server that it does not fit. */
public final class Adapters {

    private static final String PACKAGE = "dev.charmingrealm.nms.";

    private Adapters() {}

    /** The adapter of a revision such as {@code v1_20_R1}. */
    public static Adapter revision(String revision) throws Throwable {
        return load(revision + ".Revision", new Class<?>[0]);
    }

    public static Adapter arclight(String revision) throws Throwable {
        return load("arclight.ArclightAdapter", new Class<?>[] {RevisionAdapter.class}, revision(revision));
    }

    /** ProtocolLib must be enabled. Minecraft 1.16 has one packet for every change of a border. */
    public static Adapter protocolLib(Plugin plugin, boolean hasOneBorderPacket) throws Throwable {
        Class<?>[] parameters = {Plugin.class, boolean.class};
        return load("protocollib.ProtocolLibBridge", parameters, plugin, hasOneBorderPacket);
    }

    /** ProtocolLib must be enabled. */
    public static ItemStack readPacketItem(String base64) throws Throwable {
        Callable<ItemStack> reader = load("protocollib.PacketItems", new Class<?>[] {String.class}, base64);
        return reader.call();
    }

    @SuppressWarnings("unchecked")
    private static <T> T load(String name, Class<?>[] parameters, Object... arguments) throws Throwable {
        try {
            return (T) Class.forName(PACKAGE + name).getConstructor(parameters).newInstance(arguments);
        } catch (ClassNotFoundException absent) {
            throw new UnsupportedOperationException("this jar is for another Minecraft version", absent);
        } catch (InvocationTargetException wrapped) {
            throw wrapped.getCause();
        }
    }
}
