/** The table of realms and that of the bin both have these. */
const RECORD_COLUMNS: readonly string[] = [
  "realm_number INTEGER NOT NULL DEFAULT 1",
  "level INTEGER NOT NULL DEFAULT 1",
  "last_active_at BIGINT NOT NULL DEFAULT 0",
  "environment VARCHAR(32) NOT NULL DEFAULT 'normal'",
  "centre_x INTEGER NOT NULL DEFAULT 0",
  "centre_z INTEGER NOT NULL DEFAULT 0",
  "name VARCHAR(191)",
  "name_key VARCHAR(191)",
  "description TEXT",
  "icon VARCHAR(191)",
  "arrival_x INTEGER",
  "arrival_y INTEGER",
  "arrival_z INTEGER",
  "arrival_yaw INTEGER",
  "arrival_pitch INTEGER",
];

export const OWNERSHIP_SCHEMA: readonly string[] = [
  ...RECORD_COLUMNS.map((column) => `ALTER TABLE charmingrealm_realms ADD COLUMN ${column}`),
  "UPDATE charmingrealm_realms SET last_active_at = created_at",
  "CREATE INDEX charmingrealm_realms_by_name ON charmingrealm_realms (name_key)",
  `CREATE TABLE charmingrealm_settings (
    realm_id CHAR(36) NOT NULL,
    setting_name VARCHAR(100) NOT NULL,
    setting_value TEXT NOT NULL,
    PRIMARY KEY (realm_id, setting_name)
  )`,
  `CREATE TABLE charmingrealm_bin (
    id CHAR(36) NOT NULL PRIMARY KEY,
    realm_id CHAR(36) NOT NULL,
    reason VARCHAR(32) NOT NULL,
    binned_at BIGINT NOT NULL,
    owner_id CHAR(36) NOT NULL,
    is_public INTEGER NOT NULL,
    created_at BIGINT NOT NULL,
    preset VARCHAR(255) NOT NULL,
    terrain TEXT NOT NULL,
    seed BIGINT NOT NULL,
    ${RECORD_COLUMNS.join(", ")}
  )`,
  "CREATE INDEX charmingrealm_bin_by_realm ON charmingrealm_bin (realm_id)",
  "CREATE INDEX charmingrealm_bin_by_owner ON charmingrealm_bin (owner_id)",
  `CREATE TABLE charmingrealm_swaps (
    realm_id CHAR(36) NOT NULL PRIMARY KEY,
    outgoing_id CHAR(36),
    incoming_id CHAR(36),
    incoming_place VARCHAR(32)
  )`,
];
