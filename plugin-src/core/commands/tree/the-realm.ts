import { oneOf } from "../../config/value-types.ts";
import type { RealmState } from "../../realm/realm-state.ts";
import { type Right, RIGHTS } from "../../roles/right.ts";
import { ADJUSTABLE_ROLES, ROLES } from "../../roles/role.ts";
import type { Call } from "../call.ts";
import type { Command, Parameter } from "../command.ts";
import { valueParameter } from "../parameters.ts";

/** It reads all five roles, so that the two whose rights are fixed get an explanation. */
const ROLE = valueParameter("argument.role", oneOf(ROLES), ADJUSTABLE_ROLES);

export const THE_REALM: readonly Command[] = [
  privacyCommand("public"),
  privacyCommand("private"),
  rightCommand("allow"),
  rightCommand("deny"),
];

function privacyCommand(name: "public" | "private"): Command {
  return {
    name,
    help: `help.${name}`,
    scope: "realm",
    right: "control",
    run: ({ services, actor }, realm) => services.access.setPublic(actor, realm, name === "public"),
  };
}

function rightCommand(name: "allow" | "deny"): Command {
  const allowed = name === "allow";
  const right: Parameter<Right> = {
    ...valueParameter("argument.right", oneOf(RIGHTS)),
    offer: (call, realms) => RIGHTS.filter((it) => realms.some((realm) => roleHas(call, realm, it) !== allowed)),
  };
  return {
    name,
    help: `help.${name}`,
    scope: "realm",
    right: "control",
    required: [ROLE, right],
    run: async (call, realm) =>
      call.services.access.setRight(call.actor, realm, await call.read(ROLE), await call.read(right), allowed),
  };
}

/** Of the role that has been typed so far. */
function roleHas({ services, values }: Call, { roster }: RealmState, right: Right): boolean | undefined {
  const role = oneOf(ROLES).parse(values[0]);
  return role === undefined ? undefined : services.authority.roleHas(roster, role, right);
}
