import { Entity, LivingEntity, Player, ThrownPotion } from "java:org.bukkit.entity";
import { Event, EventHandler, EventPriority } from "java:org.bukkit.event";
import { AreaEffectCloudApplyEvent, LingeringPotionSplashEvent, PotionSplashEvent } from "java:org.bukkit.event.entity";
import { areKindEffects } from "../../../core/protection/effects.ts";
import { RecentMap } from "../../../core/recent-map.ts";
import { GuardListener } from "../guard.ts";
const CLOUDS_REMEMBERED = 256;

/** A potion spares those whom its thrower may not harm. One that only helps still reaches players. */
export class PotionListener extends GuardListener {
  private readonly kindClouds = new RecentMap<boolean>(CLOUDS_REMEMBERED);

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onSplash(event: PotionSplashEvent): void {
    const potion = event.getPotion();
    if (!this.guard.isInRealm(potion)) return;
    const isKind = isKindPotion(potion);
    for (const victim of event.getAffectedEntities()) {
      if (this.spares(event, potion, victim, isKind)) event.setIntensity(victim, 0);
    }
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onLinger(event: LingeringPotionSplashEvent): void {
    const cloud = event.getAreaEffectCloud();
    if (this.guard.isInRealm(cloud))
      this.kindClouds.set(cloud.getUniqueId().toString(), isKindPotion(event.getEntity()));
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onCloud(event: AreaEffectCloudApplyEvent): void {
    const cloud = event.getEntity();
    if (!this.guard.isInRealm(cloud)) return;
    const isKind = this.kindClouds.get(cloud.getUniqueId().toString()) === true;
    event.getAffectedEntities().removeIf!((victim) => this.spares(event, cloud, victim, isKind));
  }

  private spares(event: Event, source: Entity, victim: LivingEntity, isKind: boolean): boolean {
    return !(isKind && victim instanceof Player) && this.guard.refusesHarm(event, source, victim, "passing");
  }
}

function isKindPotion(potion: ThrownPotion): boolean {
  return areKindEffects([...potion.getEffects()].map((effect) => effect.getType().getName()));
}
