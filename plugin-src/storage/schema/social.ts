export const SOCIAL_SCHEMA: readonly string[] = [];
