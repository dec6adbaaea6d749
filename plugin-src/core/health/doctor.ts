import { Outage } from "../database/ports.ts";
import type { MessageKey } from "../messages/keys.ts";
import { lines, listOf, type Message, message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import type { RealmState } from "../realm/realm-state.ts";
import { worldNameOf } from "../realm/realm.ts";
import type { Services } from "../services.ts";
import { sizeText } from "../templates/byte-size.ts";

const REPORT = "doctor-report.txt";
const LITTLE_SPACE = 1024 ** 3;
/** Of the folders and records that do not match. More than these are no passing state. */
const RECHECKED = 50;

/** Tests the plugin on the server that it is on. Each finding that is no good news names its remedy. */
export class Doctor {
  private findings: Message[] = [];
  private faults = 0;
  private isRunning = false;

  constructor(private readonly services: Services) {}

  async examine(): Promise<Message> {
    if (this.isRunning) throw new Refusal(message("doctor.running"));
    this.isRunning = true;
    this.findings = [];
    this.faults = 0;
    try {
      await this.check("doctor.server", () => this.checkServer());
      await this.check("doctor.templates", () => this.checkTemplates());
      if (await this.check("doctor.database", () => this.checkDatabase())) {
        await this.check("doctor.folders", () => this.checkFolders());
        if (this.services.network.hostsRealms) await this.check("doctor.trial", () => this.tryRealm());
      }
      this.findings.push(
        message(this.faults === 0 ? "doctor.well" : "doctor.unwell", { count: `${this.faults}`, file: REPORT }),
      );
      await this.check("doctor.report", () => this.services.ports.health.writeReport(REPORT, this.findings));
      return lines(this.findings);
    } finally {
      this.isRunning = false;
    }
  }

  /** One that fails does not keep the others from running. */
  private async check(topic: MessageKey, work: () => Promise<void>): Promise<boolean> {
    try {
      await work();
      return true;
    } catch (error) {
      if (!(error instanceof Refusal)) this.services.ports.log.error("A check of the doctor failed", error);
      const reason =
        error instanceof Outage
          ? error.diagnosis
          : error instanceof Refusal
            ? error.reason
            : message("doctor.see-console");
      this.note(false, message("doctor.failed", { topic: message(topic), reason }));
      return false;
    }
  }

  private note(isGood: boolean, text: Message): void {
    if (!isGood) this.faults++;
    this.findings.push(message(isGood ? "doctor.good" : "doctor.bad", { text }));
  }

  private async checkServer(): Promise<void> {
    const { configuration, presets, ports } = this.services;
    const { summary, lacksAny } = ports.health.adapters();
    this.note(!lacksAny, message(lacksAny ? "doctor.no-adapter" : "doctor.adapters", { summary }));
    this.note(true, message("doctor.hooks", { hooks: listOf(ports.health.hooks()) }));
    const takesMoney = [...presets.all(), ...configuration.settings.border.levels].some(({ price }) => price.money > 0);
    if (takesMoney && ports.payments.economy() === undefined) this.note(false, message("doctor.no-economy"));
    const free = await ports.health.freeBytes();
    this.note(
      free >= LITTLE_SPACE,
      message(free >= LITTLE_SPACE ? "doctor.disk" : "doctor.little-disk", { size: sizeText(free) }),
    );
  }

  private async checkTemplates(): Promise<void> {
    for (const { name, report } of await this.services.templates.reports()) {
      const { verdict } = report;
      if (verdict.kind === "usable") this.note(true, message("doctor.template", { name }));
      else this.note(false, message("doctor.bad-template", { name, reason: verdict.reason }));
    }
  }

  private async checkDatabase(): Promise<void> {
    const { database, lifecycle, network, payments, ports } = this.services;
    if (!lifecycle.isReady) throw new Refusal(lifecycle.failure ?? message("doctor.see-console"));
    const inDoubt = (await payments.settlement.unsettled()).length;
    this.note(true, message("status.database", { type: database.type }));
    if (inDoubt > 0) this.note(false, message("ledger.waiting", { count: `${inDoubt}` }));
    if (!network.isOn) return;
    const live = network.peers.servers.filter(({ name }) => network.peers.isLive(name));
    this.note(true, message("doctor.network", { server: network.name, servers: listOf(live.map(({ name }) => name)) }));
    if (!live.some(({ hostsRealms }) => hostsRealms)) this.note(false, message("doctor.no-host"));
    for (const [host, count] of await ports.health.realmsByHost()) {
      if (!network.peers.isLive(host))
        this.note(
          false,
          message(host === "" ? "doctor.unhosted" : "doctor.host-down", { server: host, count: `${count}` }),
        );
    }
  }

  /** A realm that is being made, moved or deleted just now is looked at again in its turn. */
  private async checkFolders(): Promise<void> {
    const { cache, network, ports } = this.services;
    const folders = new Set(await ports.network.idsIn(worldNameOf("")));
    const unfinished = await ports.store.unfinishedCreations();
    const recorded = new Set(await ports.health.recordedIds());
    const [unrecorded, missing] = [new Array<string>(), new Array<string>()];
    const suspects = [...folders, ...recorded].filter(
      (id) => folders.has(id) !== recorded.has(id) && !unfinished.includes(id),
    );
    for (const [index, id] of suspects.entries()) {
      const isSettled = async (realm: RealmState | undefined): Promise<boolean> =>
        (await ports.ownership.folders.exists(worldNameOf(id))) ===
        (realm !== undefined && network.isHere(realm.placement?.host));
      if (index >= RECHECKED || !(await cache.hold(id, isSettled))) (folders.has(id) ? unrecorded : missing).push(id);
    }
    if (unrecorded.length > 0) this.note(false, message("doctor.unrecorded", { ids: listOf(unrecorded) }));
    if (missing.length > 0) this.note(false, message("doctor.missing", { ids: listOf(missing) }));
    if (unrecorded.length + missing.length === 0)
      this.note(true, message("doctor.in-step", { count: `${recorded.size}` }));
  }

  /** It has no record, so no player, event or list ever meets it. */
  private async tryRealm(): Promise<void> {
    const { budget, configuration, generator, loaded, ports, presets } = this.services;
    const preset = await presets.find(configuration.settings.creation.defaultPreset);
    const id = ports.newId();
    const times: string[] = [];
    let last = Date.now();
    const lap = (): void => {
      times.push(`${Date.now() - last}`);
      last = Date.now();
    };
    await generator.tentative.make(id, async () => {
      const origin = await presets.fill(preset, id);
      lap();
      await loaded.loadWorld(id, origin);
      ports.worlds.loadChunk(id, origin.centre.x >> 4, origin.centre.z >> 4);
      lap();
      await budget.worldTurn();
      if (!ports.worlds.unload(id, true)) throw new Refusal(message("worlds.unload-refused", { realm: id }));
      await ports.files.checkRealm(id);
      lap();
      await ports.files.deleteRealm(id);
      await ports.store.forgetCreation(id);
      lap();
    });
    const [create, load, unload, remove] = times;
    this.note(true, message("doctor.tried", { preset: preset.name, create, load, unload, delete: remove }));
  }
}
