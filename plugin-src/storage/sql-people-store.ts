import type { ResultSet } from "java:java.sql";
import { formerHolders } from "../core/people/names.ts";
import type {
  GivenRole,
  Invitation,
  KnownPlayer,
  PeopleStore,
  RealmPeople,
  RoleHolder,
} from "../core/people/people-store.ts";
import { freeNumber } from "../core/realm/realm.ts";
import { type Right, RIGHTS } from "../core/roles/right.ts";
import type { RightChoice } from "../core/roles/rights-table.ts";
import { ADJUSTABLE_ROLES, type AdjustableRole } from "../core/roles/role.ts";
import type { Database } from "./database.ts";
import { settlePendingName } from "./import/pending-names.ts";
import { numbersOf } from "./sql-realm-rows.ts";
import { type Sql, text } from "./sql.ts";

const STORED_ROLES: readonly GivenRole[] = ["operator", "member", "banned"];

const NAMES_IN_REALM = `SELECT players.id, players.name FROM (
    SELECT owner_id AS id FROM charmingrealm_realms WHERE id = ?
    UNION SELECT player_id FROM charmingrealm_roles WHERE realm_id = ?
    UNION SELECT player_id FROM charmingrealm_invitations WHERE realm_id = ?
    UNION SELECT inviter_id FROM charmingrealm_invitations WHERE realm_id = ?
  ) AS named JOIN charmingrealm_players AS players ON players.id = named.id`;

const REALMS_OF_PLAYER = `SELECT realms.id FROM (
    SELECT id FROM charmingrealm_realms WHERE owner_id = ?
    UNION SELECT realm_id FROM charmingrealm_roles WHERE player_id = ? AND role_name <> 'banned'
    UNION SELECT realm_id FROM charmingrealm_invitations WHERE player_id = ? AND expires_at > ?
  ) AS theirs JOIN charmingrealm_realms AS realms ON realms.id = theirs.id ORDER BY realms.created_at, realms.id`;

export class SqlPeopleStore implements PeopleStore {
  constructor(private readonly database: Database) {}

  recordLogin(player: KnownPlayer): Promise<KnownPlayer[]> {
    return this.database.transaction((sql) => {
      const pendingId = settlePendingName(sql, player);
      const renamed = formerHolders(player, playersNamed(sql, player.name));
      for (const former of renamed) rename(sql, former);
      const replace = "REPLACE INTO charmingrealm_players (id, name, lower_name, last_login_at) VALUES (?, ?, ?, ?)";
      sql.execute(replace, player.id, player.name, player.name.toLowerCase(), Date.now());
      return pendingId === undefined ? renamed : [...renamed, { id: pendingId, name: player.name }];
    });
  }

  findPlayer(playerId: string): Promise<KnownPlayer | undefined> {
    return this.database.transaction((sql) =>
      sql.query("SELECT id, name FROM charmingrealm_players WHERE id = ?", readPlayer, playerId).at(0),
    );
  }

  playersNamed(name: string): Promise<KnownPlayer[]> {
    return this.database.transaction((sql) => playersNamed(sql, name));
  }

  peopleOf(realmId: string): Promise<RealmPeople> {
    return this.database.transaction((sql): RealmPeople => ({
      roles: sql.query("SELECT * FROM charmingrealm_roles WHERE realm_id = ?", readRole, realmId),
      rights: sql.query("SELECT * FROM charmingrealm_rights WHERE realm_id = ?", readRight, realmId).flat(),
      invitations: sql.query("SELECT * FROM charmingrealm_invitations WHERE realm_id = ?", readInvitation, realmId),
      names: sql.query(NAMES_IN_REALM, readPlayer, realmId, realmId, realmId, realmId),
    }));
  }

  realmIdsOf(playerId: string): Promise<string[]> {
    return this.database.transaction((sql) =>
      sql.query(REALMS_OF_PLAYER, (row) => text(row, "id"), playerId, playerId, playerId, Date.now()),
    );
  }

  setRole(realmId: string, playerId: string, role: GivenRole): Promise<void> {
    return this.database.change(realmId, (sql) => setRole(sql, realmId, playerId, role));
  }

  setRight(realmId: string, role: AdjustableRole, right: Right, allowed: boolean | undefined): Promise<void> {
    return this.database.change(realmId, (sql) => setRight(sql, realmId, role, right, allowed));
  }

