package probe;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.bukkit.Bukkit;
import org.bukkit.Location;
import org.bukkit.Material;
import org.bukkit.World;
import org.bukkit.WorldCreator;
import org.bukkit.block.Biome;
import org.bukkit.block.Block;
import org.bukkit.generator.ChunkGenerator;

/** The first argument of each is a world's name. */
final class WorldTrials {
    private WorldTrials() {
    }

    static void addTo(Map<String, Probe.Trial> trials) {
        trials.put("create", args -> create(args[0], args[1]));
        trials.put("unload", args -> Bukkit.unloadWorld(args[0], Boolean.parseBoolean(args[1])));
        trials.put("loaded", args -> Bukkit.getWorld(args[0]) != null);
        trials.put("generated", args -> Bukkit.getWorld(args[0]).getGenerator());
        trials.put("seed", args -> Bukkit.getWorld(args[0]).getSeed());
        trials.put("spawn", args -> {
            Location spawn = Bukkit.getWorld(args[0]).getSpawnLocation();
            return Arrays.asList(spawn.getBlockX(), spawn.getBlockY(), spawn.getBlockZ());
        });
        trials.put("highest", args -> Bukkit.getWorld(args[0]).getHighestBlockYAt(0, 0));
        trials.put("block", args -> block(args).getType());
        trials.put("set", args -> {
            block(args).setType(Material.matchMaterial(args[4]));
            return "passable=" + block(args).isPassable() + " solid=" + block(args).getType().isSolid();
        });
        trials.put("save", args -> {
            Bukkit.getWorld(args[0]).save();
            return "saved";
        });
        trials.put("border", args -> {
            Bukkit.getWorld(args[0]).getWorldBorder().setSize(Double.parseDouble(args[1]));
            return Bukkit.getWorld(args[0]).getWorldBorder().getSize();
        });
    }

    static String create(String name, String kind) {
        WorldCreator creator = new WorldCreator(name).seed(7);
        World world = (kind.equals("plain") ? creator : creator.generator(new Generator(kind))).createWorld();
        return world == null ? null : world.getName();
    }

    private static Block block(String[] args) {
        return Bukkit.getWorld(args[0])
            .getBlockAt(Integer.parseInt(args[1]), Integer.parseInt(args[2]), Integer.parseInt(args[3]));
    }

    /** `flat` is stone up to y = 9 with a fixed spawn, `void` has neither, and `astray` puts its spawn elsewhere. */
    private static final class Generator extends ChunkGenerator {
        private final String kind;
        private final Set<String> chunks = ConcurrentHashMap.newKeySet();
        private volatile boolean hasRunOnMainThread;

        Generator(String kind) {
            this.kind = kind;
        }

        @Override
        @SuppressWarnings("deprecation")
        public ChunkData generateChunkData(World world, Random random, int x, int z, BiomeGrid biomes) {
            chunks.add(x + " " + z);
            hasRunOnMainThread |= Bukkit.isPrimaryThread();
            biomes.setBiome(0, 0, 0, Biome.DESERT);
            ChunkData data = createChunkData(world);
            if (kind.equals("flat")) {
                data.setRegion(0, 0, 0, 99, 10, 99, Material.STONE);
                data.setBlock(15, 9, 15, Material.GLASS);
            }
            return data;
        }

        @Override
        public Location getFixedSpawnLocation(World world, Random random) {
            World owner = kind.equals("astray") ? Bukkit.getWorlds().get(0) : world;
            return kind.equals("void") ? null : new Location(owner, 8, 10, 8);
        }

        @Override
        public String toString() {
            return chunks.size() + " chunks, " + (hasRunOnMainThread ? "some" : "none") + " on the main thread";
        }
    }
}
