import { FLAG, oneOf, type ValueType, wholeNumber } from "../config/value-types.ts";
import type { MessageKey } from "../messages/keys.ts";
import { message } from "../messages/message.ts";
import { plain } from "../spelling.ts";
import { FIRE_SPREAD, type GameRule, named, RAIDS } from "./game-rules.ts";
import { TIME } from "./time-of-day.ts";

export const GROUPS = ["world", "players", "mobs", "blocks"] as const;

export type Group = (typeof GROUPS)[number];

/** Something that each realm can choose. Its name and its values are typed and stored, so none may change. */
export interface Setting {
  readonly name: string;
  readonly group: Group;
  readonly description: MessageKey;
  /** A material that every server has. */
  readonly icon: string;
  /** It parses to the value as it is stored. Its words are the values for a menu to step through. */
  readonly type: ValueType<string>;
  /** For a game rule, this is the game's own default. */
  readonly shipped: string;
  /** If the setting is that rule and no more. */
  readonly gameRule: GameRule | undefined;
}

export const SWITCH: ValueType<string> = {
  expected: message("expected.switch"),
  words: ["on", "off"],
  parse: (text) => {
    const isOn = FLAG.parse(text);
    return isOn === undefined ? undefined : isOn ? "on" : "off";
  },
};

const SPAWN_CHOICES = oneOf<string>(["on", "animals", "monsters", "off"]);
const SPAWNING: ValueType<string> = {
  ...SPAWN_CHOICES,
  parse: (text) => SPAWN_CHOICES.parse(SWITCH.parse(text) ?? text),
};

export const DIFFICULTIES: readonly string[] = ["peaceful", "easy", "normal", "hard"];
export const DIFFICULTY = setting("world", "setting.difficulty", "IRON_SWORD", oneOf(DIFFICULTIES), "normal");
export const TIME_OF_DAY = setting("world", "setting.time", "CLOCK", TIME, "cycle");
export const WEATHER = setting(
  "world",
  "setting.weather",
  "WATER_BUCKET",
  oneOf(["cycle", "clear", "rain", "thunder"]),
  "cycle",
);
export const PVP = setting("players", "setting.pvp", "DIAMOND_SWORD", SWITCH, "off");
export const SPAWNS = setting("mobs", "setting.mob-spawning", "SPAWNER", SPAWNING, "on");
export const TICK_SPEED = count(
  "blocks",
  "setting.random-tick-speed",
  "WHEAT",
  named("RANDOM_TICK_SPEED"),
  "3",
  [0, 3, 6, 12, 20],
);

/** In the order in which they are listed. */
export const SETTINGS: readonly Setting[] = [
  DIFFICULTY,
  TIME_OF_DAY,
  WEATHER,
  PVP,
  toggle("players", "setting.keep-inventory", "CHEST", named("KEEP_INVENTORY"), "off"),
  toggle(
    "players",
    "setting.immediate-respawn",
    "TOTEM_OF_UNDYING",
    named("IMMEDIATE_RESPAWN", "DO_IMMEDIATE_RESPAWN"),
    "off",
  ),
  toggle(
    "players",
    "setting.regeneration",
    "GOLDEN_APPLE",
    named("NATURAL_HEALTH_REGENERATION", "NATURAL_REGENERATION"),
  ),
  toggle("players", "setting.fall-damage", "FEATHER", named("FALL_DAMAGE")),
  toggle("players", "setting.fire-damage", "LAVA_BUCKET", named("FIRE_DAMAGE")),
  toggle("players", "setting.drowning-damage", "TURTLE_HELMET", named("DROWNING_DAMAGE")),
  toggle("players", "setting.freeze-damage", "SNOWBALL", named("FREEZE_DAMAGE")),
  toggle("players", "setting.death-messages", "SKELETON_SKULL", named("SHOW_DEATH_MESSAGES")),
  count(
    "players",
    "setting.sleeping-percentage",
    "RED_BED",
    named("PLAYERS_SLEEPING_PERCENTAGE"),
    "100",
    [0, 25, 50, 75, 100],
  ),
  SPAWNS,
  toggle("mobs", "setting.mob-griefing", "CREEPER_HEAD", named("MOB_GRIEFING")),
  toggle("mobs", "setting.mob-drops", "ROTTEN_FLESH", named("MOB_DROPS", "DO_MOB_LOOT")),
  toggle("mobs", "setting.phantoms", "PHANTOM_MEMBRANE", named("SPAWN_PHANTOMS", "DO_INSOMNIA")),
  toggle("mobs", "setting.patrols", "CROSSBOW", named("SPAWN_PATROLS", "DO_PATROL_SPAWNING")),
  toggle("mobs", "setting.raids", "BELL", RAIDS),
  toggle("mobs", "setting.wandering-traders", "EMERALD", named("SPAWN_WANDERING_TRADERS", "DO_TRADER_SPAWNING")),
  toggle("mobs", "setting.wardens", "SOUL_LANTERN", named("SPAWN_WARDENS", "DO_WARDEN_SPAWNING")),
  toggle("blocks", "setting.fire-spread", "FLINT_AND_STEEL", FIRE_SPREAD),
  toggle("blocks", "setting.vines-spread", "VINE", named("SPREAD_VINES", "DO_VINES_SPREAD")),
  toggle("blocks", "setting.block-drops", "IRON_PICKAXE", named("BLOCK_DROPS", "DO_TILE_DROPS")),
  TICK_SPEED,
];

/** It also takes the game's names, such as `keepInventory` and `doFireTick`, unless they mean the opposite. */
export const SETTING: ValueType<Setting> = {
  expected: message("expected.setting"),
  words: SETTINGS.map(({ name }) => name),
  parse: (text) => {
    const letters = (name: string): string => plain(name).replace(/^minecraft:|[-_ ]/g, "");
    const namesOf = ({ name, gameRule = [] }: Setting): string[] => [
      name,
      ...gameRule.filter(({ on }) => on === true).map((form) => form.name),
    ];
    return SETTINGS.find((it) => namesOf(it).some((name) => letters(name) === letters(text)));
  },
};

function setting(
  group: Group,
  description: MessageKey,
  icon: string,
  type: ValueType<string>,
  shipped: string,
): Setting {
  return { name: description.slice("setting.".length), group, description, icon, type, shipped, gameRule: undefined };
}

function toggle(group: Group, description: MessageKey, icon: string, gameRule: GameRule, shipped = "on"): Setting {
  return { ...setting(group, description, icon, SWITCH, shipped), gameRule };
}

/** Any whole number up to the last of `steps`. */
function count(
  group: Group,
  description: MessageKey,
  icon: string,
  gameRule: GameRule,
  shipped: string,
  steps: readonly number[],
): Setting {
  const range = wholeNumber(0, Math.max(...steps));
  const type: ValueType<string> = {
    expected: range.expected,
    words: steps.map((step) => `${step}`),
    parse: (text) => range.parse(text)?.toString(),
  };
  return { ...setting(group, description, icon, type, shipped), gameRule };
}
