package dev.charmingrealm.sandbox.world;

import dev.charmingrealm.sandbox.entity.Figure;
import dev.charmingrealm.sandbox.server.GameVersion;
import dev.charmingrealm.sandbox.server.Log;
import dev.charmingrealm.sandbox.server.Sandbox;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import org.bukkit.entity.Entity;
import org.bukkit.event.world.EntitiesLoadEvent;
import org.bukkit.event.world.EntitiesUnloadEvent;

/**
 * The part of World for its entities, which come and go with their chunks. They are kept under entities/ on every
 * version, although 1.16 keeps them in the chunk. Items are neither saved nor loaded.
 */
public final class WorldEntities {
    /** Until 1.17 they come and go with their chunk, and have no events of their own. */
    private static final boolean ARE_SEPARATE = GameVersion.RUNNING.isAtLeast("1.17");

    private final Sandbox sandbox;
    private final SandboxWorld world;
    private final RegionFolder regions;
    /** Entities arrive a tick after their chunk. */
    private final Set<SandboxChunk> arriving = new LinkedHashSet<>();
    /** For each chunk whose entities are in the world, the stored ones that are not modelled. */
    private final Map<SandboxChunk, List<CompoundBinaryTag>> loaded = new HashMap<>();
    /** The chunks that have entities in their file. */
    private final Set<SandboxChunk> stored = new HashSet<>();

    WorldEntities(Sandbox sandbox, SandboxWorld world) {
        this.sandbox = sandbox;
        this.world = world;
        regions = new RegionFolder(world.getWorldFolder().toPath().resolve("entities"));
    }

    public List<Entity> getEntities() {
        List<Entity> entities = new ArrayList<>(world.getPlayers());
        world.population.all().forEach(figure -> entities.add(figure.api()));
        return entities;
    }

    public void tick() {
        List.copyOf(arriving).forEach(this::load);
        world.population.all().forEach(figure -> figure.tick(sandbox));
    }

    /** Before ChunkLoadEvent. */
    public void chunkLoaded(int x, int z) {
        if (ARE_SEPARATE) {
            arriving.add(new SandboxChunk(world, x, z));
        } else {
            load(new SandboxChunk(world, x, z));
        }
    }

    /** After ChunkUnloadEvent. */
    public void chunkUnloaded(int x, int z) {
        SandboxChunk chunk = new SandboxChunk(world, x, z);
        load(chunk);
        if (ARE_SEPARATE) {
            sandbox.fire(new EntitiesUnloadEvent(chunk.api(), List.of(chunk.getEntities())));
        }
        write(chunk);
        world.population.inChunk(x, z).forEach(Figure::remove);
        loaded.remove(chunk);
    }

    public void save() {
        world.population.all().stream().map(Figure::getLocation)
            .forEach(at -> load(new SandboxChunk(world, at.getBlockX() >> 4, at.getBlockZ() >> 4)));
        loaded.keySet().forEach(this::write);
    }

    private void load(SandboxChunk chunk) {
        arriving.remove(chunk);
        if (loaded.containsKey(chunk)) {
            return;
        }
        List<CompoundBinaryTag> unmodelled = new ArrayList<>();
        List<Entity> entities = new ArrayList<>();
        loaded.put(chunk, unmodelled);
        for (BinaryTag entry : read(chunk)) {
            CompoundBinaryTag tag = (CompoundBinaryTag) entry;
            stored.add(chunk);
            world.population.restore(tag).ifPresentOrElse(it -> entities.add(it.api()), () -> unmodelled.add(tag));
        }
        if (ARE_SEPARATE) {
            sandbox.fire(new EntitiesLoadEvent(chunk.api(), entities));
        }
    }

    private ListBinaryTag read(SandboxChunk chunk) {
        try {
            CompoundBinaryTag root = regions.read(chunk.x(), chunk.z());
            return root == null ? ListBinaryTag.empty() : root.getList("Entities");
        } catch (IOException e) {
            Log.SERVER.log(Level.SEVERE, "Failed to read the entities of " + chunk, e);
            return ListBinaryTag.empty();
        }
    }

    private void write(SandboxChunk chunk) {
        List<CompoundBinaryTag> tags = new ArrayList<>(loaded.get(chunk));
        world.population.inChunk(chunk.x(), chunk.z()).stream().filter(figure -> figure.stack == null)
            .forEach(figure -> tags.add(figure.toTag()));
        if (tags.isEmpty() && !stored.contains(chunk)) {
            return;
        }
        stored.add(chunk);
        try {
            regions.write(chunk.x(), chunk.z(), CompoundBinaryTag.builder()
                .putInt("DataVersion", GameVersion.RUNNING.dataVersion())
                .putIntArray("Position", new int[] {chunk.x(), chunk.z()})
                .put("Entities", ListBinaryTag.from(tags))
                .build());
        } catch (IOException e) {
            Log.SERVER.log(Level.SEVERE, "Failed to save the entities of " + chunk, e);
        }
    }
}
