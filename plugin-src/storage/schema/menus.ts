export const MENUS_SCHEMA: readonly string[] = [];
