import { nameKey } from "../../plugin-src/core/realm/name-key.ts";
import { firstRecordOf, freeNumber, type Realm } from "../../plugin-src/core/realm/realm.ts";
import type { RealmStore } from "../../plugin-src/core/realm/realm-store.ts";
import type { FakeServer } from "./fake-server.ts";

/** The tables of realms, over the server's `records` and `creations`. Its writes are steps, so they can fail or wait. */
export class FakeRealmStore implements RealmStore {
  settings = [];

  constructor(private readonly server: FakeServer) {}

  open = () => this.server.step("open", () => {});
  find = async (id) => this.server.records.find((realm) => realm.id === id);
  ownedBy = async (playerId) => this.realmsOf(playerId).sort((a, b) => a.number - b.number);
  publicNamed = async (key) =>
    this.server.records.filter(({ isPublic, profile: { name } }) => isPublic && name && nameKey(name) === key);

  async idleSince(time, onlyId?) {
    const { people, records } = this.server;
    const peopleOf = ({ id, ownerId }) => [
      ownerId,
      ...people.roles.filter(({ realmId, role }) => realmId === id && role !== "banned").map((row) => row.playerId),
    ];
    return records
      .filter(({ id }) => id === (onlyId ?? id))
      .filter((realm) => realm.lastActiveAt < time && !peopleOf(realm).some((id) => people.logins.get(id) >= time))
      .sort((a, b) => a.lastActiveAt - b.lastActiveAt);
  }

  beginCreation = (id) => this.server.step("note", () => void this.server.creations.add(id));
  finishCreation = (realm) =>
    this.server.step("save", () => {
      this.insert(firstRecordOf(realm));
      this.server.creations.delete(realm.id);
    });
  forgetCreation = async (id) => void this.server.creations.delete(id);
  unfinishedCreations = async () => [...this.server.creations];

  setProfile = (id, profile) => this.server.step("write", () => this.update(id, { profile }));
  setLevel = (id, level) => this.server.step("write", () => this.update(id, { level }));
  setLastActive = async (id, lastActiveAt) => this.update(id, { lastActiveAt });
  settingsOf = async (id) => this.settings.filter(({ realmId }) => realmId === id);
  setSetting = (realmId, name, value) =>
    this.server.step("write", () => {
      this.settings = this.settings.filter((row) => row.realmId !== realmId || row.name !== name);
      if (value !== undefined) this.settings.push({ realmId, name, value });
    });

  insert(realm: Realm) {
    this.server.records.push({ ...realm, number: this.freeNumber(realm.number, realm.ownerId) });
  }

  update(id: string, changes: Partial<Realm>) {
    this.server.records = this.server.records.map((realm) => (realm.id === id ? { ...realm, ...changes } : realm));
  }

  freeNumber(wanted: number, ownerId: string) {
    return freeNumber(
      wanted,
      this.realmsOf(ownerId).map(({ number }) => number),
    );
  }

  private realmsOf(ownerId: string) {
    return this.server.records.filter((realm) => realm.ownerId === ownerId);
  }
}
