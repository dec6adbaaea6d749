import { Outage } from "../../plugin-src/core/database/ports.ts";
import { message, type Phrase } from "../../plugin-src/core/messages/message.ts";
import { Problem } from "../../plugin-src/core/messages/refusal.ts";
import { worldNameOf } from "../../plugin-src/core/realm/realm.ts";
import { SqlBackupDates } from "../../plugin-src/storage/backups/sql-backup-dates.ts";
import { SqlBorderStore } from "../../plugin-src/storage/border-store.ts";
import { Database } from "../../plugin-src/storage/database.ts";
import { SqlLedger } from "../../plugin-src/storage/ledger.ts";
import { SqlHandoverStore } from "../../plugin-src/storage/network/sql-handover-store.ts";
import { SqlHostStore } from "../../plugin-src/storage/network/sql-host-store.ts";
import { SqlRequestStore } from "../../plugin-src/storage/network/sql-request-store.ts";
import { SqlServerStore } from "../../plugin-src/storage/network/sql-server-store.ts";
import { SqlSocialStore } from "../../plugin-src/storage/social/sql-social-store.ts";
import { SqlBinStore } from "../../plugin-src/storage/sql-bin-store.ts";
import { SqlGiftStore } from "../../plugin-src/storage/sql-gift-store.ts";
import { SqlHistoryStore } from "../../plugin-src/storage/sql-history-store.ts";
import { SqlPeopleStore } from "../../plugin-src/storage/sql-people-store.ts";
import { SqlRealmStore } from "../../plugin-src/storage/sql-realm-store.ts";
import { FakeServer } from "../core/fake-server.ts";
import type { Cluster } from "./cluster.ts";

/** One process of a network: the real core and stores, over a fake disk and game. Each slow step takes a tick. */
export class NetworkServer extends FakeServer {
  isFrozen = false;
  isDead = false;
  tps = 20;
  dataVersion = 3465;
  config = "";
  /** Its next commit is kept, and its answer lost. */
  losesNextAnswer = false;
  onNudge = () => {};
  private fault: Phrase | undefined;
  private waiting: (() => void)[] = [];
  private ticks = 0;

  constructor(
    readonly name: string,
    private readonly cluster: Cluster,
  ) {
    super();
    this.online.clear();
    this.features.payments.balances = cluster.balances;
    this.features.payments.newId = cluster.newId;
  }

  get services() {
    return this.realms.services;
  }

  /** What has been built in a realm, on this disk. */
  buildIn(realmId: string) {
    return this.features.ownership.builds.get(worldNameOf(realmId));
  }

  override start() {
    const network = `enabled: true, server-name: ${this.name}, hosts-realms: ${this.name !== "lobby"}, down-after: 5s`;
    this.settingsFiles.texts["config.yml"] = `database: { type: mysql }\nnetwork: { ${network} }\n${this.config}`;
    return super.start();
  }

  /** A process that starts with what this one had on its disk. */
  successor() {
    const next = new NetworkServer(this.name, this.cluster);
    const [from, to] = [this.features, next.features];
    Object.assign(next, { config: this.config, dataVersion: this.dataVersion, folders: new Set(this.folders) });
    Object.assign(next.settingsFiles.texts, this.settingsFiles.texts);
    for (const kept of ["binFolders", "notes", "builds"]) to.ownership[kept] = structuredClone(from.ownership[kept]);
    to.payments.files = structuredClone(from.payments.files);
    return next;
  }

  tick() {
    if (this.isFrozen || this.isDead) return;
    for (const resume of this.waiting.splice(0)) resume();
    if (++this.ticks % 20 === 0) void this.services.schedule.runDue();
  }

  override async step<T>(name: string, work: () => T) {
    await this.nextTick();
    await this.before[name]?.();
    return work();
  }

  protected override ports() {
    const ports = super.ports();
    const { cluster } = this;
    const database = new Database({ transaction: (work) => this.step("sql", () => this.transact(work)) });
    return {
      ...ports,
      newId: cluster.newId,
      ticks: { next: () => this.nextTick(), turn: async () => {} },
      log: {
        ...ports.log,
        error: (text, cause) => void (cause instanceof Outage || ports.log.error(text, cause?.stack)),
      },
      files: { ...ports.files, checkRealm: (id) => this.step("check", () => this.requireFolder(id)) },
      database: {
        connect: async () => void (this.fault = undefined),
        currentFault: () => this.fault,
        probe: () => this.step("probe", () => void (cluster.isDatabaseDown || (this.fault = undefined))),
        realmsLeftInSqlite: async () => 0,
      },
      history: new SqlHistoryStore(database),
      store: new SqlRealmStore(database),
      people: new SqlPeopleStore(database),
      payments: Object.assign(ports.payments, { ledger: new SqlLedger(database) }),
      border: Object.assign(ports.border, { store: new SqlBorderStore(database) }),
      ownership: Object.assign(ports.ownership, { store: new SqlBinStore(database) }),
      upkeep: Object.assign(ports.upkeep, { dates: new SqlBackupDates(database) }),
      social: Object.assign(ports.social, { store: new SqlSocialStore(database) }),
      gifts: Object.assign(ports.gifts, { store: new SqlGiftStore(database) }),
      network: {
        servers: new SqlServerStore(database),
        requests: new SqlRequestStore(database),
        hosts: new SqlHostStore(database),
        handovers: new SqlHandoverStore(database),
        snapshots: { upload: (...args) => this.upload(...args), download: (...args) => this.download(...args) },
        proxy: {
          open: (_secret, onNudge) => void (this.onNudge = onNudge),
          connect: (player, server) => (cluster.carry(() => cluster.switchPlayer(player, this, server)), true),
          nudge: (server) => cluster.nudge(this, server),
        },
        dataVersion: this.dataVersion,
        tps: () => this.tps,
        idsIn: async (folder) => (folder === worldNameOf("") ? [...this.folders] : []),
      },
    };
  }

  private nextTick() {
    return new Promise<void>((resume) => this.waiting.push(resume));
  }

  private transact(work) {
    const outage = () => new Outage((this.fault = message("database.advice-address")));
    if (this.fault !== undefined || this.cluster.isDatabaseDown) throw outage();
    const before = this.losesNextAnswer ? this.cluster.changes() : undefined;
    const result = this.cluster.database.transaction(this.services.network.name, work);
    if (before === undefined || before === this.cluster.changes()) return result;
    this.losesNextAnswer = false;
    throw outage();
  }

  private requireFolder(realmId: string) {
    if (!this.folders.has(realmId)) throw new Problem(message("realm.folder-missing", { name: realmId }));
  }

  private upload(realmId: string, snapshotId: string) {
    return this.step("upload", () => {
      if (this.worlds.has(realmId)) throw new Error(`${realmId} is loaded`);
      this.cluster.snapshots.set(snapshotId, this.buildIn(realmId));
      return "checksum";
    });
  }

  private download({ id }, realmId: string) {
    return this.step("download", () => {
      if (this.folders.has(realmId)) throw new Error(`${realmId} is in the way`);
      this.folders.add(realmId);
      this.features.ownership.builds.set(worldNameOf(realmId), this.cluster.snapshots.get(id));
    });
  }
}
