import { type AdjustableRole, outranks, type Role } from "./role.ts";

/** These names are stored and typed, so none may change. */
export const RIGHTS = [
  "interact",
  "build",
  "containers",
  "redstone",
  "animals",
  "monsters",
  "vehicles",
  "pickup",
  "drop",
  "teleport",
  "pvp",
  "invite",
  "ban",
  "promote",
  "control",
] as const;

export type Right = (typeof RIGHTS)[number];

/** The rights that each role has in a realm whose owner has changed nothing. */
export type DefaultRights = Readonly<Record<AdjustableRole, readonly Right[]>>;

const LOWEST_HOLDER: Readonly<Record<Right, Role>> = {
  interact: "visitor",
  build: "member",
  containers: "member",
  redstone: "member",
  animals: "member",
  monsters: "member",
  vehicles: "member",
  pickup: "member",
  drop: "member",
  teleport: "member",
  // A fight takes two who have this right, so there is none until the owner shares it.
  pvp: "owner",
  invite: "operator",
  ban: "operator",
  promote: "operator",
  control: "owner",
};

export const SHIPPED_RIGHTS: DefaultRights = {
  operator: shippedRightsOf("operator"),
  member: shippedRightsOf("member"),
  visitor: shippedRightsOf("visitor"),
};

function shippedRightsOf(role: Role): Right[] {
  return RIGHTS.filter((right) => !outranks(LOWEST_HOLDER[right], role));
}
