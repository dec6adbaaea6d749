import { Random } from "java:java.util";
import { AtomicBoolean } from "java:java.util.concurrent.atomic";
import { Location, World } from "java:org.bukkit";
import { Biome } from "java:org.bukkit.block";
import { BlockData } from "java:org.bukkit.block.data";
import { ChunkGenerator } from "java:org.bukkit.generator";
import { CHUNK_WIDTH } from "../core/terrain/chunk-blocks.ts";
import { landscapeOf } from "../core/terrain/index.ts";
import { CENTRE, type Landscape } from "../core/terrain/landscape.ts";
import { readRecipe } from "../core/terrain/recipe.ts";
import { biomeNamed, blockDataOf, floorOf } from "./presets/game-names.ts";

/** The game keeps one biome for each cube of this width. */
const BIOME_WIDTH = 4;

/** Throws a `Problem` for a terrain that only a newer release knows. */
export function generatorFor(terrain: string, seed: bigint): ChunkGenerator {
  const recipe = readRecipe(terrain);
  const landscape = landscapeOf(recipe, seed);
  const isWild = recipe.land !== "flat" && recipe.land !== "void";
  const underlay = isWild ? blockDataOf("bedrock") : undefined;
  return new RealmGenerator(landscape, landscape.palette.map(blockDataOf), biomeNamed(recipe.biome), underlay);
}

/** It uses `generateChunkData`, the one method that every version calls, and on any thread. */
export class RealmGenerator extends ChunkGenerator {
  readonly hasRun = new AtomicBoolean();

  /** `underlay` fills what a world has gained in depth since its land began, as the game opens old bedrock then. */
  constructor(
    private readonly landscape: Landscape,
    private readonly palette: readonly BlockData[],
    private readonly biome: Biome,
    private readonly underlay: BlockData | undefined,
  ) {
    super();
  }

  override generateChunkData(
    world: World,
    _random: Random,
    chunkX: number,
    chunkZ: number,
    biomes: ChunkGenerator.BiomeGrid,
  ): ChunkGenerator.ChunkData {
    this.hasRun.set(true);
    const chunk = this.createChunkData(world);
    const blocks = this.landscape.chunk(chunkX, chunkZ);
    blocks.forEachRun((x, z, fromY, belowY, block) => {
      // Only `setBlock` tells the server of a light, such as lava.
      if (belowY === fromY + 1) chunk.setBlock(x, fromY, z, this.palette[block]);
      else chunk.setRegion(x, fromY, z, x + 1, belowY, z + 1, this.palette[block]);
    });
    if (this.underlay !== undefined)
      chunk.setRegion(0, floorOf(world), 0, CHUNK_WIDTH, blocks.floor, CHUNK_WIDTH, this.underlay);
    for (let x = 0; x < CHUNK_WIDTH; x += BIOME_WIDTH) {
      for (let z = 0; z < CHUNK_WIDTH; z += BIOME_WIDTH) biomes.setBiome(x, z, this.biome);
    }
    return chunk;
  }

  /** Spares the server its search for a spawn. A template's own spawn, in its level.dat, comes first. */
  override getFixedSpawnLocation(world: World, _random: Random): Location {
    return new Location(world, CENTRE, this.landscape.spawnY, CENTRE, this.landscape.spawnYaw, 0);
  }

  override isParallelCapable(): boolean {
    return true;
  }
}
