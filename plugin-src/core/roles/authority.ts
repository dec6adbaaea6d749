import type { StaffBypass } from "./bypass.ts";
import { type Denial, DenialLog, type DenialReason } from "./denial.ts";
import { type DefaultRights, type Right, SHIPPED_RIGHTS } from "./right.ts";
import { RightsTable } from "./rights-table.ts";
import { type AdjustableRole, belongs, isAdjustable, outranks, type Role } from "./role.ts";
import type { Roster } from "./roster.ts";

/**
 * The one place that decides what a player may do in a realm.
 *
 * A `may…` method only answers. A `check…` method is for something that the player really tried: it gives `undefined`
 * if that is allowed, and otherwise the denial, which it also keeps in `denials`.
 */
export class Authority {
  readonly denials = new DenialLog();
  private defaults = RightsTable.of(SHIPPED_RIGHTS, []);

  constructor(readonly bypass: StaffBypass) {}

  /** A realm's own choices about a locked right are kept, but do not count. */
  setDefaults(defaults: DefaultRights, locked: readonly Right[] = []): void {
    this.defaults = RightsTable.of(defaults, locked);
  }

  roleHas(roster: Roster, role: Role, right: Right): boolean {
    return roster.overrides.allows(role, right, this.defaults);
  }

  may(playerId: string, roster: Roster, right: Right): boolean {
    return this.roleHas(roster, roster.roleOf(playerId), right) || this.bypass.isOn(playerId);
  }

  mayEnter(playerId: string, roster: Roster): boolean {
    const role = roster.roleOf(playerId);
    return belongs(role) || (role === "visitor" && roster.isPublic) || this.bypass.isOn(playerId);
  }

  /** Nobody acts on an equal or higher role. Staff stand level with the owner. */
  mayActOn(playerId: string, roster: Roster, role: Role): boolean {
    return outranks(this.bypass.isOn(playerId) ? "owner" : roster.roleOf(playerId), role);
  }

  /** Whether the victim is fair game for a player who has the right to fight. */
  mayHurt(playerId: string, roster: Roster, victimId: string): boolean {
    return this.roleHas(roster, roster.roleOf(victimId), "pvp") || this.bypass.isOn(playerId);
  }

  check(playerId: string, roster: Roster, right: Right, act: string): Denial | undefined {
    if (this.may(playerId, roster, right)) return undefined;
    const role = roster.roleOf(playerId);
    if (!isAdjustable(role)) return this.deny(playerId, roster, act, "banned", right);
    const reason = roster.overrides.get(role, right) === false ? "rightWithdrawn" : "lacksRight";
    return this.deny(playerId, roster, act, reason, right);
  }

  checkEntry(playerId: string, roster: Roster, act: string): Denial | undefined {
    if (this.mayEnter(playerId, roster)) return undefined;
    return this.deny(playerId, roster, act, roster.roleOf(playerId) === "banned" ? "banned" : "private", undefined);
  }

  /** For an act on others. Each of `roles` must be below the player's: the target's, and any that they would be given. */
  checkOver(playerId: string, roster: Roster, right: Right, roles: readonly Role[], act: string): Denial | undefined {
    const denial = this.check(playerId, roster, right, act);
    if (denial !== undefined || roles.every((role) => this.mayActOn(playerId, roster, role))) return denial;
    return this.deny(playerId, roster, act, "outranked", right);
  }

  /** Someone who shares the owner's control cannot hand out, or take away, a right that they lack themselves. */
  checkRightChange(
    playerId: string,
    roster: Roster,
    role: AdjustableRole,
    right: Right,
    act: string,
  ): Denial | undefined {
    const denial = this.checkOver(playerId, roster, "control", [role], act);
    if (denial !== undefined) return denial;
    if (this.defaults.isLocked(right)) return this.deny(playerId, roster, act, "locked", right);
    return this.check(playerId, roster, right, act);
  }

  /** For what no right can share, such as giving the realm away. */
  checkOwner(playerId: string, roster: Roster, act: string): Denial | undefined {
    if (playerId === roster.ownerId || this.bypass.isOn(playerId)) return undefined;
    return this.deny(playerId, roster, act, "ownerOnly", undefined);
  }

  /** Both sides need the right, so that nobody can be hurt who cannot hit back. */
  checkFight(playerId: string, roster: Roster, victimId: string, act: string): Denial | undefined {
    const denial = this.check(playerId, roster, "pvp", act);
    if (denial !== undefined || this.mayHurt(playerId, roster, victimId)) return denial;
    return this.deny(playerId, roster, act, "victimProtected", "pvp");
  }

  /** For a realm whose roster is not known, where only staff may do anything. */
  checkUnknown(playerId: string, realmId: string, act: string): Denial | undefined {
    if (this.bypass.isOn(playerId)) return undefined;
    const denial: Denial = { realmId, act, reason: "unknownRealm", role: "visitor", right: undefined, at: Date.now() };
    this.denials.record(playerId, denial);
    return denial;
  }

  private deny(playerId: string, roster: Roster, act: string, reason: DenialReason, right: Right | undefined): Denial {
    const denial: Denial = {
      realmId: roster.realmId,
      act,
      reason,
      role: roster.roleOf(playerId),
      right,
      at: Date.now(),
    };
    this.denials.record(playerId, denial);
    return denial;
  }
}
