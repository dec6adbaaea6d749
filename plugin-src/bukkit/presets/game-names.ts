// Blocks and biomes are found by name, since no list of constants links on every version.
import { Class } from "java:java.lang";
import { Bukkit, Material, Server, World } from "java:org.bukkit";
import { Biome } from "java:org.bukkit.block";
import { BlockData } from "java:org.bukkit.block.data";
import { hasMember } from "java:realmc";
import type { ServerNames } from "../../core/presets/ports.ts";
import { biomeNames, blockNames } from "../../core/terrain/substitutes.ts";

/** 1.18, which moved the floor of the world down. */
const FIRST_DEEP_VERSION = 2860;
const DEEP_FLOOR = -64;
/** Parsing a block is slow enough to matter at each load of a realm. */
const PARSED = new Map<string, BlockData>();

export function serverNames(server: Server): ServerNames {
  return {
    biomes: [...allBiomes().keys()],
    floor: server.getUnsafe().getDataVersion() >= FIRST_DEEP_VERSION ? DEEP_FLOOR : 0,
    isBlock: (name) => materialNamed(name)?.isBlock() ?? false,
    isSolid: (name) => materialNamed(name)?.isSolid() ?? false,
  };
}

export function materialNamed(name: string): Material | null {
  // A legacy material would have the server build its tables for them, which takes seconds.
  return name.startsWith("legacy_") ? null : Material.getMaterial(name.toUpperCase());
}

/** Stone stands in for a block that this server lacks, such as copper ore before 1.17. */
export function blockDataOf(block: string): BlockData {
  const known = PARSED.get(block);
  if (known !== undefined) return known;
  const written = block.split("[")[0];
  const name = blockNames(written).find((candidate) => materialNamed(candidate)?.isBlock() ?? false);
  const data = Bukkit.createBlockData(name === undefined ? "stone" : name + block.slice(written.length));
  PARSED.set(block, data);
  return data;
}

export function biomeNamed(name: string): Biome {
  const biomes = allBiomes();
  return biomes.get(biomeNames(name).find((kin) => biomes.has(kin)) ?? "plains")!;
}

export function floorOf(world: World): number {
  return hasMember(World, "getMinHeight") ? world.getMinHeight() : 0;
}

/** By its constants, which `Biome` has both as an enum and, from 1.21.3, as an interface. */
function allBiomes(): Map<string, Biome> {
  const biomes = new Map<string, Biome>();
  for (const field of Class.forName("org.bukkit.block.Biome").getFields()) {
    const biome = field.get(null);
    if (biome instanceof Biome && field.getName() !== "CUSTOM") biomes.set(field.getName().toLowerCase(), biome);
  }
  return biomes;
}
