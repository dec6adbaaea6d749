import { World } from "java:org.bukkit";
import { Entity } from "java:org.bukkit.entity";
import { Listener } from "java:org.bukkit.event";
import { realmIdOf } from "../../core/realm/realm.ts";
import type { RealmRules } from "../../core/rules/index.ts";

export abstract class RulesListener implements Listener {
  constructor(protected readonly rules: RealmRules) {}
}

export function realmOf(world: World | null): string | undefined {
  return world === null ? undefined : realmIdOf(world.getName());
}

export function idOf(entity: Entity): string {
  return entity.getUniqueId().toString();
}
