export const WORLDS_SCHEMA: readonly string[] = [];
