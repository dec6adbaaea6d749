import { BORDER_SCHEMA } from "./schema/border.ts";
import { GIFTS_SCHEMA } from "./schema/gifts.ts";
import { OWNERSHIP_SCHEMA } from "./schema/ownership.ts";
import { PAYMENTS_SCHEMA } from "./schema/payments.ts";
import { SOCIAL_SCHEMA } from "./schema/social.ts";
import { UPKEEP_SCHEMA } from "./schema/upkeep.ts";
import type { Sql } from "./sql.ts";

interface Migration {
  readonly version: number;
  readonly statements: readonly string[];
}

/** A released migration never changes: add the next one. Keep to the SQL that SQLite and MySQL share. */
const MIGRATIONS: readonly Migration[] = [
  {
    version: 1,
    statements: [
      `CREATE TABLE charmingrealm_realms (
        id CHAR(36) NOT NULL PRIMARY KEY,
        owner_id CHAR(36) NOT NULL,
        preset VARCHAR(255) NOT NULL,
        terrain TEXT NOT NULL,
        seed BIGINT NOT NULL,
        created_at BIGINT NOT NULL
      )`,
      "CREATE INDEX charmingrealm_realms_by_owner ON charmingrealm_realms (owner_id)",
      "CREATE TABLE charmingrealm_creations (realm_id CHAR(36) NOT NULL PRIMARY KEY)",
    ],
  },
  {
    version: 2,
    statements: [
      "ALTER TABLE charmingrealm_realms ADD COLUMN is_public INTEGER NOT NULL DEFAULT 0",
      `CREATE TABLE charmingrealm_players (
        id CHAR(36) NOT NULL PRIMARY KEY,
        name VARCHAR(64) NOT NULL,
        lower_name VARCHAR(64) NOT NULL,
        last_login_at BIGINT NOT NULL
      )`,
      "CREATE INDEX charmingrealm_players_by_name ON charmingrealm_players (lower_name)",
      `CREATE TABLE charmingrealm_roles (
        realm_id CHAR(36) NOT NULL,
        player_id CHAR(36) NOT NULL,
        role_name VARCHAR(32) NOT NULL,
        PRIMARY KEY (realm_id, player_id)
      )`,
      "CREATE INDEX charmingrealm_roles_by_player ON charmingrealm_roles (player_id)",
      `CREATE TABLE charmingrealm_rights (
        realm_id CHAR(36) NOT NULL,
        role_name VARCHAR(32) NOT NULL,
        right_name VARCHAR(64) NOT NULL,
        is_allowed INTEGER NOT NULL,
        PRIMARY KEY (realm_id, role_name, right_name)
      )`,
      `CREATE TABLE charmingrealm_invitations (
        realm_id CHAR(36) NOT NULL,
        player_id CHAR(36) NOT NULL,
        inviter_id CHAR(36) NOT NULL,
        expires_at BIGINT NOT NULL,
        PRIMARY KEY (realm_id, player_id)
      )`,
      "CREATE INDEX charmingrealm_invitations_by_player ON charmingrealm_invitations (player_id)",
    ],
  },
  {
    version: 3,
    statements: [
      ...OWNERSHIP_SCHEMA,
      ...PAYMENTS_SCHEMA,
      ...BORDER_SCHEMA,
      ...UPKEEP_SCHEMA,
      ...SOCIAL_SCHEMA,
      ...GIFTS_SCHEMA,
    ],
  },
];

export function migrate(sql: Sql): void {
  sql.execute("CREATE TABLE IF NOT EXISTS charmingrealm_migrations (version INTEGER NOT NULL PRIMARY KEY)");
  const [current] = sql.query("SELECT COALESCE(MAX(version), 0) FROM charmingrealm_migrations", (row) => row.getInt(1));
  const latest = MIGRATIONS[MIGRATIONS.length - 1].version;
  if (current > latest) {
    throw new Error(`The database is from a newer Charming Realm (schema ${current}; this release knows ${latest})`);
  }
  for (const { version, statements } of MIGRATIONS) {
    if (version <= current) continue;
    for (const statement of statements) sql.execute(statement);
    sql.execute("INSERT INTO charmingrealm_migrations (version) VALUES (?)", version);
  }
}
