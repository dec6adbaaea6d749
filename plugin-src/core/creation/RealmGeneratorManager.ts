import type { Configuration } from "../config/configuration.ts";
import { message } from "../messages/message.ts";
import { MissingPermission, Refusal } from "../messages/refusal.ts";
import type { Ports } from "../ports.ts";
import type { Realm } from "../realm/realm.ts";
import type { RealmCache } from "../realm/realm-cache.ts";
import { type Presets, presetPermission } from "./presets.ts";
import { RealmCreateTask, undoCreation } from "./RealmCreateTask.ts";

/** Decides who may create a realm, and runs one `RealmCreateTask` at a time for each player. */
export class RealmGeneratorManager {
  private readonly creating = new Set<string>();

  constructor(
    private readonly ports: Ports,
    private readonly configuration: Configuration,
    private readonly cache: RealmCache,
    private readonly presets: Presets,
  ) {}

  isCreating(playerId: string): boolean {
    return this.creating.has(playerId);
  }

  refuseWhileCreating(playerId: string): void {
    if (this.isCreating(playerId)) throw new Refusal(message("create.in-progress"));
  }

  async create(playerId: string, presetName: string | undefined): Promise<Realm> {
    this.refuseWhileCreating(playerId);
    this.creating.add(playerId);
    try {
      const { store, players, log } = this.ports;
      const { defaultPreset, isPublic } = this.configuration.settings.creation;
      if ((await store.ownedBy(playerId)).length > 0) throw new Refusal(message("create.already-owner"));
      const preset = await this.presets.find(presetName ?? defaultPreset);
      const permission = presetPermission(preset.name);
      if (!players.isAllowed(playerId, permission)) {
        throw new MissingPermission(message("create.preset-forbidden", { preset: preset.name }), permission);
      }
      const realm = await new RealmCreateTask(this.ports, this.cache, playerId, preset, isPublic).run();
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
