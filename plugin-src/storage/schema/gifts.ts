export const GIFTS_SCHEMA: readonly string[] = [];
