import { Outage } from "../database/ports.ts";
import { lines, type Message, message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import type { RealmNote } from "../ownership/note.ts";
import type { RoleHolder } from "../people/people-store.ts";
import { firstRecordOf, GAME_TERRAIN, isId, type Origin, type Realm } from "../realm/realm.ts";
import type { Services } from "../services.ts";
import { shown } from "../templates/fault.ts";
import type { Conversion } from "./conversion.ts";
import type { OldRecord } from "./old-record.ts";
import type { UnreadGift } from "./ports.ts";
import { survey } from "./survey.ts";

const REPORT = "import-report.txt";
const SHOWN_IN_CHAT = 10;
/** The preset that an imported realm is said to be from. */
const IMPORTED = "imported";

/** Brings realms in from SelfHomeMain and CharmRealm. Each is taken once, whole or not at all. */
export class Importer {
  private isRunning = false;

  constructor(private readonly services: Services) {}

  /** `question` is missing if there is nothing to do. */
  async preview(): Promise<{ report: Message; question: Message | undefined }> {
    const { network, ports } = this.services;
    if (!network.hostsRealms) throw new Refusal(message("move.lobby", { server: network.name }));
    const { ready, refused, importedBefore } = await survey(this.services);
    const gifts = (await ports.imports.store.unreadGifts()).length;
    const entries = ready.flatMap(({ conversion }) => remarksOn(conversion.record));
    const counts = {
      ready: `${ready.length}`,
      refused: `${refused.length}`,
      before: `${importedBefore}`,
      gifts: `${gifts}`,
    };
    const report = await this.report(message("import.preview", counts), [...refused, ...entries]);
    return { report, question: ready.length + gifts > 0 ? message("import.question") : undefined };
  }

  async run(): Promise<Message> {
    if (this.isRunning) throw new Refusal(message("import.running"));
    this.isRunning = true;
    try {
      const { ready, refused, knownIds } = await survey(this.services);
      const [failed, remarks] = [[...refused], new Array<Message>()];
      for (const { conversion, folder } of ready) {
        this.services.lifecycle.refuseIfStopping();
        try {
          await this.take(conversion, folder, knownIds);
          remarks.push(...remarksOn(conversion.record));
        } catch (error) {
          if (!(error instanceof Refusal) || error instanceof Outage) throw error;
          failed.push(message("import.refused", { name: shown(conversion.record.name), reason: error.reason }));
        }
      }
      const unread = await this.deliverGifts(knownIds);
      if (unread > 0) remarks.unshift(message("import.unread-gifts", { count: `${unread}` }));
      const counts = { taken: `${ready.length + refused.length - failed.length}`, refused: `${failed.length}` };
      return await this.report(message("import.done", counts), [...failed, ...remarks]);
    } finally {
      this.isRunning = false;
    }
  }

  private take(conversion: Conversion, folder: string, knownIds: ReadonlyMap<string, string>): Promise<void> {
    const { cache, generator, ownership, ports } = this.services;
    const { record, level, profile, rights, settings, flowers, popularity } = conversion;
    const { name, values, lastVisitAt } = record;
    const id = ports.newId();
    return generator.tentative.make(id, async () => {
      const { verdict } = await ports.imports.old.copyWorld(folder, id);
      if (verdict.kind !== "usable") throw new Refusal(verdict.reason);
      const { seed, environment, spawn, dataVersion } = verdict.summary;
      const storedId = values.text("playerowneruuid").toLowerCase();
      const ownerId = await this.identify(name, isId(storedId) ? new Map([[name.toLowerCase(), storedId]]) : knownIds);
      const roles: RoleHolder[] = [];
      for (const person of conversion.people)
        roles.push({ playerId: await this.identify(person.name, knownIds), role: person.role });
      const origin: Origin = {
        preset: IMPORTED,
        terrain: GAME_TERRAIN,
        seed,
        environment,
        centre: { x: spawn.x, z: spawn.z },
      };
      const first = firstRecordOf({ ...origin, id, ownerId, isPublic: values.isOn("public"), createdAt: lastVisitAt });
      // An import counts as use, or a purge could take the realm before its owner has been back.
      const realm: Realm = { ...first, level, profile, lastActiveAt: Date.now() };
      const note: RealmNote = { realm, roles: roles.filter(({ playerId }) => playerId !== ownerId), rights, settings };
      const gifts = values
        .list("gifts")
        .map((packet): UnreadGift => ({ id: ports.newId(), realmId: id, dataVersion, packet }));
      await ownership.notes.writeFirst(realm);
      await ports.imports.store.add({ key: name.toLowerCase(), note, flowers, popularity, gifts });
      // A turn completes its realm.yml.
      await cache.hold(id, () => Promise.resolve());
    });
  }

  private identify(name: string, knownIds: ReadonlyMap<string, string>): Promise<string> {
    const { imports, newId } = this.services.ports;
    return imports.store.identify(name, knownIds.get(name.toLowerCase()), newId());
  }

  /** Gives how many stay unread. Another version's item numbers would read as other items. */
  private async deliverGifts(knownIds: ReadonlyMap<string, string>): Promise<number> {
    const { budget, ports } = this.services;
    let unread = 0;
    for (const gift of await ports.imports.store.unreadGifts()) {
      await budget.turn();
      const read = gift.dataVersion === ports.network.dataVersion ? ports.imports.readGift(gift.packet) : undefined;
      if (read === undefined) unread++;
      else await ports.imports.store.deliver(gift, read.item, await this.identify(read.sender ?? "?", knownIds));
    }
    return unread;
  }

  private async report(summary: Message, entries: readonly Message[]): Promise<Message> {
    await this.services.ports.health.writeReport(REPORT, [summary, ...entries]);
    return lines([summary, ...entries.slice(0, SHOWN_IN_CHAT), message("import.report", { file: REPORT })]);
  }
}

function remarksOn({ name, remarks }: OldRecord): Message[] {
  return remarks.map((remark) => message("import.remark", { name: shown(name), remark }));
}
