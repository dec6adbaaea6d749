export const UPKEEP_SCHEMA: readonly string[] = [
  "ALTER TABLE charmingrealm_realms ADD COLUMN backed_up_at BIGINT NOT NULL DEFAULT 0",
  "ALTER TABLE charmingrealm_realms ADD COLUMN wants_backup INTEGER NOT NULL DEFAULT 0",
];
