import type { Command } from "../command.ts";

export const RULES_COMMANDS: readonly Command[] = [];
