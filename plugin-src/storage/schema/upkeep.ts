export const UPKEEP_SCHEMA: readonly string[] = [];
