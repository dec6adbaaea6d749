import type { Command } from "../command.ts";

export const PRESETS_COMMANDS: readonly Command[] = [];
