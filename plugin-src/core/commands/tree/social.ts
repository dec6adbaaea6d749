import type { Command } from "../command.ts";

export const SOCIAL_COMMANDS: readonly Command[] = [];
