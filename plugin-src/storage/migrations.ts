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
        terrain VARCHAR(64) NOT NULL,
        seed BIGINT NOT NULL,
        created_at BIGINT NOT NULL
      )`,
      "CREATE INDEX charmingrealm_realms_by_owner ON charmingrealm_realms (owner_id)",
      "CREATE TABLE charmingrealm_creations (realm_id CHAR(36) NOT NULL PRIMARY KEY)",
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
