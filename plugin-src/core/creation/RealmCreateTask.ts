import { message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import type { Ports } from "../ports.ts";
import { firstRecordOf, type Realm } from "../realm/realm.ts";
import type { RealmCache } from "../realm/realm-cache.ts";
import type { Preset } from "./presets.ts";

/** Makes one realm. Whatever fails, it leaves a whole realm or nothing. */
export class RealmCreateTask {
  private readonly realmId: string;

  constructor(
    private readonly ports: Ports,
    private readonly cache: RealmCache,
    private readonly ownerId: string,
    private readonly preset: Preset,
    private readonly isPublic: boolean,
  ) {
    this.realmId = ports.newId();
  }

  async run(): Promise<Realm> {
    const { events, players, store } = this.ports;
    if (!events.mayCreate(this.ownerId, this.realmId, this.preset.name)) throw new Refusal(message("create.cancelled"));
    players.tell(this.ownerId, message("create.started", { preset: this.preset.name }));

    await store.beginCreation(this.realmId);
    let realm: Realm;
    try {
      realm = await this.makeWorld();
      await store.finishCreation(realm);
    } catch (error) {
      await undoCreation(this.ports, this.realmId);
      throw error;
    }
    // Nobody may be in its world, not even its owner, until its roster is in memory.
    await this.cache.find(realm.id);
    events.created(realm);
    return realm;
  }

  private async makeWorld(): Promise<Realm> {
    const { name, hasTemplate, terrain } = this.preset;
    if (hasTemplate) await this.ports.files.copyTemplate(name, this.realmId);
    const seed = await this.ports.worlds.load(this.realmId, terrain);
    return firstRecordOf({
      id: this.realmId,
      ownerId: this.ownerId,
      isPublic: this.isPublic,
      preset: name,
      terrain,
      seed,
      environment: "normal",
      centre: { x: 0, z: 0 },
      createdAt: Date.now(),
    });
  }
}

/** Removes what a failed or interrupted creation left. If that fails too, its note stays for the next start. */
export async function undoCreation({ worlds, files, store, log }: Ports, realmId: string): Promise<void> {
  try {
    if (!worlds.unload(realmId, false)) throw new Error("The server refused to unload its world");
    // A save that was reported as failed, by a time-out say, may have gone through.
    if ((await store.find(realmId)) !== undefined) return;
    await files.deleteRealm(realmId);
    await store.forgetCreation(realmId);
  } catch (error) {
    log.error(`Could not remove the unfinished realm ${realmId}; the next start will try again`, error);
  }
}
