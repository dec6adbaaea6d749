import type { RealmState } from "../realm/realm-state.ts";
import { worldNameOf } from "../realm/realm.ts";
import type { Services } from "../services.ts";
import { DIFFICULTY, type Setting, SETTINGS, SPAWNS, SWITCH, TIME_OF_DAY, WEATHER } from "./catalogue.ts";
import { DAYLIGHT_CYCLE, MOB_SPAWNING, WEATHER_CYCLE } from "./game-rules.ts";
import type { WorldControls } from "./ports.ts";
import { ServerRules } from "./server-rules.ts";
import { Sky } from "./sky.ts";
import { clockAt } from "./time-of-day.ts";
import type { SettingValues } from "./values.ts";

/** Carries the settings into the worlds of loaded realms, and never into any other. */
export class SettingsInWorlds {
  readonly sky: Sky;
  private readonly controls: WorldControls;
  private readonly rules: ServerRules;
  private readonly open = new Set<RealmState>();

  constructor(
    private readonly services: Services,
    private readonly values: SettingValues,
  ) {
    this.controls = services.ports.rules.controls;
    this.rules = new ServerRules(this.controls);
    this.sky = new Sky(this.controls, this.rules, services.ports.players);
  }

  get areShared(): boolean {
    return this.rules.areShared;
  }

  supports(setting: Setting): boolean {
    const { gameRule } = setting;
    if (gameRule === undefined) return setting !== DIFFICULTY || !this.areShared;
    return !this.areShared && this.rules.has(gameRule);
  }

  async loaded(realm: RealmState): Promise<void> {
    const world = worldNameOf(realm.id);
    const wasShared = this.areShared;
    this.rules.probe(world);
    if (this.areShared && !wasShared) {
      this.services.ports.log.warn(
        "This server's worlds share their game rules, difficulty, time and weather. Realms cannot have rules or a " +
          "difficulty of their own, and their time and weather are only what their players see.",
      );
    }
    if (!this.areShared && !this.values.knowsTemplate(realm)) {
      await this.values.noteTemplate(realm, (setting) => this.valueIn(world, setting));
    }
    this.open.add(realm);
    this.controls.allowFights(world);
    this.applyEach(realm);
  }

  unloaded(realm: RealmState): void {
    this.open.delete(realm);
  }

  applyAll(): void {
    for (const realm of this.open) this.applyEach(realm);
  }

  applyEach(realm: RealmState): void {
    for (const setting of SETTINGS) this.apply(realm, setting);
  }

  apply(realm: RealmState, setting: Setting): void {
    if (!this.isOpen(realm)) return;
    if (setting === TIME_OF_DAY || setting === WEATHER) return this.holdSky(realm);
    if (this.areShared) return;
    const world = worldNameOf(realm.id);
    const value = this.values.of(realm, setting);
    if (setting.gameRule !== undefined) this.rules.set(world, setting.gameRule, value);
    else if (setting === DIFFICULTY) this.controls.setDifficulty(world, value);
    else if (setting === SPAWNS) this.rules.set(world, MOB_SPAWNING, value === "off" ? "off" : "on");
  }

  /** Again and again, since a command or another plugin may change them, and a followed world moves on. */
  holdSkies(): void {
    for (const realm of this.open) {
      const isFree = this.values.of(realm, TIME_OF_DAY) === "cycle" && this.values.of(realm, WEATHER) === "cycle";
      if (!isFree) this.holdSky(realm);
    }
  }

  private holdSky(realm: RealmState): void {
    if (this.isOpen(realm)) this.sky.hold(realm.id, this.values.of(realm, TIME_OF_DAY), this.values.of(realm, WEATHER));
  }

  /** Another plugin may have unloaded the world. */
  private isOpen(realm: RealmState): boolean {
    return this.open.has(realm) && this.services.ports.worlds.isLoaded(realm.id);
  }

  /** `undefined` where the world does not tell. Its difficulty does not, since there is no default to tell it from. */
  private valueIn(world: string, setting: Setting): string | undefined {
    const { controls, rules } = this;
    if (setting === TIME_OF_DAY) return rules.isOn(world, DAYLIGHT_CYCLE) ? "cycle" : clockAt(controls.fullTime(world));
    if (setting === WEATHER) return rules.isOn(world, WEATHER_CYCLE) ? "cycle" : controls.weather(world);
    const rule = setting === SPAWNS ? MOB_SPAWNING : setting.gameRule;
    if (rule === undefined || !rules.has(rule)) return undefined;
    if (setting.type === SWITCH || setting === SPAWNS) return rules.isOn(world, rule) ? "on" : "off";
    return setting.type.parse(rules.digitsOf(world, rule));
  }
}
