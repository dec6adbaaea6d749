import type { Bounds } from "../../border/bounds.ts";
import type { RealmState } from "../../realm/realm-state.ts";
import type { Services } from "../../services.ts";
import type { BoundarySettings } from "../settings.ts";
import { givesWay, heightsFor, isTallWeed } from "./footing.ts";
import { outlineOf } from "./outline.ts";
import { NO_BOUNDARY, placeOf, UNFINISHED, Wall, type WallBlock } from "./wall.ts";

/** A wider boundary would have the server generate over 500 chunks just to hold it. */
const WIDEST = 2048;

/** A line of real blocks at a realm's edge. It follows the border and the settings, in the background. */
export class FirstBorderShaped {
  private readonly walls = new Map<string, Wall>();

  constructor(private readonly services: Services) {
    services.loaded.onLoaded(async (realm) => this.open(realm));
    services.loaded.onUnloaded((realm) => this.close(realm.id));
    services.configuration.onChange(() => {
      for (const realmId of this.walls.keys()) {
        const realm = services.cache.peek(realmId);
        if (realm !== undefined) this.move(realm);
      }
    });
  }

  /** Call it when the realm's size has changed. One that is not loaded catches up when it is. */
  move(realm: RealmState): void {
    const wall = this.walls.get(realm.id);
    if (wall !== undefined) this.queue(wall, () => this.fit(wall, realm));
  }

  /** A player has put a block there, which is theirs even if it is of the boundary's material. */
  disown(realmId: string, x: number, y: number, z: number): void {
    const wall = this.walls.get(realmId);
    if (wall === undefined || wall.standing.size + wall.fallen.size === 0) return;
    const place = placeOf(x, y, z);
    const wasStanding = wall.standing.delete(place);
    if (wall.fallen.delete(place) || wasStanding) this.queue(wall, () => this.write(wall));
  }

  /** Resolves when the realm's boundary has caught up, or has failed to. */
  async settled(realmId: string): Promise<void> {
    await this.walls.get(realmId)?.work;
  }

  private open(realm: RealmState): void {
    const wall = new Wall(realm.id);
    this.walls.set(realm.id, wall);
    this.queue(wall, async () => {
      const record = await this.services.ports.presets.boundaries.read(realm.id).catch((error: unknown) => {
        // Its blocks can no longer be told from the players', so they stay.
        this.services.ports.log.error(`Could not read the boundary of the realm ${realm.id}, so it starts anew`, error);
        return undefined;
      });
      wall.plan = record?.plan ?? NO_BOUNDARY;
      for (const block of record?.blocks ?? []) wall.standing.set(placeOf(block.x, block.y, block.z), block);
    });
    this.move(realm);
  }

  private async close(realmId: string): Promise<void> {
    const wall = this.walls.get(realmId);
    if (wall === undefined) return;
    this.walls.delete(realmId);
    await wall.work;
    if (wall.isChanged) await this.services.ports.presets.boundaries.write(realmId, wall.record(true));
  }

  private async fit(wall: Wall, realm: RealmState): Promise<void> {
    const { configuration, border, ports } = this.services;
    const { boundary } = configuration.settings.presets;
    const bounds = border.boundsOf(realm);
    const isWanted = boundary.isEnabled && bounds.size <= WIDEST && ports.presets.names.isSolid(boundary.block);
    const { shape, block, height } = boundary;
    const plan = isWanted ? `${shape} ${bounds.minX} ${bounds.minZ} ${bounds.size} ${block} ${height}` : NO_BOUNDARY;
    if (plan === wall.plan || !(await this.turn(wall))) return;

    wall.plan = UNFINISHED;
    wall.isChanged = true;
    if (!(await this.takeDown(wall))) return;
    const planned = isWanted ? await this.survey(wall, boundary, bounds) : [];
    if (planned !== undefined && (await this.putUp(wall, planned))) wall.plan = plan;
  }

  private async takeDown(wall: Wall): Promise<boolean> {
    const { blocks } = this.services.ports.presets;
    for (const [place, old] of wall.standing) {
      if (!(await this.turn(wall))) return false;
      if (!wall.standing.delete(place)) continue;
      wall.fallen.set(place, old);
      if (blocks.at(wall.realmId, old.x, old.y, old.z) === old.block)
        blocks.set(wall.realmId, old.x, old.y, old.z, "air");
    }
    return true;
  }

  private async survey(
    wall: Wall,
    { shape, block, height }: BoundarySettings,
    bounds: Bounds,
  ): Promise<WallBlock[] | undefined> {
    const planned: WallBlock[] = [];
    for (const { x, z } of outlineOf(shape, bounds)) {
      if (!(await this.turn(wall))) return undefined;
      for (const y of heightsFor(this.services.ports.presets.blocks, wall.realmId, x, z, height))
        planned.push({ x, y, z, block });
    }
    return planned;
  }

  /** They are recorded first, so that a crash cannot leave blocks that nothing would ever remove. */
  private async putUp(wall: Wall, planned: readonly WallBlock[]): Promise<boolean> {
    const { realmId, standing } = wall;
    const { blocks } = this.services.ports.presets;
    for (const block of planned) standing.set(placeOf(block.x, block.y, block.z), block);
    await this.write(wall);
    for (const [place, { x, y, z, block }] of standing) {
      if (!(await this.turn(wall))) return false;
      const there = blocks.at(realmId, x, y, z);
      if (!givesWay(there)) {
        standing.delete(place);
        continue;
      }
      blocks.set(realmId, x, y, z, block);
      if (isTallWeed(there) && blocks.at(realmId, x, y + 1, z) === there) blocks.set(realmId, x, y + 1, z, "air");
    }
    return true;
  }

  private write(wall: Wall): Promise<void> {
    wall.isChanged = true;
    return this.services.ports.presets.boundaries.write(wall.realmId, wall.record(false));
  }

  /** False once the world has gone, or the plugin is stopping. */
  private async turn(wall: Wall): Promise<boolean> {
    try {
      await this.services.budget.turn();
    } catch {
      return false;
    }
    return this.walls.get(wall.realmId) === wall && this.services.ports.worlds.isLoaded(wall.realmId);
  }

  private queue(wall: Wall, job: () => Promise<void>): void {
    const { log } = this.services.ports;
    wall.work = wall.work
      .then(job)
      .catch((error: unknown) => log.error(`Could not move the boundary of the realm ${wall.realmId}`, error));
  }
}
