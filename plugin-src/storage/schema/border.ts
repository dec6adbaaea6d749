export const BORDER_SCHEMA: readonly string[] = [
  "CREATE TABLE charmingrealm_hidden_borders (player_id CHAR(36) NOT NULL PRIMARY KEY)",
];
