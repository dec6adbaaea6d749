import { message } from "../messages/message.ts";
import { Problem } from "../messages/refusal.ts";
import type { Origin, Terrain } from "../realm/realm.ts";
import type { Services } from "../services.ts";
import { AIR, CHUNK_WIDTH } from "../terrain/chunk-blocks.ts";
import { landscapeOf } from "../terrain/index.ts";
import { CENTRE } from "../terrain/landscape.ts";
import { readRecipe, writeRecipe } from "../terrain/recipe.ts";
import type { Preset } from "./preset.ts";

/** In chunks. What a larger border holds beyond it is generated when it is first seen. */
const LARGEST_RADIUS = 5;
const PROBED_COLUMNS: readonly number[] = [0, 4, 8, 12, 15];
const PROBED_HEIGHT = 128;

/**
 * Has the server generate a preset's starting area, so that it is in the server's own format. That happens in the first
 * realm to need it, whose creation is undone after any crash. A copy is kept before anything else touches it.
 */
export class PresetBuilder {
  /** By key: the end of the line of those who may have to generate it. */
  private readonly lines = new Map<string, Promise<boolean>>();

  constructor(private readonly services: Services) {}

  async copyOrGenerate(origin: Origin, realmId: string, onProgress: (share: number) => void): Promise<void> {
    const { presets, log } = this.services.ports;
    const key = this.keyOf(origin.terrain, origin.seed);
    const generateIfMissing = async (): Promise<boolean> => {
      if (await presets.built.has(key)) return false;
      await this.generate(origin, realmId, onProgress);
      await presets.built
        .keep(key, realmId)
        .catch((error: unknown) =>
          log.error("Could not keep a generated preset, so it will be generated again", error),
        );
      return true;
    };
    const turn = (this.lines.get(key) ?? Promise.resolve(false)).then(generateIfMissing, generateIfMissing);
    this.lines.set(key, turn);
    if (!(await turn)) await presets.built.copy(key, realmId);
  }

  async generate(origin: Origin, realmId: string, onProgress: (share: number) => void): Promise<void> {
    const { budget, loaded, ports } = this.services;
    await loaded.loadWorld(realmId, origin);
    const radius = this.radius();
    const width = 2 * radius + 1;
    for (let index = 0; index < width * width; index++) {
      await budget.turn();
      ports.worlds.loadChunk(realmId, Math.floor(index / width) - radius, (index % width) - radius);
      onProgress((index + 1) / (width * width));
    }
    if (await this.hasOtherLand(origin, realmId)) throw new Problem(message("preset.generator-ignored"));
    await budget.worldTurn();
    if (!ports.worlds.unload(realmId, true)) throw new Problem(message("preset.not-unloaded"));
  }

  async dropUnused(presets: readonly Preset[]): Promise<void> {
    const { ports } = this.services;
    const keys = presets.flatMap(({ recipe, seed }) =>
      seed === undefined ? [] : [this.keyOf(writeRecipe(recipe), seed)],
    );
    await ports.presets.built
      .dropAllBut(keys)
      .catch((error: unknown) => ports.log.error("Could not remove the built presets that are out of date", error));
  }

  /** Some hybrid servers take a generator and then grow their own terrain. Other plugins may change a column or two. */
  private async hasOtherLand({ terrain, seed }: Origin, realmId: string): Promise<boolean> {
    const { budget, ports } = this.services;
    await budget.turn();
    const expected = landscapeOf(readRecipe(terrain), seed).chunk(0, 0);
    let wrongColumns = 0;
    for (const at of PROBED_COLUMNS) {
      await budget.turn();
      let y = 0;
      while (
        y < PROBED_HEIGHT &&
        (ports.presets.blocks.at(realmId, at, y, at) === "air") === (expected.get(at, y, at) === AIR)
      )
        y++;
      if (y < PROBED_HEIGHT) wrongColumns++;
    }
    return wrongColumns > PROBED_COLUMNS.length / 2;
  }

  private radius(): number {
    return Math.min(LARGEST_RADIUS, Math.ceil((this.services.border.sizeAt(1) / 2 - CENTRE) / CHUNK_WIDTH));
  }

  private keyOf(terrain: Terrain, seed: bigint): string {
    return `${terrain} seed=${seed} radius=${this.radius()}`;
  }
}
