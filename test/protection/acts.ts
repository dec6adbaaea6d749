const SIGNS = ["oak_sign", "oak_wall_sign", "cherry_hanging_sign", "bamboo_wall_hanging_sign"];
const each = (template: string, words: string) => words.split(" ").map((word) => template.replace("*", word));

/** Field reports of what visitors could do, each with the acts that it comes to. */
export const SMALL_ACTIONS = [
  ...["use-block potted_poppy", "bone-meal grass_block", "place-boat", "place-entity stone armor_stand"],
  ...["use-entity cow", "attack cod", "scoop", "step-on turtle_egg"],
];
export const TAKING_THINGS = [
  ...["take-lectern-book", "use-block chiseled_bookshelf", "open chest_boat", "use-block beehive glass_bottle"],
  ...["pick-berries cave_vines", "open camel", "dye", "use-block candle", "use-block composter wheat_seeds"],
];
export const SIGN_CHANGES = SIGNS.flatMap((sign) => [
  `edit-sign ${sign}`,
  ...each(`use-block ${sign} *`, "red_dye glow_ink_sac honeycomb"),
]);
export const INDIRECT_DAMAGE = ["shoot-block chorus_flower", "channel cow sheep", "shoot cow", "splash cow poison"];

/** The sandbox's acts, under the rights that they take. */
const BY_RIGHTS: Record<string, string[]> = {
  "": [
    ...each("use-item *", "bread potion shield bow iron_boots elytra written_book"),
    ...each("launch *", "arrow snowball firework_rocket"),
    ...["use-entity Alice", "pick-up-arrow SELF", "splash Alice heal", "linger Alice regeneration", "shoot SELF"],
    "blow-up Alice creeper",
  ],
  interact: [
    ...each("use-block *", "oak_door cherry_trapdoor warped_fence_gate stone_button crafting_table ender_chest loom"),
    ...each("step-on *", "oak_pressure_plate heavy_weighted_pressure_plate tripwire big_dripleaf"),
    ...["read-lectern", "use-block oak_door tnt"],
  ],
  build: [
    ...each("use-block *", "potted_poppy cake candle dragon_egg respawn_anchor beacon decorated_pot sniffer_egg"),
    ...each("use-block *", "redstone_wire spawner campfire"),
    ...["use-block beehive glass_bottle", "use-block composter wheat_seeds", ...SIGN_CHANGES],
    ...each("use-item-on grass_block *", "iron_hoe iron_shovel cow_spawn_egg brush potion carrot"),
    ...each("punch *", "dragon_egg fire"),
    ...["break stone", "place stone", "step-on turtle_egg", "trample", "trample-on-horse", "row-into-lily-pad"],
    ...["frost-walk", "bone-meal grass_block", "bone-meal oak_sapling", "pick-berries cave_vines"],
    ...["pick-berries sweet_berry_bush", "sleep", "empty-bucket", "fill-bucket", "fill-cauldron", "light-fire"],
    ...["light-portal", "light-tnt", "blast tnt", "blast creeper", "start-raid", "hang painting", "hang item_frame"],
    ...["place-entity stone armor_stand", "place-entity obsidian end_crystal", "place-entity rail tnt_minecart"],
    ...each("use-entity *", "item_frame leash_knot unknown"),
    ...each("attack *", "armor_stand painting end_crystal unknown"),
    ...["dress-stand", "shoot item_frame", "blow-up item tnt", "launch fireball"],
    ...each("shoot-block *", "chorus_flower pointed_dripstone tnt stone"),
  ],
  "build containers": ["break chest", "break lectern"],
  "build interact": ["use-item-on crafting_table lava_bucket"],
  "build animals": ["channel cow sheep", "use-entity creeper"],
  "build animals monsters": ["channel zombie cow"],
  containers: [
    ...each("use-block *", "chest barrel red_shulker_box furnace hopper chiseled_bookshelf jukebox anvil"),
    "open chest_minecart",
  ],
  "containers interact": ["take-lectern-book", "use-item-on lectern written_book"],
  "containers vehicles": ["open chest_boat", "attack hopper_minecart"],
  "containers animals": ["open camel", "open donkey"],
  redstone: [
    ...each("use-block *", "lever repeater note_block daylight_detector bell"),
    ...["step-on sculk_shrieker", "alert-sculk", "shoot-block target"],
  ],
  animals: [
    ...each("use-entity *", "cow villager allay zombie"),
    ...["leash", "unleash", "shear", "dye", "milk", "scoop", "feed", "tame", "mount horse", "mount llama"],
    ...["attract cow", "cast-rod", "reel-in cow", "hatch-egg"],
    ...each("attack *", "cod villager iron_golem zombie:Rex"),
    ...["set-alight cow", "set-wolf-on sheep", "blow-up cow tnt", "blow-up cow creeper", "shoot cow"],
    ...["splash cow poison", "splash cow heal", "linger cow poison"],
  ],
  monsters: [...each("attack *", "zombie slime phantom hoglin shulker"), "shoot ghast", "attract creeper"],
  vehicles: [
    ...["place-boat", "place-entity rail minecart", "mount boat", "mount minecart", "push minecart", "attack boat"],
    "shoot tnt_minecart",
  ],
  pickup: ["pick-up-arrow skeleton", "pick-up-arrow Alice", "attract experience_orb", "reel-in item"],
  teleport: ["throw-pearl", "eat-chorus-fruit"],
  pvp: [
    ...each("* Alice", "attack set-alight set-wolf-on shoot reel-in"),
    ...["blow-up Alice tnt", "splash Alice harm", "linger Alice poison"],
  ],
  "pvp build animals": ["channel cow Alice"],
};

/** `SELF` stands for whoever acts, and Alice is the owner. */
export const ACTS = Object.entries(BY_RIGHTS).flatMap(([rights, acts]) =>
  acts.map((act) => ({ act, rights: rights.split(" ").filter(Boolean) })),
);

/** Ways into the realm in which Alice stands. */
export const WAYS_IN = [
  ...each("* Alice", "be-teleported take-portal land-pearl be-carried be-seated"),
  ...each("send-through-portal Alice *", "wolf tnt"),
];
