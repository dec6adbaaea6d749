package dev.charmingrealm.sandbox.world;

import dev.charmingrealm.sandbox.entity.Figure;
import dev.charmingrealm.sandbox.server.Proxies;
import org.bukkit.Chunk;
import org.bukkit.World;
import org.bukkit.block.Block;
import org.bukkit.entity.Entity;

/** Models Chunk: a place, like a block. */
public record SandboxChunk(SandboxWorld world, int x, int z) {
    public Chunk api() {
        return Proxies.of(Chunk.class, this);
    }

    public World getWorld() {
        return world.api();
    }

    public int getX() {
        return x;
    }

    public int getZ() {
        return z;
    }

    public boolean isLoaded() {
        return world.api().isChunkLoaded(x, z);
    }

    public Block getBlock(int blockX, int y, int blockZ) {
        if ((blockX | blockZ) >>> 4 != 0) {
            throw new IllegalArgumentException("x and z out of range (expected 0-15)");
        }
        return world.getBlockAt(x << 4 | blockX, y, z << 4 | blockZ);
    }

    public Entity[] getEntities() {
        return world.population.inChunk(x, z).stream().map(Figure::api).toArray(Entity[]::new);
    }
}
