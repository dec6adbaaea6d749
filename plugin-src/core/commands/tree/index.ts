import type { Command } from "../command.ts";
import { ADMIN } from "./admin.ts";
import { CONFIRM } from "./confirm.ts";
import { GOING_PLACES } from "./going-places.ts";
import { HELP } from "./help.ts";
import { JOINING } from "./joining.ts";
import { PEOPLE } from "./people.ts";
import { THE_REALM } from "./the-realm.ts";

/** All of `/realm`, in the order of its help. */
export const COMMANDS: readonly Command[] = [
  HELP,
  ...GOING_PLACES,
  ...JOINING,
  ...PEOPLE,
  ...THE_REALM,
  CONFIRM,
  ...ADMIN,
];
