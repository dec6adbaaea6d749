package dev.charmingrealm.sandbox.server;

import dev.charmingrealm.sandbox.world.SandboxChunkData;
import java.util.Objects;
import org.bukkit.World;
import org.bukkit.generator.ChunkGenerator;

/** The part of Server for block data. */
public final class ServerBlocks {
    private final Sandbox sandbox;

    ServerBlocks(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    public ChunkGenerator.ChunkData createChunkData(World world) {
        Objects.requireNonNull(world, "World cannot be null");
        return Proxies.of(ChunkGenerator.ChunkData.class, new SandboxChunkData());
    }
}