  setPublic(realmId: string, isPublic: boolean): Promise<void> {
    const update = "UPDATE charmingrealm_realms SET is_public = ? WHERE id = ?";
    return this.database.change(realmId, (sql) => sql.execute(update, isPublic, realmId));
  }

  transfer(realmId: string, ownerId: string, heirId: string, limit: number): Promise<number | undefined> {
    return this.database.change(realmId, (sql) => {
      const taken = numbersOf(sql, heirId);
      if (taken.length >= limit) return undefined;
      const number = freeNumber(1, taken);
      const change = "SET owner_id = ?, realm_number = ?";
      sql.execute(`UPDATE charmingrealm_realms ${change} WHERE id = ?`, heirId, number, realmId);
      sql.execute(`UPDATE charmingrealm_bin ${change} WHERE realm_id = ?`, heirId, number, realmId);
      setRole(sql, realmId, heirId, "visitor");
      setRole(sql, realmId, ownerId, "operator");
      return number;
    });
  }

  saveInvitation(realmId: string, { playerId, inviterId, expiresAt }: Invitation): Promise<void> {
    const replace = `REPLACE INTO charmingrealm_invitations (realm_id, player_id, inviter_id, expires_at)
      VALUES (?, ?, ?, ?)`;
    return this.database.change(realmId, (sql) => sql.execute(replace, realmId, playerId, inviterId, expiresAt));
  }

  dropInvitation(realmId: string, playerId: string): Promise<void> {
    return this.database.change(realmId, (sql) => dropInvitation(sql, realmId, playerId));
  }

  dropInvitationsExpiredBy(time: number): Promise<void> {
    const remove = "DELETE FROM charmingrealm_invitations WHERE expires_at <= ?";
    return this.database.transaction((sql) => sql.execute(remove, time));
  }
}

function playersNamed(sql: Sql, name: string): KnownPlayer[] {
  const lowerName = name.toLowerCase();
  const rows = sql.query("SELECT id, name FROM charmingrealm_players WHERE lower_name = ?", readPlayer, lowerName);
  // MySQL's comparison may ignore accents too.
  return rows.filter((player) => player.name.toLowerCase() === lowerName);
}

function rename(sql: Sql, { id, name }: KnownPlayer): void {
  sql.execute("UPDATE charmingrealm_players SET name = ?, lower_name = ? WHERE id = ?", name, name.toLowerCase(), id);
}

export function setRole(sql: Sql, realmId: string, playerId: string, role: GivenRole): void {
  dropInvitation(sql, realmId, playerId);
  sql.execute("DELETE FROM charmingrealm_roles WHERE realm_id = ? AND player_id = ?", realmId, playerId);
  if (role === "visitor") return;
  sql.execute(
    "INSERT INTO charmingrealm_roles (realm_id, player_id, role_name) VALUES (?, ?, ?)",
    realmId,
    playerId,
    role,
  );
}

export function setRight(
  sql: Sql,
  realmId: string,
  role: AdjustableRole,
  right: Right,
  allowed: boolean | undefined,
): void {
  sql.execute(
    "DELETE FROM charmingrealm_rights WHERE realm_id = ? AND role_name = ? AND right_name = ?",
    realmId,
    role,
    right,
  );
  if (allowed === undefined) return;
  sql.insert("charmingrealm_rights", { realm_id: realmId, role_name: role, right_name: right, is_allowed: allowed });
}

function dropInvitation(sql: Sql, realmId: string, playerId: string): void {
  sql.execute("DELETE FROM charmingrealm_invitations WHERE realm_id = ? AND player_id = ?", realmId, playerId);
}

function readPlayer(row: ResultSet): KnownPlayer {
  return { id: text(row, "id"), name: text(row, "name") };
}

function readRole(row: ResultSet): RoleHolder {
  const name = text(row, "role_name");
  const role = STORED_ROLES.find((known) => known === name);
  if (role === undefined) throw new Error(`This release does not know the role ${name}`);
  return { playerId: text(row, "player_id"), role };
}

/** Nothing for a right that a later release has added, which guards nothing in this one. */
function readRight(row: ResultSet): RightChoice[] {
  const role = ADJUSTABLE_ROLES.find((known) => known === text(row, "role_name"));
  const right = RIGHTS.find((known) => known === text(row, "right_name"));
  return role === undefined || right === undefined ? [] : [{ role, right, allowed: row.getBoolean("is_allowed") }];
}

function readInvitation(row: ResultSet): Invitation {
  return { playerId: text(row, "player_id"), inviterId: text(row, "inviter_id"), expiresAt: row.getLong("expires_at") };
}
