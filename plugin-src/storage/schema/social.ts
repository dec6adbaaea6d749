const COUNTERS: readonly string[] = ["flowers", "popularity", "score", "visits", "visitors", "last_visit_at"];
const SORTED: readonly string[] = ["score", "flowers", "visits", "last_visit_at", "created_at"];

/** The counters stand in the realm's own row, so that one index has both its privacy and its place. */
export const SOCIAL_SCHEMA: readonly string[] = [
  ...COUNTERS.map((column) => `ALTER TABLE charmingrealm_realms ADD COLUMN ${column} BIGINT NOT NULL DEFAULT 0`),
  ...SORTED.map(
    (column) => `CREATE INDEX charmingrealm_realms_by_${column} ON charmingrealm_realms (is_public, ${column}, id)`,
  ),
  "CREATE INDEX charmingrealm_realms_by_public_name ON charmingrealm_realms (is_public, name_key, id)",
  `CREATE TABLE charmingrealm_days (
    realm_id CHAR(36) NOT NULL,
    day_number INTEGER NOT NULL,
    visits BIGINT NOT NULL DEFAULT 0,
    visitors BIGINT NOT NULL DEFAULT 0,
    flowers BIGINT NOT NULL DEFAULT 0,
    PRIMARY KEY (realm_id, day_number)
  )`,
  `CREATE TABLE charmingrealm_visitors (
    realm_id CHAR(36) NOT NULL,
    player_id CHAR(36) NOT NULL,
    visits BIGINT NOT NULL,
    last_day INTEGER NOT NULL,
    last_visit_at BIGINT NOT NULL,
    PRIMARY KEY (realm_id, player_id)
  )`,
  "CREATE INDEX charmingrealm_visitors_by_time ON charmingrealm_visitors (realm_id, last_visit_at)",
  `CREATE TABLE charmingrealm_givers (
    player_id CHAR(36) NOT NULL PRIMARY KEY,
    day_number INTEGER NOT NULL,
    flowers INTEGER NOT NULL
  )`,
  "CREATE TABLE charmingrealm_weights (popularity INTEGER NOT NULL, flower INTEGER NOT NULL)",
  "DELETE FROM charmingrealm_weights",
  "INSERT INTO charmingrealm_weights (popularity, flower) VALUES (0, 0)",
];
