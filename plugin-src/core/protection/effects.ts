import { words } from "./name-tables.ts";

/** By the names of Bukkit's `PotionEffectType`. */
const KIND_EFFECTS: ReadonlySet<string> = new Set([
  ...words("HEAL REGENERATION SPEED JUMP INCREASE_DAMAGE FAST_DIGGING DAMAGE_RESISTANCE FIRE_RESISTANCE"),
  ...words("WATER_BREATHING NIGHT_VISION INVISIBILITY SLOW_FALLING LUCK ABSORPTION HEALTH_BOOST SATURATION"),
]);

/** Whether a potion may be thrown at a player who cannot be fought. */
export function areKindEffects(effects: readonly string[]): boolean {
  return effects.every((effect) => KIND_EFFECTS.has(effect));
}
