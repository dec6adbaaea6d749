import type { Invitation, KnownPlayer, RealmPeople } from "../people/people-store.ts";
import { belongs } from "../roles/role.ts";
import { Roster } from "../roles/roster.ts";
import type { Realm } from "./realm.ts";

/** A realm in memory. Change it only inside `RealmCache.use`, and only after the database has taken the change. */
export class RealmState {
  /** What never changes. The roster has the current owner and privacy. */
  readonly origin: Omit<Realm, "ownerId" | "isPublic">;
  readonly roster: Roster;
  /** By the invited player's id. Expired ones may linger. */
  readonly invitations = new Map<string, Invitation>();
  private readonly names = new Map<string, string>();

  constructor(record: Realm, people: RealmPeople) {
    const { id, ownerId, isPublic } = record;
    this.origin = record;
    this.roster = new Roster(id, ownerId);
    this.roster.isPublic = isPublic;
    for (const { playerId, role } of people.roles) if (playerId !== ownerId) this.roster.setRole(playerId, role);
    for (const { role, right, allowed } of people.rights) this.roster.overrides.set(role, right, allowed);
    for (const invitation of people.invitations) this.invitations.set(invitation.playerId, invitation);
    for (const player of people.names) this.learnName(player);
  }

  get id(): string {
    return this.origin.id;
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

  refreshName(player: KnownPlayer): void {
    if (this.names.has(player.id) || player.id === this.roster.ownerId) this.learnName(player);
  }
}
