import type { Command } from "../command.ts";

export const DISPLAY_COMMANDS: readonly Command[] = [];
