package dev.charmingrealm.sandbox.world;

import dev.charmingrealm.sandbox.server.Log;
import dev.charmingrealm.sandbox.server.MainThread;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.logging.Level;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.minestom.server.instance.Chunk;
import net.minestom.server.instance.IChunkLoader;
import net.minestom.server.instance.Instance;

/** Loads and generates a world's chunks on workers, and writes them in the background. */
final class ChunkStore implements IChunkLoader {
    private static final ExecutorService WORKERS = Executors.newFixedThreadPool(2, MainThread.daemons("Worker-Main-"));
    private static final ExecutorService WRITER = Executors.newSingleThreadExecutor(MainThread.daemons("IO-Worker-"));

    private final String worldName;
    private final RegionFolder regions;
    private final Terrain terrain;
    private final int dataVersion;
    private volatile CompletableFuture<Void> lastWrite = CompletableFuture.completedFuture(null);

    ChunkStore(String worldName, Path folder, Terrain terrain, int dataVersion) {
        this.worldName = worldName;
        this.regions = new RegionFolder(folder.resolve("region"));
        this.terrain = terrain;
        this.dataVersion = dataVersion;
    }

    /** Waits for everything that has been saved to reach the disk. */
    static void flush() {
        CompletableFuture.runAsync(() -> { }, WRITER).join();
    }

    @Override
    public CompletableFuture<Chunk> loadChunk(Instance instance, int x, int z) {
        return CompletableFuture.supplyAsync(() -> {
            // The chunk may have been unloaded a moment ago.
            lastWrite.join();
            try {
                StoredChunk stored = read(instance, x, z);
                return stored == null ? terrain.generate(instance, x, z) : stored;
            } catch (RuntimeException | Error e) {
                throw Log.crash("Exception generating " + describe(x, z), e);
            }
        }, WORKERS);
    }

    @Override
    public CompletableFuture<Void> saveChunk(Chunk loaded) {
        StoredChunk chunk = (StoredChunk) loaded;
        if (!chunk.isUnsaved || chunk.isPlaceholder) {
            return CompletableFuture.completedFuture(null);
        }
        chunk.isUnsaved = false;
        CompoundBinaryTag tag = ChunkFormat.write(chunk, dataVersion);
        lastWrite = CompletableFuture.runAsync(() -> {
            try {
                regions.write(chunk.getChunkX(), chunk.getChunkZ(), tag);
            } catch (IOException e) {
                Log.SERVER.log(Level.SEVERE, "Failed to save " + describe(chunk.getChunkX(), chunk.getChunkZ()), e);
            }
        }, WRITER);
        return lastWrite;
    }

    private StoredChunk read(Instance instance, int x, int z) {
        try {
            CompoundBinaryTag tag = regions.read(x, z);
            if (tag != null && tag.getInt("DataVersion") > dataVersion) {
                throw Log.crash("Server attempted to load chunk saved with newer version of minecraft! "
                    + tag.getInt("DataVersion") + " > " + dataVersion + " in " + describe(x, z), null);
            }
            return tag == null ? null : ChunkFormat.read(instance, x, z, tag);
        } catch (IOException | RuntimeException e) {
            Log.SERVER.severe("The sandbox cannot read " + describe(x, z) + ", and shows air: " + e.getMessage());
            StoredChunk empty = new StoredChunk(instance, x, z, new SandboxChunkData(), null, null);
            empty.isPlaceholder = true;
            return empty;
        }
    }

    private String describe(int x, int z) {
        return "chunk [" + x + ", " + z + "] of " + worldName;
    }
}
