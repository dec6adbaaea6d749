export const HISTORY_SCHEMA: readonly string[] = [
  `CREATE TABLE charmingrealm_history (
    id CHAR(36) NOT NULL PRIMARY KEY,
    happened_at BIGINT NOT NULL,
    act VARCHAR(32) NOT NULL,
    realm_id CHAR(36) NOT NULL,
    owner_id CHAR(36) NOT NULL,
    actor_id CHAR(36),
    actor_name VARCHAR(191) NOT NULL,
    target_id CHAR(36),
    role_name VARCHAR(32)
  )`,
  ...["realm", "owner", "actor", "target"].map(
    (whose) => `CREATE INDEX charmingrealm_history_by_${whose} ON charmingrealm_history (${whose}_id)`,
  ),
];
