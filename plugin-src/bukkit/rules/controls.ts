import { Class } from "java:java.lang";
import { UUID } from "java:java.util";
import { Difficulty, GameRule, Server, WeatherType, World } from "java:org.bukkit";
import type { RuleValue } from "../../core/rules/game-rules.ts";
import type { WorldControls } from "../../core/rules/ports.ts";

export class BukkitWorldControls implements WorldControls {
  private readonly rules = gameRulesByConstant();

  constructor(private readonly server: Server) {}

  worldNames(): string[] {
    return [...this.server.getWorlds()].map((world) => world.getName());
  }

  hasGameRule(rule: string): boolean {
    return this.rules.has(rule);
  }

  gameRule(world: string, rule: string): RuleValue {
    const value = this.world(world).getGameRuleValue(this.rules.get(rule)!);
    return typeof value === "number" ? value : value === true;
  }

  setGameRule(world: string, rule: string, value: RuleValue): void {
    this.world(world).setGameRule(this.rules.get(rule)!, value);
  }

  setDifficulty(world: string, difficulty: string): void {
    this.world(world).setDifficulty(Difficulty.valueOf(difficulty.toUpperCase()));
  }

  allowFights(world: string): void {
    this.world(world).setPVP(true);
  }

  fullTime(world: string): number {
    return this.world(world).getFullTime();
  }

  setFullTime(world: string, ticks: number): void {
    this.world(world).setFullTime(ticks);
  }

  weather(name: string): string {
    const world = this.world(name);
    return !world.hasStorm() ? "clear" : world.isThundering() ? "thunder" : "rain";
  }

  setWeather(name: string, weather: string): void {
    const world = this.world(name);
    world.setStorm(weather !== "clear");
    world.setThundering(weather === "thunder");
  }

  showTime(playerId: string, ticks: number | undefined): void {
    const player = this.server.getPlayer(UUID.fromString(playerId));
    if (ticks === undefined) player?.resetPlayerTime();
    else player?.setPlayerTime(ticks, false);
  }

  showRain(playerId: string, isRaining: boolean | undefined): void {
    const player = this.server.getPlayer(UUID.fromString(playerId));
    if (isRaining === undefined) player?.resetPlayerWeather();
    else player?.setPlayerWeather(isRaining ? WeatherType.DOWNFALL : WeatherType.CLEAR);
  }

  private world(name: string): World {
    const world = this.server.getWorld(name);
    if (world === null) throw new Error(`The world ${name} is not loaded`);
    return world;
  }
}

/** By reflection: `GameRule` is an interface from 1.21.11, so no call of its `getByName` links on every server. */
function gameRulesByConstant(): Map<string, GameRule<unknown>> {
  const rules = new Map<string, GameRule<unknown>>();
  for (const field of Class.forName("org.bukkit.GameRule").getFields()) {
    const rule = field.get(null);
    if (rule instanceof GameRule) rules.set(field.getName(), rule);
  }
  return rules;
}
