export type RuleValue = boolean | number;

/** A game rule as some servers have it. */
export interface RuleForm {
  /** Of its constant in Bukkit's `GameRule`. */
  readonly name: string;
  /** What stands for each state of a switch. A rule that is a number uses neither. */
  readonly on: RuleValue;
  readonly off: RuleValue;
}

/** The forms of one rule, newest first. Minecraft 1.21.11 renamed most, and changed the meaning of a few. */
export type GameRule = readonly RuleForm[];

export function named(...names: string[]): GameRule {
  return names.map((name): RuleForm => ({ name, on: true, off: false }));
}

export const DAYLIGHT_CYCLE = named("ADVANCE_TIME", "DO_DAYLIGHT_CYCLE");
export const WEATHER_CYCLE = named("ADVANCE_WEATHER", "DO_WEATHER_CYCLE");
export const MOB_SPAWNING = named("SPAWN_MOBS", "DO_MOB_SPAWNING");
export const RAIDS: GameRule = [...named("RAIDS"), { name: "DISABLE_RAIDS", on: false, off: true }];
export const FIRE_SPREAD: GameRule = [
  { name: "FIRE_SPREAD_RADIUS_AROUND_PLAYER", on: 128, off: 0 },
  ...named("DO_FIRE_TICK"),
];

/** `value` is that of a setting: `on`, `off` or digits. */
export function ruleValueOf({ on, off }: RuleForm, value: string): RuleValue {
  return value === "on" ? on : value === "off" ? off : Number(value);
}
