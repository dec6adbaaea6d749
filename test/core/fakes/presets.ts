import type { BoundaryRecord } from "../../../plugin-src/core/presets/boundary/wall.ts";
import type { PresetsPorts } from "../../../plugin-src/core/presets/ports.ts";
import { LandView } from "../../../pictures/land-view.ts";
import type { FakeServer } from "../fake-server.ts";

const SOLID = /^(bedrock|stone|dirt|grass_block|sand|sandstone|stone_bricks|glass|grass_path)$/;
const PASSABLE = /^(air|short_grass|tall_grass|poppy|torch|snow)$/;

export class FakePresets implements PresetsPorts {
  /** Most tests want a realm to be a plain copy. */
  isAllBuilt = true;
  readonly builtKeys = new Set<string>();
  /** As on a server that ignores the generator. */
  forcedTerrain: string | undefined;
  /** By `<realm> <x> <y> <z>`: the blocks that differ from the generated land. */
  changes = new Map<string, string>();
  readonly records = new Map<string, BoundaryRecord>();
  private readonly lands = new Map<string, LandView>();

  constructor(private readonly server: FakeServer) {}

  readonly names = {
    biomes: ["plains", "forest", "desert", "jungle", "taiga", "snowy_taiga", "flower_forest"],
    floor: 0,
    isBlock: (name: string) => SOLID.test(name) || PASSABLE.test(name) || name === "water",
    isSolid: (name: string) => SOLID.test(name),
  };

  readonly built = {
    has: async (key: string) => this.isAllBuilt || this.builtKeys.has(key),
    keep: (key: string) => this.server.step("keep", () => void this.builtKeys.add(key)),
    copy: (_key: string, realmId: string) => {
      this.server.folders.add(realmId);
      return this.server.step("copy", () => {});
    },
    dropAllBut: async (keys: readonly string[]) => {
      for (const key of this.builtKeys) if (!keys.includes(key)) this.builtKeys.delete(key);
    },
  };

  readonly blocks = {
    at: (realmId: string, x: number, y: number, z: number) =>
      this.changes.get(`${realmId} ${x} ${y} ${z}`) ?? this.landOf(realmId).nameAt(x, y, z),
    set: (realmId: string, x: number, y: number, z: number, block: string) => {
      if (block === this.landOf(realmId).nameAt(x, y, z)) this.changes.delete(`${realmId} ${x} ${y} ${z}`);
      else this.changes.set(`${realmId} ${x} ${y} ${z}`, block);
    },
    highestAt: (realmId: string, x: number, z: number) => {
      let y = 127;
      while (y >= 0 && PASSABLE.test(this.blocks.at(realmId, x, y, z))) y--;
      return y;
    },
    spawnHeight: (realmId: string) => this.landOf(realmId).landscape.spawnY,
  };

  readonly boundaries = {
    read: async (realmId: string) => this.records.get(realmId),
    write: (realmId: string, record: BoundaryRecord) =>
      this.server.step("write boundary", () => void this.records.set(realmId, record)),
  };

  private landOf(realmId: string) {
    const world = this.server.worlds.get(realmId);
    if (world === undefined) throw new Error(`The realm ${realmId} is not loaded`);
    const terrain = this.forcedTerrain ?? world.terrain;
    const key = `${terrain} ${world.seed}`;
    if (!this.lands.has(key)) this.lands.set(key, new LandView(terrain, world.seed));
    return this.lands.get(key)!;
  }
}
