export const OWNERSHIP_SCHEMA: readonly string[] = [];
