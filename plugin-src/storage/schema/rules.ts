export const RULES_SCHEMA: readonly string[] = [];
