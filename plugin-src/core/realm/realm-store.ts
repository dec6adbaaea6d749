import type { NewRealm, Profile, Realm } from "./realm.ts";

/** One of a realm's own choices, as text. The feature that reads it gives it its meaning. */
export interface RealmSetting {
  readonly name: string;
  readonly value: string;
}

/** Each method is one transaction, and they take effect in the order of the calls. */
export interface RealmStore {
  /** Creates or upgrades the tables. */
  open(): Promise<void>;
  find(realmId: string): Promise<Realm | undefined>;
  /** By number. */
  ownedBy(playerId: string): Promise<Realm[]>;
  /** The public realms whose name has this `nameKey`, oldest first. */
  publicNamed(key: string): Promise<Realm[]>;
  /** The realms with no activity since then, and no login of their owner or a member. The longest idle come first. */
  idleSince(time: number, onlyId?: string): Promise<Realm[]>;

  /** Notes that a folder is about to be made, so that a crash cannot leave it behind unnoticed. */
  beginCreation(realmId: string): Promise<void>;
  /** Saves the record and drops the note, both or neither. It refuses an owner who has `limit` realms already. */
  finishCreation(realm: NewRealm, limit: number): Promise<void>;
  forgetCreation(realmId: string): Promise<void>;
  unfinishedCreations(): Promise<string[]>;

  setProfile(realmId: string, profile: Profile): Promise<void>;
  setLevel(realmId: string, level: number): Promise<void>;
  setLastActive(realmId: string, time: number): Promise<void>;
  settingsOf(realmId: string): Promise<RealmSetting[]>;
  /** A name has at most 100 characters. `undefined` takes the setting out. */
  setSetting(realmId: string, name: string, value: string | undefined): Promise<void>;
}
