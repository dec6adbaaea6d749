import type { Command } from "../command.ts";

export const BORDER_COMMANDS: readonly Command[] = [];
