import { message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import type { Preset } from "../presets/preset.ts";
import { firstRecordOf, type Origin, type Realm } from "../realm/realm.ts";
import type { Services } from "../services.ts";

/** The chunks around the centre that are made ready before the owner arrives. */
const CHUNK_STEPS: readonly number[] = [0, -1, 1];
/** How much of the bar is full after each step. */
const FILLED = 0.5;
const LOADED = 0.6;
const GENERATED = 0.9;

/** Makes one realm. Whatever fails, it leaves a whole realm or nothing. */
export class RealmCreateTask {
  constructor(
    private readonly services: Services,
    private readonly realmId: string,
    private readonly ownerId: string,
    private readonly preset: Preset,
    private readonly report: (share: number) => void,
  ) {}

  /** Up to the record. If it fails, nothing is left. */
  build(limit: number): Promise<Realm> {
    const { services, realmId, ownerId } = this;
    const { configuration, loaded, ownership, ports, presets } = services;
    const createdAt = Date.now();
    return services.generator.tentative.make(realmId, async () => {
      const origin = await presets.fill(this.preset, realmId, (share) => this.report(share * FILLED));
      this.report(FILLED);
      await loaded.loadWorld(realmId, origin);
      await this.generateChunks(origin);
      const { isPublic } = configuration.settings.creation;
      const realm = firstRecordOf({ ...origin, id: realmId, ownerId, isPublic, createdAt });
      await ownership.notes.writeFirst(realm);
      await ports.store.finishCreation(realm, limit);
      ports.log.info(`Created the realm ${realmId} from ${origin.preset} for ${ownerId}.`);
      return realm;
    });
  }

  /**
   * Its game rules, its border and its realm.yml follow from the record at every load, so the realm is whole even if this
   * never ends. `untilFirst` holds the announcement back for those who asked earlier.
   */
  async open(realm: Realm, untilFirst: () => Promise<void>): Promise<void> {
    const { budget, cache, lifecycle, loaded, ports } = this.services;
    try {
      await cache.use(realm.id, async (state) => {
        await loaded.load(state);
        loaded.vacancies.expect(realm.id);
      });
      this.report(1);
      await untilFirst();
      await budget.turn();
      // After a long wait it may have been unloaded again.
      if (!loaded.isOpen(realm.id)) await cache.use(realm.id, (state) => loaded.load(state));
    } catch (error) {
      if (error instanceof Refusal) throw error;
      if (!lifecycle.isStopping) ports.log.error(`Could not open the new realm ${realm.id}`, error);
      throw new Refusal(message("create.not-opened"));
    }
    ports.events.created(realm);
  }

  private async generateChunks({ centre }: Origin): Promise<void> {
    const { budget, ports } = this.services;
    const chunks = CHUNK_STEPS.flatMap((x) =>
      CHUNK_STEPS.map((z) => ({ x: (centre.x >> 4) + x, z: (centre.z >> 4) + z })),
    );
    for (const [index, { x, z }] of chunks.entries()) {
      this.report(LOADED + ((GENERATED - LOADED) * index) / chunks.length);
      await budget.turn();
      ports.worlds.loadChunk(this.realmId, x, z);
    }
    this.report(GENERATED);
  }
}
