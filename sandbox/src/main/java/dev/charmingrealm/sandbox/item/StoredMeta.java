package dev.charmingrealm.sandbox.item;

import java.io.StringReader;
import java.util.Map;
import org.bukkit.configuration.serialization.ConfigurationSerializable;
import org.bukkit.configuration.serialization.ConfigurationSerialization;
import org.bukkit.inventory.meta.ItemMeta;
import org.jglrxavpok.hephaistos.nbt.NBTCompound;
import org.jglrxavpok.hephaistos.nbt.NBTException;
import org.jglrxavpok.hephaistos.parser.SNBTParser;

/** Makes an item's meta from its serialised form, as CraftBukkit's SerializableMeta does. */
public abstract class StoredMeta implements ConfigurationSerializable {
    private StoredMeta() {
    }

    /** A real API jar names the meta by its class, which here is a proxy. */
    static void register() {
        ConfigurationSerialization.registerClass(StoredMeta.class, "ItemMeta");
        for (boolean isHead : new boolean[] {false, true}) {
            String proxy = new SandboxMeta(NBTCompound.EMPTY, isHead).api().getClass().getName();
            ConfigurationSerialization.registerClass(StoredMeta.class, proxy);
        }
    }

    public static ItemMeta deserialize(Map<String, Object> fields) throws NBTException {
        NBTCompound tag = (NBTCompound) new SNBTParser(new StringReader((String) fields.get("tag"))).parse();
        return new SandboxMeta(tag, fields.get("meta-type").equals("SKULL")).api();
    }
}
