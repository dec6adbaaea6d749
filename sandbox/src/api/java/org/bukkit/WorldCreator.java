package org.bukkit;

import java.util.Random;
import org.bukkit.generator.ChunkGenerator;

public class WorldCreator {
    private final String name;
    private long seed = new Random().nextLong();
    private World.Environment environment = World.Environment.NORMAL;
    private WorldType type = WorldType.NORMAL;
    private ChunkGenerator generator;
    private boolean hasStructures = true;

    public WorldCreator(String name) {
        if (name == null) {
            throw new IllegalArgumentException("World name cannot be null");
        }
        this.name = name;
    }

    public static WorldCreator name(String name) {
        return new WorldCreator(name);
    }

    public String name() {
        return name;
    }

    public long seed() {
        return seed;
    }

    public WorldCreator seed(long value) {
        seed = value;
        return this;
    }

    public World.Environment environment() {
        return environment;
    }

    public WorldCreator environment(World.Environment value) {
        environment = value;
        return this;
    }

    public WorldType type() {
        return type;
    }

    public WorldCreator type(WorldType value) {
        type = value;
        return this;
    }

    public ChunkGenerator generator() {
        return generator;
    }

    public WorldCreator generator(ChunkGenerator value) {
        generator = value;
        return this;
    }

    public boolean generateStructures() {
        return hasStructures;
    }

    public WorldCreator generateStructures(boolean value) {
        hasStructures = value;
        return this;
    }

    public World createWorld() {
        return Bukkit.createWorld(this);
    }
}
