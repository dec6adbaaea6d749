import type { Command } from "../command.ts";

export const GIFTS_COMMANDS: readonly Command[] = [];
