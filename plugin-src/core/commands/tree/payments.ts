import type { Command } from "../command.ts";

export const PAYMENTS_COMMANDS: readonly Command[] = [];
