import type { Feature } from "../feature.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Services } from "../services.ts";
import { Bounds } from "./bounds.ts";
import type { Level } from "./levels.ts";
import { Upgrades } from "./upgrades.ts";
import { Viewers } from "./viewers.ts";

/** The borders of realms: how large they are, and all that follows when one changes. */
export class WBControl implements Feature {
  readonly upgrades: Upgrades;
  readonly viewers: Viewers;
  private levels: readonly Level[];

  constructor(private readonly services: Services) {
    this.levels = services.configuration.settings.border.levels;
    this.upgrades = new Upgrades(services);
    this.viewers = new Viewers(services);
    services.configuration.onChange(({ border }) => this.changeLevels(border.levels));
    services.loaded.onLoaded(async ({ id }) => services.ports.border.clearWorldBorder(id));
    services.loaded.onUnloaded(async ({ id }) => this.viewers.forgetRealm(id));
  }

  async start(): Promise<void> {
    this.viewers.start();
  }

  get highestLevel(): number {
    return this.levels.length;
  }

  get largestSize(): number {
    return this.sizeAt(this.highestLevel);
  }

  /** A level that the settings no longer have counts as their highest. */
  sizeAt(level: number): number {
    return sizeAmong(this.levels, level);
  }

  /** An imported realm keeps the width that it came with, until a level gives it more. */
  sizeOf(realm: { readonly id: string; readonly level: number }, level = realm.level): number {
    return Math.max(this.sizeAt(level), this.services.cache.peek(realm.id)?.leastSize ?? 0);
  }

  /** While a border grows, these are already the bounds that it will reach. */
  boundsOf(realm: RealmState): Bounds {
    return new Bounds(realm.centre.x, realm.centre.z, this.sizeOf(realm));
  }

  /** Call it once the realm has its new size. One that is not loaded catches up when it is. */
  resized(realm: RealmState, formerSize: number): void {
    const { ports, presets } = this.services;
    if (!ports.worlds.isLoaded(realm.id)) return;
    this.viewers.showChange(realm, formerSize);
    if (this.sizeOf(realm) !== formerSize) presets.boundary.move(realm);
  }

  private changeLevels(levels: readonly Level[]): void {
    const former = this.levels;
    this.levels = levels;
    for (const realm of this.services.cache.all())
      this.resized(realm, Math.max(sizeAmong(former, realm.level), realm.leastSize));
  }
}

function sizeAmong(levels: readonly Level[], level: number): number {
  return levels[Math.max(1, Math.min(level, levels.length)) - 1].size;
}
