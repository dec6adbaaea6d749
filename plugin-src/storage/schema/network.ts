const HOSTED: readonly string[] = ["realms", "bin", "creations", "swaps", "payments", "gifts"];

/** `host` is the server that has the row's folder or receipt. It is empty until there is a network. */
export const NETWORK_SCHEMA: readonly string[] = [
  ...HOSTED.map((table) => `ALTER TABLE charmingrealm_${table} ADD COLUMN host VARCHAR(64) NOT NULL DEFAULT ''`),
  "ALTER TABLE charmingrealm_realms ADD COLUMN epoch BIGINT NOT NULL DEFAULT 0",
  "ALTER TABLE charmingrealm_realms ADD COLUMN revision BIGINT NOT NULL DEFAULT 0",
  "ALTER TABLE charmingrealm_bin ADD COLUMN epoch BIGINT NOT NULL DEFAULT 0",
  "CREATE INDEX charmingrealm_realms_by_host ON charmingrealm_realms (host)",
  "CREATE INDEX charmingrealm_bin_by_time ON charmingrealm_bin (binned_at)",
  "CREATE TABLE charmingrealm_facts (id VARCHAR(64) NOT NULL PRIMARY KEY, fact TEXT NOT NULL)",
  `CREATE TABLE charmingrealm_servers (
    id VARCHAR(64) NOT NULL PRIMARY KEY,
    instance_id CHAR(36) NOT NULL,
    beat_at BIGINT NOT NULL,
    players INTEGER NOT NULL,
    tps_hundredths INTEGER NOT NULL,
    loaded_realms INTEGER NOT NULL,
    data_version INTEGER NOT NULL,
    hosts_realms INTEGER NOT NULL,
    is_draining INTEGER NOT NULL
  )`,
  `CREATE TABLE charmingrealm_presence (
    id CHAR(36) NOT NULL PRIMARY KEY,
    name VARCHAR(64) NOT NULL,
    host VARCHAR(64) NOT NULL,
    is_listed INTEGER NOT NULL,
    changed_at BIGINT NOT NULL
  )`,
  "CREATE INDEX charmingrealm_presence_by_time ON charmingrealm_presence (changed_at)",
  `CREATE TABLE charmingrealm_requests (
    id CHAR(36) NOT NULL PRIMARY KEY,
    kind VARCHAR(32) NOT NULL,
    host VARCHAR(64) NOT NULL,
    player_id CHAR(36),
    realm_id CHAR(36),
    words TEXT NOT NULL,
    is_placement INTEGER NOT NULL,
    is_done INTEGER NOT NULL,
    expires_at BIGINT NOT NULL
  )`,
  "CREATE INDEX charmingrealm_requests_by_host ON charmingrealm_requests (host, is_done)",
  "CREATE INDEX charmingrealm_requests_by_player ON charmingrealm_requests (player_id)",
  `CREATE TABLE charmingrealm_notices (
    id CHAR(36) NOT NULL PRIMARY KEY,
    player_id CHAR(36) NOT NULL,
    body TEXT NOT NULL,
    expires_at BIGINT NOT NULL
  )`,
  `CREATE TABLE charmingrealm_handovers (
    id CHAR(36) NOT NULL PRIMARY KEY,
    from_host VARCHAR(64) NOT NULL,
    to_host VARCHAR(64) NOT NULL,
    epoch BIGINT NOT NULL,
    stage VARCHAR(32) NOT NULL,
    snapshot_id CHAR(36) NOT NULL,
    reason TEXT,
    expires_at BIGINT NOT NULL
  )`,
  "CREATE INDEX charmingrealm_handovers_by_source ON charmingrealm_handovers (from_host, stage)",
  "CREATE INDEX charmingrealm_handovers_by_target ON charmingrealm_handovers (to_host, stage)",
  `CREATE TABLE charmingrealm_snapshots (
    id CHAR(36) NOT NULL PRIMARY KEY,
    realm_id CHAR(36) NOT NULL,
    sha256 CHAR(64),
    data_version INTEGER NOT NULL,
    made_at BIGINT NOT NULL
  )`,
  "CREATE INDEX charmingrealm_snapshots_by_realm ON charmingrealm_snapshots (realm_id)",
  `CREATE TABLE charmingrealm_snapshot_parts (
    snapshot_id CHAR(36) NOT NULL,
    part_number INTEGER NOT NULL,
    bytes MEDIUMBLOB NOT NULL,
    PRIMARY KEY (snapshot_id, part_number)
  )`,
  `CREATE TABLE charmingrealm_leftovers (
    host VARCHAR(64) NOT NULL,
    realm_id CHAR(36) NOT NULL,
    fate VARCHAR(32) NOT NULL,
    PRIMARY KEY (host, realm_id)
  )`,
];
