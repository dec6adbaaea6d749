import type { Players } from "../ports.ts";
import { worldNameOf } from "../realm/realm.ts";
import { DAYLIGHT_CYCLE, WEATHER_CYCLE } from "./game-rules.ts";
import type { WorldControls } from "./ports.ts";
import type { ServerRules } from "./server-rules.ts";
import { fixedTicks, followedWorld, TICKS_A_DAY } from "./time-of-day.ts";

/** Nobody sees a second's difference, and each correction is an event and a packet. */
const TOLERATED_DRIFT_TICKS = 20;

/** Holds a realm's time and weather: the world's own, or where that is every world's, what its players see. */
export class Sky {
  /** Only players whose sky was set here, so that another plugin's /ptime is left alone. */
  private readonly shown = new Map<string, string>();

  constructor(
    private readonly controls: WorldControls,
    private readonly rules: ServerRules,
    private readonly players: Players,
  ) {}

  hold(realmId: string, time: string, weather: string): void {
    if (this.rules.areShared) {
      for (const playerId of this.players.inRealm(realmId)) this.show(playerId, time, weather);
    } else {
      this.holdTime(worldNameOf(realmId), time);
      this.holdWeather(worldNameOf(realmId), weather);
    }
  }

  release(playerId: string): void {
    this.show(playerId, "cycle", "cycle");
  }

  releaseAll(): void {
    for (const playerId of [...this.shown.keys()]) this.release(playerId);
  }

  /** The world that the time is kept in step with, if it is loaded. */
  leaderOf(time: string): string | undefined {
    const wanted = followedWorld(time)?.toLowerCase();
    return wanted === undefined ? undefined : this.controls.worldNames().find((name) => name.toLowerCase() === wanted);
  }

  private holdTime(world: string, time: string): void {
    const { controls, rules } = this;
    const ticks = fixedTicks(time);
    const leader = this.leaderOf(time);
    const runs = leader === undefined ? ticks === undefined : rules.isOn(leader, DAYLIGHT_CYCLE);
    rules.set(world, DAYLIGHT_CYCLE, runs ? "on" : "off");
    const now = controls.fullTime(world);
    if (ticks !== undefined && now % TICKS_A_DAY !== ticks) {
      // Within the same day, so that the moon and the local difficulty stay as they are.
      controls.setFullTime(world, now - (now % TICKS_A_DAY) + ticks);
    } else if (leader !== undefined && Math.abs(controls.fullTime(leader) - now) > TOLERATED_DRIFT_TICKS) {
      controls.setFullTime(world, controls.fullTime(leader));
    }
  }

  private holdWeather(world: string, weather: string): void {
    this.rules.set(world, WEATHER_CYCLE, weather === "cycle" ? "on" : "off");
    if (weather !== "cycle" && this.controls.weather(world) !== weather) this.controls.setWeather(world, weather);
  }

  private show(playerId: string, time: string, weather: string): void {
    const ticks = fixedTicks(time);
    const isOwn = ticks !== undefined || weather !== "cycle";
    const sky = isOwn ? `${time} ${weather}` : undefined;
    if (this.shown.get(playerId) === sky) return;
    if (sky === undefined) this.shown.delete(playerId);
    else this.shown.set(playerId, sky);
    this.controls.showTime(playerId, ticks);
    this.controls.showRain(playerId, weather === "cycle" ? undefined : weather !== "clear");
  }
}
