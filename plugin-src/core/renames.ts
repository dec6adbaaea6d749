/** Names that one thing has had, in the game or in Bukkit. */
const RENAMES: readonly (readonly string[])[] = [
  ["GRASS_PATH", "DIRT_PATH"],
  ["GRASS", "SHORT_GRASS"],
  ["SCUTE", "TURTLE_SCUTE"],
  ["CHAIN", "IRON_CHAIN"],
  ["SIGN", "OAK_SIGN"],
  ["SKULL_ITEM", "PLAYER_HEAD"],
  ["CLICK", "UI_BUTTON_CLICK"],
  ["LEVEL_UP", "ENTITY_PLAYER_LEVELUP"],
  ["ORB_PICKUP", "ENTITY_EXPERIENCE_ORB_PICKUP"],
  ["NOTE_PLING", "BLOCK_NOTE_PLING", "BLOCK_NOTE_BLOCK_PLING"],
  ["ENTITY_ENDERMEN_TELEPORT", "ENTITY_ENDERMAN_TELEPORT"],
  ["ITEM_SWEET_BERRIES_PICK_FROM_BUSH", "BLOCK_SWEET_BERRY_BUSH_PICK_BERRIES"],
];

/** What this server calls a material or a sound. */
export function currentName(name: string, known: ReadonlySet<string>): string | undefined {
  return known.has(name) ? name : RENAMES.find((names) => names.includes(name))?.find((other) => known.has(other));
}
