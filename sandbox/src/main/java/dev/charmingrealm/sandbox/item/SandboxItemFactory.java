package dev.charmingrealm.sandbox.item;

import org.bukkit.Material;
import org.bukkit.configuration.serialization.ConfigurationSerialization;
import org.bukkit.inventory.meta.ItemMeta;
import org.jglrxavpok.hephaistos.nbt.NBTCompound;

/** Models ItemFactory, as far as ItemStack calls it. Only heads have a meta of their own. */
public final class SandboxItemFactory {
    static {
        ConfigurationSerialization.registerClass(StoredMeta.class, "ItemMeta");
    }

    public ItemMeta getItemMeta(Material material) {
        boolean isHead = material == Material.PLAYER_HEAD;
        return material == Material.AIR ? null : new SandboxMeta(NBTCompound.EMPTY, isHead).api();
    }

    public boolean isApplicable(ItemMeta meta, Material material) {
        return meta != null && material != null;
    }

    public boolean equals(ItemMeta one, ItemMeta other) {
        return SandboxMeta.tagOf(one).equals(SandboxMeta.tagOf(other));
    }

    public ItemMeta asMetaFor(ItemMeta meta, Material material) {
        return material == Material.AIR ? null : meta.clone();
    }

    public Material updateMaterial(ItemMeta meta, Material material) {
        return material;
    }
}
