import { message } from "../core/messages/message.ts";
import { Problem } from "../core/messages/refusal.ts";
import { BORDER_SCHEMA } from "./schema/border.ts";
import { GIFTS_SCHEMA } from "./schema/gifts.ts";
import { HISTORY_SCHEMA } from "./schema/history.ts";
import { IMPORT_SCHEMA } from "./schema/import.ts";
import { NETWORK_SCHEMA } from "./schema/network.ts";
import { OWNERSHIP_SCHEMA } from "./schema/ownership.ts";
import { PAYMENTS_SCHEMA } from "./schema/payments.ts";
import { SOCIAL_SCHEMA } from "./schema/social.ts";
import { UPKEEP_SCHEMA } from "./schema/upkeep.ts";
import type { Sql } from "./sql.ts";

interface Migration {
  readonly version: number;
  readonly statements: readonly string[];
}

/**
 * A released migration never changes: add the next one. Keep to the SQL that SQLite and MySQL share, and to changes of
 * rows that may run twice.
 */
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
  { version: 4, statements: [...NETWORK_SCHEMA, ...IMPORT_SCHEMA, ...HISTORY_SCHEMA] },
];

const VERSIONS = "CREATE TABLE IF NOT EXISTS charmingrealm_migrations (version INTEGER NOT NULL PRIMARY KEY)";
/** A binary collation compares as SQLite does, whatever the database's own character set. */
const TABLE_OPTIONS = " ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_bin";
const LOCK_NAME = "SHA1(CONCAT(DATABASE(), ?))";
const LOCK_SECONDS = 60;
const ALREADY_THERE = /already exists|Duplicate (column|key) name/;

/** Those that hold data, in the order of their making. */
export const TABLES: readonly string[] = MIGRATIONS.flatMap(({ statements }) =>
  statements.flatMap((statement) => /^CREATE TABLE (\w+)/.exec(statement)?.[1] ?? []),
);

/** Servers that start together take turns. A database from a newer release is refused before anything is written. */
export function migrate(sql: Sql): void {
  if (sql.type === "sqlite") return upgrade(sql);
  sql.liftTimeout();
  if (sql.number(`SELECT GET_LOCK(${LOCK_NAME}, ?)`, sql.tablePrefix, LOCK_SECONDS) !== 1) {
    throw new Problem(message("database.upgrading"));
  }
  try {
    upgrade(sql);
  } finally {
    sql.number(`SELECT RELEASE_LOCK(${LOCK_NAME})`, sql.tablePrefix);
  }
}

function upgrade(sql: Sql): void {
  apply(sql, VERSIONS);
  const current = sql.number("SELECT COALESCE(MAX(version), 0) FROM charmingrealm_migrations");
  const latest = MIGRATIONS[MIGRATIONS.length - 1].version;
  if (current > latest) throw new Problem(message("database.newer", { found: `${current}`, known: `${latest}` }));
  for (const { version, statements } of MIGRATIONS) {
    if (version <= current) continue;
    for (const statement of statements) apply(sql, statement);
    sql.execute("INSERT INTO charmingrealm_migrations (version) VALUES (?)", version);
    // Before the lock is given up.
    if (sql.type === "mysql") sql.execute("COMMIT");
  }
}

/** MySQL commits each change of the schema by itself, so a migration that was cut off is run again over its own work. */
function apply(sql: Sql, statement: string): void {
  if (sql.type === "sqlite") return sql.execute(statement);
  try {
    sql.execute(statement.startsWith("CREATE TABLE") ? statement + TABLE_OPTIONS : statement);
  } catch (error) {
    if (!ALREADY_THERE.test(String(error))) throw error;
  }
}
