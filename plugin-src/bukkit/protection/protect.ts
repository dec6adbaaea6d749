import { listen } from "charming-realm/kit";
import { PlayerPickupExperienceEvent } from "java:com.destroystokyo.paper.event.player";
import { BlockReceiveGameEvent, TNTPrimeEvent } from "java:org.bukkit.event.block";
import { EntityMountEvent } from "java:org.bukkit.event.entity";
import { PlayerBucketEntityEvent } from "java:org.bukkit.event.player";
import { Plugin } from "java:org.bukkit.plugin";
import { EntityMountEvent as SpigotMountEvent } from "java:org.spigotmc.event.entity";
import { hasClass } from "java:realmc";
import type { ProtectionPorts } from "../../core/protection/protection.ts";
import type { Exit } from "../arrival.ts";
import { Guard } from "./guard.ts";
import { ArmourStandListener } from "./listeners/armour-stand.ts";
import { ArrowPickupListener } from "./listeners/arrow-pickup.ts";
import { BedListener } from "./listeners/bed.ts";
import { BlockBreakListener } from "./listeners/block-break.ts";
import { BlockDamageListener } from "./listeners/block-damage.ts";
import { BlockPlaceListener } from "./listeners/block-place.ts";
import { BlockPunchListener } from "./listeners/block-punch.ts";
import { BlockUseListener } from "./listeners/block-use.ts";
import { BoneMealListener } from "./listeners/bone-meal.ts";
import { BreedListener } from "./listeners/breed.ts";
import { BucketEmptyListener } from "./listeners/bucket-empty.ts";
import { BucketEntityListener } from "./listeners/bucket-entity.ts";
import { BucketFillListener } from "./listeners/bucket-fill.ts";
import { CarrierListener } from "./listeners/carrier.ts";
import { CauldronListener } from "./listeners/cauldron.ts";
import { CombustListener } from "./listeners/combust.ts";
import { CommandListener } from "./listeners/command.ts";
import { ContainerListener } from "./listeners/container.ts";
import { DamageListener } from "./listeners/damage.ts";
import { DeathListener } from "./listeners/death.ts";
import { DropListener } from "./listeners/drop.ts";
import { EggListener } from "./listeners/egg.ts";
import { EntityPlaceListener } from "./listeners/entity-place.ts";
import { EntityUseListener } from "./listeners/entity-use.ts";
import { ExperiencePickupListener } from "./listeners/experience-pickup.ts";
import { ExplosionListener } from "./listeners/explosion.ts";
import { FishingListener } from "./listeners/fishing.ts";
import { FrostWalkerListener } from "./listeners/frost-walker.ts";
import { HangingBreakListener } from "./listeners/hanging-break.ts";
import { HangingPlaceListener } from "./listeners/hanging-place.ts";
import { HarvestListener } from "./listeners/harvest.ts";
import { IgniteListener } from "./listeners/ignite.ts";
import { IntruderListener } from "./listeners/intruder.ts";
import { ItemUseListener } from "./listeners/item-use.ts";
import { LeashListener } from "./listeners/leash.ts";
import { LecternListener } from "./listeners/lectern.ts";
import { LightningListener } from "./listeners/lightning.ts";
import { LoginEntryListener } from "./listeners/login-entry.ts";
import { MountListener } from "./listeners/mount.ts";
import { PearlListener } from "./listeners/pearl.ts";
import { PickupListener } from "./listeners/pickup.ts";
import { PortalCreateListener } from "./listeners/portal-create.ts";
import { PotionListener } from "./listeners/potion.ts";
import { ProjectileHitListener } from "./listeners/projectile-hit.ts";
import { ProjectileLaunchListener } from "./listeners/projectile-launch.ts";
import { RaidListener } from "./listeners/raid.ts";
import { RespawnListener } from "./listeners/respawn.ts";
import { SculkListener } from "./listeners/sculk.ts";
import { SessionListener } from "./listeners/session.ts";
import { ShearListener } from "./listeners/shear.ts";
import { SignListener } from "./listeners/sign.ts";
import { SpigotMountListener } from "./listeners/spigot-mount.ts";
import { TameListener } from "./listeners/tame.ts";
import { TargetListener } from "./listeners/target.ts";
import { TeleportListener } from "./listeners/teleport.ts";
import { TntPrimeListener } from "./listeners/tnt-prime.ts";
import { TrampleListener } from "./listeners/trample.ts";
import { VehicleDamageListener } from "./listeners/vehicle-damage.ts";
import { VehicleEnterListener } from "./listeners/vehicle-enter.ts";
import { VehiclePushListener } from "./listeners/vehicle-push.ts";

/** Guards every realm, from now until the plugin is disabled. */
export function protect(plugin: Plugin, exit: Exit, ports: ProtectionPorts): void {
  const guard = new Guard(ports, exit);
  for (const player of plugin.getServer().getOnlinePlayers()) guard.actors.of(player);
  listen(
    plugin,
    new BlockBreakListener(guard),
    new BlockDamageListener(guard),
    new BlockPlaceListener(guard),
    new BlockPunchListener(guard),
    new BlockUseListener(guard),
    new ItemUseListener(guard),
    new TrampleListener(guard),
    new FrostWalkerListener(guard),
    new BoneMealListener(guard),
    new HarvestListener(guard),
    new SignListener(guard),
    new BedListener(guard),
    new LecternListener(guard),
    new BucketEmptyListener(guard),
    new BucketFillListener(guard),
    new CauldronListener(guard),
    new IgniteListener(guard),
    new ExplosionListener(guard),
    new LightningListener(guard),
    new PortalCreateListener(guard),
    new RaidListener(guard),
    new ContainerListener(guard),
    new HangingPlaceListener(guard),
    new HangingBreakListener(guard),
    new EntityPlaceListener(guard),
    new EntityUseListener(guard),
    new ArmourStandListener(guard),
    new LeashListener(guard),
    new ShearListener(guard),
    new BreedListener(guard),
    new TameListener(guard),
    new FishingListener(guard),
    new EggListener(guard),
    new DamageListener(guard),
    new CombustListener(guard),
    new TargetListener(guard),
    new DeathListener(guard),
    new ProjectileLaunchListener(guard),
    new ProjectileHitListener(guard),
    new PotionListener(guard),
    new VehicleDamageListener(guard),
    new VehicleEnterListener(guard),
    new VehiclePushListener(guard),
    new DropListener(guard),
    new PickupListener(guard),
    new ArrowPickupListener(guard),
    new PearlListener(guard),
    new CommandListener(guard),
    new TeleportListener(guard),
    new CarrierListener(guard),
    new RespawnListener(guard),
    new LoginEntryListener(guard, plugin),
    new IntruderListener(guard, plugin),
    new SessionListener(guard),
  );

  // A server registers no handler of a class that names an event which it lacks.
  if (hasClass(BlockReceiveGameEvent)) listen(plugin, new SculkListener(guard));
  if (hasClass(TNTPrimeEvent)) listen(plugin, new TntPrimeListener(guard));
  if (hasClass(PlayerBucketEntityEvent)) listen(plugin, new BucketEntityListener(guard));
  if (hasClass(EntityMountEvent)) listen(plugin, new MountListener(guard));
  else if (hasClass(SpigotMountEvent)) listen(plugin, new SpigotMountListener(guard));
  if (hasClass(PlayerPickupExperienceEvent)) listen(plugin, new ExperiencePickupListener(guard));
}
