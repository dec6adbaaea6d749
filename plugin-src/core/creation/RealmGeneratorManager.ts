import { message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import type { Ports } from "../ports.ts";
import type { LoadedRealms } from "../realm/loaded-realms.ts";
import type { Realm } from "../realm/realm.ts";
import { findPreset } from "./presets.ts";
import { RealmCreateTask, undoCreation } from "./RealmCreateTask.ts";

/** Decides who may create a realm, and runs one `RealmCreateTask` at a time for each player. */
export class RealmGeneratorManager {
  private readonly creating = new Set<string>();

  constructor(
    private readonly ports: Ports,
    private readonly loaded: LoadedRealms,
  ) {}

  refuseWhileCreating(playerId: string): void {
    if (this.creating.has(playerId)) throw new Refusal(message("create.inProgress"));
  }

  async create(playerId: string, presetName: string): Promise<Realm> {
    this.refuseWhileCreating(playerId);
    this.creating.add(playerId);
    try {
      const { store, files, players, log } = this.ports;
      if ((await store.ownedBy(playerId)).length > 0) throw new Refusal(message("create.alreadyOwner"));
      const preset = findPreset(presetName, await files.templateNames());
      if (!players.isAllowed(playerId, `charmingrealm.preset.${preset.name.toLowerCase()}`)) {
        throw new Refusal(message("create.presetForbidden", { preset: preset.name }));
      }
      const realm = await new RealmCreateTask(this.ports, this.loaded, playerId, preset).run();
      log.info(`Created the realm ${realm.id} from ${preset.name} for ${playerId}.`);
      return realm;
    } finally {
      this.creating.delete(playerId);
    }
  }

  /** Undoes the creations that a crash cut off. */
  async recover(): Promise<void> {
    for (const realmId of await this.ports.store.unfinishedCreations()) {
      this.ports.log.warn(`Removing the realm ${realmId}, whose creation was interrupted.`);
      await undoCreation(this.ports, realmId);
    }
  }
}
