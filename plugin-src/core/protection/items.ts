import type { Right } from "../roles/right.ts";
import { WOODS } from "./blocks.ts";
import { rightsByName, words } from "./name-tables.ts";

const ARMOUR = words("LEATHER CHAINMAIL IRON GOLDEN DIAMOND NETHERITE").flatMap((stuff) =>
  words("HELMET CHESTPLATE LEGGINGS BOOTS").map((piece) => `${stuff}_${piece}`),
);

/** Items that act only on their holder, or whose projectile is judged where it lands. */
const PERSONAL: ReadonlySet<string> = new Set([
  ...ARMOUR,
  ...words("AIR TURTLE_HELMET ELYTRA SHIELD SPYGLASS GOAT_HORN POTION MILK_BUCKET"),
  ...words("WRITTEN_BOOK WRITABLE_BOOK KNOWLEDGE_BOOK MAP CARROT_ON_A_STICK WARPED_FUNGUS_ON_A_STICK"),
  ...words("BOW CROSSBOW TRIDENT SNOWBALL EGG SPLASH_POTION LINGERING_POTION EXPERIENCE_BOTTLE FIREWORK_ROCKET"),
]);

const USED = rightsByName({
  vehicles: [
    ...WOODS.flatMap((wood) => [`${wood}_BOAT`, `${wood}_CHEST_BOAT`]),
    ...words("BAMBOO_RAFT BAMBOO_CHEST_RAFT MINECART CHEST_MINECART HOPPER_MINECART FURNACE_MINECART"),
  ],
  teleport: words("ENDER_PEARL CHORUS_FRUIT"),
  animals: ["FISHING_ROD"],
  drop: ["BUNDLE"],
});

/** `undefined` for an item that anyone may use. One that is not known, such as a mod's wrench, takes `build`. */
export function rightToUseItem(item: string, isFood: boolean): Right | undefined {
  return USED.get(item) ?? (isFood || PERSONAL.has(item) ? undefined : "build");
}

/** A lectern that is empty would take the book, and keep it from someone who may only read. */
export function isBookForLectern(item: string, block: string): boolean {
  return block === "LECTERN" && (item === "WRITTEN_BOOK" || item === "WRITABLE_BOOK");
}
