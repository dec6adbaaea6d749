/**
 * The cancellable events that no listener guards, under the reason why none has to. Names are without `Event`, and
 * those outside `org.bukkit` start with their maker.
 */
export const HARMLESS_EVENTS: Record<string, string> = {
  "It follows a click on a block, which is guarded": `
    BellRing BlockBrush NotePlay PlayerSignOpen PlayerSpawnChange
    paper:BellRevealRaider paper:BellRing paper:PlayerBedFailEnter paper:PlayerChangeBeaconEffect paper:PlayerDeepSleep
    paper:PlayerFlowerPotManipulate paper:PlayerOpenSign paper:PlayerSetSpawn paper:PlayerShearBlock paper:AnvilDamaged
    paper:EntityCompostItem`,

  "It follows a click on an entity, which is guarded": `
    EntityBreed SheepDyeWool TradeSelect PiglinBarter HorseJump
    paper:CreeperIgnite paper:EntityDye paper:EntityFertilizeEgg paper:EntityToggleSit paper:PlayerNameEntity
    paper:PlayerPurchase paper:PlayerTrade`,

  "It follows a break, a blow or a blast that is guarded": `
    BlockDropItem EntityDeath EntityKnockback EntityKnockbackByEntity PigZombieAnger SlimeSplit SculkBloom
    VillagerReputationChange
    paper:BlockDestroy paper:EntityKnockbackByEntity paper:EntityPushedByEntityAttack paper:PlayerItemFrameChange`,

  "It follows the opening of a container, which is guarded": `LootGenerate paper:LootableInventoryReplenish`,

  "It follows a bolt, which is guarded when a player called it down": `CreeperPower PigZap paper:EntityZap`,

  "A guarded event for the same act comes with it": `
    EntityPotionEffect ExplosionPrime FireworkExplode EntityShootBow PlayerAttemptPickupItem PlayerPickupItem
    paper:EndermanAttackPlayer paper:PlayerLaunchProjectile paper:PrePlayerAttackEntity paper:ProjectileCollide
    paper:SlimeTargetLivingEntity paper:TargetHit paper:TNTPrime`,

  "It is guarded in the subclass that names who did it; without one, no player is behind it": `
    BlockForm EntityCombust EntityCombustByBlock EntityDamage EntityDamageByBlock EntitySpawn EntityTarget EntityUnleash
    HangingBreak`,

  "Nature does it, within the realm's own world and game rules": `
    BlockBurn BlockFade BlockFromTo BlockGrow BlockPhysics BlockSpread FluidLevelChange LeavesDecay MoistureChange
    CreatureSpawn ItemDespawn ItemMerge ItemSpawn ThunderChange WeatherChange TimeSkip AsyncStructureSpawn
    EntityCreatePortal EntityPortalExit
    paper:DragonEggForm paper:ExperienceOrbMerge paper:PhantomPreSpawn paper:PlayerNaturallySpawnCreatures
    paper:PreCreatureSpawn paper:SkeletonHorseTrap paper:EntityPortalReady paper:EntityInsideBlock`,

  "A block does it that only a builder can have placed or set off": `
    BlockCook BlockDispense BlockDispenseArmor BlockDispenseLoot BlockExplode BlockPistonExtend BlockPistonRetract
    BlockShearEntity Brew BrewingStandFuel CrafterCraft FurnaceBurn FurnaceSmelt InventoryMoveItem InventoryPickupItem
    SpawnerSpawn SpongeAbsorb TrialSpawnerSpawn VaultDisplayItem VehicleCreate
    paper:BeaconEffect paper:BlockPreDispense paper:PreSpawnerSpawn`,

  "A mob does it of its own will": `
    BatToggleSleep EnderDragonChangePhase EntityDropItem EntityEnterBlock EntitySpellCast EntityTargetBlock
    EntityTransform SheepRegrowWool StriderTemperatureChange VillagerAcquireTrade VillagerCareerChange
    VillagerReplenishTrade
    paper:ElderGuardianAppearance paper:EnderDragonFireballHit paper:EnderDragonFlame paper:EnderDragonShootFireball
    paper:EndermanEscape paper:EntityJump paper:EntityMove paper:EntityPathfind paper:EntityTransformed
    paper:PufferFishStateChange paper:SlimeChangeDirection paper:SlimePathfind paper:SlimeSwim paper:SlimeWander
    paper:TameableDeathMessage paper:TurtleGoHome paper:TurtleLayEgg paper:TurtleStartDigging paper:WardenAngerChange
    paper:WitchConsumePotion paper:WitchReadyPotion paper:WitchThrowPotion paper:EntityDamageItem`,

  "It changes only the body of whoever it is about, and no move leads from one world to another": `
    ArrowBodyCountChange EntityAirChange EntityDismount EntityExhaustion EntityRegainHealth EntityResurrect
    EntityToggleGlide EntityToggleSwim FoodLevelChange GenericGame PlayerAnimation PlayerBedLeave PlayerMove
    PlayerToggleFlight PlayerToggleSneak PlayerToggleSprint PlayerVelocity VehicleExit
    paper:PlayerArmSwing paper:PlayerAttackEntityCooldownReset paper:PlayerElytraBoost paper:PlayerJump
    paper:PlayerStartSpectatingEntity paper:PlayerStopSpectatingEntity spigot:EntityDismount`,

  "It changes only the player's own items, or is reading": `
    EnchantItem ExpBottle PlayerEditBook PlayerItemDamage PlayerItemHeld PlayerItemMend PlayerSwapHandItems
    PrepareItemEnchant
    paper:EntityLoadCrossbow paper:PlayerItemCooldown paper:PlayerLecternPageChange paper:PlayerLoomPatternSelect
    paper:PlayerPickItem paper:PlayerReadyArrow paper:PlayerRecipeBookClick paper:PlayerStonecutterRecipeSelect`,

  "It is chat, bookkeeping or the server's own business": `
    AsyncPlayerChat AsyncPlayerChatPreview PlayerChat PlayerGameModeChange PlayerKick PlayerRecipeDiscover
    PlayerStatisticIncrement WorldUnload
    paper:AsyncChat paper:AsyncChatCommandDecorate paper:AsyncChatDecorate paper:Chat
    paper:PlayerAdvancementCriterionGrant paper:PlayerHandshake paper:PlayerTrackEntity paper:StructureLocate
    paper:StructuresLocate paper:WorldBorderBoundsChange paper:WorldBorderCenterChange paper:WorldGameRuleChange`,
};
