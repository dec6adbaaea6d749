package dev.charmingrealm.sandbox.item;

import java.io.StringReader;
import java.util.Map;
import org.bukkit.configuration.serialization.ConfigurationSerializable;
import org.bukkit.configuration.serialization.SerializableAs;
import org.bukkit.inventory.meta.ItemMeta;
import org.jglrxavpok.hephaistos.nbt.NBTCompound;
import org.jglrxavpok.hephaistos.nbt.NBTException;
import org.jglrxavpok.hephaistos.parser.SNBTParser;

/** An item's meta on its way through a stream. A proxy counts as Serializable, so Bukkit would not ask it for this. */
@SerializableAs("ItemMeta")
public record StoredMeta(Map<String, Object> serialize) implements ConfigurationSerializable {
    public static ItemMeta deserialize(Map<String, Object> fields) throws NBTException {
        NBTCompound tag = (NBTCompound) new SNBTParser(new StringReader((String) fields.get("tag"))).parse();
        return new SandboxMeta(tag, fields.get("meta-type").equals("SKULL")).api();
    }
}
