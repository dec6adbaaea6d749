import { Edge } from "../edge/edge.ts";
import type { Feature } from "../feature.ts";
import { SECOND } from "../messages/time-span.ts";
import { Teller } from "../protection/teller.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Services } from "../services.ts";
import { SPAWNS, TIME_OF_DAY } from "./catalogue.ts";
import { SettingsInWorlds } from "./in-worlds.ts";
import { Limits } from "./limits/limits.ts";
import { Portals } from "./portals.ts";
import { RealmSettings } from "./realm-settings.ts";
import { SettingValues } from "./values.ts";

/** What holds inside a realm whoever acts: its settings, its limits, its portals and its edge. */
export class RealmRules implements Feature {
  readonly settings: RealmSettings;
  readonly limits: Limits;
  readonly portals: Portals;
  readonly edge: Edge;
  private readonly values: SettingValues;
  private readonly worlds: SettingsInWorlds;

  constructor(private readonly services: Services) {
    const { ports, configuration, loaded, schedule } = services;
    const teller = new Teller(ports, configuration);
    this.values = new SettingValues(services);
    this.worlds = new SettingsInWorlds(services, this.values);
    this.settings = new RealmSettings(services, this.values, this.worlds);
    this.limits = new Limits(services, teller);
    this.portals = new Portals(configuration, teller);
    this.edge = new Edge(services, teller);

    configuration.onChange(() => this.worlds.applyAll());
    loaded.onLoaded(async (realm) => {
      this.edge.loaded(realm);
      await Promise.all([this.worlds.loaded(realm), this.limits.loaded(realm)]);
    });
    loaded.onUnloaded(async (realm) => {
      this.edge.unloaded(realm);
      this.worlds.unloaded(realm);
      await this.limits.unloaded(realm);
    });
    schedule.every(
      () => SECOND,
      "hold the realms' time and weather",
      async () => this.worlds.holdSkies(),
    );
  }

  async stop(): Promise<void> {
    this.worlds.sky.releaseAll();
  }

  applySettings(realm: RealmState): void {
    this.worlds.applyEach(realm);
  }

  /** For a spawn that the game makes by itself. */
  refusesNaturalSpawn(realmId: string, isMonster: boolean): boolean {
    const realm = this.services.cache.peek(realmId);
    const spawns = realm === undefined ? "on" : this.values.of(realm, SPAWNS);
    return spawns !== "on" && spawns !== (isMonster ? "monsters" : "animals");
  }

  /** Whether the realm's time is another world's, so that sleeping cannot change it. */
  followsTime(realmId: string): boolean {
    const realm = this.services.cache.peek(realmId);
    return realm !== undefined && this.worlds.sky.leaderOf(this.values.of(realm, TIME_OF_DAY)) !== undefined;
  }

  /** For a player who quits, changes world or respawns. A realm that they are then in shows its sky within a second. */
  releaseSky(playerId: string): void {
    this.worlds.sky.release(playerId);
  }
}
