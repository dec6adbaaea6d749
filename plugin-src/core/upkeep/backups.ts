import { type Message, message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import { HOUR, MINUTE, SECOND } from "../messages/time-span.ts";
import type { RealmState } from "../realm/realm-state.ts";
import { worldNameOf } from "../realm/realm.ts";
import { RecentMap } from "../recent-map.ts";
import type { Services } from "../services.ts";
import { plain } from "../spelling.ts";
import { sizeText } from "../templates/byte-size.ts";
import { type Backup, backupName, backupsAmong } from "./backup-name.ts";
import type { Archive, DueBackup, UpkeepPorts } from "./ports.ts";

const CHECK_INTERVAL = 5 * MINUTE;

/** Copies realms to zips while they are unloaded, since the files of a loaded world may be half written. */
export class Backups {
  /** A realm that fails is tried again after an hour, so that the log is not flooded. */
  private readonly failedAt = new RecentMap<number>(10_000);
  private readonly ports: UpkeepPorts;

  constructor(private readonly services: Services) {
    this.ports = services.ports.upkeep;
    services.schedule.every(
      () => CHECK_INTERVAL,
      "back up realms",
      () => this.backUpDue(undefined),
    );
    // Behind the unload in the realm's turn, so that a deletion need not wait for it.
    services.loaded.onUnloaded(async ({ id }) => this.backUpSoon(id));
    services.ownership.bin.onGone((realmId) => this.ports.archives.removeAll(realmId));
  }

  /** Newest first. */
  async of(realmId: string): Promise<Backup[]> {
    return backupsAmong(await this.ports.archives.of(realmId));
  }

  /** In the realm's turn. An empty realm is unloaded for it, but nobody is moved out. */
  async backUpNow(realm: RealmState): Promise<Message> {
    const { loaded, network, ports } = this.services;
    await network.requireHost(realm.id);
    await loaded.unloadIfEmpty(realm);
    if (!ports.worlds.isLoaded(realm.id)) {
      const { name, bytes } = await this.write(realm, true);
      return message("backup.done", { realm: realm.title, name, size: sizeText(bytes) });
    }
    await this.ports.dates.request(realm.id);
    return message("backup.later", { realm: realm.title });
  }

  async requestAll(): Promise<Message> {
    const count = await this.ports.dates.request(undefined);
    this.backUpSoon(undefined);
    return message("backup.all", { count: `${count}` });
  }

  /** The world that it replaces goes to the bin. Call it outside the realm's turn. */
  async restore(realmId: string, typed: string, by: string): Promise<Message> {
    await this.services.network.requireHost(realmId);
    const backup = (await this.of(realmId)).find(({ name }) => name === plain(typed).replace(/\.zip$/, ""));
    if (backup === undefined) throw new Refusal(message("backup.unknown", { name: typed }));
    const { archives } = this.ports;
    return this.services.ownership.restorer.fromSource(realmId, by, (folder) =>
      archives.unpack(realmId, backup.name, folder),
    );
  }

  private backUpSoon(realmId: string | undefined): void {
    void this.services.lifecycle.inBackground("back up realms", () => this.backUpDue(realmId));
  }

  /** One at a time, so that players' new realms still find a worker. */
  private async backUpDue(onlyId: string | undefined): Promise<void> {
    const { cache, lifecycle, ports } = this.services;
    const realmIds = onlyId === undefined ? (await this.due(undefined)).map(({ realmId }) => realmId) : [onlyId];
    for (const realmId of realmIds) {
      if (lifecycle.isStopping) return;
      if (Date.now() - (this.failedAt.get(realmId) ?? 0) < HOUR) continue;
      if (!ports.worlds.isLoaded(realmId)) await cache.hold(realmId, (realm) => this.backUpIfDue(realm));
    }
  }

  private async backUpIfDue(realm: RealmState | undefined): Promise<void> {
    const { log, worlds } = this.services.ports;
    const due = realm === undefined ? undefined : (await this.due(realm.id)).at(0);
    if (realm === undefined || due === undefined || worlds.isLoaded(realm.id)) return;
    try {
      await this.write(realm, due.isRequested);
    } catch (error) {
      this.failedAt.set(realm.id, Date.now());
      if (error instanceof Refusal) log.warn(message("backup.skipped", { id: realm.id, reason: error.reason }));
      else log.error(`Could not back up the realm ${realm.id}`, error);
    }
  }

  private due(realmId: string | undefined): Promise<DueBackup[]> {
    const { every } = this.services.configuration.settings.upkeep.backups;
    return this.ports.dates.due(every === 0 ? 0 : Date.now() - every, realmId);
  }

  private async write(realm: RealmState, isManual: boolean): Promise<Archive> {
    const { configuration, network, ownership, ports } = this.services;
    const { archives, dates } = this.ports;
    await network.requireHost(realm.id);
    // A damaged world must not push out the backups that could mend it.
    await ports.files.checkRealm(realm.id);
    await ownership.notes.writeTo(worldNameOf(realm.id), realm.record);

    const earlier = await this.of(realm.id);
    // Names must rise even if the clock was set back, or the newest would be the first to go.
    const name = backupName(Math.max(Date.now(), (earlier.at(0)?.madeAt ?? 0) + SECOND), isManual);
    const bytes = await archives.write(realm.id, name);
    // What a forced takeover would start from.
    if (network.isOn) await network.handovers.takeSnapshot(realm);
    await dates.markDone(realm.id, Date.now());

    const { keep } = configuration.settings.upkeep.backups;
    const surplus = earlier.filter((backup) => backup.isManual === isManual).slice(keep - 1);
    for (const backup of surplus) await archives.remove(realm.id, backup.name);
    ports.log.info(`Backed up the realm ${realm.id} as ${name}.`);
    return { name, bytes };
  }
}
