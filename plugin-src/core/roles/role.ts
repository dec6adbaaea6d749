/** From highest to lowest. These names are stored and typed, so none may change. */
export const ROLES = ["owner", "operator", "member", "visitor", "banned"] as const;

export type Role = (typeof ROLES)[number];

/** The roles whose rights can be changed. The owner always has every right, and the banned have none. */
export const ADJUSTABLE_ROLES = ["operator", "member", "visitor"] as const;

export type AdjustableRole = (typeof ADJUSTABLE_ROLES)[number];

export function isAdjustable(role: Role): role is AdjustableRole {
  return role !== "owner" && role !== "banned";
}

export function outranks(role: Role, other: Role): boolean {
  return ROLES.indexOf(role) < ROLES.indexOf(other);
}

/** Whether the role is one of the realm's own people, who may enter it while it is private. */
export function belongs(role: Role): boolean {
  return role !== "visitor" && role !== "banned";
}
