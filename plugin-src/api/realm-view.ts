import { type Realm as ApiRealm, Role as ApiRole } from "java:dev.charmingrealm.api";
import { IllegalArgumentException, Object as JavaObject } from "java:java.lang";
import { ArrayList, type List, Optional, UUID } from "java:java.util";
import type { Server, World } from "java:org.bukkit";
import { oneOf, type ValueType } from "../core/config/value-types.ts";
import type { RealmState } from "../core/realm/realm-state.ts";
import { worldNameOf } from "../core/realm/realm.ts";
import { RIGHTS } from "../core/roles/right.ts";
import { type Role, ROLES } from "../core/roles/role.ts";
import { SETTING } from "../core/rules/catalogue.ts";
import type { Services } from "../core/services.ts";

export function apiRoleOf(role: Role): ApiRole {
  return ApiRole.valueOf(role.toUpperCase());
}

export function roleOf(role: ApiRole): Role {
  return ROLES[role.ordinal()];
}

/** A wrong name is the calling plugin's mistake, and no refusal. */
export function parsed<T>(type: ValueType<T>, what: string, text: string): T {
  const value = type.parse(text);
  if (value === undefined)
    throw new IllegalArgumentException(`There is no ${what} "${text}". Try: ${type.words.join(", ")}`);
  return value;
}

export class RealmView extends JavaObject implements ApiRealm {
  constructor(
    private readonly services: Services,
    private readonly server: Server,
    private readonly state: RealmState,
  ) {
    super();
  }

  getId(): UUID {
    return UUID.fromString(this.state.id);
  }

  getOwnerId(): UUID {
    return UUID.fromString(this.state.roster.ownerId);
  }

  getOwnerName(): string {
    return this.state.ownerName;
  }

  getName(): Optional<string> {
    return Optional.ofNullable(this.state.profile.name ?? null);
  }

  isPublic(): boolean {
    return this.state.roster.isPublic;
  }

  getLevel(): number {
    return this.state.level;
  }

  getSize(): number {
    return Math.max(this.services.border.sizeAt(this.state.level), this.state.leastSize);
  }

  getFlowers(): number {
    return this.state.standing.flowers;
  }

  getWorld(): Optional<World> {
    return Optional.ofNullable(this.server.getWorld(worldNameOf(this.state.id)));
  }

  getRole(playerId: UUID): ApiRole {
    return apiRoleOf(this.state.roster.roleOf(playerId.toString()));
  }

  getPlayers(apiRole: ApiRole): List<UUID> {
    const role = roleOf(apiRole);
    return new ArrayList<UUID>(role === "visitor" ? [] : this.state.roster.playersWith(role).map(UUID.fromString));
  }

  hasRight(playerId: UUID, right: string): boolean {
    return this.services.authority.may(playerId.toString(), this.state.roster, parsed(oneOf(RIGHTS), "right", right));
  }

  getSetting(name: string): string {
    return this.services.rules.settings.current(this.state, parsed(SETTING, "setting", name));
  }
}
