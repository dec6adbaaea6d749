/** `holder_id` is the player of a passage, and `passage` is NULL while a gift waits in its inbox. */
export const GIFTS_SCHEMA: readonly string[] = [
  `CREATE TABLE charmingrealm_gifts (
    id CHAR(36) NOT NULL PRIMARY KEY,
    realm_id CHAR(36) NOT NULL,
    sender_id CHAR(36) NOT NULL,
    item MEDIUMTEXT NOT NULL,
    note TEXT,
    sent_at BIGINT NOT NULL,
    passage VARCHAR(32),
    holder_id CHAR(36)
  )`,
  "CREATE INDEX charmingrealm_gifts_by_realm ON charmingrealm_gifts (realm_id)",
  "CREATE INDEX charmingrealm_gifts_by_holder ON charmingrealm_gifts (holder_id)",
];
