import type { ResultSet } from "java:java.sql";
import { nameKey } from "../core/realm/name-key.ts";
import { type Arrival, ENVIRONMENTS, freeNumber, type Origin, type Profile, type Realm } from "../core/realm/realm.ts";
import { recount } from "./social/counters.ts";
import { type Row, type Sql, text } from "./sql.ts";

/** The table of realms and that of the bin both have these columns. */
export function realmRow(realm: Realm): Row {
  return {
    owner_id: realm.ownerId,
    realm_number: realm.number,
    is_public: realm.isPublic,
    level: realm.level,
    created_at: realm.createdAt,
    last_active_at: realm.lastActiveAt,
    preset: realm.preset,
    terrain: realm.terrain,
    // A seed needs all 64 bits, so it travels as text.
    seed: realm.seed.toString(),
    environment: realm.environment,
    centre_x: realm.centre.x,
    centre_z: realm.centre.z,
    ...profileRow(realm.profile),
  };
}

export function profileRow({ name, description, icon, arrival }: Profile): Row {
  return {
    name,
    name_key: name === undefined ? undefined : nameKey(name),
    description,
    icon,
    arrival_x: arrival?.x,
    arrival_y: arrival?.y,
    arrival_z: arrival?.z,
    arrival_yaw: arrival?.yaw,
    arrival_pitch: arrival?.pitch,
  };
}

/** Under another number if the owner's other realms have taken its own. */
export function insertRealm(sql: Sql, realm: Realm): void {
  const number = freeNumber(realm.number, numbersOf(sql, realm.ownerId));
  const epoch = sql.number("SELECT COALESCE(MAX(epoch) + 1, 0) FROM charmingrealm_bin WHERE realm_id = ?", realm.id);
  sql.insert("charmingrealm_realms", { id: realm.id, host: sql.server, epoch, ...realmRow({ ...realm, number }) });
  recount(sql, realm.id);
}

/** No other server gives the owner a realm until the transaction ends. */
export function numbersOf(sql: Sql, ownerId: string): number[] {
  sql.lock("charmingrealm_players", ownerId);
  const select = "SELECT realm_number FROM charmingrealm_realms WHERE owner_id = ?";
  return sql.query(select, (row) => row.getInt("realm_number"), ownerId);
}

export function readRealm(row: ResultSet, idColumn: string): Realm {
  return {
    id: text(row, idColumn),
    ownerId: text(row, "owner_id"),
    isPublic: row.getBoolean("is_public"),
    createdAt: row.getLong("created_at"),
    ...readOrigin(row),
    number: row.getInt("realm_number"),
    profile: {
      name: row.getString("name") ?? undefined,
      description: row.getString("description") ?? undefined,
      icon: row.getString("icon") ?? undefined,
      arrival: readArrival(row),
    },
    level: row.getInt("level"),
    lastActiveAt: row.getLong("last_active_at"),
  };
}

function readOrigin(row: ResultSet): Origin {
  const name = text(row, "environment");
  const environment = ENVIRONMENTS.find((known) => known === name);
  if (environment === undefined) throw new Error(`This release does not know the environment ${name}`);
  return {
    preset: text(row, "preset"),
    terrain: text(row, "terrain"),
    seed: BigInt(text(row, "seed")),
    environment,
    centre: { x: row.getInt("centre_x"), z: row.getInt("centre_z") },
  };
}

function readArrival(row: ResultSet): Arrival | undefined {
  if (row.getString("arrival_x") === null) return undefined;
  return {
    x: row.getInt("arrival_x"),
    y: row.getInt("arrival_y"),
    z: row.getInt("arrival_z"),
    yaw: row.getInt("arrival_yaw"),
    pitch: row.getInt("arrival_pitch"),
  };
}
