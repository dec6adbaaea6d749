import type { Command } from "../command.ts";

export const UPKEEP_COMMANDS: readonly Command[] = [];
