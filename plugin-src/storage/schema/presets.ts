export const PRESETS_SCHEMA: readonly string[] = [];
