import { RightsTable } from "./rights-table.ts";
import type { Role } from "./role.ts";

/** Who is who in one realm, and what its owner has chosen. It holds the facts; `Authority` draws the conclusions. */
export class Roster {
  isPublic = false;
  /** Only what the owner has changed, so the rest follows the server's defaults when those change. */
  readonly overrides = new RightsTable();
  /** Everyone else is a visitor. */
  private readonly roles = new Map<string, Role>();

  constructor(
    readonly realmId: string,
    private owner: string,
  ) {
    this.roles.set(owner, "owner");
  }

  get ownerId(): string {
    return this.owner;
  }

  roleOf(playerId: string): Role {
    return this.roles.get(playerId) ?? "visitor";
  }

  playersWith(role: Exclude<Role, "visitor">): string[] {
    return [...this.roles.keys()].filter((playerId) => this.roleOf(playerId) === role);
  }

  setRole(playerId: string, role: Exclude<Role, "owner">): void {
    if (playerId === this.owner) throw new Error(`The owner of ${this.realmId} keeps that role until a transfer`);
    if (role === "visitor") this.roles.delete(playerId);
    else this.roles.set(playerId, role);
  }

  /** The former owner stays on as an operator. */
  transferTo(playerId: string): void {
    this.roles.set(this.owner, "operator");
    this.roles.set(playerId, "owner");
    this.owner = playerId;
  }
}
