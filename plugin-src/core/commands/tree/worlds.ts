import type { Command } from "../command.ts";

export const WORLDS_COMMANDS: readonly Command[] = [];
