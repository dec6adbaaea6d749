import { listOf, type Message, message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import type { Actor } from "../people/actor.ts";
import type { RealmState } from "../realm/realm-state.ts";
import { realmIdOf } from "../realm/realm.ts";
import type { Services } from "../services.ts";
import { closest, didYouMean } from "../spelling.ts";
import { PVP, type Setting, SETTINGS, TIME_OF_DAY, WEATHER } from "./catalogue.ts";
import type { SettingsInWorlds } from "./in-worlds.ts";
import { followedWorld, following } from "./time-of-day.ts";
import type { SettingValues } from "./values.ts";

export interface SettingState {
  readonly setting: Setting;
  readonly value: string;
  readonly isLocked: boolean;
}

/** What commands and menus list and change. */
export class RealmSettings {
  constructor(
    private readonly services: Services,
    private readonly values: SettingValues,
    private readonly worlds: SettingsInWorlds,
  ) {}

  /** Those that this server can give a realm. */
  list(realm: RealmState): SettingState[] {
    return SETTINGS.filter((setting) => this.worlds.supports(setting)).map((setting) => ({
      setting,
      value: this.values.of(realm, setting),
      isLocked: this.values.isLocked(setting),
    }));
  }

  current(realm: RealmState, setting: Setting): string {
    return this.values.of(realm, setting);
  }

  /** The values to offer. Some settings take others too. */
  choicesOf(setting: Setting): readonly string[] {
    const { words } = setting.type;
    return setting === TIME_OF_DAY ? [...words, ...this.worldsToFollow().map(following)] : words;
  }

  /** Call it inside `RealmCache.use`, with a value of the setting's type, or `undefined` for the default. */
  async set(actor: Actor, realm: RealmState, setting: Setting, value: string | undefined): Promise<Message> {
    const { name } = setting;
    actor.require(realm, "control");
    if (this.values.isLocked(setting)) {
      throw new Refusal(message("set.locked", { setting: name, value: this.values.of(realm, setting) }));
    }
    if (!this.worlds.supports(setting)) {
      throw new Refusal(message(this.worlds.areShared ? "set.shared" : "set.too-old", { setting: name }));
    }
    this.requireWorld(followedWorld(value ?? ""));

    const before = this.values.of(realm, setting);
    await this.values.choose(realm, setting, value);
    this.worlds.apply(realm, setting);
    const now = this.values.of(realm, setting);
    if (setting === PVP && now === "on" && before !== now) this.warnOfFights(realm, actor);
    const isForEyes = this.worlds.areShared && (setting === TIME_OF_DAY || setting === WEATHER);
    return message(isForEyes ? "set.done-for-eyes" : "set.done", { setting: name, value: now, realm: realm.title });
  }

  /** A realm would stop leading whenever it is unloaded. */
  private worldsToFollow(): string[] {
    return this.services.ports.rules.controls.worldNames().filter((name) => realmIdOf(name) === undefined);
  }

  private requireWorld(world: string | undefined): void {
    const worlds = this.worldsToFollow();
    if (world === undefined || worlds.some((name) => name.toLowerCase() === world.toLowerCase())) return;
    const hint = didYouMean(closest(world, worlds));
    throw new Refusal(message("set.no-world", { world, worlds: listOf(worlds), hint }));
  }

  private warnOfFights(realm: RealmState, actor: Actor): void {
    const { players } = this.services.ports;
    for (const playerId of players.inRealm(realm.id)) {
      if (playerId !== actor.playerId) players.tell(playerId, message("set.pvp-notice"));
    }
  }
}
