package dev.charmingrealm.sandbox.world;

import dev.charmingrealm.sandbox.boot.NotModelled;
import dev.charmingrealm.sandbox.server.Log;
import dev.charmingrealm.sandbox.server.Sandbox;
import dev.charmingrealm.sandbox.server.Timings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import org.bukkit.World;
import org.bukkit.WorldCreator;
import org.bukkit.event.world.WorldInitEvent;
import org.bukkit.event.world.WorldLoadEvent;
import org.bukkit.event.world.WorldUnloadEvent;
import org.bukkit.generator.ChunkGenerator;

/** The loaded worlds, with CraftBukkit's steps for creating and unloading one, in its order. */
public final class Worlds {
    private static final String MAIN_NAME = "world";
    private static final String MAIN_KEY = "minecraft:overworld";
    private static final int TICKS_BETWEEN_SWEEPS = 20;
    /** Keeps plugins' worlds inside the main one, as has been reported of a hybrid server. */
    private static final boolean NESTS_WORLDS = Boolean.getBoolean("sandbox.nested-worlds");
    private static final Path NEST = Path.of(".", MAIN_NAME, "dimensions");

    private final Sandbox sandbox;
    private final List<SandboxWorld> loaded = new CopyOnWriteArrayList<>();
    private final Map<String, SandboxWorld> byName = new ConcurrentHashMap<>();

    public Worlds(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    public List<SandboxWorld> all() {
        return List.copyOf(loaded);
    }

    public SandboxWorld main() {
        return loaded.get(0);
    }

    public Optional<SandboxWorld> find(String name) {
        if (name == null) {
            throw new IllegalArgumentException("name cannot be null");
        }
        return Optional.ofNullable(byName.get(name.toLowerCase(Locale.ROOT)));
    }

    public Optional<SandboxWorld> find(UUID id) {
        return loaded.stream().filter(world -> world.getUID().equals(id)).findFirst();
    }

    public void createMain() throws IOException {
        open(new WorldCreator(MAIN_NAME));
    }

    /** Nothing checks the thread: off the main one, the call dies at WorldInitEvent with the world half built. */
    public Optional<SandboxWorld> create(WorldCreator creator) {
        if (loaded.isEmpty()) {
            throw new IllegalStateException("Cannot create additional worlds on STARTUP");
        }
        Optional<SandboxWorld> existing = find(creator.name());
        return existing.isPresent() ? existing : Timings.of(Timings.Part.CREATE_WORLD, () -> {
            try {
                return open(creator);
            } catch (IOException e) {
                throw new RuntimeException(e);
            }
        });
    }

    public boolean unload(SandboxWorld world, boolean save) {
        if (!loaded.contains(world) || world == main() || !world.getPlayers().isEmpty()
            || sandbox.fire(new WorldUnloadEvent(world.api())).isCancelled()) {
            return false;
        }
        Timings.run(Timings.Part.SAVING, () -> close(world, save));
        loaded.remove(world);
        byName.values().remove(world);
        return true;
    }

    public void tick(int tick) {
        for (SandboxWorld world : loaded) {
            world.chunks.announceNew();
            world.rules.tick();
            world.entities.tick();
            if (tick % TICKS_BETWEEN_SWEEPS == 0) {
                world.chunks.unloadIdle(TICKS_BETWEEN_SWEEPS);
            }
        }
    }

    /** Waits for all that has been saved to reach the disk. */
    public void flush() {
        ChunkStore.flush();
    }

    public void closeAll() {
        loaded.forEach(world -> close(world, true));
    }

    private Optional<SandboxWorld> open(WorldCreator creator) throws IOException {
        String name = creator.name();
        Path path = Path.of(".").resolve(name);
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new IllegalArgumentException("File (" + path + ") exists and isn't a folder");
        }
        Timings.count(Timings.Count.WORLD_LOADS);
        WorldFolder folder = new WorldFolder(NESTS_WORLDS && !loaded.isEmpty() ? NEST.resolve(name) : path);
        LevelData level = new LevelData(folder.path, creator);
        String key = loaded.isEmpty() ? MAIN_KEY : keyOf(name);
        UUID id = folder.readOrCreateId();
        if (find(id).isPresent()) {
            System.out.println("World " + name + " is a duplicate of another world and has been prevented from loading."
                + " Please delete the uid.dat file from " + name + "'s world directory if you want to load it.");
            return Optional.empty();
        }
        SandboxWorld world = new SandboxWorld(sandbox, creator, key, id, folder, level);
        loaded.add(world);
        byName.put(world.getName().toLowerCase(Locale.ROOT), world);
        refuseUnmodelledParts(creator.generator(), world.api());
        if (world == main() || !sandbox.version.isArclight() || !sandbox.version.isAtLeast("1.17")) {
            sandbox.fire(new WorldInitEvent(world.api()));
        }
        if (!level.isInitialised()) {
            Spawn.choose(world, level);
        }
        if (world.getKeepSpawnInMemory()) {
            Spawn.prepare(world);
        }
        sandbox.fire(new WorldLoadEvent(world.api()));
        return Optional.of(world);
    }

    private String keyOf(String name) {
        String key = "minecraft:" + name.toLowerCase(Locale.ROOT);
        if (!key.matches("minecraft:[a-z0-9/._-]*")) {
            throw new IllegalArgumentException("Non [a-z0-9/._-] character in path of location: " + key);
        }
        if (loaded.stream().anyMatch(world -> world.instance().getDimensionName().equals(key))) {
            throw new IllegalArgumentException("Cannot create a world with key " + key + ": another world has it");
        }
        return key;
    }

    private static void refuseUnmodelledParts(ChunkGenerator generator, World world) {
        if (generator != null
            && (!generator.getDefaultPopulators(world).isEmpty() || generator.getDefaultBiomeProvider(world) != null)) {
            throw new NotModelled("block populators and biome providers");
        }
    }

    private static void close(SandboxWorld world, boolean save) {
        try {
            world.close(save);
        } catch (IOException | RuntimeException e) {
            Log.SERVER.log(Level.SEVERE, "Failed to close " + world.getName(), e);
        }
    }
}
