import type { Bounds } from "../../border/bounds.ts";
import type { RealmState } from "../../realm/realm-state.ts";
import type { Services } from "../../services.ts";
import { BlockLedger, kindOfBlock } from "./block-ledger.ts";
import { EntityLedger } from "./entity-ledger.ts";

/** What a loaded realm holds. It starts from the realm's files at each load, so no count is stored that could go stale. */
export class Census {
  readonly blocks: BlockLedger;
  readonly entities: EntityLedger;
  /** False until the files have been read for the first time. */
  isReady = false;
  private reading: Promise<void> = Promise.resolve();
  private bounds: Bounds | undefined;
  private kinds: readonly string[] = [];

  constructor(
    readonly realm: RealmState,
    private readonly services: Services,
  ) {
    this.blocks = new BlockLedger(realm.id, services.ports.rules.contents);
    this.entities = new EntityLedger(realm.id, services.ports.rules.contents);
  }

  /** Never rejects. */
  get finished(): Promise<void> {
    return this.reading;
  }

  /** Reads what a wider border, or a newly limited block, has brought in. */
  update(): void {
    const { border, configuration } = this.services;
    const { limits } = configuration.settings.rules;
    const [known, knownKinds] = [this.bounds, this.kinds];
    const bounds = border.boundsOf(this.realm);
    const kinds = [...limits.blocks.keys()];
    if (known !== undefined && bounds.size <= known.size && kinds.every((kind) => knownKinds.includes(kind))) {
      this.kinds = kinds;
      return;
    }
    if (kinds.length === 0 && limits.entities.size === 0) return;
    this.bounds = bounds;
    this.kinds = kinds;
    this.reading = this.reading.then(() => this.read(bounds, kinds, known, knownKinds));
  }

  private async read(
    bounds: Bounds,
    kinds: readonly string[],
    known: Bounds | undefined,
    knownKinds: readonly string[],
  ): Promise<void> {
    const { log, rules, worlds } = this.services.ports;
    const { id, origin } = this.realm;
    try {
      const stored = await rules.contents.readStored(id, origin.environment, bounds, kinds);
      if (!worlds.isLoaded(id)) return;
      for (const block of stored.blocks) {
        // Where the ledger has been kept, it is newer than the files.
        const isKnown = known?.contains(block.x, block.z) === true && knownKinds.includes(kindOfBlock(block.type));
        if (!isKnown) this.blocks.add(block);
      }
      this.entities.addStored(stored.entities);
      if (stored.unreadableChunks > 0) {
        log.warn(`Limits leave out ${stored.unreadableChunks} chunk(s) of the realm ${id}, which cannot be read.`);
      }
    } catch (error) {
      log.error(`Could not count what the realm ${id} holds, so its limits count only what is added now`, error);
    } finally {
      this.isReady = true;
    }
  }
}
