import { words } from "../../protection/name-tables.ts";

/** Bukkit's names before 1.20.5, and the game's before 1.16. */
const FORMER_NAMES: ReadonlyMap<string, string> = new Map([
  ["dropped_item", "item"],
  ["ender_crystal", "end_crystal"],
  ["leash_hitch", "leash_knot"],
  ["minecart_chest", "chest_minecart"],
  ["minecart_command", "command_block_minecart"],
  ["minecart_furnace", "furnace_minecart"],
  ["minecart_hopper", "hopper_minecart"],
  ["minecart_mob_spawner", "spawner_minecart"],
  ["minecart_tnt", "tnt_minecart"],
  ["mushroom_cow", "mooshroom"],
  ["primed_tnt", "tnt"],
  ["snowman", "snow_golem"],
  ["zombie_pigman", "zombified_piglin"],
]);

const MEMBERS: readonly (readonly [string, string])[] = [
  [
    "animals",
    `armadillo axolotl bee camel cat chicken cod cow dolphin donkey fox frog goat happy_ghast horse llama mooshroom mule
    nautilus ocelot panda parrot pig polar_bear pufferfish rabbit salmon sheep skeleton_horse sniffer strider tadpole
    tropical_fish turtle wolf zombie_horse`,
  ],
  [
    "monsters",
    `blaze bogged breeze camel_husk cave_spider creaking creeper drowned elder_guardian ender_dragon enderman endermite
    evoker ghast giant guardian hoglin husk illusioner magma_cube parched phantom piglin piglin_brute pillager ravager
    shulker silverfish skeleton slime spider stray vex vindicator warden witch wither wither_skeleton zoglin zombie
    zombie_nautilus zombie_villager zombified_piglin`,
  ],
  [
    "vehicles",
    `boat chest_boat chest_minecart command_block_minecart furnace_minecart hopper_minecart minecart spawner_minecart
    tnt_minecart`,
  ],
  ["decorations", "armor_stand glow_item_frame item_frame painting"],
];
const UNGROUPED =
  "allay bat copper_golem end_crystal glow_squid iron_golem snow_golem squid tnt trader_llama villager wandering_trader";

const GROUP_OF: ReadonlyMap<string, string> = new Map(
  MEMBERS.flatMap(([group, kinds]) => kinds.split(/\s+/).map((kind): [string, string] => [kind, group])),
);

/** The groups, and the game's entities that can be limited. A mod's can be too. */
export const ENTITY_NAMES: readonly string[] = [
  ...MEMBERS.map(([group]) => group),
  ...GROUP_OF.keys(),
  ...words(UNGROUPED),
];

/** Refusing one of these would destroy what a player owns. */
export const UNLIMITABLE: readonly string[] = words("item experience_orb falling_block trident arrow player");

/** One name for a block, be it spelt as by Bukkit or by the game, standing or on a wall. */
export function blockKind(type: string): string {
  return bare(type).replace(/(^|_)wall_(?=torch|sign|hanging_sign|banner|head|skull|fan)/, "$1");
}

/** One name for an entity, on every version. */
export function entityKind(type: string): string {
  const name = bare(type);
  if (/_chest_(boat|raft)$/.test(name)) return "chest_boat";
  return name !== "chest_boat" && /_(boat|raft)$/.test(name) ? "boat" : (FORMER_NAMES.get(name) ?? name);
}

/** The entity that an item turns into when it is used or dispensed, if there is one. */
export function entityOfItem(item: string): string | undefined {
  return /(BOAT|RAFT|MINECART)$|^ARMOR_STAND$/.test(item) ? item : /^(.+)_(BUCKET|SPAWN_EGG)$/.exec(item)?.[1];
}

/** The limits that an entity counts towards: that of its kind, and that of its group if it has one. */
export function limitNamesOf(kind: string): string[] {
  const group = GROUP_OF.get(kind);
  return group === undefined ? [kind] : [kind, group];
}

/** Bukkit spells a mod's `create:hand_crank` as `CREATE_HAND_CRANK`. */
function bare(type: string): string {
  return type
    .toLowerCase()
    .replace(/^minecraft:/, "")
    .replace(/\W/g, "_");
}

/** Remembers the answers of a function of names, of which a server has only so many. */
export function remembering<T>(compute: (name: string) => T): (name: string) => T {
  const answers = new Map<string, T>();
  return (name) => {
    const answer = answers.get(name) ?? compute(name);
    answers.set(name, answer);
    return answer;
  };
}
