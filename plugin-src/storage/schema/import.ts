export const IMPORT_SCHEMA: readonly string[] = [
  "CREATE TABLE charmingrealm_imports (id VARCHAR(191) NOT NULL PRIMARY KEY, realm_id CHAR(36) NOT NULL)",
  "CREATE TABLE charmingrealm_pending_names (id VARCHAR(64) NOT NULL PRIMARY KEY, player_id CHAR(36) NOT NULL)",
  `CREATE TABLE charmingrealm_unread_gifts (
    id CHAR(36) NOT NULL PRIMARY KEY,
    realm_id CHAR(36) NOT NULL,
    data_version INTEGER NOT NULL,
    packet MEDIUMTEXT NOT NULL
  )`,
];
