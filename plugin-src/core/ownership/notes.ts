import { RealmState } from "../realm/realm-state.ts";
import { firstRecordOf, type NewRealm, type Realm, worldNameOf } from "../realm/realm.ts";
import type { Services } from "../services.ts";
import { NOTE_FILE, noteText } from "./note.ts";

/** Keeps each realm's realm.yml current, by comparing it at the end of every turn. No feature has to ask for that. */
export class Notes {
  /** What each file is known to hold. */
  private readonly written = new WeakMap<RealmState, string>();

  constructor(private readonly services: Services) {
    services.cache.afterUse((realm) => this.refresh(realm));
  }

  textOf(realm: RealmState): string {
    return noteText(realm);
  }

  /** Before the record is saved, so that no realm is ever without the file. */
  writeFirst(realm: NewRealm): Promise<void> {
    return this.writeTo(worldNameOf(realm.id), firstRecordOf(realm));
  }

  /** For a world that is about to get this record. */
  async writeTo(folder: string, record: Realm): Promise<void> {
    const { ownership, people, store } = this.services.ports;
    const [rows, settings, owner] = await Promise.all([
      people.peopleOf(record.id),
      store.settingsOf(record.id),
      people.findPlayer(record.ownerId),
    ]);
    const realm = new RealmState(record, rows, settings);
    if (owner !== undefined) realm.learnName(owner);
    await ownership.folders.writeNote(folder, noteText(realm));
  }

  /** A failure is only logged, since the database has the change, and the next turn tries again. */
  private async refresh(realm: RealmState): Promise<void> {
    const { ownership, log } = this.services.ports;
    if (!this.services.network.isHere(realm.placement?.host)) return;
    const text = noteText(realm);
    if (this.written.get(realm) === text) return;
    try {
      await ownership.folders.writeNote(worldNameOf(realm.id), text);
      this.written.set(realm, text);
    } catch (error) {
      log.error(`Could not write the ${NOTE_FILE} of the realm ${realm.id}`, error);
    }
  }
}
