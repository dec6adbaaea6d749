import { Random } from "java:java.util";
import { Location, Material, World } from "java:org.bukkit";
import { Biome } from "java:org.bukkit.block";
import { ChunkGenerator } from "java:org.bukkit.generator";
import type { Terrain } from "../core/realm/realm.ts";

const CHUNK_WIDTH = 16;
/** The game keeps one biome for each cube of this width. */
const BIOME_WIDTH = 4;
const SURFACE_Y = 64;

export function generatorFor(terrain: Terrain): ChunkGenerator {
  return terrain === "flat" ? new FlatGenerator() : new VoidGenerator();
}

/** Empty plains. It uses `generateChunkData`, the one method that every version calls, and on any thread. */
class VoidGenerator extends ChunkGenerator {
  override generateChunkData(
    world: World,
    _random: Random,
    _chunkX: number,
    _chunkZ: number,
    biomes: ChunkGenerator.BiomeGrid,
  ): ChunkGenerator.ChunkData {
    const chunk = this.createChunkData(world);
    const height = chunk.getMaxHeight();
    for (let x = 0; x < CHUNK_WIDTH; x += BIOME_WIDTH) {
      for (let z = 0; z < CHUNK_WIDTH; z += BIOME_WIDTH) {
        for (let y = 0; y < height; y += BIOME_WIDTH) biomes.setBiome(x, y, z, Biome.PLAINS);
      }
    }
    return chunk;
  }

  /** Spares the server its search for a spawn. A template's own spawn, in its level.dat, comes first. */
  override getFixedSpawnLocation(world: World, _random: Random): Location {
    // The middle of a chunk, so that finding a place to arrive loads that chunk alone.
    return new Location(world, CHUNK_WIDTH / 2, SURFACE_Y, CHUNK_WIDTH / 2);
  }

  override isParallelCapable(): boolean {
    return true;
  }
}

/** The same heights on every version, so that land generated after a server's upgrade meets the old land. */
class FlatGenerator extends VoidGenerator {
  override generateChunkData(
    world: World,
    random: Random,
    chunkX: number,
    chunkZ: number,
    biomes: ChunkGenerator.BiomeGrid,
  ): ChunkGenerator.ChunkData {
    const chunk = super.generateChunkData(world, random, chunkX, chunkZ, biomes);
    const layer = (fromY: number, belowY: number, material: Material): void =>
      chunk.setRegion(0, fromY, 0, CHUNK_WIDTH, belowY, CHUNK_WIDTH, material);
    layer(0, 1, Material.BEDROCK);
    layer(1, SURFACE_Y - 4, Material.STONE);
    layer(SURFACE_Y - 4, SURFACE_Y - 1, Material.DIRT);
    layer(SURFACE_Y - 1, SURFACE_Y, Material.GRASS_BLOCK);
    return chunk;
  }
}
