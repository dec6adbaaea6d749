import type { ClassModel } from "../../model/index.ts";
import type { Reference } from "./instructions.ts";

// What CraftBukkit's Commodore does to a plugin as it loads it, from the version on that needs it.
// Its long lists of other renamed constants are left out, so code must look those up by name.

const BECAME_INTERFACES: ReadonlySet<string> = new Set(
  `Art Fluid Sound attribute/Attribute block/Biome block/banner/PatternType entity/Cat$Type entity/Frog$Variant
  entity/Villager$Profession entity/Villager$Type inventory/InventoryView map/MapCursor$Type`
    .split(/\s+/)
    .map((name) => `org/bukkit/${name}`),
);

const MOVED_CLASSES: Readonly<Record<string, string | undefined>> = {
  "org/spigotmc/event/entity/EntityMountEvent": "org/bukkit/event/entity/EntityMountEvent",
  "org/spigotmc/event/entity/EntityDismountEvent": "org/bukkit/event/entity/EntityDismountEvent",
};

const RENAMED_MATERIALS: Readonly<Record<string, string | undefined>> = {
  GRASS_PATH: "DIRT_PATH",
  GRASS: "SHORT_GRASS",
  SCUTE: "TURTLE_SCUTE",
};

/** The form in which a server links a reference that it cannot link as it stands. */
export function rewritten(reference: Reference, server: ClassModel): Reference {
  const { use, owner, name, descriptor } = reference;
  const becameInterface = BECAME_INTERFACES.has(owner) && server.find(owner)?.kind === "interface";
  return {
    use,
    owner: server.find(owner) ? owner : (MOVED_CLASSES[owner] ?? owner),
    name: owner === "org/bukkit/Material" && use === "staticField" ? (RENAMED_MATERIALS[name] ?? name) : name,
    descriptor: descriptor.replaceAll("org/bukkit/util/Consumer", "java/util/function/Consumer"),
    onInterface: reference.onInterface || (becameInterface && use !== "special"),
  };
}
