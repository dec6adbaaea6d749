import type { Command } from "../command.ts";

export const OWNERSHIP_COMMANDS: readonly Command[] = [];
