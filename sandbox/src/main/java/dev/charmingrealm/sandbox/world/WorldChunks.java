package dev.charmingrealm.sandbox.world;

import dev.charmingrealm.sandbox.server.Sandbox;
import dev.charmingrealm.sandbox.server.Timings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import net.minestom.server.MinecraftServer;
import net.minestom.server.instance.InstanceContainer;
import net.minestom.server.utils.chunk.ChunkUtils;
import org.bukkit.Chunk;
import org.bukkit.Location;
import org.bukkit.block.Block;
import org.bukkit.entity.Player;
import org.bukkit.event.world.ChunkLoadEvent;
import org.bukkit.event.world.ChunkUnloadEvent;
import org.bukkit.plugin.Plugin;

/** The part of World for its chunks. One that nobody is near is saved and unloaded soon after its last use. */
public final class WorldChunks {
    private static final int IDLE_TICKS = 40;
    /** Beyond what a client sees, so that Minestom never loses a chunk that it is about to send. */
    private static final int MARGIN = 2;

    private final Sandbox sandbox;
    private final SandboxWorld world;
    private final InstanceContainer instance;
    /** The chunks that plugins have been told of. */
    private final Map<Long, Use> uses = new HashMap<>();

    WorldChunks(Sandbox sandbox, SandboxWorld world) {
        this.sandbox = sandbox;
        this.world = world;
        instance = world.instance();
    }

    public boolean isChunkLoaded(int x, int z) {
        return instance.isChunkLoaded(x, z);
    }

    public Chunk getChunkAt(int x, int z) {
        stored(x, z);
        return api(x, z);
    }

    public Chunk getChunkAt(Location place) {
        return getChunkAt(place.getBlockX() >> 4, place.getBlockZ() >> 4);
    }

    public Chunk getChunkAt(Block block) {
        return getChunkAt(block.getX() >> 4, block.getZ() >> 4);
    }

    public Chunk[] getLoadedChunks() {
        announceNew();
        return instance.getChunks().stream().map(chunk -> api(chunk.getChunkX(), chunk.getChunkZ()))
            .toArray(Chunk[]::new);
    }

    /** It leaves a ticket, which only `unloadChunk` and `unloadChunkRequest` take away. */
    public void loadChunk(int x, int z) {
        sandbox.mainThread.require("chunk load");
        useOf(stored(x, z)).hasTicket = true;
    }

    public boolean unloadChunkRequest(int x, int z) {
        sandbox.mainThread.require("chunk unload");
        if (instance.getChunk(x, z) instanceof StoredChunk chunk) {
            useOf(chunk).hasTicket = false;
        }
        return true;
    }

    public boolean unloadChunk(int x, int z) {
        unloadChunkRequest(x, z);
        if (instance.getChunk(x, z) instanceof StoredChunk chunk && !isHeld(chunk, places())) {
            unload(chunk);
        }
        return !isChunkLoaded(x, z);
    }

    /** Called as a plugin is disabled. Adding tickets is not modelled, so there are none. */
    public void removePluginChunkTickets(Plugin plugin) {
    }

    /** Blocks until the chunk is loaded. */
    StoredChunk stored(int x, int z) {
        world.requireOpen();
        StoredChunk chunk = (StoredChunk) instance.getChunk(x, z);
        if (chunk == null) {
            sandbox.mainThread.require("chunk load");
            chunk = (StoredChunk) Timings.of(Timings.Part.CHUNK_LOADING, () -> instance.loadChunk(x, z).join());
        }
        if (sandbox.mainThread.isCurrent()) {
            useOf(chunk).idleTicks = 0;
        }
        return chunk;
    }

    void loadAround(Location centre, int radius) {
        world.requireOpen();
        Timings.run(Timings.Part.CHUNK_LOADING, () -> {
            List<CompletableFuture<?>> loads = new ArrayList<>();
            ChunkUtils.forChunksInRange(centre.getBlockX() >> 4, centre.getBlockZ() >> 4, radius,
                (x, z) -> loads.add(instance.loadChunk(x, z)));
            loads.forEach(CompletableFuture::join);
            if (sandbox.mainThread.isCurrent()) {
                ChunkUtils.forChunksInRange(centre.getBlockX() >> 4, centre.getBlockZ() >> 4, radius, this::stored);
            }
        });
    }

    /** Minestom loads chunks around a walking player by itself. */
    void announceNew() {
        if (instance.getChunks().size() != uses.size()) {
            List.copyOf(instance.getChunks()).forEach(chunk -> useOf((StoredChunk) chunk));
        }
    }

    void unloadIdle(int ticksPassed) {
        List<Location> places = places();
        for (net.minestom.server.instance.Chunk chunk : List.copyOf(instance.getChunks())) {
            Use use = useOf((StoredChunk) chunk);
            use.idleTicks = use.hasTicket || isHeld((StoredChunk) chunk, places) ? 0 : use.idleTicks + ticksPassed;
            if (use.idleTicks > IDLE_TICKS) {
                unload((StoredChunk) chunk);
            }
        }
    }

    private Use useOf(StoredChunk chunk) {
        long index = ChunkUtils.getChunkIndex(chunk);
        Use use = uses.get(index);
        if (use == null) {
            use = new Use();
            uses.put(index, use);
            // Only a chunk that has just been generated is unsaved this early.
            world.entities.chunkLoaded(chunk.getChunkX(), chunk.getChunkZ());
            sandbox.fire(new ChunkLoadEvent(api(chunk.getChunkX(), chunk.getChunkZ()), chunk.isUnsaved));
        }
        return use;
    }

    private void unload(StoredChunk chunk) {
        sandbox.fire(new ChunkUnloadEvent(api(chunk.getChunkX(), chunk.getChunkZ())));
        world.entities.chunkUnloaded(chunk.getChunkX(), chunk.getChunkZ());
        instance.saveChunkToStorage(chunk);
        instance.unloadChunk(chunk);
        uses.remove(ChunkUtils.getChunkIndex(chunk));
    }

    private List<Location> places() {
        return world.getPlayers().stream().map(Player::getLocation).toList();
    }

    private boolean isHeld(StoredChunk chunk, List<Location> players) {
        return !chunk.getViewers().isEmpty()
            || world.getKeepSpawnInMemory() && distance(chunk, world.getSpawnLocation()) <= Spawn.PREPARED_RADIUS
            || players.stream().anyMatch(at -> distance(chunk, at) <= MinecraftServer.getChunkViewDistance() + MARGIN);
    }

    private static int distance(StoredChunk chunk, Location place) {
        return Math.max(Math.abs(chunk.getChunkX() - (place.getBlockX() >> 4)),
            Math.abs(chunk.getChunkZ() - (place.getBlockZ() >> 4)));
    }

    private Chunk api(int x, int z) {
        return new SandboxChunk(world, x, z).api();
    }

    private static final class Use {
        private int idleTicks;
        private boolean hasTicket;
    }
}
