import type { Command } from "../command.ts";

export const MENUS_COMMANDS: readonly Command[] = [];
