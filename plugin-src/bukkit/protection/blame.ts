import {
  AreaEffectCloud,
  Creeper,
  Entity,
  Ghast,
  LightningStrike,
  Player,
  Projectile,
  TNTPrimed,
  Tameable,
} from "java:org.bukkit.entity";
import { ProjectileSource } from "java:org.bukkit.projectiles";
import type { Actor } from "../../core/protection/actor.ts";
import { RecentMap } from "../../core/recent-map.ts";
import type { Actors } from "./actors.ts";

/** A plugin can make a projectile its own shooter. */
const LONGEST_CHAIN = 8;
const BOLTS_REMEMBERED = 64;

/** Finds the player behind an entity. It gives `undefined` for what nature or a dispenser does. */
export class Blame {
  /** The API does not say who called a bolt down. */
  private readonly bolts = new RecentMap<Actor>(BOLTS_REMEMBERED);

  constructor(private readonly actors: Actors) {}

  noteBolt(bolt: LightningStrike, caller: Actor): void {
    this.bolts.set(bolt.getUniqueId().toString(), caller);
  }

  /** With `countsLures`, a creeper's or a ghast's blast is the doing of the player whom it was after. */
  actorBehind(source: Entity | null, countsLures = true): Actor | undefined {
    let entity = source;
    for (let step = 0; entity !== null && step < LONGEST_CHAIN; step++) {
      if (entity instanceof Player) return this.actors.of(entity);
      if (entity instanceof LightningStrike) return this.bolts.get(entity.getUniqueId().toString());
      const cause = causeOf(entity, countsLures);
      if (cause === null) return this.ownerOf(entity);
      entity = cause;
    }
    return undefined;
  }

  private ownerOf(entity: Entity): Actor | undefined {
    const owner = entity instanceof Tameable ? entity.getOwner() : null;
    return owner === null ? undefined : this.actors.person(owner.getUniqueId());
  }
}

function causeOf(entity: Entity, countsLures: boolean): Entity | null {
  if (entity instanceof Projectile) return asEntity(entity.getShooter());
  if (entity instanceof AreaEffectCloud) return asEntity(entity.getSource());
  if (entity instanceof TNTPrimed) return entity.getSource();
  if (countsLures && (entity instanceof Creeper || entity instanceof Ghast)) return entity.getTarget();
  for (const rider of entity.getPassengers()) {
    if (rider instanceof Player) return rider;
  }
  return null;
}

function asEntity(source: ProjectileSource | null): Entity | null {
  return source instanceof Entity ? source : null;
}
