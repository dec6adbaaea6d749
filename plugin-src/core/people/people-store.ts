import type { Right } from "../roles/right.ts";
import type { RightChoice } from "../roles/rights-table.ts";
import type { AdjustableRole, Role } from "../roles/role.ts";

export interface KnownPlayer {
  readonly id: string;
  readonly name: string;
}

/** The owner is in the realm's own record, and a visitor is anyone with no role. */
export type GivenRole = Exclude<Role, "owner">;

export interface RoleHolder {
  readonly playerId: string;
  readonly role: GivenRole;
}

export interface Invitation {
  readonly playerId: string;
  readonly inviterId: string;
  /** Milliseconds since 1970. */
  readonly expiresAt: number;
}

export interface RealmPeople {
  readonly roles: readonly RoleHolder[];
  readonly rights: readonly RightChoice[];
  readonly invitations: readonly Invitation[];
  /** Of the owner, the holders of roles, the invited and their inviters. */
  readonly names: readonly KnownPlayer[];
}

/** Each method is one transaction, and they take effect in the order of the calls. */
export interface PeopleStore {
  /**
   * Saves the player and the renamings that `formerHolders` gives for their name.
   * Returns those, and whoever stood in for them since an import.
   */
  recordLogin(player: KnownPlayer): Promise<KnownPlayer[]>;
  findPlayer(playerId: string): Promise<KnownPlayer | undefined>;
  /** In any letter case. */
  playersNamed(name: string): Promise<KnownPlayer[]>;

  peopleOf(realmId: string): Promise<RealmPeople>;
  /** The realms that the player owns, belongs to or is invited to, oldest first. */
  realmIdsOf(playerId: string): Promise<string[]>;
  /** It also drops the player's invitation. */
  setRole(realmId: string, playerId: string, role: GivenRole): Promise<void>;
  /** `undefined` takes the choice out, so that the server's default holds. */
  setRight(realmId: string, role: AdjustableRole, right: Right, allowed: boolean | undefined): Promise<void>;
  setPublic(realmId: string, isPublic: boolean): Promise<void>;
  /**
   * The former owner becomes an operator, and the realm's worlds in the bin go with it. Gives its new number, or
   * `undefined`, with nothing changed, if the heir owns `limit` realms already.
   */
  transfer(realmId: string, ownerId: string, heirId: string, limit: number): Promise<number | undefined>;

  saveInvitation(realmId: string, invitation: Invitation): Promise<void>;
  dropInvitation(realmId: string, playerId: string): Promise<void>;
  dropInvitationsExpiredBy(time: number): Promise<void>;
}
