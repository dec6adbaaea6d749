import type { Right } from "../roles/right.ts";
import { rightsByName, words } from "./name-tables.ts";

// Blocks go by their whole material names, since no version has them all, and a mod's "…_DOOR" may be anything.
// Whatever is not listed takes `build`.

export const WOODS = words("OAK SPRUCE BIRCH JUNGLE ACACIA DARK_OAK CRIMSON WARPED MANGROVE BAMBOO CHERRY PALE_OAK");
const BUTTON_STUFFS = [...WOODS, "STONE", "POLISHED_BLACKSTONE"];
const COLOURS = words(
  "WHITE ORANGE MAGENTA LIGHT_BLUE YELLOW LIME PINK GRAY LIGHT_GRAY CYAN PURPLE BLUE BROWN GREEN RED BLACK",
);

const CLICKED = rightsByName({
  interact: [
    ...WOODS.flatMap((wood) => [`${wood}_DOOR`, `${wood}_TRAPDOOR`, `${wood}_FENCE_GATE`]),
    ...BUTTON_STUFFS.map((stuff) => `${stuff}_BUTTON`),
    // These work only on what the player brings.
    ...words("CRAFTING_TABLE CARTOGRAPHY_TABLE ENCHANTING_TABLE SMITHING_TABLE GRINDSTONE LOOM STONECUTTER"),
    ...words("ENDER_CHEST LECTERN"),
  ],
  containers: [
    ...words("CHEST TRAPPED_CHEST BARREL HOPPER DISPENSER DROPPER FURNACE BLAST_FURNACE SMOKER BREWING_STAND"),
    ...words("SHULKER_BOX CHISELED_BOOKSHELF JUKEBOX ANVIL CHIPPED_ANVIL DAMAGED_ANVIL"),
    ...COLOURS.map((colour) => `${colour}_SHULKER_BOX`),
  ],
  redstone: words("LEVER REPEATER COMPARATOR DAYLIGHT_DETECTOR NOTE_BLOCK BELL"),
});

const TOUCHED = rightsByName({
  interact: [
    ...[...BUTTON_STUFFS, "LIGHT_WEIGHTED", "HEAVY_WEIGHTED"].map((stuff) => `${stuff}_PRESSURE_PLATE`),
    ...WOODS.map((wood) => `${wood}_BUTTON`),
    ...words("TRIPWIRE BIG_DRIPLEAF REDSTONE_ORE DEEPSLATE_REDSTONE_ORE"),
  ],
  redstone: words("SCULK_SENSOR CALIBRATED_SCULK_SENSOR SCULK_SHRIEKER"),
});

const SHOT = rightsByName({
  redstone: words("TARGET BELL"),
  build: words("CHORUS_FLOWER POINTED_DRIPSTONE TNT CAMPFIRE SOUL_CAMPFIRE LIGHTNING_ROD DECORATED_POT"),
});

/** Where a boat or a minecart is put. A click does nothing to these themselves. */
const WAYS: ReadonlySet<string> = new Set(words("WATER RAIL POWERED_RAIL DETECTOR_RAIL ACTIVATOR_RAIL"));

/** For a right click, with an item that takes `itemRight` to use. */
export function rightToUseBlock(block: string, itemRight: Right | undefined, harmless: readonly string[]): Right {
  if (harmless.includes(block)) return "interact";
  if (itemRight === "vehicles" && WAYS.has(block)) return "vehicles";
  return CLICKED.get(block) ?? "build";
}

/** For a foot, a hoof or an arrow that comes to rest on it. */
export function rightToTouchBlock(block: string): Right {
  return TOUCHED.get(block) ?? "build";
}

/** `undefined` for a block that is not known to mind a projectile. */
export function rightToShootBlock(block: string): Right | undefined {
  return SHOT.get(block);
}

/** Whether breaking it spills what it holds, which would be a way round `containers`. */
export function holdsItems(block: string): boolean {
  return block === "LECTERN" || (CLICKED.get(block) === "containers" && !block.endsWith("ANVIL"));
}
