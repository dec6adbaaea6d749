export const PAYMENTS_SCHEMA: readonly string[] = [
  `CREATE TABLE charmingrealm_payments (
    id CHAR(36) NOT NULL PRIMARY KEY,
    player_id CHAR(36) NOT NULL,
    purpose VARCHAR(32) NOT NULL,
    subject VARCHAR(255) NOT NULL,
    price TEXT NOT NULL,
    outcome VARCHAR(32) NOT NULL,
    money_state VARCHAR(32) NOT NULL,
    created_at BIGINT NOT NULL
  )`,
  "CREATE INDEX charmingrealm_payments_by_state ON charmingrealm_payments (outcome, money_state)",
];
