import { type DefaultRights, type Right, RIGHTS } from "./right.ts";
import { ADJUSTABLE_ROLES, type AdjustableRole } from "./role.ts";

export interface RightChoice {
  readonly role: AdjustableRole;
  readonly right: Right;
  readonly allowed: boolean;
}

/** A yes, a no or nothing for each right of each role. */
export class RightsTable {
  private readonly operator = new Map<Right, boolean>();
  private readonly member = new Map<Right, boolean>();
  private readonly visitor = new Map<Right, boolean>();

  static of(defaults: DefaultRights): RightsTable {
    const table = new RightsTable();
    for (const role of ADJUSTABLE_ROLES) {
      for (const right of RIGHTS) table.set(role, right, defaults[role].includes(right));
    }
    return table;
  }

  get(role: AdjustableRole, right: Right): boolean | undefined {
    return this.rowOf(role).get(right);
  }

  /** `undefined` takes the answer out. */
  set(role: AdjustableRole, right: Right, allowed: boolean | undefined): void {
    if (allowed === undefined) this.rowOf(role).delete(right);
    else this.rowOf(role).set(right, allowed);
  }

  choices(): RightChoice[] {
    return ADJUSTABLE_ROLES.flatMap((role) =>
      [...this.rowOf(role)].map(([right, allowed]): RightChoice => ({ role, right, allowed })),
    );
  }

  private rowOf(role: AdjustableRole): Map<Right, boolean> {
    if (role === "visitor") return this.visitor;
    return role === "member" ? this.member : this.operator;
  }
}
