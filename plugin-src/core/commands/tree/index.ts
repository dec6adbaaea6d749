import type { Command } from "../command.ts";
import { ADMIN } from "./admin.ts";
import { BIN_COMMANDS } from "./bin.ts";
import { BORDER_COMMANDS, SET_LEVEL } from "./border.ts";
import { CONFIRM } from "./confirm.ts";
import { GOING_PLACES } from "./going-places.ts";
import { HEALTH_COMMANDS } from "./health.ts";
import { HELP } from "./help.ts";
import { JOINING } from "./joining.ts";
import { MENU } from "./menus.ts";
import { MOVING_COMMANDS } from "./moving.ts";
import { OWNERSHIP_COMMANDS } from "./ownership.ts";
import { PAYMENTS_COMMANDS } from "./payments.ts";
import { PEOPLE } from "./people.ts";
import { RULES_COMMANDS } from "./rules.ts";
import { SOCIAL_COMMANDS } from "./social.ts";
import { TEMPLATES_COMMANDS } from "./templates.ts";
import { THE_REALM } from "./the-realm.ts";
import { UPKEEP_COMMANDS } from "./upkeep.ts";
import { WORLDS_COMMANDS } from "./worlds.ts";

/** All of `/realm`, in the order of its help. */
export const COMMANDS: readonly Command[] = [
  MENU,
  HELP,
  ...GOING_PLACES,
  ...JOINING,
  ...PEOPLE,
  ...THE_REALM,
  ...OWNERSHIP_COMMANDS,
  ...RULES_COMMANDS,
  ...BORDER_COMMANDS,
  ...SOCIAL_COMMANDS,
  CONFIRM,
  ...ADMIN,
  ...HEALTH_COMMANDS,
  ...WORLDS_COMMANDS,
  SET_LEVEL,
  ...BIN_COMMANDS,
  ...TEMPLATES_COMMANDS,
  ...UPKEEP_COMMANDS,
  ...PAYMENTS_COMMANDS,
  ...MOVING_COMMANDS,
];
