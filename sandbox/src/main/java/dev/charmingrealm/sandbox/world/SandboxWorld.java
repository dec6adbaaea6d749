package dev.charmingrealm.sandbox.world;

import dev.charmingrealm.sandbox.entity.Population;
import dev.charmingrealm.sandbox.item.Containers;
import dev.charmingrealm.sandbox.server.Composite;
import dev.charmingrealm.sandbox.server.Proxies;
import dev.charmingrealm.sandbox.server.Sandbox;
import dev.charmingrealm.sandbox.server.Timings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import net.minestom.server.MinecraftServer;
import net.minestom.server.coordinate.Point;
import net.minestom.server.coordinate.Vec;
import net.minestom.server.instance.InstanceContainer;
import net.minestom.server.network.packet.server.play.BlockChangePacket;
import net.minestom.server.utils.NamespaceID;
import net.minestom.server.world.DimensionType;
import org.bukkit.Location;
import org.bukkit.Material;
import org.bukkit.World;
import org.bukkit.WorldBorder;
import org.bukkit.WorldCreator;
import org.bukkit.block.Block;
import org.bukkit.entity.Player;
import org.bukkit.event.world.SpawnChangeEvent;
import org.bukkit.event.world.WorldSaveEvent;
import org.bukkit.generator.ChunkGenerator;

/** Models World. */
public final class SandboxWorld implements Composite {
    public final Population population = new Population(this);
    public final Containers containers = new Containers();
    public final WorldRules rules;
    public final WorldEntities entities;
    public final WorldChunks chunks;
    private final List<Object> parts;
    private final Sandbox sandbox;
    private final World api = Proxies.of(World.class, this);
    private final String name;
    private final ChunkGenerator generator;
    private final World.Environment environment;
    private final WorldFolder folder;
    private final LevelData level;
    private final InstanceContainer instance;
    private final WorldBorder border;
    private boolean keepsSpawnInMemory = true;
    private volatile boolean isClosed;

    SandboxWorld(Sandbox sandbox, WorldCreator creator, String key, UUID id, WorldFolder folder, LevelData level) {
        this.sandbox = sandbox;
        this.folder = folder;
        this.level = level;
        name = creator.name();
        generator = creator.generator();
        environment = creator.environment();
        Terrain terrain = new Terrain(api, generator, level);
        ChunkStore store = new ChunkStore(name, dimensionFolder(), terrain, sandbox.version.dataVersion());
        instance = new InstanceContainer(id, DimensionType.OVERWORLD, store, NamespaceID.from(key));
        border = Proxies.of(WorldBorder.class, new SandboxBorder(api, level, instance));
        MinecraftServer.getInstanceManager().registerInstance(instance);
        chunks = new WorldChunks(sandbox, this);
        rules = new WorldRules(sandbox, this, level);
        entities = new WorldEntities(sandbox, this);
        parts = List.of(rules, entities, chunks);
    }

    @Override
    public List<Object> parts() {
        return parts;
    }

    public static SandboxWorld of(World world) {
        return (SandboxWorld) Proxies.modelOf(world);
    }

    public World api() {
        return api;
    }

    public InstanceContainer instance() {
        return instance;
    }

    /** Where `region` and `entities` are. */
    public Path dimensionFolder() {
        return folder.dimension(environment);
    }

    /** Blocks until the square of chunks is loaded. */
    public void loadAround(Location centre, int radius) {
        chunks.loadAround(centre, radius);
    }

    public int stateAt(int x, int y, int z) {
        return isWithinHeight(y) ? chunks.stored(x >> 4, z >> 4).stateAt(x, y, z) : BlockStates.of(Material.VOID_AIR);
    }

    /** Without `isSent`, clients are not told, as while a placing can still be cancelled. */
    public void setState(int x, int y, int z, int state, boolean isSent) {
        sandbox.mainThread.require("block remove");
        if (isWithinHeight(y)) {
            StoredChunk chunk = chunks.stored(x >> 4, z >> 4);
            synchronized (chunk) {
                chunk.setBlock(x, y, z, BlockStates.block(state));
            }
            if (isSent) {
                BlockChangePacket change = new BlockChangePacket(new Vec(x, y, z), state);
                chunk.getViewers().forEach(viewer -> viewer.sendPacket(change));
            }
        }
    }

