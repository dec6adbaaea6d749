package dev.charmingrealm.sandbox.item;

import dev.charmingrealm.sandbox.boot.NotModelled;
import dev.charmingrealm.sandbox.server.Proxies;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.text.Component;
import net.kyori.adventure.text.format.TextDecoration;
import net.kyori.adventure.text.serializer.legacy.LegacyComponentSerializer;
import net.minestom.server.item.ItemStack;
import net.minestom.server.item.Material;
import net.minestom.server.tag.Tag;
import org.bukkit.OfflinePlayer;
import org.bukkit.enchantments.Enchantment;
import org.bukkit.inventory.ItemFlag;
import org.bukkit.inventory.meta.Damageable;
import org.bukkit.inventory.meta.ItemMeta;
import org.bukkit.inventory.meta.SkullMeta;
import org.bukkit.persistence.PersistentDataContainer;
import org.jglrxavpok.hephaistos.nbt.NBT;
import org.jglrxavpok.hephaistos.nbt.NBTCompound;

/** Models ItemMeta and SkullMeta, as far as an icon needs them. The rest of the item's tag is carried along. */
public final class SandboxMeta {
    /** Every meta of CraftBukkit can have damage, and ItemStack counts on that. */
    public interface Plain extends ItemMeta, Damageable {
        @Override
        Plain clone();
    }

    public interface Head extends Plain, SkullMeta {
        @Override
        Head clone();
    }

    private static final String PLUGIN_VALUES = "PublicBukkitValues";
    private static final LegacyComponentSerializer LEGACY = LegacyComponentSerializer.builder()
        .hexColors()
        .useUnusualXRepeatedCharacterHexFormat()
        .build();

    private final boolean isHead;
    private net.minestom.server.item.ItemMeta data;

    SandboxMeta(NBTCompound tag, boolean isHead) {
        this.isHead = isHead;
        data = ItemStack.fromNBT(Material.STONE, tag, 1).meta();
    }

    /** Without the `Damage: 0` of an unused tool, which CraftBukkit does not count as meta. */
    static NBTCompound tagOf(ItemMeta meta) {
        if (meta == null) {
            return NBTCompound.EMPTY;
        }
        var data = ((SandboxMeta) Proxies.modelOf(meta)).data;
        return data.getDamage() == 0 ? data.toNBT().withRemovedKeys("Damage") : data.toNBT();
    }

    ItemMeta api() {
        return isHead ? Proxies.of(Head.class, this) : Proxies.of(Plain.class, this);
    }

    public boolean hasDisplayName() {
        return data.getDisplayName() != null;
    }

    public String getDisplayName() {
        return hasDisplayName() ? LEGACY.serialize(data.getDisplayName()) : "";
    }

    public void setDisplayName(String name) {
        change(meta -> meta.displayName(name == null || name.isEmpty() ? null : parse(name)));
    }

    public boolean hasLore() {
        return !data.getLore().isEmpty();
    }

    public List<String> getLore() {
        return hasLore() ? data.getLore().stream().map(LEGACY::serialize).toList() : null;
    }

    public void setLore(List<String> lore) {
        change(meta -> meta.lore(lore == null ? List.of() : lore.stream().map(SandboxMeta::parse).toList()));
    }

    public int getDamage() {
        return data.getDamage();
    }

    public void setCustomModelData(Integer number) {
        change(meta -> meta.set(Tag.Integer("CustomModelData"), number));
    }

    public void addItemFlags(ItemFlag[] flags) {
        int hidden = Arrays.stream(flags).mapToInt(flag -> 1 << flag.ordinal()).reduce(0, (all, bit) -> all | bit);
        change(meta -> meta.hideFlag(data.getHideFlag() | hidden));
    }

    public boolean addEnchant(Enchantment enchantment, int level, boolean ignoresLimit) {
        if (enchantment != Enchantment.LURE) {
            throw new NotModelled("any enchantment but LURE");
        }
        change(meta -> meta.enchantment(net.minestom.server.item.Enchantment.LURE, (short) level));
        return true;
    }

    public boolean setOwningPlayer(OfflinePlayer owner) {
        change(meta -> meta.set(Tag.String("Name").path("SkullOwner"), owner.getName()));
        return true;
    }

    public PersistentDataContainer getPersistentDataContainer() {
        return Proxies.of(PersistentDataContainer.class, new SandboxDataContainer(this::pluginValues, values -> {
            var strings = NBT.Compound(
                tag -> values.keySet().forEach(key -> tag.setString(key, values.getString(key))));
            change(meta -> meta.set(Tag.NBT(PLUGIN_VALUES), strings));
        }));
    }

    public Map<String, Object> serialize() {
        return Map.of("meta-type", isHead ? "SKULL" : "UNSPECIFIC", "tag", data.toNBT().toSNBT());
    }

    /** A real API jar tells a meta that it has read which version wrote it. */
    public void setVersion(int version) {
    }

    @Override
    public ItemMeta clone() {
        return new SandboxMeta(data.toNBT(), isHead).api();
    }

    private CompoundBinaryTag pluginValues() {
        NBTCompound values = Objects.requireNonNullElse(data.toNBT().getCompound(PLUGIN_VALUES), NBTCompound.EMPTY);
        CompoundBinaryTag.Builder strings = CompoundBinaryTag.builder();
        values.getKeys().stream().filter(key -> values.getString(key) != null)
            .forEach(key -> strings.putString(key, values.getString(key)));
        return strings.build();
    }

    private void change(Consumer<net.minestom.server.item.ItemMeta.Builder> change) {
        data = data.with(change);
    }

    /** A colour code ends the italics that the game gives names and lore. */
    private static Component parse(String text) {
        Component component = LEGACY.deserialize(text == null ? "" : text);
        return text != null && text.startsWith("§") && !component.hasDecoration(TextDecoration.ITALIC)
            ? component.decoration(TextDecoration.ITALIC, false) : component;
    }
}
