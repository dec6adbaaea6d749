import { words } from "../protection/name-tables.ts";

/** Why an entity comes into a world, as far as settings and limits care. */
export type SpawnOrigin =
  /** The game's own spawning, which `mob-spawning` governs. */
  | "natural"
  /** Unasked too, but from something that was built or set off. */
  | "automatic"
  /** It replaces an entity or brings one back, so a refusal would lose it. Also what another plugin makes. */
  | "exempt"
  | "deliberate";

const NATURAL = new Set(words("NATURAL CHUNK_GEN JOCKEY PATROL REINFORCEMENTS VILLAGE_INVASION TRAP"));
const AUTOMATIC = new Set(
  words("SPAWNER TRIAL_SPAWNER NETHER_PORTAL RAID SILVERFISH_BLOCK VILLAGE_DEFENSE SPELL POTION_EFFECT ENDER_PEARL"),
);
const EXEMPT = new Set(
  words(
    "CURED INFECTION DROWNED FROZEN LIGHTNING PIGLIN_ZOMBIFIED METAMORPHOSIS SHEARED SLIME_SPLIT REANIMATE " +
      "REHYDRATION BEEHIVE SHOULDER_ENTITY MOUNT CUSTOM",
  ),
);

/** Takes the name of a `SpawnReason`. */
export function originOfSpawn(reason: string): SpawnOrigin {
  if (NATURAL.has(reason)) return "natural";
  return AUTOMATIC.has(reason) ? "automatic" : EXEMPT.has(reason) ? "exempt" : "deliberate";
}
