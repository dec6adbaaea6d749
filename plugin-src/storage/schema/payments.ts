export const PAYMENTS_SCHEMA: readonly string[] = [];
