package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.server.Log;
import dev.charmingrealm.sandbox.server.Sandbox;
import dev.charmingrealm.sandbox.world.NbtFiles;
import dev.charmingrealm.sandbox.world.SandboxWorld;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.logging.Level;
import java.util.stream.Stream;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.DoubleBinaryTag;
import net.kyori.adventure.nbt.FloatBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import net.kyori.adventure.nbt.TagStringIO;
import net.minestom.server.entity.GameMode;
import net.minestom.server.item.ItemStack;
import net.minestom.server.item.Material;
import net.minestom.server.utils.inventory.PlayerInventoryUtils;
import org.bukkit.Location;
import org.jglrxavpok.hephaistos.nbt.NBTCompound;
import org.jglrxavpok.hephaistos.nbt.NBTException;
import org.jglrxavpok.hephaistos.parser.SNBTParser;

/** A player's file in the main world, with the game's and CraftBukkit's keys. */
final class PlayerFile {
    static final int STORAGE_SLOTS = 36;
    /** The game's slot numbers beyond the storage, and Minestom's. */
    private static final Map<Integer, Integer> EQUIPMENT_SLOTS = Map.of(
        100, PlayerInventoryUtils.BOOTS_SLOT, 101, PlayerInventoryUtils.LEGGINGS_SLOT,
        102, PlayerInventoryUtils.CHESTPLATE_SLOT, 103, PlayerInventoryUtils.HELMET_SLOT,
        -106, PlayerInventoryUtils.OFFHAND_SLOT);

    final boolean existed;
    private final Sandbox sandbox;
    private final Path path;
    private final CompoundBinaryTag stored;

    PlayerFile(Sandbox sandbox, UUID id) {
        this.sandbox = sandbox;
        path = sandbox.worlds.main().getWorldFolder().toPath().resolve("playerdata").resolve(id + ".dat");
        stored = read(path);
        existed = stored.get("Pos") != null;
    }

    /** If the world is not loaded, this is the same coordinates in the main world, whatever is there. */
    Location location() {
        if (!existed) {
            return Travel.mainSpawn(sandbox);
        }
        UUID worldId = new UUID(stored.getLong("WorldUUIDMost"), stored.getLong("WorldUUIDLeast"));
        ListBinaryTag position = stored.getList("Pos");
        ListBinaryTag rotation = stored.getList("Rotation");
        return new Location(sandbox.worlds.find(worldId).orElse(sandbox.worlds.main()).api(), position.getDouble(0),
            position.getDouble(1), position.getDouble(2), rotation.getFloat(0), rotation.getFloat(1));
    }

    GameMode gameMode() {
        return GameMode.fromId((byte) stored.getInt("playerGameType"));
    }

    CompoundBinaryTag pluginValues() {
        return stored.getCompound("BukkitValues");
    }

    void restoreBody(Avatar avatar) {
        for (BinaryTag tag : stored.getList("Inventory")) {
            CompoundBinaryTag item = (CompoundBinaryTag) tag;
            int slot = item.getByte("Slot");
            avatar.getInventory().setItemStack(EQUIPMENT_SLOTS.getOrDefault(slot, slot), readItem(item));
        }
        avatar.setHeldItemSlot((byte) stored.getInt("SelectedItemSlot"));
        avatar.setLevel(stored.getInt("XpLevel"));
        avatar.setHealth(stored.getFloat("Health", avatar.getMaxHealth()));
    }

    void save(Avatar avatar, Location place, CompoundBinaryTag pluginValues) {
        UUID worldId = place.getWorld().getUID();
        Map<Integer, Integer> slots = new TreeMap<>(EQUIPMENT_SLOTS);
        for (int slot = 0; slot < STORAGE_SLOTS; slot++) {
            slots.put(slot, slot);
        }
        slots.values().removeIf(slot -> avatar.getInventory().getItemStack(slot).isAir());
        NbtFiles.save(path, CompoundBinaryTag.builder()
            .put(stored)
            .putInt("DataVersion", sandbox.version.dataVersion())
            .putString("Dimension", SandboxWorld.of(place.getWorld()).instance().getDimensionName())
            .putLong("WorldUUIDMost", worldId.getMostSignificantBits())
            .putLong("WorldUUIDLeast", worldId.getLeastSignificantBits())
            .put("Pos", ListBinaryTag.from(
                Stream.of(place.getX(), place.getY(), place.getZ()).map(DoubleBinaryTag::of).toList()))
            .put("Rotation", ListBinaryTag.from(
                Stream.of(place.getYaw(), place.getPitch()).map(FloatBinaryTag::of).toList()))
            .putInt("playerGameType", avatar.getGameMode().id())
            .putFloat("Health", avatar.getHealth())
            .putInt("XpLevel", avatar.getLevel())
            .putInt("SelectedItemSlot", avatar.getHeldSlot())
            .put("Inventory", ListBinaryTag.from(slots.entrySet().stream()
                .map(slot -> writeItem(avatar.getInventory().getItemStack(slot.getValue()), slot.getKey()))
                .toList()))
            .put("BukkitValues", pluginValues)
            .build());
    }

    private static CompoundBinaryTag read(Path path) {
        try {
            return Files.exists(path) ? NbtFiles.read(path) : CompoundBinaryTag.empty();
        } catch (IOException e) {
            Log.SERVER.log(Level.WARNING, "Failed to load " + path, e);
            return CompoundBinaryTag.empty();
        }
    }

    // Minestom has an NBT library of its own; the text form carries an item's tag between the two.
    private static ItemStack readItem(CompoundBinaryTag item) {
        try {
            String tag = TagStringIO.get().asString(item.getCompound("tag"));
            return ItemStack.fromNBT(Material.fromNamespaceId(item.getString("id")),
                (NBTCompound) new SNBTParser(new StringReader(tag)).parse(), item.getByte("Count"));
        } catch (IOException | NBTException e) {
            throw new IllegalStateException("Cannot read the item " + item, e);
        }
    }

    private static CompoundBinaryTag writeItem(ItemStack stack, int slot) {
        CompoundBinaryTag item = CompoundBinaryTag.builder()
            .putByte("Slot", (byte) slot)
            .putString("id", stack.material().name())
            .putByte("Count", (byte) stack.amount())
            .build();
        NBTCompound tag = stack.meta().toNBT();
        try {
            return tag.isEmpty() ? item : item.put("tag", TagStringIO.get().asCompound(tag.toSNBT()));
        } catch (IOException e) {
            throw new IllegalStateException("Cannot write the item " + stack, e);
        }
    }
}
