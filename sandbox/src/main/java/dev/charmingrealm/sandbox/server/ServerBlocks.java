package dev.charmingrealm.sandbox.server;

import dev.charmingrealm.sandbox.world.SandboxBlockData;
import dev.charmingrealm.sandbox.world.SandboxChunkData;
import java.util.Objects;
import org.bukkit.World;
import org.bukkit.block.data.BlockData;
import org.bukkit.generator.ChunkGenerator;

/** The part of Server for block data. */
public final class ServerBlocks {
    ServerBlocks(Sandbox sandbox) {
    }

    public BlockData createBlockData(String text) {
        return SandboxBlockData.parse(text);
    }

    public ChunkGenerator.ChunkData createChunkData(World world) {
        Objects.requireNonNull(world, "World cannot be null");
        return Proxies.of(ChunkGenerator.ChunkData.class, new SandboxChunkData());
    }
}
