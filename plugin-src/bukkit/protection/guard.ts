import { Location, World } from "java:org.bukkit";
import { Block } from "java:org.bukkit.block";
import { Entity, Mob, Player } from "java:org.bukkit.entity";
import { Event, Listener } from "java:org.bukkit.event";
import type { Actor, Manner } from "../../core/protection/actor.ts";
import { rightToHarmEntity } from "../../core/protection/entities.ts";
import { type Attempt, Protection, type ProtectionPorts } from "../../core/protection/protection.ts";
import { realmIdOf } from "../../core/realm/realm.ts";
import { RecentMap } from "../../core/recent-map.ts";
import type { Right } from "../../core/roles/right.ts";
import type { Exit } from "../arrival.ts";
import { Actors } from "./actors.ts";
import { Blame } from "./blame.ts";
import { kindOf } from "./entity-kind.ts";

const WORLDS_REMEMBERED = 1000;

/** What an act is done to. Its world decides, not the actor's. */
export type Subject = Block | Entity | Location;

/**
 * Answers the listeners. Each `refuses…` is false outside realms and for what no player is behind; when it is true, the
 * player has been told, and the listener stops the act.
 */
export class Guard {
  readonly actors = new Actors();
  readonly blame = new Blame(this.actors);
  private readonly protection: Protection;
  private readonly realmIds = new RecentMap<string>(WORLDS_REMEMBERED);

  constructor(
    readonly ports: ProtectionPorts,
    readonly exit: Exit,
  ) {
    this.protection = new Protection(ports);
  }

  isInRealm(subject: Subject): boolean {
    return this.realmOf(subject) !== undefined;
  }

  refuses(event: Event, source: Entity | null, right: Right, subject: Subject, manner: Manner = "deliberate"): boolean {
    const attempt = this.attempt(event, source, subject, manner, true);
    return attempt !== undefined && this.protection.refuses(attempt, right);
  }

  refusesHarm(event: Event, source: Entity | null, victim: Entity, manner: Manner = "deliberate"): boolean {
    if (!this.isInRealm(victim)) return false;
    const person = this.personOf(victim);
    if (person === undefined) return this.refuses(event, source, rightToHarmEntity(kindOf(victim)), victim, manner);
    const attempt = this.attempt(event, source, victim, manner, false);
    return attempt !== undefined && this.protection.refusesFight(attempt, person.id);
  }

  refusesEntry(event: Event, source: Entity, place: Location | null, manner: Manner = "deliberate"): boolean {
    const attempt = place === null ? undefined : this.attempt(event, source, place, manner, false);
    return attempt !== undefined && this.protection.refusesEntry(attempt);
  }

  refusesMount(event: Event, rider: Entity, mount: Entity): boolean {
    if (!(rider instanceof Player)) return false;
    if (this.refusesEntry(event, rider, mount.getLocation())) return true;
    // Chairs are hidden armour stands and the like, and sitting on one changes nothing.
    return mount instanceof Mob && this.refuses(event, rider, "animals", mount);
  }

  /** `undefined` for all but real players: another plugin's figures are players to the API too. */
  personOf(entity: Entity): Actor | undefined {
    const actor = entity instanceof Player ? this.actors.of(entity) : undefined;
    return actor === undefined || actor.isMachine ? undefined : actor;
  }

  private attempt(
    event: Event,
    source: Entity | null,
    subject: Subject,
    manner: Manner,
    countsLures: boolean,
  ): Attempt | undefined {
    const realmId = this.realmOf(subject);
    if (realmId === undefined) return undefined;
    const actor = this.blame.actorBehind(source, countsLures);
    if (actor === undefined) return undefined;
    return { actor, realmId, manner, describe: () => `${event.getEventName()}: ${describe(subject)}` };
  }

  private realmOf(subject: Subject): string | undefined {
    const name = worldOf(subject)?.getName();
    if (name === undefined) return undefined;
    const known = this.realmIds.get(name);
    if (known !== undefined) return known;
    const realmId = realmIdOf(name);
    if (realmId !== undefined) this.realmIds.set(name, realmId);
    return realmId;
  }
}

/** A listener for one kind of act. Most run early, so that plugins which reward or log an act see it cancelled. */
export abstract class GuardListener implements Listener {
  constructor(protected readonly guard: Guard) {}
}

function worldOf(subject: Subject): World | null {
  if (subject instanceof Block) return subject.getWorld();
  if (subject instanceof Entity) return subject.getWorld();
  return subject.getWorld();
}

function describe(subject: Subject): string {
  if (subject instanceof Block) return `${subject.getType().name()} at ${describe(subject.getLocation())}`;
  if (subject instanceof Entity) return `${subject.getType().name()} at ${describe(subject.getLocation())}`;
  return `${subject.getBlockX()} ${subject.getBlockY()} ${subject.getBlockZ()}`;
}
