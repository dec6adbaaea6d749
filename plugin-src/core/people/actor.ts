import { message } from "../messages/message.ts";
import { Refusal, refuseIfDenied } from "../messages/refusal.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Authority } from "../roles/authority.ts";
import type { Right } from "../roles/right.ts";
import type { AdjustableRole, Role } from "../roles/role.ts";

/** Someone who is trying one act on a realm. Each `require…` asks the authority, and throws its denial as a refusal. */
export class Actor {
  constructor(
    private readonly authority: Authority,
    /** `undefined` for the console, which may do all that an owner may. */
    readonly playerId: string | undefined,
    readonly name: string,
    /** What staff see in `/realm admin why`. */
    readonly act: string,
  ) {}

  /** The console, or a player whose bypass is on. */
  get isStaff(): boolean {
    return this.playerId === undefined || this.authority.bypass.isOn(this.playerId);
  }

  may({ roster }: RealmState, right: Right): boolean {
    return this.playerId === undefined || this.authority.may(this.playerId, roster, right);
  }

  mayActOn({ roster }: RealmState, role: Role): boolean {
    return this.playerId === undefined ? role !== "owner" : this.authority.mayActOn(this.playerId, roster, role);
  }

  mayEnter({ roster }: RealmState): boolean {
    return this.playerId === undefined || this.authority.mayEnter(this.playerId, roster);
  }

  require({ roster }: RealmState, right: Right): void {
    if (this.playerId !== undefined) refuseIfDenied(this.authority.check(this.playerId, roster, right, this.act));
  }

  requireEntry({ roster }: RealmState): void {
    if (this.playerId !== undefined) refuseIfDenied(this.authority.checkEntry(this.playerId, roster, this.act));
  }

  requireOwner({ roster }: RealmState): void {
    refuseIfDenied(this.authority.checkOwner(this.playerId ?? roster.ownerId, roster, this.act));
  }

  /** `roles` are the target's, and any that they would be given. */
  requireOver({ roster }: RealmState, right: Right, roles: readonly Role[]): void {
    if (this.playerId !== undefined) {
      refuseIfDenied(this.authority.checkOver(this.playerId, roster, right, roles, this.act));
    } else if (roles.includes("owner")) {
      throw new Refusal(message("denied.outranked"));
    }
  }

  requireRightChange({ roster }: RealmState, role: AdjustableRole, right: Right): void {
    refuseIfDenied(this.authority.checkRightChange(this.playerId ?? roster.ownerId, roster, role, right, this.act));
  }
}
