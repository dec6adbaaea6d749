import { formerHolders } from "../../plugin-src/core/people/names.ts";
import type { PeopleStore } from "../../plugin-src/core/people/people-store.ts";
import type { FakeServer } from "./fake-server.ts";

/** The tables of people in memory. Each write is the step `write` of the server, so it can fail or wait. */
export class FakePeopleStore implements PeopleStore {
  readonly names = new Map<string, string>();
  /** The time of each player's last login. */
  readonly logins = new Map<string, number>();
  roles = [];
  rights = [];
  invitations = [];

  constructor(private readonly server: FakeServer) {}

  async recordLogin(player) {
    const renamed = formerHolders(player, this.named(player.name));
    for (const { id, name } of [...renamed, player]) this.names.set(id, name);
    this.logins.set(player.id, Date.now());
    return renamed;
  }

  findPlayer = async (id) => this.players().find((player) => player.id === id);
  playersNamed = async (name) => this.named(name);

  async peopleOf(realmId) {
    const of = (rows) => rows.filter((row) => row.realmId === realmId);
    const [roles, rights, invitations] = [this.roles, this.rights, this.invitations].map(of);
    const rows = [...roles, ...invitations, this.server.records.find(({ id }) => id === realmId) ?? {}];
    const ids = rows.flatMap((row) => [row.playerId, row.inviterId, row.ownerId]);
    return { roles, rights, invitations, names: this.players().filter(({ id }) => ids.includes(id)) };
  }

  async realmIdsOf(playerId) {
    const rows = [
      ...this.roles.filter(({ role }) => role !== "banned"),
      ...this.invitations.filter(({ expiresAt }) => expiresAt > Date.now()),
    ].filter((row) => row.playerId === playerId);
    return this.server.records
      .filter(({ id, ownerId }) => ownerId === playerId || rows.some(({ realmId }) => realmId === id))
      .map(({ id }) => id);
  }

  setRole = (realmId, playerId, role) => this.write(() => this.giveRole(realmId, playerId, role));
  setRight = (realmId, role, right, allowed) =>
    this.write(() => {
      this.rights = this.rights.filter((row) => row.realmId !== realmId || row.role !== role || row.right !== right);
      if (allowed !== undefined) this.rights.push({ realmId, role, right, allowed });
    });
  setPublic = (realmId, isPublic) => this.write(() => this.server.store.update(realmId, { isPublic }));

  transfer = (realmId, ownerId, heirId, limit) =>
    this.write(() => {
      if (this.server.records.filter((realm) => realm.ownerId === heirId).length >= limit) return undefined;
      const changes = { ownerId: heirId, number: this.server.store.freeNumber(1, heirId) };
      this.server.store.update(realmId, changes);
      const bin = this.server.features.ownership.store;
      bin.entries = bin.entries.map((entry) =>
        entry.realm.id === realmId ? { ...entry, realm: { ...entry.realm, ...changes } } : entry,
      );
      this.giveRole(realmId, heirId, "visitor");
      this.giveRole(realmId, ownerId, "operator");
      return changes.number;
    });

  saveInvitation = (realmId, invitation) =>
    this.write(() => {
      this.invitations = [...without(this.invitations, realmId, invitation.playerId), { realmId, ...invitation }];
    });

  dropInvitation = (realmId, playerId) =>
    this.write(() => void (this.invitations = without(this.invitations, realmId, playerId)));

  async dropInvitationsExpiredBy(time) {
    this.invitations = this.invitations.filter(({ expiresAt }) => expiresAt > time);
  }

  private write<T>(work: () => T) {
    return this.server.step("write", work);
  }

  private players() {
    return [...this.names].map(([id, name]) => ({ id, name }));
  }

  private named(name: string) {
    return this.players().filter((player) => player.name.toLowerCase() === name.toLowerCase());
  }

  private giveRole(realmId, playerId, role) {
    this.invitations = without(this.invitations, realmId, playerId);
    this.roles = without(this.roles, realmId, playerId);
    if (role !== "visitor") this.roles.push({ realmId, playerId, role });
  }
}

function without(rows, realmId, playerId) {
  return rows.filter((row) => row.realmId !== realmId || row.playerId !== playerId);
}
