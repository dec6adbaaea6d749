import type { Command } from "../command.ts";

export const TEMPLATES_COMMANDS: readonly Command[] = [];
