import { Location } from "java:org.bukkit";
import { Block } from "java:org.bukkit.block";
import type { Edge } from "../../core/edge/edge.ts";

export function isOutside(edge: Edge, place: Location | null): boolean {
  if (place === null) return false;
  const world = place.getWorld();
  return world !== null && edge.isOutside(world.getName(), place.getX(), place.getZ());
}

export function isBlockOutside(edge: Edge, block: Block): boolean {
  return edge.isOutside(block.getWorld().getName(), block.getX(), block.getZ());
}
