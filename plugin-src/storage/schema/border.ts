export const BORDER_SCHEMA: readonly string[] = [];