    public net.minestom.server.instance.block.Block blockAt(Point at) {
        return BlockStates.block(stateAt(at.blockX(), at.blockY(), at.blockZ()));
    }

    public void setBlock(Point at, net.minestom.server.instance.block.Block block, boolean isSent) {
        setState(at.blockX(), at.blockY(), at.blockZ(), block.stateId(), isSent);
    }

    public Block apiBlockAt(Point at) {
        return getBlockAt(at.blockX(), at.blockY(), at.blockZ());
    }

    public String getName() {
        return name;
    }

    public UUID getUID() {
        return instance.getUniqueId();
    }

    public long getSeed() {
        return level.seed();
    }

    public World.Environment getEnvironment() {
        return environment;
    }

    public ChunkGenerator getGenerator() {
        return generator;
    }

    public File getWorldFolder() {
        return folder.path.toFile();
    }

    public WorldBorder getWorldBorder() {
        return border;
    }

    public int getMinHeight() {
        return sandbox.version.minY();
    }

    public int getMaxHeight() {
        return sandbox.version.maxY();
    }

    public List<Player> getPlayers() {
        return sandbox.players.onlineView().stream().filter(player -> player.getWorld() == api)
            .collect(Collectors.toList());
    }

    public boolean getKeepSpawnInMemory() {
        return keepsSpawnInMemory;
    }

    public void setKeepSpawnInMemory(boolean value) {
        keepsSpawnInMemory = value;
    }

    public Location getSpawnLocation() {
        return level.spawn(api);
    }

    public boolean setSpawnLocation(int x, int y, int z) {
        return setSpawnLocation(new Location(api, x, y, z));
    }

    public boolean setSpawnLocation(Location spawn) {
        if (spawn.getWorld() != api) {
            return false;
        }
        Location previous = getSpawnLocation();
        level.setSpawn(spawn.getBlockX(), spawn.getBlockY(), spawn.getBlockZ(), spawn.getYaw());
        sandbox.fire(new SpawnChangeEvent(api, previous));
        return true;
    }

    public Block getBlockAt(int x, int y, int z) {
        return Proxies.of(Block.class, new SandboxBlock(this, x, y, z));
    }

    public Block getBlockAt(Location location) {
        return getBlockAt(location.getBlockX(), location.getBlockY(), location.getBlockZ());
    }

    /** One below the world's floor for an empty column. */
    public int getHighestBlockYAt(int x, int z) {
        StoredChunk chunk = chunks.stored(x >> 4, z >> 4);
        int y = getMaxHeight() - 1;
        for (; y >= getMinHeight(); y--) {
            int state = chunk.stateAt(x, y, z);
            if (state != BlockStates.AIR && BlockStates.isSurface(state)) {
                break;
            }
        }
        return y;
    }

    public int getHighestBlockYAt(Location location) {
        return getHighestBlockYAt(location.getBlockX(), location.getBlockZ());
    }

    public boolean isChunkLoaded(int x, int z) {
        return chunks.isChunkLoaded(x, z);
    }

    /** Returns before the chunks have reached the disk. */
    public void save() {
        sandbox.mainThread.require("world save");
        requireOpen();
        sandbox.fire(new WorldSaveEvent(api));
        Timings.run(Timings.Part.SAVING, this::write);
    }

    @Override
    public String toString() {
        return "SandboxWorld{name=" + name + "}";
    }

    void close(boolean save) throws IOException {
        if (save) {
            write();
        }
        population.clear();
        isClosed = true;
        ChunkStore.flush();
        MinecraftServer.getInstanceManager().unregisterInstance(instance);
        folder.close();
    }

    private void write() {
        instance.getChunks().forEach(instance::saveChunkToStorage);
        entities.save();
        level.save(sandbox.version);
    }

    /** A real server goes on with closed files, to no defined end. */
    void requireOpen() {
        if (isClosed) {
            throw new IllegalStateException("The world " + name + " has been unloaded");
        }
    }

    private boolean isWithinHeight(int y) {
        return y >= getMinHeight() && y < getMaxHeight();
    }
}
