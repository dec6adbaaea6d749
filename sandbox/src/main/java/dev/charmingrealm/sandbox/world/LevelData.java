package dev.charmingrealm.sandbox.world;

import dev.charmingrealm.sandbox.server.GameVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.TagStringIO;
import org.bukkit.Location;
import org.bukkit.World;
import org.bukkit.WorldCreator;
import org.bukkit.WorldType;

/** A world's level.dat. Keys that the sandbox does not know are kept. */
final class LevelData {
    private static final int ANVIL_VERSION = 19133;
    private static final String NOISE = "{type:\"minecraft:noise\",settings:\"minecraft:overworld\","
        + "biome_source:{type:\"minecraft:multi_noise\",preset:\"minecraft:overworld\"}}";
    private static final String FLAT = "{type:\"minecraft:flat\",settings:{biome:\"minecraft:plains\",layers:["
        + "{block:\"minecraft:bedrock\",height:1},{block:\"minecraft:dirt\",height:2},"
        + "{block:\"minecraft:grass_block\",height:1}]}}";

    private final Path file;
    private volatile CompoundBinaryTag data;

    /** The creator's settings count only where the folder has no level.dat. */
    LevelData(Path folder, WorldCreator creator) throws IOException {
        file = folder.resolve("level.dat");
        Path source = Files.exists(file) ? file : NbtFiles.previous(file);
        data = Files.exists(source) ? read(source) : CompoundBinaryTag.builder()
            .putBoolean("initialized", false)
            .putInt("GameType", 0)
            .putByte("Difficulty", (byte) 1)
            .put("GameRules", CompoundBinaryTag.empty())
            .build();
        if (data.get("WorldGenSettings") == null) {
            data = data.put("WorldGenSettings", generation(creator, data.getLong("RandomSeed", creator.seed())));
        }
        data = data.putString("LevelName", creator.name());
    }

    long seed() {
        return data.getCompound("WorldGenSettings").getLong("seed");
    }

    boolean isFlat() {
        return data.getCompound("WorldGenSettings").getCompound("dimensions").getCompound("minecraft:overworld")
            .getCompound("generator").getString("type").equals("minecraft:flat");
    }

    boolean isInitialised() {
        return data.getByte("initialized", (byte) 1) != 0;
    }

    void markInitialised() {
        data = data.putBoolean("initialized", true);
    }

    Location spawn(World world) {
        return new Location(world, data.getInt("SpawnX"), data.getInt("SpawnY"), data.getInt("SpawnZ"),
            data.getFloat("SpawnAngle"), 0);
    }

    void setSpawn(int x, int y, int z, float angle) {
        data = data.putInt("SpawnX", x).putInt("SpawnY", y).putInt("SpawnZ", z).putFloat("SpawnAngle", angle);
    }

    double number(String key, double fallback) {
        return data.getDouble(key, fallback);
    }

    void setNumber(String key, double value) {
        data = data.putDouble(key, value);
    }

    long whole(String key) {
        return data.getLong(key);
    }

    void setLong(String key, long value) {
        data = data.putLong(key, value);
    }

    void setByte(String key, int value) {
        data = data.putByte(key, (byte) value);
    }

    /** The game stores every rule as text. */
    String gameRule(String name, String fallback) {
        return data.getCompound("GameRules").getString(name, fallback);
    }

    void setGameRule(String name, String value) {
        data = data.put("GameRules", data.getCompound("GameRules").putString(name, value));
    }

    void save(GameVersion version) {
        data = data.putInt("DataVersion", version.dataVersion())
            .putInt("version", ANVIL_VERSION)
            .putLong("LastPlayed", System.currentTimeMillis())
            .put("Version", CompoundBinaryTag.builder()
                .putInt("Id", version.dataVersion())
                .putString("Name", version.name())
                .putString("Series", "main")
                .putBoolean("Snapshot", false)
                .build());
        NbtFiles.save(file, CompoundBinaryTag.empty().put("Data", data));
    }

    private static CompoundBinaryTag read(Path source) throws IOException {
        try {
            if (NbtFiles.read(source).get("Data") instanceof CompoundBinaryTag stored) {
                return stored;
            }
            throw new IOException("it has no Data");
        } catch (IOException e) {
            throw new IOException("Cannot read " + source + ": " + e, e);
        }
    }

    private static CompoundBinaryTag generation(WorldCreator creator, long seed) throws IOException {
        String generator = creator.type() == WorldType.FLAT ? FLAT : NOISE;
        String overworld = "{type:\"minecraft:overworld\",generator:" + generator + "}";
        return TagStringIO.get()
            .asCompound("{dimensions:{\"minecraft:overworld\":" + overworld + "}}")
            .putLong("seed", seed)
            .putBoolean("generate_features", creator.generateStructures())
            .putBoolean("bonus_chest", false);
    }
}
