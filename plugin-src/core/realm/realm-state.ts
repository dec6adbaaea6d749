import { message, type Message } from "../messages/message.ts";
import type { Placement } from "../network/host-store.ts";
import type { Invitation, KnownPlayer, RealmPeople } from "../people/people-store.ts";
import { belongs } from "../roles/role.ts";
import { Roster } from "../roles/roster.ts";
import { NO_STANDING } from "../social/ports.ts";
import type { RealmSetting } from "./realm-store.ts";
import { type Arrival, type Centre, type Origin, originOf, type Profile, type Realm } from "./realm.ts";

/** The stored setting with the width below which the realm's border never goes. */
export const LEAST_SIZE = "border.least-size";

/** A realm in memory. Change it only inside `RealmCache.use`, and only after the database has taken the change. */
export class RealmState {
  readonly id: string;
  readonly createdAt: number;
  origin: Origin;
  number: number;
  profile: Profile;
  level: number;
  lastActiveAt: number;
  standing = NO_STANDING;
  /** Only in a network. */
  placement: Placement | undefined;
  /** It has the owner and the privacy. */
  roster: Roster;
  /** Only what has been chosen for this realm, so the rest follows the server's defaults. */
  settings = new Map<string, string>();
  /** By the invited player's id. Expired ones may linger. */
  invitations = new Map<string, Invitation>();
  /** From `LEAST_SIZE`, which never changes. */
  readonly leastSize: number;
  private names = new Map<string, string>();

  constructor(record: Realm, people: RealmPeople, settings: readonly RealmSetting[]) {
    const { id, ownerId, isPublic } = record;
    this.id = id;
    this.createdAt = record.createdAt;
    this.origin = originOf(record);
    this.number = record.number;
    this.profile = record.profile;
    this.level = record.level;
    this.lastActiveAt = record.lastActiveAt;
    for (const { name, value } of settings) this.settings.set(name, value);
    this.leastSize = Number(this.settings.get(LEAST_SIZE) ?? 0) || 0;
    this.roster = new Roster(id, ownerId);
    this.roster.isPublic = isPublic;
    for (const { playerId, role } of people.roles) if (playerId !== ownerId) this.roster.setRole(playerId, role);
    for (const { role, right, allowed } of people.rights) this.roster.overrides.set(role, right, allowed);
    for (const invitation of people.invitations) this.invitations.set(invitation.playerId, invitation);
    for (const player of people.names) this.learnName(player);
  }

  /** In place, since menus and loaded worlds hold this object. */
  take(fresh: RealmState): void {
    this.origin = fresh.origin;
    this.number = fresh.number;
    this.profile = fresh.profile;
    this.level = fresh.level;
    this.lastActiveAt = fresh.lastActiveAt;
    this.standing = fresh.standing;
    this.placement = fresh.placement;
    this.roster = fresh.roster;
    this.settings = fresh.settings;
    this.invitations = fresh.invitations;
    this.names = fresh.names;
  }

  get record(): Realm {
    const { id, createdAt, origin, number, profile, level, lastActiveAt } = this;
    const { ownerId, isPublic } = this.roster;
    return { id, ownerId, isPublic, createdAt, ...origin, number, profile, level, lastActiveAt };
  }

  get centre(): Centre {
    return this.origin.centre;
  }

  get arrival(): Arrival | undefined {
    return this.profile.arrival;
  }

  /** What a message calls it. */
  get title(): Message {
    return titleOf(this.record, this.ownerName);
  }

  get ownerName(): string {
    return this.nameOf(this.roster.ownerId);
  }

  /** Operators and members. */
  get memberIds(): string[] {
    return [...this.roster.playersWith("operator"), ...this.roster.playersWith("member")];
  }

  get invitedIds(): string[] {
    return [...this.invitations.keys()].filter((playerId) => this.invitationOf(playerId) !== undefined);
  }

  invitationOf(playerId: string): Invitation | undefined {
    const invitation = this.invitations.get(playerId);
    return invitation !== undefined && invitation.expiresAt > Date.now() ? invitation : undefined;
  }

  includes(playerId: string): boolean {
    return belongs(this.roster.roleOf(playerId));
  }

  /** The id stands in for an owner who has not logged in since names were first kept. */
  nameOf(playerId: string): string {
    return this.names.get(playerId) ?? playerId;
  }

  learnName({ id, name }: KnownPlayer): void {
    this.names.set(id, name);
  }

  knows(playerId: string): boolean {
    return this.names.has(playerId) || playerId === this.roster.ownerId;
  }
}

/** Such as `Alice's realm`, `Alice's realm 2` or `Alice's realm "Farm"`. */
export function titleOf({ number, profile: { name } }: Realm, owner: string): Message {
  if (name !== undefined) return message("realm.title-named", { owner, name });
  return number === 1
    ? message("realm.title", { owner })
    : message("realm.title-numbered", { owner, number: `${number}` });
}
