import { button, type Message, message } from "../messages/message.ts";
import { Problem, Refusal } from "../messages/refusal.ts";
import type { RealmState } from "../realm/realm-state.ts";
import { originOf, type Realm, worldNameOf } from "../realm/realm.ts";
import type { Services } from "../services.ts";
import { type BinEntry, binFolderOf, type Incoming } from "./bin-store.ts";
import { audienceOf } from "./bin.ts";
import { readNote } from "./note-reader.ts";
import type { RealmNote } from "./note.ts";
import type { Swaps } from "./swaps.ts";

/** Brings worlds back, and sends any that is in the way to the bin. Call it outside the realm's turn. `by` is for the log. */
export class Restorer {
  constructor(
    private readonly services: Services,
    private readonly swaps: Swaps,
  ) {}

  async fromBin({ id, realm: { id: realmId } }: BinEntry, by: string): Promise<Message> {
    const { network, ports } = this.services;
    const { store, folders } = ports.ownership;
    return this.restore(realmId, by, binFolderOf(id), async (realm) => {
      const entry = (await store.entriesOf(id)).find((other) => other.id === id);
      if (entry === undefined) throw new Refusal(message("restore.gone"));
      if (!network.isHere(entry.host)) throw network.elsewhere(entry.host ?? "");
      if (realm !== undefined && !network.isHere(realm.placement?.host)) {
        throw new Refusal(message("network.move-first", { server: network.name }));
      }
      const folder = binFolderOf(id);
      if (!(await folders.exists(folder))) throw new Problem(message("realm.folder-missing", { name: folder }));
      await ports.files.checkFolder(folder);
      await this.swapIn(realm, { id, place: "bin" }, entry.realm, undefined);
    });
  }

  /** `fill` makes the folder that it is given, a path from the world container, with the realm.yml of that world. */
  async fromSource(realmId: string, by: string, fill: (folder: string) => Promise<void>): Promise<Message> {
    const { ports } = this.services;
    const id = ports.newId();
    return this.services.generator.tentative.make(id, async () => {
      await fill(worldNameOf(id));
      const note = await this.noteIn(worldNameOf(id), realmId);
      return this.restore(realmId, by, "a backup", (realm) =>
        this.swapIn(realm, { id, place: "scratch" }, note.realm, note),
      );
    });
  }

  /** For a folder `realms/<id>` of which the database knows nothing, as after the loss of the database. */
  async fromFolder(realmId: string, by: string): Promise<Message> {
    const { ownership, store } = this.services.ports;
    const folder = worldNameOf(realmId);
    return this.restore(realmId, by, folder, async (realm) => {
      const isKnown = realm !== undefined || (await store.unfinishedCreations()).includes(realmId);
      if (isKnown || !(await ownership.folders.exists(folder))) {
        throw new Refusal(message("restore.nothing", { name: realmId }));
      }
      const note = await this.noteIn(folder, realmId);
      await ownership.store.adopt({ ...note, realm: { ...note.realm, lastActiveAt: Date.now() } });
    });
  }

  private async restore(
    realmId: string,
    by: string,
    source: string,
    work: (realm: RealmState | undefined) => Promise<void>,
  ): Promise<Message> {
    const { cache, ports } = this.services;
    return cache.hold(realmId, async (before) => {
      const displaced = ports.players.inRealm(realmId);
      await work(before);
      ports.log.info(`${by} restored the realm ${realmId} from ${source}.`);
      // It has happened, even if the database has failed since.
      const realm = await cache.reread(realmId).catch(() => undefined);
      if (realm === undefined) return message("restore.done", { realm: realmId });
      this.services.history.record("restore", { playerId: undefined, name: by }, realm);
      const values = { realm: realm.title, visit: button("button.visit", `visit ${realmId}`) };
      for (const playerId of new Set([...audienceOf(this.services, realm, undefined), ...displaced])) {
        this.services.network.post.tell(playerId, message("restore.notice", values));
      }
      return message(before === undefined ? "restore.done" : "restore.replaced", { realm: realm.title });
    });
  }

  /** `old` is the record that went with the incoming world. */
  private async swapIn(
    realm: RealmState | undefined,
    incoming: Incoming,
    old: Realm,
    note: RealmNote | undefined,
  ): Promise<void> {
    const { ownership, newId } = this.services.ports;
    const binned = realm === undefined ? undefined : await this.swaps.takeOut(realm, "replaced", newId());
    const latest = binned ?? (await ownership.store.entriesOf(old.id)).at(0);
    const record = withWorldOf(old, latest?.realm ?? old);
    await this.swaps.run(old.id, incoming, { binned, record, note: latest === undefined ? note : undefined });
  }

  private async noteIn(folder: string, realmId: string): Promise<RealmNote> {
    const file = await this.services.ports.ownership.folders.readNote(folder);
    if (file === undefined) throw new Problem(message("restore.no-note"));
    const note = readNote(file);
    if (note.realm.id !== realmId) throw new Problem(message("restore.other-realm", { id: note.realm.id }));
    return note;
  }
}

/** The latest record with an older world. A level that has been paid for since is kept, and so is a later transfer. */
function withWorldOf(old: Realm, latest: Realm): Realm {
  return {
    ...latest,
    ...originOf(old),
    profile: { ...latest.profile, arrival: old.profile.arrival },
    level: Math.max(old.level, latest.level),
    lastActiveAt: Date.now(),
  };
}
