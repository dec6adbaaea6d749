package dev.charmingrealm.sandbox.item;

import dev.charmingrealm.sandbox.server.Proxies;
import java.util.List;
import java.util.function.Consumer;
import net.kyori.adventure.text.Component;
import net.kyori.adventure.text.format.TextDecoration;
import net.kyori.adventure.text.serializer.legacy.LegacyComponentSerializer;
import net.minestom.server.item.ItemStack;
import net.minestom.server.item.Material;
import org.bukkit.inventory.meta.ItemMeta;
import org.jglrxavpok.hephaistos.nbt.NBTCompound;

/** Models ItemMeta: a name and lore. The rest of the item's tag is carried along. */
public final class SandboxMeta {
    private static final LegacyComponentSerializer LEGACY = LegacyComponentSerializer.builder()
        .hexColors()
        .useUnusualXRepeatedCharacterHexFormat()
        .build();

    private net.minestom.server.item.ItemMeta data;

    SandboxMeta(NBTCompound tag) {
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
        return Proxies.of(ItemMeta.class, this);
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

    @Override
    public ItemMeta clone() {
        return new SandboxMeta(data.toNBT()).api();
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
