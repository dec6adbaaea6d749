import { type DefaultRights, type Right, RIGHTS } from "./right.ts";
import { ADJUSTABLE_ROLES, type AdjustableRole, type Role } from "./role.ts";

export interface RightChoice {
  readonly role: AdjustableRole;
  readonly right: Right;
  readonly allowed: boolean;
}

/** One role's answers as bits, since every event in a realm reads two tables. */
class Row {
  answered = 0;
  allowed = 0;
  /** In the server's defaults, the answers that a realm cannot change. */
  locked = 0;

  allows(right: Right, fallback: Row): boolean {
    const own = this.answered & ~fallback.locked;
    return (((this.allowed & own) | (fallback.allowed & ~own)) & bitOf(right)) !== 0;
  }
}

/** A yes, a no or nothing for each right of each role. */
export class RightsTable {
  private readonly operator = new Row();
  private readonly member = new Row();
  private readonly visitor = new Row();

  static of(defaults: DefaultRights, locked: readonly Right[]): RightsTable {
    const table = new RightsTable();
    for (const role of ADJUSTABLE_ROLES) {
      for (const right of RIGHTS) table.set(role, right, defaults[role].includes(right));
      for (const right of locked) table.rowOf(role).locked |= bitOf(right);
    }
    return table;
  }

  isLocked(right: Right): boolean {
    return (this.member.locked & bitOf(right)) !== 0;
  }

  get(role: AdjustableRole, right: Right): boolean | undefined {
    const row = this.rowOf(role);
    const bit = bitOf(right);
    return (row.answered & bit) === 0 ? undefined : (row.allowed & bit) !== 0;
  }

  /** This table's answer, or where it has none, that of `fallback`. The commonest roles are tested first. */
  allows(role: Role, right: Right, fallback: RightsTable): boolean {
    if (role === "visitor") return this.visitor.allows(right, fallback.visitor);
    if (role === "member") return this.member.allows(right, fallback.member);
    return role === "operator" ? this.operator.allows(right, fallback.operator) : role === "owner";
  }

  /** `undefined` takes the answer out. */
  set(role: AdjustableRole, right: Right, allowed: boolean | undefined): void {
    const row = this.rowOf(role);
    const bit = bitOf(right);
    row.answered = allowed === undefined ? row.answered & ~bit : row.answered | bit;
    row.allowed = allowed === true ? row.allowed | bit : row.allowed & ~bit;
  }

  choices(): RightChoice[] {
    return ADJUSTABLE_ROLES.flatMap((role) =>
      RIGHTS.flatMap((right): RightChoice[] => {
        const allowed = this.get(role, right);
        return allowed === undefined ? [] : [{ role, right, allowed }];
      }),
    );
  }

  private rowOf(role: AdjustableRole): Row {
    if (role === "visitor") return this.visitor;
    return role === "member" ? this.member : this.operator;
  }
}

/** Never stored. A look-up in a map would make the whole check a fifth slower. */
function bitOf(right: Right): number {
  switch (right) {
    case "interact":
      return 1 << 0;
    case "build":
      return 1 << 1;
    case "containers":
      return 1 << 2;
    case "redstone":
      return 1 << 3;
    case "animals":
      return 1 << 4;
    case "monsters":
      return 1 << 5;
    case "vehicles":
      return 1 << 6;
    case "pickup":
      return 1 << 7;
    case "drop":
      return 1 << 8;
    case "teleport":
      return 1 << 9;
    case "pvp":
      return 1 << 10;
    case "invite":
      return 1 << 11;
    case "ban":
      return 1 << 12;
    case "promote":
      return 1 << 13;
    case "control":
      return 1 << 14;
  }
}
